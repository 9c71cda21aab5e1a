#include "ui/help/manual_window.h"

#include "core/support/glossary.h"
#include "ui/support/language.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QAbstractTextDocumentLayout>
#include <QDesktopServices>
#include <QFile>
#include <QFileInfo>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace peptail::ui {
namespace {

QString read_manual(const QString& path) {
    QFile file(":/manual/" + path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QString glossary_markdown() {
    auto text = "# " + Text::tr("Glossary") + "\n\n";
    for (const auto& entry : glossary()) {
        const auto name = to_qt(entry.heading(from_stored(entry.term).toStdString()));
        text += "**" + name + "**  \n" + from_stored(entry.meaning) + "\n\n";
    }
    return text;
}

QString markdown_of(const QListWidgetItem& page) {
    const auto name = page.data(Qt::UserRole).toString();
    return name == "glossary" ? glossary_markdown() : read_manual("docs/" + name + ".md");
}

/// What a link calls a heading.
QString anchor_of(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

/// Qt sets Markdown's headings and tables without any air.
void loosen(QTextDocument& document) {
    for (auto block = document.begin(); block.isValid(); block = block.next()) {
        if (auto format = block.blockFormat(); format.headingLevel() > 1) {
            format.setTopMargin(18);
            QTextCursor(block).setBlockFormat(format);
        }
    }
    for (auto* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            auto format = table->format();
            format.setCellPadding(4);
            format.setCellSpacing(0);
            format.setBorderCollapse(true);
            format.setBorder(1);
            format.setBorderBrush(Qt::gray);
            table->setFormat(format);
        }
    }
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QDialog(parent), pages_(named(new QListWidget, "manual-pages", tr("Pages"))),
      find_(named(new QLineEdit, "manual-find", tr("Find"))),
      text_(named(new QTextBrowser, "manual-text", tr("The page"))) {
    setWindowTitle(tr("Peptail's manual"));
    setAttribute(Qt::WA_DeleteOnClose);
    // The README's table of contents gives the pages and their order.
    static const QRegularExpression link(R"(\[([^\]]+)\]\(docs/([\w-]+)\.md\))");
    for (const auto& page : link.globalMatch(read_manual("README.md").section("## Manual", 1).section("\n## ", 0, 0))) {
        (new QListWidgetItem(page.captured(1), pages_))->setData(Qt::UserRole, page.captured(2));
    }
    find_->setPlaceholderText(tr("Find in all pages"));
    find_->setClearButtonEnabled(true);
    text_->setOpenLinks(false);
    text_->document()->setDocumentMargin(14);
    auto* contents = column({find_, {pages_, 1}, plain_label(tr("The manual is in English."), quiet_role)});
    contents->setFixedWidth(fontMetrics().averageCharWidth() * 30);
    arrange(this, QBoxLayout::LeftToRight, {contents, {text_, 1}}, 8);
    resize(1000, 640);

    connect(pages_, &QListWidget::currentRowChanged, this, &ManualWindow::show_page);
    connect(text_, &QTextBrowser::anchorClicked, this, &ManualWindow::follow_link);
    connect(find_, &QLineEdit::returnPressed, this, &ManualWindow::find_next);
    connect(find_, &QLineEdit::textChanged, this, [this](const QString& wanted) {
        for (int row = 0; row < pages_->count(); ++row) {
            pages_->item(row)->setHidden(!markdown_of(*pages_->item(row)).contains(wanted, Qt::CaseInsensitive));
        }
    });
}

void ManualWindow::show_page() {
    if (const auto* page = pages_->currentItem()) {
        text_->setMarkdown(markdown_of(*page));
        loosen(*text_->document());
    }
}

void ManualWindow::go_to(const QString& page, const QString& anchor) {
    for (int row = 0; row < pages_->count(); ++row) {
        if (pages_->item(row)->data(Qt::UserRole) == page) {
            pages_->setCurrentRow(row);
        }
    }
    for (auto block = text_->document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchor_of(block.text()) == anchor) {
            const auto place = text_->document()->documentLayout()->blockBoundingRect(block);
            text_->verticalScrollBar()->setValue(qRound(place.top()));
        }
    }
}

void ManualWindow::follow_link(const QUrl& link) {
    if (link.scheme() == "https") {
        QDesktopServices::openUrl(link);
    } else {
        go_to(QFileInfo(link.path()).baseName(), link.fragment());
    }
}

void ManualWindow::find_next() {
    for (int tried = 0; tried <= pages_->count() && !text_->find(find_->text()); ++tried) {
        pages_->setCurrentRow((pages_->currentRow() + 1) % pages_->count());
    }
}

void show_manual(QWidget* parent, const QString& page) {
    auto* window = parent->findChild<ManualWindow*>();
    window = window != nullptr ? window : new ManualWindow(parent);
    window->show();
    window->raise();
    window->go_to(page);
}

} // namespace peptail::ui
