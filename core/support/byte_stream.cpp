#include "core/support/byte_stream.h"

#include "core/support/messages.h"

#include <stdexcept>

namespace peptail {

void ByteReader::refuse() {
    throw std::invalid_argument(Message::tr("packed numbers cannot be read"));
}

} // namespace peptail
