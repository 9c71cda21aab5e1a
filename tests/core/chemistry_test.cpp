#include "core/chemistry/enzyme.h"
#include "core/chemistry/fragments.h"
#include "core/chemistry/modification.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ChemistryTest : public QObject {
    Q_OBJECT

    static std::vector<double> b_and_y(const std::string& sequence) {
        std::vector<double> values;
        for (const auto& ion : fragments({sequence}, main_series(Activation::collision), 1)) {
            values.push_back(ion.mz);
        }
        std::ranges::sort(values);
        return values;
    }

private Q_SLOTS:
    // With the ion that the paper omits (1191.54) and the one that it misprints (813.49).
    void gives_table_2_of_raid_dbs() {
        const std::map<std::string, std::vector<double>> table = {
            {"MYLGYEYVTAIR",
             {132.04, 175.12, 288.2,  295.11,  359.24,  408.2,   460.29, 465.22,  559.36,  628.28,  722.42,
              757.32, 851.46, 920.39, 1014.53, 1019.45, 1071.55, 1120.5, 1184.63, 1191.54, 1304.62, 1347.69}},
            {"LGEYGFQNALLVR",
             {114.08, 171.11, 175.12, 274.19, 300.16, 387.27,  463.22,  500.36,  520.24,  571.39,  667.31,  685.44,
              795.37, 813.49, 909.41, 960.56, 980.45, 1017.58, 1093.53, 1180.65, 1206.62, 1305.68, 1309.69, 1366.71}}};
        for (const auto& [sequence, printed] : table) {
            const auto computed = b_and_y(sequence);
            QCOMPARE(computed.size(), printed.size());
            for (std::size_t i = 0; i < printed.size(); ++i) {
                COMPARE_NEAR(computed[i], printed[i], 0.012);
            }
        }
        COMPARE_NEAR(mz_of(neutral_mass({"MYLGYEYVTAIR"}), 1), 1478.735, 0.001);
        COMPARE_NEAR(mz_of(neutral_mass({"LGEYGFQNALLVR"}), 1), 1479.795, 0.001);
    }

    void gives_electron_transfer_ions() {
        const auto ions = fragments({"GK"}, main_series(Activation::electron), 2);
        COMPARE_NEAR(ions[0].mz, 75.0553, 1e-4);
        COMPARE_NEAR(ions[1].mz, 131.0941, 1e-4);
        QCOMPARE(label(ions[3]), "z1++");
    }

    void reads_modifications() {
        QCOMPARE(parse_modification("C+57.021464").mass, 57.021464);
        QCOMPARE(parse_modification("phospho").residues, "STY");
        QCOMPARE(parse_modification("Oxidation (W)").residues, "W");
        QCOMPARE(parse_modification("K+UNIMOD:1").name, "Acetyl");
        QCOMPARE(parse_modification("nterm:Q-17.026549").mass, -17.026549);
        for (const char* text : {"C+57.021464", "nterm:Q+Gln->pyro-Glu", "protein-cterm-0.984", "STY+Phospho"}) {
            QCOMPARE(to_string(parse_modification(text)), text);
        }
        for (const char* text : {"", "C", "+16", "B+1", "m+16", "M+Rust", "G-60", "M+0", "M+nan", "TMT6plex"}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parse_modification(text));
        }
    }

    void proforma_round_trips() {
        const std::string text = "[Acetyl]-PEM[+15.994915]C[Carbamidomethyl][-1.5]K-[Amidated]";
        const auto peptide = parse_proforma(text);
        QCOMPARE(peptide.sequence, "PEMCK");
        QCOMPARE(to_proforma(peptide), text);
        COMPARE_NEAR(neutral_mass(peptide) - neutral_mass({"PEMCK"}), 112.542928, 1e-6);
        for (const char* bad : {"", "PEP[", "pep", "[Acetyl]PEP", "PEP[what]", "PEX"}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parse_proforma(bad));
        }
    }

    void enzymes_follow_their_rules() {
        QVERIFY(Enzyme("Trypsin").cuts('K', 'A') && !Enzyme().cuts('K', 'P') && !Enzyme().cuts('A', 'K'));
        QVERIFY(Enzyme("trypsin/p").cuts('R', 'P'));
        const Enzyme custom("[X]|[D],[W]|{PG}");
        QVERIFY(custom.cuts('A', 'D') && custom.cuts('W', 'A') && !custom.cuts('W', 'G') && !custom.cuts('D', 'A'));
        for (const char* bad : {"", "tripsin", "[KR]", "[k]|[X]", "[K]|P"}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Enzyme{bad});
        }
    }
};

PEPTAIL_SUITE(ChemistryTest)
#include "chemistry_test.moc"
