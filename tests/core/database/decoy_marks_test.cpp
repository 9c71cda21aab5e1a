#include "core/database/decoy_marks.h"
#include "tests/support.h"

#include <fmt/format.h>

using namespace peptail;
using namespace peptail::test;

class DecoyMarksTest : public QObject {
    Q_OBJECT

    Random random_{5};
    ProteinDatabase database_;
    Tally warnings_;

    std::string add(const std::string& header, std::string sequence = {}) {
        sequence = sequence.empty() ? random_sequence(random_, 80 + static_cast<int>(random_.below(40))) : sequence;
        const auto space = std::min(header.find(' '), header.size());
        database_.add(header.substr(0, space), header.substr(std::min(space + 1, header.size())), sequence);
        return sequence;
    }

    void add_targets(int count) {
        for (int i = 0; i < count; ++i) {
            add(fmt::format("sp|Q{0}|T{0}_HUMAN A protein", i));
        }
    }

    std::vector<std::string> decoys(std::string_view tag = "auto") {
        mark_decoys(database_, tag, warnings_);
        std::vector<std::string> accessions;
        for (const auto& protein : database_.proteins()) {
            if (protein.decoy) {
                accessions.push_back(protein.accession);
            }
        }
        return accessions;
    }

private Q_SLOTS:
    void init() {
        database_ = {};
        warnings_.clear();
    }

    void finds_a_mark_wherever_it_stands_data() {
        QTest::addColumn<QString>("header");
        QTest::addColumn<bool>("rearranged");
        for (const char* header : {"DECOY_sp|P%1|X", "rev_sp|P%1|X", "sp|DECOY_P%1|X", "sp|REV_P%1|X", "sp|XXX_P%1|X",
                                   "##sp|P%1|X", "sp|P%1_REVERSED|X", "sp|P%1|X_rev", "###REV###sp|P%1|X", "Reverse%1",
                                   "XXX_%1", "sp|P%1|X DECOY", "sp|P%1|X reversed"}) {
            QTest::addRow("%s reversed", header) << header << true;
            QTest::addRow("%s random", header) << header << false;
        }
        QTest::newRow("an unknown word") << "zz_sp|P%1|X" << true;
        QTest::newRow("a glued letter") << "sp|rP%1|X" << true;
        QTest::newRow("a glued word") << "sp|XXXP%1|X" << true;
    }

    void finds_a_mark_wherever_it_stands() {
        QFETCH(const QString, header);
        QFETCH(const bool, rearranged);
        for (int i = 0; i < 6; ++i) {
            const auto target = add(fmt::format("sp|P{}|X", i));
            add(header.arg(i).toStdString(), rearranged ? std::string(target.rbegin(), target.rend()) : "");
        }
        decoys();
        for (std::size_t i = 0; i < database_.proteins().size(); ++i) {
            QCOMPARE(database_.proteins()[i].decoy, i % 2 == 1);
        }
        QVERIFY(warnings_.empty());
    }

    void a_chance_resemblance_is_no_mark() {
        add_targets(4);
        for (const char* header : {"sp|P04618|REV_HV1H2", "REV_CAEVC", "REV_EIAV9", "REV_VILVK", "sp|Q9UBZ9|REV1_HUMAN",
                                   "REV3", "sp|O95407|TNF6B_HUMAN Decoy receptor 3", "YAL001C reverse complement"}) {
            add(header);
        }
        QVERIFY(decoys().empty());
        QVERIFY(warnings_.empty());
    }

    void a_real_name_stays_a_target_beside_the_same_mark() {
        for (const std::string name : {"REV_HV1H2", "GAG_HV1H2", "ENV_HV1H2"}) {
            const auto target = add(name);
            add("REV_" + name, {target.rbegin(), target.rend()});
        }
        add("REV_CAEVC");
        QCOMPARE(decoys(), (std::vector<std::string>{"REV_REV_HV1H2", "REV_GAG_HV1H2", "REV_ENV_HV1H2"}));
    }

    void a_lone_mark_needs_its_target() {
        add_targets(40);
        add("contam1");
        add("rev_contam1");
        add("xxx_stray");
        QCOMPARE(decoys(), std::vector<std::string>{"rev_contam1"});
        QCOMPARE(warnings_.size(), 1U);
        VERIFY_HOLDS(warnings_.begin()->first, "decoy-tag");
    }

    void a_tag_decides() {
        add_targets(10);
        add("fake1 Not real");
        add("DECOY_sp|Q1|T1_HUMAN");
        QCOMPARE(decoys("fake"), std::vector<std::string>{"fake1"});
        QCOMPARE(decoys("Not real"), std::vector<std::string>{"fake1"});
        QVERIFY(decoys("none").empty() && warnings_.empty());
        QCOMPARE(decoys("absent_"), std::vector<std::string>{"DECOY_sp|Q1|T1_HUMAN"});
        VERIFY_HOLDS(warnings_.begin()->first, "absent_");
    }
};

PEPTAIL_SUITE(DecoyMarksTest)
#include "decoy_marks_test.moc"
