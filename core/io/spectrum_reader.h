#pragma once

#include "core/io/text_source.h"
#include "core/spectra/spectrum.h"
#include "core/support/tally.h"

#include <filesystem>
#include <memory>
#include <optional>

namespace peptail {

/// Streams the MS2 spectra of one file. Every failure is a FileError.
class SpectrumReader {
public:
    static constexpr std::size_t most_peaks = 5'000'000;

    virtual ~SpectrumReader() = default;

    /// Empty at the end of the file.
    std::optional<Spectrum> next();
    double progress() const { return source_.progress(); }
    const Tally& warnings() const { return warnings_; }

protected:
    explicit SpectrumReader(TextSource source) : source_(std::move(source)) {}

    /// The peaks and charges may be in any order.
    virtual std::optional<Spectrum> read() = 0;

    TextSource& source() { return source_; }
    void warn(const std::string& reason) { ++warnings_[reason]; }
    /// A number with a decimal point or, with a warning, a decimal comma.
    std::optional<double> try_number(std::string_view field);
    /// The same, failing at the current line; `what` names the field.
    double number(std::string_view field, std::string_view what);
    /// Adds the peak on a line of "m/z intensity" and any further columns.
    void add_peak(std::string_view line, Spectrum& spectrum);

private:
    TextSource source_;
    Tally warnings_;
    bool saw_decimal_comma_ = false;
};

/// Opens mzML, MGF or MS2, going by the content and not by the name.
std::unique_ptr<SpectrumReader> open_spectra(const std::filesystem::path& path);

} // namespace peptail
