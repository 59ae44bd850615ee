#include "widgets/common/window_keys.h"

#include <QKeyEvent>
#include <QWidget>

namespace automata {
namespace {

class MenuKeyFilter : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject*, QEvent* event) override
    {
        if (event->type() != QEvent::ShortcutOverride)
            return false;
        const auto* key = static_cast<QKeyEvent*>(event);
        return key->modifiers() == Qt::ControlModifier &&
               (key->key() == Qt::Key_D || key->key() == Qt::Key_E);
    }
};

} // namespace

void leaveMenuKeysToWindow(QWidget* field)
{
    field->installEventFilter(new MenuKeyFilter(field));
}

} // namespace automata
