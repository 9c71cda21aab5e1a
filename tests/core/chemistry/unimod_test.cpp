#include "core/chemistry/peptide.h"
#include "core/chemistry/unimod.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class UnimodTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void finds_an_entry_by_name_kit_number_or_mass() {
        QVERIFY(all_modifications().size() > 1400);
        for (const char* text : {"TMT10", "tmt11plex", "737", "+229.163", "UNIMOD:737"}) {
            QCOMPARE(search_modifications(text).at(0).name, "TMT6plex");
        }
        QCOMPARE(search_modifications("crotonyl").at(0).accession, 1363);
        QVERIFY(search_modifications("no such thing").empty());
        QCOMPARE(find_psi_mod(46).value().name, "Phospho");
    }

    void every_name_survives_proforma_and_the_settings() {
        for (const auto& entry : all_modifications()) {
            const Peptide peptide{"PEWK", {{2, entry.mass, std::string(entry.name)}}};
            if (residue_mass('W') + entry.mass > 1 && entry.mass != 0) {
                QVERIFY2(parse_proforma(to_proforma(peptide)) == peptide, to_proforma(peptide).c_str());
                QCOMPARE(parse_modification("W+" + std::string(entry.name)).mass, entry.mass);
            }
        }
    }

    void losses_and_sites_belong_to_residues() {
        COMPARE_NEAR(neutral_losses("Phospho", 0, 'S').at(0), 97.9769, 1e-4);
        COMPARE_NEAR(neutral_losses("", 79.9663, 'T').at(0), 97.9769, 1e-4);
        QVERIFY(neutral_losses("Phospho", 0, 'Y').empty());
        const auto pyro = find_unimod("Gln->pyro-Glu").value();
        QVERIFY(is_listed_at(pyro, 'Q', true, false) && !is_listed_at(pyro, 'Q', false, false));
    }
};

PEPTAIL_SUITE(UnimodTest)
#include "unimod_test.moc"
