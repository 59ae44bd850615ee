#pragma once

#include "core/algebra/operations.h"
#include "core/formats/source.h"

namespace automata {

struct Grade {
    enum class Mark { Correct, Wrong, Undecided, Unreadable };

    /// Relative to the folder.
    std::string file;
    Mark mark = Mark::Unreadable;
    /// For a wrong answer, the shortest word that it gets wrong, and whether it accepts that word.
    std::string witness;
    bool acceptsWitness = false;
    std::string remark;
};

template <>
struct Names<Grade::Mark> {
    static constexpr std::array list{"correct", "wrong", "undecided", "unreadable"};
};

/// Compares each file in a folder and its subfolders with the reference, in order of name, leaving out hidden
/// ones. Answers are read with `options`, and over the reference's alphabet. A file that cannot be read gets
/// its cause as the remark. Throws Error if the folder cannot be read or holds no file, and Halted when
/// cancelled.
[[nodiscard]] std::vector<Grade> gradeFolder(const Language& reference, const std::filesystem::path& folder,
                                             const ParseOptions& options, const Control& control = {});

[[nodiscard]] std::string gradesCsv(std::span<const Grade> grades);

} // namespace automata
