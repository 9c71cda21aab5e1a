#include "core/pipeline/checkpoints.h"

#include "core/io/files/encodings.h"
#include "core/io/inputs/settings_file.h"
#include "core/support/errors.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

namespace peptail {
namespace {

namespace fs = std::filesystem;

/// Fewer are searched again in less time than it takes to save them.
constexpr std::size_t fewest_saved_spectra = 1000;

/// Changes whenever the file, or a file in the folder, does.
std::string stamp_of(const fs::path& path) {
    std::error_code error;
    std::vector<fs::path> files{path};
    if (fs::is_directory(path, error)) {
        files.assign(fs::directory_iterator(path, error), {});
    }
    std::uintmax_t bytes = 0;
    std::uintmax_t times = 0;
    for (const auto& file : files) {
        bytes += fs::file_size(file, error);
        times += fs::last_write_time(file, error).time_since_epoch().count();
    }
    return fmt::format("{} {} {}\n", as_utf8(fs::weakly_canonical(path, error).string()), bytes, times);
}

} // namespace

Checkpoints::Checkpoints(const SearchRequest& request, const fs::path& output_folder, ResultBuilder& builder)
    : request_(request), folder_(output_folder / "peptail-unfinished"), builder_(builder) {
    const auto shard = request.shard.value_or(Shard());
    search_stamp_ = fmt::format("{} {}/{}\n", PEPTAIL_VERSION, shard.index, shard.count);
    for (const auto& [name, values] : without_resources(request.settings)) {
        search_stamp_ += as_utf8(fmt::format("{} = {}\n", name, fmt::join(values, " ")));
    }
    for (const auto& file : request.fasta) {
        search_stamp_ += stamp_of(file);
    }
    if (const auto contaminants = resolve_settings(request.settings).contaminants_file; !contaminants.empty()) {
        search_stamp_ += stamp_of(contaminants);
    }
    std::ranges::transform(request.spectra, std::back_inserter(run_stamps_), stamp_of);
}

fs::path Checkpoints::path() const {
    return folder_ / fmt::format("from-run-{}.peptail", saved_runs_ + 1);
}

std::string Checkpoints::stamp(std::size_t runs) const {
    return fmt::format("{}{}", search_stamp_, fmt::join(std::span(run_stamps_).first(runs), ""));
}

bool Checkpoints::load(const std::stop_token& stop) {
    std::optional<Provenance> origin;
    std::optional<ResultsFile> file;
    try {
        origin = read_origin(path());
        const std::size_t runs = origin ? origin->runs.size() : 0;
        if (runs <= saved_runs_ || runs >= run_stamps_.size() || origin->stamp != stamp(runs)) {
            return false;
        }
        file.emplace(path(), ResultsFile::Reading::whole, builder_.result.database);
        for (std::size_t index = 0; index < file->result().spectra.size(); ++index) {
            file->spectrum(index); // Damage must show before anything is taken over.
        }
    } catch (const FileError&) {
        return false;
    }
    const auto& saved = file->result();
    auto& result = builder_.result;
    for (std::size_t index = 0; index < saved.spectra.size(); ++index) {
        throw_if_stopped(stop);
        builder_.add_signal(builder_.shelf.size(), file->spectrum(index));
        builder_.shelf.add(saved.spectra[index]);
    }
    auto settings = saved.settings;
    settings.threads = result.settings.threads;
    settings.memory_gb = result.settings.memory_gb;
    result.settings = std::move(settings);
    result.skipped = saved.skipped;
    result.notes = saved.notes;
    result.instruments = saved.instruments;
    for (; saved_runs_ < origin->runs.size(); ++saved_runs_) {
        copy_tiles(std::bind_front(&ResultsFile::tiles, &*file), saved_runs_, builder_.writer(), saved_runs_);
        builder_.origin.runs[saved_runs_].warnings = origin->runs[saved_runs_].warnings;
        builder_.origin.runs[saved_runs_].notes = origin->runs[saved_runs_].notes;
    }
    saved_spectra_ = builder_.shelf.size();
    return true;
}

bool Checkpoints::has_any() const {
    std::error_code error;
    return fs::exists(path(), error);
}

std::uint32_t Checkpoints::resume(const std::stop_token& stop) {
    while (has_any() && load(stop)) {
    }
    return saved_runs_;
}

bool Checkpoints::is_due(std::size_t more_spectra) const {
    return builder_.shelf.size() - saved_spectra_ + more_spectra >= fewest_saved_spectra;
}

void Checkpoints::save(std::uint32_t finished_runs, const std::stop_token& stop) {
    const auto& whole = builder_.result;
    auto origin = builder_.origin;
    origin.runs.resize(finished_runs);
    origin.stamp = stamp(finished_runs);
    const SearchResult saved{.settings = whole.settings,
                             .rank_model = whole.rank_model,
                             .fragment_model = whole.fragment_model,
                             .has_decoys = whole.has_decoys,
                             .runs = run_names(origin.runs),
                             .skipped = whole.skipped,
                             .notes = whole.notes,
                             .instruments = whole.instruments};
    make_folder(folder_);
    const PendingFile file(path());
    ResultsWriter writer(file);
    for (std::size_t index = 0; saved_spectra_ + index < builder_.shelf.size(); ++index) {
        throw_if_stopped(stop);
        writer.add_signal(index, builder_.writer().signal(saved_spectra_ + index));
    }
    for (auto run = saved_runs_; run < finished_runs; ++run) {
        copy_tiles(std::bind_front(&ResultsWriter::tiles, &builder_.writer()), run, writer, run);
    }
    const auto spectra = [this](const auto& visit) {
        constexpr std::size_t step = 4000;
        for (auto first = saved_spectra_; first < builder_.shelf.size(); first += step) {
            visit(builder_.shelf.read({first, std::min(first + step, builder_.shelf.size())}));
        }
    };
    writer.finish(saved, spectra, stop, {});
    write_origin(file, origin);
    file.commit();
    saved_runs_ = finished_runs;
    saved_spectra_ = builder_.shelf.size();
}

void Checkpoints::discard() const {
    std::error_code error;
    for (const auto& file : std::vector<fs::path>(fs::directory_iterator(folder_, error), {})) {
        const auto is_it = [&](const fs::path& input) { return fs::equivalent(input, file, error); };
        if (file.filename().string().find("from-run-") != std::string::npos &&
            std::ranges::none_of(request_.spectra, is_it)) {
            fs::remove(file, error);
        }
    }
    fs::remove(folder_, error);
}

} // namespace peptail
