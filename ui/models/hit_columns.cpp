#include "ui/models/hit_columns.h"

#include "core/statistics/fdr.h"
#include "ui/text.h"

#include <QColor>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>

namespace peptail::ui {

HitColumnsModel::HitColumnsModel(std::vector<Column> columns, QObject* parent)
    : QAbstractTableModel(parent), columns_(std::move(columns)) {}

int HitColumnsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant HitColumnsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::ToolTipRole) || section < 0 ||
        section >= columnCount()) {
        return {};
    }
    const std::pair<QString, QString> headers[] = {
        {tr("#"), tr("Rank among this spectrum's hits")},
        {tr("Peptide"),
         tr("In ProForma, with modifications in brackets. Decoys are grey, and + marks a co-eluted one.")},
        {tr("E-value"), tr("How many of this spectrum's candidates would score this well by chance")},
        {tr("q-value"), tr("The lowest false discovery rate at which this hit is accepted")},
        {tr("Score"), tr("Higher is better")},
        {tr("z"), tr("Precursor charge")},
        {tr("ppm"), tr("Precursor mass error, less any isotope error")},
        {tr("Proteins"), tr("The proteins that give this peptide")},
        {tr("Spectrum"), tr("Its native ID or title")},
        {tr("File"), tr("The file that the spectrum came from")},
        {tr("Sorić q"), tr("The q-value from the E-values alone, without decoys")},
        {tr("DPV"), tr("The chance that at least one candidate scores this well by chance")},
        {tr("Descriptive"), tr("MassMatrix's descriptive score")},
        {tr("pp"), tr("MassMatrix: −log₁₀ of the chance of so many matched peaks")},
        {tr("pp2"), tr("MassMatrix: −log₁₀ of the chance of so much matched intensity")},
        {tr("Confidence"), tr("MassMatrix: −log₁₀ of the chance matches expected at this pp")},
        {tr("Confidence 2"), tr("MassMatrix: −log₁₀ of the chance matches expected at this pp2")},
        {tr("PEP"), tr("Posterior error probability: the chance that this very hit is wrong")},
        {tr("Likelihood"), tr("ln of how much better the predicted spectrum explains the peaks than noise does")},
        {tr("Posterior"), tr("The chance that it is this hit, if it is one of this spectrum's hits")},
        {tr("Co-eluted"), tr("A further peptide in the same spectrum, accepted at its own FDR")},
    };
    const auto& [name, meaning] = headers[static_cast<int>(column(section))];
    return role == Qt::DisplayRole ? name : meaning;
}

std::optional<double> HitColumnsModel::number(const HitRow& row, Column column) {
    constexpr double blank = std::numeric_limits<double>::infinity();
    switch (column) {
    case Column::rank:
        return row.rank;
    case Column::e_value:
        return row.hit.e_value;
    case Column::q_value:
        return row.hit.q_value.value_or(blank);
    case Column::score:
        return row.hit.score;
    case Column::charge:
        return row.hit.charge;
    case Column::mass_error:
        return row.hit.mass_error_ppm;
    case Column::soric_q_value:
        return row.hit.soric_q_value.value_or(blank);
    case Column::error_probability:
        return row.hit.error_probability().value_or(blank);
    case Column::likelihood:
        return row.hit.likelihood.value_or(blank);
    case Column::posterior:
        return row.hit.posterior.value_or(blank);
    case Column::dpv:
        return database_p_value(row.hit.e_value);
    case Column::descriptive:
        return row.hit.massmatrix.descriptive;
    case Column::pp:
        return row.hit.massmatrix.pp;
    case Column::pp2:
        return row.hit.massmatrix.pp2;
    case Column::confidence:
        return row.hit.massmatrix.pp - row.hit.log10_chance_matches;
    case Column::confidence2:
        return row.hit.massmatrix.pp2 - row.hit.log10_chance_matches;
    default:
        return std::nullopt;
    }
}

std::string HitColumnsModel::text(const HitRow& row, Column column) const {
    switch (column) {
    case Column::peptide:
        return to_proforma(row.hit.peptide);
    case Column::proteins:
        return result().accessions(row.hit);
    case Column::coeluted:
        return row.spectrum->coeluted() != nullptr && !row.spectrum->coeluted()->decoy
                   ? to_proforma(row.spectrum->coeluted()->peptide)
                   : "";
    case Column::spectrum:
        return row.spectrum->spectrum.id;
    default:
        return result().runs[row.spectrum->run];
    }
}

QString HitColumnsModel::display(const HitRow& row, Column column) const {
    const auto value = number(row, column);
    if (!value) {
        return to_qt(text(row, column));
    }
    if (!std::isfinite(*value)) {
        return {};
    }
    using enum Column;
    if (std::ranges::count(std::array{e_value, q_value, soric_q_value, dpv, error_probability, posterior}, column) >
        0) {
        return rough_number(*value);
    }
    return QString::number(*value, 'f',
                           column == Column::score                              ? 2
                           : column == Column::rank || column == Column::charge ? 0
                                                                                : 1);
}

QString HitColumnsModel::tooltip(const HitRow& row, Column column) const {
    QStringList lines;
    if (column == Column::proteins) {
        for (const auto protein :
             std::span(row.hit.proteins).first(std::min<std::size_t>(row.hit.proteins.size(), 12))) {
            lines << to_qt(result().accession(protein, row.hit.decoy) + ' ' +
                           result().database->proteins()[protein].description);
        }
    } else {
        lines << display(row, column);
    }
    if (column == Column::peptide && row.hit.decoy) {
        lines << tr("A decoy: a made-up peptide that measures the error rate");
    }
    if (column == Column::e_value && row.hit.null_model.poor_fit) {
        lines << tr("The null model fits this spectrum poorly, so take this with care");
    }
    return plain_tooltip(lines.join('\n'));
}

QVariant HitColumnsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const auto shown = row(index.row());
    const auto kind = column(index.column());
    switch (role) {
    case Qt::DisplayRole:
        return (kind == Column::e_value && shown.hit.null_model.poor_fit ? "⚠ "
                : kind == Column::peptide && shown.hit.coeluted          ? "+ "
                                                                         : "") +
               display(shown, kind);
    case Qt::ToolTipRole:
        return tooltip(shown, kind);
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (number(shown, kind) ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    case Qt::ForegroundRole:
        return shown.hit.decoy ? QColor(Qt::gray).darker(115) : QVariant();
    default:
        return {};
    }
}

} // namespace peptail::ui
