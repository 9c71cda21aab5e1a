#include "core/quantification/design.h"

#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <set>

namespace peptail {
namespace {

constexpr std::string_view name_separators = "_-. ";

std::string with_slashes(std::string path) {
    std::ranges::replace(path, '\\', '/');
    while (path.starts_with("./")) {
        path.erase(0, 2);
    }
    return path.substr(0, path.find_last_not_of('/') + 1);
}

std::string last_part(const std::string& path) {
    return path.substr(path.rfind('/') + 1);
}

/// Higher for a closer match, and 0 for none. A design often names the instrument's file, on another computer.
int closeness(const std::string& listed, const std::string& given) {
    const auto name = last_part(given);
    if (listed == given || given.ends_with('/' + listed) || listed.ends_with('/' + given)) {
        return 3 + static_cast<int>(std::min(listed.size(), given.size()));
    }
    if (last_part(listed) == name) {
        return 3;
    }
    const auto stem = default_sample(name);
    if (last_part(listed) == stem || default_sample(last_part(listed)) == stem) {
        return 2;
    }
    return equal_ignoring_case(last_part(listed), stem) || equal_ignoring_case(default_sample(last_part(listed)), stem)
               ? 1
               : 0;
}

std::string closest_file(const Design& design, const std::set<std::string>& files, const Run& run) {
    const auto closeness_of = [given = with_slashes(run.path)](const std::string& file) {
        return closeness(with_slashes(file), given);
    };
    const auto best = std::ranges::max_element(files, {}, closeness_of);
    if (best == files.end() || closeness_of(*best) == 0) {
        throw FileError(design.path, Message::tr("it has no row for the file {}", run.path));
    }
    if (std::ranges::count(files, closeness_of(*best), closeness_of) > 1) {
        throw FileError(design.path, Message::tr("several of its files could be {}; give their paths", run.path));
    }
    return *best;
}

/// Takes a word like F03 or frac_3 out of a name, and returns its number.
std::optional<int> take_fraction(std::string& name) {
    const auto lower = to_lower(name);
    const auto words = split(lower, name_separators);
    for (auto word = words.size(); word > 1; --word) {
        const auto text = words[word - 1];
        const auto letters = text.substr(0, text.find_first_of("0123456789"));
        const auto digits = letters == text && word < words.size() ? words[word] : text.substr(letters.size());
        const bool is_mark =
            letters == "f" || letters == "fr" || letters == "frac" || letters == "fraction" || letters == "fx";
        if (const auto number = parse_number<int>(digits); is_mark && number > 0) {
            const auto first = static_cast<std::size_t>(text.data() - lower.data()) - 1;
            name.erase(first, static_cast<std::size_t>(digits.data() - lower.data()) + digits.size() - first);
            return number;
        }
    }
    return std::nullopt;
}

/// Less an ending like 2, _rep2 or _B.
std::string without_replicate(const std::string& sample) {
    auto stem = sample.substr(0, sample.find_last_not_of("0123456789") + 1);
    const bool is_numbered = stem.size() < sample.size();
    stem = stem.substr(0, stem.find_last_not_of(name_separators) + 1);
    if (const auto cut = stem.find_last_of(name_separators); cut != std::string::npos) {
        const auto word = to_lower(stem.substr(cut + 1));
        static const std::set<std::string> marks = {"r", "rep", "replicate", "br", "biorep", "run", "n", "s"};
        if (is_numbered ? marks.contains(word) : word.size() == 1) {
            stem.erase(cut);
        }
    }
    return stem;
}

} // namespace

std::vector<std::string> apply_design(const Design& design, std::span<Run> runs) {
    std::set<std::string> files;
    for (const auto& row : design.rows) {
        files.insert(row.file);
    }
    std::map<std::string, const Run*> taken;
    for (auto& run : runs) {
        const auto file = closest_file(design, files, run);
        if (const auto [entry, is_new] = taken.emplace(file, &run); !is_new) {
            throw FileError(design.path, Message::tr("its file {} could be {} or {}; give their paths", file,
                                                     entry->second->path, run.path));
        }
        run.samples.clear();
        for (const auto& row : design.rows) {
            if (row.file == file) {
                run.fraction = row.fraction;
                run.samples.push_back(row.holds);
            }
        }
        run.sample = run.samples.front().channel.empty() ? run.samples.front().sample : "";
    }
    std::erase_if(files, [&](const std::string& file) { return taken.contains(file); });
    return {files.begin(), files.end()};
}

std::vector<DesignRow> design_of(std::span<const Run> runs) {
    const auto names = run_names(runs);
    std::vector<DesignRow> rows;
    for (std::size_t run = 0; run < runs.size(); ++run) {
        for (const auto& held : runs[run].samples) {
            rows.push_back({names[run], runs[run].fraction, held});
        }
    }
    std::ranges::stable_sort(rows, {}, [](const DesignRow& row) { return row.holds.line; });
    return rows;
}

std::vector<DesignRow> guess_design(std::span<const Run> runs) {
    std::vector<DesignRow> rows;
    std::map<std::string, std::set<int>> fractions;
    for (const auto& name : run_names(runs)) {
        auto sample = default_sample(name);
        const int fraction = take_fraction(sample).value_or(1);
        fractions[sample].insert(fraction);
        rows.push_back({name, fraction, {.sample = sample}});
    }
    // Where no sample has two, the word stands for something else, such as a female.
    const bool is_fractionated =
        std::ranges::any_of(fractions, [](const auto& entry) { return entry.second.size() > 1; });
    std::map<std::string, std::set<std::string>> conditions;
    for (auto& row : rows) {
        if (!is_fractionated) {
            row = {row.file, 1, {.sample = default_sample(row.file)}};
        }
        conditions[without_replicate(row.holds.sample)].insert(row.holds.sample);
    }
    if (std::ranges::count_if(conditions, [](const auto& entry) { return entry.second.size() > 1; }) > 1) {
        for (auto& row : rows) {
            row.holds.condition = without_replicate(row.holds.sample);
        }
    }
    return rows;
}

} // namespace peptail
