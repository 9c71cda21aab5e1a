#include "core/statistics/saddlepoint/partition_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/statistics/saddlepoint/partition_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <hwy/aligned_allocator.h>

#include <cmath>
#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace peptail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, theta_count>;
using Integers = hn::RebindToSigned<Floats>;
using Vector = hn::Vec<Floats>;

/// Windows that are taken together so that their sums hide each other's latency.
constexpr std::int32_t together = 4;
/// The same for masses.
constexpr std::int32_t stride = 8;

/// Room for `count` values and a vector more, on a cache-line boundary, kept from call to call. Its contents are left
/// over.
template <class Value, int Use>
Value* scratch(std::size_t count) {
    thread_local hwy::AlignedFreeUniquePtr<Value[]> memory;
    thread_local std::size_t capacity = 0;
    if (count + theta_count > capacity) {
        capacity = 2 * count + theta_count;
        memory = hwy::AllocateAligned<Value>(capacity);
        std::fill_n(memory.get(), capacity, Value());
    }
    return memory.get();
}

/// 2^x to six digits, for |x| < 126.
template <class Tag>
HWY_INLINE hn::Vec<Tag> power_of_two(Tag d, hn::Vec<Tag> x) {
    const auto whole = hn::NearestInt(x);
    const auto rest = hn::Sub(x, hn::ConvertTo(d, whole));
    auto sum = hn::Set(d, 0.0013333558F); // The series of e^(rest × ln 2)
    for (const float term : {0.0096181291F, 0.0555041087F, 0.2402265070F, 0.6931471806F, 1.0F}) {
        sum = hn::MulAdd(sum, rest, hn::Set(d, term));
    }
    return hn::BitCast(d, hn::Add(hn::BitCast(hn::RebindToSigned<Tag>(), sum), hn::ShiftLeft<23>(whole)));
}

/// θ / ln 2, from this lane on.
template <class Tag>
hn::Vec<Tag> binary_thetas(Tag d, const ThetaValues& thetas, std::size_t lane) {
    std::array<float, theta_count> values{};
    std::ranges::transform(thetas, values.begin(),
                           [](double theta) { return static_cast<float>(theta * std::numbers::log2e); });
    return hn::LoadU(d, &values[lane]);
}

/// Z spans far more than single precision does, so each lane counts the powers of two that it has been divided by.
template <class Tag>
class Scale {
public:
    /// Brings the `rows` at `values` back to about 1 in each lane where `largest` is not within 2^±20.
    void keep_in_range(hn::Vec<Tag> largest, bool raise_too, float* values, std::size_t rows) {
        const Tag d;
        const hn::RebindToSigned<Tag> di;
        const auto low =
            hn::And(hn::Lt(largest, hn::Set(d, raise_too ? 0x1p-20F : 0)), hn::Gt(largest, hn::Set(d, 0x1p-120F)));
        const auto strayed = hn::Or(hn::Gt(largest, hn::Set(d, 0x1p20F)), low);
        if (hn::AllFalse(d, strayed)) {
            return;
        }
        const auto bias = hn::Set(di, 127);
        const auto shift =
            hn::IfThenElseZero(hn::RebindMask(di, strayed),
                               hn::Min(hn::Sub(hn::ShiftRight<23>(hn::BitCast(di, largest)), bias), hn::Set(di, 126)));
        hn::StoreU(hn::Add(hn::LoadU(di, exponents_.data()), shift), di, exponents_.data());
        const auto factor = hn::BitCast(d, hn::ShiftLeft<23>(hn::Sub(bias, shift)));
        // What would fade to a subnormal number no longer matters, and is slow to compute with.
        const auto negligible = hn::Set(d, 0x1p-80F);
        for (std::size_t i = 0; i < rows * hn::Lanes(d); i += hn::Lanes(d)) {
            const auto value = hn::Mul(hn::Load(d, values + i), factor);
            hn::Store(hn::IfThenZeroElse(hn::Lt(hn::Abs(value), negligible), value), d, values + i);
        }
    }

    void store_unscaled(hn::Vec<Tag> values, double* to) const {
        std::array<float, theta_count> lanes{};
        hn::StoreU(values, Tag(), lanes.data());
        for (std::size_t lane = 0; lane < hn::Lanes(Tag()); ++lane) {
            to[lane] = std::ldexp(static_cast<double>(lanes[lane]), exponents_[lane]);
        }
    }

private:
    std::array<std::int32_t, theta_count> exponents_{};
};

void add_steps(const float* from, std::span<const ChainStep> steps, std::int32_t first, std::int32_t last, float* to) {
    const auto lanes = static_cast<std::int32_t>(hn::Lanes(Floats()));
    constexpr std::int32_t tile = 2048; // Stays in the first-level cache over all the steps
    for (; first < last; first += tile) {
        const std::int32_t end = std::min(last, first + tile);
        for (const auto& step : steps) {
            const auto probability = static_cast<float>(step.probability);
            std::int32_t m = std::max(first, step.cells);
            for (; m + lanes <= end; m += lanes) {
                const auto gain = hn::Mul(hn::Set(Floats(), probability), hn::LoadU(Floats(), from + m - step.cells));
                hn::StoreU(hn::Add(hn::LoadU(Floats(), to + m), gain), Floats(), to + m);
            }
            for (; m < end; ++m) {
                to[m] += probability * from[m - step.cells];
            }
        }
    }
}

template <std::size_t Count>
HWY_FLATTEN ThetaValues forward_pass(std::span<const float> evidence, const ChainModel& model,
                                     const ThetaValues& thetas) {
    using Tag = hn::CappedTag<float, Count>;
    constexpr std::ptrdiff_t masses_between_checks = 64;
    const Tag d;
    const auto row = static_cast<std::ptrdiff_t>(hn::Lanes(d));
    const auto total = std::ssize(evidence);
    std::ptrdiff_t margin = stride;
    for (const auto* steps : {&model.first, &model.inner, &model.last}) {
        for (const auto& step : *steps) {
            margin = std::max<std::ptrdiff_t>(margin, step.cells);
        }
    }
    struct Step {
        std::int32_t back; ///< In floats
        float probability;
    };
    const std::span inner(scratch<Step, 0>(model.inner.size()), model.inner.size());
    std::ranges::transform(model.inner, inner.begin(), [row](const ChainStep& step) {
        // No real residue is lighter than the masses that are taken together.
        return Step{static_cast<std::int32_t>(std::max(step.cells, stride) * row),
                    static_cast<float>(step.probability)};
    });
    auto* const f = scratch<float, 0>(total + stride);
    std::fill_n(std::ranges::copy(evidence, f).out, stride, 0.0F);
    auto* const opening = scratch<float, 1>(total + margin + stride);
    std::fill_n(opening, total + margin + stride, 0.0F);
    for (const auto& step : model.first) {
        opening[step.cells] = static_cast<float>(step.probability);
    }

    // No cleavage lies within the lightest residue of either end.
    const std::ptrdiff_t start = lightest_step(model.first) / stride * stride;
    const std::ptrdiff_t end = total + 1 - std::max(lightest_step(model.last), 1);
    float* const z = scratch<float, 2>((margin + start + total + stride) * row) + margin * row;
    std::fill(z - margin * row, z + start * row, 0.0F);
    ThetaValues result{};
    for (std::size_t lane = 0; lane < Count; lane += row) {
        const auto theta = binary_thetas(d, thetas, lane);
        Scale<Tag> scale;
        auto largest = hn::Zero(d);
        for (std::ptrdiff_t m = start; m < end; m += stride) {
            if (m % masses_between_checks == 0 && m > margin) {
                scale.keep_in_range(largest, true, z + (m - margin) * row, margin);
                largest = hn::Zero(d);
            }
            const auto opened = [&](int i) HWY_ATTR { return hn::Set(d, opening[m + i]); };
            // No array, which some instruction sets cannot hold vectors in
            auto s0 = opened(0), s1 = opened(1), s2 = opened(2), s3 = opened(3);
            auto s4 = opened(4), s5 = opened(5), s6 = opened(6), s7 = opened(7);
            const auto each_sum = [&](auto work) HWY_ATTR {
                [&](auto&... sums) HWY_ATTR {
                    std::ptrdiff_t mass = m;
                    (work(mass++, sums), ...);
                }(s0, s1, s2, s3, s4, s5, s6, s7);
            };
            for (const auto& step : inner) {
                const auto probability = hn::Set(d, step.probability);
                each_sum([&](std::ptrdiff_t mass, hn::Vec<Tag>& sum)
                             HWY_ATTR { sum = hn::MulAdd(probability, hn::Load(d, z + mass * row - step.back), sum); });
            }
            each_sum([&](std::ptrdiff_t mass, hn::Vec<Tag> sum) HWY_ATTR {
                const auto value = hn::Mul(sum, power_of_two(d, hn::Mul(theta, hn::Set(d, f[mass]))));
                hn::Store(value, d, z + mass * row);
                largest = hn::Max(largest, value);
            });
        }
        auto closed = hn::Zero(d);
        for (const auto& step : model.last) {
            closed = hn::MulAdd(hn::Set(d, static_cast<float>(step.probability)),
                                hn::Load(d, z + (total - step.cells) * row), closed);
        }
        scale.store_unscaled(closed, &result[lane]);
    }
    return result;
}

ThetaValues dense_partition(std::span<const float> evidence, const ChainModel& model, const ThetaValues& thetas,
                            bool half) {
    return half ? forward_pass<theta_count / 2>(evidence, model, thetas)
                : forward_pass<theta_count>(evidence, model, thetas);
}

/// The links of each window j with the windows from `listed_from`[j / together] on. Those before are far from all of
/// its group, and are read straight from the table. Those from `listed_to`[j] on are less than a residue away.
struct Links {
    const std::int32_t* far_bins; ///< Of each window's middle
    const std::int32_t* listed_from;
    const std::int32_t* listed_to;
    const float* listed; ///< End to end
};

Links list_links(std::span<const SparseSite> sites, const ChainTables& tables) {
    const auto count = static_cast<std::int32_t>(sites.size());
    auto* const middles = scratch<std::int32_t, 0>(count); // Doubled
    auto* const widths = scratch<std::int32_t, 1>(count);
    auto* const far_bins = scratch<std::int32_t, 2>(count + together);
    auto* const near_from = scratch<std::int32_t, 3>(count);
    auto* const listed_from = scratch<std::int32_t, 4>(count / together + 1);
    auto* const listed_to = scratch<std::int32_t, 5>(count);
    auto* const per_width = scratch<float, 3>(count);
    std::size_t listed_count = 0;
    for (std::int32_t j = 0, near = 0, close = 0; j < count; ++j) {
        middles[j] = 2 * sites[j].first + sites[j].width - 1;
        widths[j] = sites[j].width;
        per_width[j] = static_cast<float>(MassChances::unit) / static_cast<float>(widths[j]);
        std::fill_n(far_bins + j, together, middles[j] / 2 / ChainTables::far_bin);
        while (middles[j] - middles[near] >= 2 * tables.near_cells) {
            ++near;
        }
        near_from[j] = near;
        while (close < near ||
               (close < j && sites[j].first + widths[j] - sites[close].first >= tables.lightest_cells)) {
            ++close;
        }
        listed_to[j] = close;
        if (j % together == 0) {
            listed_from[j / together] = near;
        }
        listed_count += j - listed_from[j / together];
    }
    auto* const listed = scratch<float, 4>(listed_count);
    const std::uint32_t* const sums = tables.inner.sums().data();
    const auto end = static_cast<std::int32_t>(tables.inner.sums().size()) - 1;
    auto* const lows = scratch<std::int32_t, 6>(count);
    auto* const highs = scratch<std::int32_t, 7>(count);
    float* link = listed;
    for (std::int32_t j = 0; j < count; ++j) {
        for (std::int32_t i = listed_from[j / together]; i < near_from[j]; ++i) {
            *link++ = tables.far[far_bins[j] - far_bins[i]];
        }
        const Integers d;
        // Up to a vector past each array's end is read or written, which scratch() allows for.
        const std::int32_t near_count = listed_to[j] - near_from[j];
        for (std::int32_t k = 0; k < near_count; k += static_cast<std::int32_t>(hn::Lanes(d))) {
            const std::int32_t i = near_from[j] + k;
            const auto box = hn::Max(hn::Set(d, widths[j]), hn::LoadU(d, widths + i));
            const auto low =
                hn::ShiftRight<1>(hn::Sub(hn::Sub(hn::Set(d, middles[j] + 1), hn::LoadU(d, middles + i)), box));
            hn::Store(hn::Clamp(low, hn::Zero(d), hn::Set(d, end)), d, lows + k);
            hn::Store(hn::Clamp(hn::Add(low, box), hn::Zero(d), hn::Set(d, end)), d, highs + k);
        }
        for (std::int32_t k = 0; k < near_count; ++k) { // Plain loads, which beat a gather on many processors
            lows[k] = static_cast<std::int32_t>(sums[highs[k]] - sums[lows[k]]);
        }
        for (std::int32_t k = 0; k < near_count; k += static_cast<std::int32_t>(hn::Lanes(d))) {
            const auto chance = hn::Abs(hn::ConvertTo(Floats(), hn::Load(d, lows + k)));
            const auto per_cell =
                hn::Min(hn::Set(Floats(), per_width[j]), hn::LoadU(Floats(), per_width + near_from[j] + k));
            hn::StoreU(hn::Mul(chance, per_cell), Floats(), link + k);
        }
        link += near_count;
    }
    return {far_bins, listed_from, listed_to, listed};
}

ThetaValues sparse_partition(std::span<const SparseSite> sites, const ChainTables& tables, const ThetaValues& thetas) {
    const Floats d;
    const std::size_t row = hn::Lanes(d);
    const Links links = list_links(sites, tables);
    const auto* const far_bins = links.far_bins;
    float* const unit = scratch<float, 2>((sites.size() + 1) * row); // What 1 has become, scaled as A is
    float* const a = unit + row;

    ThetaValues result{};
    for (std::size_t lane = 0; lane < theta_count; lane += row) {
        const auto theta = binary_thetas(d, thetas, lane);
        const auto one = hn::Set(d, 1);
        Scale<Floats> scale;
        hn::Store(one, d, unit);
        const float* link = links.listed;
        for (std::size_t group = 0; group < sites.size(); group += together) {
            const std::size_t far_count = links.listed_from[group / together];
            const auto far_from = [&](std::size_t j) { return tables.far.data() + far_bins[group + j]; };
            const std::array<const float*, together> far = {far_from(0), far_from(1), far_from(2), far_from(3)};
            auto first = hn::Zero(d);
            auto second = first;
            auto third = first;
            auto fourth = first;
            for (std::size_t i = 0; i < far_count; ++i) {
                const auto a_i = hn::Load(d, a + i * row);
                const std::ptrdiff_t back = -far_bins[i];
                first = hn::MulAdd(hn::Set(d, far[0][back]), a_i, first);
                second = hn::MulAdd(hn::Set(d, far[1][back]), a_i, second);
                third = hn::MulAdd(hn::Set(d, far[2][back]), a_i, third);
                fourth = hn::MulAdd(hn::Set(d, far[3][back]), a_i, fourth);
            }
            auto largest = hn::Zero(d);
            const auto finish = [&](std::size_t j, Vector sum) HWY_ATTR {
                if (j >= sites.size()) {
                    return;
                }
                auto odd = hn::Mul(hn::Set(d, sites[j].opening), hn::Load(d, unit));
                std::size_t i = far_count;
                const std::size_t end = links.listed_to[j];
                for (; i + 1 < end; i += 2, link += 2) {
                    sum = hn::MulAdd(hn::Set(d, link[0]), hn::Load(d, a + i * row), sum);
                    odd = hn::MulAdd(hn::Set(d, link[1]), hn::Load(d, a + (i + 1) * row), odd);
                }
                if (i < end) {
                    sum = hn::MulAdd(hn::Set(d, *link++), hn::Load(d, a + i * row), sum);
                }
                const auto gain = hn::Sub(power_of_two(d, hn::Mul(theta, hn::Set(d, sites[j].evidence))), one);
                const auto a_j = hn::Mul(hn::Mul(gain, hn::Set(d, sites[j].cells)), hn::Add(sum, odd));
                hn::Store(a_j, d, a + j * row);
                largest = hn::Max(largest, hn::Abs(a_j));
            };
            finish(group, first);
            finish(group + 1, second);
            finish(group + 2, third);
            finish(group + 3, fourth);
            scale.keep_in_range(largest, false, unit, std::min(group + together, sites.size()) + 1);
        }
        auto closed = hn::Zero(d);
        for (std::size_t j = 0; j < sites.size(); ++j) {
            closed = hn::MulAdd(hn::Set(d, sites[j].closing), hn::Load(d, a + j * row), closed);
        }
        scale.store_unscaled(closed, &result[lane]);
    }
    return result;
}

/// The terms A of linked_partition(). Each row holds all the θ, side by side.
class LinkedPass {
public:
    LinkedPass(const LinkedSites& linked, const ChainTables& tables, const ThetaValues& thetas)
        : linked_(linked), other_steps_(tables.other_steps.data()),
          rows_(scratch<float, 2>((linked.sites.back().first_row + linked.sites.back().rows) * theta_count)),
          sums_(scratch<float, 3>((linked.sites.size() + together) * theta_count)),
          far_bins_(scratch<std::int32_t, 2>(linked.sites.size() + together)) {
        for (std::size_t j = 0; j < linked.sites.size() + together; ++j) {
            far_bins_[j] = linked.sites[std::min(j, linked.sites.size() - 1)].far_bin;
        }
        std::ranges::transform(thetas, thetas_.begin(),
                               [](double theta) { return static_cast<float>(theta * std::numbers::log2e); });
        unit_.fill(1);
    }

    /// `terms`, unless it is null, gets each site's.
    ThetaValues run(ThetaValues* terms = nullptr) {
        for (std::size_t j = 0; j < linked_.sites.size(); ++j) {
            if (j % together == 0) {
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
    /// Two vectors are taken at a time, and never hold more than a row.
    using Tag = hn::CappedTag<float, theta_count / 2>;
    using Row = std::array<float, theta_count>;
    static constexpr Tag d{};

    float* row(std::size_t number) const { return rows_ + number * theta_count; }
    /// Of a site's rows once it is closed, and until then of the other steps to it.
    float* sum(std::size_t site) const { return sums_ + site * theta_count; }

    /// Adds up the other steps to a group of sites from all those before it.
    void reach_group(std::size_t group) {
        const std::size_t lanes = hn::Lanes(d);
        const auto from = [&](std::size_t j) { return other_steps_ + far_bins_[group + j]; };
        const std::array<const float*, together> steps = {from(0), from(1), from(2), from(3)};
        for (std::size_t lane = 0; lane < theta_count; lane += 2 * lanes) {
            auto low0 = hn::Zero(d), low1 = low0, low2 = low0, low3 = low0;
            auto high0 = low0, high1 = low0, high2 = low0, high3 = low0;
            const auto each_site = [&](auto work) HWY_ATTR {
                work(0, low0, high0);
                work(1, low1, high1);
                work(2, low2, high2);
                work(3, low3, high3);
            };
            for (std::size_t i = 0; i < group; ++i) {
                const auto source_low = hn::Load(d, sum(i) + lane);
                const auto source_high = hn::Load(d, sum(i) + lane + lanes);
                const std::ptrdiff_t back = -far_bins_[i];
                each_site([&](std::size_t j, hn::Vec<Tag>& low, hn::Vec<Tag>& high) HWY_ATTR {
                    const auto chance = hn::Set(d, steps[j][back]);
                    low = hn::MulAdd(chance, source_low, low);
                    high = hn::MulAdd(chance, source_high, high);
                });
            }
            each_site([&](std::size_t j, hn::Vec<Tag> low, hn::Vec<Tag> high) HWY_ATTR {
                hn::Store(low, d, sum(group + j) + lane);
                hn::Store(high, d, sum(group + j) + lane + lanes);
            });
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
        const std::size_t lanes = hn::Lanes(d);
        const auto site = linked_.sites[j];
        const auto cells = hn::Set(d, static_cast<float>(linked_.cells_per_row));
        const float* const opening = &linked_.opening[site.first_row];
        for (std::size_t lane = 0; lane < theta_count; lane += 2 * lanes) {
            auto low = hn::Load(d, sum(j) + lane);
            auto high = hn::Load(d, sum(j) + lane + lanes);
            for (std::size_t i = j - j % together; i < j; ++i) {
                const auto chance = hn::Set(d, other_steps_[far_bins_[j] - far_bins_[i]]);
                low = hn::MulAdd(chance, hn::Load(d, sum(i) + lane), low);
                high = hn::MulAdd(chance, hn::Load(d, sum(i) + lane + lanes), high);
            }
            low = hn::Mul(low, cells);
            high = hn::Mul(high, cells);
            const auto unit_low = hn::LoadU(d, &unit_[lane]);
            const auto unit_high = hn::LoadU(d, &unit_[lane + lanes]);
            float* to = row(site.first_row) + lane;
            for (std::int32_t i = 0; i < site.rows; ++i, to += theta_count) {
                const auto chance = hn::Set(d, opening[i]);
                hn::Store(hn::MulAdd(chance, unit_low, low), d, to);
                hn::Store(hn::MulAdd(chance, unit_high, high), d, to + lanes);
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
        const std::size_t lanes = hn::Lanes(d);
        const auto site = linked_.sites[j];
        const auto pieces = std::span(linked_.pieces).subspan(next_piece_, site.pieces_end - next_piece_);
        for (std::size_t lane = 0; lane < theta_count; lane += 2 * lanes) {
            auto sum_low = hn::Zero(d), sum_high = sum_low, closed_low = sum_low, closed_high = sum_low;
            const float* closing = &linked_.closing[site.first_row];
            float* at = row(site.first_row) + lane;
            for (const auto piece : pieces) {
                const auto gain = [&](std::size_t first) HWY_ATTR {
                    const auto exponent = hn::Mul(hn::LoadU(d, &thetas_[first]), hn::Set(d, piece.evidence));
                    return hn::Sub(power_of_two(d, exponent), hn::Set(d, 1));
                };
                const auto gain_low = gain(lane);
                const auto gain_high = gain(lane + lanes);
                for (const float* const end = closing + piece.rows; closing != end; ++closing, at += theta_count) {
                    const auto chance = hn::Set(d, *closing);
                    const auto low = hn::Mul(gain_low, hn::Load(d, at));
                    const auto high = hn::Mul(gain_high, hn::Load(d, at + lanes));
                    hn::Store(low, d, at);
                    hn::Store(high, d, at + lanes);
                    sum_low = hn::Add(sum_low, low);
                    sum_high = hn::Add(sum_high, high);
                    closed_low = hn::MulAdd(chance, low, closed_low);
                    closed_high = hn::MulAdd(chance, high, closed_high);
                }
            }
            hn::Store(sum_low, d, sum(j) + lane);
            hn::Store(sum_high, d, sum(j) + lane + lanes);
            hn::StoreU(hn::Add(closed_low, hn::LoadU(d, &closed_[lane])), d, &closed_[lane]);
            hn::StoreU(hn::Add(closed_high, hn::LoadU(d, &closed_[lane + lanes])), d, &closed_[lane + lanes]);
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
        rescale(sum(0), sum(j - j % together + together));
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

HWY_EXPORT(add_steps);
HWY_EXPORT(dense_partition);
HWY_EXPORT(sparse_partition);
HWY_EXPORT(linked_partition);
HWY_EXPORT(linked_terms);

void add_steps(const float* from, std::span<const ChainStep> steps, std::int32_t first, std::int32_t last, float* to) {
    HWY_DYNAMIC_DISPATCH(add_steps)(from, steps, first, last, to);
}

ThetaValues dense_partition(std::span<const float> evidence, const ChainModel& model, const ThetaValues& thetas,
                            bool half) {
    return HWY_DYNAMIC_DISPATCH(dense_partition)(evidence, model, thetas, half);
}

ThetaValues sparse_partition(std::span<const SparseSite> sites, const ChainTables& tables, const ThetaValues& thetas) {
    return HWY_DYNAMIC_DISPATCH(sparse_partition)(sites, tables, thetas);
}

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
