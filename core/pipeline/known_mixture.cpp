#include "core/pipeline/known_mixture.h"

#include "core/calibration/homologs.h"
#include "core/calibration/mixture.h"
#include "core/io/files/file_kind.h"
#include "core/io/inputs/fasta_reader.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <algorithm>
#include <optional>

namespace peptail {
namespace {

std::shared_ptr<const ProteinDatabase> searched_database(const MixtureRequest& request, const std::stop_token& stop) {
    if (Tally warnings; !request.database.empty()) {
        return std::make_shared<ProteinDatabase>(read_fasta(request.database, warnings, stop));
    }
    if (request.open) {
        return request.open->result().database;
    }
    for (const auto& search : request.searches) {
        if (kind_of_file(search.path) == FileKind::results) {
            return ResultsFile(search.path).result().database;
        }
    }
    throw SettingError(Message::tr("cluster removal needs the FASTA file that was searched"));
}

/// The proteins for whose place `keep` holds.
ProteinDatabase subset(const ProteinDatabase& database, const std::function<bool(std::uint32_t)>& keep) {
    ProteinDatabase kept;
    for (std::uint32_t index = 0; const auto& protein : database.proteins()) {
        if (keep(index++)) {
            kept.add(protein.accession, protein.description, database.sequence(protein));
        }
    }
    return kept;
}

} // namespace

MixtureOutcome assess_mixture(const MixtureRequest& request, const std::stop_token& stop) {
    if (request.present.empty()) {
        throw SettingError(Message::tr("a known mixture needs a FASTA file of the proteins that are really there"));
    }
    MixtureOutcome outcome;
    auto& report = outcome.report;
    auto searches = load_searches(request.searches, false, report.warnings, stop);
    if (request.open) {
        searches.insert(searches.begin(), reported_hits(request.open->result(), "Peptail"));
    }
    Tally ignored;
    const auto listed = read_fasta(request.present, ignored, stop);
    const auto proteins = subset(listed, [&](std::uint32_t index) { return !listed.proteins()[index].decoy; });
    const PeptideFinder present(proteins.residues());

    std::optional<PeptideFinder> relatives;
    if (request.remove_clusters) {
        const auto database = searched_database(request, stop);
        const auto homologs = find_homologs(proteins, *database, stop);
        const auto is_homolog = [&](std::uint32_t index) { return std::ranges::binary_search(homologs, index); };
        relatives.emplace(subset(*database, is_homolog).residues());
        outcome.reduced = std::make_shared<ProteinDatabase>(subset(*database, std::not_fn(is_homolog)));
        report.findings.push_back(Message::tr("{} of the {} proteins searched align with a present one at E < {}.",
                                              homologs.size(), database->proteins().size(), homolog_e_value));
    }
    std::size_t spectra = 0;
    for (const auto& search : searches) {
        throw_if_stopped(stop);
        if (std::ranges::all_of(search.hits, [](const ReportedHit& hit) { return hit.peptide.empty(); })) {
            throw SettingError(
                Message::tr("{} has no peptides to judge; choose the column that holds them", search.name));
        }
        spectra = std::max(spectra, search.spectrum_count());
        add_mixture(report, search, present);
        if (relatives) {
            add_mixture(report, without_homologs(search, present, *relatives), present);
        }
    }
    add_mixture_guides(report, spectra);
    return outcome;
}

} // namespace peptail
