#include "core/pipeline/random_database_job.h"

#include "core/io/engines/protein_files.h"
#include "core/io/inputs/fasta_reader.h"
#include "core/pipeline/output_folder.h"

namespace peptail {

std::uint64_t write_random_database(const RandomDatabaseRequest& request, const std::filesystem::path& target,
                                    const std::stop_token& stop) {
    refuse_to_overwrite(request.excluded, target);
    refuse_to_overwrite({&request.frequencies, 1}, target);
    RandomRecipe recipe{request.residues, request.seed};
    Tally warnings;
    recipe.excluded.add_digest(read_fasta(request.excluded, warnings, stop), request.enzyme);
    if (!request.frequencies.empty()) {
        recipe.frequencies = read_frequencies(request.frequencies);
    }
    return write_random_fasta(recipe, target, stop);
}

} // namespace peptail
