#include "ui/models/quantity_models.h"

#include "core/database/gene_names.h"
#include "ui/support/text.h"
#include "ui/support/theme.h"

#include <QFont>

#include <limits>

namespace peptail::ui {
namespace {

using SharedView = std::shared_ptr<const QuantityView>;

constexpr double not_measured = std::numeric_limits<double>::quiet_NaN();

/// `values_of` gives an item's Profile.
void add_log2_columns(const QuantityView& view, const auto& values_of, std::vector<Column>& columns) {
    for (std::size_t sample = 0; const auto& one : view.quantities.layout.samples) {
        const auto value = [values_of, own = sample++](std::size_t item) {
            return values_of(item)[own] > 0 ? std::log2(values_of(item)[own]) : not_measured;
        };
        columns.push_back(
            {to_qt(one.name),
             Text::tr("log₂ of the quantity, red above the row's mean and blue below. Empty if it was not measured"), 7,
             value, 2});
    }
}

/// Tints the samples' columns, which start at `first`.
TableModel::Decorator tint_by_ratio(const auto& values_of, std::size_t first) {
    return [values_of, first](std::size_t item, int column, int role, const QVariant& plain) -> QVariant {
        const Profile& values = values_of(item);
        const auto sample = static_cast<std::size_t>(column) - first;
        if (role != Qt::BackgroundRole || sample >= values.size() || values[sample] <= 0) {
            return plain;
        }
        double sum = 0;
        for (const double value : values) {
            sum += value > 0 ? std::log2(values[sample] / value) : 0;
        }
        const double above_mean =
            sum / static_cast<double>(std::ranges::count_if(values, [](double value) { return value > 0; }));
        auto tint = colour(above_mean > 0 ? Hue::vermilion : Hue::blue);
        tint.setAlphaF(static_cast<float>(std::min(std::abs(above_mean) / 4, 0.45)));
        return tint;
    };
}

TableModel* filled_model(std::vector<Column> columns, TableModel::Decorator decorator, std::size_t items) {
    auto* model = new TableModel(std::move(columns), std::move(decorator), nullptr);
    model->set_items(items);
    return model;
}

} // namespace

TableModel* make_protein_quantities_model(const SharedView& view, const Comparison* comparison, bool counts) {
    const auto protein = [view](std::size_t item) -> auto& { return view->quantities.proteins[item]; };
    const auto leader = [=](std::size_t item) -> auto& {
        return view->quantities.result.database->proteins()[protein(item).group.proteins.front()];
    };
    const auto values_of = [protein](std::size_t item) -> auto& { return protein(item).values; };
    std::vector<Column> columns = {
        {.name = Text::tr("Protein"),
         .help = Text::tr("The leading protein of a group at 1% FDR"),
         .width = 20,
         .text = [view](std::size_t item) { return std::string_view(view->accessions[item]); }},
        {.name = Text::tr("Gene"),
         .help = Text::tr("As the FASTA header gives it"),
         .width = 8,
         .text = [leader](std::size_t item) { return gene_of(leader(item)); }},
        {Text::tr("Peptides"), Text::tr("Its unique and razor peptides"), 5,
         [protein](std::size_t item) { return static_cast<double>(protein(item).peptides.size()); }, 0}};
    const auto of_change = [comparison](double Change::* field) {
        return [=](std::size_t item) {
            return comparison->changes[item] ? *comparison->changes[item].*field : not_measured;
        };
    };
    if (comparison != nullptr) {
        const auto pair =
            Text::tr("%1 against %2").arg(to_qt(comparison->conditions.second), to_qt(comparison->conditions.first));
        columns.push_back({Text::tr("log₂ ratio"), pair, 7, of_change(&Change::log2_ratio), 2});
        columns.push_back({Text::tr("q-value"),
                           Text::tr("Of the moderated t-test. Empty without two values in each condition"), 9,
                           of_change(&Change::q_value)});
    }
    const std::size_t first_sample = columns.size();
    const auto& samples = view->quantities.layout.samples;
    for (std::size_t sample = 0; counts && sample < samples.size(); ++sample) {
        columns.push_back({to_qt(samples[sample].name), Text::tr("The sample's accepted PSMs of the protein"), 7,
                           [=](std::size_t item) { return static_cast<double>(protein(item).spectral_counts[sample]); },
                           0});
    }
    if (!counts) {
        add_log2_columns(*view, values_of, columns);
    }
    columns.push_back({.name = Text::tr("Name"),
                       .help = Text::tr("As the FASTA header gives it"),
                       .width = 40,
                       .text = [leader](std::size_t item) { return name_of(leader(item)); }});
    const std::size_t first_tinted = counts ? columns.size() : first_sample;
    return filled_model(std::move(columns), tint_by_ratio(values_of, first_tinted), view->accessions.size());
}

TableModel* make_peptide_quantities_model(const SharedView& view, bool counts) {
    const auto peptide = [view](std::size_t item) -> auto& { return view->quantities.peptides[item]; };
    const auto values_of = [peptide](std::size_t item) -> auto& { return peptide(item).values; };
    std::vector<Column> columns = {
        {.name = Text::tr("Peptide"),
         .help = Text::tr("A razor peptide, which other groups have too, is in italics"),
         .width = 22,
         .text = [peptide](std::size_t item) { return std::string_view(peptide(item).form.proforma); }},
        {Text::tr("PSMs"), Text::tr("Those accepted at 1% FDR"), 5,
         [peptide](std::size_t item) { return static_cast<double>(peptide(item).form.hits.size()); }, 0}};
    if (!view->quantities.result.quantification.areas.empty()) {
        columns.push_back({Text::tr("Matched"), Text::tr("Its areas that were matched between runs"), 5,
                           [peptide](std::size_t item) { return static_cast<double>(peptide(item).transferred); }, 0});
    }
    const auto tint = tint_by_ratio(values_of, columns.size());
    if (!counts) {
        add_log2_columns(*view, values_of, columns);
    }
    const auto decorate = [=](std::size_t item, int column, int role, const QVariant& plain) {
        if (role == Qt::FontRole && !peptide(item).is_unique) {
            QFont font;
            font.setItalic(true);
            return QVariant(font);
        }
        return tint(item, column, role, plain);
    };
    return filled_model(std::move(columns), decorate, view->quantities.peptides.size());
}

TableModel* make_correlations_model(const SharedView& view) {
    const auto& samples = view->quantities.layout.samples;
    std::vector<Column> columns = {
        {.name = Text::tr("Sample"),
         .help = Text::tr("As the design names it"),
         .width = 12,
         .text = [view](std::size_t item) { return std::string_view(view->quantities.layout.samples[item].name); }}};
    for (std::size_t sample = 0; sample < samples.size(); ++sample) {
        columns.push_back({to_qt(samples[sample].name),
                           Text::tr("Pearson's r of the log quantities of the proteins that both samples have"), 7,
                           [=](std::size_t item) { return view->correlations[item][sample].value_or(not_measured); },
                           3});
    }
    const auto decorate = [view](std::size_t item, int column, int role, const QVariant& plain) -> QVariant {
        const auto r = role == Qt::BackgroundRole && column > 0 ? view->correlations[item][column - 1] : std::nullopt;
        auto tint = colour(Hue::orange);
        tint.setAlphaF(static_cast<float>(std::min(2 * (1 - r.value_or(1)), 0.6)));
        return r ? tint : plain;
    };
    return filled_model(std::move(columns), decorate, samples.size());
}

} // namespace peptail::ui
