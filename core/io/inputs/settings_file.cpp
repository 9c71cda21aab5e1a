#include "core/io/inputs/settings_file.h"

#include "core/io/files/text_source.h"
#include "core/io/inputs/unimod_file.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>
#include <charconv>
#include <sstream>

namespace peptail {
namespace {

constexpr std::int64_t format_version = 1;

std::string quote(const std::string& text) {
    std::ostringstream out;
    out << toml::toml_formatter(toml::value(text), toml::format_flags::allow_unicode_strings);
    return out.str();
}

/// toml++ 3.3 has undefined behaviour for some letters past ASCII outside a string, so it is shown none.
std::string as_ascii(std::string_view text) {
    std::string ascii;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        ascii += byte >= 0x80 || c == '%' ? fmt::format("%{:02X}", byte) : std::string(1, c);
    }
    return ascii;
}

std::string from_ascii(std::string_view ascii) {
    std::string text;
    for (std::size_t at = 0; at < ascii.size(); ++at) {
        auto byte = static_cast<unsigned char>(ascii[at]);
        if (const auto code = ascii.substr(at + 1, 2); byte == '%' && code.size() == 2) {
            at += std::from_chars(code.data(), code.data() + code.size(), byte, 16).ptr - code.data();
        }
        text += static_cast<char>(byte);
    }
    return text;
}

std::string scalar_text(const toml::node& node) {
    if (node.is_string()) {
        return from_ascii(node.as_string()->get());
    }
    if (node.is_boolean()) {
        return fmt::format("{}", node.as_boolean()->get());
    }
    if (node.is_number()) {
        return fmt::format("{}", node.value_or(0.0));
    }
    throw SettingError(Message::tr("a value must be text, a number, true, false, or a list of these"));
}

std::vector<std::string> values_of(const Setting& setting, const toml::node& node) {
    if (!node.is_array()) {
        return {scalar_text(node)};
    }
    std::vector<std::string> values;
    for (const auto& element : *node.as_array()) {
        values.push_back(scalar_text(element));
    }
    return setting.kind == Setting::Kind::list ? values : std::vector{fmt::format("{}", fmt::join(values, ","))};
}

/// A results file has the modifications that it needs in itself, and must not make Peptail read another file.
SettingValues parse_values(std::string_view toml, const std::filesystem::path& origin, bool reads_unimod) {
    const auto line_of = [](const toml::source_region& region) { return Message::tr("line {}", region.begin.line); };
    toml::table table;
    try {
        table = toml::parse(as_ascii(toml));
    } catch (const toml::parse_error& error) {
        throw FileError(origin, line_of(error.source()), Message::tr("it is not valid TOML: {}", error.description()));
    }
    if (const auto* node = table.get("version")) {
        const auto version = node->is_string() ? parse_number<std::int64_t>(trim(node->as_string()->get()))
                                               : node->value<std::int64_t>();
        if (!version || *version < 1) {
            throw FileError(origin, line_of(node->source()),
                            Message::tr("the version must be a whole number, such as {}", format_version));
        }
        if (*version > format_version) {
            throw FileError(
                origin, line_of(node->source()),
                Message::tr("this Peptail reads settings of version {}; a newer one wrote these", format_version));
        }
    }
    table.erase("version");
    if (const auto unimod = table["unimod"].value<std::string>(); unimod && reads_unimod) {
        add_modifications_of({{"unimod", {from_ascii(*unimod)}}});
    }
    SettingValues values;
    for (const auto& [key, node] : table) {
        try {
            const auto& setting = find_setting(key.str());
            values[setting.name] = values_of(setting, node);
            check_setting(setting.name, values[setting.name]);
        } catch (const SettingError& error) {
            throw FileError(origin, line_of(node.source()), error.what());
        }
    }
    return values;
}

} // namespace

std::string to_toml(const SettingValues& values) {
    auto toml = fmt::format("version = {}\n", format_version);
    for (const auto& setting : setting_table()) {
        if (const auto found = values.find(setting.name); found != values.end()) {
            auto texts = found->second;
            if (setting.kind == Setting::Kind::text || setting.kind == Setting::Kind::list ||
                texts == std::vector<std::string>{"auto"}) {
                std::ranges::transform(texts, texts.begin(), quote);
            }
            const auto joined = fmt::format("{}", fmt::join(texts, ", "));
            toml += fmt::format("{} = {}\n", setting.name,
                                setting.kind == Setting::Kind::list ? '[' + joined + ']' : joined);
        }
    }
    return toml;
}

SettingValues parse_settings(std::string_view toml, const std::filesystem::path& origin) {
    return parse_values(toml, origin, false);
}

SettingValues read_settings(const std::filesystem::path& path) {
    return parse_values(read_small_text(path), path, true);
}

} // namespace peptail
