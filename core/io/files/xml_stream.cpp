#include "core/io/files/xml_stream.h"

#include "core/io/files/limits.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <expat.h>
#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace peptail {
namespace {

std::string_view local_name(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

/// How much of the start of `text` is character data that Expat would pass on unchanged: up to the next tag, or none.
std::size_t plain_length(std::string_view text) {
    text = text.substr(0, text.find('<'));
    unsigned char lowest = 0xFF;
    unsigned char highest = 0;
    for (const unsigned char c : text) {
        lowest = std::min(lowest, c);
        highest = std::max(highest, c);
    }
    return lowest > '&' && highest < 0x80 ? text.size() : 0;
}

} // namespace

std::string_view XmlAttributes::operator[](std::string_view name) const {
    for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
        if (name == pair[0]) {
            return pair[1];
        }
    }
    return {};
}

// An exception must not pass through Expat, so it is kept until the parser has returned.
template <class Event>
void XmlStream::deliver(void* stream, Event event) {
    auto& self = *static_cast<XmlStream*>(stream);
    if (self.failure_) {
        return;
    }
    try {
        self.parsed_at_event_ = self.parsed_;
        event(self);
        return;
    } catch (const std::invalid_argument& error) {
        self.failure_ = std::make_exception_ptr(FileError(self.source_.path(), self.place(), error.what()));
    } catch (...) {
        self.failure_ = std::current_exception();
    }
    XML_StopParser(self.parser_.get(), XML_FALSE);
}

XmlStream::XmlStream(TextSource& source, XmlHandler& handler, std::string_view bulk_element)
    : source_(source), handler_(handler), parser_(XML_ParserCreate("UTF-8"), XML_ParserFree),
      bulk_tag_(bulk_element.empty() ? "" : fmt::format("<{}", bulk_element)) {
    if (!parser_) {
        throw std::bad_alloc();
    }
    XML_SetUserData(parser_.get(), this);
    XML_SetStartElementHandler(parser_.get(), [](void* stream, const char* name, const char** attributes) {
        deliver(stream, [&](XmlStream& self) {
            if (++self.depth_ > limits::xml_depth) {
                throw std::invalid_argument(
                    Message::tr("elements are nested deeper than the limit of {}", limits::xml_depth));
            }
            auto* parser = self.parser_.get();
            // On Windows, Expat counts in 32 bits.
            const auto end = static_cast<XML_Size>(XML_GetCurrentByteIndex(parser)) + XML_GetCurrentByteCount(parser);
            self.in_bulk_ = !self.bulk_tag_.empty() && end == static_cast<XML_Size>(self.parsed_);
            self.handler_.open(local_name(name), XmlAttributes(attributes));
        });
    });
    XML_SetEndElementHandler(parser_.get(), [](void* stream, const char* name) {
        deliver(stream, [&](XmlStream& self) {
            --self.depth_;
            self.in_bulk_ = false;
            self.handler_.close(local_name(name));
        });
    });
    XML_SetCharacterDataHandler(parser_.get(), [](void* stream, const char* text, int length) {
        deliver(stream, [&](XmlStream& self) { self.handler_.text({text, static_cast<std::size_t>(length)}); });
    });
    const auto refuse_entity = [](void* stream, auto...) {
        deliver(stream, [](XmlStream&) {
            throw std::invalid_argument(Message::tr("it has an XML entity, which is not allowed"));
        });
    };
    XML_SetEntityDeclHandler(parser_.get(), refuse_entity);
    XML_SetSkippedEntityHandler(parser_.get(), refuse_entity);
    XML_SetAttlistDeclHandler(parser_.get(), [](void* stream, auto...) { // Defaults multiply as entities do.
        deliver(stream, [](XmlStream&) {
            throw std::invalid_argument(Message::tr("it has an ATTLIST, which is not allowed"));
        });
    });
}

std::string XmlStream::place() const {
    return Message::tr("line {}", blank_lines_ + XML_GetCurrentLineNumber(parser_.get()));
}

void XmlStream::parse(std::string_view piece) {
    parsed_ += piece.size();
    in_bulk_ = false;
    if (XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()), ended_ ? 1 : 0) != XML_STATUS_OK) {
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        throw FileError(source_.path(), place(),
                        ended_ && depth_ > 0
                            ? Message::tr("the XML ends before its elements are closed, so the file is cut short")
                            : Message::tr("the XML is damaged: {}", XML_ErrorString(XML_GetErrorCode(parser_.get()))));
    }
    if (parsed_ - parsed_at_event_ > limits::xml_tag_bytes) {
        throw FileError(source_.path(), place(),
                        Message::tr("a tag or comment is longer than the limit of {} MB", limits::xml_tag_bytes >> 20));
    }
}

std::size_t XmlStream::end_of_bulk_tag(std::string_view text) const {
    // Expat reads an unfinished comment from its start with each new piece, so one is not given in small pieces.
    for (std::size_t at = 0; !bulk_tag_.empty() && parsed_at_event_ == parsed_;) {
        at = text.find(bulk_tag_, at);
        if (at == std::string_view::npos || at + bulk_tag_.size() == text.size()) {
            break;
        }
        at += bulk_tag_.size();
        if (text[at] == '>' || text[at] <= ' ') {
            return std::min(text.find('>', at), text.size() - 1) + 1;
        }
    }
    return text.size();
}

bool XmlStream::advance() {
    if (ended_) {
        return false;
    }
    auto chunk = source_.next_chunk();
    ended_ = chunk.empty();
    if (ended_) {
        parse({});
    } else if (parsed_ == 0) {
        const auto blank = chunk.substr(0, chunk.find_first_not_of(" \t\r\n"));
        blank_lines_ += std::max(std::ranges::count(blank, '\n'), std::ranges::count(blank, '\r'));
        chunk.remove_prefix(blank.size());
    }
    while (!chunk.empty()) {
        if (const auto plain = in_bulk_ ? plain_length(chunk) : 0; plain > 0) {
            try {
                handler_.text(chunk.substr(0, plain));
            } catch (const std::invalid_argument& error) {
                throw FileError(source_.path(), place(), error.what());
            }
            chunk.remove_prefix(plain);
        } else {
            const auto length = end_of_bulk_tag(chunk);
            parse(chunk.substr(0, length));
            chunk.remove_prefix(length);
        }
    }
    return true;
}

} // namespace peptail
