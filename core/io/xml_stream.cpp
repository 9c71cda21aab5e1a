#include "core/io/xml_stream.h"

#include "core/support/errors.h"

#include <expat.h>
#include <fmt/format.h>

#include <stdexcept>

namespace peptail {
namespace {

constexpr int deepest = 100;

std::string_view local_name(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

std::string place(XML_Parser parser) {
    return fmt::format("line {}", XML_GetCurrentLineNumber(parser));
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
        event(self);
        return;
    } catch (const std::invalid_argument& error) {
        self.failure_ =
            std::make_exception_ptr(FileError(self.source_.path(), place(self.parser_.get()), error.what()));
    } catch (...) {
        self.failure_ = std::current_exception();
    }
    XML_StopParser(self.parser_.get(), XML_FALSE);
}

XmlStream::XmlStream(TextSource& source, XmlHandler& handler)
    : source_(source), handler_(handler), parser_(XML_ParserCreate("UTF-8"), XML_ParserFree) {
    if (!parser_) {
        throw std::bad_alloc();
    }
    XML_SetUserData(parser_.get(), this);
    XML_SetStartElementHandler(parser_.get(), [](void* stream, const char* name, const char** attributes) {
        deliver(stream, [&](XmlStream& self) {
            if (++self.depth_ > deepest) {
                throw std::invalid_argument(fmt::format("elements are nested deeper than the limit of {}", deepest));
            }
            self.handler_.open(local_name(name), XmlAttributes(attributes));
        });
    });
    XML_SetEndElementHandler(parser_.get(), [](void* stream, const char* name) {
        deliver(stream, [&](XmlStream& self) {
            --self.depth_;
            self.handler_.close(local_name(name));
        });
    });
    XML_SetCharacterDataHandler(parser_.get(), [](void* stream, const char* text, int length) {
        deliver(stream, [&](XmlStream& self) { self.handler_.text({text, static_cast<std::size_t>(length)}); });
    });
    XML_SetEntityDeclHandler(parser_.get(), [](void* stream, auto...) {
        deliver(stream,
                [](XmlStream&) { throw std::invalid_argument("it declares an XML entity, which is not allowed"); });
    });
}

bool XmlStream::advance() {
    if (ended_) {
        return false;
    }
    const auto chunk = source_.next_chunk();
    ended_ = chunk.empty();
    if (XML_Parse(parser_.get(), chunk.data(), static_cast<int>(chunk.size()), ended_ ? 1 : 0) != XML_STATUS_OK) {
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        throw FileError(source_.path(), place(parser_.get()),
                        ended_ && depth_ > 0
                            ? "the XML ends before its elements are closed, so the file is cut short"
                            : fmt::format("the XML is damaged: {}", XML_ErrorString(XML_GetErrorCode(parser_.get()))));
    }
    return true;
}

} // namespace peptail
