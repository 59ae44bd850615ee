#include "widgets/watch/sentence_label.h"

#include "widgets/common/fonts.h"

#include <algorithm>
#include <functional>

namespace automata {
namespace {

constexpr int kSentenceMargin = 4;
/// The one with the most characters need not take the most lines.
constexpr qsizetype kSentencesMeasured = 8;

} // namespace

SentenceLabel::SentenceLabel(QWidget* parent) : PlainLabel({}, Look::Normal, parent)
{
    keepFontScale(this, 1.25);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setWordWrap(true);
    setMargin(kSentenceMargin);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
}

void SentenceLabel::keepRoomFor(QStringList sentences)
{
    std::ranges::sort(sentences, std::greater(), &QString::size);
    m_longest = sentences.mid(0, kSentencesMeasured);
    updateGeometry();
}

int SentenceLabel::heightForWidth(int width) const
{
    const QRect room(0, 0, width - 3 * kSentenceMargin, 0);
    int height = fontMetrics().height();
    for (const QString& sentence : m_longest)
        height = std::max(height, fontMetrics().boundingRect(room, Qt::TextWordWrap, sentence).height());
    return height + 3 * kSentenceMargin;
}

QSize SentenceLabel::minimumSizeHint() const
{
    return {0, fontMetrics().height() + 3 * kSentenceMargin};
}

} // namespace automata
