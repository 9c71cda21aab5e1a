#include "core/database/mass_slices.h"

#include "core/database/peptide_index.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <unistd.h>
#endif

#include <algorithm>

namespace peptail {
namespace {

/// A form, its mark, and its share of the repeats and of the buckets being sorted.
constexpr double bytes_per_form = sizeof(PeptideForm) + 4;
/// For two batches of spectra, the null model's tables and the hits of an ordinary run.
constexpr double bytes_beside_index = 0.8e9;

double machine_memory() {
#ifdef _WIN32
    MEMORYSTATUSEX status{.dwLength = sizeof(MEMORYSTATUSEX)};
    GlobalMemoryStatusEx(&status);
    return static_cast<double>(status.ullTotalPhys);
#else
    return static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
#endif
}

std::size_t forms_within(const ProteinDatabase& database, double memory_limit) {
    const auto proteins =
        static_cast<double>(database.residues().size() + 2 * sizeof(Protein) * database.proteins().size());
    const double bytes = std::max(memory_limit - proteins - bytes_beside_index, memory_limit / 4);
    return std::min(static_cast<std::size_t>(bytes / bytes_per_form), PeptideIndex::most_forms);
}

} // namespace

double default_memory_limit() {
    return machine_memory() / 2;
}

std::vector<MassRange> plan_slices(const PeptideSpace& space, double memory_limit, double margin) {
    const std::size_t most = forms_within(space.database(), memory_limit);
    const auto fits = [&](MassRange range) { return space.count(range.widened(margin)) <= most; };
    std::vector<MassRange> slices{{}};
    while (!fits(slices.back())) {
        const double lightest = slices.back().lightest;
        double heaviest = lightest + 1;
        if (!fits({lightest, heaviest})) {
            throw SettingError(Message::tr("the peptides within {:.0f} Da of {:.0f} Da do not fit in {:.3g} GB of "
                                           "memory; allow more memory, or search fewer peptides",
                                           margin, lightest, memory_limit / 1e9));
        }
        while (fits({lightest, heaviest + 1})) {
            ++heaviest;
        }
        slices.back().heaviest = heaviest;
        slices.push_back({.lightest = heaviest});
    }
    return slices;
}

} // namespace peptail
