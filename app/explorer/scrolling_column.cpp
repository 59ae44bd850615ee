#include "app/explorer/scrolling_column.h"

#include <QKeyEvent>
#include <QVBoxLayout>

namespace automata {
namespace {

/// QScrollArea would take the preferred height of a layout with wrapped text for its least height.
class LeastHeightLayout : public QVBoxLayout {
public:
    [[nodiscard]] bool hasHeightForWidth() const override { return false; }
};

} // namespace

ScrollingColumn::ScrollingColumn(QWidget* parent) : QScrollArea(parent), m_column(new LeastHeightLayout)
{
    auto* content = new QWidget;
    content->setLayout(m_column);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setMinimumSize(640, 400);
}

void ScrollingColumn::keyPressEvent(QKeyEvent* event)
{
    // An arrow that a control has no use for must not move the whole window's content.
    event->ignore();
}

} // namespace automata
