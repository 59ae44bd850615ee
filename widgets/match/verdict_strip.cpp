#include "widgets/match/verdict_strip.h"

#include "core/present/match/result_text.h"
#include "core/present/match/run_tables.h"
#include "core/support/wording.h"
#include "widgets/common/fonts.h"
#include "widgets/match/method_switch.h"

#include <QBoxLayout>

namespace automata {

VerdictStrip::VerdictStrip(QWidget* parent)
    : Card({}, parent), m_headline(new PlainLabel({}, PlainLabel::Look::Heading)), m_figures(new PlainLabel),
      m_speedUp(new PlainLabel({}, PlainLabel::Look::Muted)), m_methods(new MethodSwitch)
{
    keepFontScale(m_headline, 1.6);
    m_headline->setObjectName("verdict");
    m_figures->setObjectName("runFigures");
    m_speedUp->setObjectName("speedUp");
    auto* lines = new QVBoxLayout;
    lines->setSpacing(0);
    for (PlainLabel* line : {m_figures, m_speedUp}) {
        line->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        line->setTextInteractionFlags(Qt::TextSelectableByMouse);
        lines->addWidget(line);
    }
    auto* row = new QHBoxLayout;
    row->setSpacing(20);
    row->addWidget(m_headline);
    row->addLayout(lines, 1);
    row->addWidget(m_methods);
    body()->addLayout(row);
    layout()->setContentsMargins(10, 4, 10, 4);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void VerdictStrip::announce(const QString& headline)
{
    m_headline->setText(headline);
    m_figures->clear();
    m_speedUp->clear();
}

void VerdictStrip::present(const MatchRunner& runner, const FileRunPtr& run, std::size_t inputs)
{
    m_headline->setText(headlineOf(runner, run, inputs));
    const bool finished = run && run->result;
    const QString name = finished && inputs > 1 ? toQt(shortNameOf(*run)) + ": " : QString();
    m_figures->setText(finished ? name + figuresOf(*run) : QString());
    m_speedUp->setText(finished ? speedUpOf(*run, runner.isRunning()) : QString());
    m_figures->setToolTip(plainToolTip(m_figures->text()));
    const QString term = tr("The textbook DFA looks up one entry of its table for each byte, on one thread. "
                            "The speed-up compares the two scans, without their construction.");
    m_speedUp->setToolTip(
        plainToolTip(m_speedUp->text().isEmpty() ? QString() : m_speedUp->text() + "\n" + term));
}

QString VerdictStrip::headlineOf(const MatchRunner& runner, const FileRunPtr& run, std::size_t inputs)
{
    std::size_t ended = 0;
    std::size_t matched = 0;
    std::uint64_t count = 0;
    FileRunPtr sample;
    for (const FileRunPtr& each : runner.runs()) {
        ended += each->result || !each->error.empty() ? 1 : 0;
        if (each->result) {
            ++matched;
            count += each->result->count;
            sample = !sample || each->input->records.empty() ? each : sample;
        }
    }
    if (ended < inputs && runner.isRunning())
        return inputs > 1 ? tr("Matching file %1 of %2…").arg(ended + 1).arg(inputs) : tr("Matching…");
    if (ended < inputs && runner.wasCancelled())
        return tr("Cancelled");
    if (!sample || !run)
        return tr("No result");
    const Mode mode = sample->options.mode;
    const bool records = !sample->input->records.empty();
    const auto files = static_cast<int>(matched);
    QString total =
        mode != Mode::Whole || records ? toQt(countText(mode, count, records)) : tr("%1 accepted").arg(count);
    if (inputs > 1)
        return (files == 1 ? tr("%1 in 1 file") : tr("%1 in %n files", nullptr, files)).arg(total);
    if (mode != Mode::Whole || records)
        return total;
    return count > 0 ? tr("✓ Accepted") : tr("✕ Rejected");
}

QString VerdictStrip::figuresOf(const FileRun& run)
{
    const MatchResult& result = *run.result;
    const QString engine = toQt(run.matcher->engine());
    const QString method =
        (result.threads == 1 ? tr("%1 on 1 thread") : tr("%1 on %n threads", nullptr, result.threads))
            .arg(run.options.plain ? tr("plain %1").arg(engine) : engine);
    const QString size = toQt(sizeText(result.bytes));
    if (run.stoppedEarly())
        return tr("%1 stopped after %2 of %3, since nothing could match any more.")
            .arg(method, toQt(sizeText(run.bytesRead())), size);
    if (!run.speed())
        return tr("%1 scanned %2, which is too little to time.").arg(method, size);
    return tr("%1 scanned %2 in %3, at %4 in all.")
        .arg(method, size, toQt(durationText(result.seconds)), toQt(speedText(*run.speed())));
}

QString VerdictStrip::speedUpOf(const FileRun& run, bool running)
{
    if (running && run.phase == FileRun::Phase::Listing)
        return tr("Listing the matches…");
    const auto found = run.references.find(Engine::Dfa);
    if (found == run.references.end())
        return running && run.speed() ? tr("Timing other methods…") : QString();
    const ReferenceTiming& textbook = found->second;
    if (!textbook.limit.empty())
        return tr("The textbook DFA is not timed, since it needs more than %1.").arg(toQt(textbook.limit));
    const double ratio = *run.speed() / textbook.bytesPerSecond();
    const int decimals = ratio < 1 ? 2 : ratio < 10 ? 1 : 0;
    const QString times = QString::number(ratio, 'f', decimals);
    const QString speed = toQt(speedText(textbook.bytesPerSecond()));
    if (textbook.bytes < run.result->bytes)
        return tr("%1× the speed of the textbook DFA, which does %2 on 1 thread (first %3).")
            .arg(times, speed, toQt(sizeText(textbook.bytes)));
    return tr("%1× the speed of the textbook DFA, which does %2 on 1 thread.").arg(times, speed);
}

} // namespace automata
