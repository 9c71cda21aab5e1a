#pragma once

#include "core/annotation/reporter_ions.h"

#include <optional>
#include <string>

namespace peptail {

/// The reagents of a tag that are sold together.
struct ReporterKit {
    std::string_view name;
    std::string_view tag;
    std::vector<std::string_view> channels;
};

/// Those of one tag from the smallest up.
std::span<const ReporterKit> reporter_kits();

/// Peptail's name for a channel as users and other programs write it, like TMT127N, 131, 126C or "SILAC heavy". A TMT
/// channel without its letter is that of TMT6. It is the empty name for a label-free sample, and nothing if unknown.
std::optional<std::string> channel_named(std::string_view text);
/// Null for a name that is no reporter's.
const ReporterChannel* find_reporter_channel(std::string_view name);

/// Tells the channels that hold a sample from those that hold only noise and their neighbours' impurities.
class KitDetector {
public:
    explicit KitDetector(const IsobaricTag& tag);

    /// One spectrum's, for all the tag's channels.
    void add(std::span<const float> intensities);
    bool saw_reporters() const { return spectra_ > 0; }
    /// The smallest that has every channel in use, and those that the design `named`.
    const ReporterKit& kit(std::span<const std::string> named) const;

private:
    bool is_in_use(std::size_t channel) const;

    const IsobaricTag& tag_;
    std::size_t spectra_ = 0;
    std::vector<double> shares_; ///< Of each spectrum's strongest channel, summed
    std::vector<std::size_t> seen_;
};

} // namespace peptail
