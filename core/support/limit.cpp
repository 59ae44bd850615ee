#include "core/support/limit.h"

#include "core/support/error.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

namespace automata {

std::string Limit::message() const
{
    return phrase("This passes the limit on {}: {} {}.", translated(name), withCommas(most),
                  translated(units));
}

void Limit::check(std::size_t amount) const
{
    if (!allows(amount))
        throw Error(message());
}

} // namespace automata
