#include "core/database/peff_annotations.h"
#include "core/io/files/encodings.h"
#include "core/io/files/file_kind.h"
#include "core/io/files/peak_text.h"
#include "core/io/inputs/design_file.h"
#include "core/io/inputs/fasta_reader.h"
#include "core/io/inputs/impurity_table.h"
#include "core/io/inputs/model_files.h"
#include "core/io/inputs/settings_file.h"
#include "core/io/inputs/training_tables.h"
#include "core/io/inputs/unimod_file.h"
#include "core/io/spectra/binary_array.h"
#include "core/io/spectra/labelled_spectra.h"
#include "core/io/spectra/mgf_reader.h"
#include "core/io/spectra/ms2_reader.h"
#include "core/io/spectra/mzml_reader.h"
#include "core/io/spectra/mzxml_reader.h"
#include "core/io/spectra/peak_list_reader.h"
#include "core/scoring/rank_odds.h"
#include "core/spectra/centroiding.h"
#include "core/support/errors.h"
#include "core/support/text.h"
#include "tests/fuzz/target.h"

#include <algorithm>
#include <cmath>

namespace peptail::fuzz {
namespace {

using Path = std::filesystem::path;

void require_usable(std::span<const Peak> peaks) {
    require(std::ranges::is_sorted(peaks, {}, &Peak::mz), "the peaks are in order");
    require(std::ranges::all_of(
                peaks, [](Peak p) { return p.mz > 0 && p.intensity >= 0 && std::isfinite(p.mz + p.intensity); }),
            "the peaks are positive and finite");
}

template <auto open>
void read_all(std::string_view /*bytes*/, const Path& file) {
    const auto reader = open(TextSource(file));
    while (const auto spectrum = reader->next()) {
        require_usable(spectrum->peaks);
        require(std::isfinite(spectrum->precursor_mz + spectrum->retention_seconds.value_or(0) +
                              spectrum->isolation_low_mz + spectrum->isolation_high_mz),
                "the precursor and the time are finite");
        require(spectrum->charges.empty() || spectrum->charges.front() > 0, "the charges are positive");
        require(as_utf8(spectrum->id) == spectrum->id, "the ID is UTF-8");
        centroided_peaks(*spectrum, {20, true});
    }
}

/// For parsers of a piece of text, which refuse it with std::invalid_argument.
template <class Work>
void refusing(Work work) {
    try {
        work();
    } catch (const std::invalid_argument& error) {
        throw SettingError(error.what());
    }
}

std::string to_base64(std::string_view bytes) {
    std::string text;
    unsigned pending = 0;
    int bits = 0;
    for (const unsigned char byte : std::string(bytes) + '\0') {
        pending = (pending << 8) | byte;
        for (bits += 8; bits >= 6 && 6 * text.size() < 8 * bytes.size(); bits -= 6) {
            text += "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"[(pending >> (bits - 6)) & 63];
        }
    }
    return text;
}

const Target mgf("mgf", read_all<open_mgf>);
const Target ms2("ms2", read_all<open_ms2>);
const Target dta("dta", read_all<open_dta>);
const Target pkl("pkl", read_all<open_pkl>);
const Target mzml("mzml", read_all<open_mzml>);
const Target mzxml("mzxml", read_all<open_mzxml>);

// Gzip, the encodings, the telling of formats apart, and the quick reading of a peak
const Target text("text", [](std::string_view /*bytes*/, const Path& file) {
    TextSource source(file);
    kind_of_text(source.peek(), "run.dta");
    while (const auto line = source.next_line()) {
        require(as_utf8(*line) == *line && line->find_first_of("\r\n") == line->npos, "a line is one line of UTF-8");
        if (Peak peak; read_plain_peak(std::string(*line) + '\n', peak) > 0) {
            const auto fields = split(*line);
            require(fields.size() == 2 && peak.mz == parse_number<double>(fields[0]), "both readings of a peak agree");
        }
    }
});

// A byte for the encoding, a byte for the count, and then the array as it is before base64
const Target array("array", [](std::string_view bytes, const Path& /*file*/) {
    if (bytes.size() >= 2) {
        const ArrayEncoding encoding{static_cast<ArrayEncoding::Values>(bytes[0] & 7), (bytes[0] & 8) != 0,
                                     (bytes[0] & 16) != 0};
        const auto count = static_cast<unsigned char>(bytes[1]);
        refusing(
            [&] { require(decode_array(to_base64(bytes.substr(2)), encoding, count).size() == count, "it is whole"); });
    }
});

const Target fasta("fasta", [](std::string_view /*bytes*/, const Path& file) {
    Tally warnings;
    const auto database = read_fasta({&file, 1}, warnings);
    require(database.residues().find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ*") == std::string::npos,
            "a protein has only residues");
    const AnnotatedDatabase annotated(std::make_shared<ProteinDatabase>(database), 30);
    for (const auto& stretch : annotated.stretches()) {
        require(!annotated.variant_at(stretch.offset).empty(), "a variant has a name");
    }
});

const Target design("design", [](std::string_view /*bytes*/, const Path& file) {
    for (const auto& row : read_design(file).rows) {
        require(!row.file.empty() && !row.holds.sample.empty(), "each row has a file and a sample");
    }
});

const Target impurities("impurities", [](std::string_view /*bytes*/, const Path& file) {
    for (const auto& impurity : read_impurities(file)) {
        require(impurity.share >= 0 && impurity.share <= 1, "each impurity is a share");
    }
});

const Target unimod("unimod", [](std::string_view /*bytes*/, const Path& file) {
    require(read_unimod_table(file).ends_with('\n'), "the table has whole lines");
});

const Target msp("msp", [](std::string_view /*bytes*/, const Path& file) {
    for (const auto& entry : read_msp(file)) {
        require_usable(entry.spectrum.peaks);
    }
    Tally warnings;
    read_spectral_library(file, {20, true}, warnings);
});

const Target fragment_model("fragment-model", [](std::string_view /*bytes*/, const Path& file) {
    const auto model = read_fragment_model(file);
    require(parse_fragment_model(to_text(model)) == model, "a model reads back the same");
});

const Target intensity_table("intensity-table", [](std::string_view /*bytes*/, const Path& file) {
    for (const auto& one : read_intensity_table(file).spectra) {
        require(one.sites.size() + 1 == one.peptide.sequence.size(), "each cleavage has its ions");
    }
});

const Target retention_table("retention-table", [](std::string_view /*bytes*/, const Path& file) {
    for (const auto& one : read_retention_table(file)) {
        require(std::isfinite(one.time + neutral_mass(one.peptide)), "times and masses are finite");
    }
});

const Target rank_odds("rank-odds", [](std::string_view bytes, const Path& /*file*/) {
    refusing([&] { parse_rank_model(bytes); });
});

const Target settings("settings", [](std::string_view /*bytes*/, const Path& file) {
    const auto values = to_values(resolve_settings(read_settings(file)));
    bool same = false;
    try {
        same = to_values(resolve_settings(parse_settings(to_toml(values), file))) == values;
    } catch (const std::exception& error) {
        require(false, error.what());
    }
    require(same, "settings read back the same");
});

// The first letter chooses ProForma, a modification, an enzyme or a tolerance.
const Target notation("notation", [](std::string_view bytes, const Path& /*file*/) {
    const auto written = bytes.substr(std::min<std::size_t>(1, bytes.size()));
    refusing([&] {
        if (bytes.starts_with('p')) {
            const auto peptide = parse_proforma(written);
            require(parse_proforma(to_proforma(peptide)) == peptide, "a peptide reads back the same");
        } else if (bytes.starts_with('m')) {
            const auto modification = parse_modification(written);
            require(parse_modification(to_string(modification)) == modification, "a modification reads back the same");
        } else if (bytes.starts_with('e')) {
            const Enzyme enzyme(written);
            require(Enzyme(enzyme.name()).cuts('K', 'P') == enzyme.cuts('K', 'P'), "an enzyme's name gives its rule");
        } else {
            require(parse_tolerance(written).value > 0, "a tolerance is positive");
        }
    });
});

} // namespace
} // namespace peptail::fuzz
