#include "core/match/engines/engines.h"

#include "core/automata/determinize.h"
#include "core/automata/minimize.h"

namespace automata {

std::shared_ptr<const Nfa> Task::nfa(NfaKind kind) const
{
    return std::make_shared<const Nfa>(buildByteNfa(language, kind, scope, control));
}

std::shared_ptr<const Dfa> Task::dfa() const
{
    return std::make_shared<const Dfa>(
        minimize(determinize(*nfa(options.nfa), control).whole().dfa, control).dfa);
}

std::shared_ptr<const Sfa> Task::sfa(std::shared_ptr<const Dfa> dfa) const
{
    if (control.progress != nullptr)
        control.progress->restart();
    return std::make_shared<const Sfa>(buildSfa(std::move(dfa), options.construction, control).whole());
}

} // namespace automata
