#include "core/io/spectra/listed_precursors.h"

#include "core/io/files/limits.h"
#include "core/support/messages.h"

#include <algorithm>
#include <stdexcept>

namespace peptail {

void check_room_for_precursor(std::size_t count) {
    if (count >= limits::precursors) {
        throw std::invalid_argument(
            Message::tr("the spectrum has more than the limit of {} precursors", limits::precursors));
    }
}

void PrecursorList::add(double mz, std::span<const int> charges) {
    for (const int charge : charges) {
        add({mz, charge});
    }
    if (charges.empty()) {
        add({mz, 0});
    }
}

void PrecursorList::add(ListedPrecursor precursor) {
    const auto covers = [&](const ListedPrecursor& one) {
        return one.mz == precursor.mz && (one.charge == precursor.charge || precursor.charge == 0);
    };
    if (std::ranges::any_of(listed_, covers)) {
        return;
    }
    if (const auto bare = std::ranges::find(listed_, ListedPrecursor{precursor.mz, 0}); bare != listed_.end()) {
        *bare = precursor;
        return;
    }
    check_room_for_precursor(listed_.size());
    listed_.push_back(precursor);
}

void PrecursorList::apply_to(Spectrum& spectrum) const {
    if (listed_.empty()) {
        return;
    }
    const auto is_possible = [](const ListedPrecursor& one) { return one.mz > 0 && one.mz < limits::mz; };
    const auto first = std::ranges::find_if(listed_, is_possible);
    spectrum.precursor_mz = (first == listed_.end() ? listed_.front() : *first).mz;
    spectrum.charges.clear();
    bool has_others = false;
    for (const auto& one : listed_) {
        spectrum.negative = spectrum.negative || one.charge < 0;
        if (one.mz != spectrum.precursor_mz) {
            has_others = has_others || is_possible(one);
        } else if (one.charge != 0) {
            spectrum.charges.push_back(one.charge);
        }
    }
    if (has_others) {
        std::ranges::copy_if(listed_, std::back_inserter(spectrum.listed_precursors),
                             [&](const ListedPrecursor& one) { return is_possible(one) && one.charge >= 0; });
    }
}

} // namespace peptail
