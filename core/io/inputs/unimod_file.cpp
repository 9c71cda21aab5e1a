#include "core/io/inputs/unimod_file.h"

#include "core/chemistry/unimod.h"
#include "core/io/files/xml_stream.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <map>
#include <set>

namespace peptail {
namespace {

std::string on_one_line(std::string_view text) {
    return fmt::to_string(fmt::join(split(text, " \t\r\n"), " "));
}

/// The residues at each terminus, as parse_modification() spells those.
class SiteList {
public:
    void add(std::string_view site, std::string_view position) {
        static const std::map<std::string_view, std::string> termini = {{"Any N-term", "nterm"},
                                                                        {"Any C-term", "cterm"},
                                                                        {"Protein N-term", "protein-nterm"},
                                                                        {"Protein C-term", "protein-cterm"}};
        const auto found = termini.find(position);
        auto terminus = found == termini.end() ? std::string() : found->second;
        if (site.size() != 1 && terminus.empty()) {
            terminus = site == "N-term" ? "nterm" : "cterm";
        }
        letters_[terminus].insert(site.size() == 1 ? site[0] : any_residue);
    }

    std::vector<std::string> spelt() const {
        std::vector<std::string> sites;
        sites.reserve(letters_.size());
        for (const auto& [terminus, letters] : letters_) {
            sites.push_back(letters.contains(any_residue)
                                ? terminus
                                : fmt::format("{}{}{}", terminus, terminus.empty() ? "" : ":", fmt::join(letters, "")));
        }
        return sites;
    }

private:
    static constexpr char any_residue = '*';
    std::map<std::string, std::set<char>> letters_;
};

class UnimodReader : public XmlHandler {
public:
    std::string rows;

    void open(std::string_view name, const XmlAttributes& attributes) override {
        if (name == "mod") {
            entry_ = {std::string(attributes["record_id"]), on_one_line(attributes["title"])};
            entry_.names.emplace_back(attributes["full_name"]);
        } else if (name == "specificity") {
            site_ = attributes["site"];
            entry_.sites.add(site_, attributes["position"]);
            if (attributes["hidden"] == "0" || attributes["hidden"] == "false") {
                entry_.usual_sites.add(site_, attributes["position"]);
            }
        } else if (name == "NeutralLoss" && site_.size() == 1 && parse_number<double>(attributes["mono_mass"]) > 0) {
            entry_.losses[std::string(attributes["mono_mass"])].insert(site_[0]);
        } else if (name == "delta") {
            entry_.mass = attributes["mono_mass"];
        } else if (name == "alt_name") {
            entry_.names.emplace_back();
        }
        in_name_ = name == "alt_name";
    }

    void text(std::string_view piece) override {
        if (in_name_) {
            entry_.names.back() += piece;
        }
    }

    void close(std::string_view name) override {
        in_name_ = false;
        if (name == "mod") {
            add_row();
        }
    }

private:
    struct Entry {
        std::string accession;
        std::string title;
        std::string mass;
        std::vector<std::string> names;
        SiteList sites;
        SiteList usual_sites;
        std::map<std::string, std::set<char>> losses;
    };

    void add_row() {
        if (entry_.title.empty() || !parse_number<int>(entry_.accession) || !parse_number<double>(entry_.mass)) {
            throw std::invalid_argument(Message::tr("a modification lacks its title, record_id or mono_mass"));
        }
        if (end_of_tag('[' + entry_.title + ']') != entry_.title.size() + 1 ||
            entry_.title.find_first_of(";@") != std::string::npos) {
            throw std::invalid_argument(Message::tr("{} cannot be written in ProForma", excerpt(entry_.title)));
        }
        const auto sites = entry_.sites.spelt();
        const auto usual = entry_.usual_sites.spelt().empty() ? sites : entry_.usual_sites.spelt();
        std::vector<std::string> losses;
        losses.reserve(entry_.losses.size());
        for (const auto& [mass, letters] : entry_.losses) {
            losses.push_back(fmt::format("{}@{}", mass, fmt::join(letters, "")));
        }
        std::ranges::transform(entry_.names, entry_.names.begin(), on_one_line);
        rows += fmt::format("{}\t{}\t{}\t{}\t{}\t{}\t{}\n", entry_.accession, entry_.title, entry_.mass,
                            usual.size() == 1 ? usual[0] : "", fmt::join(sites, " "), fmt::join(losses, " "),
                            fmt::join(entry_.names, "; "));
    }

    Entry entry_;
    std::string site_;
    bool in_name_ = false;
};

} // namespace

std::string read_unimod_table(const std::filesystem::path& path) {
    TextSource source(path);
    UnimodReader reader;
    for (XmlStream stream(source, reader); stream.advance();) {
    }
    if (reader.rows.empty()) {
        throw FileError(path, Message::tr("it holds no modification; it must be Unimod's unimod.xml"));
    }
    return fmt::format("{}\n{}", unimod_header, reader.rows);
}

void add_modifications_of(const SettingValues& values) {
    const auto given = values.find("unimod");
    if (given == values.end() || given->second.size() != 1 || given->second[0].empty()) {
        return;
    }
    try {
        add_modifications(read_unimod_table(given->second[0]));
    } catch (const std::invalid_argument& error) {
        throw FileError(given->second[0], error.what());
    }
}

} // namespace peptail
