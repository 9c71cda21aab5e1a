#include "core/io/engines/names.h"

#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace peptail {
namespace {

struct ScoreNames {
    std::string_view name;
    ScoreKind kind;
    std::string_view spellings; ///< Plain, and without an engine's name in front
};

constexpr std::array known_scores = {
    ScoreNames{"e-value", ScoreKind::e_value, "evalue expect expectation expectationvalue expectscore"},
    ScoreNames{"spec-e-value", ScoreKind::p_value, "specevalue"},
    ScoreNames{"xcorr", ScoreKind::higher_is_better, "xcorr xcorrscore"},
    ScoreNames{"hyperscore", ScoreKind::higher_is_better, "hyperscore"},
    ScoreNames{"ln-e-value", ScoreKind::lower_is_better, "lnexpect"},
    ScoreNames{"p-value", ScoreKind::p_value, "pvalue"},
    ScoreNames{"msgf-score", ScoreKind::higher_is_better, "msgfscore rawscore"},
    ScoreNames{"ion-score", ScoreKind::higher_is_better, "ionscore ionsscore"},
    ScoreNames{"sp", ScoreKind::higher_is_better, "sp spscore"},
    ScoreNames{"poisson", ScoreKind::lower_is_better, "poisson"},
    ScoreNames{"discriminant", ScoreKind::higher_is_better, "sagediscriminantscore discriminant"},
};

bool is_capital(char c) {
    return c >= 'A' && c <= 'Z';
}

} // namespace

std::string plain_name(std::string_view name) {
    auto plain = to_lower(name);
    std::erase_if(plain,
                  [](unsigned char c) { return c < 0x80 && !(c >= 'a' && c <= 'z') && !(c >= '0' && c <= '9'); });
    return plain;
}

std::optional<KnownScore> known_score(std::string_view name) {
    const auto plain = plain_name(name.substr(name.rfind(':') + 1));
    for (int preference = 0; const auto& score : known_scores) {
        const auto spellings = split(score.spellings);
        if (score.name == name || std::ranges::find(spellings, plain) != spellings.end()) {
            return KnownScore{score.name, score.kind, preference};
        }
        ++preference;
    }
    return std::nullopt;
}

bool same_score(std::string_view a, std::string_view b) {
    const auto first = known_score(a);
    const auto second = known_score(b);
    return first && second ? first->name == second->name : plain_name(a) == plain_name(b);
}

std::string engine_name(std::string_view name) {
    for (const char* engine : {"Comet", "X!Tandem", "SEQUEST", "Mascot", "MS-GF+", "OMSSA", "Sage", "Peptail"}) {
        if (plain_name(name).starts_with(plain_name(engine))) {
            return engine;
        }
    }
    return std::string(trim(name));
}

std::string bare_sequence(std::string_view peptide) {
    if (peptide.size() > 4 && peptide[1] == '.' && peptide[peptide.size() - 2] == '.') {
        peptide = peptide.substr(2, peptide.size() - 4);
    }
    std::string sequence;
    for (std::size_t i = 0, depth = 0; i < peptide.size(); ++i) {
        const char c = peptide[i];
        if (c == '[' || c == '(' || c == '{') {
            ++depth;
        } else if (c == ']' || c == ')' || c == '}') {
            depth -= depth > 0 ? 1 : 0;
        } else if (depth == 0 && is_capital(c)) {
            sequence += c;
        } else if (depth == 0 && c >= 'a' && c <= 'z') { // OMSSA's modified residue, unless it marks a terminus
            const bool at_n_terminus = c == 'n' && i == 0;
            const bool at_c_terminus = c == 'c' && peptide.find(']', i) == peptide.size() - 1;
            const bool terminus = peptide.substr(i + 1).starts_with('[') && (at_n_terminus || at_c_terminus);
            if (!terminus) {
                sequence += static_cast<char>(c - 'a' + 'A');
            }
        }
    }
    return sequence;
}

} // namespace peptail
