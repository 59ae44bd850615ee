#pragma once

#include "widgets/match/match_runner.h"

#include <QWidget>

#include <map>

class QPushButton;

namespace automata {

/// Changes between the fastest method and the paper's SFA, and keeps the speed of each in view: that of its
/// last run on the whole input, or else of a trial on the beginning.
class MethodSwitch : public QWidget {
    Q_OBJECT

public:
    explicit MethodSwitch(QWidget* parent = nullptr);

    /// `chosen` is the engine of the page's options; with any third one, neither side is pressed.
    void present(const FileRunPtr& run, std::optional<Engine> chosen);
    /// The speeds no longer hold, since the patterns, the input or a choice other than the engine has
    /// changed.
    void forgetSpeeds() { m_wholeRuns.clear(); }

signals:
    void engineChosen(automata::Engine engine);

private:
    struct Side {
        Engine engine;
        QString title;
        QString meaning;
        QPushButton* button = nullptr;
    };

    /// By the name of the input.
    std::map<std::pair<std::string, Engine>, double> m_wholeRuns;
    std::array<Side, 2> m_sides;
};

} // namespace automata
