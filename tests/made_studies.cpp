#include "tests/made_studies.h"

#include "core/quantification/reporter_kits.h"
#include "core/survey/envelopes.h"

#include <fmt/format.h>

#include <numbers>

namespace peptail::test {
namespace {

constexpr int run_seconds = 500;

MadeElution elution_of(const Peptide& peptide, double seconds, double area) {
    return {mz_of(neutral_mass(peptide), 2), 2, seconds, area};
}

} // namespace

std::vector<SurveyScan> made_scans(const std::vector<MadeElution>& elutions, int seconds) {
    constexpr double deviation = 5;
    std::vector<SurveyScan> scans(seconds);
    for (int now = 0; auto& scan : scans) {
        scan.seconds = now++;
        for (const auto& one : elutions) {
            const double z = (scan.seconds - one.seconds) / deviation;
            const double height = one.area * std::exp(-z * z / 2) / (deviation * std::sqrt(2 * std::numbers::pi));
            for (int isotope = 0;
                 const double share : expected_isotopes(neutral_mass_of(one.mz, one.charge), std::abs(z) < 4 ? 4 : 0)) {
                scan.peaks.push_back(
                    {one.mz + isotope++ * isotope_spacing / one.charge, static_cast<float>(share * height)});
            }
        }
        std::ranges::sort(scan.peaks, {}, &Peak::mz);
    }
    return scans;
}

std::vector<SurveyTile> tiles_of(const std::vector<SurveyScan>& scans) {
    TileCutter cutter;
    for (auto scan : scans) {
        std::erase_if(scan.peaks, [](Peak peak) { return peak.intensity == 0; });
        cutter.add(scan);
    }
    return cutter.take(true);
}

TileSource tile_source(const std::vector<std::vector<SurveyTile>>& tiles) {
    return [&tiles](std::uint32_t run, double from, double to) {
        auto some = tiles[run];
        std::erase_if(some,
                      [=](const SurveyTile& tile) { return tile.seconds.front() > to || tile.seconds.back() < from; });
        return some;
    };
}

MadeStudy::MadeStudy(const Folder& folder) : folder_(folder) {
    std::string fasta;
    for (int protein = 0; protein < proteins; ++protein) {
        fasta += fmt::format(">P{0} A made protein GN=G{0}\n", protein);
        const double level = 1e7 * std::exp(4 * random_.uniform());
        for (int i = 0; i < 3; ++i) {
            auto sequence = random_sequence(random_, 16);
            std::erase_if(sequence, [](char residue) {
                return std::string_view("KRPCM").find(residue) != std::string_view::npos;
            });
            sequence = fmt::format("A{}K", sequence);
            fasta += sequence;
            peptides_.push_back({{sequence},
                                 40 + 380 * random_.uniform(),
                                 level * (1 + i),
                                 protein % one_in_changed == 0 ? change : 1});
        }
        fasta += '\n';
    }
    std::ranges::sort(peptides_, {}, &Made::seconds);
    request_ = {.fasta = {folder.write("study.fasta", fasta)}, .settings = {{"preset", {"high-res"}}}};
}

double MadeStudy::noise() {
    return 1 + 0.1 * (random_.uniform() - random_.uniform());
}

Spectrum MadeStudy::spectrum_of(const Peptide& peptide, double seconds) {
    auto spectrum = synthetic_spectrum(peptide, random_);
    spectrum.retention_seconds = seconds;
    std::erase_if(spectrum.peaks, [](Peak peak) { return peak.mz < 140; });
    return spectrum;
}

SearchRequest MadeStudy::label_free() {
    std::string design = "file,sample,condition\n";
    for (int run = 0; run < 4; ++run) {
        std::vector<MadeElution> elutions;
        std::vector<Spectrum> spectra;
        for (const auto& one : peptides_) {
            const double seconds = one.seconds * (1 + 0.02 * run) + 5 * run + random_.uniform();
            elutions.push_back(
                elution_of(one.peptide, seconds, one.area * (1 + run) * (run < 2 ? 1 : one.change) * noise()));
            if ((elutions.size() + run) % 3 > 0) {
                spectra.push_back(spectrum_of(one.peptide, seconds - 2));
            }
        }
        const auto* condition = run < 2 ? "control" : "treated";
        request_.spectra.push_back(folder_.write(fmt::format("{}_{}.mzML", condition, run % 2 + 1),
                                                 to_mzml(made_scans(elutions, run_seconds), spectra)));
        design += fmt::format("{0}_{1}.raw,{0} {1},{0}\n", condition, run % 2 + 1);
    }
    request_.settings["design"] = {folder_.write("design.csv", design).string()};
    return request_;
}

SearchRequest MadeStudy::two_plexes(ReporterScans scans, bool is_impure) {
    const double tag = find_unimod("TMT6plex").value().mass;
    const auto& channels = reporter_kits().front().channels;
    std::string design = "file,sample,condition,channel\n";
    for (const std::string condition : {"control", "treated"}) {
        std::vector<MadeElution> elutions;
        std::vector<Spectrum> spectra;
        for (auto one : peptides_) {
            one.peptide.modifications = {{-1, tag}, {static_cast<int>(one.peptide.sequence.size()) - 1, tag}};
            elutions.push_back(elution_of(one.peptide, one.seconds, one.area));
            if (is_impure) {
                elutions.push_back({elutions.back().mz - 0.3, 1, one.seconds, 9 * one.area});
            }
            std::vector<Peak> reporters;
            const double sampled = 20 + 200 * random_.uniform();
            for (const auto name : channels) {
                const double amount = (name != "126" && condition == "treated" ? one.change : 1) *
                                      static_cast<double>(reporters.size() + 2);
                reporters.push_back({find_reporter_channel(name)->mz, static_cast<float>(sampled * amount * noise())});
            }
            auto& spectrum = spectra.emplace_back(spectrum_of(one.peptide, one.seconds));
            auto& peaks = scans == in_ms2 ? spectrum.peaks : spectrum.ms3_reporters.emplace();
            peaks.insert(peaks.begin(), reporters.begin(), reporters.end());
        }
        request_.spectra.push_back(folder_.write(
            condition + ".mzML", to_mzml(made_scans(elutions, run_seconds), spectra, scans == in_named_ms3)));
        for (const auto name : channels) {
            design +=
                name == "126" ? condition + ",pool,,126\n" : fmt::format("{0},{0} {1},{0},{1}\n", condition, name);
        }
    }
    request_.settings["experiment"] = {"tmt"};
    request_.settings["design"] = {folder_.write("design.csv", design).string()};
    return request_;
}

SearchRequest MadeStudy::silac() {
    std::vector<MadeElution> elutions;
    std::vector<Spectrum> spectra;
    for (const auto& one : peptides_) {
        auto heavy = one.peptide;
        heavy.modifications = {{static_cast<int>(heavy.sequence.size()) - 1, 8.014199}};
        elutions.push_back(elution_of(one.peptide, one.seconds, one.area));
        elutions.push_back(elution_of(heavy, one.seconds, 0.7 * one.area * one.change * noise()));
        spectra.push_back(spectrum_of(spectra.size() % 2 == 0 ? heavy : one.peptide, one.seconds));
    }
    request_.spectra = {folder_.write("silac.mzML", to_mzml(made_scans(elutions, run_seconds), spectra))};
    request_.settings["experiment"] = {"silac"};
    return request_;
}

} // namespace peptail::test
