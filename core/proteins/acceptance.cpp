#include "core/proteins/acceptance.h"

#include "core/settings/methods.h"
#include "core/support/tails.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// What each estimate lets through of one list, at the usual FDR.
class PassCounts {
public:
    void add(bool decoy, std::optional<double> q_value, std::optional<double> soric_q_value) {
        by_decoys_ += !decoy && q_value.value_or(1) <= usual_fdr ? 1 : 0;
        if (soric_q_value.value_or(1) <= usual_fdr) {
            ++(decoy ? decoys_by_soric_ : by_soric_);
        }
        has_soric_ = has_soric_ || soric_q_value;
    }

    FdrEstimate choose(const SearchResult& result) const {
        if (!result.has_decoys) {
            return result.trusts_e_values() ? FdrEstimate::soric : FdrEstimate::none;
        }
        const auto reliability = reliability_of(result.settings.score, result.settings.null_model);
        const bool has_fallback = has_soric_ && reliability <= Reliability::cautious && !decoys_contradict();
        return by_decoys_ == 0 && has_fallback ? FdrEstimate::soric : FdrEstimate::decoys;
    }

private:
    /// Whether more decoys pass Sorić's estimate than it allows for, but once in a hundred searches.
    bool decoys_contradict() const {
        constexpr double significance = 0.01;
        return decoys_by_soric_ > 0 &&
               ln_binomial_tail(by_soric_ + decoys_by_soric_, decoys_by_soric_, usual_fdr) < std::log(significance);
    }

    int by_decoys_ = 0;
    int by_soric_ = 0;
    int decoys_by_soric_ = 0;
    bool has_soric_ = false;
};

} // namespace

Acceptance::Acceptance(const SearchResult& result, std::span<const PeptideRow> peptides,
                       std::span<const ProteinGroup> groups) {
    PassCounts spectrum_counts;
    for (const auto& spectrum : result.spectra) {
        if (const Hit& hit = spectrum.best(); hit.fdr_class() == FdrClass::ordinary) {
            spectrum_counts.add(hit.decoy, hit.q_value, hit.soric_q_value);
        }
    }
    PassCounts peptide_counts;
    for (const auto& peptide : peptides) {
        if (peptide.best->fdr_class() == FdrClass::ordinary) {
            peptide_counts.add(peptide.best->decoy, peptide.q_value, peptide.soric_q_value);
        }
    }
    PassCounts group_counts;
    for (const auto& group : groups) {
        group_counts.add(group.decoy, group.q_value, group.soric_q_value);
    }
    spectra_ = spectrum_counts.choose(result);
    peptides_ = peptide_counts.choose(result);
    groups_ = group_counts.choose(result);
}

std::optional<double> Acceptance::q_value(const Hit& hit) const {
    // The q-values of co-eluted, shifted and variant hits are made for small numbers already.
    const bool is_ordinary = !hit.coeluted && hit.fdr_class() == FdrClass::ordinary;
    const bool by_soric = spectra_ == FdrEstimate::soric && is_ordinary && hit.soric_q_value;
    return by_soric ? hit.soric_q_value : hit.q_value;
}

std::optional<double> Acceptance::q_value(const PeptideRow& peptide) const {
    const bool is_ordinary = peptide.best->fdr_class() == FdrClass::ordinary;
    return peptides_ == FdrEstimate::soric && is_ordinary ? peptide.soric_q_value : peptide.q_value;
}

std::optional<double> Acceptance::q_value(const ProteinGroup& group) const {
    return groups_ == FdrEstimate::soric ? group.soric_q_value : group.q_value;
}

std::size_t Acceptance::accepted_spectra(const SearchResult& result, double fdr) const {
    return std::ranges::count_if(result.spectra,
                                 [&](const SearchedSpectrum& spectrum) { return accepts(spectrum.best(), fdr); });
}

} // namespace peptail
