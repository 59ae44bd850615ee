#include "core/analysis/adoption.h"

namespace automata {
namespace {

/// Calls `use` with the member of Analysis that holds a stage. The tree has none.
template <class Use>
void withMemberOf(Stage stage, Use use)
{
    switch (stage) {
    case Stage::Tree: break;
    case Stage::Thompson: use(&Analysis::thompson); break;
    case Stage::Glushkov: use(&Analysis::glushkov); break;
    case Stage::Dfa: use(&Analysis::dfa); break;
    case Stage::MinDfa: use(&Analysis::minDfa); break;
    case Stage::Sfa: use(&Analysis::sfa); break;
    case Stage::Nsfa: use(&Analysis::nsfa); break;
    case Stage::Cdfa: use(&Analysis::cdfa); break;
    case Stage::Delta: use(&Analysis::delta); break;
    case Stage::Csdfa: use(&Analysis::csdfa); break;
    }
}

} // namespace

void adoptStage(Analysis& analysis, Stage stage, const Analysis& copy, const Keeper& keep)
{
    withMemberOf(stage, [&](auto member) { analysis.*member = {keep(copy.*member), (copy.*member).get()}; });
    analysis.sizes[stage] = copy.sizes.at(stage);
}

void forgetStage(Analysis& analysis, Stage stage)
{
    withMemberOf(stage, [&](auto member) { (analysis.*member).reset(); });
    std::erase_if(analysis.sizes, [stage](const auto& entry) {
        return entry.first == stage || entry.second.blockedBy == stage;
    });
}

} // namespace automata
