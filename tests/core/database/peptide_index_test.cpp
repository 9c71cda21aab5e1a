#include "core/database/peptide_index.h"
#include "core/support/errors.h"
#include "tests/core/database/digests.h"
#include "tests/support.h"

#include <set>

using namespace peptail;
using namespace peptail::test;

class PeptideIndexTest : public QObject, private Digests {
    Q_OBJECT

    /// Tries every substring.
    static Names plain_digest(const ProteinDatabase& database, const DigestionRules& rules) {
        std::set<std::string> found;
        for (const auto& protein : database.proteins()) {
            const std::string text(database.sequence(protein));
            const int size = static_cast<int>(text.size());
            const auto cut = [&](int at) { return at == 0 || at == size || rules.enzyme.cuts(text[at - 1], text[at]); };
            for (int start = 0; start < size; ++start) {
                for (int end = start + rules.min_length; end <= std::min(size, start + rules.max_length); ++end) {
                    int missed = 0;
                    for (int at = start + 1; at < end; ++at) {
                        missed += cut(at) ? 1 : 0;
                    }
                    const bool first = cut(start) || (start == 1 && text[0] == 'M');
                    const bool explained[] = {first && cut(end), cut(end), first || cut(end)};
                    if (rules.specificity == Specificity::none ||
                        (explained[static_cast<int>(rules.specificity)] && missed <= rules.missed_cleavages)) {
                        found.insert(as_leucine(text.substr(start, end - start)));
                    }
                }
            }
        }
        return {found.begin(), found.end()};
    }

    static std::string as_leucine(std::string text) {
        std::ranges::replace(text, 'I', 'L');
        return text;
    }

private Q_SLOTS:
    void decoys_keep_the_cleavage_residue_and_never_equal_a_target() {
        const auto decoys = [](const std::vector<std::string>& proteins, const SettingValues& values) {
            return peptides_of(PeptideIndex(database_of(proteins), rules(values)), true);
        };
        QCOMPARE(decoys({"AMDEK", "GSITR", "TLSGR", "AGGAK"}, {{"fixed-mod", {"M+16"}}}), Names{"EDM[+16]AK"});
        QCOMPARE(decoys({"KADE"}, {{"enzyme", {"lys-n"}}}), Names{"KEDA"});
        QCOMPARE(decoys({"QADEK"}, {{"variable-mod", {"nterm:Q-17"}}}), (Names{"EDAQK", "[-17]-QEDAK"}));
    }

    void uses_the_decoys_of_the_database() {
        auto database = database_of({"AMDEK"});
        database->add("rev_P0", "", "AMDEKSTYR");
        const PeptideIndex index(database, rules({}));
        QCOMPARE(peptides_of(index, true), Names{"STYR"});
        QCOMPARE(index.proteins(index.between(590, 595).first), std::vector<std::uint32_t>{0});
        for (const char* name : {"DECOY_P1", "XXX_P1", "sp|P1_REVERSED|A", "REV__P1"}) {
            QVERIFY(is_decoy_accession(name));
        }
        QVERIFY(!is_decoy_accession("REV1_HUMAN") && !is_decoy_accession("sp|P04618|REV_HV1H2"));
    }

    void lists_every_protein_of_a_peptide() {
        const PeptideIndex index(database_of({"AIDEK", "WWWWR", "GGGKALDEKAIDEK"}), rules({{"decoys", {"none"}}}));
        const auto range = index.between(574, 575);
        QCOMPARE(range.last - range.first, 1U);
        QCOMPARE(index.proteins(range.first), (std::vector<std::uint32_t>{0, 2}));
    }

    void index_equals_a_plain_scan() {
        const auto database = random_database(3, 12);
        for (const char* specificity : {"full", "nntc", "semi", "none"}) {
            const auto chosen =
                rules({{"specificity", {specificity}}, {"missed-cleavages", {"2"}}, {"length", {"4-20"}}});
            Names found;
            for (const auto& name : peptides_of(PeptideIndex(database, chosen))) {
                found.insert(as_leucine(name));
            }
            QVERIFY(found == plain_digest(*database, chosen.digestion));
        }
    }

    void ranges_hold_exactly_their_masses() {
        const PeptideIndex index(random_database(4, 20), resolve_settings({}).index);
        const auto range = index.between(1200, 1300);
        QVERIFY(range.last > range.first);
        for (Candidate one = 0; one < index.size(); ++one) {
            const double mass = neutral_mass(index.peptide(one));
            COMPARE_NEAR(index.neutral_mass(one), mass, 2e-4);
            QCOMPARE(one >= range.first && one < range.last, mass >= 1200 && mass <= 1300);
        }
    }

    void can_be_cancelled() {
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, PeptideIndex(random_database(1, 5), {}, stop.get_token()));
    }
};

PEPTAIL_SUITE(PeptideIndexTest)
#include "peptide_index_test.moc"
