#pragma once

#include "core/results/result.h"
#include "tests/support.h"

namespace peptail::test {

/// A result of one run with decoys, to which a test adds hits. Each protein is one peptide.
struct MadeUpResult {
    explicit MadeUpResult(const SettingValues& settings = {}) {
        Random random(3);
        std::ranges::generate(sequences, [&] { return random_sequence(random, 10); });
        result = {.settings = resolve_settings(settings),
                  .database = database_of(sequences),
                  .has_decoys = true,
                  .runs = {"a.mgf"}};
    }

    /// A spectrum whose best hit is this protein's peptide, or its decoy.
    SearchedSpectrum& add(std::uint32_t protein, double e_value, bool decoy = false) {
        auto sequence = sequences.at(protein);
        if (decoy) {
            std::ranges::reverse(sequence);
        }
        auto& spectrum = result.spectra.emplace_back();
        spectrum.matches.hits.push_back(
            {.peptide = {sequence}, .proteins = {protein}, .decoy = decoy, .charge = 2, .e_value = e_value});
        return spectrum;
    }

    /// One spectrum for each of the next `count` proteins.
    void add_many(int count, double e_value, bool decoy = false) {
        for (int i = 0; i < count; ++i) {
            add(next_protein++, e_value, decoy);
        }
    }

    const SearchResult& finished() {
        assign_q_values(result);
        return result;
    }

    std::vector<std::string> sequences = std::vector<std::string>(400);
    std::uint32_t next_protein = 0;
    SearchResult result;
};

} // namespace peptail::test
