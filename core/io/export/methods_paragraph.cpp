#include "core/io/export/methods_paragraph.h"

#include "core/io/export/vocabulary.h"
#include "core/io/export/wording.h"
#include "core/io/results/tables.h"
#include "core/quantification/comparison.h"
#include "core/settings/methods.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace peptail {
namespace {

class MethodsParagraph {
public:
    MethodsParagraph(const SearchResult& result, const ExportSelection& selection)
        : result_(result), settings_(result.settings), selection_(selection),
          instruments_(result.instruments.empty() ? std::vector{settings_.instrument()} : result.instruments) {
        tell_inputs();
        tell_digestion();
        tell_modifications();
        tell_accuracy();
        tell_scoring();
        tell_fdr();
        tell_outcome();
        if (result.quantification.has_intensities()) {
            tell_quantities();
        }
    }

    std::string text() const { return fmt::to_string(fmt::join(sentences_, " ")); }

private:
    template <class... Values>
    void say(fmt::format_string<Values...> sentence, Values&&... values) {
        sentences_.push_back(fmt::format(sentence, std::forward<Values>(values)...));
    }

    bool any_leading_hit(const auto& test) const {
        return std::ranges::any_of(result_.spectra,
                                   [&](const auto& one) { return std::ranges::any_of(one.leading_hits(), test); });
    }

    static std::string span_of(const std::set<double>& values) {
        const auto low = fmt::format("{:.4g}", *values.begin());
        const auto high = fmt::format("{:.4g}", *values.rbegin());
        return low == high ? low : low + " to " + high;
    }

    void tell_inputs() {
        const auto& database = *result_.database;
        const auto targets = counted(database.proteins().size() - database.decoy_count(), "protein");
        say("Tandem mass spectra ({} from {}) were searched with Peptail {} against {}.",
            with_commas(result_.spectra_read()), counted(result_.runs.size(), "run"), PEPTAIL_VERSION,
            result_.databases.empty() ? targets : fmt::format("{} ({})", in_prose(result_.databases), targets));
    }

    void tell_digestion() {
        const auto& rules = settings_.index.digestion;
        const auto sizes = fmt::format("{} to {} residues and {:g} to {:g} Da", rules.min_length, rules.max_length,
                                       settings_.index.min_mass, settings_.index.max_mass);
        if (rules.specificity == Specificity::none) {
            say("Peptides of {} were considered, with no enzyme specificity.", sizes);
        } else if (rules.enzyme.name() == "no-cleavage" && rules.specificity == Specificity::full) {
            say("Entries of {} were searched whole, without cleavage.", sizes);
        } else {
            constexpr std::array ends = {"both termini", "the C terminus", "one terminus or both"};
            say("Peptides of {} were considered, with specificity for {} at {} and {}.", sizes, rules.enzyme.name(),
                ends.at(static_cast<std::size_t>(rules.specificity)),
                rules.missed_cleavages == 0 ? "no missed cleavages"
                                            : "up to " + counted(rules.missed_cleavages, "missed cleavage"));
        }
    }

    static std::string listed(std::span<const Modification> modifications) {
        constexpr std::array sites = {"", "peptide N terminus", "peptide C terminus", "protein N terminus",
                                      "protein C terminus"};
        std::vector<std::string> names;
        for (const auto& modification : modifications) {
            const std::string_view terminus = sites.at(static_cast<std::size_t>(modification.site));
            const auto site =
                fmt::format("{}{}{}", fmt::join(modification.residues, "/"),
                            modification.residues.empty() || terminus.empty() ? "" : " at the ", terminus);
            const auto entry = unimod_entry(modification);
            names.push_back(entry ? fmt::format("{} ({}, {:+.4f} Da)", entry->name, site, modification.mass)
                                  : fmt::format("{:+.4f} Da ({})", modification.mass, site));
        }
        return in_prose(names);
    }

    void tell_modifications() {
        const auto& rules = settings_.index.modifications;
        const auto was_set = [](std::span<const Modification> all, std::string_view kind) {
            return all.size() == 1 ? fmt::format("{} was a {} modification", listed(all), kind)
                                   : fmt::format("{} were {} modifications", listed(all), kind);
        };
        if (rules.fixed.empty()) {
            say("There were no fixed modifications.");
        } else {
            say("{}.", was_set(rules.fixed, "fixed"));
        }
        if (rules.variable.empty() || rules.max_variable == 0) {
            say("There were no variable modifications.");
        } else {
            say("{}, with at most {} per peptide.", was_set(rules.variable, "variable"), rules.max_variable);
        }
        if (const auto range = settings_.mass_shifts) {
            say("In an open search, each peptide was also tried with one mass shift of {:+g} to {:+g} Da on each "
                "residue; the false discovery rate of shifted matches was estimated separately.",
                range->lowest, range->highest);
        }
        if (any_leading_hit([](const Hit& hit) { return !hit.variant.empty(); })) {
            say("The database's single-residue variants were searched too, with a false discovery rate of their own.");
        }
        if (any_leading_hit([](const Hit& hit) { return !hit.runner_up_isomer.empty(); })) {
            say("Site probabilities were computed from the likelihoods of all positional isomers.");
        }
    }

    std::string tolerances(Tolerance Instrument::* field) const {
        std::map<std::string, std::set<double>, std::greater<>> by_unit;
        for (const auto& instrument : instruments_) {
            by_unit[(instrument.*field).ppm ? "ppm" : "Da"].insert((instrument.*field).value);
        }
        std::vector<std::string> spans;
        spans.reserve(by_unit.size());
        for (const auto& [unit, values] : by_unit) {
            spans.push_back(fmt::format("±{} {}", span_of(values), unit));
        }
        const bool differ = by_unit.size() > 1 || by_unit.begin()->second.size() > 1;
        return in_prose(spans, "or") + (differ ? " (by run and analyser)" : "");
    }

    void tell_accuracy() {
        std::set<int> isotope_errors;
        std::set<double> precursor_offsets;
        std::set<double> fragment_offsets;
        for (const auto& instrument : instruments_) {
            isotope_errors.insert(instrument.isotope_errors.begin(), instrument.isotope_errors.end());
            precursor_offsets.insert(instrument.precursor_offset);
            fragment_offsets.insert(instrument.fragment_offset);
        }
        say("The mass tolerance was {} for precursors and {} for fragments.",
            tolerances(&Instrument::precursor_tolerance), tolerances(&Instrument::fragment_tolerance));
        std::vector<std::string> offsets;
        for (const auto& [ions, values] :
             {std::pair("precursors", precursor_offsets), std::pair("fragments", fragment_offsets)}) {
            if (values != std::set{0.0}) {
                offsets.push_back(fmt::format("{} ppm for {}", span_of(values), ions));
            }
        }
        if (!offsets.empty()) {
            say("Masses were corrected for a systematic error of {}.", in_prose(offsets));
        }
        if (isotope_errors != std::set{0}) {
            say("Precursor isotope errors of {} were allowed.", fmt::join(isotope_errors, ", "));
        }
        if (any_leading_hit([](const Hit& hit) { return hit.source() == PrecursorSource::survey; })) {
            say("Precursors were also taken from the isotope envelopes in the MS1 scans.");
        }
    }

    void tell_scoring() {
        static const std::map<std::string, std::string> titles = {
            {"rank", "Peptail's rank score"},
            {"rscore", "the score of RAId_DbS (Alves et al., 2007)"},
            {"xcorr", "XCorr"},
            {"hyperscore", "the hyperscore"},
            {"kscore", "the K-score"},
            {"pp", "the pp score of MassMatrix (Xu and Freitas, 2007)"},
            {"pp2", "the pp2 score of MassMatrix (Xu and Freitas, 2007)"},
            {"descriptive", "the descriptive score of MassMatrix (Xu and Freitas, 2007)"},
            {"saddlepoint", "a saddlepoint approximation to the scores of random peptides"},
            {"clt", "the score distribution of RAId_DbS (Alves et al., 2007)"},
            {"evd", "an extreme value distribution fitted to random peptides (Alves and Yu, 2016)"},
            {"analytic", "the probability model of MassMatrix"}};
        const auto title = [](const std::string& name) { return titles.contains(name) ? titles.at(name) : name; };
        const auto null_model = null_model_for(settings_.score, settings_.null_model);
        say("Peptide-spectrum matches (PSMs) were scored with {}, and E-values were computed for each spectrum from "
            "{}.",
            title(settings_.score), title(null_model));
        if (reliability_of(settings_.score, null_model) > Reliability::cautious) {
            say("The E-values of this method are known to be too low.");
        }
        if (any_leading_hit([](const Hit& hit) { return hit.discriminant.has_value(); })) {
            say("PSMs were rescored by a cross-validated linear discriminant that included the likelihood (Li et al., "
                "2012) of fragment intensities {}.",
                settings_.library_file.empty() ? "predicted from the sequence" : "from a spectral library");
        }
        if (any_leading_hit([](const Hit& hit) { return hit.coeluted; })) {
            say("Chimeric spectra were searched for further, co-eluted peptides, whose false discovery rate was "
                "estimated separately.");
        }
    }

    std::string decoy_source() const {
        if (result_.database->decoy_count() == 0) {
            return "reversed peptides";
        }
        const bool some_were_made = any_leading_hit([&](const Hit& hit) {
            return hit.decoy && !hit.proteins.empty() && !result_.database->proteins()[hit.proteins.front()].decoy;
        });
        return fmt::format("the database's decoy proteins{}", some_were_made ? " and reversed peptides" : "");
    }

    void tell_fdr() {
        const auto& acceptance = selection_.acceptance;
        say("Peptides within a false discovery rate (FDR) of {} were assembled into protein groups by parsimony.",
            as_percent(protein_table_fdr));
        if (const auto lists = lists_by(acceptance, FdrEstimate::decoys); !lists.empty()) {
            say("The FDR of {} was estimated by target-decoy competition with {}{}.", lists, decoy_source(),
                acceptance.of_groups() == FdrEstimate::decoys ? ", using the picked approach for groups" : "");
        }
        if (const auto lists = lists_by(acceptance, FdrEstimate::soric); !lists.empty()) {
            say("The FDR of {} was estimated from the E-values by Sorić's method, since {}.", lists,
                result_.has_decoys ? "decoys could not show an FDR of 1% among so few" : "no decoys were searched");
        }
        if (const auto lists = lists_by(acceptance, FdrEstimate::none); !lists.empty()) {
            say("The FDR of {} could not be estimated.", lists);
        }
    }

    void tell_outcome() {
        const auto& counts = selection_.accepted;
        if (counts.rejected > 0) {
            say("Manual inspection removed {}.", counted(counts.rejected, "PSM"));
        }
        const auto coeluted = counts.coeluted > 0 ? fmt::format(" ({} co-eluted)", with_commas(counts.coeluted)) : "";
        const auto found = in_prose({counted(counts.spectra + counts.coeluted, "PSM") + coeluted,
                                     counted(counts.peptides, "peptide"), counted(counts.groups, "protein group")});
        if (selection_.fdr >= 1) {
            say("No FDR threshold was applied to the {}.", found);
        } else {
            say("An FDR of {}, applied to each level separately, left {}.", as_percent(selection_.fdr), found);
        }
    }

    void tell_quantities() {
        const auto& measured = result_.quantification;
        if (measured.kind == QuantityKind::reporters) {
            say("Peptides were quantified by their {} reporter ions{}, leaving out {}spectra with a precursor purity "
                "under {}.",
                measured.kit, measured.impurities.empty() ? "" : ", corrected for the reagents' impurities",
                settings_.quantify_chimeric ? "" : "chimeric spectra and ", as_percent(settings_.min_purity));
        } else {
            say("Peptides were quantified by the areas of their {}isotope envelopes in the MS1 scans.",
                measured.kind == QuantityKind::silac ? "SILAC channels' " : "");
        }
        if (std::ranges::any_of(measured.runs,
                                [](const RunChromatography& run) { return run.alignment_seconds.has_value(); })) {
            say("Runs were aligned by local regression, and peaks were matched between them at an FDR of {}, as "
                "estimated with decoys of wrong mass and time.",
                as_percent(settings_.transfer_fdr));
        }
        say("Intensities were {}, and protein groups at 1% FDR were quantified from their unique and razor peptides by "
            "MaxLFQ (Cox et al., 2014).",
            settings_.normalise ? "normalised to the commonest peptide ratio" : "not normalised");
        if (!testable_pairs(result_, SampleLayout(measured, result_.run_details)).empty()) {
            say("Conditions were compared by a moderated t-test (Smyth, 2004) with Benjamini-Hochberg q-values, and "
                "missing values were not imputed.");
        }
    }

    const SearchResult& result_;
    const SearchSettings& settings_;
    const ExportSelection& selection_;
    std::vector<Instrument> instruments_;
    std::vector<std::string> sentences_;
};

} // namespace

std::string methods_paragraph(const SearchResult& result, const ExportSelection& selection) {
    return MethodsParagraph(result, selection).text();
}

std::vector<std::string> search_remarks(const SearchResult& result) {
    std::vector<std::string> remarks;
    remarks.reserve(result.warnings.size() + result.skipped.size() + result.notes.size());
    for (const auto& [reason, count] : result.warnings) {
        remarks.push_back(fmt::format("Warning: {} ({}).", reason, with_commas(count)));
    }
    for (const auto& [reason, count] : result.skipped) {
        remarks.push_back(fmt::format("Skipped {} for {}.", counted(count, "spectrum", "spectra"), reason));
    }
    remarks.insert(remarks.end(), result.notes.begin(), result.notes.end());
    return remarks;
}

} // namespace peptail
