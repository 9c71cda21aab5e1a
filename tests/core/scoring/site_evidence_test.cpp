#include "core/scoring/site_evidence.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SiteEvidenceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void windows_added_together_equal_those_added_one_by_one() {
        constexpr std::int32_t total = 40'000;
        Random random(1);
        std::vector<EvidenceWindow> windows;
        windows.reserve(400);
        for (int i = 0; i < 400; ++i) { // Some are empty, span many pages, or lie past an end.
            const auto first = static_cast<std::int32_t>(random.below(total + 600)) - 300;
            const auto cells = static_cast<std::int32_t>(random.below(i % 10 == 0 ? 400 : 40));
            windows.push_back({i % 2 == 0, first, first + cells - 1, static_cast<float>(random.uniform())});
        }
        SiteEvidence plain;
        plain.reset(total, 0);
        std::ranges::for_each(windows, [&](const EvidenceWindow& window) { plain.add(window); });
        SiteEvidence together;
        on_every_target([&] {
            together.reset(total, 0);
            together.add_all(windows);
            for (std::int32_t prefix = 0; prefix <= total + 1; ++prefix) {
                QCOMPARE(together.at(prefix, total + 1), plain.at(prefix, total + 1));
            }
            QCOMPARE(together.windows().size(), windows.size());
        });
    }
};

PEPTAIL_SUITE(SiteEvidenceTest)
#include "site_evidence_test.moc"
