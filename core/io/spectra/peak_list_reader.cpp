#include "core/io/spectra/peak_list_reader.h"

#include "core/chemistry/masses.h"
#include "core/io/files/encodings.h"
#include "core/io/files/peak_text.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace peptail {
namespace {

/// A line of numbers. It takes the lines around it to say whether it is a precursor or a peak.
struct Line {
    double mass = 0;
    double intensity = 0;
    int fields = 0;            ///< Counted up to 3
    std::optional<int> charge; ///< If the field in which a precursor has its charge could be one
    bool whole_intensity = false;
    int blanks = 0;    ///< The blank lines above it
    std::string title; ///< From a line above it
};

class PeakListReader : public SpectrumReader {
public:
    PeakListReader(TextSource source, bool dta) : SpectrumReader(std::move(source)), dta_(dta) {}

protected:
    /// Empty at the end of the current file.
    std::optional<Spectrum> read() override {
        if (count_ == 0) {
            start_file();
        }
        if (!line_) {
            return std::nullopt;
        }
        auto spectrum = precursor();
        any_whole_intensity_ = false;
        for (step(); line_ && !starts_spectrum(spectrum.peaks.empty()); step()) {
            add_peak({line_->mass, static_cast<float>(line_->intensity)}, spectrum);
            any_whole_intensity_ = any_whole_intensity_ || line_->whole_intensity;
        }
        if (!line_) {
            check_last(spectrum);
        }
        ++count_;
        return spectrum;
    }

    void move_to(const std::filesystem::path& file) {
        source() = TextSource(file);
        count_ = 0;
        default_charges_.clear();
    }

private:
    void start_file() {
        line_ = next_line(true);
        if (!line_) {
            source().fail(Message::tr("it holds no spectrum"));
        }
        if (!line_->charge && line_->fields > (dta_ ? 1 : 2)) {
            source().fail(
                dta_ ? Message::tr("the first line of DTA should be the precursor's MH+ and charge")
                     : Message::tr("the first line of PKL should be the precursor's m/z, intensity and charge"));
        }
        next_ = next_line(false);
    }

    void step() {
        previous_ = std::move(*line_);
        line_ = std::exchange(next_, std::nullopt);
        if (line_) {
            next_ = next_line(false);
        }
    }

    Spectrum precursor() {
        const int charge = line_->charge.value_or(0);
        Spectrum spectrum{.id = line_->title, .precursor_mz = line_->mass, .charges = default_charges_};
        if (charge != 0) {
            spectrum.charges = {charge};
        }
        if (dta_ && charge > 0 && line_->mass > 0) { // Without a charge, a writer can only have given the m/z.
            spectrum.precursor_mz = mz_of(line_->mass - proton_mass, charge);
        }
        if (spectrum.id.empty()) {
            spectrum.id = dta_ && count_ == 0 ? path_text(source().path().filename()) : fmt::format("index={}", count_);
        }
        return spectrum;
    }

    /// A blank line parts spectra, but files are also joined without one, double-spaced, or given a stray one. So the
    /// line must look like a precursor too, which has a charge and is followed by a lower m/z.
    bool starts_spectrum(bool after_precursor) {
        const Line& line = *line_;
        if (!line.title.empty() || line.fields == 1) {
            return true;
        }
        const bool falls = next_ && next_->mass < line.mass;
        const bool peaks_are_pairs = after_precursor ? !next_ || next_->fields == 2 : previous_.fields == 2;
        const bool unlike_the_peaks =
            dta_ ? !after_precursor && line.whole_intensity && !any_whole_intensity_ && falls && line.charge > 0
                 : peaks_are_pairs && (falls || line.blanks > 0);
        if (line.charge && unlike_the_peaks) {
            return true;
        }
        if (line.blanks <= (after_precursor ? 0 : previous_.blanks)) {
            return false;
        }
        const bool runs_on = next_ && next_->blanks < line.blanks;
        if (!line.charge) {
            const bool cut_before_its_charge = !next_ && source().ends_inside_line() && line.mass < previous_.mass;
            return !dta_ && line.fields == 2 && !after_precursor && ((runs_on && falls) || cut_before_its_charge);
        }
        return after_precursor ? runs_on && falls : !runs_on || falls || line.mass < previous_.mass;
    }

    std::optional<Line> next_line(bool first) {
        Line line;
        while (const auto whole = source().next_line()) {
            auto text = trim(*whole);
            if (text.empty()) {
                ++line.blanks;
            } else if (is_comment(text)) {
                continue;
            } else if (text.front() == '=') { // Between joined files: ===== "name.dta" =====
                line.title = take_field(text, "\"= \t");
            } else if (const auto [key, value] = key_and_value(text); key == "title") {
                line.title = value;
            } else if (key == "charge") {
                default_charges_ = charges(value);
            } else if (key.empty()) {
                read_numbers(text, first || line.blanks > 0 || !line.title.empty(), line);
                return line;
            }
        }
        return std::nullopt;
    }

    void read_numbers(std::string_view text, bool may_stand_alone, Line& line) {
        line.mass = number(take_field(text), Field::mz);
        const auto second = take_field(text);
        const auto third = take_field(text);
        line.fields = second.empty() ? 1 : third.empty() ? 2 : 3;
        line.charge = likely_charge(dta_ ? second : third);
        line.whole_intensity = second.find_first_of(".,eE") == std::string_view::npos;
        if (dta_ && line.charge && (second.ends_with('+') || second.ends_with('-'))) {
            line.fields = 1; // It can only be a precursor.
        } else if (line.fields > 1 || !may_stand_alone) {
            line.intensity = number(second, Field::intensity);
        }
    }

    bool dta_;
    std::size_t count_ = 0; ///< Of the current file's spectra
    std::vector<int> default_charges_;
    Line previous_;
    std::optional<Line> line_;
    std::optional<Line> next_;
    bool any_whole_intensity_ = false;
};

class DtaReader : public PeakListReader {
public:
    DtaReader(TextSource first, std::vector<std::filesystem::path> others)
        : PeakListReader(std::move(first), true), others_(std::move(others)) {}

    double progress() const override {
        return (static_cast<double>(opened_) + SpectrumReader::progress()) / static_cast<double>(others_.size() + 1);
    }

private:
    // A scan of unknown charge is written once for each charge to try, and must count once for the FDR.
    std::optional<Spectrum> read() override {
        auto spectrum = ahead_ ? std::move(ahead_) : read_any_file();
        while ((ahead_ = spectrum ? read_any_file() : std::nullopt) && is_twin(*spectrum, *ahead_)) {
            spectrum->charges.push_back(ahead_->charges.front());
            warn(Stored::tr("DTA spectra that repeat the one before at another charge, searched as one"));
        }
        return spectrum;
    }

    std::optional<Spectrum> read_any_file() {
        auto spectrum = PeakListReader::read();
        if (!spectrum && opened_ < others_.size()) {
            move_to(others_[opened_++]);
            return PeakListReader::read();
        }
        return spectrum;
    }

    static bool is_twin(const Spectrum& one, const Spectrum& other) {
        return !one.peaks.empty() && !one.charges.empty() && other.charges.size() == 1 &&
               std::ranges::count(one.charges, other.charges.front()) == 0 &&
               std::abs(one.precursor_mz - other.precursor_mz) < 0.02 && one.peaks == other.peaks;
    }

    std::vector<std::filesystem::path> others_;
    std::size_t opened_ = 0;
    std::optional<Spectrum> ahead_;
};

} // namespace

std::unique_ptr<SpectrumReader> open_dta(TextSource source) {
    return std::make_unique<DtaReader>(std::move(source), std::vector<std::filesystem::path>());
}

std::unique_ptr<SpectrumReader> open_dta_files(std::vector<std::filesystem::path> files) {
    TextSource first(files.at(0));
    files.erase(files.begin());
    return std::make_unique<DtaReader>(std::move(first), std::move(files));
}

std::unique_ptr<SpectrumReader> open_pkl(TextSource source) {
    return std::make_unique<PeakListReader>(std::move(source), false);
}

} // namespace peptail
