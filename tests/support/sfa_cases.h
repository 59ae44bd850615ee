#pragma once

// All inline, because the benchmark uses it too and does not link the tests' library.

#include "core/automata/build_nfa.h"
#include "core/automata/determinize.h"
#include "core/automata/minimize.h"
#include "core/formats/source.h"
#include "core/sfa/sfa.h"

#include <fmt/core.h>

#include <numeric>
#include <unordered_map>

namespace automata::testing {

/// Throws Halted.
inline std::shared_ptr<const Dfa> minimalDfaOf(const Language& language, const Control& control = {})
{
    const Nfa nfa = buildNfa(language, NfaKind::Glushkov, Goal::Language, control);
    return std::make_shared<const Dfa>(minimize(determinize(nfa, control).whole().dfa, control).dfa);
}

inline std::shared_ptr<const Dfa> minimalDfaOf(const std::string& pattern,
                                               std::optional<std::string> alphabet = {})
{
    return minimalDfaOf(load({.rules = {{.text = pattern}}, .alphabet = std::move(alphabet)}));
}

/// Sin'ya et al.'s `([0-4]{n}[5-9]{n})*`, whose SFA has 4n² + 2n states.
inline std::shared_ptr<const Dfa> repeatsDfa(int n)
{
    return minimalDfaOf(fmt::format("([0-4]{{{0}}}[5-9]{{{0}}})*", n));
}

/// Their DFA of n states whose SFA has all n^n mappings.
inline std::shared_ptr<const Dfa> allMappingsDfa(int n)
{
    return minimalDfaOf(fmt::format("(m|(t|c([mt]*c){{{}}})[cmt])*", n - 2), "cmt");
}

/// A PROSITE pattern P as `.*P.*` over the 20 amino acids; an anchored end gets no `.*`. Throws Halted.
inline std::shared_ptr<const Dfa> prositeDfa(std::string pattern, const Control& control = {})
{
    if (pattern.ends_with('.'))
        pattern.pop_back();
    const Rule padded{.text = fmt::format("{}{}{}", pattern.starts_with('<') ? "" : "x*-", pattern,
                                          pattern.ends_with('>') ? "" : "-x*"),
                      .options = {.notation = Notation::Prosite}};
    return minimalDfaOf(load({.rules = {padded}, .alphabet = "ACDEFGHIKLMNPQRSTVWY"}), control);
}

/// The transition table of the SFA, built the plain way: dense mappings in a std::unordered_map, on one
/// thread. It is the tests' oracle and the benchmark's baseline. The DFA has at most 65,536 states.
inline std::vector<MappingId> plainSfaTable(const Dfa& dfa)
{
    std::u16string product(dfa.size(), u'\0');
    std::iota(product.begin(), product.end(), u'\0');
    std::unordered_map<std::u16string, MappingId> ids{{product, kIdentity}};
    std::vector<const std::u16string*> mappings{&ids.begin()->first};
    std::vector<MappingId> table;
    const std::size_t classes = dfa.alphabet->size();
    for (std::size_t state = 0; state < mappings.size(); ++state) {
        const std::u16string& mapping = *mappings[state];
        for (std::size_t symbol = 0; symbol < classes; ++symbol) {
            for (std::size_t from = 0; from < mapping.size(); ++from)
                product[from] = static_cast<char16_t>(dfa.table[mapping[from] * classes + symbol]);
            const auto [entry, isNew] = ids.try_emplace(product, static_cast<MappingId>(mappings.size()));
            if (isNew)
                mappings.push_back(&entry->first);
            table.push_back(entry->second);
        }
    }
    return table;
}

} // namespace automata::testing
