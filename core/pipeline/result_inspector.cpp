#include "core/pipeline/result_inspector.h"

#include "core/search/methods.h"

#include <optional>

namespace peptail {

std::vector<Method> all_methods() {
    std::vector<Method> methods;
    for (const auto& score : score_names()) {
        for (const auto& null_model : null_models_of(score)) {
            methods.push_back({score, null_model});
        }
    }
    return methods;
}

AnnotatedSpectrum annotate(const ResultsFile& file, std::size_t spectrum, const Hit& hit) {
    const auto tolerance = file.result().settings.fragment_tolerance;
    AnnotatedSpectrum annotated{file.result().settings.searched_peaks(file.spectrum(spectrum)), hit.peptide};
    annotated.ions =
        match_ions(annotated.peaks, hit.peptide, file.result().spectra[spectrum].precursor(hit.charge), tolerance);
    return annotated;
}

ResultInspector::ResultInspector(std::shared_ptr<const ResultsFile> file, std::stop_token stop)
    : file_(std::move(file)), stop_(std::move(stop)) {}

SpectrumSearcher& ResultInspector::searcher(const Method& method) {
    const auto& result = file_->result();
    if (!index_) {
        index_ = std::make_shared<PeptideIndex>(result.database, result.settings.index, stop_);
    }
    if (!searcher_ || method != method_) {
        auto settings = result.settings;
        settings.rescore = false;
        settings.score = method.score;
        settings.null_model = null_model_for(method.score, method.null_model);
        searcher_.reset();
        searcher_.emplace(context_.emplace(index_, std::move(settings), result.rank_model));
        method_ = method;
    }
    return *searcher_;
}

SpectrumMatches ResultInspector::evaluate(std::size_t spectrum, const Method& method) {
    return searcher(method).search(file_->spectrum(spectrum));
}

std::optional<Explanation> ResultInspector::explain(std::size_t spectrum, const Method& method, int charge,
                                                    std::span<const Hit> hits) {
    const bool further = !hits.empty() && hits.front().coeluted;
    return searcher(method).explain(file_->spectrum(spectrum), charge, hits,
                                    further ? &file_->result().spectra[spectrum].best() : nullptr);
}

} // namespace peptail
