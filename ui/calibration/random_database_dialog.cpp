#include "ui/calibration/random_database_dialog.h"

#include "ui/calibration/file_choice.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>

namespace peptail::ui {

RandomDatabaseDialog::RandomDatabaseDialog(QWidget* parent)
    : QDialog(parent), millions_(new QDoubleSpinBox), seed_(new QSpinBox),
      excluded_(new FileChoice("excluded", tr("Proteins whose peptides are cut out"), tr("None"))),
      frequencies_(new FileChoice("frequencies", tr("A FASTA file or a list of frequencies"),
                                  tr("Robinson and Robinson's"), FileChoice::Count::one)) {
    setWindowTitle(tr("Random database"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(460);
    millions_->setObjectName("millions");
    millions_->setRange(0.01, 10'000);
    millions_->setValue(10);
    seed_->setRange(1, 1'000'000);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Millions of residues"), millions_);
    form->addRow(tr("S&eed"), seed_);
    form->addRow(tr("&Proteins in the sample"), excluded_);
    form->addRow(tr("&Frequencies"), frequencies_);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

RandomDatabaseRequest RandomDatabaseDialog::request() const {
    return {.residues = static_cast<std::uint64_t>(std::llround(millions_->value() * 1e6)),
            .seed = static_cast<std::uint64_t>(seed_->value()),
            .excluded = excluded_->paths(),
            .frequencies = frequencies_->paths().empty() ? "" : frequencies_->paths().front()};
}

} // namespace peptail::ui
