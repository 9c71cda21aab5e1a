#include "core/settings/methods.h"
#include "core/settings/presets.h"
#include "core/settings/settings.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

// A "field" below is a function that returns a reference to one member of SearchSettings, const or not.
#define FIELD(member) [](auto& settings) -> auto& { return settings.member; } // NOLINT(*-macro-parentheses)

namespace peptail {
namespace {

using Values = std::vector<std::string>;
using enum Setting::Kind;

struct Head {
    std::string name;
    std::string label;
    std::string default_value;
    std::string help;
};

/// A setting of one value, which `parse` reads into the field and `format` writes back.
template <class Field, class Parse, class Format>
Setting single(const Head& head, Setting::Kind kind, Values choices, Field field, const Parse& parse,
               const Format& format) {
    return {head.name,
            head.label,
            kind,
            {head.default_value},
            std::move(choices),
            head.help,
            [=](SearchSettings& settings, auto values) { field(settings) = parse(trim(values[0])); },
            [=](const SearchSettings& settings) { return Values{format(field(settings))}; }};
}

template <class Number>
Number number_within(std::string_view text, Number least, Number most) {
    const auto value = parse_number<Number>(trim(text));
    if (!value || *value < least || *value > most) {
        throw std::invalid_argument(std::is_integral_v<Number>
                                        ? Message::tr("use whole numbers from {} to {}", least, most)
                                        : Message::tr("use numbers from {} to {}", least, most));
    }
    return *value;
}

template <class Field, class Number>
Setting bounded(Head head, Field field, Number least, Number most) {
    head.help = Stored::tr("{:s} From {} to {}.", head.help, least, most);
    auto setting = single(
        head, number, {}, field, [=](std::string_view text) { return number_within(text, least, most); },
        [](Number value) { return fmt::format("{}", value); });
    setting.least = least;
    setting.most = most;
    return setting;
}

/// "7-50", or "7" for that one value.
template <class Low, class High, class Number>
Setting range(Head head, Low low, High high, Number least, Number most) {
    head.help = Stored::tr("{:s} Within {}-{}.", head.help, least, most);
    const auto apply = [=](SearchSettings& settings, auto values) {
        const std::string_view text = values[0];
        const auto dash = text.find('-');
        low(settings) = number_within(text.substr(0, dash), least, most);
        high(settings) = number_within(text.substr(dash + 1), low(settings), most);
    };
    const auto show = [=](const SearchSettings& settings) {
        return Values{fmt::format("{}-{}", low(settings), high(settings))};
    };
    Setting setting{head.name, head.label, text, {head.default_value}, {}, head.help, apply, show};
    setting.least = least;
    setting.most = most;
    return setting;
}

std::size_t place_among(std::string_view text, const Values& names) {
    const auto found = std::ranges::find(names, to_lower(text));
    if (found == names.end()) {
        throw std::invalid_argument(Message::tr("use one of {}", fmt::join(names, ", ")));
    }
    return found - names.begin();
}

/// The field holds the chosen name, or its index among `names` as an enumerator or a bool.
template <class Field>
Setting choice(const Head& head, Field field, const Values& names, Setting::Kind kind = text) {
    using Value = std::remove_cvref_t<std::invoke_result_t<Field, SearchSettings&>>;
    if constexpr (std::is_same_v<Value, std::string>) {
        return single(
            head, kind, names, field, [=](std::string_view name) { return names[place_among(name, names)]; },
            std::identity());
    } else {
        return single(
            head, kind, names, field,
            [=](std::string_view name) { return static_cast<Value>(place_among(name, names)); },
            [=](Value value) { return names[static_cast<std::size_t>(value)]; });
    }
}

template <class Field>
Setting on_or_off(const Head& head, Field field) {
    return choice(head, field, {"false", "true"}, boolean);
}

template <class Field>
Setting verbatim(const Head& head, Field field) {
    return single(head, text, {}, field, [](std::string_view given) { return std::string(given); }, std::identity());
}

template <class Field>
Setting tolerance(Head head, Field field, Tolerance most_ppm, Tolerance most_da) {
    head.help = Stored::tr("{:s} At most {} or {}.", head.help, to_string(most_ppm), to_string(most_da));
    const auto parse = [=](std::string_view given) {
        const Tolerance value = parse_tolerance(given);
        if (value.value > (value.ppm ? most_ppm : most_da).value) {
            throw std::invalid_argument(
                Message::tr("the most allowed is {} or {}", to_string(most_ppm), to_string(most_da)));
        }
        return value;
    };
    return single(head, text, {}, field, parse, [](Tolerance value) { return to_string(value); });
}

template <class Field>
Setting modifications(const Head& head, Field field, Modification (*parse)(std::string_view)) {
    const auto apply = [=](SearchSettings& settings, auto values) {
        auto& parsed = field(settings);
        parsed.clear();
        for (const auto& value : values) {
            if (!trim(value).empty() && !equal_ignoring_case(value, "none")) {
                parsed.push_back(parse(value));
            }
        }
        if (parsed.size() > most_variable_modification_kinds) {
            throw std::invalid_argument(Message::tr("give at most {}", most_variable_modification_kinds));
        }
    };
    const auto show = [=](const SearchSettings& settings) {
        Values values;
        for (const auto& modification : field(settings)) {
            values.push_back(to_string(modification));
        }
        return values;
    };
    return {head.name, head.label, list, {head.default_value}, {}, head.help, apply, show};
}

Setting adding_up(Setting setting) {
    setting.adds_up = true;
    return setting;
}

std::vector<int> parse_isotope_errors(std::string_view given) {
    std::vector<int> errors;
    for (const auto field : split(given, ", ")) {
        errors.push_back(number_within(field, -3, 5));
    }
    if (errors.empty()) {
        throw std::invalid_argument(Message::tr("list at least one, like 0,1"));
    }
    std::ranges::sort(errors);
    errors.erase(std::unique(errors.begin(), errors.end()), errors.end());
    return errors;
}

std::optional<ShiftRange> parse_shift_range(std::string_view given) {
    if (given.empty() || equal_ignoring_case(given, "none")) {
        return std::nullopt;
    }
    const auto ends = split(given, ", ");
    if (ends.size() != 2) {
        throw std::invalid_argument(Message::tr("give the lowest and the highest shift in Da, like -150,500"));
    }
    const ShiftRange range{number_within(ends[0], -500.0, 2000.0), number_within(ends[1], -500.0, 2000.0)};
    if (range.highest < range.lowest + 1) {
        throw std::invalid_argument(Message::tr("the highest shift must be at least 1 Da above the lowest"));
    }
    return range;
}

std::vector<Setting> make_table() {
    return {
        choice({"preset", Stored::tr("Preset"), "auto",
                Stored::tr("A set of values for a kind of instrument. Any other setting overrides it.")},
               FIELD(preset), preset_names()),
        choice({"experiment", Stored::tr("Experiment"), "auto",
                Stored::tr("A set of values for a kind of sample. Any other setting overrides it. The preset auto "
                           "finds out what is left unset.")},
               FIELD(experiment), experiment_names()),
        tolerance({"precursor-tol", Stored::tr("Precursor tolerance"), "20ppm",
                   Stored::tr("How far a peptide's neutral mass may be from the precursor's, either way.")},
                  FIELD(precursor_tolerance), {5000, true}, {500, false}),
        tolerance({"fragment-tol", Stored::tr("Fragment tolerance"), "30ppm",
                   Stored::tr("How far a peak's m/z may be from an ion's, either way.")},
                  FIELD(fragment_tolerance), {2000, true}, {2, false}),
        tolerance(
            {"ion-trap-tol", Stored::tr("Fragment tolerance in an ion trap"), "0.5Da",
             Stored::tr("It stands in for a high-resolution fragment tolerance where a spectrum is declared to be "
                        "from an ion trap. If only fragment-tol is given, that holds for all spectra.")},
            FIELD(ion_trap_tolerance), {2000, true}, {2, false}),
        bounded({"precursor-offset", Stored::tr("Precursor offset (ppm)"), "0",
                 Stored::tr("How much too high the instrument reads a precursor's mass, in ppm.")},
                FIELD(precursor_offset), -1000.0, 1000.0),
        bounded({"fragment-offset", Stored::tr("Fragment offset (ppm)"), "0",
                 Stored::tr("How much too high it reads a fragment's m/z, in ppm.")},
                FIELD(fragment_offset), -1000.0, 1000.0),
        single(
            {"isotope-errors", Stored::tr("Isotope errors"), "0,1",
             Stored::tr("Which isotope peaks the instrument may have taken for the monoisotopic one. From -3 to 5.")},
            text, {}, FIELD(isotope_errors), &parse_isotope_errors,
            [](const auto& errors) { return fmt::format("{}", fmt::join(errors, ",")); }),
        choice({"precursors", Stored::tr("Precursors"), "auto",
                Stored::tr(
                    "recorded tries only the precursor that the file gives. survey also tries each isotope envelope "
                    "that the MS1 scans show in the isolation window. auto does so unless they are from an ion trap "
                    "or the precursor tolerance is wide.")},
               FIELD(precursors), {"auto", "recorded", "survey"}),
        range({"charges", Stored::tr("Charges if unknown"), "1-3",
               Stored::tr("The precursor charges tried where the file gives none.")},
              FIELD(min_charge), FIELD(max_charge), 1, highest_charge),
        choice(
            {"activation", Stored::tr("Activation if unknown"), "auto",
             Stored::tr("For spectra whose file does not say. cid and hcd give b and y ions, as auto does; etd gives "
                        "c and z; ethcd gives all four.")},
            FIELD(activation), {"auto", "cid", "hcd", "etd", "ethcd"}),
        bounded({"centroid-gap", Stored::tr("Centroiding gap (Da)"), "0",
                 Stored::tr("RAId_DbS's ε: the widest gap within a cluster of profile points. 0 is 0.2 at low "
                            "resolution and 0.05 at high.")},
                FIELD(centroid_gap), 0.0, 2.0),
        bounded({"min-peaks", Stored::tr("Fewest peaks"), "5", Stored::tr("A spectrum with fewer peaks is skipped.")},
                FIELD(min_peaks), 1, 1000),
        adding_up(single(
            {"enzyme", Stored::tr("Enzyme"), "trypsin",
             Stored::tr("Proteases, or rules like [KR]|{P}, joined by commas: the residues before and after the cut, "
                        "where [] lists those allowed, {} those forbidden, and X is any. no-cleavage searches each "
                        "entry whole.")},
            text, enzyme_names(), FIELD(index.digestion.enzyme), [](std::string_view rule) { return Enzyme(rule); },
            [](const Enzyme& enzyme) { return enzyme.name(); })),
        choice({"specificity", Stored::tr("Specificity"), "full",
                Stored::tr("Which ends of a peptide the enzyme must explain: both (full), the C terminus (nntc, with "
                           "RAId_DbS's tag filter), either (semi) or "
                           "neither (none).")},
               FIELD(index.digestion.specificity), {"full", "nntc", "semi", "none"}),
        bounded(
            {"missed-cleavages", Stored::tr("Missed cleavages"), "2", Stored::tr("The most uncut sites in a peptide.")},
            FIELD(index.digestion.missed_cleavages), 0, longest_peptide),
        range({"length", Stored::tr("Peptide length"), "7-50", Stored::tr("In residues.")},
              FIELD(index.digestion.min_length), FIELD(index.digestion.max_length), 3, longest_peptide),
        range({"peptide-mass", Stored::tr("Peptide mass"), "500-5000", Stored::tr("Neutral, in Da.")},
              FIELD(index.min_mass), FIELD(index.max_mass), 200.0, heaviest_peptide),
        on_or_off({"clip-initial-met", Stored::tr("Clip initial Met"), "true",
                   Stored::tr("Also search each protein without its first Met.")},
                  FIELD(index.digestion.clip_initial_met)),
        modifications(
            {"fixed-mod", Stored::tr("Fixed modifications"), "C+Carbamidomethyl",
             Stored::tr(
                 "Always present. A site and a mass or Unimod name, like C+57.021464 or nterm+TMT6plex, or none.")},
            FIELD(index.modifications.fixed), parse_modification),
        modifications(
            {"variable-mod", Stored::tr("Variable modifications"), "M+Oxidation",
             Stored::tr("Present or not. Like STY+Phospho, protein-nterm+Acetyl or nterm:Q-17.026549, or none. "
                        "A mass adds to any fixed modification; a name takes its place if both cannot be there.")},
            FIELD(index.modifications.variable), parse_variable_modification),
        bounded({"max-variable-mods", Stored::tr("Most variable modifications"), "3", Stored::tr("In one peptide.")},
                FIELD(index.modifications.max_variable), 0, most_variable_modifications),
        single({"mass-shift", Stored::tr("Open search"), "none",
                Stored::tr("Also try each peptide with one unknown mass shift from this range in Da, like -150,500, at "
                           "each of its residues.")},
               text, {}, FIELD(mass_shifts), &parse_shift_range,
               [](const std::optional<ShiftRange>& range) {
                   return range ? fmt::format("{},{}", range->lowest, range->highest) : "none";
               }),
        verbatim({"unimod", Stored::tr("Newer Unimod file"), "",
                  Stored::tr("A unimod.xml with modifications that Peptail does not know yet.")},
                 FIELD(unimod_file)),
        on_or_off(
            {"peff-annotations", Stored::tr("Variants and known sites"), "true",
             Stored::tr(
                 "Also search the single-residue variants and the known modifications that a PEFF database lists.")},
            FIELD(index.annotations)),
        verbatim({"contaminants", Stored::tr("Contaminants"), "",
                  Stored::tr("A FASTA file of common contaminants, such as keratins and trypsin, to search beside the "
                             "proteins. They are marked by contam_ before their accessions.")},
                 FIELD(contaminants_file)),
        choice(
            {"decoys", Stored::tr("Decoys"), "auto",
             Stored::tr("auto makes a decoy of each peptide whose protein has none in the database; none makes none.")},
            FIELD(index.make_decoys), {"none", "auto"}),
        verbatim(
            {"decoy-tag", Stored::tr("Decoy tag"), "auto",
             Stored::tr("The text in a header that marks one of the database's own decoys, like rev_. auto finds it, "
                        "and none takes every protein as a target.")},
            FIELD(decoy_tag)),
        choice({"score", Stored::tr("Score"), "rank", Stored::tr("How a peptide is compared with a spectrum.")},
               FIELD(score), score_names()),
        choice({"null", Stored::tr("Null model"), "auto",
                Stored::tr("How a score becomes an E-value. auto is the score's usual model. The E-values of pp and "
                           "pp2 with analytic, and of descriptive, are known to be far too low, and those of pp2 with "
                           "evd up to twice.")},
               FIELD(null_model), null_model_names()),
        on_or_off({"rscore-weights", Stored::tr("Weight Rscore by mass error"), "true",
                   Stored::tr("Rscore weights a peak by exp(-|mass error|). Otherwise all weights are 1.")},
                  FIELD(rscore.weighted)),
        bounded({"intensity-cutoff", Stored::tr("Rscore intensity cut-off"), "1",
                 Stored::tr("Rscore divides intensities by this and drops those under 1.")},
                FIELD(rscore.intensity_cutoff), 1e-9, 1e9),
        choice({"clt-fit", Stored::tr("Fit of Eq. 17"), "three-parameter",
                Stored::tr("The null model clt fits C, beta and gamma to all peptides, or (fixed-n) only C to those of "
                           "each length.")},
               FIELD(clt.fixed_n), {"three-parameter", "fixed-n"}),
        bounded({"goodness-cutoff", Stored::tr("Goodness cut-off"), "0.1",
                 Stored::tr("A hit is marked as poorly fitted below this goodness number. No hit is hidden.")},
                FIELD(clt.goodness_cutoff), 0.0, 1.0),
        on_or_off(
            {"store-goodness", Stored::tr("Test every null model"), "false",
             Stored::tr("Compare each spectrum's null model with its chance scores, and store the goodness, as clt "
                        "and evd always do. It makes the search many times slower.")},
            FIELD(store_goodness)),
        bounded({"random-peptides", Stored::tr("Random peptides"), "100000",
                 Stored::tr("How many the null model evd scores for each spectrum, rounded down to hundreds.")},
                FIELD(random_peptides), 1000, 1'000'000),
        on_or_off(
            {"reject-poor-fits", Stored::tr("Reject poor Gumbel fits"), "false",
             Stored::tr("Report no hit where the fit of the null model evd has a goodness under 0.92, as its paper "
                        "does.")},
            FIELD(reject_poor_fits)),
        bounded({"min-matched-ions", Stored::tr("MassMatrix's fewest matched ions"), "3",
                 Stored::tr("The descriptive score is 0 unless more peaks than this are matched.")},
                FIELD(min_matched_ions), 0, 100),
        bounded({"critical-pp", Stored::tr("MassMatrix's critical pp"), "5",
                 Stored::tr("β_c: a match with a lower pp adds nothing to its protein's.")},
                FIELD(critical_pp), 0.0, 100.0),
        choice({"database-size", Stored::tr("Effective database size"), "candidates",
                Stored::tr("What a P-value is multiplied by: all candidates, or RAId_DbS's sizes by Eq. 24 or Eq. 25, "
                           "which favour "
                           "canonical peptides with few missed cleavages.")},
               FIELD(database_size), {"candidates", "eq24", "eq25"}),
        on_or_off({"rescore", Stored::tr("Rescore"), "true",
                   Stored::tr("Rank hits by a discriminant that is trained on the run, and not by E-value alone.")},
                  FIELD(rescore)),
        verbatim({"model", Stored::tr("Fragment model file"), "",
                  Stored::tr("The fragment-model.tsv of an earlier search, to use without training it again.")},
                 FIELD(model_file)),
        verbatim({"library", Stored::tr("Spectral library file"), "",
                  Stored::tr("An MSP library whose intensities stand in for the predicted ones.")},
                 FIELD(library_file)),
        choice(
            {"coeluted", Stored::tr("Co-eluted peptides"), "auto",
             Stored::tr("Search what an accepted peptide leaves of its spectrum for up to four more. auto does so when "
                        "rescoring.")},
            FIELD(coelution), {"auto", "true", "false"}),
        bounded({"top", Stored::tr("Hits per spectrum"), "5",
                 Stored::tr("How many hits are listed for a spectrum. It changes no identification.")},
                FIELD(top), 1, 250),
        choice({"quantify", Stored::tr("Quantities"), "auto",
                Stored::tr("auto takes reporter ions if the search has an isobaric label, and otherwise areas in the "
                           "MS1 scans, as label-free does. That is for SILAC too.")},
               FIELD(quantify), {"auto", "none", "label-free", "reporters"}),
        verbatim({"design", Stored::tr("Design"), "",
                  Stored::tr("A table with the columns file, sample and, if needed, fraction, condition and channel; "
                             "or an SDRF file.")},
                 FIELD(design_file)),
        verbatim({"impurities", Stored::tr("Reporter impurities"), "",
                  Stored::tr("The table from the data sheet of the label's lot: a row for each channel, and "
                             "percentages under -2, -1, +1 and +2.")},
                 FIELD(impurities_file)),
        bounded({"min-purity", Stored::tr("Least precursor purity"), "0.5",
                 Stored::tr("The reporter ions of a less pure spectrum count towards no peptide or protein.")},
                FIELD(min_purity), 0.0, 1.0),
        on_or_off({"quantify-chimeric", Stored::tr("Use the reporters of chimeric spectra"), "false",
                   Stored::tr("Count them for the first peptide, although co-eluted ones add to them.")},
                  FIELD(quantify_chimeric)),
        bounded({"transfer-fdr", Stored::tr("FDR of matching between runs"), "0.01",
                 Stored::tr(
                     "The share of wrong peaks allowed among those that a run gets from the others. 0 matches none.")},
                FIELD(transfer_fdr), 0.0, 0.2),
        on_or_off({"normalise", Stored::tr("Normalise"), "true",
                   Stored::tr("Scale the samples so that most peptides are unchanged. That does not suit a pull-down "
                              "against a blank.")},
                  FIELD(normalise)),
        bounded(
            {"threads", Stored::tr("Threads"), "0", Stored::tr("0 uses every core. The results do not depend on it.")},
            FIELD(threads), 0, 1024),
        bounded({"memory", Stored::tr("Memory limit (GB)"), "0",
                 Stored::tr(
                     "Peptides that would pass it are searched in slices of mass, which is slower and gives the same "
                     "results. 0 is half of the machine's, or what a cgroup or ulimit allows.")},
                FIELD(memory_gb), 0.0, 100000.0),
        verbatim({"converter", Stored::tr("Converter"), "",
                  Stored::tr("Where msconvert or ThermoRawFileParser is, for instrument files. An installed one is "
                             "found by itself.")},
                 FIELD(converter)),
    };
}

} // namespace

#undef FIELD

std::span<const Setting> setting_table() {
    static const auto table = make_table();
    return table;
}

} // namespace peptail
