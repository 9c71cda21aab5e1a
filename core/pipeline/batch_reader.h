#pragma once

#include "core/io/spectra/converters.h"
#include "core/io/spectra/spectrum_reader.h"

#include <functional>
#include <map>
#include <stop_token>
#include <vector>

namespace peptail {

struct SpectrumBatch {
    struct Origin {
        std::uint32_t run;
        std::uint32_t index;
    };

    /// Drops the other spectra.
    void keep_if(const std::function<bool(Origin)>& is_wanted);

    std::vector<Spectrum> spectra;
    std::vector<Origin> origins;
    std::map<std::uint32_t, Tally> closed_runs;              ///< Those whose end was reached, with their warnings
    double fraction_read = 0;                                ///< Of all the files, by the end of this batch
    std::vector<std::pair<std::uint32_t, SurveyTile>> tiles; ///< With their runs
};

/// Reads several files as one stream of batches, so that a search holds only a part of its spectra at a time.
class BatchReader {
public:
    /// Opens each file once, so that one that is missing or of a wrong kind fails before any work is done.
    explicit BatchReader(std::vector<std::filesystem::path> files);
    /// `after_spectra` says that earlier files of the search had spectra, so that these need have none.
    BatchReader(std::vector<std::filesystem::path> files, bool after_spectra);
    /// A file that needs it is converted when its turn comes, by `converter` or else by an installed one.
    BatchReader(std::vector<std::filesystem::path> files, bool after_spectra, const std::filesystem::path& converter);

    /// Is told a file's name and the share that is converted, and then an empty name.
    std::function<void(const std::string&, double)> on_conversion = [](const std::string&, double) {};

    /// Without spectra at the end. Throws FileError or Cancelled.
    /// A file with no MS2 spectrum gets a warning, unless no file has any, which is an error.
    /// A `share` under 1 makes it that much smaller than usual.
    SpectrumBatch next(const std::stop_token& stop, double share = 1);
    /// From now on, the batch in which a run starts has as much of it as if it were read alone.
    void keep_heads_whole() { whole_heads_ = true; }
    /// As SpectrumReader::read_survey_scans(), for every file.
    void read_survey_scans(bool even_ion_trap) { survey_even_ion_trap_ = even_ion_trap; }
    /// The same for what quantities come from. It holds for the files that are not yet open.
    void read_for_quantities(bool ms3_scans, bool survey_tiles);

private:
    SpectrumBatch fill_batch(const std::stop_token& stop, double share);
    void open_file(const std::stop_token& stop);
    void take_tiles(SpectrumBatch& batch);
    void close_file(SpectrumBatch& batch);

    std::vector<std::filesystem::path> files_;
    std::vector<double> bytes_before_; ///< For each file, and for the end
    bool whole_heads_ = false;
    bool ms3_scans_ = false;
    bool survey_tiles_ = false;
    std::optional<bool> survey_even_ion_trap_;      ///< Empty if no MS1 scan is read
    std::vector<std::filesystem::path> converters_; ///< For each file; empty if it needs none
    std::unique_ptr<ConvertedRun> converted_;
    std::unique_ptr<SpectrumReader> reader_;
    SpectrumBatch::Origin at_{};
    bool any_spectrum_ = false;
};

} // namespace peptail
