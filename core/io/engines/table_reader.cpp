#include "core/io/engines/readers.h"

#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <stdexcept>

namespace peptail {
namespace {

using Column = std::optional<std::size_t>;

struct TableKind {
    std::string_view column; ///< One that only this kind has
    const char* format;
    const char* engine;
};

constexpr std::array table_kinds = {
    TableKind{"plainpeptide", Stored::tr("Comet table"), "Comet"},
    TableKind{"sagediscriminantscore", Stored::tr("Sage table"), "Sage"},
    TableKind{"specevalue", Stored::tr("MS-GF+ table"), "MS-GF+"},
    TableKind{"nextscore", Stored::tr("FragPipe table"), "MSFragger"},
    TableKind{"nistscore omssaevalue filenameid", Stored::tr("OMSSA table"), "OMSSA"},
    TableKind{"nullmodel", Stored::tr("Peptail table"), "Peptail"},
    TableKind{"scannr", Stored::tr("Percolator pin"), ""},
};

/// Protein cells list accessions, some followed by a description or by MS-GF+'s "(pre=K,post=A)".
void add_accessions(std::string_view cell, std::vector<std::string>& accessions) {
    for (auto entry : split(cell, ";")) {
        const auto word = take_field(entry);
        for (const auto accession : split(word.substr(0, word.find("(pre=")), ",")) {
            accessions.emplace_back(accession);
        }
    }
}

/// Percolator's row of weights, and a spreadsheet's row of sums, are no hits.
bool is_summary(std::string_view first_cell) {
    constexpr std::array labels = {"DefaultDirection", "Total", "Grand Total", "Sum", "Mean", "Average"};
    return std::ranges::any_of(labels, [&](const char* label) { return equal_ignoring_case(first_cell, label); });
}

class TableReader {
public:
    TableReader(TextSource& source, HitCollector& hits) : table_(source), hits_(hits) {
        std::ranges::transform(table_.header(), std::back_inserter(names_), plain_name);
        const auto& options = hits.options();
        spectrum_ =
            all_chosen(options.spectrum_column, "spectrumindex scannr specid spectrum spectrumnumber spectrumid scan "
                                                "scannum scannumber scanid title spectrumtitle");
        peptide_ = chosen(options.peptide_column, "plainpeptide sequence peptide peptidesequence modifiedpeptide");
        proteins_ = chosen(options.protein_column, "proteins protein proteinaccstartstopprepost defline accession "
                                                   "accessions proteinid proteinids");
        file_ = find("specfile filename file rawfile");
        decoy_ = find("decoy isdecoy");
        label_ = find("scannr") ? find("label") : std::nullopt;
        coeluted_ = find("coeluted");
        describe();
    }

    void read(const std::stop_token& stop) {
        for (std::size_t row = 1; !hits_.has_enough() && table_.next_row(); ++row) {
            throw_if_stopped(stop);
            if (!is_summary(table_.cells()[0]) && !is_set(coeluted_)) {
                hits_.add(hit(row));
            }
        }
        auto& results = hits_.results();
        if (spectrum_.empty()) {
            results.warnings.push_back(
                Message::tr("{} has no column that names the spectrum, so each row is taken as a spectrum of its own.",
                            results.reported.name));
        } else if (unnamed_rows_ > 0) {
            results.warnings.push_back(Message::tr(
                "{} gives -1 for the spectrum in {} rows, so each of them is taken as a spectrum of its own.",
                results.reported.name, unnamed_rows_));
        }
    }

private:
    /// Those of these names that are columns, in the order of the names.
    std::vector<std::size_t> find_all(std::string_view plain_names) const {
        std::vector<std::size_t> columns;
        for (const auto name : split(plain_names)) {
            if (const auto found = std::ranges::find(names_, name); found != names_.end()) {
                columns.push_back(found - names_.begin());
            }
        }
        return columns;
    }

    /// The column that the user wants, or else those with a usual name.
    std::vector<std::size_t> all_chosen(const std::string& wanted, std::string_view usual) const {
        auto columns = find_all(wanted.empty() ? std::string(usual) : plain_name(wanted));
        if (columns.empty() && !wanted.empty()) {
            throw std::invalid_argument(Message::tr("the header has no column {}", excerpt(wanted)));
        }
        return columns;
    }

    static Column first_of(const std::vector<std::size_t>& columns) {
        return columns.empty() ? Column() : columns.front();
    }
    Column find(std::string_view plain_names) const { return first_of(find_all(plain_names)); }
    Column chosen(const std::string& wanted, std::string_view usual) const {
        return first_of(all_chosen(wanted, usual));
    }

    void describe() {
        auto& results = hits_.results();
        const auto kind =
            std::ranges::find_if(table_kinds, [&](const TableKind& known) { return find(known.column).has_value(); });
        results.format = kind == table_kinds.end() ? Stored::tr("table") : kind->format;
        results.reported.engine = kind == table_kinds.end() ? "" : kind->engine;
        results.columns = table_.header();
        if (const auto& titles = table_.titles(); titles.size() > 3 && titles[0].starts_with("CometVersion")) {
            results.database = titles[3];
        }
    }

    /// Empty if the table has no such column.
    std::string_view cell(Column column) const {
        if (column && *column >= table_.cells().size()) {
            throw std::invalid_argument(
                Message::tr("the row ends before the column {}", excerpt(table_.header()[*column])));
        }
        return column ? std::string_view(table_.cells()[*column]) : std::string_view();
    }

    bool is_set(Column column) const {
        const auto text = to_lower(cell(column));
        return text == "true" || text == "1" || text == "yes" || text == "+" || text == "decoy" || text == "wahr" ||
               text == "vrai";
    }

    /// MS-GF+ gives -1 for the scan of a spectrum that has none.
    std::string spectrum_of(std::size_t row) {
        for (const auto column : spectrum_) {
            if (cell(column) != "-1") {
                return std::string(cell(column));
            }
        }
        ++unnamed_rows_;
        return fmt::format("row {}", row);
    }

    RawHit hit(std::size_t row) {
        const auto& header = table_.header();
        const auto& cells = table_.cells();
        RawHit hit{spectrum_of(row), std::string(cell(peptide_))};
        if (file_ && !hit.spectrum.empty()) {
            hit.spectrum = fmt::format("{} {}", cell(file_), hit.spectrum);
        }
        // The last column of a pin goes on for as many cells as there are proteins.
        const bool proteins_run_on = proteins_ == header.size() - 1 && label_;
        const auto last = proteins_run_on ? cells.size() : proteins_.value_or(0) + 1;
        for (auto column = proteins_.value_or(last); column < std::min(last, cells.size()); ++column) {
            add_accessions(cells[column], hit.proteins);
        }
        if (decoy_ || label_) {
            hit.decoy = is_set(decoy_) || cell(label_) == "-1";
        }
        if (!hits_.chosen().empty()) {
            if (!score_) {
                score_ = std::ranges::find(header, hits_.chosen()) - header.begin();
            }
            hit.numbers.emplace_back(hits_.chosen(), cell(score_));
            return hit;
        }
        for (std::size_t column = 0; column < std::min(header.size(), cells.size()); ++column) {
            hit.numbers.emplace_back(header[column], cells[column]);
        }
        return hit;
    }

    DelimitedText table_;
    HitCollector& hits_;
    std::vector<std::string> names_;
    std::vector<std::size_t> spectrum_; ///< The columns that may name it, the likeliest first
    Column file_, peptide_, proteins_, decoy_, label_, coeluted_, score_;
    std::size_t unnamed_rows_ = 0;
};

} // namespace

void read_table(TextSource& source, HitCollector& hits, const std::stop_token& stop) {
    TableReader(source, hits).read(stop);
}

} // namespace peptail
