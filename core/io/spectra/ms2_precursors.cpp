#include "core/io/spectra/ms2_precursors.h"

#include "core/chemistry/masses.h"
#include "core/io/spectra/listed_precursors.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// Writers add a proton, a hydrogen atom or 1.008, and some keep masses in single precision.
constexpr double same_mz = 0.001;

RoundedNumber mz_on(const ChargeLine& line, RoundedNumber selected) {
    if (line.charge <= 0 || line.mass.value <= proton_mass) {
        return selected;
    }
    return {mz_of(line.mass.value - proton_mass, line.charge), line.mass.rounding / line.charge};
}

} // namespace

double rounding_of(std::string_view number) {
    if (number.find_first_of("eE") != std::string_view::npos) {
        return 0;
    }
    const auto point = number.find_first_of(".,");
    const auto decimals = point == std::string_view::npos ? 0 : number.size() - point - 1;
    return 0.5 * std::pow(0.1, decimals);
}

bool set_ms2_precursors(RoundedNumber selected, std::vector<ChargeLine> lines, Spectrum& spectrum) {
    std::ranges::stable_partition(lines, &ChargeLine::from_feature);
    PrecursorList list;
    std::vector<double> taken;
    std::vector<ListedPrecursor> features;
    std::vector<int> disputed;
    for (const auto& line : lines) {
        const auto own = mz_on(line, selected);
        const double apart = std::abs(own.value - selected.value);
        const bool adds_nothing =
            apart <= own.rounding + same_mz && (lines.size() > 1 || own.rounding > selected.rounding);
        double mz = adds_nothing ? selected.value : own.value;
        const auto same = std::ranges::find_if(taken, [&](double one) { return std::abs(one - mz) <= same_mz; });
        mz = same == taken.end() ? taken.emplace_back(mz) : *same;
        const ListedPrecursor precursor{mz, line.charge};
        list.add(precursor);
        if (line.from_feature) {
            features.push_back(precursor);
        } else if (selected.value > 0 && apart > own.rounding + selected.rounding + 2 * same_mz &&
                   std::ranges::count(features, precursor) == 0) {
            disputed.push_back(line.charge);
        }
    }
    if (lines.empty() || !disputed.empty()) {
        list.add(selected.value, disputed);
    }
    list.apply_to(spectrum);
    return disputed.empty();
}

} // namespace peptail
