#include "core/pipeline/search_job.h"

#include "core/io/files/encodings.h"
#include "core/io/inputs/fasta_reader.h"
#include "core/io/inputs/impurity_table.h"
#include "core/io/inputs/settings_file.h"
#include "core/io/inputs/unimod_file.h"
#include "core/pipeline/batch_reader.h"
#include "core/pipeline/checkpoints.h"
#include "core/pipeline/design_input.h"
#include "core/pipeline/instrument_plan.h"
#include "core/pipeline/kept_index.h"
#include "core/pipeline/output_folder.h"
#include "core/pipeline/searched_queue.h"
#include "core/quantification/quantification_stage.h"
#include "core/search/instrument_choice.h"
#include "core/search/query.h"
#include "core/search/sample_detection.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/threads.h"

#include <algorithm>
#include <set>
#include <utility>

namespace peptail {
namespace {

namespace fs = std::filesystem;

/// Fails at once on what is wrong with a request, before anything is written. Returns all its input files.
std::vector<fs::path> check(const SearchRequest& request) {
    add_modifications_of(request.settings);
    const auto settings = resolve_settings(request.settings);
    const BatchReader opens_each(request.spectra, false, path_named(settings.converter));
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
    inputs.insert(inputs.end(), {settings.contaminants_file, settings.design_file, settings.impurities_file});
    return inputs;
}

Run describe_run(const fs::path& file) {
    std::error_code error;
    const auto bytes = fs::file_size(file, error);
    return {as_utf8((file.has_filename() ? file : file.parent_path()).generic_string()), error ? 0 : bytes};
}

/// One search, from its files to a final result. Its steps overlap with the reading of spectra.
class SearchJob {
public:
    SearchJob(const SearchRequest& request, const PendingFile& file, const JobControl& control)
        : request_(request), progress_(control), builder_(file, progress_),
          checkpoints_(request, file.target().parent_path(), builder_), instruments_(request_, builder_, control.stop),
          searched_(builder_, checkpoints_, control.stop) {
        result_.settings = resolve_settings(request.settings);
        builder_.origin.shard = request.shard.value_or(Shard());
        std::ranges::transform(request.spectra, std::back_inserter(builder_.origin.runs), describe_run);
        builder_.origin.chosen = without_resources(request.settings);
        if (const auto& design = result_.settings.design_file; !design.empty()) {
            take_design(design, builder_.origin.runs, request.shard.has_value(), result_.warnings);
        }
        if (const auto& impurities = result_.settings.impurities_file; !impurities.empty()) {
            result_.quantification.impurities = read_impurities(impurities);
        }
    }

    ResultBuilder& builder() { return builder_; }
    const Checkpoints& checkpoints() const { return checkpoints_; }

    /// Makes the index, reads the first spectra and settles the settings.
    SpectrumBatch start(bool may_resume) {
        const auto converter = path_named(result_.settings.converter);
        if (may_resume && checkpoints_.has_any()) {
            read_proteins();
            first_run_ = checkpoints_.resume(stop());
        }
        const bool resumes = first_run_ > 0;
        const bool measures = result_.settings.preset == "auto";
        reader_.emplace(std::vector(request_.spectra.begin() + first_run_, request_.spectra.end()), resumes, converter);
        reader_->on_conversion = std::bind_front(&ProgressReporter::convert, &progress_);
        if (measures) {
            reader_->keep_heads_whole();
        }
        choose_scans(measures);
        const auto settled_notes = result_.notes;
        // A small first batch lets the search start sooner, but the instrument is best measured on a large one.
        const double share = measures ? 1 : 0.4;
        SpectrumBatch batch;
        overlap([&] { prepare_database(); }, [&] { batch = read(share); });
        if (resumes) {
            result_.notes = settled_notes;
        } else if (measures) {
            progress_.begin(Progress::Stage::detecting_instrument);
            read_sample(batch);
            instruments_.settle(batch);
        }
        check_channels(builder_.origin.runs, result_.settings, result_.settings.design_file);
        instruments_.measure_new_runs(batch);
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
            instruments_.finish();
            searched_.store();
            take_run_data(batch);
            builder_.shelf.put_in_order();
            finish(searcher);
        }
        builder_.conclude();
    }

private:
    const std::stop_token& stop() const { return progress_.stop(); }

    /// The first pass of the preset auto may yet find a label, and so it reads for either kind of quantities.
    void choose_scans(bool measures) {
        const auto& settings = result_.settings;
        const bool needs_purity = wants_reporters(settings);
        const bool needs_precursors =
            settings.precursors != PrecursorChoice::recorded && (measures || settings.tries_survey_precursors());
        if (needs_precursors || needs_purity) {
            reader_->read_survey_scans(settings.precursors == PrecursorChoice::survey);
        }
        const bool may_have_reporters = needs_purity || (measures && settings.quantify == Quantify::by_label);
        // Every shard reads all the MS1 scans, and one keeps them.
        reader_->read_for_quantities(may_have_reporters, wants_areas(settings) && builder_.origin.shard.index == 0);
    }

    void read_proteins() {
        progress_.begin(Progress::Stage::reading_proteins);
        const fs::path contaminants = result_.settings.contaminants_file;
        auto proteins = read_fasta_with_contaminants(request_.fasta, contaminants, builder_.origin.database_warnings,
                                                     stop(), result_.settings.decoy_tag);
        result_.database = std::make_shared<ProteinDatabase>(std::move(proteins));
        for (const auto& file : request_.fasta) {
            result_.databases.push_back(as_utf8(file.filename().string()));
            builder_.origin.databases.push_back(as_utf8(file.generic_string()));
        }
        if (!contaminants.empty()) {
            result_.databases.push_back(as_utf8(contaminants.filename().string()));
        }
    }

    void prepare_database() {
        if (!result_.database) {
            read_proteins();
        }
        builder_.digest();
        make_index();
    }

    void make_index() {
        sliced_ = plan_slices(builder_.indexes().space(), result_.settings, own_reach(result_.settings)).size() > 1;
        if (!sliced_) {
            builder_.indexes().index({}, stop());
        }
        if (const auto& kept = progress_.control().kept_index) {
            kept->keep(builder_.indexes(), result_.settings);
        }
    }

    void read_sample(const SpectrumBatch& batch) {
        const auto found =
            detect_sample(builder_.indexes(), result_.database, request_.settings, batch.spectra, stop());
        std::ranges::copy(found.notes, std::back_inserter(result_.notes));
        add_to(result_.warnings, found.warnings);
        if (!found.values.empty()) {
            request_.settings = overlay(request_.settings, found.values);
            result_.settings = resolve_settings(request_.settings);
            builder_.count_peptides();
            make_index();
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

    void take_run_data(const SpectrumBatch& batch) {
        for (const auto& [run, warnings] : batch.closed_runs) {
            builder_.origin.runs[first_run_ + run].warnings = warnings;
        }
        if (wants_areas(result_.settings)) {
            for (const auto& [run, tile] : batch.tiles) {
                builder_.writer().add_tile(first_run_ + run, tile);
            }
        }
    }

    void search_batch(SlicedSearcher& searcher, SpectrumBatch batch) {
        take_run_data(batch);
        instruments_.measure_new_runs(batch);
        batch.keep_if([shard = builder_.origin.shard](auto origin) { return shard.has(origin.index); });
        const std::size_t size = batch.spectra.size();
        const double step =
            (batch.fraction_read - progress_.fraction()) / static_cast<double>(std::max<std::size_t>(size, 1));
        for (std::size_t first = 0; first < size;) {
            searched_.begin_run(batch.origins[first].run);
            const auto waiting = std::span(batch.origins).subspan(first);
            // Each part of a sliced search digests the proteins anew, which costs more than a checkpoint saves.
            const std::size_t count = sliced_ ? waiting.size() : searched_.count_before_checkpoint(waiting);
            search_part(searcher, std::span(batch.spectra).subspan(first, count), waiting.first(count), step);
            first += count;
        }
    }

    /// `step` is each spectrum's share of the progress.
    void search_part(SlicedSearcher& searcher, std::span<Spectrum> spectra,
                     std::span<const SpectrumBatch::Origin> origins, double step) {
        std::vector<Instrument> instruments;
        instruments.reserve(spectra.size());
        for (std::size_t i = 0; i < spectra.size(); ++i) {
            instruments.push_back(instruments_.of(origins[i].run, spectra[i]));
        }
        const auto advance = [&] { progress_.advance(step); };
        std::vector<SpectrumMatches> matches;
        overlap([&] { searched_.store(); }, [&] { matches = searcher.search(spectra, advance, instruments); });
        for (std::size_t i = 0; i < spectra.size(); ++i) {
            const auto [run, index] = origins[i];
            searched_.add({run, index, std::move(spectra[i]), std::move(matches[i]), result_.enter(instruments[i])});
        }
    }

    void finish(SlicedSearcher& searcher) {
        if (first_run_ > 0) {
            result_.notes.push_back(
                Stored::tr("The search resumed at run {} of {}.", first_run_ + 1, request_.spectra.size()));
        }
        if (const auto shard = request_.shard) {
            result_.notes.push_back(Stored::tr("This is shard {} of {}. Rescoring and the FDR wait for the merge.",
                                               shard->index + 1, shard->count));
        } else {
            builder_.refine(searcher);
        }
    }

    SearchRequest request_; ///< Its settings gain what the first pass finds out about the sample.
    ProgressReporter progress_;
    ResultBuilder builder_;
    SearchResult& result_ = builder_.result;
    Checkpoints checkpoints_;
    InstrumentPlan instruments_;
    SearchedQueue searched_;
    std::optional<BatchReader> reader_;
    std::uint32_t first_run_ = 0; ///< That the reader has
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
    return job.builder().take_result();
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
    return job.builder().take_result();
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
