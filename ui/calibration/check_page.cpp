#include "ui/calibration/check_page.h"
#include "core/settings/method_names.h"

#include "core/pipeline/random_search.h"
#include "ui/state/document.h"
#include "ui/support/text.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

namespace peptail::ui {
namespace {

/// The list has a row for each of named_methods().
std::vector<Method> ticked_methods(const QListWidget& list) {
    std::vector<Method> ticked;
    for (int row = 0; const auto& method : named_methods()) {
        if (list.item(row++)->checkState() == Qt::Checked) {
            ticked.push_back({method.score, method.null_model});
        }
    }
    return ticked;
}

} // namespace

CheckPage::CheckPage(Document& document, QWidget* parent)
    : WorkbenchPage(tr("An E-value promises how many false hits this good each spectrum will have. To test that, the "
                       "open run is searched against random proteins, where every hit is false."),
                    tr("Search or open results, then press “Check these results”."), parent),
      document_(document), check_(make_button(tr("&Check these results"), "check",
                                              tr("Needs only the open results, and leaves them as they are"))),
      methods_(new QListWidget), residues_(new QComboBox), databases_(new QSpinBox), seed_(new QSpinBox) {
    methods_->setObjectName("methods");
    methods_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    methods_->setWordWrap(true);
    for (const auto& method : named_methods()) {
        auto* item = new QListWidgetItem(to_qt(method.title), methods_);
        item->setToolTip(to_qt(method.score + '/' + method.null_model));
    }
    auto* label = new QLabel(tr("Scores and null models to &overlay:"));
    label->setBuddy(methods_);
    residues_->setObjectName("residues");
    residues_->addItem(tr("To suit the settings"), 0);
    for (const int residues : {100'000, 1'000'000, 10'000'000, 100'000'000}) {
        residues_->addItem(tr("%Ln residues", nullptr, residues), residues);
    }
    databases_->setObjectName("databases");
    databases_->setRange(1, 1000);
    databases_->setToolTip(tr("More databases take longer, and let smaller E-values be judged"));
    seed_->setObjectName("seed");
    seed_->setRange(1, 1'000'000);
    seed_->setToolTip(tr("Another seed gives another random database"));

    form().addRow(check_);
    form().addRow(label);
    form().addRow(methods_);
    form().addRow(tr("Random database"), residues_);
    form().addRow(tr("Databases to pool"), databases_);
    form().addRow(tr("Seed"), seed_);
    range_ = add_range();

    connect(check_, &QPushButton::clicked, this, &CheckPage::check);
    connect(methods_, &QListWidget::itemChanged, this, &CheckPage::update_controls);
    connect(&document_, &Document::result_changed, this, &CheckPage::take_result);
    take_result();
}

void CheckPage::take_result() {
    view().clear();
    Method own;
    if (const auto& file = document_.file()) {
        own = {file->outline().settings.score, file->outline().settings.null_model};
    }
    for (int row = 0; const auto& method : named_methods()) {
        methods_->item(row++)->setCheckState(Method{method.score, method.null_model} == own ? Qt::Checked
                                                                                            : Qt::Unchecked);
    }
    CheckPage::update_controls();
}

void CheckPage::update_controls() {
    check_->setEnabled(document_.file() && !view().busy() && !ticked_methods(*methods_).empty());
}

void CheckPage::check() {
    const CheckOptions options{.methods = ticked_methods(*methods_),
                               .residues = residues_->currentData().toULongLong(),
                               .seed = static_cast<std::uint64_t>(seed_->value()),
                               .highest_e = range_->currentData().toDouble(),
                               .databases = static_cast<std::size_t>(databases_->value())};
    view().run([file = document_.file(),
                options](const JobControl& control) { return check_results(*file, options, control); },
               [this](const CalibrationReport& report) { view().show_report(report); });
}

} // namespace peptail::ui
