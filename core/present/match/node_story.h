#pragma once

#include "core/present/match/reduction_tree.h"
#include "core/view/mapping_picture.h"

namespace automata {

/// What a method did with a chunk, or the reduction with a run of chunks, for a learner to read.
struct NodeStory {
    std::string heading;
    std::vector<std::string> lines;
    /// With the true route as the way of its initial state. Empty where the method keeps sets of states.
    MappingPicture picture;
    std::optional<Picture::NamedMapping> mapping;
};

[[nodiscard]] NodeStory storyOf(const ReductionTree& tree, std::size_t node);

} // namespace automata
