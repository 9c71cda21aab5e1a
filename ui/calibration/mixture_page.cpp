#include "ui/calibration/mixture_page.h"

#include "core/io/engines/protein_files.h"
#include "core/pipeline/output_folder.h"
#include "ui/calibration/file_choice.h"
#include "ui/calibration/search_list.h"
#include "ui/state/document.h"
#include "ui/support/file_dialogs.h"
#include "ui/support/text.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>

namespace peptail::ui {

MixturePage::MixturePage(Document& document, QWidget* parent)
    : WorkbenchPage(tr("If you know which proteins are in the sample, each hit can be judged: it is true if it is "
                       "part of one of them. Add other engines' searches to compare them."),
                    tr("Choose the proteins that are really there, then press “Judge the hits”."), parent),
      document_(document), use_open_(new QCheckBox(tr("Include the &open results"))),
      searches_(new SearchList(view(), false)),
      present_(new FileChoice("present", tr("The proteins that are really there"), tr("A FASTA file"))),
      clusters_(new QCheckBox(tr("Also judge without their ho&mologs"))),
      database_(new FileChoice("database", tr("The database that was searched"), tr("As in Peptail's results"))),
      assess_(make_button(tr("&Judge the hits"), "assess", tr("Of the open results and the ticked searches"))),
      save_(make_button(tr("Save the database without homologs…"), "save", tr("To search it anew"))) {
    use_open_->setObjectName("use-open");
    use_open_->setChecked(true);
    clusters_->setObjectName("clusters");
    clusters_->setToolTip(tr("Relatives of a true protein give false hits that are not due to chance"));
    form().addRow(tr("Really there"), present_);
    form().addRow(use_open_);
    form().addRow(searches_);
    form().addRow(clusters_);
    form().addRow(tr("Database"), database_);
    form().addRow(assess_);
    form().addRow(save_);

    connect(assess_, &QPushButton::clicked, this, &MixturePage::assess);
    connect(save_, &QPushButton::clicked, this, [this] {
        choose_target(this, tr("Database"), "reduced", "fasta", [this](const QString& path) { save_reduced(path); });
    });
    for (const auto* box : {use_open_, clusters_}) {
        connect(box, &QCheckBox::toggled, this, &MixturePage::update_controls);
    }
    connect(searches_, &SearchList::changed, this, &MixturePage::update_controls);
    connect(present_, &FileChoice::changed, this, &MixturePage::update_controls);
    connect(&document_, &Document::result_changed, this, [this] {
        if (use_open_->isChecked()) {
            reduced_.reset();
            view().clear();
        }
        update_controls();
    });
    MixturePage::update_controls();
}

MixtureRequest MixturePage::request() const {
    return {searches_->ticked(), present_->paths(), clusters_->isChecked(), database_->paths(),
            use_open_->isChecked() ? document_.file() : nullptr};
}

void MixturePage::update_controls() {
    const auto now = request();
    use_open_->setEnabled(document_.file() != nullptr);
    database_->setEnabled(now.remove_clusters);
    assess_->setEnabled(!view().busy() && !now.present.empty() && (now.open || !now.searches.empty()));
    save_->setEnabled(!view().busy() && reduced_);
}

void MixturePage::take_inputs(const WorkbenchPage& old) {
    const auto& page = dynamic_cast<const MixturePage&>(old);
    reduced_ = page.reduced_;
    searches_->take_over(*page.searches_);
    present_->set_paths(page.present_->paths());
    database_->set_paths(page.database_->paths());
}

void MixturePage::assess() {
    view().run([asked = request()](const JobControl& control) { return assess_mixture(asked, control.stop); },
               [this](const MixtureOutcome& outcome) {
                   reduced_ = outcome.reduced;
                   view().show_report(outcome.report);
                   update_controls();
               });
}

void MixturePage::save_reduced(const QString& path) {
    if (!reduced_) { // A search ended while the dialog was open
        return;
    }
    view().run(
        [reduced = reduced_, asked = request(), path](const JobControl&) {
            refuse_to_overwrite(asked.present, to_path(path));
            refuse_to_overwrite(asked.database, to_path(path));
            const PendingFile file(to_path(path));
            write_fasta(*reduced, file);
            file.commit();
            return path;
        },
        [this](const QString& saved) { view().show_saved(saved); });
}

} // namespace peptail::ui
