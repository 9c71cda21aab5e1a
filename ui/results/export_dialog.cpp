#include "ui/results/export_dialog.h"

#include "ui/support/language.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QDialogButtonBox>
#include <QListWidget>
#include <QRadioButton>

namespace peptail::ui {

ExportDialog::ExportDialog(const SearchResult& result, const ShownRows& shown, QWidget* parent)
    : QDialog(parent), formats_(named(new QListWidget, "export-formats", tr("Format"))),
      purpose_(named(plain_label({}, quiet_role), "export-purpose")),
      as_shown_(named(new QRadioButton(tr("As &shown in the tables")), "as-shown")),
      everything_(named(new QRadioButton(tr("&Everything, with decoys and at any FDR")), "everything")) {
    setWindowTitle(tr("Export"));
    setAttribute(Qt::WA_DeleteOnClose);
    const QStringList for_people{"xlsx", "html", "methods", "proteins", "peptides"};
    auto names = for_people;
    for (const auto& format : export_formats()) {
        names << to_qt(format.name);
    }
    names.removeDuplicates();
    for (const auto& name : names) {
        auto* item = new QListWidgetItem(from_stored(find_export_format(name.toStdString()).title), formats_);
        item->setData(Qt::UserRole, name);
        item->setData(Qt::StatusTipRole, from_stored(find_export_format(name.toStdString()).caveat(result)));
    }
    formats_->setFixedHeight(formats_->count() * formats_->sizeHintForRow(0) + 8);
    purpose_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    purpose_->setAlignment(Qt::AlignTop);
    const auto level = shown.fdr < 1 ? tr("FDR %1").arg(percent(shown.fdr)) : tr("Any FDR");
    auto* counts = named(plain_label(tr("%1. Protein groups: %2. Peptides: %3. PSMs: %4.")
                                         .arg(level)
                                         .arg(shown.groups.size())
                                         .arg(shown.peptides.size())
                                         .arg(shown.hits.size())),
                         "export-counts");
    counts->setIndent(22);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    arrange(this, QBoxLayout::TopToBottom, {formats_, purpose_, as_shown_, counts, everything_, buttons}, 12);
    setMinimumWidth(460);

    connect(formats_, &QListWidget::currentRowChanged, this, &ExportDialog::follow_format);
    connect(as_shown_, &QRadioButton::toggled, counts, &QLabel::setEnabled);
    for (auto* choice : {as_shown_, everything_}) {
        connect(choice, &QRadioButton::clicked, this, [this] { wants_everything_ = everything_->isChecked(); });
    }
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    formats_->setCurrentRow(0);
}

const ExportFormat& ExportDialog::format() const {
    return find_export_format(formats_->currentItem()->data(Qt::UserRole).toString().toStdString());
}

bool ExportDialog::is_as_shown() const {
    return as_shown_->isChecked();
}

void ExportDialog::follow_format() {
    const auto caveat = formats_->currentItem()->data(Qt::StatusTipRole).toString();
    purpose_->setText(caveat.isEmpty() ? from_stored(format().purpose) : caveat);
    purpose_->setForegroundRole(caveat.isEmpty() ? quiet_role : problem_role);
    as_shown_->setEnabled(format().print != nullptr);
    everything_->setEnabled(!format().needs_an_fdr);
    const bool is_whole = !as_shown_->isEnabled() || (wants_everything_ && everything_->isEnabled());
    (is_whole ? everything_ : as_shown_)->setChecked(true);
}

} // namespace peptail::ui
