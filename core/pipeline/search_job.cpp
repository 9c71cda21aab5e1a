#include "core/pipeline/search_job.h"

#include "core/io/files/encodings.h"
#include "core/io/inputs/fasta_reader.h"
#include "core/io/inputs/settings_file.h"
#include "core/pipeline/batch_reader.h"
#include "core/pipeline/checkpoints.h"
#include "core/pipeline/output_folder.h"
#include "core/support/threads.h"
#include "core/search/instrument_choice.h"
#include "core/search/query.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace peptail {
namespace {

namespace fs = std::filesystem;

/// Fails at once on what is wrong with a request, before anything is written. Returns all its input files.
std::vector<fs::path> check(const SearchRequest& request) {
    resolve_settings(request.settings);
    const BatchReader opens_each(request.spectra);
    if (request.spectra.empty() || request.fasta.empty()) {
        throw SettingError(Message::tr("a search needs at least one file of spectra and one FASTA file"));
    }
    if (request.shard && !request.exports.empty()) {
        throw SettingError(Message::tr("a shard cannot be exported; export what the shards are merged into"));
    }
    std::set<fs::path> seen;
    for (const auto& file : request.spectra) {
        if (!seen.insert(fs::weakly_canonical(file)).second) {
            throw SettingError(Message::tr("{} is given twice", file.string()));
        }
    }
    auto inputs = request.spectra;
    inputs.insert(inputs.end(), request.fasta.begin(), request.fasta.end());
    return inputs;
}

Origin::Run describe_run(const fs::path& file) {
    std::error_code error;
    const auto bytes = fs::file_size(file, error);
    return {as_utf8((file.has_filename() ? file : file.parent_path()).generic_string()), error ? 0 : bytes};
}

/// One search, from its files to a final result. Its stages overlap with the reading of spectra.
class SearchJob {
public:
    SearchJob(const SearchRequest& request, const PendingFile& file, const JobControl& control)
        : request_(request), progress_(control), builder_(file, progress_),
          checkpoints_(request, file.target().parent_path(), builder_) {
        result_.settings = resolve_settings(request.settings);
        builder_.origin.shard = request.shard.value_or(Shard());
        std::ranges::transform(request.spectra, std::back_inserter(builder_.origin.runs), describe_run);
    }

    ResultBuilder& builder() { return builder_; }
    const Checkpoints& checkpoints() const { return checkpoints_; }

    /// Makes the index, reads the first spectra and settles the settings.
    SpectrumBatch start(bool may_resume) {
        first_run_ = may_resume ? checkpoints_.resume(stop()) : 0;
        reader_.emplace(std::vector(request_.spectra.begin() + first_run_, request_.spectra.end()), first_run_ > 0);
        SpectrumBatch batch;
        const auto settled_notes = result_.notes;
        // A small first batch lets the search start sooner, but the instrument is best measured on a large one.
        const bool measures = result_.settings.preset == "auto";
        const double share = measures ? 1 : 0.4;
        if (measures) {
            reader_->keep_heads_whole();
        }
        overlap([&] { prepare_database(); }, [&] { batch = read(share); });
        if (first_run_ > 0) {
            result_.notes = settled_notes;
        } else if (measures) {
            progress_.begin(Progress::Stage::detecting_instrument);
            settle_instrument(batch);
        }
        if (result_.settings.preset == "auto") {
            first_pass_.emplace(builder_.indexes(), first_pass_settings(request_.settings), stop());
            measure_new_runs(batch);
        }
        builder_.read_models();
        return batch;
    }

    void search() {
        auto batch = start(true);
        {
            SlicedSearcher searcher(builder_.indexes(), result_.settings, stop());
            progress_.begin(Progress::Stage::searching);
            while (!batch.spectra.empty()) {
                SpectrumBatch next;
                overlap([&] { next = read(); }, [&] { search_batch(searcher, std::move(batch)); });
                batch = std::move(next);
            }
            first_pass_.reset();
            keep_searched();
            take_warnings(batch);
            if (first_run_ > 0) {
                result_.notes.push_back(
                    Stored::tr("The search resumed at run {} of {}.", first_run_ + 1, request_.spectra.size()));
            }
            if (const auto shard = request_.shard) {
                assign_q_values(result_);
                result_.notes.push_back(Stored::tr("This is shard {} of {}. Rescoring and the FDR wait for the merge.",
                                                   shard->index + 1, shard->count));
            } else {
                builder_.refine(searcher);
            }
        }
        builder_.conclude();
    }

private:
    const std::stop_token& stop() const { return progress_.stop(); }

    /// One run from one analyser has one instrument, which becomes the settings. Any more are measured as they come.
    void settle_instrument(const SpectrumBatch& batch) {
        const auto differ = [](const Spectrum& a, const Spectrum& b) { return a.analyser != b.analyser; };
        const bool is_uniform =
            request_.spectra.size() == 1 && std::ranges::adjacent_find(batch.spectra, differ) == batch.spectra.end();
        const auto is_given = [&](const char* name) { return request_.settings.contains(name); };
        if (result_.settings.measured.empty() && (is_uniform || std::ranges::all_of(measurable_settings, is_given))) {
            const auto detected = detect_instrument(builder_.indexes(), request_.settings, batch.spectra, stop());
            result_.settings = resolve_settings(detected.values);
            result_.notes.push_back(detected.account);
            return;
        }
        auto open = request_.settings;
        for (const char* name : measurable_settings) {
            open.try_emplace(name, std::vector<std::string>{"auto"});
        }
        result_.settings = resolve_settings(open);
    }

    /// Measures the runs that start in this batch, on all their spectra in it, whatever the shard.
    void measure_new_runs(const SpectrumBatch& batch) {
        const auto names = run_names(builder_.origin.runs);
        for (std::size_t first = 0, last = 0; first < batch.origins.size(); first = last) {
            const auto run = batch.origins[first].run;
            last =
                std::ranges::upper_bound(batch.origins, run, {}, &SpectrumBatch::Origin::run) - batch.origins.begin();
            const auto spectra = std::span(batch.spectra).subspan(first, last - first);
            const auto [measured, is_new] = measured_runs_.try_emplace(run, *first_pass_, request_.settings, spectra);
            if (is_new) {
                builder_.origin.runs[run].notes = measured->second.accounts(names[run]);
            }
            if (result_.instruments.empty()) {
                result_.enter(measured->second.of(spectra.front().analyser));
                result_.settings.set_instrument(result_.instruments.front());
            }
        }
    }

    Instrument instrument_of(std::uint32_t run, const Spectrum& spectrum) const {
        return first_pass_ ? measured_runs_.at(run).of(spectrum.analyser)
                           : instrument_for(result_.settings, spectrum.analyser);
    }

    void prepare_database() {
        progress_.begin(Progress::Stage::reading_proteins);
        result_.database = std::make_shared<ProteinDatabase>(
            read_fasta(request_.fasta, builder_.origin.database_warnings, stop(), result_.settings.decoy_tag));
        for (const auto& file : request_.fasta) {
            result_.databases.push_back(as_utf8(file.filename().string()));
        }
        builder_.digest();
        sliced_ = plan_slices(builder_.indexes().space(), result_.settings, own_reach(result_.settings)).size() > 1;
        if (!sliced_) {
            builder_.indexes().index({}, stop());
        }
    }

    SpectrumBatch read(double share = 1) {
        auto batch = reader_->next(stop(), share);
        for (auto& origin : batch.origins) {
            origin.run += first_run_;
        }
        for (auto& spectrum : batch.spectra) {
            assume_activation(spectrum, result_.settings);
        }
        return batch;
    }

    void take_warnings(const SpectrumBatch& batch) {
        for (const auto& [run, warnings] : batch.closed_runs) {
            builder_.origin.runs[first_run_ + run].warnings = warnings;
        }
    }

    /// Where the part of a batch that starts at `first` ends: with a run that is then due to be saved, or with the
    /// batch.
    std::size_t end_of_part(const SpectrumBatch& batch, std::size_t first) const {
        // Each part of a sliced search digests the proteins anew, which costs more than a checkpoint saves.
        for (std::size_t last = first + 1; !sliced_ && last < batch.origins.size(); ++last) {
            if (batch.origins[last].run != batch.origins[last - 1].run &&
                checkpoints_.is_due(searched_.size() + last - first)) {
                return last;
            }
        }
        return batch.origins.size();
    }

    /// Saves the runs before this one, if it has just begun and they are due.
    void enter_run(std::uint32_t run) {
        if (run != last_run_) {
            keep_searched();
            if (checkpoints_.is_due(0)) {
                checkpoints_.save(run, stop());
            }
        }
    }

    void search_batch(SlicedSearcher& searcher, SpectrumBatch batch) {
        take_warnings(batch);
        if (first_pass_) {
            measure_new_runs(batch);
        }
        batch.keep_if([shard = builder_.origin.shard](auto origin) { return shard.has(origin.index); });
        const std::size_t size = batch.spectra.size();
        const double step =
            (batch.fraction_read - progress_.fraction()) / static_cast<double>(std::max<std::size_t>(size, 1));
        for (std::size_t first = 0, last = 0; first < size; first = last) {
            enter_run(batch.origins[first].run);
            last = end_of_part(batch, first);
            std::vector<SpectrumMatches> matches;
            const auto part = std::span(batch.spectra).subspan(first, last - first);
            std::vector<Instrument> instruments;
            for (auto i = first; i < last; ++i) {
                instruments.push_back(instrument_of(batch.origins[i].run, batch.spectra[i]));
            }
            overlap([&] { keep_searched(); },
                    [&] { matches = searcher.search(part, [&] { progress_.advance(step); }, instruments); });
            for (std::size_t i = 0; i < part.size(); ++i) {
                const auto [run, index] = batch.origins[first + i];
                searched_.push_back(
                    {run, index, std::move(part[i]), std::move(matches[i]), result_.enter(instruments[i])});
            }
            last_run_ = batch.origins[last - 1].run;
        }
    }

    void keep_searched() {
        for (auto& one : std::exchange(searched_, {})) {
            throw_if_stopped(stop());
            if (one.matches.hits.empty()) {
                ++result_.skipped[one.matches.skip_reason];
            } else {
                builder_.add_peaks(result_.spectra.size(), std::exchange(one.spectrum.peaks, {}));
                result_.spectra.push_back(std::move(one));
            }
        }
    }

    const SearchRequest& request_;
    ProgressReporter progress_;
    ResultBuilder builder_;
    SearchResult& result_ = builder_.result;
    Checkpoints checkpoints_;
    std::optional<BatchReader> reader_;
    std::optional<SlicedSearcher> first_pass_; ///< If the runs are measured one by one
    std::map<std::uint32_t, RunInstruments> measured_runs_;
    std::vector<SearchedSpectrum> searched_; ///< With their peaks, which are written while the next ones are searched
    std::uint32_t first_run_ = 0;            ///< That the reader has
    std::uint32_t last_run_ = 0;             ///< That a spectrum was searched of
    bool sliced_ = false;
};

} // namespace

SearchResult search_to_file(const SearchRequest& request, const fs::path& results_file, const JobControl& control) {
    refuse_to_overwrite(check(request), results_file);
    const PendingFile file(results_file);
    SearchJob job(request, file, control);
    with_threads(job.builder().result.settings.threads, [&] { job.search(); });
    job.builder().write();
    file.commit();
    job.checkpoints().discard();
    return std::move(job.builder().result);
}

SearchResult search_to_folder(const SearchRequest& request, const fs::path& folder, const JobControl& control) {
    OutputFolder output(folder, check(request), request.exports);
    const auto& file = output.add("results.peptail");
    SearchJob job(request, file, control);
    with_threads(job.builder().result.settings.threads, [&] {
        job.search();
        request.shard ? job.builder().write() : output.write_all(job.builder(), file, control.stop);
    });
    output.commit_search(job.builder().result.settings, request.settings_file, control.stop);
    job.checkpoints().discard();
    return std::move(job.builder().result);
}

std::vector<std::string> settle_settings(const SearchRequest& request, const fs::path& folder,
                                         const JobControl& control) {
    OutputFolder output(folder, check(request));
    const PendingFile never_committed(folder / "settling.peptail");
    SearchJob job(request, never_committed, control);
    const auto& result = job.builder().result;
    if (result.settings.preset == "auto") {
        with_threads(result.settings.threads, [&] { job.start(false); });
    }
    output.add("settings.toml").write(to_toml(to_values(result.settings)));
    output.commit(control.stop);
    auto notes = result.notes;
    if (!result.settings.measured.empty()) {
        notes.emplace_back(Stored::tr("The preset stays auto, since each run and analyser is measured by itself."));
    }
    return notes;
}

} // namespace peptail
