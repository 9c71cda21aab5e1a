#include "core/prediction/fragment_network.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

constexpr int charge_levels = 5;
/// The input for each residue of a kind before or after the cleavage.
constexpr float per_residue = 0.5F;

bool is_basic_code(int code) {
    constexpr auto bit = [](char letter) { return 1U << CodedPeptide::code_of(letter); };
    constexpr std::uint32_t basic = bit('R') | bit('K') | bit('H') | bit('g');
    return (basic >> code & 1U) != 0;
}

/// The row that counts this residue after the cleavage. These are the last rows.
int row_after(int code) {
    static const auto rows = static_cast<int>(CleavageFeatures::rows());
    return rows - CodedPeptide::codes + code;
}

} // namespace

CleavageFeatures::CleavageFeatures(const Peptide& peptide, int charge, FragmentSource source)
    : peptide_(peptide.sequence, peptide.modifications), source_(source),
      charge_level_(std::clamp(charge, 1, charge_levels) - 1), prefixes_(peptide.sequence.size() + 1) {
    const auto masses = residue_masses(peptide);
    present_.reserve(CodedPeptide::codes);
    for (std::size_t i = 0; auto& code : peptide_.residues) {
        // No training spectrum has an acylated lysine, whose side chain is an amide like glutamine's.
        constexpr int short_acyl = CodedPeptide::code_of('k');
        constexpr int long_acyl = CodedPeptide::code_of('l');
        if (code == short_acyl || code == long_acyl) {
            code = CodedPeptide::code_of('Q');
        }
        auto& prefix = prefixes_[i + 1] = prefixes_[i];
        if (prefix.counts[code]++ == 0) {
            present_.push_back(code);
        }
        prefix.mass += static_cast<float>(masses[i++]);
        prefix.basic += is_basic_code(code) ? 1 : 0;
        prefix.since_basic = is_basic_code(code) ? 0 : prefix.since_basic + 1;
    }
    for (int i = peptide_.length() - 1; i >= 0; --i) {
        prefixes_[i].until_basic = is_basic_code(peptide_.at(i)) ? 0 : prefixes_[i + 1].until_basic + 1;
    }
    if (const auto& whole = prefixes_.back(); charge <= whole.basic) {
        mobility_ = charge > whole.counts[CodedPeptide::code_of('R')] ? 1 : 2;
    }
}

void CleavageFeatures::add_peptide(NetworkInputs& inputs) const {
    constexpr int codes = CodedPeptide::codes;
    const int length = peptide_.length();
    const int trap = source_.ion_trap ? 1 : 0;
    const auto& whole = prefixes_.back();

    inputs.choose(2 * source_.table + trap, 2 * FragmentSource::most);
    inputs.choose(2 * charge_level_ + trap, 2 * charge_levels);
    inputs.choose(3 * charge_level_ + mobility_, 3 * charge_levels);
    inputs.choose(peptide_.blocked ? codes : peptide_.at(0), codes + 1);
    inputs.choose(peptide_.at(1), codes);
    inputs.choose(peptide_.at(length - 1), codes);
    inputs.measure(whole.mass / static_cast<float>(1000 * (charge_level_ + 1)));
}

void CleavageFeatures::add_place(int site, NetworkInputs& inputs) const {
    constexpr int codes = CodedPeptide::codes;
    const int length = peptide_.length();
    const auto& prefix = prefixes_[site + 1];
    const auto& whole = prefixes_.back();

    for (int position = site - 2; position <= site + 3; ++position) {
        inputs.choose(peptide_.at(position), codes);
    }
    inputs.choose(3 * peptide_.at(site) + mobility_, 3 * codes);
    inputs.choose(3 * peptide_.at(site + 1) + mobility_, 3 * codes);
    inputs.choose(site, 20);
    inputs.choose(length - 2 - site, 20);
    inputs.measure(prefix.mass / 1000);
    inputs.measure((whole.mass - prefix.mass) / 1000);
    inputs.measure(2 * prefix.mass / whole.mass - 1);

    const int basic_split = 3 * std::min(prefix.basic, 2) + std::min(whole.basic - prefix.basic, 2);
    inputs.choose(9 * charge_level_ + basic_split, 9 * charge_levels);
    inputs.choose(prefix.since_basic, 10);
    inputs.choose(prefix.until_basic, 10);
}

void CleavageFeatures::describe(int site, NetworkInputs& inputs) const {
    constexpr int codes = CodedPeptide::codes;
    const auto& prefix = prefixes_[site + 1];
    const auto& whole = prefixes_.back();
    inputs.clear();
    add_peptide(inputs);
    add_place(site, inputs);
    const int before = inputs.declare(codes);
    const int after = inputs.declare(codes);
    for (const int code : present_) {
        if (const int count = prefix.counts[code]; count > 0) {
            inputs.set(before + code, per_residue * static_cast<float>(count));
        }
        if (const int count = whole.counts[code] - prefix.counts[code]; count > 0) {
            inputs.set(after + code, per_residue * static_cast<float>(count));
        }
    }
}

void CleavageFeatures::describe_start(NetworkInputs& inputs) const {
    inputs.clear();
    add_peptide(inputs);
    for (const int code : present_) {
        inputs.set(row_after(code), per_residue * static_cast<float>(prefixes_.back().counts[code]));
    }
}

void CleavageFeatures::describe_step(int site, NetworkInputs& inputs) const {
    inputs.clear();
    inputs.set(row_after(peptide_.at(site)) - CodedPeptide::codes, per_residue);
    inputs.set(row_after(peptide_.at(site)), -per_residue);
}

void CleavageFeatures::describe_place(int site, NetworkInputs& inputs) const {
    static const auto rows_before = [&] {
        NetworkInputs earlier;
        add_peptide(earlier);
        return static_cast<int>(earlier.rows());
    }();
    inputs.clear();
    inputs.declare(rows_before);
    add_place(site, inputs);
}

std::size_t CleavageFeatures::rows() {
    NetworkInputs inputs;
    CleavageFeatures({"GG"}, 1, {}).describe(0, inputs);
    return inputs.rows();
}

float root_of_output(float output) {
    return (output + std::sqrt(output * output + 0.04F)) / 2;
}

std::vector<SiteIons> predict_ions(const Network& network, const Peptide& peptide, int charge, FragmentSource source,
                                   std::span<const float> adaptation) {
    const CleavageFeatures features(peptide, charge, source);
    const auto possible = possible_ions(peptide, charge);
    std::vector<SiteIons> sites(possible.size());
    thread_local NetworkInputs own_inputs;
    thread_local NetworkPass own_pass;
    auto& inputs = own_inputs;
    auto& pass = own_pass;
    std::array<float, Network::widths[0]> shared{};
    std::ranges::copy(adaptation.first(std::min(adaptation.size(), shared.size())), shared.begin());
    features.describe_start(inputs);
    add_weighted_rows(inputs.all(), network.layers[0].data(), shared);
    SiteIons allowed{};
    for (int site = 0; site < std::ssize(sites); ++site) {
        features.describe_step(site, inputs);
        add_weighted_rows(inputs.all(), network.layers[0].data(), shared);
        features.describe_place(site, inputs);
        const auto outputs = pass.run(network, inputs.all(), shared);
        for (std::size_t kind = 0; (site == 0 || possible[site] != possible[site - 1]) && kind < allowed.size();
             ++kind) {
            allowed[kind] = possible[site][kind] ? 1 : 0;
        }
        std::ranges::transform(allowed, outputs, sites[site].begin(),
                               [](float factor, float output) { return factor * root_of_output(output); });
    }
    scale_to_strongest(sites);
    return sites;
}

} // namespace peptail
