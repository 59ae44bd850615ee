#include "widgets/common/focus_ring.h"

#include "widgets/common/theme.h"

#include <QFocusEvent>
#include <QPainter>
#include <QWidget>

namespace automata {
namespace {

class FocusRing final : public QWidget {
public:
    explicit FocusRing(QWidget* view) : QWidget(view)
    {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        hide();
        view->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject*, QEvent* event) override
    {
        if (event->type() == QEvent::Resize) {
            resize(parentWidget()->size());
        } else if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
            const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
            // A menu or another window only borrows the focus.
            if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason) {
                setVisible(event->type() == QEvent::FocusIn &&
                           (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason));
                raise();
            }
        }
        return false;
    }

    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(theme().accent, 2));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 3, 3);
    }
};

} // namespace

void showFocusRing(QWidget* view)
{
    new FocusRing(view);
}

} // namespace automata
