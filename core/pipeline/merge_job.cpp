#include "core/pipeline/merge_job.h"

#include "core/io/files/encodings.h"
#include "core/pipeline/design_input.h"
#include "core/pipeline/output_folder.h"
#include "core/pipeline/stages.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/threads.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

namespace peptail {
namespace {

namespace fs = std::filesystem;

/// An older results file does not say where its runs came from.
Provenance origin_of(const fs::path& path, const SearchResult& part) {
    auto origin = read_origin(path);
    if (!origin) {
        origin.emplace();
        for (const auto& name : part.runs) {
            origin->runs.push_back({name, 0, origin->runs.empty() ? part.warnings : Tally()});
        }
    }
    if (origin->runs.size() != part.runs.size() || !origin->stamp.empty()) {
        throw FileError(path, Message::tr("it is not the result of a finished search"));
    }
    return *origin;
}

/// Opens one part at a time, and so each twice: for its hits, and for its peaks once their places are known.
class MergeJob {
public:
    MergeJob(std::span<const fs::path> files, ResultBuilder& builder, std::stop_token stop)
        : files_(files), builder_(builder), stop_(std::move(stop)) {}

    void gather(const SettingValues& resources) {
        std::vector<std::size_t> starts;
        for (const auto& path : files_) {
            throw_if_stopped(stop_);
            starts.push_back(builder_.shelf.size());
            const ResultsFile file(path, ResultsFile::Reading::outline);
            add(path, file, resources);
        }
        refuse_missing_shards();
        const auto positions = builder_.shelf.put_in_order();
        if (!result_.settings.measured.empty() && !positions.empty()) {
            result_.settings.set_instrument(result_.instrument_of(builder_.shelf.read({0, 1}).front()));
        }
        for (std::size_t part = 0; part < files_.size(); ++part) {
            const ResultsFile file(files_[part], ResultsFile::Reading::outline);
            const std::size_t end = part + 1 < files_.size() ? starts[part + 1] : positions.size();
            for (std::size_t i = starts[part]; i < end; ++i) {
                throw_if_stopped(stop_);
                builder_.add_signal(positions[i], file.spectrum(i - starts[part]));
            }
            for (std::uint32_t run = 0; run < runs_of_parts_[part].size(); ++run) {
                copy_tiles(std::bind_front(&ResultsFile::tiles, &file), run, builder_.writer(),
                           runs_of_parts_[part][run]);
            }
        }
    }

    /// Gives each of the parts' verdicts and notes to its hit, wherever that is ranked now.
    void carry_reviews() {
        for (const auto& [key, review] : reviews_) {
            if (const auto index = builder_.shelf.find({key.run, key.spectrum_index})) {
                builder_.complete(*index);
            }
            if (const auto id = find_hit(result_, key)) {
                builder_.reviews[*id] = review;
            }
        }
        if (const auto left = reviews_.size() - builder_.reviews.size(); left > 0) {
            result_.warnings[Stored::tr(
                "verdicts and notes that stay in the parts, since their hits are no longer listed")] = left;
        }
    }

private:
    struct Shards {
        std::uint32_t count = 0;
        std::map<std::uint32_t, fs::path> files; ///< By index
    };

    void add(const fs::path& path, const ResultsFile& file, const SettingValues& resources) {
        const auto& part = file.outline();
        const auto origin = origin_of(path, part);
        if (!result_.database) {
            result_.settings = resolve_settings(overlay(without_resources(to_values(part.settings)), resources));
            result_.database = part.database;
            result_.databases = part.databases;
            result_.quantification.impurities = part.quantification.impurities;
            builder_.origin.database_warnings = origin.database_warnings;
            builder_.origin.databases = origin.databases;
            builder_.origin.chosen = origin.chosen;
        }
        refuse_if_unlike(path, part);
        auto& runs = runs_of_parts_.emplace_back();
        runs.reserve(origin.runs.size());
        for (const auto& run : origin.runs) {
            runs.push_back(enter_run(path, run, origin.shard));
        }
        file.for_each_spectrum([&](SearchedSpectrum one) {
            throw_if_stopped(stop_);
            one.run = runs[one.run];
            one.instrument = result_.enter(part.instrument_of(one));
            undo_stages(one);
            builder_.shelf.add(std::move(one));
        });
        add_to(result_.skipped, part.skipped);
        for (const auto& [id, review] : file.reviews()) {
            if (const auto hits = file.hits(id.spectrum); id.rank >= 1 && id.rank <= std::ssize(hits)) {
                auto key = key_of(part.spectra[id.spectrum], hits[id.rank - 1]);
                key.run = runs[key.run];
                reviews_[key] = review;
            }
        }
    }

    void refuse_if_unlike(const fs::path& path, const SearchResult& part) const {
        const auto first = files_[0].string();
        const auto ours = to_values(result_.settings);
        for (const auto& [name, values] : without_resources(to_values(part.settings))) {
            // These files may lie elsewhere on each machine. What was taken from them is compared.
            if (std::ranges::count(std::array{"contaminants", "unimod", "design", "impurities"}, name) == 0 &&
                values != ours.at(name)) {
                throw FileError(path,
                                Message::tr("its setting {} is \"{}\", but \"{}\" in {}. Search all parts with one "
                                            "settings.toml, such as --settings-only writes",
                                            name, fmt::join(values, " "), fmt::join(ours.at(name), " "), first));
            }
        }
        const auto& proteins = *result_.database;
        if (part.database->residues() != proteins.residues() ||
            !std::ranges::equal(part.database->proteins(), proteins.proteins(), {}, &Protein::accession,
                                &Protein::accession)) {
            throw FileError(path, Message::tr("it was searched against other proteins than {}", first));
        }
        if (!std::ranges::equal(part.database->proteins(), proteins.proteins(), {}, &Protein::decoy, &Protein::decoy)) {
            throw FileError(path, Message::tr("it took other proteins for decoys than {}; search both again", first));
        }
        if (part.quantification.impurities != result_.quantification.impurities) {
            throw FileError(path, Message::tr("it was searched with other reporter impurities than {}", first));
        }
        if (part.rank_model != shipped_rank_model()) {
            throw FileError(
                path, Message::tr("it was searched by a version of Peptail with other rank odds; search it again"));
        }
    }

    std::uint32_t enter_run(const fs::path& path, const Run& run, Shard shard) {
        auto& runs = builder_.origin.runs;
        const auto number = static_cast<std::uint32_t>(
            std::ranges::find_if(
                runs, [&](const auto& other) { return other.path == run.path && other.bytes == run.bytes; }) -
            runs.begin());
        if (number == runs.size()) {
            runs.push_back(run);
            shards_.push_back({shard.count});
        }
        auto& known = shards_[number];
        if (known.count != shard.count) {
            throw FileError(path, Message::tr("it has {} in {} shards, but {} has it in {}", run.path, shard.count,
                                              known.files.begin()->second.string(), known.count));
        }
        if (const auto [other, is_new] = known.files.emplace(shard.index, path); !is_new) {
            throw FileError(path, Message::tr("it has the same spectra of {} as {}", run.path, other->second.string()));
        }
        return number;
    }

    void refuse_missing_shards() const {
        for (std::size_t run = 0; run < shards_.size(); ++run) {
            const auto& [count, files] = shards_[run];
            for (std::uint32_t index = 0; index < count; ++index) {
                if (!files.contains(index)) {
                    throw FileError(files.begin()->second,
                                    Message::tr("shard {}/{} of its run {} is not among the parts", index + 1, count,
                                                builder_.origin.runs[run].path));
                }
            }
        }
    }

    std::span<const fs::path> files_;
    ResultBuilder& builder_;
    SearchResult& result_ = builder_.result;
    std::stop_token stop_;
    std::vector<Shards> shards_;                            ///< For each run
    std::vector<std::vector<std::uint32_t>> runs_of_parts_; ///< What each part's runs are here
    std::map<PsmKey, Review> reviews_;
};

} // namespace

SearchResult merge_to_folder(const MergeRequest& request, const fs::path& folder, const JobControl& control) {
    if (request.parts.empty()) {
        throw SettingError(Message::tr("a merge needs at least one results file"));
    }
    const int threads = resolve_settings(request.resources).threads;
    std::vector<fs::path> files;
    for (const auto& part : request.parts) {
        std::error_code error;
        files.push_back(fs::is_directory(part, error) ? part / "results.peptail" : part);
    }
    OutputFolder output(folder, files, request.exports);
    const auto& file = output.add("results.peptail");
    ProgressReporter progress(control);
    ResultBuilder builder(file, progress);
    with_threads(threads, [&] {
        MergeJob job(files, builder, control.stop);
        job.gather(request.resources);
        if (!request.design.empty()) {
            builder.result.settings.design_file = path_text(request.design);
            take_design(request.design, builder.origin.runs, false, builder.result.warnings);
            check_channels(builder.origin.runs, builder.result.settings, request.design.string());
        }
        builder.digest();
        builder.read_models();
        {
            SlicedSearcher searcher(builder.indexes(), builder.result.settings, control.stop);
            builder.refine(searcher);
        }
        builder.conclude();
        job.carry_reviews();
        output.write_all(builder, file, control.stop);
    });
    output.commit_search(builder.result.settings, {}, control.stop);
    return builder.take_result();
}

} // namespace peptail
