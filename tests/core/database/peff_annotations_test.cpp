#include "core/database/peff_annotations.h"
#include "tests/core/modified_searches.h"

using namespace peptail;
using namespace peptail::test;

class PeffAnnotationsTest : public QObject, private ModifiedSearches {
    Q_OBJECT

    const std::string peff_ = ">x:P9 \\GName=ABC \\VariantSimple=(6|Y)(7|L)(99|A) \\VariantComplex=(2|3|AA) "
                              "\\ModResPsi=(17|MOD:00046|O-phospho-L-serine) \\ModResUnimod=(?|UNIMOD:1|Acetyl)\n"
                              "MKAGDELHWNPQRAESTVGDYNFKGG\n";

private Q_SLOTS:
    void initTestCase() { add_proteins(peff_); }

    void a_hit_names_its_variant_and_a_known_site_needs_no_setting() {
        const auto result = search(spectra_of({"AGDYLHWNPQR", "AGDELHWNPQR", "AEST[Phospho]VGDYNFK"}));
        const Hit& variant = result.spectra.at(0).best();
        QCOMPARE(variant.peptide.sequence + ' ' + variant.variant, "AGDYLHWNPQR x:P9 E6Y");
        QCOMPARE(result.accessions(variant.proteins, false), "x:P9");
        QVERIFY(variant.fdr_class() == FdrClass::variant && result.spectra[1].best().variant.empty());
        QCOMPARE(to_proforma(result.spectra[2].best().peptide), "AEST[Phospho]VGDYNFK");
        QCOMPARE(result.warnings.at("PEFF variants left out for an impossible position or residue"), 1U);
        QCOMPARE(result.warnings.at("PEFF variants left out for changing more than one residue"), 1U);
        QCOMPARE(result.warnings.at("PEFF modifications left out for lacking a position or a Unimod entry"), 1U);
        QVERIFY(ResultsFile(folder_ / "made.peptail").result().spectra == result.spectra);
    }

    void they_can_be_left_out() {
        const auto result = search(spectra_of({"AGDYLHWNPQR"}), {{"peff-annotations", {"false"}}});
        QVERIFY(result.spectra.empty() || result.spectra[0].best().e_value > 1e-3);
    }

    void many_sure_peptides_do_not_vouch_for_a_weak_variant() {
        std::vector<Hit> hits(300, Hit{.e_value = 1e-9});
        hits.push_back({.e_value = 0.5, .variant = "P A1G"});
        std::vector<const Hit*> competitors;
        std::ranges::transform(hits, std::back_inserter(competitors), [](const Hit& hit) { return &hit; });
        const auto q_values = search(changed_spectra(5, [](Peptide&) {})).q_values(competitors);
        QVERIFY(q_values.front() < 0.01 && q_values.back() > 0.5);
    }
};

PEPTAIL_SUITE(PeffAnnotationsTest)
#include "peff_annotations_test.moc"
