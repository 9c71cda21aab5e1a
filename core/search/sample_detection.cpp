#include "core/search/sample_detection.h"

#include "core/annotation/reporter_ions.h"
#include "core/chemistry/modification_stacking.h"
#include "core/prediction/fragment_ions.h"
#include "core/search/instrument_detection.h"
#include "core/search/sample_trials.h"
#include "core/settings/presets.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <algorithm>
#include <map>
#include <set>

namespace peptail {
namespace {

/// Another label or enzyme leaves next to nothing identified, so a sample that does better is not tried for those.
constexpr double poor_share = 0.1;

/// Another value for one setting.
struct Alternative {
    std::string setting;
    std::vector<std::string> values;
};

bool has_mass(std::span<const Modification> modifications, double mass) {
    return std::ranges::any_of(modifications,
                               [&](const Modification& one) { return std::abs(one.mass - mass) < 0.0005; });
}

/// Whether it stands on the amines, as a tag does.
bool is_tag(const Modification& modification) {
    return !is_metabolic_label(modification) &&
           (modification.residues == "K" || modification.site == ModificationSite::peptide_n_term);
}

std::vector<std::string> spelt_without(std::span<const Modification> modifications,
                                       bool (*is_dropped)(const Modification&)) {
    std::vector<std::string> values;
    for (const auto& modification : modifications) {
        if (is_dropped == nullptr || !is_dropped(modification)) {
            values.push_back(to_string(modification));
        }
    }
    return values;
}

class SampleDetector {
public:
    SampleDetector(std::shared_ptr<const ProteinDatabase> database, const SettingValues& chosen,
                   std::vector<Spectrum> sample, const std::stop_token& stop)
        : database_(std::move(database)), values_(without_measured(chosen)), rules_(resolve_settings(chosen).index),
          given_(overlay(find_experiment(resolve_settings(chosen).experiment).values, chosen)),
          trials_(first_pass_settings(chosen), std::move(sample), stop) {
        const auto accurate = resolve_settings({{"preset", {"high-res"}}});
        for (const auto& spectrum : trials_.sample()) {
            centroids_.push_back(accurate.searched_peaks(spectrum));
        }
    }

    SampleFindings run(IndexCache& indexes) {
        best_ = trials_.search(indexes);
        const bool may_try = database_->residues().size() <= most_tried_residues;
        if (!find_tag_by_reporters() && is_poor() && may_try) {
            take_best_of(other_tags());
        }
        if (is_poor() && may_try) {
            take_best_of(other_enzymes());
        }
        if ((is_poor() || shows_phosphate_losses()) && may_try) {
            find_phosphopeptides();
        }
        find_enzyme_by_termini();
        find_alkylation();
        return std::move(findings_);
    }

private:
    int confident_count() const { return static_cast<int>(std::ranges::count_if(best_, &Hit::is_confident)); }
    bool is_poor() const { return confident_count() < poor_share * static_cast<double>(best_.size()); }

    /// Empty if it does not go with the other settings.
    std::optional<IndexRules> rules_with(const Alternative& alternative) const {
        try {
            return resolve_settings(overlay(values_, {{alternative.setting, alternative.values}})).index;
        } catch (const SettingError&) {
            return std::nullopt;
        }
    }

    /// With no variable modification but the one that is being tried.
    BestHits search_with(const Alternative& alternative) const {
        auto rules = rules_with(alternative).value();
        auto& variable = rules.modifications.variable;
        variable.erase(variable.begin(), variable.end() - (alternative.setting == "variable-mod" ? 1 : 0));
        return trials_.search(database_, rules);
    }

    /// `evidence` is stored text. What the user gave stays in the search, but later tests go by what was found.
    void conclude(const Alternative& found, const std::string& evidence, int spectra) {
        const auto spelt = found.values.empty() ? std::string("none") : fmt::to_string(fmt::join(found.values, ", "));
        if (given_.contains(found.setting)) {
            findings_.warnings[Stored::tr("sampled spectra that call for {} {}, which was not searched", found.setting,
                                          spelt)] = spectra;
            findings_.notes.push_back(
                Stored::tr("{:s} Your {} was kept, but {} would fit better.", evidence, found.setting, spelt));
        } else {
            findings_.values[found.setting] = found.values;
            findings_.notes.push_back(
                Stored::tr("{:s} So the preset auto set {} to {}.", evidence, found.setting, spelt));
        }
        rules_ = rules_with(found).value();
        values_[found.setting] = found.values;
    }

    Alternative with_tag(std::string_view tag) const {
        auto fixed = spelt_without(rules_.modifications.fixed, is_tag);
        if (!tag.empty()) {
            fixed.insert(fixed.end(), {fmt::format("K+{}", tag), fmt::format("nterm+{}", tag)});
        }
        return {"fixed-mod", fixed};
    }

    bool is_searched(std::string_view name) const {
        const double mass = find_unimod(name).value().mass;
        return has_mass(rules_.modifications.fixed, mass) || has_mass(rules_.modifications.variable, mass);
    }

    bool find_tag_by_reporters() {
        const auto* tag = tag_by_reporters(centroids_);
        if (tag == nullptr || is_searched(tag->name) || !rules_with(with_tag(tag->name))) {
            return tag != nullptr;
        }
        // The relatives share their first reporters, so the peptides have the last word.
        const auto tags = isobaric_tags();
        const auto* relative = &tags[(tag - tags.data()) ^ 1];
        auto hits = search_with(with_tag(tag->name));
        if (is_searched(relative->name) && clear_gain(best_, hits) == 0) {
            return true;
        }
        if (std::ranges::count_if(hits, &Hit::is_confident) < poor_share * static_cast<double>(hits.size())) {
            if (auto others = search_with(with_tag(relative->name)); clear_gain(hits, others) > 0) {
                hits = std::move(others);
                tag = relative;
            }
        }
        conclude(with_tag(tag->name),
                 Stored::tr("Most of the sampled spectra have the reporter ions of {}.", tag->name),
                 static_cast<int>(hits.size()));
        best_ = std::move(hits);
        return true;
    }

    /// iTRAQ8plex is left out: only its reporters tell it from TMTpro.
    std::vector<Alternative> other_tags() const {
        std::vector<Alternative> alternatives;
        for (const char* tag : {"TMT6plex", "TMTpro", "iTRAQ4plex"}) {
            if (!is_searched(tag)) {
                alternatives.push_back(with_tag(tag));
            }
        }
        if (std::ranges::any_of(rules_.modifications.fixed, is_tag)) {
            alternatives.push_back(with_tag({}));
        }
        return alternatives;
    }

    bool may_change_enzyme() const {
        return rules_.digestion.specificity == Specificity::full && rules_.digestion.enzyme.name() != "no-cleavage";
    }

    std::vector<Alternative> other_enzymes() const {
        std::vector<Alternative> alternatives;
        for (const char* enzyme : tried_enzymes) {
            if (may_change_enzyme() && enzyme != rules_.digestion.enzyme.name()) {
                alternatives.push_back({"enzyme", {enzyme}});
            }
        }
        return alternatives;
    }

    void conclude_from_search(const Alternative& found, int gain) {
        conclude(found,
                 Stored::tr("A first pass identified {} of {} spectra, and a trial {} others.", confident_count(),
                            best_.size(), gain),
                 gain);
    }

    void take_best_of(std::span<const Alternative> alternatives) {
        int best_gain = 0;
        const Alternative* winner = nullptr;
        BestHits its_hits;
        for (const auto& alternative : alternatives) {
            if (!rules_with(alternative) || best_gain >= poor_share * static_cast<double>(best_.size())) {
                continue;
            }
            auto hits = search_with(alternative);
            if (const int gain = clear_gain(best_, hits); gain > best_gain) {
                best_gain = gain;
                winner = &alternative;
                its_hits = std::move(hits);
            }
        }
        if (winner != nullptr) {
            conclude_from_search(*winner, best_gain);
            best_ = std::move(its_hits);
        }
    }

    bool shows_phosphate_losses() const {
        constexpr int among = 10;
        int showing = 0;
        for (std::size_t i = 0; i < centroids_.size(); ++i) {
            const auto& spectrum = trials_.sample()[i];
            const Precursor precursor{spectrum.precursor_mz, spectrum.charges.empty() ? 2 : spectrum.charges[0]};
            showing += shows_precursor_loss(centroids_[i], precursor, {0.5}, phosphoric_acid_mass, among) ? 1 : 0;
        }
        return showing >= poor_share * static_cast<double>(centroids_.size());
    }

    /// Every sample has some. They are searched for if they add a quarter.
    void find_phosphopeptides() {
        Alternative phospho{"variable-mod", spelt_without(rules_.modifications.variable, nullptr)};
        phospho.values.emplace_back("STY+Phospho");
        if (is_searched("Phospho") || !may_change_enzyme() || !rules_with(phospho)) {
            return;
        }
        auto hits = search_with(phospho);
        for (std::size_t i = 0; i < hits.size(); ++i) {
            const bool has_phosphate =
                std::ranges::count(hits[i].peptide.modifications, "Phospho", &PlacedModification::name) > 0;
            if (!has_phosphate || hits[i].e_value > best_[i].e_value) {
                hits[i] = best_[i];
            }
        }
        if (const int gain = clear_gain(best_, hits); gain > 0 && 4 * gain >= confident_count()) {
            conclude_from_search(phospho, gain);
            best_ = std::move(hits);
        }
    }

    /// Trypsin's rule finds most peptides of Lys-C and Arg-C too, so no trial would gain much. Their last residues
    /// tell.
    void find_enzyme_by_termini() {
        constexpr int fewest_peptides = 30;
        std::set<std::string> sequences;
        for (const Hit& hit : best_) {
            if (hit.is_confident()) {
                sequences.insert(hit.peptide.sequence);
            }
        }
        for (const auto& [last, other, enzyme] : {std::tuple('K', 'R', "lys-c"), std::tuple('R', 'K', "arg-c")}) {
            const auto ending_in = [&](char letter) {
                return std::ranges::count(sequences, letter, [](const std::string& one) { return one.back(); });
            };
            const auto count = ending_in(last);
            if (may_change_enzyme() && rules_.digestion.enzyme.name() == "trypsin" && count >= fewest_peptides &&
                30 * ending_in(other) < count) {
                conclude({"enzyme", {enzyme}},
                         Stored::tr("Of the {} peptides of a first pass, {} end in {}.", sequences.size(), count, last),
                         static_cast<int>(count));
            }
        }
    }

    /// Searches the identified proteins with cysteine in each usual state, and counts the peptides in each.
    void find_alkylation() {
        constexpr std::size_t fewest_peptides = 4;
        const auto fixed = rules_.modifications.fixed;
        if (confident_count() == 0 || !may_change_enzyme() ||
            std::ranges::any_of(rules_.modifications.variable, is_of_cysteine)) {
            return;
        }
        auto rules = rules_;
        std::erase_if(rules.modifications.fixed, is_of_cysteine);
        rules.modifications.variable.clear();
        for (const std::string name : {"Carbamidomethyl", "Methylthio", "Propionamide", "Nethylmaleimide"}) {
            rules.modifications.variable.push_back(parse_modification("C+" + name));
        }
        std::map<std::string, std::set<std::string>> by_state; // By name; empty for a free cysteine
        for (const Hit& hit : trials_.search(identified_proteins(), rules)) {
            const auto& sequence = hit.peptide.sequence;
            if (hit.is_confident() && std::ranges::count(sequence, 'C') == 1) {
                const auto on_it = std::ranges::find(hit.peptide.modifications, static_cast<int>(sequence.find('C')),
                                                     &PlacedModification::position);
                by_state[on_it == hit.peptide.modifications.end() ? "" : on_it->name].insert(sequence);
            }
        }
        const auto own = std::ranges::find_if(fixed, is_of_cysteine);
        const auto is_own = [&](const std::string& name) {
            constexpr double resolved = 1.5; // Da. The first pass cannot tell Carboxymethyl from Carbamidomethyl.
            return std::abs((name.empty() ? 0 : find_unimod(name)->mass) - (own == fixed.end() ? 0 : own->mass)) <
                   resolved;
        };
        std::size_t all = 0;
        for (const auto& entry : by_state) {
            all += entry.second.size();
        }
        for (const auto& [name, peptides] : by_state) {
            if (!is_own(name) && peptides.size() >= fewest_peptides && 4 * peptides.size() >= 3 * all) {
                Alternative found{"fixed-mod", spelt_without(fixed, is_of_cysteine)};
                if (!name.empty()) {
                    found.values.insert(found.values.begin(), "C+" + name);
                }
                const auto evidence =
                    name.empty()
                        ? Stored::tr("Of {} peptides with a cysteine, {} have it free.", all, peptides.size())
                        : Stored::tr("Of {} peptides with a cysteine, {} have {} on it.", all, peptides.size(), name);
                if (rules_with(found)) {
                    conclude(found, evidence, static_cast<int>(peptides.size()));
                }
                return;
            }
        }
    }

    std::shared_ptr<const ProteinDatabase> identified_proteins() const {
        std::set<std::uint32_t> numbers;
        for (const Hit& hit : best_) {
            if (hit.is_confident()) {
                numbers.insert(hit.proteins.front());
            }
        }
        auto proteins = std::make_shared<ProteinDatabase>();
        for (const auto number : numbers) {
            proteins->add(std::to_string(number), {}, database_->sequence(database_->proteins()[number]));
        }
        return proteins;
    }

    std::shared_ptr<const ProteinDatabase> database_;
    SettingValues values_; ///< The chosen ones, and all that was found so far
    IndexRules rules_;     ///< Of those
    SettingValues given_;
    SampleTrials trials_;
    std::vector<std::vector<Peak>> centroids_;
    BestHits best_;
    SampleFindings findings_;
};

} // namespace

bool is_sample_finding(std::string_view note) {
    return note.find(" So the preset auto set ") != std::string_view::npos || note.ends_with(" would fit better.");
}

SampleFindings detect_sample(IndexCache& indexes, const std::shared_ptr<const ProteinDatabase>& database,
                             const SettingValues& chosen, std::span<const Spectrum> spectra,
                             const std::stop_token& stop) {
    std::vector<const Spectrum*> all;
    std::ranges::transform(spectra, std::back_inserter(all), [](const Spectrum& one) { return &one; });
    return all.empty() ? SampleFindings() : SampleDetector(database, chosen, most_intense(all), stop).run(indexes);
}

} // namespace peptail
