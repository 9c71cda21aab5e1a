#include "core/io/inputs/fasta_reader.h"

#include "core/database/contaminants.h"
#include "core/database/decoy_marks.h"
#include "core/io/files/limits.h"
#include "core/io/files/text_source.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <numeric>
#include <optional>
#include <unordered_map>

namespace peptail {
namespace {

void append_residues(std::string_view line, std::string& sequence, const TextSource& source) {
    for (std::size_t column = 0; column < line.size(); ++column) {
        const char c = line[column];
        if ((c >= 'A' && c <= 'Z') || c == ProteinDatabase::chain_end) {
            sequence += c;
        } else if (c >= 'a' && c <= 'z') {
            sequence += static_cast<char>(c - 'a' + 'A');
        } else if (std::string_view(" \t0123456789-.").find(c) == std::string_view::npos) {
            source.fail(
                Message::tr("the sequence has a character that is no residue, at {}", excerpt(line.substr(column))));
        }
    }
    if (sequence.size() > limits::protein_residues) {
        source.fail(Message::tr("the protein is longer than the limit of {} residues", limits::protein_residues));
    }
}

/// Text pasted from a page or a document has no-break, thin and zero-width spaces.
std::string with_plain_spaces(std::string_view line) {
    constexpr std::array spaces = {"\u00A0", "\u2002", "\u2003", "\u2007", "\u2009",
                                   "\u200A", "\u200B", "\u202F", "\u3000", "\uFEFF"};
    std::string plain(line);
    for (const std::string_view space : spaces) {
        for (auto at = plain.find(space); at != std::string::npos; at = plain.find(space, at)) {
            plain.replace(at, space.size(), " ");
        }
    }
    return plain;
}

class FastaReader {
public:
    explicit FastaReader(Tally& warnings) : warnings_(warnings) {}

    void read(const std::filesystem::path& path, const std::stop_token& stop) {
        TextSource source(path);
        std::optional<std::string> header;
        std::string sequence;
        residues_ = nucleotides_ = 0;
        while (const auto raw = source.next_line()) {
            const bool is_ascii = (std::reduce(raw->begin(), raw->end(), char{0}, std::bit_or<char>()) & 0x80) == 0;
            const auto respaced = is_ascii ? std::string() : with_plain_spaces(*raw);
            const auto line = trim(is_ascii ? *raw : respaced);
            if (line.starts_with('>')) {
                throw_if_stopped(stop);
                if (header) {
                    add(*header, sequence);
                }
                header = trim(line.substr(1));
                sequence.clear();
            } else if (!line.empty() && line[0] != ';' && line[0] != '#') {
                if (!header) {
                    source.fail(
                        Message::tr("it is not FASTA: expected a header that starts with >, not {}", excerpt(line)));
                }
                append_residues(line, sequence, source);
            }
        }
        if (header) {
            add(*header, sequence);
        }
        if (residues_ == 0) {
            source.fail(Message::tr("it holds no protein sequence"));
        }
        if (residues_ >= 20 && nucleotides_ > residues_ / 20 * 19) {
            throw FileError(path, Message::tr("its sequences are nucleotides; translate them into proteins first"));
        }
        if (source.ends_inside_line()) {
            ++warnings_[Stored::tr("FASTA files that may be cut short, as their last line has no line end")];
        }
        ++file_;
    }

    void read_contaminants(const std::filesystem::path& path, const std::stop_token& stop) {
        reads_contaminants_ = true;
        read(path, stop);
        reads_contaminants_ = false;
    }

    ProteinDatabase take() { return std::move(database_); }

private:
    void add(std::string_view header, std::string_view sequence) {
        sequence = sequence.substr(0, sequence.find_last_not_of(ProteinDatabase::chain_end) + 1);
        if (sequence.empty()) {
            ++warnings_[Stored::tr("FASTA headers with no sequence")];
            return;
        }
        residues_ += sequence.size();
        nucleotides_ += std::ranges::count_if(
            sequence, [](char c) { return c == 'A' || c == 'C' || c == 'G' || c == 'T' || c == 'U' || c == 'N'; });
        const auto& proteins = database_.proteins();
        std::string accession(take_field(header));
        if (accession.empty()) {
            accession = fmt::format("protein_{}", proteins.size() + 1);
        }
        if (reads_contaminants_) {
            accession = as_contaminant(std::move(accession));
        }
        if (const auto [earlier, is_new] = index_by_accession_.try_emplace(accession, proteins.size()); !is_new) {
            ++warnings_[Stored::tr("repeated FASTA accessions")];
            if (database_.sequence(proteins[earlier->second]) == sequence) {
                return;
            }
        }
        database_.add(std::move(accession), std::string(trim(header)), sequence);
        database_.set_file(static_cast<std::uint32_t>(proteins.size() - 1), file_);
    }

    Tally& warnings_;
    ProteinDatabase database_;
    std::unordered_map<std::string, std::size_t> index_by_accession_;
    std::uint32_t file_ = 0;
    bool reads_contaminants_ = false;
    std::size_t residues_ = 0; ///< Of the current file
    std::size_t nucleotides_ = 0;
};

} // namespace

ProteinDatabase read_fasta(std::span<const std::filesystem::path> paths, Tally& warnings, const std::stop_token& stop,
                           std::string_view decoy_tag) {
    return read_fasta_with_contaminants(paths, {}, warnings, stop, decoy_tag);
}

ProteinDatabase read_fasta_with_contaminants(std::span<const std::filesystem::path> paths,
                                             const std::filesystem::path& contaminants, Tally& warnings,
                                             const std::stop_token& stop, std::string_view decoy_tag) {
    FastaReader reader(warnings);
    for (const auto& path : paths) {
        reader.read(path, stop);
    }
    if (!contaminants.empty()) {
        reader.read_contaminants(contaminants, stop);
    }
    auto database = reader.take();
    mark_decoys(database, decoy_tag, warnings);
    return database;
}

} // namespace peptail
