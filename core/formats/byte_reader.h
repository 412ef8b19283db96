#pragma once

#include "core/document/error.h"

#include <QtEndian>

namespace mortise {

/// Reads the numbers of a binary file one after another.
class ByteReader {
public:
    ByteReader(std::string_view bytes, std::size_t start, bool bigEndian)
        : bytes_(bytes), at_(start), bigEndian_(bigEndian) {}

    /// Throws `Error` at the end of the file.
    template <typename Number>
    Number next() {
        if (at_ + sizeof(Number) > bytes_.size())
            throw Error(Error::tr("the file ends too soon, after %1 bytes").arg(bytes_.size()));
        const char* place = bytes_.data() + at_;
        at_ += sizeof(Number);
        return bigEndian_ ? qFromBigEndian<Number>(place) : qFromLittleEndian<Number>(place);
    }

private:
    std::string_view bytes_;
    std::size_t at_;
    bool bigEndian_;
};

} // namespace mortise
