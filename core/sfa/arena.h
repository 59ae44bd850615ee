#pragma once

#include <cstddef>

namespace automata {

/// A block of raw memory. A small one comes from the heap. A large one is mapped in huge pages, grows without
/// being copied, and takes no memory where it was never written.
class Arena {
public:
    Arena() = default;
    /// Filled with zeros.
    explicit Arena(std::size_t bytes);
    ~Arena();
    Arena(Arena&& other) noexcept;
    Arena& operator=(Arena&& other) noexcept;

    /// Keeps the contents, but may move them. Throws std::bad_alloc.
    void reserve(std::size_t bytes)
    {
        if (bytes > m_capacity)
            grow(bytes);
    }

    [[nodiscard]] std::size_t capacity() const { return m_capacity; }

    template <class T = std::byte>
    [[nodiscard]] T* as() const
    {
        return static_cast<T*>(m_data);
    }

private:
    void grow(std::size_t bytes);

    void* m_data = nullptr;
    std::size_t m_capacity = 0;
};

} // namespace automata
