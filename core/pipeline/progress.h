#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

namespace peptail {

class KeptIndex;
struct SearchSettings;

struct Progress {
    enum class Stage : std::uint8_t {
        reading_proteins,
        digesting,
        detecting_instrument,
        searching,
        rescoring,
        seeking_coeluted,
        writing,
        quantifying
    };

    Stage stage = Stage::reading_proteins;
    std::size_t spectra_done = 0;
    double fraction = 0;    ///< Of the stage; for the search, estimated from the sizes of the files
    std::string converting; ///< The name of a file that is being converted beside the stage
    double converted = 0;   ///< The share of that, or 0 if it is not known
};

/// In a few words.
std::string describe(const Progress& progress);

/// The stages that a search with these settings reports, in order.
std::vector<Progress::Stage> planned_stages(const SearchSettings& settings);

/// Times the stage that a job is in. Times are in seconds, from any start.
class StageClock {
public:
    void note(const Progress& progress, double now);
    double seconds_spent(double now) const { return now - began_; }
    /// At the stage's pace so far. Nothing until that is known: some stages never say how far they are.
    std::optional<double> seconds_left(double now) const;

private:
    std::optional<Progress> first_;
    double began_ = 0;
    double fraction_ = 0;
};

/// How a caller watches and stops a search.
struct JobControl {
    std::stop_token stop;
    /// Called from any thread, one call at a time, and at most about 20 times a second.
    std::function<void(const Progress&)> report;
    /// Otherwise the result that a job of several blocks returns is only an outline, in a fifth of the memory: it has
    /// the leading hits, and no spectrum IDs. The files that it writes are the same.
    bool wants_every_hit = true;
    /// The most spectra that are rescored, and searched for co-eluted peptides, together. It bounds the memory.
    std::size_t block_spectra = 40'000;
    /// Called once the peptide index is freed, for a program whose allocator would keep its memory.
    std::function<void()> trim_memory;
    /// If there is one, a search takes its peptide index from here when it can, and leaves it here.
    std::shared_ptr<KeptIndex> kept_index;
    /// The most accepted spectra of a block that are searched for co-eluted peptides together, with an FDR of their
    /// own.
    std::size_t coelution_spectra = 12'000;
};

} // namespace peptail
