#include "core/pipeline/spectrum_shelf.h"

#include "core/io/results/packed_spectra.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace peptail {
namespace {

constexpr std::size_t shelved_together = 2000;

} // namespace

SpectrumShelf::SpectrumShelf(std::filesystem::path results_file, std::size_t block_spectra)
    : results_file_(std::move(results_file)), block_spectra_(std::max<std::size_t>(block_spectra, 1)) {}

void SpectrumShelf::add(SearchedSpectrum spectrum) {
    places_.push_back({{spectrum.run, spectrum.index}});
    held_.push_back(std::move(spectrum));
    if (held_.size() > (file_ ? shelved_together : block_spectra_)) {
        shelve_held();
    }
}

void SpectrumShelf::expect_more() {
    if (2 * held_.size() > block_spectra_) {
        shelve_held();
    }
}

void SpectrumShelf::shelve_held() {
    if (!file_) {
        file_.emplace(std::filesystem::path(results_file_) += ".hits");
        stream_.open(file_->path(), std::ios::in | std::ios::out | std::ios::binary);
        file_->check(stream_.is_open());
    }
    const auto held = std::exchange(held_, {});
    replace(size() - held.size(), held);
}

void SpectrumShelf::replace(std::size_t first, std::span<const SearchedSpectrum> spectra) {
    for (std::size_t done = 0; done < spectra.size(); done += shelved_together) {
        append(first + done, spectra.subspan(done, std::min(shelved_together, spectra.size() - done)));
    }
}

void SpectrumShelf::append(std::size_t first, std::span<const SearchedSpectrum> spectra) {
    std::vector<std::string> packed(spectra.size());
    tbb::parallel_for(std::size_t{0}, spectra.size(), [&](std::size_t i) { packed[i] = pack_spectrum(spectra[i]); });
    stream_.seekp(static_cast<std::streamoff>(file_bytes_));
    for (const auto& bytes : packed) {
        auto& place = places_[first++];
        place.offset = std::exchange(file_bytes_, file_bytes_ + bytes.size());
        place.bytes = bytes.size();
        stream_.write(bytes.data(), std::ssize(bytes));
    }
    file_.value().check(stream_.flush().good());
}

std::vector<SearchedSpectrum> SpectrumShelf::read(SpectrumBlock block, bool with_runners_up) {
    const std::size_t shelved = size() - held_.size();
    std::vector<std::string> packed(std::clamp(shelved, block.first, block.last) - block.first);
    {
        const std::scoped_lock lock(mutex_);
        std::optional<std::uint64_t> position; // A seek would empty the stream's buffer.
        for (std::size_t i = 0; i < packed.size(); ++i) {
            const auto& place = places_[block.first + i];
            if (std::exchange(position, place.offset + place.bytes) != place.offset) {
                stream_.seekg(static_cast<std::streamoff>(place.offset));
            }
            packed[i].resize(place.bytes);
            file_.value().check(stream_.read(packed[i].data(), std::ssize(packed[i])).good());
        }
    }
    std::vector<SearchedSpectrum> spectra(block.size());
    tbb::parallel_for(std::size_t{0}, spectra.size(), [&](std::size_t i) {
        spectra[i] = i < packed.size() ? unpack_spectrum(packed[i], with_runners_up) : held_[block.first + i - shelved];
    });
    return spectra;
}

std::vector<std::size_t> SpectrumShelf::put_in_order() {
    if (file_) {
        shelve_held();
    }
    std::vector<std::size_t> order(size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [this](std::size_t i) { return places_[i].origin; });
    std::vector<std::size_t> positions(size());
    const auto places = places_;
    auto held = std::exchange(held_, std::vector<SearchedSpectrum>(held_.size()));
    for (std::size_t position = 0; position < order.size(); ++position) {
        positions[order[position]] = position;
        places_[position] = places[order[position]];
        if (!file_) {
            held_[position] = std::move(held[order[position]]);
        }
    }
    return positions;
}

std::optional<std::size_t> SpectrumShelf::find(Origin origin) const {
    const auto found = std::ranges::lower_bound(places_, origin, {}, &Place::origin);
    return found != places_.end() && found->origin == origin ? std::optional<std::size_t>(found - places_.begin())
                                                             : std::nullopt;
}

// Each run has its own retention and mass calibration, which a small piece of it would measure poorly.
std::vector<SpectrumBlock> SpectrumShelf::blocks() const {
    std::vector<SpectrumBlock> all;
    std::size_t first = 0;
    while (size() - first > block_spectra_) {
        const std::size_t left = size() - first;
        const std::size_t even = left / ((left - 1) / block_spectra_ + 1);
        const auto run_of = [](const Place& place) { return place.origin.run; };
        const auto run = std::ranges::equal_range(places_, run_of(places_[first + even]), {}, run_of);
        const auto start = static_cast<std::size_t>(run.begin() - places_.begin());
        const auto end = static_cast<std::size_t>(run.end() - places_.begin());
        std::size_t last = first + even;
        if (start > first + even / 2) {
            last = start;
        } else if (end <= first + block_spectra_ && end + even / 2 < size()) {
            last = end;
        }
        all.push_back({std::exchange(first, last), last});
    }
    all.push_back({first, size()});
    return all;
}

} // namespace peptail
