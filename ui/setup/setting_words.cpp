#include "ui/setup/setting_words.h"

#include "core/settings/presets.h"
#include "ui/support/language.h"
#include "ui/support/text.h"

#include <array>
#include <map>
#include <stdexcept>

namespace peptail::ui {
namespace {

/// Says where it cuts, as its rule does.
QString enzyme_title(const std::string& name) {
    const Enzyme enzyme(name);
    const bool before = enzyme.cuts_before_its_residue();
    QStringList residues;
    bool stops_at_proline = false;
    for (const char letter : std::string_view("ACDEFGHIKLMNPQRSTVWY")) {
        if (before ? enzyme.cuts('G', letter) : enzyme.cuts(letter, 'G')) {
            residues << QChar(letter);
            stops_at_proline = !before && !enzyme.cuts(letter, 'P');
        }
    }
    if (residues.isEmpty()) {
        return Text::tr("None: each entry is one peptide");
    }
    const auto pattern = before             ? Text::tr("%1 (before %2)")
                         : stops_at_proline ? Text::tr("%1 (after %2, but not before P)")
                                            : Text::tr("%1 (after %2)");
    return pattern.arg(to_qt(name), residues.join(", "));
}

std::map<std::string, QString> plain_choices() {
    return {
        {"preset auto", Text::tr("Automatic")},
        {"preset high-res", Text::tr("High resolution")},
        {"preset ion-trap", Text::tr("Ion trap")},
        {"preset raid-2007", Text::tr("RAId_DbS as published in 2007")},
        {"specificity full", Text::tr("Both ends are cut by the enzyme")},
        {"specificity nntc", Text::tr("The C terminus is cut by the enzyme")},
        {"specificity semi", Text::tr("Either end is cut by the enzyme (semi-specific)")},
        {"specificity none", Text::tr("Cut anywhere (non-specific)")},
        {"precursors auto", Text::tr("Automatic")},
        {"precursors recorded", Text::tr("Only the one that the file gives")},
        {"precursors survey", Text::tr("Also those in the MS1 scans")},
        {"activation auto", Text::tr("Automatic")},
        {"activation cid", "CID (b, y)"},
        {"activation hcd", "HCD (b, y)"},
        {"activation etd", "ETD (c, z)"},
        {"activation ethcd", "EThcD (b, c, y, z)"},
        {"decoys none", Text::tr("Make none")},
        {"decoys auto", Text::tr("Make those that the database lacks")},
        {"coeluted auto", Text::tr("Seek them when rescoring")},
        {"coeluted true", Text::tr("Always seek them")},
        {"coeluted false", Text::tr("Never seek them")},
        {"quantify auto", Text::tr("Automatic")},
        {"quantify none", Text::tr("Do not quantify")},
        {"quantify label-free", Text::tr("Areas in the MS1 scans (label-free or SILAC)")},
        {"quantify reporters", Text::tr("Reporter ions")},
        {"database-size candidates", Text::tr("All candidates")},
        {"database-size eq24", Text::tr("By Eq. %1 of RAId_DbS").arg(24)},
        {"database-size eq25", Text::tr("By Eq. %1 of RAId_DbS").arg(25)},
    };
}

} // namespace

QString label_of(const Setting& setting) {
    return setting.name == "score" ? Text::tr("Score and null model") : from_stored(setting.label);
}

QString help_of(const Setting& setting) {
    const std::map<std::string, QString> helps = {
        {"experiment", Text::tr("Fills in the fields below for a kind of sample. With the preset Automatic, a label, "
                                "phosphopeptides, the alkylation and the enzyme are found out unless you set them.")},
        {"mass-shift", Text::tr("Finds modifications that you did not name: each peptide may have one unknown mass "
                                "shift. It is several times slower.")},
        {"enzyme", Text::tr("The protease that digested the sample.")},
        {"specificity", Text::tr("Which ends of a peptide the enzyme must explain. The fewer, the slower the search.")},
        {"fixed-mod", Text::tr("On every such site, like the alkylation of cysteine or a label.")},
        {"variable-mod", Text::tr("Each site is tried with and without it. Each one more slows the search.")},
        {"ion-trap-tol", Text::tr("Used for the spectra that a file declares to be from an ion trap.")},
        {"precursors", Text::tr("The MS1 scans may show further peptides in a spectrum's isolation window. They are "
                                "tried automatically where those scans are accurate.")},
        {"activation", Text::tr("How the peptides were fragmented, for files that do not say. CID is assumed.")},
        {"decoys", Text::tr("Made-up peptides, searched beside the real ones to measure the false discovery rate.")},
        {"score", Text::tr("The score compares a peptide with a spectrum. The null model says what chance alone would "
                           "score, which gives the E-value.")},
        {"coeluted", Text::tr("A chimeric spectrum holds several peptides. What one leaves of it is searched again.")},
    };
    const auto found = helps.find(setting.name);
    return found != helps.end() ? found->second : from_stored(setting.help);
}

std::vector<std::pair<std::string, QString>> named_choices(const Setting& setting) {
    const auto plain = plain_choices();
    std::vector<std::pair<std::string, QString>> choices;
    for (const auto& choice : setting.choices) {
        if (const auto found = plain.find(setting.name + ' ' + choice); found != plain.end()) {
            choices.emplace_back(choice, found->second);
        } else if (setting.name == "experiment") {
            choices.emplace_back(choice, from_stored(find_experiment(choice).description));
        } else {
            choices.emplace_back(choice, setting.name == "enzyme" ? enzyme_title(choice) : to_qt(choice));
        }
    }
    return choices;
}

QString modification_title(const std::string& modification) {
    Modification parsed;
    try {
        parsed = parse_variable_modification(modification);
    } catch (const std::invalid_argument&) {
        return to_qt(modification);
    }
    const std::array termini = {QString(), Text::tr("N terminus"), Text::tr("C terminus"),
                                Text::tr("protein N terminus"), Text::tr("protein C terminus")};
    QStringList site{termini.at(static_cast<std::size_t>(parsed.site)), to_qt(parsed.residues)};
    site.removeAll(QString());
    const auto name = parsed.name.empty() ? QString::asprintf("%+.10g Da", parsed.mass) : to_qt(parsed.name);
    return QString("%1 (%2)").arg(name, site.join(", "));
}

QString in_form_words(QString message) {
    for (const char* name : {"fixed-mod", "variable-mod"}) {
        message.replace(name, label_of(find_setting(name)));
    }
    return message;
}

} // namespace peptail::ui
