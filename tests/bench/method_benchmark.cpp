// The cost per spectrum, on one core, of each step that a paper found slow. The spectra are the example's.
// Most run twice: on the best instruction set, and on the plain one as a yardstick for the machine.

#include "core/inspection/result_inspector.h"
#include "core/io/inputs/fasta_reader.h"
#include "core/pipeline/example.h"
#include "core/prediction/clean_spectrum.h"
#include "core/scoring/terminal_tags.h"
#include "tests/support.h"

#include <benchmark/benchmark.h>
#include <hwy/targets.h>

namespace {

using namespace peptail;

struct Example {
    Example() {
        const auto request = example_request(test::program_folder());
        Tally warnings;
        index = std::make_shared<PeptideIndex>(std::make_shared<ProteinDatabase>(read_fasta(request.fasta, warnings)),
                                               resolve_settings({}).index);
        for (const auto& file : request.spectra) {
            std::ranges::move(test::read_spectra(file), std::back_inserter(spectra));
        }
    }

    std::shared_ptr<const PeptideIndex> index;
    std::vector<Spectrum> spectra;
};

const Example& example() {
    static const Example loaded;
    return loaded;
}

/// Times `work`, which says whether the spectrum counted, on every fifth spectrum.
template <class Work>
void per_spectrum(benchmark::State& state, Work work) {
    hwy::SetSupportedTargetsForTest(state.range(0) != 0 ? 0 : hwy::SupportedAndGeneratedTargets().back());
    work(example().spectra.front()); // Builds what is built once
    double counted = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        for (std::size_t i = 0; i < example().spectra.size(); i += 5) {
            counted += work(example().spectra[i]) ? 1 : 0;
        }
    }
    state.counters["per_spectrum"] =
        benchmark::Counter(counted, benchmark::Counter::kIsRate | benchmark::Counter::kInvert);
    hwy::SetSupportedTargetsForTest(0);
}

void search(benchmark::State& state, const Method& method) {
    const SearchContext context(example().index, resolve_settings({{"preset", {"ion-trap"}},
                                                                   {"precursor-tol", {"20ppm"}},
                                                                   {"rescore", {"false"}},
                                                                   {"score", {method.score}},
                                                                   {"null", {method.null_model}}}));
    SpectrumSearcher searcher(context);
    per_spectrum(state, [&](const Spectrum& spectrum) { return !searcher.search(spectrum).hits.empty(); });
}

void score_all_tags(benchmark::State& state) {
    TerminalTags tags(example().index->amino_acid_masses(), {1}, {});
    per_spectrum(state, [&](const Spectrum& spectrum) {
        tags.prepare(spectrum.peaks, {spectrum.precursor_mz, spectrum.charges.at(0)});
        return true;
    });
}

/// From a peptide to its score, prediction included, for each spectrum's nearest peptide in mass.
void match_one_likelihood(benchmark::State& state) {
    const Tolerance tolerance{0.5};
    const auto& model = shipped_fragment_model().cid;
    std::vector<std::tuple<Peptide, Precursor, std::vector<Peak>>> cases;
    for (const auto& spectrum : example().spectra) {
        const Precursor precursor{spectrum.precursor_mz, spectrum.charges.at(0)};
        cases.emplace_back(
            example().index->peptide(example().index->between(std::min(precursor.neutral_mass(), 4000.0), 5000).first),
            precursor, clean_observed(spectrum.peaks, precursor, tolerance));
    }
    std::size_t next = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        const auto& [peptide, precursor, observed] = cases[next++ % cases.size()];
        const auto predicted =
            theoretical_peaks(peptide, precursor, model.predictor.predict(peptide, precursor.charge));
        benchmark::DoNotOptimize(match_likelihood(clean_theoretical(predicted, observed, tolerance), observed,
                                                  model.emission[InstrumentModel::class_of(precursor.charge)],
                                                  tolerance));
    }
}

} // namespace

int main(int argc, char** argv) {
    const auto both_ways = [](auto* one) { one->ArgName("vector")->Arg(1)->Arg(0)->Unit(benchmark::kMillisecond); };
    for (const auto& method : all_methods()) {
        both_ways(
            benchmark::RegisterBenchmark(("search/" + method.score + "/" + method.null_model).c_str(), search, method));
    }
    both_ways(benchmark::RegisterBenchmark("score_all_tags", score_all_tags));
    benchmark::RegisterBenchmark("match_one_likelihood", match_one_likelihood)->Unit(benchmark::kMicrosecond);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
