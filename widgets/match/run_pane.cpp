#include "widgets/match/run_pane.h"

#include "core/support/wording.h"
#include "widgets/match/reduction_view.h"
#include "widgets/match/thread_lanes.h"

#include <QBoxLayout>
#include <QPushButton>

#include <algorithm>

namespace automata {
namespace {

constexpr int kReplayFrameMilliseconds = 40;

/// Up to the last thread that counted anything.
std::vector<std::uint64_t> countersOf(const std::shared_ptr<const Progress>& progress)
{
    std::vector<std::uint64_t> counters;
    if (progress)
        for (const Progress::Counter& counter : progress->byThread)
            counters.push_back(counter.value.load(std::memory_order_relaxed));
    while (!counters.empty() && counters.back() == 0)
        counters.pop_back();
    return counters;
}

} // namespace

RunPane::RunPane(QWidget* parent)
    : Card({}, parent), m_lanes(new ThreadLanes), m_reduction(new ReductionView),
      m_note(new PlainLabel({}, PlainLabel::Look::Muted)), m_replay(new QPushButton(tr("Slow replay")))
{
    setAccessibleName(tr("The run"));
    m_note->setObjectName("runNote");
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_replay->setCheckable(true);
    m_replay->setEnabled(false);
    m_replay->setToolTip(tr("Play the recorded timeline of this run slowly. Nothing is matched again."));
    auto* between = new QHBoxLayout;
    between->addWidget(m_note, 1);
    between->addWidget(m_replay);
    body()->setSpacing(3);
    body()->addWidget(m_lanes);
    body()->addLayout(between);
    body()->addWidget(m_reduction, 1);

    connect(m_replay, &QPushButton::toggled, this, &RunPane::setReplaying);
    connect(&m_replayFrames, &QTimer::timeout, this, &RunPane::replayFrame);
    connect(m_lanes, &ThreadLanes::chunkChosen, this, &RunPane::nodeChosen);
    connect(m_reduction, &ReductionView::nodeChosen, this, &RunPane::nodeChosen);
}

void RunPane::present(FileRunPtr run, bool live)
{
    if (run && m_run && m_run->result && run->journal == m_run->journal)
        return;
    m_replay->setChecked(false);
    m_run = std::move(run);
    const bool scanned = m_run && m_run->journal;
    m_tree = std::make_shared<const ReductionTree>(
        scanned ? reductionTree(m_run->journal->snapshot(), m_run->options.reduction, *m_run->input->text)
                : ReductionTree());
    m_now = scanned && live && !m_run->result ? m_run->journal->now() : m_tree->end;
    m_replay->setEnabled(scanned && m_run->result && m_tree->leaves > 0);
    showPresent(live);
    if (live) {
        m_lanes->viewport()->repaint();
        m_reduction->viewport()->repaint();
    }
}

void RunPane::select(std::optional<std::size_t> node)
{
    m_lanes->select(node);
    m_reduction->select(node);
}

void RunPane::showPresent(bool live)
{
    ThreadLanes::Frame frame{.tree = m_tree, .moment = m_now, .span = m_tree->end};
    if (m_run) {
        const double seconds = m_run->result ? m_run->result->seconds : m_now;
        frame.buildTitle = buildTitle();
        frame.scanTitle = scanTitle(seconds);
        frame.isTimed = m_run->result ? m_run->speed().has_value()
                                      : m_run->input && m_run->input->text->size() >= kShortestTimed;
        frame.states = countersOf(m_run->building);
        frame.work = workAt(*m_tree, m_now);
        // The counters know of the chunks that run now or were not recorded, and of bytes left unread.
        const bool cut = m_tree->leaves < m_tree->chunkCount;
        const std::vector<std::uint64_t> bytes = countersOf(m_run->scanning);
        frame.work.resize(std::max(frame.work.size(), bytes.size()));
        for (std::size_t thread = 0; thread < bytes.size(); ++thread)
            frame.work[thread] = {0, bytes[thread], cut ? seconds : frame.work[thread].seconds};
        if (live && !m_run->result && m_run->scanning && m_tree->chunkCount <= FileRun::kRecordedChunks) {
            const auto done = static_cast<double>(m_run->scanning->done() + 1);
            frame.span =
                m_now * std::clamp(static_cast<double>(m_run->input->text->size()) / done, 1.0, 20.0);
        }
    }
    m_lanes->setFrame(std::move(frame));
    m_reduction->setTree(m_tree, m_now);
    m_note->setText(note());
    const QString terms =
        tr("A chunk is a piece of the text, matched before the state it starts in is known. Its summary says "
           "where it leads from each state. The reduction joins the summaries into one.");
    m_note->setToolTip(plainToolTip(m_note->text().isEmpty() ? QString() : m_note->text() + "\n" + terms));
}

QString RunPane::buildTitle() const
{
    if (m_run->matcher)
        return tr("Construction: %1").arg(toQt(durationText(m_run->matcher->buildSeconds())));
    return m_run->building ? tr("Construction: %1").arg(toQt(withCommas(m_run->building->done())))
                           : tr("Construction");
}

QString RunPane::scanTitle(double seconds) const
{
    if (!m_run->input)
        return m_run->reading ? tr("Reading: %1").arg(toQt(sizeText(m_run->reading->done()))) : QString();
    if (m_tree->leaves == 0)
        return tr("Scan");
    const Offset size = m_run->input->text->size();
    const QString chunks = toQt(counted(m_tree->chunkCount, "chunk"));
    const QString each = toQt(sizeText(m_tree->nodes.front().end));
    const auto leaves = std::span(m_tree->nodes).first(m_tree->leaves);
    if (m_run->result && m_tree->wrongGuesses == 0 &&
        std::ranges::any_of(leaves,
                            [](const ReductionTree::Node& chunk) { return chunk.secondPass.has_value(); }))
        return tr("Scan: %1 of %2, and a second pass (outlined) for the matches").arg(chunks, each);
    if (m_run->result)
        return tr("Scan: %1 of %2").arg(chunks, each);
    const Offset done = std::min(m_run->scanning->done(), size);
    if (done == size)
        return tr("Scan: %1 summarised; finding the matches…").arg(toQt(sizeText(size)));
    return tr("Scan: %1 of %2 in %3, at %4")
        .arg(toQt(sizeText(done)), toQt(sizeText(size)), chunks,
             toQt(speedText(static_cast<double>(done) / std::max(seconds, 1e-9))));
}

QString RunPane::note() const
{
    if (!m_run || m_tree->leaves == 0)
        return {};
    QString text = tr("Reduction: click a chunk or a join to see what it does.");
    if (m_tree->chunkCount == 1)
        text = tr("There is one chunk, so nothing is left to reduce.");
    else if (m_tree->wrongGuesses > 0)
        text = tr("Reduction: %1 (✕), repaired by walking again (outlined). Click one.")
                   .arg(toQt(counted(m_tree->wrongGuesses, "wrong guess", "wrong guesses")));
    else if (m_tree->leaves > 1 && m_tree->nodes[1].picture.guessed)
        text = tr("Reduction: it checks each chunk’s guessed first state. Click a chunk or a join.");
    if (m_run->result && m_tree->leaves < m_tree->chunkCount)
        text = tr("The first %1 chunks are shown.").arg(toQt(withCommas(m_tree->leaves))) + " " + text;
    return text;
}

void RunPane::setReplaying(bool replaying)
{
    m_replay->setText(replaying ? tr("Stop replay") : tr("Slow replay"));
    m_note->setForegroundRole(replaying ? QPalette::Link : QPalette::PlaceholderText);
    if (replaying) {
        m_played.start();
        m_replayFrames.start(kReplayFrameMilliseconds);
        replayFrame();
    } else {
        m_replayFrames.stop();
        showPresent(false);
    }
}

void RunPane::replayFrame()
{
    const ReplayMoment at = replayAt(*m_tree, static_cast<double>(m_played.elapsed()) / 1000);
    if (at.over) {
        m_replay->setChecked(false);
        return;
    }
    ThreadLanes::Frame frame = m_lanes->frame();
    frame.moment = at.moment;
    frame.work = workAt(*m_tree, at.moment);
    m_lanes->setFrame(std::move(frame));
    m_reduction->setTree(m_tree, at.moment);
    m_note->setText(tr("Replay of the recorded run, %1 times slower: at %2 of %3")
                        .arg(toQt(withCommas(static_cast<std::uint64_t>(at.slowdown))),
                             toQt(durationText(at.moment)), toQt(durationText(m_tree->end))));
}

} // namespace automata
