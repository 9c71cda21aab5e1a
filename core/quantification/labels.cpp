#include "core/quantification/labels.h"

#include <cmath>

namespace peptail {
namespace {

bool is_silac_label(const Modification& modification) {
    // ²H₃ on leucine, ²H₄, ¹³C₆, ¹³C₆¹⁵N₂ and ¹³C₆¹⁵N₄
    constexpr std::array usual_masses = {3.01883, 4.025107, 6.020129, 8.014199, 10.008269};
    const auto is_its = [&](double mass) { return std::abs(mass - modification.mass) < 0.002; };
    return modification.site == ModificationSite::residue &&
           (modification.name.empty()
                ? std::ranges::any_of(usual_masses, is_its)
                : modification.name.starts_with("Label:") && modification.name.find('+') == std::string::npos);
}

} // namespace

const IsobaricTag* isobaric_tag_of(const SearchSettings& settings) {
    const IsobaricTag* nearest = nullptr;
    double least_error = 0.01; // Da
    const auto& rules = settings.index.modifications;
    for (const auto& tag : isobaric_tags()) {
        const double mass = find_unimod(tag.name).value().mass;
        for (const auto* list : {&rules.fixed, &rules.variable}) {
            for (const auto& modification : *list) {
                if (const double error = std::abs(modification.mass - mass); error < least_error) {
                    least_error = error;
                    nearest = &tag;
                }
            }
        }
    }
    return nearest;
}

SilacLabels::SilacLabels(const SearchSettings& settings) {
    for (const auto& modification : settings.index.modifications.variable) {
        for (const char residue : is_silac_label(modification) ? modification.residues : "") {
            auto& masses = masses_[residue];
            masses.push_back(modification.mass);
            std::ranges::sort(masses);
            channel_count_ = std::max(channel_count_, masses.size() > 1 ? std::size_t{3} : 2);
        }
    }
}

std::vector<std::string> SilacLabels::channels() const {
    using Names = std::vector<std::string>;
    return channel_count_ == 3   ? Names{"light", "medium", "heavy"}
           : channel_count_ == 2 ? Names{"light", "heavy"}
                                 : Names();
}

Peptide SilacLabels::unlabelled(Peptide peptide) const {
    std::erase_if(peptide.modifications, [&](const PlacedModification& placed) {
        const bool is_on_residue = placed.position >= 0 && placed.position < std::ssize(peptide.sequence);
        const auto labels = is_on_residue ? masses_.find(peptide.sequence[placed.position]) : masses_.end();
        return labels != masses_.end() &&
               std::ranges::any_of(labels->second, [&](double mass) { return std::abs(mass - placed.mass) < 1e-4; });
    });
    return peptide;
}

std::vector<double> SilacLabels::gains(const Peptide& unlabelled) const {
    std::vector<double> gains(channel_count_);
    for (const char residue : unlabelled.sequence) {
        if (const auto labels = masses_.find(residue); labels != masses_.end()) {
            gains.back() += labels->second.back();
            gains[1] += channel_count_ == 3 ? labels->second.front() : 0;
        }
    }
    return std::ranges::adjacent_find(gains) == gains.end() ? gains : std::vector<double>();
}

std::optional<std::size_t> SilacLabels::channel_of(const Peptide& peptide) const {
    const auto bare = unlabelled(peptide);
    const double gain = neutral_mass(peptide) - neutral_mass(bare);
    const auto all = gains(bare);
    const auto found = std::ranges::find_if(all, [gain](double one) { return std::abs(one - gain) < 1e-3; });
    return found == all.end() ? std::nullopt : std::optional<std::size_t>(found - all.begin());
}

} // namespace peptail
