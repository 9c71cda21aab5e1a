#include "core/chemistry/fragments.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class FragmentsTest : public QObject {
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
};

PEPTAIL_SUITE(FragmentsTest)
#include "fragments_test.moc"
