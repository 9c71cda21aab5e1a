#include "core/calibration/reported_hits.h"

#include "core/database/decoy_pairs.h"

#include "core/support/random.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

std::uint64_t hash_of(std::string_view peptide) {
    std::uint64_t hash = 0;
    for (const char residue : peptide) {
        hash = mix_bits(hash + residue);
    }
    return hash;
}

} // namespace

const std::vector<std::string>& score_kind_names() {
    static const std::vector<std::string> names = {"e-value", "p-value", "higher-is-better", "lower-is-better"};
    return names;
}

std::optional<ScoreKind> score_kind_named(std::string_view name) {
    const auto& names = score_kind_names();
    const auto found = std::ranges::find(names, name);
    return found == names.end() ? std::nullopt : std::optional(static_cast<ScoreKind>(found - names.begin()));
}

double ln_effective(double score, ScoreKind kind) {
    constexpr double far = 1e100; // So that no sum of them overflows
    switch (kind) {
    case ScoreKind::higher_is_better:
        return std::clamp(-score, -far, far);
    case ScoreKind::lower_is_better:
        return std::clamp(score, -far, far);
    default:
        return std::log(std::max(score, 1e-300));
    }
}

bool ReportedHits::has_decoys() const {
    return std::ranges::any_of(hits, &ReportedHit::decoy);
}

std::vector<const ReportedHit*> ReportedHits::best_hits() const {
    const auto order = [this](const ReportedHit& hit) { return std::pair(ln_x(hit), hash_of(hit.peptide)); };
    std::vector<const ReportedHit*> best(spectra.size());
    for (const auto& hit : hits) {
        if (auto& leader = best[hit.spectrum]; leader == nullptr || order(hit) < order(*leader)) {
            leader = &hit;
        }
    }
    std::erase(best, nullptr);
    return best;
}

ReportedHits reported_hits(const SearchResult& result, std::string name) {
    ReportedHits reported{std::move(name), "Peptail", "e-value"};
    for (const auto& searched : result.spectra) {
        const auto index = static_cast<std::uint32_t>(reported.spectra.size());
        reported.spectra.push_back(result.runs[searched.run] + ' ' + std::to_string(searched.index));
        for (const auto& hit : searched.matches.hits) {
            if (!hit.coeluted) {
                reported.hits.push_back({index, hit.e_value, hit.peptide.sequence, result.accessions(hit), hit.decoy});
            }
        }
    }
    const DecoyBalance balance(*result.database);
    for (std::size_t i = 0; const auto& protein : result.database->proteins()) {
        const auto role = balance.roles[i++];
        if (role != DecoyBalance::Role::surplus_decoy) {
            const bool has_made_decoy = result.has_decoys && role == DecoyBalance::Role::bare_target;
            reported.residues += protein.length * (has_made_decoy ? 2 : 1);
        }
    }
    return reported;
}

} // namespace peptail
