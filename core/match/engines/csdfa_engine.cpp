#include "core/match/engines/csdfa_walker.h"

namespace automata {

Plan planCsdfa(const Task& task)
{
    return planCsdfaWith<SearchList>(task, CsdfaScan::SkipsIdleBytesInChunks);
}

} // namespace automata
