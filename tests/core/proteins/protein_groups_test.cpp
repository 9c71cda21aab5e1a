#include "core/proteins/peptide_rows.h"
#include "core/proteins/protein_groups.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ProteinGroupsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void proteins_are_grouped_by_parsimony_and_picked() {
        SearchResult result{
            .settings = resolve_settings({}),
            .database = database_of({"AAAAAAKCCCCCCKWWWWWW", "AAAAAAKCCCCCCK", "CCCCCCK", "CCCCCCKDDDDDDK", "EFFFFFK"}),
            .has_decoys = true};
        const auto add = [&](const char* sequence, std::vector<std::uint32_t> proteins, bool decoy, double e_value) {
            const Hit hit{.peptide = {sequence},
                          .proteins = std::move(proteins),
                          .decoy = decoy,
                          .e_value = e_value,
                          .q_value = 0};
            result.spectra.emplace_back().matches.hits.push_back(hit);
        };
        add("AAAAAAK", {0, 1}, false, 1e-9);
        add("AAAAAAK", {0, 1}, false, 1e-8);
        add("CCCCCCK", {0, 1, 2, 3}, false, 1e-7);
        add("DDDDDDK", {3}, false, 1e-6);
        add("FFFFFEK", {4}, true, 1e-5);
        add("EFFFFFK", {4}, false, 1e-4); // Beaten by its own decoy
        const auto groups = protein_groups(result, peptide_rows(result), 1);
        QCOMPARE(groups.size(), 3U);
        QCOMPARE(groups[0].proteins, (std::vector<std::uint32_t>{0, 1}));
        QVERIFY(groups[0].spectra == 3 && groups[0].peptides == 2 && groups[0].unique_peptides == 1);
        QCOMPARE(groups[0].coverage, 0.7);
        QCOMPARE(groups[1].proteins, std::vector<std::uint32_t>{3});
        QCOMPARE(groups[1].q_value, 0.5);
        QVERIFY(groups[2].decoy && groups[2].coverage == 1);
    }

    void the_best_known_protein_leads_its_group() {
        using Headers = std::vector<std::pair<std::string, std::string>>;
        const auto leader_of = [](const Headers& headers) {
            const auto database = std::make_shared<ProteinDatabase>();
            Hit hit{.peptide = {"AAAAAAK"}, .e_value = 1e-9, .q_value = 0};
            for (const auto& [accession, description] : headers) {
                hit.proteins.push_back(static_cast<std::uint32_t>(hit.proteins.size()));
                database->add(accession, description, "AAAAAAKCCCCCCK");
            }
            SearchResult result{.settings = resolve_settings({}), .database = database, .has_decoys = true};
            result.spectra.emplace_back().matches.hits.push_back(hit);
            return protein_groups(result, peptide_rows(result), 1).at(0).proteins.at(0);
        };
        QCOMPARE(leader_of({{"tr|A1|A", ""}, {"plain", ""}, {"sp|P1|A", ""}}), 2U);
        QCOMPARE(leader_of({{"sp|P1|A", "Kinase (Fragment)"}, {"sp|P2|A", "Kinase"}}), 1U);
        QCOMPARE(leader_of({{"sp|P1-2|A", ""}, {"sp|P1|A", ""}}), 1U);
        QCOMPARE(leader_of({{"first", ""}, {"second", ""}}), 0U);
    }
};

PEPTAIL_SUITE(ProteinGroupsTest)
#include "protein_groups_test.moc"
