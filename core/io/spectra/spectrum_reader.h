#pragma once

#include "core/io/files/text_source.h"
#include "core/io/spectra/dia_detector.h"
#include "core/spectra/spectrum.h"
#include "core/support/tally.h"
#include "core/survey/survey_tiles.h"

#include <filesystem>
#include <memory>
#include <optional>

namespace peptail {

/// Streams the MS2 spectra of one file. Every failure is a FileError.
class SpectrumReader {
public:
    virtual ~SpectrumReader() = default;

    /// Empty at the end of the file.
    std::optional<Spectrum> next();
    /// From the start, gives each spectrum its survey window, where the format has MS1 scans. Those of an ion trap are
    /// too coarse for that, and count only with `even_ion_trap`.
    virtual void read_survey_scans(bool /*even_ion_trap*/) {}
    /// From the start, gives each spectrum the reporter ions of its MS3 scan.
    virtual void read_ms3_scans() {}
    /// From the start, keeps the accurate MS1 scans for take_survey_tiles().
    virtual void keep_survey_tiles() {}
    /// Those that have been filled since the last call, and the rest once next() has come to the end.
    virtual std::vector<SurveyTile> take_survey_tiles() { return {}; }
    virtual double progress() const { return source_.progress(); }
    const Tally& warnings() const { return warnings_; }

protected:
    /// What a number in a line stands for, to name it in a message.
    enum class Field : std::uint8_t { mz, peak_mz, intensity, pepmass, precursor_mz, precursor_mass, scan };

    explicit SpectrumReader(TextSource source) : source_(std::move(source)) {}

    /// The peaks and charges may be in any order.
    virtual std::optional<Spectrum> read() = 0;

    TextSource& source() { return source_; }
    void warn(const std::string& reason) { ++warnings_[reason]; }
    /// For what counts its own warnings.
    Tally& tally() { return warnings_; }
    /// A number with a decimal point or, with a warning, a decimal comma.
    std::optional<double> try_number(std::string_view field);
    /// The same, failing at the current line.
    double number(std::string_view field, Field what);
    /// Sets the retention time, or warns. Of a range or a list it takes the first. `unit_seconds` is the unit that the
    /// field has unless its text names one.
    void read_time(std::string_view text, double unit_seconds, Spectrum& spectrum);
    /// Sets 1/K₀, or warns.
    void read_ion_mobility(std::string_view text, Spectrum& spectrum);
    /// parse_charges(), failing at the current line.
    std::vector<int> charges(std::string_view text);
    void add_peak(Peak peak, Spectrum& spectrum);
    /// Adds the peak on a line of "m/z intensity" and any further columns, and those on the plain lines after it.
    void add_peaks(std::string_view line, Spectrum& spectrum);

    /// For a format with no end mark: fails or warns if the way its last spectrum ends tells of a cut.
    void check_last(const Spectrum& last);

private:
    static std::string no_number(std::string_view field, Field what);
    std::optional<double> first_number(std::string_view text);
    void tidy(Spectrum& spectrum);
    void warn_of_dia();

    TextSource source_;
    Tally warnings_;
    bool saw_decimal_comma_ = false;
    std::vector<Peak> plain_peaks_; ///< Gathered here first, so that a spectrum's own are allocated once
    DiaDetector dia_;
};

/// The cause to give for a spectrum past the limit.
std::string too_many_peaks();

/// The warnings for a field that is there and cannot be read.
std::string unreadable_time();
std::string unreadable_ion_mobility();
std::string unreadable_isolation_window();

/// Leaves out peaks with a negative or impossible value, and says whether there were any. Sorts the rest.
bool tidy_peaks(std::vector<Peak>& peaks);

/// Opens mzML, mzXML, MGF, MS2, DTA or PKL, going by the content and not by the name, or a folder of DTA files.
std::unique_ptr<SpectrumReader> open_spectra(const std::filesystem::path& path);

} // namespace peptail
