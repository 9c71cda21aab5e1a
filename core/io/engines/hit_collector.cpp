#include "core/io/engines/hit_collector.h"

#include "core/chemistry/peptide.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <utility>

namespace peptail {
namespace {

bool stands_for_nothing(std::string_view cell) {
    const auto plain = plain_name(cell);
    return plain.empty() || plain == "na" || plain == "nan" || plain == "null";
}

/// At most a line or two of names.
std::string listed(std::span<const std::string> names) {
    std::vector<std::string> quoted;
    std::ranges::transform(names.first(std::min<std::size_t>(names.size(), 40)), std::back_inserter(quoted), excerpt);
    return fmt::to_string(fmt::join(quoted, ", "));
}

std::string no_score(const std::string& wanted, std::span<const std::string> numbers) {
    const auto cause = wanted.empty() ? Message::tr("no score has a known name")
                                      : Message::tr("there is no score {}", excerpt(wanted));
    return numbers.empty() ? Message::tr("{}, and the first hit has no number", cause)
                           : Message::tr("{}; choose a score among its numbers: {}", cause, listed(numbers));
}

constexpr int never_chosen = 1000;

/// The score with the lowest preference is read: the one that is wanted, or else the best of the known ones.
int preference_of(const std::string& name, const std::string& wanted) {
    if (wanted.empty()) {
        const auto known = known_score(name);
        return known ? known->preference : never_chosen;
    }
    if (name == wanted) {
        return 0;
    }
    return same_score(name, wanted) ? 1 : never_chosen;
}

/// Engines repeat a hit's row for each of its proteins.
void add_proteins(const std::string& more, std::string& proteins) {
    if (proteins.empty()) {
        proteins = more;
    } else if (!more.empty() && proteins != more && !proteins.ends_with(';' + more)) {
        proteins += ';' + more;
    }
}

} // namespace

void HitCollector::choose_score(const RawHit& first) {
    const auto& wanted = options_.score;
    int best = never_chosen;
    for (const auto& [name, value] : first.numbers) {
        if (NumberColumn().read(value)) {
            results_.scores.push_back(name);
        }
        const int preference = preference_of(name, wanted);
        if (preference < best) {
            best = preference;
            chosen_ = name;
        }
    }
    const auto known = known_score(chosen_);
    results_.reported.score = known ? std::string(known->name) : chosen_;
    results_.reported.kind = options_.kind.value_or(known ? known->kind : ScoreKind::higher_is_better);
    if (!preview_ && chosen_.empty()) {
        throw std::invalid_argument(no_score(wanted, results_.scores));
    }
    if (!preview_ && !known && !options_.kind) {
        throw std::invalid_argument(Message::tr("the score {} is not a known one, so give its kind: {}",
                                                excerpt(chosen_), fmt::join(score_kind_names(), ", ")));
    }
}

std::optional<double> HitCollector::score_of(const RawHit& hit) {
    const auto found = std::ranges::find(hit.numbers, chosen_, [](const auto& number) { return number.first; });
    if (found == hit.numbers.end() || stands_for_nothing(found->second)) {
        return std::nullopt;
    }
    const auto score = numbers_.read(trim(found->second));
    const auto kind = results_.reported.kind;
    if (!score || (*score < 0 && (kind == ScoreKind::e_value || kind == ScoreKind::p_value))) {
        const auto name = excerpt(chosen_);
        const auto value = excerpt(found->second);
        throw std::invalid_argument(score ? Message::tr("the score {} is {}, not a number of 0 or more", name, value)
                                          : Message::tr("the score {} is {}, not a number", name, value));
    }
    return score;
}

void HitCollector::add(const RawHit& hit) {
    if (!std::exchange(started_, true)) {
        choose_score(hit);
    }
    const auto score = preview_ ? std::nullopt : score_of(hit);
    if (!score) {
        ++unscored_;
        return;
    }
    if (hit.spectrum.empty()) {
        throw std::invalid_argument(Message::tr("the hit names no spectrum"));
    }
    auto& reported = results_.reported;
    const auto [spectrum, new_spectrum] = spectrum_indices_.try_emplace(hit.spectrum, reported.spectra.size());
    if (new_spectrum) {
        reported.spectra.push_back(hit.spectrum);
    }
    const bool named_as_decoy = !hit.proteins.empty() && std::ranges::all_of(hit.proteins, is_decoy_accession);
    ReportedHit next{spectrum->second, *score, bare_sequence(hit.peptide),
                     fmt::format("{}", fmt::join(hit.proteins, ";")), hit.decoy.value_or(named_as_decoy)};
    if (!next.peptide.empty()) {
        // One hit may be listed once for each spelling of its I and L.
        const auto [entry, new_hit] = hit_indices_.try_emplace(
            fmt::format("{} {} {}", next.spectrum, with_leucine(next.peptide), *score), reported.hits.size());
        if (!new_hit) {
            auto& earlier = reported.hits[entry->second];
            earlier.decoy = earlier.decoy && next.decoy;
            add_proteins(next.proteins, earlier.proteins);
            return;
        }
    }
    reported.hits.push_back(std::move(next));
}

EngineResults HitCollector::finish() {
    if (unscored_ > 0 && !preview_) {
        results_.warnings.push_back(Message::tr("{} has {} hits with no {}, which are left out.",
                                                results_.reported.name, unscored_, results_.reported.score));
    }
    return std::move(results_);
}

} // namespace peptail
