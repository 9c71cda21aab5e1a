#include "core/io/engines/protein_files.h"

#include "core/io/files/file_kind.h"
#include "core/io/files/peak_text.h"
#include "core/io/files/text_output.h"
#include "core/io/files/text_source.h"
#include "core/io/inputs/fasta_reader.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>

namespace peptail {
namespace {

void write_entry(TextOutput& out, std::string_view header, std::string_view sequence) {
    constexpr std::size_t line_length = 80;
    out.print(">{}\n", header);
    for (std::size_t at = 0; at < sequence.size(); at += line_length) {
        out.print("{}\n", sequence.substr(at, line_length));
    }
}

} // namespace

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
        const auto frequency = first == std::string_view::npos
                                   ? std::nullopt
                                   : parse_decimal(rest.substr(first, rest.find_last_not_of(separators) + 1 - first));
        if (!residue || !frequency || *frequency < 0) {
            source.fail(
                Message::tr("expected a residue's letter and a frequency of 0 or more, not {}", excerpt(*line)));
        }
        if (listed.find(letter) != std::string::npos) {
            source.fail(Message::tr("the residue is listed twice: {}", excerpt(*line)));
        }
        listed += letter;
        frequencies[letter[0] - 'a'] = *frequency;
    }
    if (std::ranges::max(frequencies) == 0) {
        throw FileError(path,
                        Message::tr("it is neither FASTA nor a list of residues and frequencies, such as \"A 0.078\""));
    }
    return frequencies;
}

FastaSize measure_fasta(const std::filesystem::path& path, const std::stop_token& stop) {
    TextSource source(path);
    if (kind_of_text(source.peek(), path) != FileKind::fasta) {
        throw FileError(path, Message::tr("it is not FASTA"));
    }
    FastaSize size;
    while (const auto raw = source.next_line()) {
        if (auto line = trim(*raw); line.starts_with('>')) {
            throw_if_stopped(stop);
            size.has_decoys = size.has_decoys || is_decoy_accession(take_field(line, "> \t"));
        } else if (!line.starts_with(';') && !line.starts_with('#')) {
            size.residues += static_cast<double>(
                std::ranges::count_if(line, [](char c) { return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z'); }));
        }
    }
    return size;
}

std::uint64_t write_random_fasta(const RandomRecipe& recipe, const std::filesystem::path& target,
                                 const std::stop_token& stop) {
    const PendingFile file(target);
    TextOutput out(file);
    const auto cuts = draw_random_proteins(
        recipe, [&](const std::string& accession, std::string_view sequence) { write_entry(out, accession, sequence); },
        stop);
    out.close();
    file.commit();
    return cuts;
}

void write_fasta(const ProteinDatabase& database, const PendingFile& file) {
    TextOutput out(file);
    for (const auto& protein : database.proteins()) {
        write_entry(out, trim(protein.accession + ' ' + protein.description), database.sequence(protein));
    }
    out.close();
}

} // namespace peptail
