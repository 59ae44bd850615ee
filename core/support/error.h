#pragma once

#include <stdexcept>

namespace automata {

/// A bad pattern, file or option. The message is a plain sentence that names the cause, fit to show as it is.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace automata
