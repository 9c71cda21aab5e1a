#pragma once

#include "core/io/files/text_source.h"

#include <exception>
#include <memory>
#include <string_view>

struct XML_ParserStruct;

namespace peptail {

class XmlAttributes {
public:
    explicit XmlAttributes(const char** pairs) : pairs_(pairs) {}
    /// Empty if the attribute is absent.
    std::string_view operator[](std::string_view name) const;

private:
    const char** pairs_;
};

/// Takes the events of an XmlStream. Names come without their namespace prefix. A std::invalid_argument thrown
/// here becomes a FileError at the current line.
class XmlHandler {
public:
    virtual ~XmlHandler() = default;
    virtual void open(std::string_view name, const XmlAttributes& attributes) = 0;
    virtual void close(std::string_view name) = 0;
    virtual void text(std::string_view piece) = 0;
};

/// Parses XML a piece at a time, with Expat. A file that declares entities is refused, so none is ever expanded.
class XmlStream {
public:
    /// The text of elements named `bulk_element` goes past Expat where it is plain, which is much faster for base64.
    XmlStream(TextSource& source, XmlHandler& handler, std::string_view bulk_element = {});
    XmlStream(const XmlStream&) = delete;
    XmlStream& operator=(const XmlStream&) = delete;

    /// Passes some more events to the handler. False once the file has ended.
    bool advance();

private:
    template <class Event>
    static void deliver(void* stream, Event event);
    void parse(std::string_view piece);
    /// Where the next start tag of the bulk element ends, or the size of `text`.
    std::size_t end_of_bulk_tag(std::string_view text) const;
    std::string place() const;

    TextSource& source_;
    XmlHandler& handler_;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> parser_;
    std::exception_ptr failure_;
    std::string bulk_tag_;   ///< Like "<binary"
    bool in_bulk_ = false;   ///< Expat has been given a start tag, and nothing after it
    std::size_t parsed_ = 0; ///< The bytes given to Expat
    std::size_t parsed_at_event_ = 0;
    std::size_t blank_lines_ = 0; ///< Before the XML, where Expat allows none
    int depth_ = 0;
    bool ended_ = false;
};

} // namespace peptail
