#pragma once

#include "core/io/engines/delimited_text.h"
#include "core/io/engines/engine_results.h"
#include "core/io/engines/names.h"

#include <span>
#include <unordered_map>

namespace peptail {

/// A hit as a file spells it.
struct RawHit {
    std::string spectrum;
    std::string peptide;
    std::vector<std::string> proteins;
    std::optional<bool> decoy;                                ///< If the file does not say, the accessions do
    std::vector<std::pair<std::string, std::string>> numbers; ///< By name; some may be no numbers at all
};

/// What the readers of all formats share: it chooses the score, and numbers the spectra. Throws std::invalid_argument.
class HitCollector {
public:
    HitCollector(ImportOptions options, bool preview) : options_(std::move(options)), preview_(preview) {}

    const ImportOptions& options() const { return options_; }
    EngineResults& results() { return results_; }
    bool has_enough() const { return preview_ && started_; }
    /// The file's name for the score that is read; empty before the first hit.
    const std::string& chosen() const { return chosen_; }

    void add(const RawHit& hit);
    EngineResults finish();

private:
    void choose_score(const RawHit& first);
    std::optional<double> score_of(const RawHit& hit);

    ImportOptions options_;
    bool preview_;
    bool started_ = false;
    std::string chosen_;
    NumberColumn numbers_;
    EngineResults results_;
    std::unordered_map<std::string, std::uint32_t> spectrum_indices_;
    std::unordered_map<std::string, std::size_t> hit_indices_;
    std::size_t unscored_ = 0;
};

} // namespace peptail
