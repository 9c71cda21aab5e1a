#include "ui/panels/setup_panel.h"

#include "core/support/errors.h"
#include "ui/panels/file_list_panel.h"
#include "ui/panels/settings_panel.h"
#include "ui/text.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

#include <utility>

namespace peptail::ui {
namespace {

QPushButton* button_for(QAction* action) {
    auto* button = new QPushButton(action->iconText());
    button->setObjectName(action->objectName());
    button->setMinimumSize(150, 36);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::enabledChanged, button, &QPushButton::setEnabled);
    return button;
}

} // namespace

SetupPanel::SetupPanel(QAction* search, QAction* example, QWidget* parent)
    : QWidget(parent), spectra_(new FileListPanel(tr("1. Spectra"), tr("Drop mzML, MGF or MS2 files here"),
                                                  tr("Spectra (*.mzML *.mgf *.ms2 *.gz)"))),
      fasta_(new FileListPanel(tr("2. Proteins"), tr("Drop FASTA files here"),
                               tr("FASTA (*.fasta *.fa *.faa *.fas *.gz)"))),
      settings_(new SettingsPanel), advice_(new QLabel) {
    spectra_->setObjectName("spectra");
    fasta_->setObjectName("fasta");
    advice_->setObjectName("advice");
    advice_->setTextFormat(Qt::PlainText);
    advice_->setWordWrap(true);
    advice_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* scroll = new QScrollArea;
    scroll->setWidget(settings_);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(button_for(example));
    buttons->addWidget(advice_, 1);
    buttons->addWidget(button_for(search));
    auto* layout = new QGridLayout(this);
    layout->setSpacing(12);
    layout->addWidget(spectra_, 0, 0);
    layout->addWidget(fasta_, 1, 0);
    layout->addWidget(scroll, 0, 1, 2, 1);
    layout->addLayout(buttons, 2, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 1);

    connect(spectra_, &FileListPanel::changed, this, &SetupPanel::check);
    connect(fasta_, &FileListPanel::changed, this, &SetupPanel::check);
    connect(settings_, &SettingsPanel::changed, this, &SetupPanel::check);
    check();
}

void SetupPanel::add_spectra(const QString& path) {
    spectra_->add(path);
}

void SetupPanel::add_fasta(const QString& path) {
    fasta_->add(path);
}

SearchRequest SetupPanel::request() const {
    return {spectra_->paths(), fasta_->paths(), settings_->values()};
}

void SetupPanel::set_request(const SearchRequest& request) {
    for (const auto& [panel, paths] : {std::pair(spectra_, request.spectra), std::pair(fasta_, request.fasta)}) {
        panel->clear();
        for (const auto& path : paths) {
            panel->add(from_path(path));
        }
    }
    settings_->set_values(request.settings);
}

void SetupPanel::check() {
    const auto wanted = request();
    QString advice = wanted.spectra.empty() ? tr("Add a file of spectra to search.")
                     : wanted.fasta.empty() ? tr("Add a FASTA file of the proteins that may be in the sample.")
                                            : QString();
    advice_->setStyleSheet({});
    try {
        resolve_settings(wanted.settings);
    } catch (const SettingError& error) {
        advice = QString::fromUtf8(error.what());
        advice_->setStyleSheet("color: #c62828");
    }
    advice_->setText(advice);
    ready_ = advice.isEmpty();
    Q_EMIT changed();
}

} // namespace peptail::ui
