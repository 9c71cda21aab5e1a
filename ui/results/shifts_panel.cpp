#include "ui/results/shifts_panel.h"

#include "ui/models/table_view.h"
#include "ui/plots/chart.h"
#include "ui/support/language.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QSplitter>

namespace peptail::ui {
namespace {

Figure shifts_figure(std::span<const ShiftPeak> peaks) {
    Series stems{
        .kind = Series::Kind::stems, .name = Text::tr("Spectra"), .hue = Hue::blue, .weight = 2, .in_legend = false};
    for (const auto& peak : peaks) {
        const auto mass = QString::asprintf("%+.4f", peak.mass);
        const auto name = peak.names.empty() ? QString() : to_qt(peak.names.front());
        stems.keys.push_back(std::ssize(stems.x));
        stems.add(peak.mass, static_cast<double>(peak.spectra));
        stems.labels.push_back(peak.spectra < 2 ? QString() : name.isEmpty() ? mass.chopped(2) : name);
        stems.readouts.push_back(QString("%1 Da %2: %3").arg(mass, name).arg(peak.spectra));
    }
    return {.title = Text::tr("Mass shifts"),
            .caption = Text::tr(
                "A name is a guess from the mass and the residues. The peptides without a shift are left out."),
            .x = {Text::tr("Shift (Da)")},
            .y = {.label = Text::tr("Spectra"), .low = 0},
            .series = {stems},
            .is_spectrum = true};
}

} // namespace

ShiftsPanel::ShiftsPanel(QWidget* parent)
    : QWidget(parent), histogram_(named(new Chart(tr("Mass shifts")), "shifts")),
      table_(named(new TableView(make_model()), "shifts-table", tr("Mass shifts"))),
      spectra_(push_button("shift-spectra", tr("Show its spectra"), this, [this] { want_spectra(); })),
      search_(push_button("shift-search", tr("Search again with it…"), this,
                          [this] { Q_EMIT search_wanted(peaks_.at(chosen_.value()).variable_mod); })) {
    table_->setSortingEnabled(true);
    table_->sortByColumn(1, Qt::DescendingOrder);
    search_->setToolTip(tr("Fill Set-up with this search, closed, and with this shift as a variable modification"));
    auto* list = column({{table_, 1}, row({{nullptr, 1}, spectra_, search_})});
    arrange(this, QBoxLayout::TopToBottom, {splitter("shifts-split", Qt::Horizontal, {{histogram_, 45}, {list, 55}})},
            3);

    connect(table_, &TableView::item_chosen, this, [this](std::size_t peak) { choose(peak); });
    connect(table_, &TableView::activated, this, &ShiftsPanel::want_spectra);
    connect(histogram_, &Chart::picked, this, [this](Key peak) { choose(peak); });
    show_peaks({});
}

TableModel* ShiftsPanel::make_model() {
    std::vector<Column> columns;
    for (const auto& declared : shift_peak_columns()) {
        const auto& look = declared.look.value();
        auto& column = columns.emplace_back(
            Column{from_stored(look.label), from_stored(declared.help), look.width, {}, look.decimals});
        if (declared.type == CellType::text) {
            column.text = [this, &declared, text = std::string()](std::size_t peak) mutable -> std::string_view {
                return text = text_in(declared.value(peaks_[peak]));
            };
        } else {
            column.number = [this, &declared](std::size_t peak) { return number_in(declared.value(peaks_[peak])); };
        }
    }
    return new TableModel(std::move(columns), [](std::size_t, int, int, const QVariant& plain) { return plain; }, this);
}

void ShiftsPanel::show_peaks(std::vector<ShiftPeak> peaks) {
    table_->mark(std::nullopt);
    table_->table().set_items(0);
    peaks_ = std::move(peaks);
    table_->table().set_items(peaks_.size());
    if (peaks_.empty()) {
        histogram_->clear(tr("No hit with a mass shift is accepted at this FDR."));
    } else {
        histogram_->show_figure(shifts_figure(peaks_));
    }
    choose(peaks_.empty() ? std::nullopt : std::optional<std::size_t>(0));
}

void ShiftsPanel::choose(std::optional<std::size_t> peak) {
    chosen_ = peak;
    table_->mark(peak);
    histogram_->set_highlight(peak ? static_cast<Key>(*peak) : no_key);
    spectra_->setEnabled(peak.has_value());
    search_->setEnabled(peak && !peaks_.at(*peak).variable_mod.empty());
}

void ShiftsPanel::want_spectra() {
    if (chosen_) {
        Q_EMIT spectra_wanted({peaks_[*chosen_].lightest, peaks_[*chosen_].heaviest});
    }
}

} // namespace peptail::ui
