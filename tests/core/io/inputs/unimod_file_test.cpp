#include "core/chemistry/unimod.h"
#include "core/io/inputs/unimod_file.h"
#include "tests/core/modified_searches.h"

using namespace peptail;
using namespace peptail::test;

class UnimodFileTest : public QObject, private ModifiedSearches {
    Q_OBJECT

    static std::string unimod_with(const std::string& attributes) {
        return "<?xml version='1.0'?>\n<umod:unimod xmlns:umod='u'><umod:modifications>\n<umod:mod " + attributes +
               "><umod:specificity site='D' position='Anywhere' hidden='0'><umod:NeutralLoss mono_mass='50.5'/>"
               "</umod:specificity><umod:specificity site='N-term' position='Any N-term' hidden='1'/>"
               "<umod:delta mono_mass='123.4567'/></umod:mod></umod:modifications></umod:unimod>\n";
    }

private Q_SLOTS:
    void a_new_name_is_searched_and_travels_with_the_results() {
        const auto file = folder_.write("unimod.xml", unimod_with("title='Novel' full_name='New' record_id='9001'"));
        VERIFY_HOLDS(read_unimod_table(file), "9001\tNovel\t123.4567\tD\tD nterm\t50.5@D\tNew\n");
        add_proteins(">P\nAGDEFHLLNPQR\n");
        const auto result = search_whole(spectra_of({"AGD[+123.4567]EFHLLNPQR"}),
                                         {{"unimod", {file.string()}}, {"variable-mod", {"D+Novel"}}});
        QCOMPARE(to_proforma(result.spectra.at(0).best().peptide), "AGD[Novel]EFHLLNPQR");

        std::filesystem::remove(file);
        QCOMPARE(run_in(folder_, "peptail-cli export out --format mztab").error, "");
        VERIFY_HOLDS(read_text(folder_ / "out/results.mztab"), "3-UNIMOD:9001");
    }

    void a_bad_file_is_named_with_its_fault() {
        const auto nameless = folder_.write("nameless.xml", unimod_with("record_id='9002'"));
        VERIFY_HOLDS(error_of([&] { read_unimod_table(nameless); }), "nameless.xml");
        VERIFY_HOLDS(error_of([&] { read_unimod_table(nameless); }), "lacks its title");
        VERIFY_HOLDS(error_of([&] { read_unimod_table(folder_.write("other.xml", "<a/>\n")); }), "no modification");
    }
};

PEPTAIL_SUITE(UnimodFileTest)
#include "unimod_file_test.moc"
