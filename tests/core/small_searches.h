#pragma once

#include "core/pipeline/search_job.h"
#include "tests/support.h"

namespace peptail::test {

/// Searches of a small run.
struct SmallSearches {
    Folder folder_;
    std::vector<std::string> peptides_ = write_small_run(folder_, 120);

    SearchRequest request(SettingValues settings = {}, const std::string& spectra = "spectra.mgf") const {
        settings.insert({"preset", {"high-res"}});
        return {{folder_ / spectra}, {folder_ / "proteins.fasta"}, settings};
    }

    SearchResult search(const std::vector<Spectrum>& spectra, const SettingValues& settings = {}) const {
        folder_.write("made.mgf", to_mgf(spectra));
        return search_to_file(request(settings, "made.mgf"), folder_ / "made.peptail");
    }
};

} // namespace peptail::test
