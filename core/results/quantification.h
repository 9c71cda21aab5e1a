#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

// What a search measured of amounts. core/quantification turns it into quantities by sample.
namespace peptail {

/// These numbers are stored in results files: add to them, never change them.
enum class QuantityKind : std::uint8_t { none = 0, spectral_counts = 1, label_free = 2, silac = 3, reporters = 4 };

/// The part of one reagent's reporter ions that is seen at one m/z, which may be its own.
struct Impurity {
    std::string channel;
    double mz = 0;
    double share = 0;

    bool operator==(const Impurity&) const = default;
};

/// A modified peptide at one charge, as it is sought in the MS1 scans.
struct PeptideIon {
    std::string peptide; ///< In ProForma, less any SILAC label
    int charge = 0;
    double faims_volts = 0;
    std::vector<double> mz; ///< Monoisotopic: one, or one for each SILAC channel

    bool operator==(const PeptideIon&) const = default;
};

/// The elution peak of one of them in one run and channel.
struct IonArea {
    std::uint32_t ion = 0; ///< An index into Quantification::ions
    std::uint32_t run = 0;
    std::uint32_t channel = 0;
    float start_seconds = 0;
    float apex_seconds = 0;
    float end_seconds = 0;
    float area = 0;                        ///< Of the whole isotope envelope, in intensity × seconds
    std::optional<float> transfer_q_value; ///< If it was matched between runs, and not identified at this peak

    bool operator==(const IonArea&) const = default;
};

/// How one run's areas were measured, and how that went.
struct RunChromatography {
    double offset_ppm = 0;
    double tolerance_ppm = 20;
    double peak_seconds = 0; ///< The usual width at half height; 0 if the run's MS1 scans gave no areas
    std::size_t identified = 0;
    std::size_t measured = 0;                ///< Of those ions
    std::size_t cut_off = 0;                 ///< Those others whose peaks the scans do not cover
    std::optional<double> alignment_seconds; ///< The median error of a time that other runs predict, if they can
    std::size_t transferred = 0;
    double false_transfers = 0; ///< As decoys estimate them

    bool operator==(const RunChromatography&) const = default;
};

struct Quantification {
    QuantityKind kind = QuantityKind::none;
    std::string kit;                   ///< Like TMT10
    std::vector<std::string> channels; ///< Of the kit or of SILAC
    std::vector<Impurity> impurities;
    std::vector<PeptideIon> ions;
    std::vector<IonArea> areas; ///< In the order of ion, run and channel
    std::vector<RunChromatography> runs;
    std::vector<std::string> notes; ///< Those of the result that are about its quantities

    bool has_intensities() const { return kind > QuantityKind::spectral_counts; }
    bool operator==(const Quantification&) const = default;
};

} // namespace peptail
