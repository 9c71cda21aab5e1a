#include "core/pipeline/search_job.h"

#include "core/io/encodings.h"
#include "core/io/exports.h"
#include "core/io/fasta_reader.h"
#include "core/io/model_files.h"
#include "core/io/results_file.h"
#include "core/io/settings_file.h"
#include "core/io/summary.h"
#include "core/io/tables.h"
#include "core/pipeline/batch_reader.h"
#include "core/search/batch_searcher.h"
#include "core/search/instrument_detection.h"
#include "core/search/refinement.h"
#include "core/support/errors.h"

#include <fmt/format.h>
#include <tbb/info.h>
#include <tbb/parallel_invoke.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <list>
#include <mutex>
#include <set>
#include <utility>

namespace peptail {
namespace {

namespace fs = std::filesystem;

/// File names; where two are alike, the paths as given.
std::vector<std::string> run_names(std::span<const fs::path> files) {
    std::vector<std::string> names;
    std::set<fs::path> seen;
    for (const auto& file : files) {
        if (!seen.insert(fs::weakly_canonical(file)).second) {
            throw SettingError(file.string() + " is given twice");
        }
        const bool alone = std::ranges::count(files, file.filename(), &fs::path::filename) == 1;
        names.push_back(as_utf8((alone ? file.filename() : file).generic_string()));
    }
    return names;
}

void refuse_to_overwrite_input(const SearchRequest& request, const fs::path& output) {
    for (const auto* inputs : {&request.spectra, &request.fasta}) {
        for (const auto& input : *inputs) {
            if (std::error_code error; fs::equivalent(input, output, error)) {
                throw FileError(output, "it is an input of this search, and would be overwritten");
            }
        }
    }
}

/// Runs both, at once if there are two threads. Unlike parallel_invoke, a failure of one does not cancel the
/// parallel loops inside the other, which would then go on with half their work done.
template <class First, class Second>
void overlap(First first, Second second) {
    std::array<std::exception_ptr, 2> failures;
    const auto guarded = [](auto& work, std::exception_ptr& failure) {
        return [&] {
            try {
                work();
            } catch (...) {
                failure = std::current_exception();
            }
        };
    };
    tbb::parallel_invoke(guarded(first, failures[0]), guarded(second, failures[1]));
    for (const auto& failure : failures) {
        if (failure) {
            std::rethrow_exception(failure);
        }
    }
}

/// One search, from its files to a finished results file. Its stages overlap with the reading of spectra.
class SearchJob {
public:
    SearchJob(const SearchRequest& request, const JobControl& control)
        : request_(request), control_(control), result_{.settings = resolve_settings(request.settings)},
          reader_(request.spectra) {
        if (request.spectra.empty() || request.fasta.empty()) {
            throw SettingError("a search needs at least one file of spectra and one FASTA file");
        }
        result_.runs = run_names(request.spectra);
        const auto& model_file = result_.settings.model_file;
        result_.fragment_model = model_file.empty() ? shipped_fragment_model() : read_fragment_model(model_file);
    }

    SearchResult run(const PendingFile& file) {
        const int cores = tbb::info::default_concurrency();
        ResultsWriter writer(file);
        tbb::task_arena(result_.settings.threads > 0 ? std::min(result_.settings.threads, cores) : cores).execute([&] {
            search(writer);
        });
        begin(Progress::Stage::writing);
        for (const auto& [reason, count] : reader_.warnings()) {
            result_.warnings[reason] += count;
        }
        if (result_.has_decoys && result_.accepted(0.01) == 0) {
            result_.notes.emplace_back("There are too few confident hits for a 1% FDR, which takes at least 100. "
                                       "The E-values hold all the same.");
        }
        writer.finish(result_, control_.stop);
        return std::move(result_);
    }

private:
    void search(ResultsWriter& writer) {
        SpectrumBatch batch;
        std::shared_ptr<const PeptideIndex> index;
        overlap([&] { index = build_index(); }, [&] { batch = reader_.next(control_.stop); });
        if (result_.settings.preset == "auto") {
            begin(Progress::Stage::detecting_instrument);
            const auto detected = detect_instrument(index, request_.settings, batch.spectra, control_.stop);
            result_.settings = resolve_settings(detected.values);
            result_.notes.push_back(detected.account);
        }
        const SearchContext context(index, result_.settings);
        result_.rank_model = context.rank_model();
        const auto library = read_library(*index);
        BatchSearcher searcher(context);
        begin(Progress::Stage::searching);
        while (!batch.spectra.empty()) {
            SpectrumBatch next;
            const double step = (batch.fraction_read - progress_.fraction) / static_cast<double>(batch.spectra.size());
            overlap(
                [&] { next = reader_.next(control_.stop); },
                [&] { keep(batch, searcher.search(batch.spectra, control_.stop, [&] { advance(step); }), writer); });
            batch = std::move(next);
        }
        refine(searcher, library, writer);
    }

    SpectralLibrary read_library(const PeptideIndex& index) {
        const auto& settings = result_.settings;
        if (settings.library_file.empty()) {
            return {};
        }
        if (index.has_decoys() && !index.has_made_decoys()) {
            throw SettingError(
                "a library cannot go with a database's own decoys, which it would predict worse than the "
                "targets; search the targets alone, and Peptail makes decoys to match");
        }
        return read_spectral_library(settings.library_file, settings.fragment_tolerance, result_.warnings);
    }

    void refine(BatchSearcher& searcher, const SpectralLibrary& library, ResultsWriter& writer) {
        const auto& settings = result_.settings;
        const auto peaks_of = [&](std::size_t place) {
            return settings.searched_peaks(
                {.mode = result_.spectra[place].spectrum.mode, .peaks = writer.peaks(place)});
        };
        Refinement refinement(result_, library, peaks_of, control_.stop);
        if (settings.rescore) {
            begin(Progress::Stage::rescoring);
            refinement.rescore_hits(settings.model_file.empty());
        }
        assign_q_values(result_);
        if (settings.seeks_coeluted()) {
            begin(Progress::Stage::seeking_coeluted);
            refinement.add_coeluted_hits(searcher, [this](double fraction) { advance(fraction); });
        }
        for (auto& one : result_.spectra) {
            one.matches.hits.resize(std::min<std::size_t>(one.matches.hits.size(), settings.top));
        }
    }

    std::shared_ptr<const PeptideIndex> build_index() {
        begin(Progress::Stage::reading_proteins);
        result_.database =
            std::make_shared<ProteinDatabase>(read_fasta(request_.fasta, result_.warnings, control_.stop));
        begin(Progress::Stage::digesting);
        auto index = std::make_shared<const PeptideIndex>(result_.database, result_.settings.index, control_.stop);
        result_.has_decoys = index->has_decoys();
        if (index->ambiguous_count() > 0) {
            result_.warnings["peptides left out for holding B, X or Z"] = index->ambiguous_count();
        }
        if (const auto decoys = result_.database->decoy_count(); decoys > 0) {
            result_.notes.push_back(
                fmt::format("The database has {} decoy proteins of its own, so none were made.", decoys));
        }
        return index;
    }

    void keep(SpectrumBatch& batch, std::vector<SpectrumMatches> matches, ResultsWriter& writer) {
        for (std::size_t i = 0; i < matches.size(); ++i) {
            throw_if_stopped(control_.stop);
            if (matches[i].hits.empty()) {
                ++result_.skipped[matches[i].skip_reason];
                continue;
            }
            writer.add_peaks(result_.spectra.size(), std::exchange(batch.spectra[i].peaks, {}));
            result_.spectra.push_back(
                {batch.origins[i].run, batch.origins[i].index, std::move(batch.spectra[i]), std::move(matches[i])});
        }
    }

    void begin(Progress::Stage stage) {
        progress_ = {stage};
        report();
    }

    void advance(double fraction) {
        const std::scoped_lock lock(progress_mutex_);
        ++progress_.spectra_done;
        progress_.fraction = std::min(1.0, progress_.fraction + fraction);
        if (std::chrono::steady_clock::now() - reported_ > std::chrono::milliseconds(50)) {
            report();
        }
    }

    void report() {
        reported_ = std::chrono::steady_clock::now();
        if (control_.report) {
            control_.report(progress_);
        }
    }

    const SearchRequest& request_;
    const JobControl& control_;
    SearchResult result_;
    BatchReader reader_;
    Progress progress_;
    std::mutex progress_mutex_;
    std::chrono::steady_clock::time_point reported_;
};

} // namespace

SearchResult search_to_file(const SearchRequest& request, const fs::path& results_file, const JobControl& control) {
    SearchJob job(request, control);
    refuse_to_overwrite_input(request, results_file);
    const PendingFile file(results_file);
    auto result = job.run(file);
    file.commit();
    return result;
}

SearchResult search_to_folder(const SearchRequest& request, const fs::path& folder, const JobControl& control) {
    SearchJob job(request, control);
    std::set<const ExportFormat*> formats;
    for (const auto& name : request.exports) {
        formats.insert(&find_export_format(name));
    }
    make_folder(folder);
    std::list<PendingFile> files;
    const auto add = [&](const std::string& name) -> const PendingFile& {
        refuse_to_overwrite_input(request, folder / name);
        return files.emplace_back(folder / name);
    };
    auto result = job.run(add("results.peptail"));
    const auto peptides = peptide_rows(result);
    add("psms.tsv").write(psm_table(result));
    add("peptides.tsv").write(peptide_table(result, peptides));
    add("proteins.tsv").write(protein_table(result, protein_groups(result, peptides, protein_table_fdr)));
    add("settings.toml").write(to_toml(to_values(result.settings)));
    if (result.settings.rescore && result.settings.model_file.empty()) {
        add("fragment-model.tsv").write(to_text(result.fragment_model));
    }
    add("summary.json").write(summary_json(result));
    for (const auto* format : formats) {
        add(format->file_name).write(format->render(result));
    }
    throw_if_stopped(control.stop);
    for (const auto& file : files) { // Only now that all are whole
        file.commit();
    }
    return result;
}

} // namespace peptail
