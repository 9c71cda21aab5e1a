#include "ui/setup/start_panel.h"

#include "ui/support/text.h"
#include "ui/support/theme.h"
#include "ui/support/user_files.h"
#include "ui/support/widgets.h"

#include <QDateTime>
#include <QDir>
#include <QListWidget>
#include <QPainter>

namespace peptail::ui {
namespace {

constexpr int path_role = Qt::UserRole;
constexpr int abandoned_role = Qt::UserRole + 1;

/// The whole window takes drops; this says so.
class DropZone : public QWidget {
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colour(Hue::faint), 2, Qt::DashLine));
        painter.setBrush(colour(Hue::paper));
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 12, 12);
    }
};

QLabel* centred(QLabel* label) {
    label->setAlignment(Qt::AlignCenter);
    return label;
}

} // namespace

StartPanel::StartPanel(QAction* open, QAction* example, QAction* learn, QWidget* parent)
    : QWidget(parent), recent_(named(new QListWidget, "recent", tr("Recent results"))) {
    const auto large = [](QAction* action) {
        auto* button = button_for(action);
        button->setMinimumSize(190, 36);
        return button;
    };
    auto* zone = new DropZone;
    arrange(zone, QBoxLayout::TopToBottom,
            {{nullptr, 1},
             centred(heading(tr("Drop spectra and a FASTA file here"), 1.4)),
             centred(plain_label(tr("mzML, mzXML, MGF, MS2, DTA or PKL, gzipped or not, or instrument files. Or drop a "
                                    ".peptail file to open its results."),
                                 quiet_role)),
             row({{nullptr, 1}, large(open), {nullptr, 1}}),
             {nullptr, 1}},
            24);
    recent_->setAlternatingRowColors(true);
    recent_->setTextElideMode(Qt::ElideMiddle);
    recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* first_steps =
        column({heading(tr("New here?")),
                plain_label(tr("The example is three short real runs: of serum albumin, of E. coli and of a human "
                               "sample. It takes a few seconds.")),
                row({large(example), {nullptr, 1}}),
                plain_label(),
                plain_label(tr("Short lessons show how a score becomes an E-value, and when to believe it.")),
                row({large(learn), {nullptr, 1}}),
                {nullptr, 1}},
               9);
    auto* page = column(
        {heading("Peptail", 2.4),
         plain_label(tr("Identifies peptides in tandem mass spectra, and shows why each E-value can be believed."),
                     quiet_role),
         {zone, 4},
         {row({{first_steps, 2}, {column({heading(tr("Recent results")), recent_}, 9), 3}}), 5}},
        20);
    page->setMaximumWidth(1000);
    arrange(this, QBoxLayout::LeftToRight, {{nullptr, 1}, {page, 100}, {nullptr, 1}});

    connect(recent_, &QListWidget::itemActivated, this, [this](const QListWidgetItem* item) {
        const auto path = item->data(path_role).toString();
        Q_EMIT item->data(abandoned_role).toBool() ? abandoned_result_chosen(path) : result_chosen(path);
    });
}

void StartPanel::showEvent(QShowEvent* /*event*/) {
    recent_->clear();
    const auto add = [this](const QString& path, const QString& title, const QString& detail, bool abandoned) {
        const auto date = locale().toString(QFileInfo(path).lastModified(), QLocale::ShortFormat);
        auto* item = new QListWidgetItem(icon(abandoned ? Symbol::save : Symbol::program),
                                         QString("%1 · %2\n%3").arg(title, date, detail), recent_);
        item->setSizeHint({0, 2 * fontMetrics().height() + 12});
        item->setData(path_role, path);
        item->setData(abandoned_role, abandoned);
        item->setToolTip(tr("Double-click to open"));
    };
    for (const auto& path : abandoned_results()) {
        add(path, tr("Recovered results"),
            tr("Peptail ended before these were saved. Your verdicts and notes are in them."), true);
    }
    for (const auto& path : recent_results()) {
        add(path, QFileInfo(path).fileName(), QDir::toNativeSeparators(QFileInfo(path).path()), false);
    }
    if (recent_->count() == 0) {
        (new QListWidgetItem(tr("Results that you save or open will be listed here."), recent_))->setFlags({});
    }
}

} // namespace peptail::ui
