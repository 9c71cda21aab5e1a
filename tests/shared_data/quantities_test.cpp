#include "core/io/results/summary.h"
#include "core/io/spectra/spectrum_reader.h"
#include "core/quantification/areas.h"
#include "core/quantification/medians.h"
#include "core/quantification/time_alignment.h"
#include "tests/made_studies.h"
#include "tests/outputs.h"

#include <QRegularExpression>
#include <boost/math/statistics/bivariate_statistics.hpp>

#include <set>

using namespace peptail;
using namespace peptail::test;

class QuantitiesTest : public QObject {
    Q_OBJECT

    Folder folder_;

    static std::vector<SurveyTile> tiles_in(const Path& file, std::vector<Spectrum>* spectra = nullptr) {
        const auto reader = open_spectra(file);
        reader->keep_survey_tiles();
        while (auto spectrum = reader->next()) {
            if (spectra != nullptr) {
                spectra->push_back(*spectrum);
            }
        }
        return reader->take_survey_tiles();
    }

    static std::vector<SurveyScan> scans_of(const std::vector<SurveyTile>& tiles) {
        std::vector<SurveyScan> scans;
        for (const auto& tile : tiles) {
            const std::size_t first = scans.size();
            std::ranges::transform(tile.seconds, std::back_inserter(scans),
                                   [](float seconds) { return SurveyScan{.seconds = seconds}; });
            for (const auto& point : unpack(tile)) {
                scans[first + point.scan].peaks.push_back({point.mz, point.intensity});
            }
        }
        return scans;
    }

    /// Multiplies an ion's isotopes, over its peak and a while around it.
    static void scale(std::vector<SurveyScan>& scans, const PeptideIon& ion, const IonArea& area, float factor) {
        for (auto& scan : scans) {
            for (auto& peak : scan.seconds > area.start_seconds - 30 && scan.seconds < area.end_seconds + 30
                                  ? std::span(scan.peaks)
                                  : std::span<Peak>()) {
                const double isotope = std::clamp(std::round((peak.mz - ion.mz[0]) * ion.charge), 0.0, 4.0);
                peak.intensity *=
                    std::abs((ion.mz[0] + isotope * isotope_spacing / ion.charge) / peak.mz - 1) < 12e-6 ? factor : 1;
            }
        }
    }

    static double warped(double seconds) { return 25 + 1.04 * seconds + 10 * std::sin(seconds / 90); }

    /// The times of each precursor in the two runs of the alignment pair.
    static std::map<std::pair<std::string, int>, std::array<std::vector<double>, 2>> identifications() {
        std::map<std::pair<std::string, int>, std::array<std::vector<double>, 2>> times;
        for (const auto& row : rows_of(shared_data() / "label-free/alignment/ids.tsv", "run")) {
            times[{row.at("peptide"), std::stoi(row.at("charge"))}][row.at("run") == "S_1" ? 0 : 1].push_back(
                60 * std::stod(row.at("minutes")));
        }
        return times;
    }

    void check_reporters(const std::string& name, const char* experiment, const std::string& impurities,
                         std::size_t fewest) {
        const auto data = shared_data() / "isobaric";
        const SettingValues settings{
            {"preset", {"ion-trap"}},
            {"experiment", {experiment}},
            {"fragment-tol", {"0.05Da"}},
            {"impurities", {folder_.write("lot.txt", "channel,-2,-1,+1,+2\n" + impurities).string()}}};
        const auto result = search_to_file({{data / (name + ".mzML")}, {shared_data() / "fasta/yeast.fasta"}, settings},
                                           folder_ / "reporters.peptail");
        std::span<const float> ours;
        std::size_t compared = 0;
        for (const auto& element : elements_of(data / (name + ".consensusXML"))) {
            if (element.at("") == "centroid") {
                const auto is_it = [&](const auto& one) {
                    return std::abs(*one.spectrum.retention_seconds - std::stod(element.at("rt"))) < 0.01;
                };
                const auto found = std::ranges::find_if(result.spectra, is_it);
                ours = found == result.spectra.end() ? std::span<const float>() : found->reporter_amounts();
            } else if (element.at("") == "element" && !ours.empty()) {
                COMPARE_NEAR(ours[std::stoi(element.at("map"))], std::stod(element.at("it")),
                             0.01 * std::stod(element.at("it")) + 1e-3);
                ++compared;
            }
        }
        QVERIFY(compared >= fewest);
    }

private Q_SLOTS:
    void initTestCase() {
        if (!std::filesystem::exists(shared_data() / "label-free")) {
            QSKIP("The shared data are absent.");
        }
    }

    void reporters_agree_with_openms() {
        check_reporters("itraq4_openms", "itraq4",
                        "114,0,1,5.9,0.2\n115,0,2,5.6,0.1\n116,0,3,4.5,0.1\n117,0.1,4,3.5,0.1\n", 20);
        check_reporters("tmt10_ms2_openms", "tmt",
                        "126,0,0,5,0\n127N,0,0.2,4.6,0\n127C,0,0.2,4.6,0.3\n128N,0,0.9,4.7,0.2\n128C,0,0.5,3.2,0\n"
                        "129N,0,0.7,3.3,0\n129C,0,1.3,2.5,0\n130N,0,1.2,2.8,2.7\n130C,0,1.5,2,0\n131,0,1.5,1.9,0\n",
                        50);
        // This one was made with the default table of later versions of OpenMS.
        check_reporters("tmt10_sps_ms3_mouse", "tmt",
                        "126,0,0,5.09,0\n127N,0,0.25,5.27,0\n127C,0,0.37,5.36,0.15\n128N,0,0.65,4.17,0.1\n"
                        "128C,0.08,0.49,3.06,0\n129N,0.01,0.71,3.07,0\n129C,0,1.32,2.62,0\n130N,0.02,1.28,2.75,2.53\n"
                        "130C,0.03,2.08,2.23,0\n131,0.08,1.99,1.65,0\n",
                        900);
    }

    void bsa_fractions_correlate_with_proteomicslfq() {
        const auto data = shared_data() / "label-free/bsa";
        SearchRequest request{.fasta = {shared_data() / "fasta/standards_and_sorangium.fasta"},
                              .settings = {{"design", {(data / "BSA_design.tsv").string()}}}};
        for (const char* name : {"1_F1", "1_F2", "2_F1", "2_F2", "3_F1", "3_F2"}) {
            request.spectra.push_back(data / fmt::format("BSA{}.mzML", name));
        }
        search_to_folder(request, folder_ / "bsa");
        std::map<std::pair<std::string, std::string>, double> theirs;
        for (auto line :
             QString::fromStdString(read_text(data / "ProteomicsLFQ_1_out.csv")).trimmed().split('\n').mid(1)) {
            const auto cells = line.replace('(', '[').replace(')', ']').split(',');
            theirs[{cells[1].toStdString(), cells[7].toStdString()}] += cells[10].toDouble();
        }
        std::vector<double> x;
        std::vector<double> y;
        for (const auto& row : rows_of(folder_ / "bsa/peptide-quantities.tsv", "peptide")) {
            for (const char* sample : {"1", "2", "3"}) {
                if (const auto found = theirs.find({row.at("peptide"), sample});
                    found != theirs.end() && !row.at(sample).empty()) {
                    x.push_back(std::log(found->second));
                    y.push_back(std::log(std::stod(row.at(sample))));
                }
            }
        }
        const double r = boost::math::statistics::correlation_coefficient(x, y);
        qInfo("r = %.3f of %zu", r, x.size());
        QVERIFY(x.size() >= 30 && r >= 0.9);
    }

    void held_out_peptides_are_aligned_within_12_seconds() {
        std::vector<TimePair> pairs;
        for (const auto& [precursor, times] : identifications()) {
            if (!times[0].empty() && !times[1].empty()) {
                pairs.push_back({median_of(times[0]), median_of(times[1])});
            }
        }
        const auto half = pairs.begin() + std::ssize(pairs) / 2;
        const auto alignment = TimeAlignment::fit({pairs.begin(), half}).value();
        std::vector<double> errors;
        std::transform(half, pairs.end(), std::back_inserter(errors),
                       [&](TimePair pair) { return std::abs(alignment(pair.from) - pair.to); });
        qInfo("median error %.1f s of %zu", median_of(errors), errors.size());
        QVERIFY(median_of(errors) < 12);
    }

    /// A third of the second run's identifications are held out, and another third erased from its scans.
    void real_runs_get_their_own_peaks_and_not_erased_ones() {
        Quantification whole;
        std::vector<IdentifiedRun> runs(2);
        for (const auto& [precursor, times] : identifications()) {
            const auto sequence = QString::fromStdString(precursor.first)
                                      .replace(QRegularExpression(R"(C\[.*?\])"), "C[Carbamidomethyl]");
            const auto ion = static_cast<std::uint32_t>(whole.ions.size());
            whole.ions.push_back({precursor.first,
                                  precursor.second,
                                  0,
                                  {mz_of(neutral_mass(parse_proforma(sequence.toStdString())), precursor.second)}});
            for (const int run : {0, 1}) {
                for (const double seconds : times[run]) {
                    if (seconds > 1200 && seconds < 1800) {
                        runs[run].sightings.push_back({ion, static_cast<float>(seconds)});
                    }
                }
            }
        }
        const auto data = shared_data() / "label-free/alignment";
        std::vector tiles{tiles_in(data / "S_1.mzML"), tiles_in(data / "S_10.mzML")};
        auto partial = whole;
        measure_areas(whole, runs, tile_source(tiles), 0);
        auto scans = scans_of(tiles[1]);
        std::map<std::uint32_t, IonArea> hidden;
        for (std::size_t i = 1; i < whole.areas.size(); ++i) {
            if (const auto& area = whole.areas[i]; area.ion == whole.areas[i - 1].ion && area.ion % 3 > 0) {
                hidden[area.ion] = area;
                scale(scans, whole.ions[area.ion], area, area.ion % 3 == 1 ? 1 : 0);
            }
        }
        std::erase_if(runs[1].sightings, [&](Sighting one) { return hidden.contains(one.ion); });
        tiles[1] = tiles_of(scans);
        measure_areas(partial, runs, tile_source(tiles), 0.01);
        std::size_t right = 0;
        std::size_t wrong = 0;
        for (const auto& area : partial.areas) {
            if (area.run == 1 && hidden.contains(area.ion)) {
                ++(area.ion % 3 == 1 && std::abs(area.apex_seconds - hidden[area.ion].apex_seconds) < 3 ? right
                                                                                                        : wrong);
            }
        }
        const auto held_out = std::ranges::count_if(hidden, [](const auto& entry) { return entry.first % 3 == 1; });
        qInfo("%zu of %td held out were found; %zu wrong, of %zu transfers with %zu erased", right, held_out, wrong,
              partial.runs[1].transferred, hidden.size() - held_out);
        QVERIFY(4 * right >= 3 * static_cast<std::size_t>(held_out));
        QVERIFY(wrong <= 2);
    }

    void a_changed_copy_gives_its_known_ratios_data() {
        QTest::addColumn<QString>("run");
        QTest::addColumn<QString>("fasta");
        QTest::newRow("human") << "label-free/multiplex_velos.mzML" << "human";
        QTest::newRow("hek293") << "runs/hek293_hcd_2.mzML" << "human";
        QTest::newRow("bsa") << "label-free/bsa/BSA1_F1.mzML" << "standards_and_sorangium";
    }

    void a_changed_copy_gives_its_known_ratios() {
        QFETCH(QString, run);
        QFETCH(QString, fasta);
        SearchRequest request{{shared_data() / run.toStdString()},
                              {shared_data() / "fasta" / (fasta.toStdString() + ".fasta")}};
        const auto original = search_to_file(request, folder_ / "original.peptail");
        std::vector<Spectrum> spectra;
        auto scans = scans_of(tiles_in(request.spectra[0], &spectra));
        request.spectra = {folder_.write("a.mzML", to_mzml(scans, spectra))};
        std::map<std::string, float> factors;
        for (const auto& area : original.quantification.areas) {
            const auto& ion = original.quantification.ions[area.ion];
            const float factor =
                factors.try_emplace(ion.peptide, factors.size() % 5 == 1    ? 4
                                                 : factors.size() % 10 == 3 ? 0
                                                                            : 1)
                    .first->second;
            scale(scans, ion, area, factor);
        }
        for (auto& scan : scans) {
            scan.seconds = warped(scan.seconds);
            std::ranges::for_each(scan.peaks, [](Peak& peak) { peak.intensity *= 0.6F; });
        }
        std::set<std::size_t> of_erased;
        for (const auto& one : original.spectra) {
            for (const auto& hit : one.leading_hits()) {
                if (const auto found = factors.find(to_proforma(hit.peptide));
                    found != factors.end() && found->second == 0) {
                    of_erased.insert(one.index);
                }
            }
        }
        std::vector<Spectrum> half;
        for (std::size_t i = 0; i < spectra.size(); i += 2) {
            if (!of_erased.contains(i)) {
                half.push_back(spectra[i]);
                half.back().retention_seconds = warped(*spectra[i].retention_seconds);
            }
        }
        request.spectra.push_back(folder_.write("b.mzML", to_mzml(scans, half)));
        const auto copy = search_to_folder(request, folder_ / "copy");
        QVERIFY2(copy.quantification.has_intensities(), summary_text(copy).c_str());
        int ratios = 0;
        int right = 0;
        int erased_but_there = 0;
        for (const auto& row : rows_of(folder_ / "copy/peptide-quantities.tsv", "peptide")) {
            if (const auto factor = factors.find(row.at("peptide"));
                factor != factors.end() && !row.at("a").empty() && !row.at("b").empty()) {
                ++(factor->second == 0 ? erased_but_there : ratios);
                right +=
                    std::abs(std::stod(row.at("b")) / std::stod(row.at("a")) - factor->second) < 0.2 * factor->second
                        ? 1
                        : 0;
            }
        }
        qInfo("%d of %d ratios are right, of %zu peptides; %d erased ones were transferred", right, ratios,
              factors.size(), erased_but_there);
        QVERIFY(10 * right >= 9 * ratios && 3 * ratios >= 2 * std::ssize(factors));
        QCOMPARE(erased_but_there, 0);
    }
};

PEPTAIL_SUITE(QuantitiesTest)
#include "quantities_test.moc"
