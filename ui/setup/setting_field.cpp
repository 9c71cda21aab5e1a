#include "ui/setup/setting_field.h"

#include "core/io/files/file_kind.h"
#include "core/settings/methods.h"
#include "ui/setup/file_list_panel.h"
#include "ui/setup/modification_chips.h"
#include "ui/setup/setting_words.h"
#include "ui/support/file_dialogs.h"
#include "ui/support/form_controls.h"
#include "ui/support/language.h"
#include "ui/support/method_box.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QLineEdit>

#include <stdexcept>

namespace peptail::ui {
namespace {

class NumberField : public SettingField {
public:
    explicit NumberField(const Setting& setting)
        : SettingField(setting), number_(new NumberBox(setting.least, setting.most)) {
        enter(number_);
        arrange(this, QBoxLayout::LeftToRight, {number_, {nullptr, 1}});
        number_->on_edit(this, [this] { Q_EMIT edited(); });
    }
    SettingValues values() const override { return only(number_->typed()); }
    void show_values(const SettingValues& all) override { number_->setValue(text_in(all).toDouble()); }

private:
    NumberBox* number_;
};

class RangeField : public SettingField {
public:
    explicit RangeField(const Setting& setting)
        : SettingField(setting), low_(new NumberBox(setting.least, setting.most)),
          high_(new NumberBox(setting.least, setting.most)) {
        enter(low_);
        enter(high_, "most");
        auto* unit = new QLabel(setting.name == "peptide-mass" ? "Da" : "");
        arrange(this, QBoxLayout::LeftToRight, {low_, new QLabel("–"), high_, unit, {nullptr, 1}});
        low_->on_edit(this, [this] { Q_EMIT edited(); });
        high_->on_edit(this, [this] { Q_EMIT edited(); });
    }
    SettingValues values() const override { return only(low_->typed() + '-' + high_->typed()); }
    void show_values(const SettingValues& all) override {
        low_->setValue(text_in(all).section('-', 0, 0).toDouble());
        high_->setValue(text_in(all).section('-', -1).toDouble());
    }

private:
    NumberBox* low_;
    NumberBox* high_;
};

class ToleranceField : public SettingField {
public:
    explicit ToleranceField(const Setting& setting) : SettingField(setting) {
        enter(number_);
        enter(unit_, "unit");
        unit_->addItems({"ppm", "Da"});
        arrange(this, QBoxLayout::LeftToRight, {new QLabel("±"), number_, unit_, {nullptr, 1}});
        number_->on_edit(this, [this] { Q_EMIT edited(); });
        connect(unit_, &QComboBox::currentIndexChanged, this, &SettingField::edited);
    }
    SettingValues values() const override { return only(number_->typed() + unit_->currentText().toStdString()); }
    void show_values(const SettingValues& all) override {
        const auto text = text_in(all).trimmed();
        const bool ppm = text.endsWith("ppm", Qt::CaseInsensitive);
        number_->setValue(text.left(text.size() - (ppm ? 3 : 2)).toDouble());
        unit_->setCurrentIndex(ppm ? 0 : 1);
    }
    QString problem() const override {
        return number_->cleanText().toDouble() > 0 ? SettingField::problem() : Text::tr("use a number above 0");
    }

private:
    NumberBox* number_ = new NumberBox(0, 5000);
    QComboBox* unit_ = new SteadyBox;
};

class ShiftField : public SettingField {
public:
    explicit ShiftField(const Setting& setting) : SettingField(setting) {
        enter(tick_);
        enter(low_, "least");
        enter(high_, "most");
        low_->setValue(-150);
        high_->setValue(500);
        auto* range = row({low_, new QLabel("–"), high_, new QLabel("Da")});
        range->hide();
        arrange(this, QBoxLayout::LeftToRight, {tick_, range, {nullptr, 1}});
        connect(tick_, &QCheckBox::toggled, range, &QWidget::setVisible);
        connect(tick_, &QCheckBox::toggled, this, &SettingField::edited);
        low_->on_edit(this, [this] { Q_EMIT edited(); });
        high_->on_edit(this, [this] { Q_EMIT edited(); });
    }
    SettingValues values() const override {
        return only(tick_->isChecked() ? low_->typed() + ',' + high_->typed() : "none");
    }
    void show_values(const SettingValues& all) override {
        const auto ends = text_in(all).split(',');
        tick_->setChecked(ends.size() == 2);
        if (ends.size() == 2) {
            low_->setValue(ends[0].toDouble());
            high_->setValue(ends[1].toDouble());
        }
    }

private:
    QCheckBox* tick_ = new QCheckBox(Text::tr("Unknown shifts"));
    NumberBox* low_ = new NumberBox(-500, 2000);
    NumberBox* high_ = new NumberBox(-500, 2000);
};

class TickField : public SettingField {
public:
    explicit TickField(const Setting& setting) : SettingField(setting) {
        enter(tick_);
        arrange(this, QBoxLayout::LeftToRight, {tick_, {nullptr, 1}});
        connect(tick_, &QCheckBox::toggled, this, &SettingField::edited);
    }
    SettingValues values() const override { return only(tick_->isChecked() ? "true" : "false"); }
    void show_values(const SettingValues& all) override { tick_->setChecked(text_in(all) == "true"); }

private:
    QCheckBox* tick_ = new QCheckBox;
};

class IsotopeField : public SettingField {
public:
    explicit IsotopeField(const Setting& setting) : SettingField(setting) {
        arrange(this, QBoxLayout::LeftToRight, {});
        for (int error = -3; error <= 5; ++error) {
            auto* tick = ticks_.emplace_back(new QCheckBox(QString::number(error)));
            enter(tick, error == 0 ? QString() : tick->text());
            tick->setAccessibleName(tick->accessibleName() + ' ' + tick->text());
            layout()->addWidget(tick);
            connect(tick, &QCheckBox::toggled, this, &SettingField::edited);
        }
    }
    SettingValues values() const override {
        QStringList errors;
        for (const auto* tick : ticks_) {
            if (tick->isChecked()) {
                errors << tick->text();
            }
        }
        return only(errors.join(',').toStdString());
    }
    void show_values(const SettingValues& all) override {
        for (auto* tick : ticks_) {
            tick->setChecked(text_in(all).split(',').contains(tick->text()));
        }
    }

private:
    std::vector<QCheckBox*> ticks_;
};

/// For an enzyme, the last choice opens a line for a rule or for several enzymes.
class ChoiceField : public SettingField {
public:
    explicit ChoiceField(const Setting& setting) : SettingField(setting) {
        enter(box_);
        enter(other_, "other");
        for (const auto& [value, title] : named_choices(setting)) {
            box_->addItem(title, to_qt(value));
        }
        if (setting.adds_up) {
            box_->addItem(Text::tr("Several, or a rule of your own"));
            other_->setPlaceholderText("trypsin, [DE]|{P}");
            other_->setToolTip(plain_tooltip(from_stored(setting.help)));
        }
        arrange(this, QBoxLayout::TopToBottom, {box_, other_});
        other_->hide();
        connect(box_, &QComboBox::currentIndexChanged, this, [this] {
            other_->setVisible(!box_->currentData().isValid());
            Q_EMIT edited();
        });
        connect(other_, &QLineEdit::textChanged, this, &SettingField::edited);
    }
    SettingValues values() const override {
        const auto chosen = box_->currentData();
        return only((chosen.isValid() ? chosen.toString() : other_->text().trimmed()).toStdString());
    }
    void show_values(const SettingValues& all) override {
        const int place = box_->findData(text_in(all));
        box_->setCurrentIndex(place < 0 ? box_->count() - 1 : place);
        other_->setText(place < 0 ? text_in(all) : QString());
    }

private:
    QComboBox* box_ = new SteadyBox;
    QLineEdit* other_ = new QLineEdit;
};

class MethodField : public SettingField {
public:
    explicit MethodField(const Setting& setting) : SettingField(setting) {
        enter(box_);
        arrange(this, QBoxLayout::TopToBottom, {box_});
        connect(box_, &QComboBox::currentIndexChanged, this, &SettingField::edited);
    }
    SettingValues values() const override {
        const auto [score, null_model] = box_->method().value_or(Method());
        return {{"score", {score}}, {"null", {null_model}}};
    }
    void show_values(const SettingValues& all) override {
        const auto& score = all.at("score").at(0);
        const bool is_usual = !all.contains("null") || all.at("null").at(0) == "auto";
        box_->show_method({score, is_usual ? null_model_for(score, "auto") : all.at("null")[0]});
    }
    QString problem() const override {
        return box_->method() ? QString() : Text::tr("these two cannot go together; choose a pair");
    }

private:
    MethodBox* box_ = new MethodBox;
};

class TextField : public SettingField {
public:
    TextField(const Setting& setting, bool names_file) : SettingField(setting), names_file_(names_file) {
        enter(text_);
        arrange(this, QBoxLayout::LeftToRight, {{text_, 1}});
        connect(text_, &QLineEdit::textChanged, this, &SettingField::edited);
        if (names_file) {
            auto* choose = push_button("", Text::tr("Choose…"), this, [this] { ask_for_file(); });
            enter(choose, "choose");
            layout()->addWidget(choose);
            text_->setClearButtonEnabled(true);
            text_->setPlaceholderText(Text::tr("No file"));
        }
    }
    SettingValues values() const override { return only(text_->text().trimmed().toStdString()); }
    void show_values(const SettingValues& all) override { text_->setText(text_in(all)); }
    QString problem() const override {
        const auto path = text_->text().trimmed();
        if (!names_file_ || path.isEmpty()) {
            return {};
        }
        if (!QFileInfo(path).isFile()) {
            return Text::tr("there is no file %1").arg(path);
        }
        return wants_fasta() && kind_of_file(to_path(path)) != FileKind::fasta
                   ? Text::tr("%1 is not a FASTA file").arg(path)
                   : QString();
    }

private:
    bool wants_fasta() const { return setting().name == "contaminants"; }

    void ask_for_file() {
        const auto label = label_of(setting());
        const auto patterns = wants_fasta()                   ? FileListPanel::patterns(FileListPanel::Kind::proteins)
                              : setting().name == "converter" ? "msconvert* ThermoRawFileParser* thermorawfileparser*"
                                                              : "*.tsv *.csv *.msp *.xml";
        // Of several files, none is dropped unseen: their joined names are no file.
        choose_files(this, label, QString("%1 (%2)").arg(label, patterns),
                     [this](const QStringList& paths) { text_->setText(paths.join(" + ")); });
    }

    QLineEdit* text_ = new QLineEdit;
    bool names_file_;
};

} // namespace

QString SettingField::problem() const {
    try {
        SearchSettings scratch;
        setting_.apply(scratch, values().at(setting_.name));
        return {};
    } catch (const std::invalid_argument& error) {
        return QString::fromUtf8(error.what());
    }
}

void SettingField::enter(QWidget* control, const QString& part) {
    named(control, "set-" + to_qt(setting_.name) + (part.isEmpty() ? part : '-' + part), label_of(setting_));
    control->setAccessibleDescription(help_of(setting_));
    if (part.isEmpty()) {
        setFocusProxy(control);
    }
}

QString SettingField::text_in(const SettingValues& all) const {
    return to_qt(all.at(setting_.name).at(0));
}

SettingField* make_field(const Setting& setting) {
    const auto& name = setting.name;
    if (setting.kind == Setting::Kind::list) {
        return new ModificationChips(setting);
    }
    if (setting.kind == Setting::Kind::boolean) {
        return new TickField(setting);
    }
    if (setting.kind == Setting::Kind::number) {
        return new NumberField(setting);
    }
    if (setting.most > setting.least) {
        return new RangeField(setting);
    }
    if (name.ends_with("-tol")) {
        return new ToleranceField(setting);
    }
    if (name == "isotope-errors") {
        return new IsotopeField(setting);
    }
    if (name == "mass-shift") {
        return new ShiftField(setting);
    }
    if (name == "score") {
        return new MethodField(setting);
    }
    if (!setting.choices.empty()) {
        return new ChoiceField(setting);
    }
    return new TextField(setting, name == "contaminants" || name == "model" || name == "library" || name == "unimod" ||
                                      name == "impurities" || name == "converter");
}

} // namespace peptail::ui
