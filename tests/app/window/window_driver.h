#pragma once

#include "app/explorer/main_window.h"
#include "app/explorer/workspace.h"
#include "widgets/explore/explore_page.h"
#include "widgets/explore/stage_display.h"
#include "widgets/explore/stage_graph.h"
#include "widgets/explore/stage_strip.h"
#include "widgets/pattern/pattern_edit.h"

#include <QAbstractButton>
#include <QDropEvent>
#include <QMimeData>
#include <QTest>

namespace automata::testing {

/// Works a main window as a user does.
class WindowDriver {
public:
    WindowDriver()
    {
        window.resize(1280, 720);
        window.show();
    }

    template <class Widget>
    [[nodiscard]] Widget* find(const QString& name = {}) const
    {
        return window.findChild<Widget*>(name);
    }
    [[nodiscard]] StageDisplay* display() const { return window.explorePage()->display(); }
    [[nodiscard]] GraphView* graph() const { return display()->stageGraph()->graph(); }
    [[nodiscard]] QString sizeOf(Stage stage) const { return find<StageStrip>()->sizeShown(stage); }

    [[nodiscard]] bool settle() const
    {
        return QTest::qWaitFor([this] { return window.isSettled(); }, 30000);
    }

    [[nodiscard]] bool type(const QString& pattern) const
    {
        find<PatternEdit>()->selectAll();
        QTest::keyClicks(find<PatternEdit>(), pattern);
        return settle();
    }

    /// Clicks the visible button whose text or accessible name starts so, and waits for what follows.
    [[nodiscard]] bool click(const QString& start) const
    {
        for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
            if (button->isVisible() &&
                (button->text().startsWith(start) || button->accessibleName().startsWith(start))) {
                button->click();
                return settle();
            }
        }
        return false;
    }

    [[nodiscard]] bool drop(const QString& path)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &enter);
        QDropEvent release({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &release);
        return enter.isAccepted() && settle();
    }

    MainWindow window;
};

} // namespace automata::testing
