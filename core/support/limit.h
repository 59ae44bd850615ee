#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace automata {

/// A bound on what the parsers and readers take. Below every limit their time and memory are linear.
struct Limit {
    std::string_view name;
    std::size_t most;
    std::string_view units;

    [[nodiscard]] constexpr bool allows(std::size_t amount) const { return amount <= most; }
    /// "This passes the limit on nesting: 500 levels."
    [[nodiscard]] std::string message() const;
    /// Throws Error past the limit.
    void check(std::size_t amount) const;
};

} // namespace automata
