#include "core/match/scan/journal.h"

namespace automata {

Timeline Journal::snapshot() const
{
    const std::scoped_lock lock(m_mutex);
    return m_timeline;
}

double Journal::now() const
{
    const std::scoped_lock lock(m_mutex);
    return m_clock.seconds();
}

void Journal::begin(std::size_t chunkCount, int threads)
{
    const std::scoped_lock lock(m_mutex);
    m_clock = {};
    m_timeline = {chunkCount, threads};
    m_placeOf.assign(std::min(chunkCount, m_maxChunks), 0);
}

void Journal::chunkStarted(std::size_t chunk, Offset begin, Offset end, int thread)
{
    if (!records(chunk))
        return;
    const std::scoped_lock lock(m_mutex);
    m_placeOf[chunk] = m_timeline.chunks.size();
    m_timeline.chunks.push_back({chunk, begin, end, thread, m_clock.seconds()});
}

void Journal::chunkFinished(std::size_t chunk, Picture picture)
{
    if (!records(chunk))
        return;
    const std::scoped_lock lock(m_mutex);
    Timeline::ChunkRun& run = m_timeline.chunks[m_placeOf[chunk]];
    run.finished = m_clock.seconds();
    run.picture = std::move(picture);
}

void Journal::secondPassStarted(std::size_t chunk, Timeline::SecondPass::Purpose purpose, int thread)
{
    if (!records(chunk))
        return;
    const std::scoped_lock lock(m_mutex);
    m_timeline.chunks[m_placeOf[chunk]].secondPass = {purpose, thread, m_clock.seconds()};
}

void Journal::secondPassFinished(std::size_t chunk)
{
    if (!records(chunk))
        return;
    const std::scoped_lock lock(m_mutex);
    m_timeline.chunks[m_placeOf[chunk]].secondPass->finished = m_clock.seconds();
}

void Journal::chunkSettled(std::size_t chunk, Picture::Arrow route, std::uint64_t count)
{
    if (!records(chunk))
        return;
    const std::scoped_lock lock(m_mutex);
    Timeline::ChunkRun& run = m_timeline.chunks[m_placeOf[chunk]];
    run.route = std::move(route);
    run.count = count;
}

void Journal::joined(Timeline::Join join)
{
    if (!records(join.last - 1))
        return;
    const std::scoped_lock lock(m_mutex);
    join.finished = m_clock.seconds();
    m_timeline.joins.push_back(std::move(join));
}

} // namespace automata
