#pragma once

#include "core/support/names.h"

namespace automata {

/// An instruction set that kernels are written for. `Avx512` includes VBMI, VBMI2 and VPOPCNTDQ.
enum class Isa { Auto, Scalar, Avx2, Avx512 };
template <>
struct Names<Isa> {
    static constexpr std::array list{"auto", "scalar", "avx2", "avx512"};
};

[[nodiscard]] bool isSupported(Isa isa);
/// The instruction sets this processor runs, slowest first, without `Auto`.
[[nodiscard]] std::vector<Isa> supportedIsas();
/// Turns `Auto` into the best one; throws Error for one that this processor lacks.
[[nodiscard]] Isa resolve(Isa isa);

} // namespace automata

#if defined(__x86_64__)
#define AUTOMATA_AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt")))
#define AUTOMATA_AVX512                                                                                      \
    __attribute__((                                                                                          \
        target("avx2,bmi,bmi2,popcnt,avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2,avx512vpopcntdq")))
#endif
