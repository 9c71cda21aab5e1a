#include "core/calibration/real_database.h"

#include "core/support/messages.h"
#include "core/support/tails.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace peptail {
namespace {

/// The best first. A peptide counts once, since its repeated spectra are no independent evidence.
std::vector<const ReportedHit*> distinct_best_hits(const ReportedHits& search) {
    auto best = search.best_hits();
    std::ranges::stable_sort(best, {}, [&](const ReportedHit* hit) { return search.ln_x(*hit); });
    std::set<std::string_view> seen;
    std::erase_if(best,
                  [&](const ReportedHit* hit) { return !hit->peptide.empty() && !seen.insert(hit->peptide).second; });
    return best;
}

/// In a random database, decoys are as common among the best hits as among all.
std::optional<std::string> lack_of_decoys(std::span<const ReportedHit* const> best) {
    constexpr double too_rare = 1e-4;
    const auto decoys_in = [&](std::size_t count) {
        return static_cast<int>(std::ranges::count_if(best.first(count), &ReportedHit::decoy));
    };
    const double target_share = 1 - decoys_in(best.size()) / static_cast<double>(best.size());
    for (int top = 20; top < std::ssize(best) && target_share > 0 && target_share < 1; top *= 2) {
        if (const int decoys = decoys_in(top); ln_binomial_tail(top, top - decoys, target_share) < std::log(too_rare)) {
            return Message::tr("Decoys are {} of its {} best peptides, where chance would give {:.0f}.", decoys, top,
                               top * (1 - target_share));
        }
    }
    return std::nullopt;
}

std::optional<std::string> grounds_for_doubt(const ReportedHits& search) {
    const auto best = distinct_best_hits(search);
    if (best.empty() || best.front()->proteins.find("RANDOM_") != std::string::npos) {
        return std::nullopt;
    }
    if (auto lack = lack_of_decoys(best)) {
        return lack;
    }
    if (const auto& proteins = best.front()->proteins; !proteins.empty()) {
        return Message::tr("Its best hit is in {}, which is no protein of Peptail's random databases.",
                           proteins.substr(0, proteins.find_first_of("; ")));
    }
    // Even E-values that are 100 times too small give about one such hit.
    const double rare = 0.01 / static_cast<double>(search.spectrum_count());
    const auto strong = std::ranges::count_if(best, [&](const ReportedHit* hit) { return hit->score < rare; });
    if (search.kind == ScoreKind::e_value && strong >= 5) {
        return Message::tr("{} of its hits have E under {:.1g}, as true hits would.", strong, rare);
    }
    return std::nullopt;
}

} // namespace

std::optional<std::string> suspect_real_database(const ReportedHits& search) {
    const auto grounds = grounds_for_doubt(search);
    if (!grounds) {
        return std::nullopt;
    }
    return Message::tr("{} looks like a search of a real database. If so, its best hits are true and what follows is "
                       "wrong: search a random database instead.",
                       search.name) +
           '\n' + *grounds;
}

} // namespace peptail
