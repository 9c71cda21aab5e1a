#pragma once

#include "core/pipeline/result_builder.h"
#include "core/pipeline/search_job.h"

namespace peptail {

/// Keeps the finished runs of a search in a folder until all are done, so that the same search can go on from there.
class Checkpoints {
public:
    /// `request` and `builder` must outlive it. The builder's origin lists all the runs.
    Checkpoints(const SearchRequest& request, const std::filesystem::path& output_folder, ResultBuilder& builder);

    bool has_any() const;
    /// The builder must have its proteins, which no checkpoint repeats.
    /// Takes the runs that an earlier try finished into the builder, with the settings and notes that they had, and
    /// returns their number. It passes over what is damaged, or is of other files, settings or versions.
    std::uint32_t resume(const std::stop_token& stop);
    /// Whether so much has been searched since the last one that it pays to save, with this much more.
    bool is_due(std::size_t more_spectra) const;
    /// The builder must hold just the first `finished_runs`. Throws FileError or Cancelled.
    void save(std::uint32_t finished_runs, const std::stop_token& stop);
    /// For when the search's own files are whole.
    void discard() const;

private:
    std::filesystem::path path() const;
    std::string stamp(std::size_t runs) const;
    bool load(const std::stop_token& stop);

    const SearchRequest& request_;
    std::filesystem::path folder_;
    ResultBuilder& builder_;
    std::string search_stamp_;
    std::vector<std::string> run_stamps_;
    std::uint32_t saved_runs_ = 0;
    std::size_t saved_spectra_ = 0;
};

} // namespace peptail
