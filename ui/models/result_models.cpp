#include "ui/models/result_models.h"

#include "core/proteins/protein_columns.h"
#include "core/results/psm_columns.h"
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
    return text_column(
        Text::tr("Peptide"),
        Text::tr("In ProForma. Decoys are in italics; + marks co-elution, ✓ and ✗ your verdict, and ✎ your note."), 25,
        std::move(text));
}

Column proteins_column(std::function<std::string_view(Item)> text) {
    return text_column(Text::tr("Proteins"), Text::tr("The proteins that give this peptide"), 20, std::move(text));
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

Column sequence_column(const PsmColumns& psm) {
    return hidden(
        text_column(Text::tr("Sequence"), Text::tr("Without modifications"), 22,
                    [row = psm.row_of](Item item) -> std::string_view { return row(item).hit.peptide.sequence; }));
}

/// Those that are accepted, joined by commas.
std::string coeluted_peptides(const SearchedSpectrum& spectrum, double fdr) {
    std::string joined;
    for (const Hit& hit : spectrum.coeluted_hits()) {
        if (hit.accepted(fdr)) {
            joined += (joined.empty() ? "" : ", ") + to_proforma(hit.peptide);
        }
    }
    return joined;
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
        return mark + (review.note.empty() ? "" : "✎ ") + (coeluted ? "+ " : "") + plain.toString();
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

TableModel* make_spectra_model(const Document& document, QObject* parent) {
    const auto spectrum = [&document](Item item) -> const SearchedSpectrum& {
        return document.tables()->result().spectra[item];
    };
    const auto links = [&document](Item item) -> const ResultTables::PeptideLinks& {
        static const ResultTables::PeptideLinks none;
        const auto peptide = document.tables()->peptide_in(item);
        return peptide ? document.tables()->links[*peptide] : none;
    };
    const auto coeluted = [&document, spectrum](Item item) {
        return coeluted_peptides(spectrum(item), document.fdr());
    };
    const ReviewOf review = [&document](Item item) -> const Review& {
        return review_of(document.reviews(), {item, 1});
    };
    const PsmColumns psm{psm_columns(), [&document, spectrum](Item item) {
                             return PsmRow{document.tables()->result(), spectrum(item), spectrum(item).best()};
                         }};
    std::vector<Column> columns{
        peptide_column([links](Item item) -> std::string_view { return links(item).proforma; }),
        e_value_column(psm),
        psm("q_value"),
        psm("charge"),
        proteins_column([links](Item item) -> std::string_view { return links(item).accessions; }),
        text_column(Text::tr("Co-eluted"),
                    Text::tr("The further peptides in the same spectrum that pass the FDR among themselves"), 20,
                    made_by(coeluted)),
        psm("score"),
        psm("mass_error_ppm"),
        psm("precursor_mz"),
        {Text::tr("Minutes"), Text::tr("Retention time"), 9,
         [spectrum](Item item) { return spectrum(item).spectrum.retention_seconds.value_or(blank) / 60; }, 2},
        // Spectra sort in the order read, which puts scan 9 before scan 10.
        {Text::tr("Spectrum"), Text::tr("Its native ID or title"), 18,
         [](Item item) { return static_cast<double>(item); }, 0,
         [spectrum](Item item) -> std::string_view { return spectrum(item).spectrum.id; }},
        text_column(Text::tr("File"), Text::tr("The file that the spectrum came from"), 14,
                    [&document, spectrum](Item item) -> std::string_view {
                        return document.tables()->result().runs[spectrum(item).run];
                    }),
        note_column(review),
        sequence_column(psm)};
    psm.add_the_rest(columns);
    return new TableModel(
        std::move(columns),
        [=](Item item, int column, int role, const QVariant& plain) {
            return as_hit(spectrum(item).best(), review(item), !coeluted(item).empty(), column, role, plain);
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
    std::vector<Column> columns{
        peptide_column([&document](Item item) -> std::string_view { return document.tables()->links[item].proforma; }),
        peptide("best_e_value"),
        peptide("q_value"),
        peptide("spectra"),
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
    std::vector<Column> columns{
        text_column(Text::tr("Proteins"), Text::tr("Those that the peptides cannot tell apart"), 21,
                    [&document](Item item) -> std::string_view { return document.tables()->group_accessions[item]; }),
        protein("best_e_value"),
        protein("peptides"),
        {Text::tr("Cover %"), Text::tr("The share of the leading protein's residues in those peptides"), 10,
         [group](Item item) { return 100 * group(item).coverage; }, 1},
        protein("q_value"),
        protein("spectra"),
        protein("unique_peptides"),
        text_column(
            Text::tr("Description"), Text::tr("Of the leading protein"), 40,
            [&document, group](Item item) -> std::string_view {
                return document.tables()->result().database->proteins()[group(item).proteins.front()].description;
            })};
    protein.add_the_rest(columns);
    return new TableModel(
        std::move(columns),
        [group](Item item, int, int role, const QVariant& plain) { return as_decoy(group(item).decoy, role, plain); },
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
        psm("score"),
        psm("charge"),
        psm("mass_error_ppm"),
        psm("q_value"),
        proteins_column(made_by([&inspection, hit_of](Item item) {
            const Hit& hit = hit_of(item);
            return hit.proteins.empty() ? Text::tr("(typed)").toStdString()
                                        : inspection.inspector()->file().outline().accessions(hit);
        })),
        note_column(review)};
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
