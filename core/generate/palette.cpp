#include "core/generate/palette.h"

#include "core/automata/build_nfa.h"
#include "core/generate/word_maker.h"

namespace automata {
namespace {

SymbolSet proseSymbols()
{
    return SymbolSet('a', 'z') | SymbolSet(' ');
}

SymbolSet paletteOf(const Language& language, const Nfa& nfa)
{
    if (language.alphabet && !language.alphabet->empty())
        return *language.alphabet;
    SymbolSet named;
    bool wide = false;
    for (const LabelId label : nfa.labels.ids()) {
        const SymbolSet symbols = nfa.symbols(label);
        if (symbols.size() > kWideClass)
            wide = true;
        else
            named = named | symbols;
    }
    // Control symbols would break lines, or pass for another encoding; a first `>` would pass for FASTA.
    named = named - SymbolSet(0, ' ' - 1) - SymbolSet('>');
    return wide || named.size() < 2 ? named | proseSymbols() : named;
}

} // namespace

SymbolSet randomPalette(const Language& language, const Control& control)
{
    return paletteOf(language, buildNfa(language, NfaKind::Glushkov, Goal::Language, control));
}

Background plantedPalette(const Language& language, const Control& control)
{
    const Nfa nfa = buildNfa(language, NfaKind::Glushkov, Goal::Search, control);
    const SymbolSet palette = language.alphabet ? randomPalette(language, control)
                                                : randomPalette(language, control) | proseSymbols();
    // An ε-edge is taken to lead anywhere, which can only make the sets too large.
    const auto mayAccept = [&](StateId state) {
        return !nfa.accepts[state].empty() || !nfa.epsilons[state].empty();
    };
    std::vector<bool> begins(nfa.labels.size());
    std::vector<bool> ends(nfa.labels.size());
    for (const StateId state : nfa.states()) {
        if (nfa.isIdle(state) && mayAccept(state))
            return {palette};
        for (const Nfa::Edge& edge : nfa.edges[state]) {
            if (nfa.isIdle(state) && !nfa.isIdle(edge.to))
                begins[raw(edge.label)] = true;
            if (mayAccept(edge.to))
                ends[raw(edge.label)] = true;
        }
    }
    for (const std::vector<bool>& avoided : {ends, begins}) {
        SymbolSet quiet = palette;
        for (const LabelId label : nfa.labels.ids())
            if (avoided[raw(label)])
                quiet = quiet - nfa.symbols(label);
        if (quiet.size() >= std::min<std::size_t>(2, palette.size() - 1) && !quiet.empty())
            return {quiet, true};
    }
    return {palette};
}

} // namespace automata
