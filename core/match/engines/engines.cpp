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

Plan plan(const Task& task, const Text& text)
{
    switch (task.options.engine) {
    case Engine::Auto: break;
    case Engine::Nfa: return planNfa(task);
    case Engine::Dfa: return planDfa(task);
    case Engine::Enumerate: return planEnumerate(task);
    case Engine::Parem: return planParem(task);
    case Engine::Sfa: return planSfa(task);
    case Engine::LazySfa: return planLazySfa(task);
    case Engine::Nsfa: return planNsfa(task);
    case Engine::Cdfa: return planCdfa(task);
    case Engine::Delta: return planDelta(task);
    case Engine::Csdfa: return planCsdfa(task);
    }
    return planAuto(task, text);
}

} // namespace automata
