#include "core/sfa/arena.h"

#include "core/support/control.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>
#include <sys/mman.h>
#include <utility>

namespace automata {
namespace {

constexpr std::size_t kHugePage = 2 * kMiB;
constexpr std::size_t kSmallestArena = 256;
constexpr std::size_t kLargestOnHeap = 64 * kKiB;
constexpr std::size_t kSmallestGrownMapping = 32 * kMiB;

std::size_t inHugePages(std::size_t bytes)
{
    return (bytes + kHugePage - 1) / kHugePage * kHugePage;
}

/// The kernel uses huge pages only where the address is a multiple of their size.
void* mapHugePages(std::size_t bytes)
{
    void* mapped = mmap(nullptr, bytes + kHugePage, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (mapped == MAP_FAILED)
        throw std::bad_alloc();
    const auto address = reinterpret_cast<std::uintptr_t>(mapped);
    const std::size_t before = inHugePages(address) - address;
    std::byte* aligned = static_cast<std::byte*>(mapped) + before;
    if (before > 0)
        munmap(mapped, before);
    munmap(aligned + bytes, kHugePage - before);
    madvise(aligned, bytes, MADV_HUGEPAGE);
    return aligned;
}

} // namespace

Arena::Arena(std::size_t bytes)
{
    grow(bytes);
    if (m_capacity <= kLargestOnHeap)
        std::memset(m_data, 0, m_capacity);
}

Arena::~Arena()
{
    if (m_capacity <= kLargestOnHeap)
        std::free(m_data);
    else
        munmap(m_data, m_capacity);
}

Arena::Arena(Arena&& other) noexcept
    : m_data(std::exchange(other.m_data, nullptr)), m_capacity(std::exchange(other.m_capacity, 0))
{
}

Arena& Arena::operator=(Arena&& other) noexcept
{
    std::swap(m_data, other.m_data);
    std::swap(m_capacity, other.m_capacity);
    return *this;
}

void Arena::grow(std::size_t bytes)
{
    bytes = std::max({bytes, 2 * m_capacity, kSmallestArena});
    if (bytes <= kLargestOnHeap) {
        void* moved = std::realloc(m_data, bytes);
        if (moved == nullptr)
            throw std::bad_alloc();
        m_data = moved;
        m_capacity = bytes;
        return;
    }
    // Moved pages must be faulted in again under some hypervisors, and addresses cost nothing.
    if (m_capacity > 0)
        bytes = std::max(bytes, kSmallestGrownMapping);
    Arena larger;
    larger.m_data = mapHugePages(inHugePages(bytes));
    larger.m_capacity = inHugePages(bytes);
    if (m_capacity > kLargestOnHeap) {
        if (mremap(m_data, m_capacity, larger.m_capacity, MREMAP_MAYMOVE | MREMAP_FIXED, larger.m_data) ==
            MAP_FAILED)
            throw std::bad_alloc();
        m_data = nullptr;
        m_capacity = 0;
    } else if (m_capacity > 0) {
        std::memcpy(larger.m_data, m_data, m_capacity);
    }
    *this = std::move(larger);
}

} // namespace automata
