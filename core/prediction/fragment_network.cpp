#include "core/prediction/fragment_network.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

constexpr int charge_levels = 5;

bool is_basic_code(int code) {
    const char letter = CodedPeptide::alphabet[code];
    return letter == 'R' || letter == 'K' || letter == 'H' || letter == 'g';
}

} // namespace

CleavageFeatures::CleavageFeatures(const Peptide& peptide, int charge, FragmentSource source)
    : peptide_(peptide.sequence, peptide.modifications), source_(source),
      charge_level_(std::clamp(charge, 1, charge_levels) - 1), prefixes_(peptide.sequence.size() + 1) {
    const auto masses = residue_masses(peptide);
    present_.reserve(CodedPeptide::codes);
    for (std::size_t i = 0; auto& code : peptide_.residues) {
        // No training spectrum has an acylated lysine, whose side chain is an amide like glutamine's.
        if (code == CodedPeptide::code_of('k') || code == CodedPeptide::code_of('l')) {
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

void CleavageFeatures::describe(int site, NetworkInputs& inputs) const {
    constexpr int codes = CodedPeptide::codes;
    const int length = peptide_.length();
    const int trap = source_.ion_trap ? 1 : 0;
    const auto& prefix = prefixes_[site + 1];
    const auto& whole = prefixes_.back();
    inputs.clear();

    inputs.choose(2 * source_.table + trap, 2 * FragmentSource::most);
    inputs.choose(2 * charge_level_ + trap, 2 * charge_levels);
    inputs.choose(3 * charge_level_ + mobility_, 3 * charge_levels);
    inputs.choose(peptide_.blocked ? codes : peptide_.at(0), codes + 1);
    inputs.choose(peptide_.at(1), codes);
    inputs.choose(peptide_.at(length - 1), codes);
    inputs.measure(whole.mass / static_cast<float>(1000 * (charge_level_ + 1)));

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

    const int before = inputs.declare(codes);
    const int after = inputs.declare(codes);
    for (const int code : present_) {
        if (const int count = prefix.counts[code]; count > 0) {
            inputs.set(before + code, 0.5F * static_cast<float>(count));
        }
        if (const int count = whole.counts[code] - prefix.counts[code]; count > 0) {
            inputs.set(after + code, 0.5F * static_cast<float>(count));
        }
    }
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
    NetworkInputs inputs;
    NetworkPass pass;
    for (int site = 0; site < std::ssize(sites); ++site) {
        features.describe(site, inputs);
        const auto outputs = pass.run(network, inputs.all(), adaptation);
        std::ranges::transform(outputs.first(ion_kinds.size()), sites[site].begin(),
                               [](float output) { return root_of_output(output); });
        for (std::size_t kind = 0; kind < ion_kinds.size(); ++kind) {
            sites[site][kind] = possible[site][kind] ? sites[site][kind] : 0;
        }
    }
    scale_to_strongest(sites);
    return sites;
}

} // namespace peptail
