#include "core/calibration/homologs.h"

#include "core/support/errors.h"
#include "core/support/messages.h"

#ifdef PEPTAIL_WITHOUT_HOMOLOGS

std::vector<std::uint32_t> peptail::find_homologs(const ProteinDatabase& /*present*/,
                                                  const ProteinDatabase& /*database*/,
                                                  const std::stop_token& /*stop*/) {
    throw SettingError(Message::tr("this build of Peptail cannot find homologs, as it lacks the library parasail"));
}

#else

#include <parasail.h>
#include <tbb/parallel_for.h>

#include <cmath>
#include <memory>
#include <unordered_set>

namespace peptail {
namespace {

// Karlin and Altschul's parameters for BLOSUM62 where a gap of k residues costs 11 + k, as NCBI BLAST lists them.
constexpr double lambda = 0.267;
constexpr double kappa = 0.041;
constexpr int gap_opening = 12;
constexpr int gap_extension = 1;

class Query {
public:
    Query(std::string_view sequence, std::size_t database_residues)
        : profile_(parasail_profile_create_sat(sequence.data(), static_cast<int>(sequence.size()),
                                               parasail_matrix_lookup("blosum62")),
                   parasail_profile_free),
          least_score_(std::log(kappa * static_cast<double>(sequence.size() * database_residues) / homolog_e_value) /
                       lambda) {
        if (!profile_) {
            throw std::bad_alloc();
        }
    }

    bool aligns_with(std::string_view sequence) const {
        const std::unique_ptr<parasail_result_t, void (*)(parasail_result_t*)> result(
            parasail_sw_striped_profile_sat(profile_.get(), sequence.data(), static_cast<int>(sequence.size()),
                                            gap_opening, gap_extension),
            parasail_result_free);
        if (!result) {
            throw std::bad_alloc();
        }
        return parasail_result_get_score(result.get()) > least_score_;
    }

private:
    std::unique_ptr<parasail_profile_t, void (*)(parasail_profile_t*)> profile_;
    double least_score_; ///< From E = K m n e^(−λS)
};

} // namespace

std::vector<std::uint32_t> find_homologs(const ProteinDatabase& present, const ProteinDatabase& database,
                                         const std::stop_token& stop) {
    std::unordered_set<std::string_view> themselves;
    for (const auto& protein : present.proteins()) {
        themselves.insert({protein.accession, present.sequence(protein)});
    }
    const auto& proteins = database.proteins();
    std::vector<char> related(proteins.size());
    for (const auto& protein : present.proteins()) {
        const Query query(present.sequence(protein), database.residues().size());
        tbb::parallel_for(std::size_t{0}, proteins.size(), [&](std::size_t i) {
            throw_if_stopped(stop);
            const auto sequence = database.sequence(proteins[i]);
            if (related[i] == 0 && !proteins[i].decoy && !themselves.contains(proteins[i].accession) &&
                !themselves.contains(sequence)) {
                related[i] = static_cast<char>(query.aligns_with(sequence));
            }
        });
    }
    std::vector<std::uint32_t> homologs;
    for (std::uint32_t i = 0; i < related.size(); ++i) {
        if (related[i] != 0) {
            homologs.push_back(i);
        }
    }
    return homologs;
}

} // namespace peptail

#endif
