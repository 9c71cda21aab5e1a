#include "core/io/engines/report_tables.h"

#include "core/io/files/text_output.h"
#include "core/io/results/tables.h"
#include "core/statistics/fdr.h"

#include <array>

namespace peptail {
namespace {

struct TableNames {
    const char* file;
    const char* x;
    const char* y;
};

const TableNames& names_of(FigureKind kind) {
    static constexpr std::array<TableNames, 8> names = {{
        {"false-hits", "e_value", "false_hits_per_spectrum"},
        {"before-collapse", "x", "false_hits_per_spectrum"},
        {"after-collapse", "scaled_x", "false_hits_per_spectrum"},
        {"true-fraction", "e_value", "true_fraction"},
        {"roc-counts", "false_hits", "true_hits"},
        {"roc-rates", "false_positive_rate", "sensitivity"},
        {"dpv", "reported_dpv", "observed_dpv"},
        {"pfd", "pfd", "spectra_identified"},
    }};
    return names.at(static_cast<std::size_t>(kind));
}

} // namespace

std::string table_name(FigureKind kind) {
    return std::string(names_of(kind).file) + ".tsv";
}

std::string figure_table(const ReportFigure& figure) {
    constexpr std::array roles = {"", "theory", "factor-3 band", "95% sampling band"};
    auto table = fmt::format("curve\t{}\t{}\tband_top\n", names_of(figure.kind).x, names_of(figure.kind).y);
    for (const auto& curve : figure.curves) {
        const auto name = text_cell(curve.name) + roles.at(static_cast<std::size_t>(curve.role));
        for (std::size_t i = 0; i < curve.x.size(); ++i) {
            table += fmt::format("{}\t{:.6g}\t{:.6g}\t{}\n", name, curve.x[i], curve.y[i],
                                 curve.y_high.empty() ? "" : fmt::format("{:.6g}", curve.y_high[i]));
        }
    }
    return table;
}

std::string report_text(const CalibrationReport& report) {
    std::string text;
    for (const auto& finding : report.findings) {
        text += finding + '\n';
    }
    for (const auto& warning : report.warnings) {
        text += "Warning: " + warning + '\n';
    }
    return text;
}

void write_calibrated_hits(const ReportedHits& reported, const Calibration& calibration, const PendingFile& file,
                           const std::stop_token& stop) {
    TextOutput out(file, stop);
    out.write("spectrum\tpeptide\tproteins\tdecoy\treported\te_value\tdpv\textrapolated\n");
    for (const auto& hit : reported.hits) {
        const double e_value = calibration.e_value(hit.score, reported.residues);
        out.print("{}\t{}\t{}\t{}\t{}\t{:.6g}\t{:.6g}\t{}\n", text_cell(reported.spectra[hit.spectrum]), hit.peptide,
                  text_cell(hit.proteins), hit.decoy, hit.score, e_value, database_p_value(e_value),
                  calibration.extrapolates(hit.score, reported.residues));
    }
    out.close();
}

} // namespace peptail
