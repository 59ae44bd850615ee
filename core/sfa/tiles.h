#pragma once

#include "core/sfa/coding.h"

namespace automata {

/// One job of a construction: the transitions from some states on some classes.
struct SfaTile {
    IndexRange states;
    IndexRange classes;
};

/// Replaces `tiles` by a division of all transitions from the states, as the construction shares them out.
void cutIntoTiles(Construction construction, IndexRange states, std::size_t classes, std::size_t threads,
                  std::vector<SfaTile>& tiles);

} // namespace automata
