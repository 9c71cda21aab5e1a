#pragma once

#include "core/survey/survey_map.h"
#include "tests/samples.h"

// Made-up runs with MS1 scans and reporter ions, whose true quantities are known.
namespace peptail::test {

/// A Gaussian peak, 12 s wide at half height, of an average peptide's envelope.
struct MadeElution {
    double mz = 0;
    int charge = 2;
    double seconds = 0;
    double area = 0;
};

/// One a second.
std::vector<SurveyScan> made_scans(const std::vector<MadeElution>& elutions, int seconds);
std::vector<SurveyTile> tiles_of(const std::vector<SurveyScan>& scans);
/// The tiles, by run, must outlive it.
TileSource tile_source(const std::vector<std::vector<SurveyTile>>& tiles);

/// The proteins are P0, P1 and so on. Every fifth is raised in the treated or heavy samples, and each run has a gain of
/// its own. The functions write the runs and any design, and give a search of them.
class MadeStudy {
public:
    static constexpr int proteins = 50;
    static constexpr int one_in_changed = 5;
    static constexpr double change = 4;
    enum ReporterScans : std::uint8_t { in_ms2, in_named_ms3, in_unnamed_ms3 };

    /// `folder` must outlive it.
    explicit MadeStudy(const Folder& folder);

    /// Two controls and two treated samples. Each run lacks the spectra of a third of the peptides.
    SearchRequest label_free();
    /// One plex of TMT6 has the controls and one the treated samples, and each has a pool in its channel 126.
    SearchRequest two_plexes(ReporterScans scans, bool is_impure = false);
    SearchRequest silac();

private:
    struct Made {
        Peptide peptide;
        double seconds = 0;
        double area = 0;
        double change = 1;
    };

    double noise();
    Spectrum spectrum_of(const Peptide& peptide, double seconds);

    const Folder& folder_;
    Random random_{11};
    std::vector<Made> peptides_;
    SearchRequest request_;
};

} // namespace peptail::test
