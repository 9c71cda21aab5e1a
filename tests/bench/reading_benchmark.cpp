// How the time to read each format, and to write each export, grows with ten times the input.
#include "core/io/export/exports.h"
#include "core/io/inputs/fasta_reader.h"
#include "core/io/spectra/spectrum_reader.h"
#include "tests/samples.h"

#include <benchmark/benchmark.h>

using namespace peptail;
using namespace peptail::test;

namespace {

using Spectra = std::vector<Spectrum>;

/// With their numbers rounded as converters round them.
Spectra spectra_of(std::int64_t count) {
    Random random(1);
    Spectra spectra(count);
    for (auto& one : spectra) {
        one = synthetic_spectrum({random_sequence(random, 14)}, random, 175);
        std::ranges::for_each(one.peaks, [](Peak& peak) { peak.mz = std::round(peak.mz * 1e4) / 1e4; });
    }
    return spectra;
}

void read_run(benchmark::State& state, std::string (*text_of)(const Spectra&)) {
    const Folder folder;
    const auto path = folder.write("run", text_of(spectra_of(state.range(0))));
    while (state.KeepRunning()) {
        for (const auto reader = open_spectra(path); reader->next();) {
        }
    }
    state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(std::filesystem::file_size(path)));
}

void read_proteins(benchmark::State& state) {
    const Folder folder;
    Random random(2);
    std::string text;
    for (int i = 0; i < state.range(0); ++i) {
        text += ">P" + std::to_string(i) + '\n' + random_sequence(random, 500) + '\n';
    }
    const auto path = folder.write("proteins", text);
    for (Tally warnings; state.KeepRunning();) {
        read_fasta({&path, 1}, warnings);
    }
}

void write_result(benchmark::State& state, const ExportFormat* format) {
    static const Folder folder;
    const auto name = std::to_string(state.range(0)) + ".peptail";
    if (!std::filesystem::exists(folder / name)) {
        write_small_run(folder, static_cast<int>(state.range(0)));
        search_to_file(
            {{folder / "spectra.mgf"}, {folder / "proteins.fasta"}, {{"preset", {"high-res"}}, {"rescore", {"false"}}}},
            folder / name);
    }
    for (const ResultsFile file(folder / name); state.KeepRunning();) {
        write_export(file, *format, PendingFile(folder / "export"));
    }
}

} // namespace

int main(int argc, char** argv) {
    const auto sized = [](benchmark::internal::Benchmark* one, int size) {
        one->Arg(size)->Arg(10 * size)->Unit(benchmark::kMillisecond);
    };
    for (const auto& [name, text_of] : std::map<std::string, std::string (*)(const Spectra&)>{
             {"mgf", to_mgf},
             {"ms2", to_ms2},
             {"dta", to_dta},
             {"pkl", to_pkl},
             {"mzml", [](const Spectra& all) { return to_mzml(all, {.zlib = true}); }},
             {"mzxml", [](const Spectra& all) { return to_mzxml(all, {.zlib = true}); }}}) {
        sized(benchmark::RegisterBenchmark(("read/" + name).c_str(), read_run, text_of), 1000);
    }
    sized(benchmark::RegisterBenchmark("read/fasta", read_proteins), 1000);
    for (const auto& format : export_formats()) {
        sized(benchmark::RegisterBenchmark(("write/" + format.name).c_str(), write_result, &format), 200);
    }
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
