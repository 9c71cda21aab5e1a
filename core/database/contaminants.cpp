#include "core/database/contaminants.h"

#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace peptail {
namespace {

bool has_contaminant_mark(std::string_view accession) {
    constexpr std::array prefixes = {"con_",         "cont_",        "contam_", "contam|", "contaminant_",
                                     "contaminant|", "contaminant-", "crap_",   "crap-",   "crap|"};
    // In UniProt's form the mark stands in the middle field, as in sp|Cont_P00761|TRYP_PIG or sp|cRAP001|...
    constexpr std::array fields = {"|con__", "|cont_", "|contam_", "|crap0", "|crap1"};
    const auto lower = to_lower(without_decoy_mark(accession));
    return std::ranges::any_of(prefixes, [&](const char* mark) { return lower.starts_with(mark); }) ||
           std::ranges::any_of(fields, [&](const char* mark) { return lower.find(mark) != std::string::npos; });
}

} // namespace

std::string as_contaminant(std::string accession) {
    return has_contaminant_mark(accession) ? std::move(accession) : "contam_" + accession;
}

bool is_contaminant(const Protein& protein) {
    return has_contaminant_mark(protein.accession);
}

bool is_contaminant(const ProteinDatabase& database, std::span<const std::uint32_t> proteins) {
    return std::ranges::any_of(proteins, [&](std::uint32_t one) { return is_contaminant(database.proteins()[one]); });
}

} // namespace peptail
