#include "ui/calibration/engine_page.h"

#include "core/io/engines/calibration_file.h"
#include "core/io/files/pending_file.h"
#include "core/pipeline/output_folder.h"
#include "ui/calibration/random_database_dialog.h"
#include "ui/calibration/search_list.h"
#include "ui/support/file_dialogs.h"
#include "ui/support/language.h"
#include "ui/support/text.h"

#include <QComboBox>
#include <QFormLayout>
#include <QPushButton>

namespace peptail::ui {

EnginePage::EnginePage(QWidget* parent)
    : WorkbenchPage(tr("Turn any engine's score into a true E-value. Search your spectra with it against random "
                       "databases of three sizes, add the results, and fit."),
                    tr("Add an engine's searches of random databases, then press “Fit”."), parent),
      searches_(new SearchList(view(), true)), choice_(new QComboBox),
      random_(make_button(tr("Write a random &database…"), "random", tr("A FASTA file in which every hit is false"))),
      fit_(make_button(tr("Fi&t to the ticked searches"), "fit", tr("They must be of random databases"))),
      open_(make_button(tr("Open a calibration…"), "open", tr("One that was saved before"))),
      save_(make_button(tr("Save the calibration…"), "save", tr("For later results of the same engine and settings"))),
      verify_(make_button(tr("Test on the selected"), "verify",
                          tr("Counts the false hits of a search of a fresh random database"))),
      apply_(make_button(tr("Apply to the selected…"), "apply",
                         tr("Writes a real search's hits with calibrated E-values"))) {
    choice_->setObjectName("calibration");
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice_->addItem(tr("None: the engine's own E-values"));
    for (const auto& [name, formula, calibration] : published_calibrations()) {
        const auto engine = to_qt(calibration.engine);
        offer({calibration, [engine] { return tr("%1, one laboratory's of 2007").arg(engine); }, std::string(formula)});
    }
    choice_->setCurrentIndex(0);

    form().addRow(random_);
    form().addRow(searches_);
    range_ = add_range();
    form().addRow(fit_);
    form().addRow(tr("Calibration"), choice_);
    add_buttons({open_, save_});
    add_buttons({verify_, apply_});

    connect(random_, &QPushButton::clicked, this, &EnginePage::make_random_database);
    connect(fit_, &QPushButton::clicked, this, &EnginePage::fit);
    connect(verify_, &QPushButton::clicked, this, &EnginePage::verify);
    connect(apply_, &QPushButton::clicked, this, [this] {
        choose_target(this, tr("Calibrated hits"), "calibrated-hits", "tsv",
                      [this](const QString& path) { apply(path); });
    });
    connect(open_, &QPushButton::clicked, this, [this] {
        choose_files(this, tr("Open a calibration"), tr("Calibrations (*.json)"),
                     [this](const QStringList& paths) { open_calibration(paths.front()); });
    });
    connect(save_, &QPushButton::clicked, this, [this] {
        choose_target(this, tr("Calibration"), "calibration", "json",
                      [this](const QString& path) { save_calibration(path); });
    });
    connect(searches_, &SearchList::changed, this, &EnginePage::update_controls);
    connect(choice_, &QComboBox::currentIndexChanged, this, &EnginePage::update_controls);
    EnginePage::update_controls();
}

void EnginePage::update_controls() {
    const bool idle = !view().busy();
    random_->setEnabled(idle);
    fit_->setEnabled(idle && !searches_->ticked().empty());
    open_->setEnabled(idle);
    save_->setEnabled(idle && current());
    verify_->setEnabled(idle && searches_->selected());
    apply_->setEnabled(idle && searches_->selected() && current());
}

void EnginePage::take_inputs(const WorkbenchPage& old) {
    const auto& page = dynamic_cast<const EnginePage&>(old);
    searches_->take_over(*page.searches_);
    fits_ = page.fits_;
    while (offers_.size() < page.offers_.size()) {
        offer(page.offers_[offers_.size()]);
    }
}

void EnginePage::offer(Offer offered) {
    const auto help =
        plain_tooltip((from_stored(offered.formula) + '\n' + from_stored(offered.calibration.origin)).trimmed());
    choice_->addItem(offers_.emplace_back(std::move(offered)).name());
    choice_->setItemData(choice_->count() - 1, help, Qt::ToolTipRole);
    choice_->setCurrentIndex(choice_->count() - 1);
}

std::optional<Calibration> EnginePage::current() const {
    return choice_->currentIndex() > 0 ? std::optional(offers_[choice_->currentIndex() - 1].calibration) : std::nullopt;
}

void EnginePage::make_random_database() {
    auto* dialog = new RandomDatabaseDialog(this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        choose_target(this, tr("Random database"), "random", "fasta",
                      [this, request = dialog->request()](const QString& path) {
                          view().run(
                              [request, path](const JobControl& control) {
                                  return write_random_database(request, to_path(path), control.stop);
                              },
                              [this, path](std::uint64_t) { view().show_saved(path); });
                      });
    });
    dialog->open();
}

void EnginePage::fit() {
    view().run([files = searches_->ticked(), highest = range_->currentData().toDouble()](
                   const JobControl& control) { return calibrate_engine(files, highest, control.stop); },
               [this](const CalibrationFit& fitted) {
                   const auto& calibration = fitted.calibration;
                   const auto of = to_qt(calibration.engine + ' ' + calibration.score);
                   offer({calibration, [of, number = ++fits_] { return tr("Fit %1: %2").arg(number).arg(of); }});
                   view().show_report(fitted.report);
               });
}

void EnginePage::verify() {
    view().run([file = *searches_->selected(), calibration = current(), highest = range_->currentData().toDouble()](
                   const JobControl& control) { return verify_engine({&file, 1}, calibration, highest, control.stop); },
               [this](const CalibrationReport& report) { view().show_report(report); });
}

void EnginePage::apply(const QString& target) {
    view().run(
        [file = *searches_->selected(), calibration = *current(), inputs = searches_->paths(),
         target](const JobControl& control) {
            refuse_to_overwrite(inputs, to_path(target));
            return apply_calibration(file, calibration, to_path(target), control.stop);
        },
        [this](const CalibrationReport& report) { view().show_report(report); });
}

void EnginePage::open_calibration(const QString& path) {
    view().run([path](const JobControl&) { return read_calibration(to_path(path)); },
               [this, path](Calibration calibration) {
                   view().show_status(from_stored(calibration.origin));
                   offer({std::move(calibration), [path] { return from_path(to_path(path).filename()); }});
               });
}

void EnginePage::save_calibration(const QString& path) {
    view().run(
        [calibration = *current(), inputs = searches_->paths(), path](const JobControl&) {
            refuse_to_overwrite(inputs, to_path(path));
            const PendingFile file(to_path(path));
            file.write(calibration_json(calibration));
            file.commit();
            return path;
        },
        [this](const QString& saved) { view().show_saved(saved); });
}

} // namespace peptail::ui
