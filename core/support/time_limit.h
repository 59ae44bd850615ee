#pragma once

#include "core/support/control.h"

#include <functional>
#include <thread>

namespace automata {

/// A Control that stops when the one it was made from does, and also once some time has passed.
class TimeLimit {
public:
    TimeLimit(double seconds, const Control& outer);

    [[nodiscard]] const Control& control() const { return m_control; }

private:
    std::stop_source m_source;
    Control m_control;
    std::stop_callback<std::function<void()>> m_forward;
    std::jthread m_timer;
};

} // namespace automata
