#pragma once

#include "core/io/files/pending_file.h"
#include "core/results/searched_spectrum.h"

#include <fstream>
#include <mutex>
#include <optional>

namespace peptail {

/// Spectra from `first` up to, but not including, `last`.
struct SpectrumBlock {
    std::size_t first = 0;
    std::size_t last = 0;

    std::size_t size() const { return last - first; }
    bool operator==(const SpectrumBlock&) const = default;
};

/// A job's searched spectra with their hits. Past one block's worth they wait in a temporary file, and 24 bytes are
/// held for each. Its functions throw FileError.
class SpectrumShelf {
public:
    struct Origin {
        std::uint32_t run = 0;
        std::uint32_t index = 0;

        auto operator<=>(const Origin&) const = default;
    };

    /// The temporary file lies beside `results_file`.
    SpectrumShelf(std::filesystem::path results_file, std::size_t block_spectra);

    void add(SearchedSpectrum spectrum);
    /// Another run is coming, so what is held may as well go into the file before it adds to the memory.
    void expect_more();
    std::size_t size() const { return places_.size(); }
    /// Whether all are in memory. They then make one block.
    bool is_held() const { return !file_; }

    /// Puts them in the order of their runs and indices, and returns where each has gone.
    std::vector<std::size_t> put_in_order();
    /// Once they are in order.
    std::optional<std::size_t> find(Origin origin) const;
    /// Of about one size, and ending with a run where one ends nearby.
    std::vector<SpectrumBlock> blocks() const;

    /// Threads may call it at once.
    std::vector<SearchedSpectrum> read(SpectrumBlock block, bool with_runners_up = true);
    /// Only if is_held(). It leaves none to read.
    std::vector<SearchedSpectrum> take_all() { return std::move(held_); }
    /// Only if they are not held.
    void replace(std::size_t first, std::span<const SearchedSpectrum> spectra);

private:
    struct Place {
        Origin origin;
        std::uint64_t offset = 0;
        std::uint64_t bytes = 0;
    };

    void shelve_held();
    void append(std::size_t first, std::span<const SearchedSpectrum> spectra);

    std::filesystem::path results_file_;
    std::size_t block_spectra_;
    std::vector<Place> places_;
    std::vector<SearchedSpectrum> held_; ///< The last ones, which are not yet in the file
    std::optional<PendingFile> file_;
    std::fstream stream_;
    std::uint64_t file_bytes_ = 0;
    std::mutex mutex_; ///< For the stream
};

} // namespace peptail
