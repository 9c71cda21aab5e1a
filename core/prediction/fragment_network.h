#pragma once

#include "core/prediction/fragment_ions.h"
#include "core/prediction/network.h"
#include "core/prediction/residue_codes.h"

// A network that gives the ions of one cleavage from the residues around it and on either side of it.
namespace peptail {

/// How spectra were acquired and annotated.
struct FragmentSource {
    static constexpr int most = 16;

    bool ion_trap = false;
    /// 0 for whole spectra, as a search meets them. Each table of matched ions has a number of its own, under which
    /// the network learns its habits.
    int table = 0;
};

/// The network's inputs for each cleavage of a peptide.
class CleavageFeatures {
public:
    CleavageFeatures(const Peptide& peptide, int charge, FragmentSource source);

    void describe(int site, NetworkInputs& inputs) const;
    static std::size_t rows();

    // The same in three parts, so that what cleavages share is added up once. Each replaces `inputs`.
    /// What all cleavages have, with every residue after the cleavage.
    void describe_start(NetworkInputs& inputs) const;
    /// What changes from the site before to this one, and stays so.
    void describe_step(int site, NetworkInputs& inputs) const;
    /// What this site alone has.
    void describe_place(int site, NetworkInputs& inputs) const;

private:
    /// The residues before a position.
    struct Prefix {
        std::array<std::uint8_t, CodedPeptide::codes> counts{};
        float mass = 0;
        int basic = 0;
        int since_basic = 100; ///< How many follow its last basic residue
        int until_basic = 100; ///< How many come between it and the next one
    };

    void add_peptide(NetworkInputs& inputs) const;
    void add_place(int site, NetworkInputs& inputs) const;

    CodedPeptide peptide_;
    FragmentSource source_;
    int charge_level_;
    int mobility_ = 0; ///< 0 if a proton is mobile, 1 if it is partly so, and 2 if arginines hold them all
    std::vector<Prefix> prefixes_;
    std::vector<std::uint8_t> present_; ///< The codes that the peptide has
};

/// Turns an output of the network into a root of intensity: a smooth max(output, 0).
float root_of_output(float output);

/// `adaptation` is empty, or a run's offsets to the network's first layer.
std::vector<SiteIons> predict_ions(const Network& network, const Peptide& peptide, int charge, FragmentSource source,
                                   std::span<const float> adaptation = {});

} // namespace peptail
