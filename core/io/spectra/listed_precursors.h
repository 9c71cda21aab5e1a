#pragma once

#include "core/spectra/spectrum.h"

#include <span>
#include <vector>

namespace peptail {

/// Gathers the precursors that a file gives for one spectrum.
class PrecursorList {
public:
    /// Adds the m/z at each charge, or with none. Throws std::invalid_argument past the limit.
    void add(double mz, std::span<const int> charges);
    void add(ListedPrecursor precursor);

    /// The first m/z becomes the spectrum's own, with its charges. Only if there are others are they all listed.
    void apply_to(Spectrum& spectrum) const;

private:
    std::vector<ListedPrecursor> listed_;
};

/// Throws std::invalid_argument if a spectrum has this many precursors, and so no room for another.
void check_room_for_precursor(std::size_t count);

} // namespace peptail
