#include "core/pipeline/example.h"

#include "core/support/errors.h"
#include "core/support/messages.h"

namespace peptail {

SearchRequest example_request(const std::filesystem::path& program_folder) {
    const auto folder = (program_folder / ".." / "share" / "peptail" / "example").lexically_normal();
    if (!std::filesystem::is_directory(folder)) {
        throw FileError(folder, Message::tr("the example is not there; build or install Peptail again"));
    }
    return {{folder / "bsa.mgf", folder / "ecoli.mzML", folder / "human.mzML.gz"},
            {folder / "proteins.fasta", folder / "human.fasta"},
            {}};
}

} // namespace peptail
