#include "core/annotation/reporter_ions.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ReporterIonsTest : public QObject {
    Q_OBJECT

    static std::string_view tag_of(const std::vector<double>& reporters) {
        std::vector<std::vector<Peak>> spectra(4);
        for (auto& peaks : spectra) {
            std::ranges::transform(reporters, std::back_inserter(peaks), [](double mz) { return Peak{mz, 100}; });
        }
        const auto* tag = tag_by_reporters(spectra);
        return tag == nullptr ? "none" : tag->name;
    }

private Q_SLOTS:
    void tells_the_kits_apart_and_from_immonium_ions() {
        QCOMPARE(tag_of({126.1277, 127.1248, 131.1382, 132.1415}), "TMT6plex");
        QCOMPARE(tag_of({126.1277, 127.1248, 133.1449, 134.1482}), "TMTpro");
        QCOMPARE(tag_of({114.1112, 115.1082, 117.1149}), "iTRAQ4plex");
        QCOMPARE(tag_of({113.1078, 114.1112, 119.1153, 121.1220}), "iTRAQ8plex");
        QCOMPARE(tag_of({112.0869, 115.0866, 120.0808, 129.1022, 130.0863}), "none");
    }
};

PEPTAIL_SUITE(ReporterIonsTest)
#include "reporter_ions_test.moc"
