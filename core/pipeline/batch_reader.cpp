#include "core/pipeline/batch_reader.h"

#include "core/io/files/encodings.h"
#include "core/io/files/file_kind.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

// Larger batches share more candidates between spectra, and take more memory.
constexpr double batch_spectra = 32'000;
constexpr double batch_peaks = 5'000'000;

} // namespace

BatchReader::BatchReader(std::vector<std::filesystem::path> files) : BatchReader(std::move(files), false) {}

BatchReader::BatchReader(std::vector<std::filesystem::path> files, bool after_spectra)
    : BatchReader(std::move(files), after_spectra, {}) {}

BatchReader::BatchReader(std::vector<std::filesystem::path> files, bool after_spectra,
                         const std::filesystem::path& converter)
    : files_(std::move(files)), bytes_before_{0}, any_spectrum_(after_spectra) {
    for (const auto& file : files_) {
        // Before it is opened, which for a pipe would wait for a writer
        if (std::error_code error; std::filesystem::is_other(file, error)) {
            throw FileError(
                file, Message::tr("it is not an ordinary file, and spectra cannot be read from a pipe or a device"));
        }
        if (converters_.emplace_back(needs_converter(file) ? find_converter(file, converter) : "").empty()) {
            open_spectra(file);
        }
        std::uintmax_t size = 1; // An instrument's folder has no DTA files to count.
        for (const auto& part : std::filesystem::is_directory(file) ? dta_files_in(file) : std::vector{file}) {
            std::error_code error;
            const auto bytes = std::filesystem::file_size(part, error);
            size += error ? 0 : bytes;
        }
        bytes_before_.push_back(bytes_before_.back() + static_cast<double>(size));
    }
}

void SpectrumBatch::keep_if(const std::function<bool(Origin)>& is_wanted) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < spectra.size(); ++i) {
        if (is_wanted(origins[i])) {
            std::swap(spectra[count], spectra[i]);
            origins[count++] = origins[i];
        }
    }
    spectra.resize(count);
    origins.resize(count);
}

void BatchReader::read_for_quantities(bool ms3_scans, bool survey_tiles) {
    ms3_scans_ = ms3_scans;
    survey_tiles_ = survey_tiles;
}

void BatchReader::open_file(const std::stop_token& stop) {
    const auto& file = files_[at_.run];
    if (const auto& converter = converters_[at_.run]; !converter.empty()) {
        const auto name = path_text((file.has_filename() ? file : file.parent_path()).filename());
        converted_ = std::make_unique<ConvertedRun>(converter, file, std::bind_front(on_conversion, name), stop);
        on_conversion({}, 0);
    }
    reader_ = open_spectra(converted_ ? converted_->mzml() : file);
    if (survey_even_ion_trap_) {
        reader_->read_survey_scans(*survey_even_ion_trap_);
    }
    if (ms3_scans_) {
        reader_->read_ms3_scans();
    }
    if (survey_tiles_) {
        reader_->keep_survey_tiles();
    }
}

void BatchReader::take_tiles(SpectrumBatch& batch) {
    for (auto& tile : reader_->take_survey_tiles()) {
        batch.tiles.emplace_back(at_.run, std::move(tile));
    }
}

void BatchReader::close_file(SpectrumBatch& batch) {
    take_tiles(batch);
    const auto& file = files_[at_.run];
    any_spectrum_ = any_spectrum_ || at_.index > 0;
    if (!any_spectrum_ && at_.run + 1 == files_.size()) {
        throw FileError(file, files_.size() == 1 ? Message::tr("it holds no MS2 spectrum")
                                                 : Message::tr("it holds no MS2 spectrum, nor does any other file"));
    }
    auto& warnings = batch.closed_runs[at_.run] = reader_->warnings();
    if (at_.index == 0) {
        const auto namesakes =
            std::ranges::count(files_, file.filename(), [](const auto& one) { return one.filename(); });
        ++warnings[Stored::tr("{} holds no MS2 spectrum", path_text(namesakes > 1 ? file : file.filename()))];
    }
    reader_.reset();
    converted_.reset();
    at_ = {at_.run + 1, 0};
}

SpectrumBatch BatchReader::next(const std::stop_token& stop, double share) {
    try {
        return fill_batch(stop, share);
    } catch (const FileError& error) {
        const std::string_view message = error.what();
        if (!converted_ || !message.starts_with(converted_->mzml().string())) {
            throw;
        }
        throw FileError(files_[at_.run],
                        Message::tr("as converted to mzML{}", message.substr(converted_->mzml().string().size())));
    }
}

SpectrumBatch BatchReader::fill_batch(const std::stop_token& stop, double share) {
    SpectrumBatch batch{.fraction_read = 1};
    std::size_t peaks = 0;
    double uncounted_spectra = 0;
    double uncounted_peaks = 0;
    const auto has_reached = [&](double part, double spectra_before, double peaks_before) {
        return static_cast<double>(batch.spectra.size()) - spectra_before >= part * batch_spectra ||
               static_cast<double>(peaks) - peaks_before >= part * batch_peaks;
    };
    while (at_.run < files_.size()) {
        throw_if_stopped(stop);
        if (!reader_) {
            open_file(stop);
        }
        const bool starts_head = whole_heads_ && at_.index == 0;
        if (starts_head) {
            uncounted_spectra = static_cast<double>(batch.spectra.size());
            uncounted_peaks = static_cast<double>(peaks);
        }
        if (starts_head ? has_reached(share / 4, 0, 0) : has_reached(share, uncounted_spectra, uncounted_peaks)) {
            batch.fraction_read = std::lerp(bytes_before_[at_.run], bytes_before_[at_.run + 1], reader_->progress()) /
                                  bytes_before_.back();
            take_tiles(batch);
            break;
        }
        if (auto spectrum = reader_->next()) {
            peaks += spectrum->peaks.size();
            batch.spectra.push_back(std::move(*spectrum));
            batch.origins.push_back({at_.run, at_.index++});
        } else {
            close_file(batch);
        }
    }
    return batch;
}

} // namespace peptail
