#include "core/prediction/retention_model.h"
#include "core/rescoring/feature_odds.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class RetentionModelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void retention_tells_right_peptides_from_wrong() {
        Random random(4);
        std::vector<std::string> sequences(1000);
        std::ranges::generate(sequences, [&] { return random_sequence(random, 12); });
        std::vector<Elution> hits;
        std::vector<Confidence> confidences;
        for (std::size_t i = 0; i < sequences.size(); ++i) { // Every other one has its neighbour's time.
            const auto greasy = std::ranges::count_if(sequences[i / 2 * 2],
                                                      [](char c) { return std::string_view("FILW").find(c) < 4; });
            hits.push_back({sequences[i], 0, 300 * (greasy + 0.3 * random.uniform())});
            confidences.push_back(i % 2 == 0 ? Confidence::confident : Confidence::chance);
        }
        const auto odds = continuous_log_odds(retention_residuals(hits, confidences), confidences);
        std::array<double, 2> means{};
        for (std::size_t i = 0; i < odds.size(); ++i) {
            means[i % 2] += odds[i] / 500;
        }
        QVERIFY(means[0] > 0.7 && means[1] < -0.7);
    }
};

PEPTAIL_SUITE(RetentionModelTest)
#include "retention_model_test.moc"
