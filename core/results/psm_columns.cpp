#include "core/results/psm_columns.h"

#include "core/statistics/fdr.h"
#include "core/support/messages.h"

#include <algorithm>
#include <array>

namespace peptail {
namespace {

// A function that returns a reference to one member of a hit or a spectrum, const or not.
#define FIELD(member) [](auto& owner) -> auto& { return owner.member; } // NOLINT(*-macro-parentheses)

using Row = const PsmRow&;
using enum ColumnOwner;
constexpr int rough = WindowLook::rough;

/// A column that is being declared.
struct Declared : PsmColumn {
    Declared fixed(int digits) && {
        decimals = digits;
        return std::move(*this);
    }
    Declared in_window(const char* label, int width, int digits = rough) && {
        look = {label, width, digits};
        return std::move(*this);
    }
    Declared of_own_text() && {
        is_own_text = true;
        return std::move(*this);
    }
    Declared owned_by(ColumnOwner stage) && {
        owner = stage;
        return std::move(*this);
    }
    Declared listed(Listing when) && {
        listing = when;
        return std::move(*this);
    }
    /// For a table that has something other than what is stored.
    template <class ValueOf>
    Declared shown_as(ValueOf value_of) && {
        using Shown = std::remove_cvref_t<std::invoke_result_t<ValueOf, Row>>;
        type = cell_type<Shown>;
        value = [value_of](Row row) { return to_cell(value_of(row)); };
        return std::move(*this);
    }
    Declared stored_as(const char* stored_name) && {
        (hit_field ? hit_field->name : spectrum_field->name) = stored_name;
        return std::move(*this);
    }
};

template <class ValueOf>
Declared computed(const char* name, ValueOf value_of, const char* help) {
    return {{TableColumn<PsmRow>::of(name, value_of, help)}};
}

template <class Owner, class Field>
StoredField<Owner> stored_field(const char* name, Field field) {
    using Value = std::remove_cvref_t<std::invoke_result_t<Field, Owner&>>;
    return {name, cell_type<Value>, std::same_as<Value, std::optional<double>>,
            [field](const Owner& owner) { return to_cell(field(owner)); },
            [field](Owner& owner, const Cell& cell) { from_cell(cell, field(owner)); }};
}

template <class Field>
Declared of_hit(const char* name, Field field, const char* help) {
    auto column = computed(name, [field](Row row) -> auto& { return field(row.hit); }, help);
    column.hit_field = stored_field<Hit>(name, field);
    return column;
}

template <class Field>
Declared of_spectrum(const char* name, Field field, const char* help) {
    auto column = computed(name, [field](Row row) -> auto& { return field(row.spectrum); }, help);
    column.spectrum_field = stored_field<SearchedSpectrum>(name, field);
    return column;
}

/// A peptide that was found only in the window has no measured precursor.
template <class Value>
std::optional<Value> if_measured(Row row, Value value) {
    return row.hit.source() == PrecursorSource::window ? std::nullopt : std::optional(value);
}

std::string_view verdict_name(Row row) {
    constexpr std::array names = {"", "accepted", "rejected"};
    return names.at(row.review != nullptr ? static_cast<std::size_t>(row.review->verdict) : 0);
}

std::string_view source_name(Row row) {
    constexpr std::array names = {"recorded", "survey", "window"};
    return names.at(std::min(static_cast<std::size_t>(row.hit.source()), names.size() - 1));
}

std::string shared_peak_list(Row row) {
    return row.hit.shared_peaks.empty() ? "" : fmt::format("{:.4f}", fmt::join(row.hit.shared_peaks, ";"));
}

// Scripts count on this order, so a new column goes last.
std::vector<PsmColumn> declare_psm_columns() {
    return {
        of_spectrum(
            "file", FIELD(run),
            "The file's name, with as much of its path as tells it from the others. The results file has the run's id")
            .stored_as("run")
            .shown_as([](Row r) -> auto& { return r.result.runs[r.spectrum.run]; }),
        of_spectrum("spectrum_index", FIELD(index), "The position among the file's MS2 spectra, from 0")
            .stored_as("position"),
        of_spectrum("spectrum_id", FIELD(spectrum.id), "The native ID or title").stored_as("native_id"),
        of_hit("charge", FIELD(charge), Stored::tr("Precursor charge")).in_window(Stored::tr("z"), 4, 0),
        computed("rank", &PsmRow::rank,
                 "1 is the best hit over all charges: by discriminant if there is one, else by E-value. Co-eluted "
                 "peptides come next, and then the runners-up"),
        of_hit("peptide", FIELD(peptide), "In ProForma. Peptides that differ only in I and L are one"),
        computed(
            "sequence", [](Row r) -> auto& { return r.hit.peptide.sequence; }, "The bare letters"),
        of_hit("proteins", FIELD(proteins),
               "Accessions joined by semicolons, with DECOY_ in front for a made decoy. The results file has their ids")
            .shown_as([](Row r) { return r.result.accessions(r.hit); }),
        of_hit("decoy", FIELD(decoy), "Whether it is a decoy: a made-up peptide that measures the error rate"),
        of_hit("score", FIELD(score), Stored::tr("Higher is better")).in_window(Stored::tr("Score"), 8, 2),
        of_hit("e_value", FIELD(e_value),
               Stored::tr("How many of the spectrum's candidates, decoys included, would score this well by chance"))
            .in_window(Stored::tr("E-value"), 9),
        of_hit("q_value", FIELD(q_value), Stored::tr("The lowest false discovery rate at which this is accepted"))
            .owned_by(fdr)
            .in_window(Stored::tr("q-value"), 9),
        of_hit("coeluted", FIELD(coeluted),
               "Whether it is a further peptide of a chimeric spectrum, with the score and E-value of that search")
            .owned_by(coelution),
        of_spectrum("retention_seconds", FIELD(spectrum.retention_seconds), "The retention time, if the file gives it"),
        of_spectrum("precursor_mz", FIELD(spectrum.precursor_mz),
                    Stored::tr("Of the precursor, as the file recorded it"))
            .fixed(6)
            .in_window(Stored::tr("Recorded m/z"), 13, 4),
        computed(
            "peptide_mass", [](Row r) { return neutral_mass(r.hit.peptide); },
            Stored::tr("Neutral and monoisotopic, in Da"))
            .fixed(6)
            .in_window(Stored::tr("Mass"), 11, 4),
        of_hit("mass_error_ppm", FIELD(mass_error_ppm),
               Stored::tr(
                   "Observed less calculated precursor mass, less any isotope error. Empty if no precursor was seen"))
            .shown_as([](Row r) { return r.hit.has_mass_error() ? std::optional(r.hit.mass_error_ppm) : std::nullopt; })
            .fixed(3)
            .in_window(Stored::tr("ppm"), 7, 1),
        of_hit("isotope_error", FIELD(isotope_error), "Which isotope peak was taken for the precursor")
            .shown_as([](Row r) { return if_measured(r, r.hit.isotope_error); }),
        of_hit("missed_cleavages", FIELD(missed_cleavages), "The peptide's uncut sites"),
        of_spectrum("candidates", FIELD(matches.candidates),
                    "The peptides that were tried for the spectrum, decoys included"),
        of_hit("null_model", FIELD(null_model.name), "The model really used; binomial is RAId_DbS's Eq. 2"),
        of_hit("goodness", FIELD(null_model.goodness),
               Stored::tr("Of the null model, where the search tested it. For evd, the correlation of its maxima"))
            .in_window(Stored::tr("Goodness"), 10, 2),
        of_hit("correlation", FIELD(null_model.correlation), "The r of that test"),
        of_hit("p_model", FIELD(null_model.p_model), "Its P_M: the chance of so high an r from a wrong model"),
        of_hit("poor_fit", FIELD(null_model.poor_fit), "Whether the goodness is under its cut-off"),
        of_hit("canonical", FIELD(canonical), "Whether the enzyme explains both ends"),
        computed(
            "dpv", [](Row r) { return database_p_value(r.hit.e_value); },
            Stored::tr("The chance that at least one candidate scores this well by chance"))
            .in_window(Stored::tr("DPV"), 9),
        of_hit("soric_q_value", FIELD(soric_q_value),
               Stored::tr("The q-value from the E-values alone, without decoys. Empty if they are miscalibrated"))
            .owned_by(fdr)
            .in_window(Stored::tr("Sorić q"), 9),
        of_hit("descriptive_score", FIELD(massmatrix.descriptive), Stored::tr("MassMatrix's descriptive score"))
            .fixed(3)
            .in_window(Stored::tr("Descriptive"), 12, 1),
        of_hit("pp", FIELD(massmatrix.pp),
               Stored::tr("MassMatrix's −log₁₀ P of so many matched peaks. It is no significance: go by the E-value"))
            .fixed(3)
            .in_window(Stored::tr("pp"), 7, 1),
        of_hit(
            "pp2", FIELD(massmatrix.pp2),
            Stored::tr("MassMatrix's −log₁₀ P of so much matched intensity. It is no significance: go by the E-value"))
            .fixed(3)
            .in_window(Stored::tr("pp2"), 7, 1),
        computed(
            "confidence", [](Row r) { return r.hit.massmatrix.pp - r.hit.log10_chance_matches; },
            Stored::tr("MassMatrix's confidence level of pp. It is no significance: go by the E-value"))
            .fixed(3)
            .in_window(Stored::tr("Confidence"), 12, 1),
        computed(
            "confidence2", [](Row r) { return r.hit.massmatrix.pp2 - r.hit.log10_chance_matches; },
            Stored::tr("MassMatrix's confidence level of pp2. It is no significance: go by the E-value"))
            .fixed(3)
            .in_window(Stored::tr("Confidence 2"), 13, 1),
        of_hit("likelihood", FIELD(likelihood),
               Stored::tr("ln of how much better the predicted spectrum explains the peaks than noise does"))
            .owned_by(rescoring)
            .in_window(Stored::tr("Likelihood"), 11, 1),
        of_hit("posterior", FIELD(posterior),
               Stored::tr("Its share of the likelihood among the spectrum's five best hits. It is no significance: a "
                          "wrong hit often has over 0.99. Go by the E-value or the PEP"))
            .owned_by(rescoring)
            .in_window(Stored::tr("Posterior"), 10),
        of_hit("discriminant", FIELD(discriminant),
               "The log-odds that the hit is right. Empty if hits are ranked by E-value, and past the five best")
            .owned_by(rescoring),
        computed(
            "error_probability", [](Row r) { return r.hit.error_probability(); },
            Stored::tr("Posterior error probability: the chance that this very hit is wrong"))
            .owned_by(rescoring)
            .in_window(Stored::tr("PEP"), 9),
        of_hit("shared_peaks", FIELD(shared_peaks),
               "For a co-eluted hit, the m/z of the peaks that it shares with the first, joined by semicolons")
            .owned_by(coelution)
            .shown_as(shared_peak_list),
        computed("verdict", verdict_name, "Yours: accepted, rejected or empty").listed(Listing::with_reviews),
        computed(
            "note", [](Row r) { return r.review != nullptr ? r.review->note : ""; }, "Your own")
            .listed(Listing::with_reviews),
        of_hit("similarity_index", FIELD(similarity_index),
               Stored::tr("The similarity index of the predicted and the observed spectrum, from 0 to 1"))
            .owned_by(rescoring)
            .in_window(Stored::tr("Similarity"), 11, 2),
        of_hit(
            "hit_mz", FIELD(precursor_mz),
            Stored::tr(
                "The observed m/z of the hit's own precursor, to which its mass error refers. Empty if none was seen"))
            .shown_as([](Row r) { return if_measured(r, r.spectrum.precursor(r.hit).mz); })
            .fixed(6)
            .in_window(Stored::tr("m/z"), 10, 4),
        of_spectrum("ion_mobility", FIELD(spectrum.ion_mobility), "1/K₀, if the file gives it"),
        of_hit("precursor_source", FIELD(precursor_source),
               "recorded, by the file; survey, an envelope in the MS1 scans; or window, for a co-eluted peptide with "
               "neither. "
               "The results file has 0, 1 and 2")
            .shown_as(source_name),
        of_hit("precursor_intensity", FIELD(precursor_intensity),
               Stored::tr("Of its isotope envelope in the MS1 scans"))
            .in_window(Stored::tr("MS1 intensity"), 14),
        of_hit("window_share", FIELD(window_share),
               Stored::tr("That envelope's share of the isolation window, from 0 to 1"))
            .in_window(Stored::tr("Window share"), 14, 2),
        of_hit("envelope_fit", FIELD(envelope_fit),
               Stored::tr("The cosine between that envelope and an average peptide's"))
            .in_window(Stored::tr("Envelope fit"), 13, 2),
        of_hit("spectrum_share", FIELD(spectrum_share),
               Stored::tr("Its share of the MS2 intensity, when a chimeric spectrum is fitted with all its peptides"))
            .owned_by(coelution)
            .in_window(Stored::tr("Spectrum share"), 16, 2),
        of_hit("site_probabilities", FIELD(sites),
               "The chance of each possible site of the variable modifications and the mass shift, like "
               "Phospho@S3:0.98;Phospho@T7:0.02. The termini are n0 and, for nine residues, c10")
            .of_own_text(),
        of_hit("mass_shift", FIELD(mass_shift),
               Stored::tr("In an open search, the precursor's mass less the peptide's in Da, less any isotope error"))
            .fixed(4)
            .in_window(Stored::tr("Shift"), 10, 4),
        of_hit("shifted", FIELD(shifted), "Whether the peptide bears that shift. Such hits have an FDR of their own"),
        of_hit("variant", FIELD(variant),
               "The protein and the change, for a variant from a PEFF database. Such hits have an FDR of their own"),
        of_hit("runner_up_isomer", FIELD(runner_up_isomer),
               "The next likeliest placement of the modifications, in ProForma"),
        of_hit(
            "precursor_purity", FIELD(precursor_purity),
            Stored::tr("In a search with reporter ions, the share of the isolation window that its own isotopes have"))
            .owned_by(quantification)
            .in_window(Stored::tr("Purity"), 8, 2),

        of_spectrum("reporters", FIELD(reporters), "The kit's reporter intensities as measured, joined by commas")
            .listed(Listing::never),
        of_spectrum("corrected_reporters", FIELD(corrected_reporters),
                    "The same less the impurities, if those were given")
            .listed(Listing::never),
        of_hit("log10_chance_matches", FIELD(log10_chance_matches), "pp or pp2 less this is its confidence level")
            .listed(Listing::never),
        of_spectrum("charges", FIELD(spectrum.charges), "Those that the file gives, joined by commas")
            .listed(Listing::never),
        of_spectrum("listed_precursors", FIELD(spectrum.listed_precursors),
                    "If the file gives several, the m/z and the charge of each, joined by commas")
            .listed(Listing::never),
        of_spectrum("isolation_low_mz", FIELD(spectrum.isolation_low_mz), "The isolation window's lower end, or 0")
            .listed(Listing::never),
        of_spectrum("isolation_high_mz", FIELD(spectrum.isolation_high_mz), "Its upper end, or 0")
            .listed(Listing::never),
        of_spectrum("activation", FIELD(spectrum.activation), "0 for collision, 1 for electron transfer, 2 for both")
            .listed(Listing::never),
        of_spectrum("activation_declared", FIELD(spectrum.activation_declared), "Whether the file gave it")
            .listed(Listing::never),
        of_spectrum("peak_mode", FIELD(spectrum.mode), "0 for undeclared, 1 for centroid, 2 for profile")
            .listed(Listing::never),
        of_spectrum("analyser", FIELD(spectrum.analyser), "0 for undeclared, 1 for ion trap, 2 for high resolution")
            .listed(Listing::never),
        of_spectrum("faims_volts", FIELD(spectrum.faims_volts), "The compensation voltage, or 0")
            .listed(Listing::never),
        of_spectrum("scan", FIELD(spectrum.scan), "A scan number that the file gave apart from the ID, or 0")
            .listed(Listing::never),
        of_spectrum("instrument", FIELD(instrument), "The id of the tolerances that it was searched with")
            .listed(Listing::never),
    };
}

#undef FIELD

} // namespace

std::span<const PsmColumn> psm_columns() {
    static const auto columns = declare_psm_columns();
    return columns;
}

std::vector<PsmColumn> reporter_columns(const SearchResult& result) {
    std::vector<PsmColumn> columns;
    const auto& measured = result.quantification;
    for (std::size_t channel = 0; measured.kind == QuantityKind::reporters && channel < measured.channels.size();
         ++channel) {
        const auto intensity = [channel](Row row) {
            const auto all = row.spectrum.reporter_amounts();
            return channel < all.size() ? std::optional<double>(all[channel]) : std::nullopt;
        };
        columns.push_back(
            computed(("reporter_" + measured.channels[channel]).c_str(), intensity,
                     "The spectrum's reporter ion, corrected only if impurities were given. 0 if it was not seen"));
    }
    return columns;
}

void clear_later_columns(Hit& hit) {
    static const Hit blank;
    for (const auto& column : psm_columns()) {
        if (column.hit_field && column.owner != ColumnOwner::search) {
            column.hit_field->set(hit, column.hit_field->get(blank));
        }
    }
}

} // namespace peptail
