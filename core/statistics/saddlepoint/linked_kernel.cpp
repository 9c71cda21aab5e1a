#include "core/statistics/saddlepoint/partition_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/statistics/saddlepoint/linked_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

// It must follow foreach_target.h.
#include "core/statistics/saddlepoint/theta_lanes-inl.h"

#include <cmath>
#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace peptail::HWY_NAMESPACE {
namespace {

using namespace theta_lanes;

/// The terms A of linked_partition(). Each row holds all the θ, side by side.
class LinkedPass {
public:
    LinkedPass(const LinkedSites& linked, const ChainTables& tables, const ThetaValues& thetas)
        : linked_(linked), other_steps_(tables.other_steps.data()),
          rows_(scratch<float, 2>((linked.sites.back().first_row + linked.sites.back().rows) * theta_count)),
          sums_(scratch<float, 3>((linked.sites.size() + grouped) * theta_count)),
          far_bins_(scratch<std::int32_t, 2>(linked.sites.size() + grouped)) {
        for (std::size_t j = 0; j < linked.sites.size() + grouped; ++j) {
            far_bins_[j] = linked.sites[std::min(j, linked.sites.size() - 1)].far_bin;
        }
        std::ranges::transform(thetas, thetas_.begin(),
                               [](double theta) { return static_cast<float>(theta * std::numbers::log2e); });
        unit_.fill(1);
    }

    /// `terms`, unless it is null, gets each site's.
    ThetaValues run(ThetaValues* terms = nullptr) {
        for (std::size_t j = 0; j < linked_.sites.size(); ++j) {
            if (j % grouped == 0) {
                reach_group(j);
            }
            if (j == linked_.first_of_suffix) {
                std::ranges::for_each(linked_.spreads, [this](const auto& one) HWY_ATTR { spread(one); });
            }
            open(j);
            follow_links(linked_.sites[j]);
            close(j);
            for (std::size_t lane = 0; terms != nullptr && lane < theta_count; ++lane) {
                const double term = sum(j)[lane];
                terms[j][lane] = exponents_[lane] == 0 ? term : std::ldexp(term, exponents_[lane]);
            }
            keep_in_range(j);
        }
        ThetaValues result{};
        for (std::size_t lane = 0; lane < theta_count; ++lane) {
            result[lane] = std::ldexp(static_cast<double>(closed_[lane]), exponents_[lane]);
        }
        return result;
    }

private:
    /// So many sites are reached at once, so that their sums hide each other's latency.
    static constexpr std::size_t grouped = 8;
    using Row = std::array<float, theta_count>;
    static constexpr Floats d{};

    float* row(std::size_t number) const { return rows_ + number * theta_count; }
    /// Of a site's rows once it is closed, and until then of the other steps to it.
    float* sum(std::size_t site) const { return sums_ + site * theta_count; }

    /// Adds up the other steps to a group of sites from all those before it.
    void reach_group(std::size_t group) {
        const auto from = [&](std::size_t j) { return other_steps_ + far_bins_[group + j]; };
        const std::array<const float*, grouped> steps = {from(0), from(1), from(2), from(3),
                                                         from(4), from(5), from(6), from(7)};
        for (std::size_t lane = 0; lane < theta_count; lane += hn::Lanes(d)) {
            // No array, which some instruction sets cannot hold vectors in
            auto s0 = hn::Zero(d), s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0, s6 = s0, s7 = s0;
            const auto each_site = [&](auto work) HWY_ATTR {
                work(0, s0), work(1, s1), work(2, s2), work(3, s3), work(4, s4), work(5, s5), work(6, s6), work(7, s7);
            };
            for (std::size_t i = 0; i < group; ++i) {
                const auto source = hn::Load(d, sum(i) + lane);
                const std::ptrdiff_t back = -far_bins_[i];
                each_site([&](std::size_t j, Vector& reached)
                              HWY_ATTR { reached = hn::MulAdd(hn::Set(d, steps[j][back]), source, reached); });
            }
            each_site([&](std::size_t j, Vector reached) HWY_ATTR { hn::Store(reached, d, sum(group + j) + lane); });
        }
    }

    /// A running mean, as the difference of two running sums, which cannot drift below zero.
    void spread(const LinkedSites::Spread& one) {
        const std::int32_t box = 2 * linked_.reach + 1;
        const auto share = hn::Set(d, 1 / static_cast<float>(box));
        for (std::size_t lane = 0; lane < theta_count; lane += hn::Lanes(d)) {
            const float* const from = row(one.from_row) + lane;
            float* const to = row(one.to_row) + lane;
            auto entered = hn::Zero(d);
            auto left = entered;
            for (std::int32_t i = 0, end = one.rows + box - 1, rows = one.rows; i < end; ++i) {
                if (i < rows) {
                    entered = hn::Add(entered, hn::Load(d, from + i * theta_count));
                }
                if (i >= box) {
                    left = hn::Add(left, hn::Load(d, from + (i - box) * theta_count));
                }
                hn::Store(hn::Mul(hn::Sub(entered, left), share), d, to + i * theta_count);
            }
        }
    }

    /// Starts a site's rows with the chains that come from the N terminus, or by other steps.
    void open(std::size_t j) {
        const auto site = linked_.sites[j];
        const auto cells = hn::Set(d, static_cast<float>(linked_.cells_per_row));
        for (std::size_t lane = 0; lane < theta_count; lane += hn::Lanes(d)) {
            auto reached = hn::Load(d, sum(j) + lane);
            for (std::size_t i = j - j % grouped; i < j; ++i) {
                const auto chance = hn::Set(d, other_steps_[far_bins_[j] - far_bins_[i]]);
                reached = hn::MulAdd(chance, hn::Load(d, sum(i) + lane), reached);
            }
            const auto unit = hn::LoadU(d, &unit_[lane]);
            reached = hn::MulAdd(hn::Set(d, site.opening), unit, hn::Mul(reached, cells));
            float* const to = row(site.first_row) + lane;
            if (site.opens_by_row) {
                const float* const opening = &linked_.opening[site.first_row];
                for (std::int32_t i = 0; i < site.rows; ++i) {
                    hn::Store(hn::MulAdd(hn::Set(d, opening[i]), unit, reached), d, to + i * theta_count);
                }
            } else {
                for (std::int32_t i = 0; i < site.rows; ++i) {
                    hn::Store(reached, d, to + i * theta_count);
                }
            }
        }
    }

    void follow_links(const LinkedSites::Site& site) {
        float* const rows = rows_;
        for (const auto link : std::span(linked_.links).subspan(next_link_, site.links_end - next_link_)) {
            const auto chance = hn::Set(d, link.chance);
            const float* from = rows + link.from_row * theta_count;
            float* to = rows + link.to_row * theta_count;
            for (const float* const end = to + link.rows * theta_count; to != end;
                 to += theta_count, from += theta_count) {
                for (std::size_t lane = 0; lane < theta_count; lane += hn::Lanes(d)) {
                    hn::Store(hn::MulAdd(chance, hn::Load(d, from + lane), hn::Load(d, to + lane)), d, to + lane);
                }
            }
        }
        next_link_ = site.links_end;
    }

    /// Turns a site's rows into terms, and adds the chains that go from them to the C terminus.
    void close(std::size_t j) {
        const auto site = linked_.sites[j];
        const auto pieces = std::span(linked_.pieces).subspan(next_piece_, site.pieces_end - next_piece_);
        for (std::size_t lane = 0; lane < theta_count; lane += hn::Lanes(d)) {
            auto terms = hn::Zero(d);
            float* at = row(site.first_row) + lane;
            for (const auto piece : pieces) {
                const auto exponent = hn::Mul(hn::LoadU(d, &thetas_[lane]), hn::Set(d, piece.evidence));
                const auto gain = hn::Sub(power_of_two(d, exponent), hn::Set(d, 1));
                for (const float* const end = at + piece.rows * theta_count; at != end; at += theta_count) {
                    const auto term = hn::Mul(gain, hn::Load(d, at));
                    hn::Store(term, d, at);
                    terms = hn::Add(terms, term);
                }
            }
            hn::Store(terms, d, sum(j) + lane);
            auto closed = hn::Mul(hn::Set(d, site.closing), terms);
            for (std::int32_t i = site.first_row; site.closes_by_row && i < site.first_row + site.rows; ++i) {
                closed = hn::MulAdd(hn::Set(d, linked_.closing[i]), hn::Load(d, row(i) + lane), closed);
            }
            hn::StoreU(hn::Add(closed, hn::LoadU(d, &closed_[lane])), d, &closed_[lane]);
        }
        next_piece_ = site.pieces_end;
    }

    /// Z spans far more than single precision does, so each lane counts the powers of two that it has been divided by.
    void keep_in_range(std::size_t j) {
        auto largest = hn::Zero(d);
        for (std::size_t lane = 0; lane < theta_count; lane += hn::Lanes(d)) {
            largest = hn::Max(largest, hn::Load(d, sum(j) + lane));
        }
        if (hn::AllFalse(d, hn::Gt(largest, hn::Set(d, 0x1p60F)))) {
            return;
        }
        Row factors{};
        for (std::size_t lane = 0; lane < theta_count; ++lane) {
            const int shift = std::ilogb(std::clamp(sum(j)[lane], 1.0F, 0x1p126F));
            exponents_[lane] += shift;
            factors[lane] = std::ldexp(1.0F, -shift);
        }
        const auto rescale = [&](float* first, const float* end) HWY_ATTR {
            for (std::size_t i = 0; first + i != end; i += hn::Lanes(d)) {
                const auto value = hn::Mul(hn::LoadU(d, first + i), hn::LoadU(d, &factors[i % theta_count]));
                // What would fade to a subnormal number no longer matters, and is slow to compute with.
                hn::StoreU(hn::IfThenZeroElse(hn::Lt(hn::Abs(value), hn::Set(d, 0x1p-80F)), value), d, first + i);
            }
        };
        const auto& site = linked_.sites[j];
        rescale(row(site.oldest_row), row(site.first_row + site.rows));
        rescale(sum(0), sum(j - j % grouped + grouped));
        rescale(unit_.data(), unit_.data() + theta_count);
        rescale(closed_.data(), closed_.data() + theta_count);
    }

    const LinkedSites& linked_;
    const float* other_steps_;
    float* rows_;
    float* sums_;
    std::int32_t* far_bins_;
    std::int32_t next_link_ = 0;
    std::int32_t next_piece_ = 0;
    Row thetas_{}; ///< Over ln 2
    Row unit_{};   ///< What 1 has become, scaled as the terms are
    Row closed_{};
    std::array<int, theta_count> exponents_{};
};

HWY_FLATTEN ThetaValues linked_partition(const LinkedSites& linked, const ChainTables& tables,
                                         const ThetaValues& thetas) {
    return linked.sites.empty() ? ThetaValues() : LinkedPass(linked, tables, thetas).run();
}

HWY_FLATTEN void linked_terms(const LinkedSites& linked, const ChainTables& tables, const ThetaValues& thetas,
                              ThetaValues* terms) {
    LinkedPass(linked, tables, thetas).run(terms);
}

} // namespace
} // namespace peptail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace peptail {

HWY_EXPORT(linked_partition);
HWY_EXPORT(linked_terms);

ThetaValues linked_partition(const LinkedSites& linked, const ChainTables& tables, const ThetaValues& thetas) {
    return HWY_DYNAMIC_DISPATCH(linked_partition)(linked, tables, thetas);
}

std::vector<ThetaValues> linked_terms(const LinkedSites& linked, const ChainTables& tables, const ThetaValues& thetas) {
    std::vector<ThetaValues> terms(linked.sites.size());
    if (!terms.empty()) {
        HWY_DYNAMIC_DISPATCH(linked_terms)(linked, tables, thetas, terms.data());
    }
    return terms;
}

} // namespace peptail
#endif
