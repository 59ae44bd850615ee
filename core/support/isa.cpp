#include "core/support/isa.h"

#include "core/support/error.h"
#include "core/support/translation.h"

namespace automata {

bool isSupported(Isa isa)
{
#if defined(__x86_64__)
    if (isa == Isa::Avx2)
        return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
    if (isa == Isa::Avx512)
        return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl") &&
               __builtin_cpu_supports("avx512vbmi") && __builtin_cpu_supports("avx512vbmi2") &&
               __builtin_cpu_supports("avx512vpopcntdq");
#endif
    return isa == Isa::Auto || isa == Isa::Scalar;
}

std::vector<Isa> supportedIsas()
{
    std::vector<Isa> isas{Isa::Scalar, Isa::Avx2, Isa::Avx512};
    std::erase_if(isas, [](Isa isa) { return !isSupported(isa); });
    return isas;
}

Isa resolve(Isa isa)
{
    if (!isSupported(isa))
        throw Error(phrase("This processor cannot run {}; the best it has is {}.", nameOf(isa),
                           nameOf(supportedIsas().back())));
    return isa == Isa::Auto ? supportedIsas().back() : isa;
}

} // namespace automata
