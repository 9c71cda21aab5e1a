#include "ui/models/result_models.h"

#include "core/database/contaminants.h"
#include "core/database/gene_names.h"
#include "core/io/export/sources.h"
#include "core/localisation/placements.h"
#include "core/proteins/protein_columns.h"
#include "core/results/psm_columns.h"
#include "ui/models/compact_peptide.h"
#include "ui/state/document.h"
#include "ui/state/inspection.h"
#include "ui/support/language.h"
#include "ui/support/text.h"

#include <QFont>

#include <limits>

namespace peptail::ui {
namespace {

constexpr double blank = std::numeric_limits<double>::quiet_NaN();

using Item = std::size_t;

using ReviewOf = std::function<const Review&(Item)>;

Column text_column(const QString& name, const QString& help, int width, std::function<std::string_view(Item)> text) {
    return {.name = name, .help = help, .width = width, .text = std::move(text)};
}

Column hidden(Column column) {
    column.hidden = true;
    return column;
}

/// For text that is made when it is asked for.
std::function<std::string_view(Item)> made_by(const std::function<std::string(Item)>& make) {
    return [make, last = std::string()](Item item) mutable -> std::string_view { return last = make(item); };
}

Column peptide_column(std::function<std::string_view(Item)> text) {
    return text_column(Text::tr("Peptide"),
                       Text::tr("Modifications are rounded to Da; a cell's tooltip names them. Decoys are in italics; "
                                "+ marks a co-eluted peptide, ✓ and ✗ your verdict, and ✎ your note."),
                       20, std::move(text));
}

Column proteins_column(std::function<std::string_view(Item)> text) {
    return text_column(Text::tr("Proteins"), Text::tr("The proteins that give this peptide"), 20, std::move(text));
}

using ProteinOf = std::function<const Protein*(Item)>;

/// Null for a decoy, which is of no gene.
const Protein* first_protein(const SearchResult& result, std::span<const std::uint32_t> proteins, bool decoy) {
    return decoy || proteins.empty() ? nullptr : &result.database->proteins()[proteins.front()];
}

Column gene_column(const ProteinOf& protein) {
    return text_column(Text::tr("Gene"), Text::tr("Of the first protein, if its FASTA header names one"), 8,
                       [protein](Item item) { return protein(item) != nullptr ? gene_of(*protein(item)) : ""; });
}

Column description_column(const ProteinOf& protein) {
    return text_column(Text::tr("Description"), Text::tr("Of the first protein"), 30,
                       [protein](Item item) { return protein(item) != nullptr ? name_of(*protein(item)) : ""; });
}

/// Makes the window's columns from the core's declarations.
template <class Declared, class Row>
struct DeclaredColumns {
    std::span<const Declared> declared;
    std::function<Row(Item)> row_of;

    Column operator()(std::string_view name) const { return shown(find_column(declared, name)); }

    Column shown(const Declared& column) const {
        const auto& look = column.look.value();
        const auto number = [&column, row = row_of](Item item) { return number_in(column.value(row(item))); };
        return {from_stored(look.label), from_stored(column.help), look.width, number, look.decimals};
    }

    /// Adds, hidden at first, all that the window can show and `columns` lacks.
    void add_the_rest(std::vector<Column>& columns) const {
        for (const auto& column : declared) {
            if (column.look && std::ranges::count(columns, from_stored(column.look->label), &Column::name) == 0) {
                columns.push_back(hidden(shown(column)));
            }
        }
    }
};

using PsmColumns = DeclaredColumns<PsmColumn, PsmRow>;
static_assert(WindowLook::rough == Column::rough);

Column e_value_column(const PsmColumns& psm) {
    auto column = psm("e_value");
    column.help = Text::tr("%1. ⚠ marks a poorly fitted null model.").arg(column.help);
    return column;
}

/// It shows the q-value that the filter goes by, which `decided` gives.
Column q_value_column(Column column, const std::function<std::optional<double>(Item)>& decided) {
    column.help = Text::tr("%1. Where there are too few for decoys, it is Sorić's estimate.").arg(column.help);
    column.number = [decided](Item item) { return decided(item).value_or(blank); };
    return column;
}

Column sequence_column(const PsmColumns& psm) {
    return hidden(
        text_column(Text::tr("Sequence"), Text::tr("Without modifications"), 22,
                    [row = psm.row_of](Item item) -> std::string_view { return row(item).hit.peptide.sequence; }));
}

/// The spectrum's other identifications that are accepted, joined by commas.
std::string fellow_peptides(const ResultTables& tables, HitId own, double fdr) {
    std::string joined;
    for (int rank = 0; const Hit& hit : tables.result().spectra[own.spectrum].leading_hits()) {
        ++rank;
        if (rank != own.rank && tables.is_accepted(own.spectrum, fdr, rank - 1)) {
            joined += (joined.empty() ? "" : ", ") + to_proforma(hit.peptide);
        }
    }
    return joined;
}

/// Of the modifications that have a choice, the sites with at least 1%.
std::string doubtful_sites(const Hit& hit) {
    std::string list;
    for (std::size_t index = 0; index < hit.peptide.modifications.size(); ++index) {
        for (const auto& site : possible_sites(hit, index)) {
            if (site.probability >= 0.01) {
                list += fmt::format("{}{}{} {}", list.empty() ? "" : ", ", site.letter, site.position + 1,
                                    site.probability);
            }
        }
    }
    return list;
}

Column note_column(const ReviewOf& review) {
    return text_column(Text::tr("Note"), Text::tr("Your own"), 20,
                       [review](Item item) -> std::string_view { return review(item).note; });
}

QVariant as_decoy(bool decoy, int role, const QVariant& plain) {
    if (decoy && role == Qt::FontRole) {
        QFont font;
        font.setItalic(true);
        return font;
    }
    return decoy && role == Qt::ForegroundRole ? colour(Hue::decoy) : plain;
}

/// For a table whose first two columns are the peptide and its E-value.
QVariant as_hit(const Hit& hit, const Review& review, bool coeluted, int column, int role, const QVariant& plain) {
    if (role == Qt::DisplayRole && column == 0) {
        const QString mark = review.verdict == Verdict::accepted   ? "✓ "
                             : review.verdict == Verdict::rejected ? "✗ "
                                                                   : "";
        return mark + (review.note.empty() ? "" : "✎ ") + (coeluted ? "+ " : "") + compact(hit.peptide);
    }
    if (role == Qt::DisplayRole && column == 1 && hit.null_model.poor_fit) {
        return "⚠ " + plain.toString();
    }
    if (role == Qt::ToolTipRole && column == 0) {
        return plain.toString() +
               (hit.decoy ? plain_tooltip(Text::tr("A decoy: a made-up peptide that measures the error rate"))
                          : QString()) +
               (review.note.empty() ? QString() : plain_tooltip(to_qt(review.note)));
    }
    if (role == Qt::ForegroundRole && review.verdict != Verdict::none) {
        return colour(review.verdict == Verdict::accepted ? Hue::hit : Hue::problem);
    }
    return as_decoy(hit.decoy, role, plain);
}

} // namespace

TableModel* make_psms_model(const Document& document, QObject* parent) {
    const auto id = [&document](Item item) { return document.tables()->psm(item); };
    const auto hit = [&document](Item item) -> const Hit& { return document.tables()->psm_hit(item); };
    const auto spectrum = [&document, id](Item item) -> const SearchedSpectrum& {
        return document.tables()->result().spectra[id(item).spectrum];
    };
    // A rejected hit has no row among the peptides to take its texts from.
    const auto links = [&document, id, hit,
                        own = ResultTables::PeptideLinks()](Item item) mutable -> const ResultTables::PeptideLinks& {
        const auto& tables = *document.tables();
        if (const auto peptide = tables.peptide_in(id(item).spectrum, id(item).rank - 1)) {
            return tables.links[*peptide];
        }
        return own = {to_proforma(hit(item).peptide), tables.result().accessions(hit(item))};
    };
    const ProteinOf protein = [&document, hit](Item item) {
        return first_protein(document.tables()->result(), hit(item).proteins, hit(item).decoy);
    };
    const ReviewOf review = [&document, id](Item item) -> const Review& {
        return review_of(document.reviews(), id(item));
    };
    const PsmColumns psm{psm_columns(), [=, &document](Item item) {
                             return PsmRow{document.tables()->result(), spectrum(item), hit(item), id(item).rank};
                         }};
    const auto scan = [spectrum](Item item) { return scan_number(spectrum(item)); };
    std::vector<Column> columns{
        peptide_column([own = links](Item item) mutable -> std::string_view { return own(item).proforma; }),
        e_value_column(psm),
        q_value_column(psm("q_value"),
                       [=, &document](Item item) { return document.tables()->acceptance.q_value(hit(item)); }),
        psm("charge"),
        gene_column(protein),
        {Text::tr("Scan"), Text::tr("Its scan number or, failing that, its place in the file"), 7, scan, 0},
        text_column(Text::tr("File"), Text::tr("The file that the spectrum came from"), 14,
                    [&document, spectrum](Item item) -> std::string_view {
                        return document.tables()->result().runs[spectrum(item).run];
                    }),
        description_column(protein),
        proteins_column([own = links](Item item) mutable -> std::string_view { return own(item).accessions; }),
        psm("hit_mz"),
        psm("mass_error_ppm"),
        text_column(Text::tr("Co-eluted"), Text::tr("The other accepted peptides of the same spectrum"), 20,
                    made_by([&document, id](Item item) {
                        return fellow_peptides(*document.tables(), id(item), document.fdr());
                    })),
        psm("score"),
        {Text::tr("Minutes"), Text::tr("Retention time"), 9,
         [spectrum](Item item) { return spectrum(item).spectrum.retention_seconds.value_or(blank) / 60; }, 2},
        // Spectra sort in the order read, which puts scan 9 before scan 10.
        {Text::tr("Spectrum"), Text::tr("Its native ID or title"), 18,
         [](Item item) { return static_cast<double>(item); }, 0,
         [spectrum](Item item) -> std::string_view { return spectrum(item).spectrum.id; }},
        note_column(review),
        sequence_column(psm),
        text_column(Text::tr("Sites"), Text::tr("The probability of each site that a modification has or may have"), 24,
                    made_by([hit](Item item) { return doubtful_sites(hit(item)); })),
        text_column(Text::tr("Variant"),
                    Text::tr("The protein and the change, if the peptide is a variant from a PEFF database"), 18,
                    [hit](Item item) -> std::string_view { return hit(item).variant; })};
    psm.add_the_rest(columns);
    return new TableModel(
        std::move(columns),
        [=](Item item, int column, int role, const QVariant& plain) {
            return as_hit(hit(item), review(item), hit(item).coeluted, column, role, plain);
        },
        parent);
}

TableModel* make_peptides_model(const Document& document, QObject* parent) {
    const auto row = [&document](Item item) -> const PeptideRow& { return document.tables()->peptides[item]; };
    const PsmColumns best{psm_columns(), [&document, row](Item item) {
                              const auto& result = document.tables()->result();
                              return PsmRow{result, result.spectra[row(item).best_id.spectrum], *row(item).best};
                          }};
    const DeclaredColumns<TableColumn<PeptideTableRow>, PeptideTableRow> peptide{
        peptide_columns(),
        [&document, row](Item item) { return PeptideTableRow{document.tables()->result(), row(item)}; }};
    const ProteinOf protein = [&document, row](Item item) {
        return first_protein(document.tables()->result(), row(item).best->proteins, row(item).best->decoy);
    };
    std::vector<Column> columns{
        peptide_column([&document](Item item) -> std::string_view { return document.tables()->links[item].proforma; }),
        peptide("best_e_value"),
        q_value_column(peptide("q_value"),
                       [=, &document](Item item) { return document.tables()->acceptance.q_value(row(item)); }),
        peptide("spectra"),
        gene_column(protein),
        description_column(protein),
        proteins_column(
            [&document](Item item) -> std::string_view { return document.tables()->links[item].accessions; }),
        best("peptide_mass"),
        sequence_column(best)};
    peptide.add_the_rest(columns);
    return new TableModel(
        std::move(columns),
        [row](Item item, int column, int role, const QVariant& plain) {
            return as_hit(*row(item).best, {}, false, column, role, plain);
        },
        parent);
}

TableModel* make_proteins_model(const Document& document, QObject* parent) {
    const auto group = [&document](Item item) -> const ProteinGroup& { return document.tables()->groups[item]; };
    const DeclaredColumns<TableColumn<ProteinTableRow>, ProteinTableRow> protein{
        protein_columns(),
        [&document, group](Item item) { return ProteinTableRow{document.tables()->result(), group(item)}; }};
    const ProteinOf leader = [&document, group](Item item) {
        return first_protein(document.tables()->result(), group(item).proteins, group(item).decoy);
    };
    std::vector<Column> columns{
        text_column(Text::tr("Proteins"), Text::tr("Those that the peptides cannot tell apart. ⊘ marks a contaminant."),
                    15,
                    [&document](Item item) -> std::string_view { return document.tables()->group_accessions[item]; }),
        protein("best_e_value"),
        protein("peptides"),
        gene_column(leader),
        description_column(leader),
        {Text::tr("Cover %"), Text::tr("The share of the leading protein's residues in those peptides"), 10,
         [group](Item item) { return 100 * group(item).coverage; }, 1},
        q_value_column(protein("q_value"),
                       [=, &document](Item item) { return document.tables()->acceptance.q_value(group(item)); }),
        protein("spectra"),
        protein("unique_peptides")};
    protein.add_the_rest(columns);
    return new TableModel(
        std::move(columns),
        [&document, group](Item item, int column, int role, const QVariant& plain) -> QVariant {
            if (column == 0 && role == Qt::DisplayRole &&
                is_contaminant(*document.tables()->result().database, group(item).proteins)) {
                return "⊘ " + plain.toString();
            }
            return as_decoy(group(item).decoy, role, plain);
        },
        parent);
}

TableModel* make_hits_model(const Document& document, const Inspection& inspection, QObject* parent) {
    const auto hit_of = [&inspection](Item item) -> const Hit& { return inspection.selection().hits[item]; };
    const PsmColumns psm{psm_columns(), [&inspection, hit_of](Item item) {
                             const auto& result = inspection.inspector()->file().outline();
                             return PsmRow{result, result.spectra[inspection.selection().spectrum], hit_of(item)};
                         }};
    const ReviewOf review = [&](Item item) -> const Review& {
        return review_of(document.reviews(), {inspection.selection().spectrum,
                                              inspection.is_stored(item) ? static_cast<int>(item) + 1 : 0});
    };
    std::vector<Column> columns{
        peptide_column(made_by([hit_of](Item item) { return to_proforma(hit_of(item).peptide); })),
        e_value_column(psm),
        q_value_column(psm("q_value"),
                       [=, &document](Item item) { return document.tables()->acceptance.q_value(hit_of(item)); }),
        psm("charge"),
        psm("hit_mz"),
        psm("mass_error_ppm"),
        psm("score"),
        proteins_column(made_by([&inspection, hit_of](Item item) {
            const Hit& hit = hit_of(item);
            return hit.proteins.empty() ? Text::tr("(typed)").toStdString()
                                        : inspection.inspector()->file().outline().accessions(hit);
        })),
        note_column(review)};
    columns[0].width += 6; // For its tick box
    columns[0].help = sentences({columns[0].help, Text::tr("Tick several to see them on the spectrum together.")});
    psm.add_the_rest(columns);
    auto* model = new TableModel(
        std::move(columns),
        [&inspection, hit_of, review](Item item, int column, int role, const QVariant& plain) -> QVariant {
            const auto& selection = inspection.selection();
            if (column == 0 && role == Qt::CheckStateRole) {
                return static_cast<int>(selection.ticked.contains(item) ? Qt::Checked : Qt::Unchecked);
            }
            if (column == 0 && role == Qt::DecorationRole && selection.shown().size() > 1 &&
                selection.ticked.contains(item)) {
                return colour(nth_hue(selection.place_shown(item)));
            }
            return as_hit(hit_of(item), review(item), hit_of(item).coeluted, column, role, plain);
        },
        parent);
    model->make_checkable();
    return model;
}

} // namespace peptail::ui
