#pragma once

#include "core/pipeline/search_job.h"
#include "tests/support.h"

namespace peptail::test {

/// However a search is cut up, by memory, machines, processors or a stop, it must give the same.
struct TwoRuns {
    Folder folder_;
    std::vector<std::string> peptides_ = write_small_run(folder_, 120);

    /// Some have a second peptide, and some have no charge or no peaks.
    Path write_run(const std::string& name, std::uint64_t seed, std::size_t count) const {
        auto pure = read_spectra(folder_ / "spectra.mgf");
        std::ranges::sort(pure, {}, &Spectrum::precursor_mz);
        Random random(seed);
        std::vector<Spectrum> spectra;
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t own = 1 + i % (pure.size() - 1);
            auto& one = spectra.emplace_back(synthetic_spectrum({pure[own].id}, random, 30));
            if (pure[own].precursor_mz - pure[own - 1].precursor_mz < 0.95) {
                for (const auto peak : pure[own - 1].peaks) {
                    one.peaks.push_back({peak.mz, peak.intensity / 2});
                }
            }
            one.charges.resize(i % 3 == 0 ? 0 : 1);
            one.peaks.resize(i % 50 == 7 ? 0 : one.peaks.size());
        }
        return folder_.write(name, to_mgf(spectra));
    }

    SearchRequest request(std::vector<Path> spectra, SettingValues settings = {}) const {
        settings.insert({"preset", {"high-res"}});
        return {std::move(spectra), {folder_ / "proteins.fasta"}, settings};
    }

    void compare_tables(const std::string& one, const std::string& other) const {
        for (const std::string name : {"psms.tsv", "peptides.tsv", "proteins.tsv"}) {
            QVERIFY(std::ranges::count(read_text(folder_ / one / name), '\n') > 10);
            QVERIFY2(read_text(folder_ / one / name) == read_text(folder_ / other / name), name.c_str());
        }
    }

    const Path first_ = write_run("first.mgf", 1, 130);
    const Path second_ = write_run("second.mgf", 2, 60);
};

} // namespace peptail::test
