#include "ui/models/result_models.h"

#include "core/statistics/fdr.h"
#include "ui/state/document.h"
#include "ui/state/inspection.h"
#include "ui/support/text.h"

#include <QFont>

#include <limits>

namespace peptail::ui {
namespace {

constexpr double blank = std::numeric_limits<double>::quiet_NaN();
constexpr int rough = Column::rough;
using Item = std::size_t;
using HitOf = std::function<const Hit&(Item)>;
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

Column q_column(std::function<double(Item)> number) {
    return {Text::tr("q-value"), Text::tr("The lowest false discovery rate at which this is accepted"), 9,
            std::move(number)};
}

QString not_calibrated(const QString& help) {
    return Text::tr("%1, by a model that real spectra do not bear out. Go by the E-value.").arg(help);
}

/// The columns that any table of hits may have.
struct HitColumns {
    HitOf hit;

    Column of(const QString& name, const QString& help, int width, int decimals, double (*value)(const Hit&)) const {
        return {name, help, width, [its = hit, value](Item item) { return value(its(item)); }, decimals};
    }
    Column e_value() const {
        return of(Text::tr("E-value"),
                  Text::tr("How many of the spectrum's candidates would score this well by chance. ⚠ marks a poorly "
                           "fitted null model."),
                  10, rough, [](const Hit& one) { return one.e_value; });
    }
    Column q_value() const {
        return q_column([its = hit](Item item) { return its(item).q_value.value_or(blank); });
    }
    Column score() const {
        return of(Text::tr("Score"), Text::tr("Higher is better"), 8, 2, [](const Hit& one) { return one.score; });
    }
    Column charge() const {
        return of(Text::tr("z"), Text::tr("Precursor charge"), 4, 0,
                  [](const Hit& one) -> double { return one.charge; });
    }
    Column mass_error() const {
        return of(Text::tr("ppm"), Text::tr("Precursor mass error, less any isotope error"), 7, 1,
                  [](const Hit& one) { return one.coeluted ? blank : one.mass_error_ppm; });
    }
    Column sequence() const {
        return hidden(text_column(Text::tr("Sequence"), Text::tr("Without modifications"), 22,
                                  [its = hit](Item item) -> std::string_view { return its(item).peptide.sequence; }));
    }
    void add_rarer(std::vector<Column>& columns) const {
        for (const auto& column :
             {of(Text::tr("PEP"), Text::tr("Posterior error probability: the chance that this very hit is wrong"), 9,
                 rough, [](const Hit& one) { return one.error_probability().value_or(blank); }),
              of(Text::tr("Sorić q"), Text::tr("The q-value from the E-values alone, without decoys"), 9, rough,
                 [](const Hit& one) { return one.soric_q_value.value_or(blank); }),
              of(Text::tr("DPV"), Text::tr("The chance that at least one candidate scores this well by chance"), 9,
                 rough, [](const Hit& one) { return database_p_value(one.e_value); }),
              of(Text::tr("Goodness"), Text::tr("Of the null model, where the search measured it"), 10, 2,
                 [](const Hit& one) { return one.null_model.goodness.value_or(blank); }),
              of(Text::tr("Likelihood"),
                 Text::tr("ln of how much better the predicted spectrum explains the peaks than noise does"), 11, 1,
                 [](const Hit& one) { return one.likelihood.value_or(blank); }),
              of(Text::tr("Posterior"),
                 Text::tr("Its share of the likelihood among the spectrum's five best hits. It is no significance: a "
                          "wrong hit often has over 0.99. Go by the E-value or the PEP."),
                 10, rough, [](const Hit& one) { return one.posterior.value_or(blank); }),
              of(Text::tr("Similarity"),
                 Text::tr("The similarity index of the predicted and the observed spectrum, from 0 to 1"), 11, 2,
                 [](const Hit& one) { return one.similarity_index.value_or(blank); }),
              of(Text::tr("Descriptive"), Text::tr("MassMatrix's descriptive score"), 12, 1,
                 [](const Hit& one) { return one.massmatrix.descriptive; }),
              of(Text::tr("pp"), not_calibrated(Text::tr("MassMatrix: −log₁₀ of the chance of so many matched peaks")),
                 7, 1, [](const Hit& one) { return one.massmatrix.pp; }),
              of(Text::tr("Confidence"),
                 not_calibrated(Text::tr("MassMatrix: −log₁₀ of the chance matches expected at this pp")), 12, 1,
                 [](const Hit& one) { return one.massmatrix.pp - one.log10_chance_matches; }),
              of(Text::tr("pp2"),
                 not_calibrated(Text::tr("MassMatrix: −log₁₀ of the chance of so much matched intensity")), 7, 1,
                 [](const Hit& one) { return one.massmatrix.pp2; }),
              of(Text::tr("Confidence 2"),
                 not_calibrated(Text::tr("MassMatrix: −log₁₀ of the chance matches expected at this pp2")), 13, 1,
                 [](const Hit& one) { return one.massmatrix.pp2 - one.log10_chance_matches; })}) {
            columns.push_back(hidden(column));
        }
    }
};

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
    const auto links = [&document](Item item, bool coeluted) -> const ResultTables::PeptideLinks& {
        static const ResultTables::PeptideLinks none;
        const auto peptide = document.tables()->peptide_of(item, coeluted);
        return peptide && !(coeluted && document.tables()->peptides[*peptide].best->decoy)
                   ? document.tables()->links[*peptide]
                   : none;
    };
    const ReviewOf review = [&document](Item item) -> const Review& {
        return review_of(document.reviews(), {item, 1});
    };
    const HitColumns hits{[spectrum](Item item) -> const Hit& { return spectrum(item).best(); }};
    std::vector<Column> columns{
        peptide_column([links](Item item) -> std::string_view { return links(item, false).proforma; }),
        hits.e_value(),
        hits.q_value(),
        hits.charge(),
        proteins_column([links](Item item) -> std::string_view { return links(item, false).accessions; }),
        text_column(Text::tr("Co-eluted"), Text::tr("A further peptide in the same spectrum, accepted at its own FDR"),
                    20, [links](Item item) -> std::string_view { return links(item, true).proforma; }),
        hits.score(),
        hits.mass_error(),
        {Text::tr("m/z"), Text::tr("Of the precursor"), 11,
         [spectrum](Item item) { return spectrum(item).spectrum.precursor_mz; }, 4},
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
        hits.sequence()};
    hits.add_rarer(columns);
    return new TableModel(
        std::move(columns),
        [=](Item item, int column, int role, const QVariant& plain) {
            return as_hit(spectrum(item).best(), review(item), !links(item, true).proforma.empty(), column, role,
                          plain);
        },
        parent);
}

TableModel* make_peptides_model(const Document& document, QObject* parent) {
    const auto row = [&document](Item item) -> const PeptideRow& { return document.tables()->peptides[item]; };
    const HitColumns best{[row](Item item) -> const Hit& { return *row(item).best; }};
    return new TableModel(
        {peptide_column([&document](Item item) -> std::string_view { return document.tables()->links[item].proforma; }),
         {Text::tr("E-value"), Text::tr("The lowest among its spectra"), 10,
          [row](Item item) { return row(item).best_e_value(); }},
         q_column([row](Item item) { return row(item).q_value; }),
         {Text::tr("Spectra"), Text::tr("Those whose best or co-eluted hit it is"), 9,
          [row](Item item) { return static_cast<double>(row(item).hits.size()); }, 0},
         proteins_column(
             [&document](Item item) -> std::string_view { return document.tables()->links[item].accessions; }),
         best.of(Text::tr("Mass"), Text::tr("Neutral and monoisotopic, in Da"), 11, 4,
                 [](const Hit& one) { return neutral_mass(one.peptide); }),
         best.sequence()},
        [row](Item item, int column, int role, const QVariant& plain) {
            return as_hit(*row(item).best, {}, false, column, role, plain);
        },
        parent);
}

TableModel* make_proteins_model(const Document& document, QObject* parent) {
    const auto group = [&document](Item item) -> const ProteinGroup& { return document.tables()->groups[item]; };
    const auto of = [group](auto member, double scale = 1) {
        return [=](Item item) { return scale * static_cast<double>(group(item).*member); };
    };
    return new TableModel(
        {text_column(Text::tr("Proteins"), Text::tr("Those that the peptides cannot tell apart"), 21,
                     [&document](Item item) -> std::string_view { return document.tables()->group_accessions[item]; }),
         {Text::tr("E-value"), Text::tr("Of its best peptide"), 10, of(&ProteinGroup::best_e_value)},
         {Text::tr("Peptides"), Text::tr("Distinct sequences at 5% peptide FDR"), 10, of(&ProteinGroup::peptides), 0},
         {Text::tr("Cover %"), Text::tr("The share of the leading protein's residues in those peptides"), 10,
          of(&ProteinGroup::coverage, 100), 1},
         q_column([group](Item item) { return group(item).q_value.value_or(blank); }),
         {Text::tr("Spectra"), Text::tr("Of those peptides"), 9, of(&ProteinGroup::spectra), 0},
         {Text::tr("Unique"), Text::tr("The peptides that no other group has"), 9, of(&ProteinGroup::unique_peptides),
          0},
         text_column(
             Text::tr("Description"), Text::tr("Of the leading protein"), 40,
             [&document, group](Item item) -> std::string_view {
                 return document.tables()->result().database->proteins()[group(item).proteins.front()].description;
             }),
         hidden({Text::tr("Descriptive"), Text::tr("MassMatrix's protein score"), 12,
                 of(&ProteinGroup::descriptive_score), 1}),
         hidden({Text::tr("pp"),
                 Text::tr("MassMatrix's protein pp. It is no significance: decoys reach over 100. Go by the q-value."),
                 8, of(&ProteinGroup::pp), 1})},
        [group](Item item, int, int role, const QVariant& plain) { return as_decoy(group(item).decoy, role, plain); },
        parent);
}

TableModel* make_hits_model(const Document& document, const Inspection& inspection, QObject* parent) {
    const HitColumns hits{[&inspection](Item item) -> const Hit& { return inspection.selection().hits[item]; }};
    const ReviewOf review = [&](Item item) -> const Review& {
        return review_of(document.reviews(), {inspection.selection().spectrum,
                                              inspection.is_stored(item) ? static_cast<int>(item) + 1 : 0});
    };
    std::vector<Column> columns{
        peptide_column(made_by([hits](Item item) { return to_proforma(hits.hit(item).peptide); })),
        hits.e_value(),
        hits.score(),
        hits.charge(),
        hits.mass_error(),
        hits.q_value(),
        proteins_column(made_by([&inspection, hits](Item item) {
            const Hit& hit = hits.hit(item);
            return hit.proteins.empty() ? Text::tr("(typed)").toStdString()
                                        : inspection.inspector()->file().outline().accessions(hit);
        })),
        note_column(review)};
    columns[0].help = sentences({columns[0].help, Text::tr("Tick several to see them on the spectrum together.")});
    hits.add_rarer(columns);
    auto* model = new TableModel(
        std::move(columns),
        [&inspection, hits, review](Item item, int column, int role, const QVariant& plain) -> QVariant {
            const auto& selection = inspection.selection();
            if (column == 0 && role == Qt::CheckStateRole) {
                return static_cast<int>(selection.ticked.contains(item) ? Qt::Checked : Qt::Unchecked);
            }
            if (column == 0 && role == Qt::DecorationRole && selection.shown().size() > 1 &&
                selection.ticked.contains(item)) {
                return colour(nth_hue(selection.place_shown(item)));
            }
            return as_hit(hits.hit(item), review(item), hits.hit(item).coeluted, column, role, plain);
        },
        parent);
    model->make_checkable();
    return model;
}

} // namespace peptail::ui
