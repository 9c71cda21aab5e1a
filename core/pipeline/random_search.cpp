#include "core/pipeline/random_search.h"

#include "core/calibration/accuracy.h"
#include "core/calibration/mixture.h"
#include "core/database/random_proteins.h"
#include "core/search/sliced_searcher.h"
#include "core/settings/methods.h"
#include "core/support/errors.h"
#include "core/support/even_sample.h"
#include "core/support/messages.h"
#include "core/support/threads.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace peptail {
namespace {

constexpr std::size_t batch_size = 250;

std::shared_ptr<ProteinDatabase> random_database(const RandomRecipe& recipe, const std::stop_token& stop) {
    auto database = std::make_shared<ProteinDatabase>();
    draw_random_proteins(
        recipe,
        [&](const std::string& accession, std::string_view sequence) { database->add(accession, {}, sequence); }, stop);
    return database;
}

/// A loose enzyme or many modifications make a hundred times the peptides of a tryptic search.
std::uint64_t default_residues(const IndexRules& rules) {
    constexpr double most_peptides = 1e7;
    const auto sample = random_database({.residues = 2000}, {});
    const auto& protein = sample->proteins().front();
    const double per_residue = static_cast<double>(count_forms(*sample, protein, rules) + 1) / protein.length;
    return std::lround(std::clamp(most_peptides / per_residue, 1e4, 1e7));
}

RandomRecipe recipe_for(const SearchResult& result, const CheckOptions& options) {
    RandomRecipe recipe{options.residues > 0 ? options.residues : default_residues(result.settings.index),
                        options.seed};
    for (const auto& one : result.spectra) {
        for (const auto& hit : one.matches.hits) {
            if (hit.accepted(0.05)) {
                recipe.excluded.add_peptide(hit.peptide.sequence);
            }
        }
    }
    return recipe;
}

/// In order of mass, so that the spectra of a batch share their candidates.
std::vector<std::size_t> spread_sample(const SearchResult& result, std::size_t most) {
    auto positions = even_positions(result.spectra.size(), most);
    std::ranges::stable_sort(positions, {}, [&](std::size_t position) {
        return result.spectra[position].precursor(result.spectra[position].best()).neutral_mass();
    });
    return positions;
}

/// Adds their hits to `reported`. `advance` is told of each batch's size.
void search_sample(const ResultsFile& file, std::span<const std::size_t> positions, const SearchContext& context,
                   const std::stop_token& stop, const std::function<void(std::size_t)>& advance,
                   ReportedHits& reported) {
    BatchSearcher searcher(context);
    for (std::size_t first = 0; first < positions.size(); first += batch_size) {
        std::vector<Spectrum> batch;
        for (const auto position : positions.subspan(first, std::min(batch_size, positions.size() - first))) {
            batch.push_back(file.spectrum(position));
        }
        for (const auto& matches : searcher.search(batch, stop)) {
            for (const auto& hit : matches.hits) {
                reported.hits.push_back({static_cast<std::uint32_t>(reported.spectra.size()), hit.e_value});
            }
            reported.spectra.resize(reported.spectra.size() + (matches.hits.empty() ? 0 : 1));
        }
        advance(batch.size());
    }
}

/// `spectra` counts each once for every database.
std::string describe_reach(std::size_t spectra, std::size_t databases) {
    constexpr double wanted_e = 0.001;
    auto text = databases > 1 ? Message::tr("{} such databases were pooled.", databases) : std::string();
    if (spectra == 0 || lowest_judged_e(spectra) < 1.5 * wanted_e) {
        return text;
    }
    auto needed = databases + 1;
    while (lowest_judged_e(spectra * needed / databases) > 1.5 * wanted_e) {
        ++needed;
    }
    return text + (text.empty() ? "" : " ") +
           Message::tr("It would take {} random databases to judge down to E = {}.", needed, wanted_e);
}

CalibrationReport check(const ResultsFile& file, const CheckOptions& options, const JobControl& control) {
    const auto& result = file.result();
    auto settings = result.settings;
    settings.rescore = false;
    settings.store_goodness = false;
    settings.index.make_decoys = false;
    settings.top = static_cast<int>(std::clamp(20 * options.highest_e, 20.0, 250.0));
    auto methods =
        options.methods.empty() ? std::vector<Method>{{settings.score, settings.null_model}} : options.methods;
    for (auto& method : methods) {
        method.null_model = null_model_for(method.score, method.null_model);
    }
    const auto positions = spread_sample(result, options.most_spectra);
    std::map<std::uint32_t, std::vector<std::size_t>> by_instrument;
    for (const auto position : positions) {
        by_instrument[result.spectra[position].instrument].push_back(position);
    }
    Progress progress{Progress::Stage::digesting};
    const auto tell = [&] {
        if (control.report) {
            control.report(progress);
        }
    };
    const auto advance = [&](std::size_t spectra) {
        progress = {Progress::Stage::searching, progress.spectra_done + spectra};
        progress.fraction = static_cast<double>(progress.spectra_done) /
                            static_cast<double>(positions.size() * methods.size() * options.databases);
        tell();
    };
    tell();
    auto recipe = recipe_for(result, options);
    std::vector<ReportedHits> reported(methods.size());
    for (std::size_t drawn = 0; drawn < options.databases; ++drawn) {
        recipe.seed = options.seed + drawn;
        const auto space =
            std::make_shared<PeptideSpace>(random_database(recipe, control.stop), settings.index, control.stop);
        if (options.residues > 0 && plan_slices(*space, settings, 0).size() > 1) {
            throw SettingError(Message::tr(
                "the peptides of {} random residues do not fit in the search's memory; choose fewer", recipe.residues));
        }
        const auto index = std::make_shared<const PeptideIndex>(space, MassRange(), control.stop);
        for (std::size_t i = 0; i < methods.size(); ++i) {
            settings.score = methods[i].score;
            settings.null_model = methods[i].null_model;
            for (const auto& [instrument, own] : by_instrument) {
                const auto own_settings = settings.with(result.instrument_of(result.spectra[own.front()]));
                search_sample(file, own, SearchContext(index, own_settings, result.rank_model), control.stop, advance,
                              reported[i]);
            }
        }
    }

    CalibrationReport report;
    std::size_t spectra = 0;
    for (std::size_t i = 0; const auto& method : methods) {
        const FalseHits hits(reported[i++]);
        spectra = std::max(spectra, hits.spectra());
        add_accuracy(report, fmt::format("{}/{}", method.score, method.null_model), hits, options.highest_e);
    }
    if (!report.warnings.empty()) { // The lists are long enough, so it is the candidates that ran out
        report.warnings = {
            Message::tr("The spectra have too few candidates for the range asked. Use a larger random database.")};
    }
    add_guides(report, spectra, options.highest_e);
    report.findings.push_back(Message::tr("{} of the {} spectra were searched against {} random residues (seed {}).",
                                          positions.size(), result.spectra.size(), recipe.residues, options.seed));
    if (const auto reach = describe_reach(spectra, options.databases); !reach.empty()) {
        report.findings.back() += ' ' + reach;
    }
    add_pfd_curves(report, reported_hits(result, Message::tr("The real search, by E-value alone")), nullptr);
    return report;
}

} // namespace

CalibrationReport check_results(const ResultsFile& file, const CheckOptions& options, const JobControl& control) {
    check_highest_e(options.highest_e);
    CalibrationReport report;
    with_threads(file.result().settings.threads, [&] { report = check(file, options, control); });
    return report;
}

} // namespace peptail
