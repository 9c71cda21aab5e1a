#include "ui/results/protein_panel.h"

#include "core/database/contaminants.h"
#include "core/database/gene_names.h"
#include "ui/figures/run_figures.h"
#include "ui/plots/chart.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QTextBrowser>

namespace peptail::ui {
namespace {

/// In blocks of ten, with the covered residues in the colours of the map.
QString residues_html(std::string_view residues, std::span<const ResultTables::Placement> placements,
                      std::optional<std::size_t> selected) {
    std::vector<Hue> hues(residues.size(), Hue::data);
    for (const auto& [peptide, first, last] : placements) {
        for (auto at = first; at < last; ++at) {
            hues[at] = peptide == selected || hues[at] == Hue::orange ? Hue::orange : Hue::blue;
        }
    }
    QString html = "<p style='font-family:monospace'>";
    for (std::size_t first = 0, last = 0; first < residues.size(); first = last) {
        do {
            ++last;
        } while (last < residues.size() && last % 10 != 0 && hues[last] == hues[first]);
        html += QString("<span style='color:%1;%2'>%3</span>%4")
                    .arg(colour(hues[first]).name(),
                         hues[first] == Hue::data ? "" : "font-weight:bold;text-decoration:underline",
                         to_qt(residues.substr(first, last - first)), last % 10 == 0 ? " " : "");
    }
    return html + "</p>";
}

QString members_html(const SearchResult& result, std::span<const std::uint32_t> others) {
    constexpr std::size_t most_listed = 50;
    auto html =
        others.empty()
            ? QString()
            : "<h4>" + Text::tr("The same peptides are in %n more proteins:", nullptr, amount(others.size())) + "</h4>";
    for (const auto& protein : others.first(std::min(others.size(), most_listed))) {
        html += protein_title(result, {&protein, 1}, false).toHtmlEscaped() + "<br>";
    }
    return html;
}

} // namespace

QString protein_title(const SearchResult& result, std::span<const std::uint32_t> proteins, bool decoy) {
    if (proteins.empty() || decoy) {
        return Text::tr("This peptide is of no real protein.");
    }
    const auto& protein = result.database->proteins()[proteins.front()];
    QStringList parts{to_qt(gene_of(protein)), to_qt(name_of(protein)), to_qt(protein.accession)};
    if (proteins.size() > 1) {
        parts << Text::tr("and %1 more").arg(proteins.size() - 1);
    }
    if (is_contaminant(*result.database, proteins)) {
        parts.prepend(Text::tr("Contaminant"));
    }
    parts.removeAll(QString());
    return parts.join(" · ");
}

ProteinPanel::ProteinPanel(QWidget* parent)
    : QWidget(parent), name_(named(heading({}), "protein-name")), facts_(named(plain_label(), "protein-facts")),
      coverage_(named(new Chart(tr("Protein coverage")), "coverage")),
      residues_(named(new QTextBrowser, "residues", tr("The protein's sequence"))) {
    arrange(this, QBoxLayout::TopToBottom,
            {name_, facts_, {splitter("protein-parts", Qt::Vertical, {{coverage_, 45}, {residues_, 55}}), 1}});
}

void ProteinPanel::clear(const QString& reason) {
    name_->clear();
    facts_->clear();
    coverage_->clear(reason);
    residues_->clear();
}

void ProteinPanel::show_group(const ResultTables& tables, std::size_t group, std::optional<std::size_t> peptide,
                              double fdr) {
    const auto& shown = tables.groups[group];
    if (shown.decoy) {
        clear(tr("A decoy is no real protein."));
        return;
    }
    const auto& result = tables.result();
    const auto leader = shown.proteins.front();
    const auto placements = tables.coverage(leader, fdr);
    name_->setText(protein_title(result, shown.proteins, false));
    facts_->setText(tr("Peptides at 5% FDR: %1, of which no other group has %2. Spectra: %3. Best E-value: %4.")
                        .arg(shown.peptides)
                        .arg(shown.unique_peptides)
                        .arg(shown.spectra)
                        .arg(rough_number(shown.best_e_value)));
    coverage_->show_figure(coverage_figure(tables, leader, placements, peptide));
    residues_->setHtml(
        residues_html(result.database->sequence(result.database->proteins()[leader]), placements, peptide) +
        members_html(result, std::span(shown.proteins).subspan(1)));
}

} // namespace peptail::ui
