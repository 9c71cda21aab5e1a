#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// The pairs of a score and a null model, as people are offered them.
namespace peptail {

struct NamedMethod {
    enum class Advice : std::uint8_t { recommended, for_comparison, miscalibrated };

    std::string score;
    std::string null_model;
    std::string title; ///< In the user's language
    Advice advice = Advice::for_comparison;
};

/// Every valid pair, in the order of their advice. The default is the first.
std::vector<NamedMethod> named_methods();

/// Like "Peak ranks against all possible peptides", in the user's language.
std::string method_title(std::string_view score, std::string_view null_model);

/// A heading for the pairs with this advice.
std::string describe(NamedMethod::Advice advice);

} // namespace peptail
