#include "core/io/engines/random_fasta.h"

#include "core/io/fasta_reader.h"
#include "core/io/file_kind.h"
#include "core/io/pending_file.h"
#include "core/io/text_source.h"
#include "core/support/errors.h"
#include "core/support/text.h"

#include <algorithm>
#include <cerrno>
#include <fstream>

namespace peptail {

ResidueFrequencies read_frequencies(const std::filesystem::path& path) {
    if (kind_of_file(path) == FileKind::fasta) {
        Tally warnings;
        return frequencies_of(read_fasta({&path, 1}, warnings));
    }
    constexpr std::string_view separators = " \t;,:=\"%";
    TextSource source(path);
    ResidueFrequencies frequencies{};
    std::string listed;
    while (const auto line = source.next_line()) {
        auto rest = trim(*line);
        const auto letter = to_lower(take_field(rest, separators));
        const bool residue = letter.size() == 1 && letter[0] >= 'a' && letter[0] <= 'z';
        if (letter.empty() || letter[0] == '#' || (!residue && listed.empty())) { // Titles may stand above the list
            continue;
        }
        const auto first = rest.find_first_not_of(separators);
        std::string number(
            first == std::string_view::npos ? "" : rest.substr(first, rest.find_last_not_of(separators) + 1 - first));
        std::ranges::replace(number, ',', '.');
        const auto frequency = parse_number<double>(number);
        if (!residue || !frequency || *frequency < 0) {
            source.fail("expected a residue's letter and a frequency of 0 or more, not " + excerpt(*line));
        }
        if (listed.find(letter) != std::string::npos) {
            source.fail("the residue is listed twice: " + excerpt(*line));
        }
        listed += letter;
        frequencies[letter[0] - 'a'] = *frequency;
    }
    if (std::ranges::max(frequencies) == 0) {
        throw FileError(path, "it is neither FASTA nor a list of residues and frequencies, such as \"A 0.078\"");
    }
    return frequencies;
}

std::uint64_t write_random_fasta(const RandomRecipe& recipe, const std::filesystem::path& target,
                                 const std::stop_token& stop) {
    constexpr std::size_t line_length = 80;
    const PendingFile file(target);
    std::ofstream out(file.path(), std::ios::binary);
    const auto check = [&] {
        if (!out) {
            throw FileError(target, "it cannot be written: " + std::generic_category().message(errno));
        }
    };
    std::string entry;
    const auto write = [&](const std::string& accession, std::string_view sequence) {
        entry = '>' + accession + '\n';
        for (std::size_t at = 0; at < sequence.size(); at += line_length) {
            entry.append(sequence.substr(at, line_length)) += '\n';
        }
        out << entry;
        check();
    };
    const auto cuts = draw_random_proteins(recipe, write, stop);
    out.close();
    check();
    file.commit();
    return cuts;
}

} // namespace peptail
