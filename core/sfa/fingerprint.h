#pragma once

#include "core/sfa/code.h"
#include "core/support/isa.h"

namespace automata {

/// Rabin fingerprints: a code, read as a polynomial over GF(2) whose first word is the highest, modulo an
/// irreducible polynomial of degree 64.
class Fingerprinter {
public:
    /// The modulus without its term t^64. It is dense, so that no small change to a code is a multiple of it.
    static constexpr std::uint64_t kModulus = 0x907A'70C3'1012'F037;

    /// `Scalar` looks bytes up in tables. The others fold the code by carry-less multiplication and end with
    /// a Barrett reduction. The results are the same.
    explicit Fingerprinter(Isa isa = Isa::Auto);

    [[nodiscard]] std::uint64_t operator()(MappingCode code) const
    {
        return code.size() == kCodeWord ? codeWordAt(code.data()) : m_remainder(code);
    }

private:
    std::uint64_t (*m_remainder)(MappingCode code);
};

} // namespace automata
