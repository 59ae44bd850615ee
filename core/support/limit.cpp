#include "core/support/limit.h"

#include "core/support/error.h"
#include "core/support/wording.h"

#include <fmt/core.h>

namespace automata {

std::string Limit::message() const
{
    return fmt::format("This passes the limit on {}: {} {}.", name, withCommas(most), units);
}

void Limit::check(std::size_t amount) const
{
    if (!allows(amount))
        throw Error(message());
}

} // namespace automata
