#include "core/settings/methods.h"

#include "core/chemistry/unimod.h"
#include "core/scoring/hyperscore.h"
#include "core/scoring/kscore.h"
#include "core/scoring/massmatrix.h"
#include "core/scoring/rank_score.h"
#include "core/scoring/rscore.h"
#include "core/scoring/xcorr.h"
#include "core/settings/search_context.h"
#include "core/statistics/analytic_null.h"
#include "core/statistics/clt/clt_null.h"
#include "core/statistics/evd/evd_null.h"
#include "core/statistics/saddlepoint/saddlepoint_null.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <fmt/format.h>

#include <algorithm>

namespace peptail {
namespace {

using Context = const SearchContext&;

struct ScoreRow {
    std::string name;
    std::vector<std::string> null_models;
    std::function<std::unique_ptr<Scorer>(Context, Tolerance fragments)> make;
};

struct NullRow {
    std::string name;
    std::function<std::unique_ptr<NullModel>(Context, Tolerance fragments)> make;
};

auto massmatrix(MassMatrixScorer::Which which) {
    return [which](Context c, Tolerance t) {
        return std::make_unique<MassMatrixScorer>(t, which, c.settings().min_matched_ions);
    };
}

std::unique_ptr<NullModel> make_evd(Context context, Tolerance /*fragments*/) {
    const auto& settings = context.settings();
    const auto& [fixed, variable, most] = settings.index.modifications;
    // A permutation must leave in place the residue that the enzyme cuts before, or that bears a terminal modification.
    const bool keep_first = settings.index.digestion.enzyme.cuts_before_its_residue() ||
                            std::ranges::any_of(fixed, &Modification::at_n_terminus) ||
                            std::ranges::any_of(variable, &Modification::at_n_terminus);
    const std::size_t count = settings.random_peptides / gumbel_bins * gumbel_bins;
    return std::make_unique<EvdNull>(
        RandomPeptides(context.substitution_tags(), settings.precursor_tolerance, keep_first, count));
}

std::vector<double> losses_of(const ModificationRules& rules) {
    std::vector<double> losses;
    for (const auto* modifications : {&rules.variable, &rules.fixed}) {
        for (const auto& modification : *modifications) {
            for (const char letter : modification.residues) {
                std::ranges::copy(neutral_losses(modification.name, modification.mass, letter),
                                  std::back_inserter(losses));
            }
        }
    }
    std::ranges::sort(losses, std::greater());
    losses.erase(std::ranges::unique(losses).begin(), losses.end());
    return losses;
}

const std::vector<ScoreRow>& scores() {
    static const std::vector<ScoreRow> rows = {
        {"rank",
         {"saddlepoint", "evd"},
         [](Context c, Tolerance t) {
             return std::make_unique<RankScorer>(c.rank_model(), t, losses_of(c.settings().index.modifications));
         }},
        {"rscore",
         {"clt", "evd"},
         [](Context c, Tolerance t) { return std::make_unique<RscoreScorer>(t, c.settings().rscore); }},
        {"xcorr",
         {"evd", "saddlepoint"},
         [](Context c, Tolerance t) { return std::make_unique<XcorrScorer>(t, c.settings().precursor_tolerance); }},
        {"hyperscore", {"evd"}, [](Context, Tolerance t) { return std::make_unique<HyperscoreScorer>(t); }},
        {"kscore", {"evd"}, [](Context, Tolerance) { return std::make_unique<KscoreScorer>(); }},
        {"pp", {"analytic", "evd"}, massmatrix(&MassMatrixScores::pp)},
        {"pp2", {"analytic", "evd"}, massmatrix(&MassMatrixScores::pp2)},
        {"descriptive", {"evd"}, massmatrix(&MassMatrixScores::descriptive)},
    };
    return rows;
}

const std::vector<NullRow>& null_models() {
    static const std::vector<NullRow> rows = {
        {"saddlepoint", [](Context c, Tolerance t) { return std::make_unique<SaddlepointNull>(c.chains(), t); }},
        {"clt", [](Context c, Tolerance) { return std::make_unique<CltNull>(c.settings().clt); }},
        {"evd", make_evd},
        {"analytic", [](Context, Tolerance) { return std::make_unique<AnalyticNull>(); }},
    };
    return rows;
}

template <class Row>
const Row& find_row(const std::vector<Row>& rows, std::string_view name) {
    const auto found = std::ranges::find(rows, name, &Row::name);
    if (found == rows.end()) {
        throw SettingError(Message::tr("there is no score or null model \"{}\"", name));
    }
    return *found;
}

} // namespace

std::vector<std::string> score_names() {
    std::vector<std::string> names;
    std::ranges::transform(scores(), std::back_inserter(names), &ScoreRow::name);
    return names;
}

std::vector<std::string> null_model_names() {
    std::vector<std::string> names{"auto"};
    std::ranges::transform(null_models(), std::back_inserter(names), &NullRow::name);
    return names;
}

std::vector<std::string> null_models_of(std::string_view score) {
    return find_row(scores(), score).null_models;
}

std::string null_model_for(std::string_view score, std::string_view wanted) {
    const auto suitable = null_models_of(score);
    if (wanted == "auto") {
        return suitable.front();
    }
    if (std::ranges::find(suitable, wanted) == suitable.end()) {
        std::vector<std::string> pairs;
        for (const auto& row : scores()) {
            auto models = row.null_models.front();
            for (const auto& other : std::span(row.null_models).subspan(1)) {
                models = Message::tr("{} or {}", models, other);
            }
            pairs.push_back(Message::tr("{} with {}", row.name, models));
        }
        throw SettingError(Message::tr("the score {} cannot go with the null model {}. The valid pairs are: {}", score,
                                       wanted, fmt::join(pairs, "; ")));
    }
    return std::string(wanted);
}

Reliability reliability_of(std::string_view score, std::string_view null_model) {
    if (null_model == "analytic" || score == "descriptive") {
        return Reliability::far_too_bold;
    }
    if (score == "pp2") {
        return Reliability::bold;
    }
    return null_model == "clt" ? Reliability::cautious : Reliability::holds;
}

std::string caveat_of(std::string_view score, std::string_view null_model) {
    switch (reliability_of(score, null_model)) {
    case Reliability::far_too_bold:
        return Stored::tr(
            "The E-values of {} with {} are miscalibrated: chance hits can be tens or hundreds of times as "
            "common as they say. Do not trust them.",
            score, null_model);
    case Reliability::bold:
        return Stored::tr(
            "The E-values of {} with {} are miscalibrated: chance hits can be twice as common as they say.", score,
            null_model);
    case Reliability::cautious:
        return Stored::tr(
            "The E-values of {} with {} are cautious: at high resolution, chance hits are about ten times "
            "rarer than they say.",
            score, null_model);
    default:
        return {};
    }
}

std::unique_ptr<Scorer> make_scorer(const SearchContext& context) {
    return find_row(scores(), context.settings().score).make(context, context.settings().fragment_tolerance);
}

std::unique_ptr<NullModel> make_null_model(const SearchContext& context) {
    return find_row(null_models(), context.settings().null_model).make(context, context.settings().fragment_tolerance);
}

} // namespace peptail
