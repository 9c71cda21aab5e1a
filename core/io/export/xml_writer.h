#pragma once

#include "core/io/files/text_output.h"

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace peptail {

/// Streams indented XML in UTF-8, escaping every value.
class XmlWriter {
public:
    /// One whose value is an empty std::optional is left out.
    struct Attribute {
        template <class Value>
        Attribute(std::string_view key, const Value& given) : name(key), value(fmt::to_string(given)) {}
        template <class Value>
        Attribute(std::string_view key, const std::optional<Value>& given)
            : name(key), value(given ? std::optional(fmt::to_string(*given)) : std::nullopt) {}

        std::string_view name;
        std::optional<std::string> value;
    };
    using Attributes = std::initializer_list<Attribute>;

    explicit XmlWriter(TextOutput& out);

    void element(std::string_view name, Attributes attributes) { start(name, attributes, "/>\n"); }
    /// `write_content` writes the elements inside it.
    template <class Content>
    void element(std::string_view name, Attributes attributes, Content write_content) {
        start(name, attributes, ">\n");
        ++depth_;
        write_content();
        --depth_;
        out_.print("{:{}}</{}>\n", "", depth_, name);
    }
    void text_element(std::string_view name, std::string_view text);

private:
    void start(std::string_view name, Attributes attributes, std::string_view end);
    void escaped(std::string_view text);

    TextOutput& out_;
    int depth_ = 0;
};

/// Now, in UTC, as an XML Schema dateTime.
std::string xml_time();

/// `value` if `present`, for an attribute that may be left out.
template <class Value>
std::optional<Value> only_if(bool present, Value value) {
    return present ? std::optional(std::move(value)) : std::nullopt;
}

} // namespace peptail
