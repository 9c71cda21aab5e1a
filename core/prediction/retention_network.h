#pragma once

#include "core/prediction/network.h"
#include "core/prediction/residue_codes.h"

// A network that gives a peptide's retention time under each of the gradients that it was fitted to.
namespace peptail {

struct RetentionExample {
    Peptide peptide;
    double time = 0;
};

/// The times of one gradient, in any unit.
using RetentionTable = std::vector<RetentionExample>;

/// One time for each table of the fit, in standard deviations from that table's mean.
std::vector<float> predict_retention(const Network& network, const CodedPeptide& peptide);

/// There may be as many tables as a network has outputs, and none may be empty.
Network fit_retention_network(std::span<const RetentionTable> tables, std::size_t steps = 30'000);

/// R² on `tested`, which are further peptides of the gradient of `fitted`, the fit's table number `table`.
double retention_r_squared(const Network& network, std::size_t table, const RetentionTable& fitted,
                           const RetentionTable& tested);

} // namespace peptail
