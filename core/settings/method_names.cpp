#include "core/settings/method_names.h"

#include "core/settings/methods.h"
#include "core/support/messages.h"

#include <algorithm>
#include <map>

namespace peptail {
namespace {

/// A score or a null model with no plain name keeps that of its setting.
std::string plain_name(std::string_view name) {
    const std::map<std::string_view, std::string> names = {
        {"rank", Message::tr("Peak ranks")},
        {"rscore", Message::tr("Log intensities (Rscore)")},
        {"xcorr", Message::tr("Cross-correlation (XCorr)")},
        {"hyperscore", Message::tr("Ion counts and intensity (hyperscore)")},
        {"kscore", Message::tr("Dot product (K-score)")},
        {"pp", Message::tr("Matched peaks (pp)")},
        {"pp2", Message::tr("Matched intensity (pp2)")},
        {"descriptive", Message::tr("Descriptive score")},
        {"saddlepoint", Message::tr("all possible peptides")},
        {"evd", Message::tr("random peptides")},
        {"clt", Message::tr("the other candidates")},
        {"analytic", Message::tr("a formula for chance")},
    };
    const auto found = names.find(name);
    return found != names.end() ? found->second : std::string(name);
}

// By the table in docs/methods.md: the score that finds the most, and the one other pair that is as fast and holds.
NamedMethod::Advice advice_on(std::string_view score, std::string_view null_model) {
    if (reliability_of(score, null_model) > Reliability::cautious) {
        return NamedMethod::Advice::miscalibrated;
    }
    return score == "rank" || null_model == "saddlepoint" ? NamedMethod::Advice::recommended
                                                          : NamedMethod::Advice::for_comparison;
}

} // namespace

std::string method_title(std::string_view score, std::string_view null_model) {
    return Message::tr("{} against {}", plain_name(score), plain_name(null_model));
}

std::vector<NamedMethod> named_methods() {
    std::vector<NamedMethod> methods;
    for (const auto& score : score_names()) {
        for (const auto& null_model : null_models_of(score)) {
            methods.push_back({score, null_model, method_title(score, null_model), advice_on(score, null_model)});
        }
    }
    std::ranges::stable_sort(methods, {}, &NamedMethod::advice);
    return methods;
}

std::string describe(NamedMethod::Advice advice) {
    switch (advice) {
    case NamedMethod::Advice::recommended:
        return Message::tr("Recommended");
    case NamedMethod::Advice::for_comparison:
        return Message::tr("For comparison");
    default:
        return Message::tr("With E-values that cannot be trusted");
    }
}

} // namespace peptail
