#include "core/search/sample_detection.h"
#include "tests/core/modified_searches.h"

using namespace peptail;
using namespace peptail::test;

class SampleDetectionTest : public QObject, private ModifiedSearches {
    Q_OBJECT

    const SettingValues automatic_ = {{"preset", {"auto"}}};

    std::vector<Spectrum> labelled_with(const std::string& tag) {
        return changed_spectra(60, [&](Peptide& peptide) {
            peptide = parse_proforma('[' + tag + "]-" + replaced(peptide.sequence, "K", "K[" + tag + ']'));
        });
    }

    /// The first peptides of the database under a rule, with no cysteine or with one.
    std::vector<Spectrum> digest_with(const std::string& enzyme, const std::string& cysteine = {}) {
        const auto database = random_database(7, 1000);
        auto rules = resolve_settings({{"enzyme", {enzyme}}, {"missed-cleavages", {"0"}}, {"length", {"9-18"}}}).index;
        std::vector<std::string> peptides;
        std::vector<PeptideSpan> spans;
        for (const auto& protein : database->proteins()) {
            spans.clear();
            digest(*database, protein, rules.digestion, spans);
            for (const auto& span : spans) {
                const std::string sequence(database->residues().substr(span.offset, span.length));
                const auto cysteines = std::ranges::count(sequence, 'C');
                if (peptides.size() < 80 && cysteines <= (cysteine.empty() ? 0 : 1)) {
                    peptides.push_back(cysteines == 0 ? sequence : replaced(sequence, "C", cysteine));
                }
            }
        }
        return spectra_of(peptides);
    }

    static std::string setting_of(const SearchResult& result, const char* name) {
        return fmt::to_string(fmt::join(to_values(result.settings).at(name), " "));
    }
    static auto findings_of(const SearchResult& result) {
        return std::ranges::count_if(result.notes, is_sample_finding);
    }

private Q_SLOTS:
    void a_usual_sample_is_left_alone() {
        const auto result = search(digest_with("trypsin", "C[Carbamidomethyl]"), automatic_);
        QCOMPARE(findings_of(result), 0);
        QCOMPARE(setting_of(result, "fixed-mod"), "C+Carbamidomethyl");
    }

    void finds_a_label_without_its_reporters() {
        for (const char* tag : {"TMT6plex", "TMTpro", "iTRAQ4plex"}) {
            const auto result = search(labelled_with(tag), automatic_);
            QCOMPARE(setting_of(result, "fixed-mod"), fmt::format("C+Carbamidomethyl K+{0} nterm+{0}", tag));
            QCOMPARE(findings_of(result), 1);
            QCOMPARE(result.spectra.at(0).best().peptide.sequence, peptides_[0]);
        }
    }

    void finds_the_enzyme() {
        for (const char* enzyme : {"glu-c", "lys-c", "chymotrypsin"}) {
            QCOMPARE(setting_of(search(digest_with(enzyme), automatic_), "enzyme"), enzyme);
        }
    }

    void finds_the_alkylation() {
        QCOMPARE(setting_of(search(digest_with("trypsin", "C[Methylthio]"), automatic_), "fixed-mod"), "C+Methylthio");
    }

    void finds_enriched_phosphopeptides() {
        auto spectra = changed_spectra(120, [](Peptide& peptide) {
            if (const auto at = peptide.sequence.find_first_of("STY"); at != std::string::npos) {
                peptide.modifications = {{static_cast<int>(at), 79.966331}};
            }
        });
        QCOMPARE(setting_of(search(spectra, automatic_), "variable-mod"), "M+Oxidation STY+Phospho");
    }

    void what_the_user_gave_is_kept_with_a_warning() {
        const auto result =
            search(labelled_with("TMT6plex"), overlay(automatic_, {{"fixed-mod", {"C+Carbamidomethyl"}}}));
        QCOMPARE(setting_of(result, "fixed-mod"), "C+Carbamidomethyl");
        QVERIFY(std::ranges::any_of(result.warnings, [](const auto& warning) {
            return warning.first.find("K+TMT6plex") != std::string::npos;
        }));
    }
};

PEPTAIL_SUITE(SampleDetectionTest)
#include "sample_detection_test.moc"
