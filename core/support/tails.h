#pragma once

// Tail probabilities in natural logarithms, which do not underflow.
namespace peptail {

/// ln(eᵃ + eᵇ)
double ln_sum(double a, double b);

/// ln Q(z), Q being the upper tail of the standard normal distribution.
double ln_normal_tail(double z);

/// ln P(X ≥ successes) for X binomial.
double ln_binomial_tail(int trials, int successes, double p);

} // namespace peptail
