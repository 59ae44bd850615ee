#include "core/present/match/line_index.h"

#include "core/match/kernels/kernels.h"
#include "core/support/parallel.h"

#include <numeric>

namespace automata {
namespace {

std::uint64_t lineFeedsIn(Bytes bytes, std::vector<Word>& marks)
{
    markLineFeeds(bytes, marks);
    return kernelsFor(Isa::Auto).countBits(marks.data(), marks.size());
}

} // namespace

LineIndex::LineIndex(const Input& input, const Control& control)
    : m_text(input.text), m_step(std::max<Offset>(16 * kKiB, m_text->size() / kMiB))
{
    constexpr std::size_t kStepsAtOnce = 16;
    if (!input.records.empty())
        return;
    const Offset size = m_text->size();
    m_feedsBefore.resize((size + m_step - 1) / m_step + 1);
    const Offset part = kStepsAtOnce * m_step;
    std::vector<std::vector<std::uint8_t>> buffers(static_cast<std::size_t>(control.threads));
    parallelFor(control.threads, (size + part - 1) / part, [&](std::size_t index, int thread) {
        control.check();
        const Offset begin = index * part;
        const Bytes bytes =
            m_text->read(begin, std::min(part, size - begin), buffers[static_cast<std::size_t>(thread)]);
        std::vector<Word> marks;
        for (Offset at = 0; at < bytes.size(); at += m_step)
            m_feedsBefore[(begin + at) / m_step + 1] =
                lineFeedsIn(bytes.subspan(at, std::min<Offset>(m_step, bytes.size() - at)), marks);
    });
    std::partial_sum(m_feedsBefore.begin(), m_feedsBefore.end(), m_feedsBefore.begin());
}

bool LineIndex::isUseful() const
{
    constexpr Offset kLongestUsualLine = 8 * kKiB;
    return lineCount() > 1 && m_text->size() / lineCount() < kLongestUsualLine;
}

std::uint64_t LineIndex::lineAt(Offset offset) const
{
    std::vector<std::uint8_t> buffer;
    std::vector<Word> marks;
    return m_feedsBefore.at(offset / m_step) + 1 +
           lineFeedsIn(m_text->read(offset - offset % m_step, offset % m_step, buffer), marks);
}

} // namespace automata
