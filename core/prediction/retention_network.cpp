#include "core/prediction/retention_network.h"

#include "core/prediction/network_training.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// By CodedPeptide::alphabet: aliphatic, aromatic, small, polar, acidic, basic, proline, glycine and phosphorylated.
constexpr std::string_view side_chain_classes = "2344175050036353201138885303";
constexpr int side_chain_class_count = 9;
static_assert(side_chain_classes.size() == CodedPeptide::codes);

/// By the same, at pH 2, after Guo and others (1986).
constexpr std::array<float, CodedPeptide::codes> side_chain_hydrophobicities = {
    2.0F,  0.5F,  0.2F, 1.1F, 8.1F, -0.2F, -2.1F, 7.4F, -2.1F, 8.1F, 5.5F,  -0.6F, 2.0F, 0,
    -0.6F, -0.2F, 0.6F, 5.0F, 8.8F, 4.5F,  1.0F,  0.5F, 1.0F,  3.0F, -2.0F, 2.0F,  4.0F, 0};

/// The strongest hydrophobic moment of any stretch of `window` residues, as an α helix.
float helical_moment(const CodedPeptide& peptide, int window) {
    constexpr float cosine = -0.173648F; // Of the 100° from one residue to the next
    constexpr float sine = 0.984808F;
    std::vector<std::array<float, 2>> sums(peptide.residues.size() + 1);
    std::array<float, 2> direction = {1, 0};
    float strongest = 0;
    for (int i = 0; i < peptide.length(); ++i) {
        const float excess = side_chain_hydrophobicities[peptide.at(i)] - 2;
        sums[i + 1] = {sums[i][0] + excess * direction[0], sums[i][1] + excess * direction[1]};
        direction = {cosine * direction[0] - sine * direction[1], sine * direction[0] + cosine * direction[1]};
        const auto& start = sums[std::max(0, i + 1 - window)];
        const float x = sums[i + 1][0] - start[0];
        const float y = sums[i + 1][1] - start[1];
        strongest = std::max(strongest, x * x + y * y);
    }
    return std::sqrt(strongest);
}

void describe_for_retention(const CodedPeptide& peptide, NetworkInputs& inputs) {
    constexpr int codes = CodedPeptide::codes;
    constexpr int classes = side_chain_class_count;
    constexpr int parts = 4;
    const int length = peptide.length();
    const auto class_at = [&](int position) { return side_chain_classes[peptide.at(position)] - '0'; };
    inputs.clear();

    inputs.choose(peptide.blocked ? 1 : 0, 2);
    inputs.choose(length, 45);
    inputs.measure(helical_moment(peptide, 7) / 10);
    inputs.measure(helical_moment(peptide, 14) / 10);
    for (int i = 0; i < 4; ++i) {
        inputs.choose(peptide.at(i), codes);
        inputs.choose(peptide.at(length - 1 - i), codes);
    }

    std::array<int, codes> counts{};
    const int placed = inputs.declare(parts * codes);
    for (int i = 0; i < length; ++i) {
        ++counts[peptide.at(i)];
        inputs.set(placed + parts * peptide.at(i) + parts * i / length, 0.3F);
    }
    for (const int count : counts) {
        if (const int row = inputs.declare(1); count > 0) {
            inputs.set(row, static_cast<float>(count));
        }
    }

    const int neighbours = inputs.declare(codes * codes);
    for (int i = 0; i + 1 < length; ++i) {
        inputs.set(neighbours + codes * peptide.at(i) + peptide.at(i + 1), 0.3F);
    }
    for (int gap = 2; gap <= 4; ++gap) {
        const int pairs = inputs.declare(classes * classes);
        for (int i = 0; i + gap < length; ++i) {
            inputs.set(pairs + classes * class_at(i) + class_at(i + gap), 0.3F);
        }
    }
}

struct TimeScale {
    double mean = 0;
    double deviation = 0;

    explicit TimeScale(const RetentionTable& table) {
        for (const auto& example : table) {
            mean += example.time / static_cast<double>(table.size());
        }
        for (const auto& example : table) {
            deviation += (example.time - mean) * (example.time - mean) / static_cast<double>(table.size());
        }
        deviation = std::sqrt(std::max(deviation, 1e-12));
    }
};

} // namespace

std::vector<float> predict_retention(const Network& network, const CodedPeptide& peptide) {
    thread_local NetworkInputs inputs;
    thread_local NetworkPass pass;
    describe_for_retention(peptide, inputs);
    const auto times = pass.run(network, inputs.all()).first(network.outputs);
    return {times.begin(), times.end()};
}

Network fit_retention_network(std::span<const RetentionTable> tables, std::size_t steps) {
    constexpr int batch = 128;
    constexpr float outlying = 0.15F; // Huber's loss: larger errors pull no harder
    std::vector<std::size_t> sizes;
    std::vector<TimeScale> scales;
    for (const auto& table : tables) {
        sizes.push_back(table.size());
        scales.emplace_back(table);
    }
    SourceSampler sampler(sizes);
    NetworkInputs inputs;
    describe_for_retention({"G", {}}, inputs);
    NetworkTrainer trainer(inputs.rows(), tables.size(), {steps, 0.003F, 0.15F});
    NetworkPass pass;
    for (std::size_t step = 0; step < steps; ++step) {
        for (int i = 0; i < batch; ++i) {
            const auto [table, index] = sampler.next();
            const auto& [peptide, time] = tables[table][index];
            describe_for_retention({peptide.sequence, peptide.modifications}, inputs);
            const auto wanted = static_cast<float>((time - scales[table].mean) / scales[table].deviation);
            std::array<float, Network::widths.back()> slopes{};
            slopes[table] = std::clamp(pass.run(trainer.network(), inputs.all())[table] - wanted, -outlying, outlying);
            trainer.learn(inputs.all(), pass, slopes);
        }
        trainer.step();
    }
    return trainer.rounded();
}

double retention_r_squared(const Network& network, std::size_t table, const RetentionTable& fitted,
                           const RetentionTable& tested) {
    const TimeScale scale(fitted);
    double squares = 0;
    for (const auto& [peptide, time] : tested) {
        const double predicted = predict_retention(network, {peptide.sequence, peptide.modifications})[table];
        squares += std::pow(scale.mean + scale.deviation * predicted - time, 2);
    }
    return 1 - squares / static_cast<double>(tested.size()) / std::pow(TimeScale(tested).deviation, 2);
}

} // namespace peptail
