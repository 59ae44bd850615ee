#include "core/analysis/stage.h"
#include "core/support/translation.h"

namespace automata {

std::string titleOf(Stage stage)
{
    constexpr std::array titles{translatable("Syntax tree"),  translatable("Thompson NFA"),
                                translatable("Glushkov NFA"), translatable("DFA"),
                                translatable("Minimal DFA"),  translatable("SFA"),
                                translatable("N-SFA"),        translatable("c-DFAs"),
                                translatable("δFA"),          translatable("CSDFA")};
    return translated(titles.at(static_cast<std::size_t>(stage)));
}

} // namespace automata
