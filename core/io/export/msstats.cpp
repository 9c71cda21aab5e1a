#include "core/io/export/printers.h"
#include "core/io/export/quantity_rows.h"
#include "core/io/export/sources.h"

#include <set>

namespace peptail {
namespace {

std::string csv_cell(std::string_view text) {
    auto plain = unquoted_cell(text);
    if (plain.find_first_of(",\"'#") == std::string::npos) {
        return plain;
    }
    std::string cell = "\"";
    for (const char c : plain) {
        cell.append(c == '"' ? 2 : 1, c);
    }
    return cell + '"';
}

/// MSstats normalises by itself, so it gets the intensities as measured.
class MsstatsTable {
public:
    MsstatsTable(const Quantities& quantities, TextOutput& out)
        : quantities_(quantities), result_(quantities.result), layout_(quantities.layout), out_(out) {
        std::map<std::pair<std::size_t, int>, int> counts;
        for (std::size_t run = 0; run < result_.runs.size(); ++run) {
            injections_.push_back(++counts[{layout_.batch_of[run], result_.run_details[run].fraction}]);
        }
    }

    void write_header() {
        out_.write(has_reporters() ? "ProteinName,PeptideSequence,Charge,PSM,Mixture,TechRepMixture,Run,Channel,"
                                     "Condition,BioReplicate,Fraction,Intensity\n"
                                   : "ProteinName,PeptideSequence,PrecursorCharge,FragmentIon,ProductCharge,"
                                     "IsotopeLabelType,Condition,BioReplicate,Run,Fraction,Intensity\n");
    }

    /// A row for each charge, run and channel. The spectra and FAIMS voltages of each add up.
    void write(const PeptideQuantity& peptide) {
        std::map<std::tuple<int, std::size_t, std::size_t>, double> sums;
        std::set<std::pair<int, std::size_t>> charges_and_runs;
        for (const auto& reading : quantities_.readings().of(peptide.form)) {
            sums[{reading.charge, reading.run, reading.channel}] += reading.intensity;
            for (std::size_t run = 0; run < result_.runs.size(); ++run) {
                const bool is_alike = result_.run_details[run].fraction == result_.run_details[reading.run].fraction;
                if (has_reporters() ? run == reading.run : is_alike) {
                    charges_and_runs.emplace(reading.charge, run);
                }
            }
        }
        for (const auto& [charge, run] : charges_and_runs) {
            for (std::size_t channel = 0; channel < std::max<std::size_t>(result_.quantification.channels.size(), 1);
                 ++channel) {
                if (layout_.assay_of(run, channel)) {
                    write_row(peptide, charge, run, channel, sums[{charge, run, channel}]);
                }
            }
        }
    }

private:
    bool has_reporters() const { return result_.quantification.kind == QuantityKind::reporters; }

    void write_row(const PeptideQuantity& peptide, int charge, std::size_t run, std::size_t channel, double intensity) {
        const auto& channels = result_.quantification.channels;
        const auto& sample = layout_.samples[layout_.assays[layout_.assay_of(run, channel).value()].sample];
        const auto names = fmt::format("{},{}", csv_cell(sample.condition.empty() ? sample.name : sample.condition),
                                       csv_cell(sample.name));
        out_.print("{},{},{},", csv_cell(quantities_.accession(quantities_.proteins[peptide.protein.value()])),
                   csv_cell(peptide.form.proforma), charge);
        if (has_reporters()) {
            out_.print("{},{},{},{},{},{},", csv_cell(fmt::format("{}_{}", peptide.form.proforma, charge)),
                       layout_.batch_of[run] + 1, injections_[run], csv_cell(result_.runs[run]), channels[channel],
                       names);
        } else {
            // To MSstats a heavy channel is a standard, so each SILAC channel goes as a run of its own.
            out_.print("NA,0,L,{},{},", names,
                       csv_cell(channels.empty() ? result_.runs[run] : result_.runs[run] + ' ' + channels[channel]));
        }
        out_.print("{},{}\n", result_.run_details[run].fraction,
                   intensity > 0 ? fmt::format("{:.6g}", intensity) : "NA");
    }

    const Quantities& quantities_;
    const SearchResult& result_;
    const SampleLayout& layout_;
    TextOutput& out_;
    std::vector<int> injections_; ///< Each run's number among those of its plex and fraction
};

} // namespace

void print_msstats(const ExportSource& source, TextOutput& out) {
    const ExportedQuantities quantities(source);
    MsstatsTable table(quantities.all(), out);
    table.write_header();
    for (const PeptideQuantity& peptide : quantities.peptides) {
        if (peptide.protein) {
            table.write(peptide);
        }
    }
}

} // namespace peptail
