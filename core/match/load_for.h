#pragma once

#include "core/formats/source.h"
#include "core/input/input.h"

namespace automata {

/// load(), for matching this input: in FASTA, where lower case only marks a region, PROSITE patterns ignore
/// case.
[[nodiscard]] inline std::shared_ptr<const Language> loadFor(Source source, const Input& input,
                                                             const Control& control = {})
{
    for (Rule& rule : source.rules)
        if (!input.records.empty() && rule.options.notation == Notation::Prosite)
            rule.options.ignoreCase = true;
    return std::make_shared<const Language>(load(source, control));
}

} // namespace automata
