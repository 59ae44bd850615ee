#pragma once

#include "core/support/control.h"

#include <functional>
#include <string>

namespace automata {

/// Takes the bytes of a file, in order. It may throw Error.
using Outlet = std::function<void(std::string_view)>;

/// Hands text to an outlet in large blocks, each of which is progress in bytes and a chance to be cancelled.
class BufferedOutlet {
public:
    static constexpr std::size_t kBlock = 256 * kKiB;

    BufferedOutlet(Outlet outlet, Control control)
        : m_outlet(std::move(outlet)), m_control(std::move(control))
    {
    }

    void write(std::string_view text)
    {
        m_block += text;
        if (m_block.size() >= kBlock)
            flush();
    }

    /// Must follow the last write().
    void flush()
    {
        m_control.check();
        m_outlet(m_block);
        m_control.advance(m_block.size());
        m_block.clear();
    }

private:
    Outlet m_outlet;
    Control m_control;
    std::string m_block;
};

} // namespace automata
