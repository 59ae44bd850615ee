#include "widgets/explore/csdfa/segments_pane.h"

#include "core/support/wording.h"
#include "core/view/csdfa_views.h"
#include "widgets/common/controls.h"
#include "widgets/common/elided_label.h"
#include "widgets/common/focus_ring.h"
#include "widgets/common/fonts.h"
#include "widgets/common/theme.h"

#include <QBoxLayout>
#include <QEvent>
#include <QScrollBar>
#include <QSpinBox>
#include <QTextBrowser>

namespace automata {
namespace {

constexpr std::size_t kPatternsShown = 20;
constexpr std::size_t kPiecesShown = 60;

QString styledText(const QString& text, const QString& style)
{
    return QString("<span style='white-space:pre;%1'>%2</span> ").arg(style, text.toHtmlEscaped());
}

} // namespace

SegmentsPane::SegmentsPane(QWidget* parent)
    : StagePane(parent), m_depth(new QComboBox), m_size(new ElidedLabel(PlainLabel::Look::Muted)),
      m_first(new QSpinBox), m_pieces(new QTextBrowser)
{
    m_depth->setAccessibleName(tr("Depth limit"));
    m_depth->setToolTip(tr("The most symbols in a segment. Patterns are also cut after stars."));
    m_depth->addItem(tr("Best for each pattern"));
    m_depth->addItem(tr("No segmentation"), qulonglong{kNoSegmentation});
    for (const qulonglong depth : {1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 24, 32, 64})
        m_depth->addItem(QString::number(depth), depth);
    m_depth->addItem(tr("Cut only after stars"), qulonglong{kAnyDepth});
    auto* label = new QLabel(tr("Depth limit"));
    label->setBuddy(m_depth);
    m_first->setPrefix(tr("From pattern "));
    m_first->setAccessibleName(tr("First pattern shown"));
    m_first->setSingleStep(kPatternsShown);
    m_pieces->setAccessibleName(tr("The patterns cut into segments"));
    m_pieces->setToolTip(
        tr("Each box is a segment; equal segments share their states. A leading star is struck out, "
           "since a search begins at every position anyway."));
    m_pieces->setFrameShape(QFrame::NoFrame);
    showFocusRing(m_pieces);
    m_pieces->setTabChangesFocus(true);
    followFont(this, [this] { showPieces(); });

    auto* controls = new QHBoxLayout;
    controls->addWidget(label);
    controls->addWidget(m_depth);
    controls->addWidget(m_size, 1);
    controls->addWidget(m_first);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(controls);
    layout->addWidget(m_pieces);

    connect(m_depth, &QComboBox::currentIndexChanged, this, &SegmentsPane::applyDepth);
    connect(m_first, &QSpinBox::valueChanged, this, [this] {
        showPieces();
        m_pieces->verticalScrollBar()->setValue(0);
    });
    connect(&m_job, &Job::failed, m_size, &QLabel::setText);
}

void SegmentsPane::present(const Subject& subject, const Analysis& analysis, Stage)
{
    m_job.cancel();
    m_job.setLimits(subject.budget, subject.threads);
    m_language = analysis.language;
    m_best = m_stage = analysis.csdfa;
    m_state.reset();
    const std::size_t patterns = m_language->patterns.size();
    m_first->setMaximum(std::max(0, static_cast<int>(patterns) - 1));
    m_first->setVisible(patterns > kPatternsShown);
    if (patterns <= kPatternsShown)
        m_first->setValue(0);
    showSize();
    showPieces();
    if (m_depth->currentData().isValid())
        applyDepth();
}

void SegmentsPane::dismiss()
{
    m_job.cancel();
    m_language.reset();
    m_best.reset();
    m_stage.reset();
}

void SegmentsPane::showState(std::optional<StateId> state)
{
    m_state = state;
    showPieces();
}

void SegmentsPane::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        showPieces();
    StagePane::changeEvent(event);
}

void SegmentsPane::applyDepth()
{
    m_job.cancel();
    if (!m_language)
        return;
    if (!m_depth->currentData().isValid()) {
        adopt(m_best);
        return;
    }
    m_size->setText(tr("Building…"));
    m_job.start(
        [language = m_language, depth = m_depth->currentData().toULongLong()](const Control& control) {
            return std::make_shared<const CsdfaStage>(buildCsdfaStage(*language, depth, control));
        },
        [this](std::shared_ptr<const CsdfaStage> stage) { adopt(freedOffThread(std::move(stage))); });
}

void SegmentsPane::adopt(std::shared_ptr<const CsdfaStage> stage)
{
    m_stage = std::move(stage);
    m_state.reset();
    showSize();
    showPieces();
    emit rebuilt(m_stage);
    emit viewReplaced(csdfaView(m_language, m_stage));
}

void SegmentsPane::showSize()
{
    const StageSize& size = m_stage->size;
    const QString states = toQt(withCommas(size.states));
    m_size->setText(size.halt
                        ? tr("Stopped by the budget at %1 states").arg(states)
                        : tr("Segments: %1 · States: %2 · Runs: %3 · %4")
                              .arg(toQt(withCommas(m_stage->segmentation.segments.patterns.size())), states,
                                   toQt(withCommas(size.transitions)), toQt(sizeText(size.bytes))));
}

void SegmentsPane::showPieces()
{
    if (!m_stage)
        return;
    const auto first = static_cast<std::size_t>(m_first->value());
    QString rows;
    for (std::size_t i = first; i < std::min(first + kPatternsShown, m_language->patterns.size()); ++i)
        rows += rowOf(static_cast<PatternId>(i));
    const int scrolled = m_pieces->verticalScrollBar()->value();
    const int lines = static_cast<int>(std::clamp<std::size_t>(m_language->patterns.size(), 2, 5));
    m_pieces->setFixedHeight(lines * (QFontMetrics(codeFont()).height() + 4) + 10);
    m_pieces->setFont(codeFont());
    m_pieces->setHtml("<table cellpadding='2' cellspacing='0'>" + rows + "</table>");
    m_pieces->verticalScrollBar()->setValue(scrolled);
}

QString SegmentsPane::rowOf(PatternId pattern) const
{
    const Segmentation& segmentation = m_stage->segmentation;
    const Cut& cut = segmentation.cuts[pattern];
    const std::string_view written = m_language->patterns[pattern].text;
    const QString muted = "color:" + theme().muted.name();
    const QString nameless = m_language->patterns[pattern].tree.drawing() ? tr("the drawn automaton") : "ε";
    std::span<const SegmentId> current;
    if (m_state && raw(*m_state) < m_stage->failureless.dfa.size())
        current = m_stage->failureless.underWay[*m_state];

    QString pieces;
    for (const Span& span : std::span(cut.dropped).first(std::min(cut.dropped.size(), kPiecesShown)))
        pieces += styledText(toQt(printable(written.substr(span.begin, span.end - span.begin), 40)),
                             muted + ";text-decoration:line-through");
    const auto steps = std::ranges::lower_bound(segmentation.steps, pattern, {}, &SegmentStep::pattern);
    for (std::size_t i = 0; i < std::min(cut.pieces.size(), kPiecesShown); ++i) {
        const SegmentStep& step = steps[static_cast<std::ptrdiff_t>(i)];
        const std::string& text = segmentation.segments.patterns[static_cast<PatternId>(step.segment)].text;
        const QString shown = !text.empty() ? toQt(printable(text, 70)).replace(' ', "␣") : nameless;
        const bool isCurrent = std::binary_search(current.begin(), current.end(), step.segment);
        pieces += styledText("\u00A0" + shown + "\u00A0",
                             "background:" + theme().groupFill(raw(step.segment)).name() +
                                 (isCurrent ? ";font-weight:bold;text-decoration:underline" : ""));
        if (step.max > 1)
            pieces += styledText(toQt(countLabel(step)), {});
        if (step.endsBranch && i + 1 < cut.pieces.size())
            pieces += styledText(tr("or"), muted);
    }
    if (cut.pieces.size() > kPiecesShown)
        pieces += styledText(tr("and %1 more").arg(cut.pieces.size() - kPiecesShown), muted);

    const QString depth = cut.depth == kNoSegmentation ? tr("uncut")
                          : cut.depth == kAnyDepth     ? tr("no limit")
                                                       : tr("depth %1").arg(cut.depth);
    const QString number = m_language->patterns.size() > 1 ? QString::number(raw(pattern)) : QString();
    return QString("<tr><td align='right'>%1</td><td>%2</td><td>%3</td></tr>")
        .arg(styledText(number, muted), styledText(depth, muted), pieces);
}

} // namespace automata
