#pragma once

#include "widgets/common/controls.h"
#include "widgets/match/match_runner.h"

namespace automata {

class MethodSwitch;

/// The answer in large letters, and beside it how fast it came and the switch between methods.
class VerdictStrip : public Card {
    Q_OBJECT

public:
    explicit VerdictStrip(QWidget* parent = nullptr);

    /// `run` is the one on display, or null; `inputs` is the number that the session was given.
    void present(const MatchRunner& runner, const FileRunPtr& run, std::size_t inputs);
    /// A line in place of any result.
    void announce(const QString& headline);
    [[nodiscard]] MethodSwitch* methods() const { return m_methods; }

private:
    [[nodiscard]] static QString headlineOf(const MatchRunner& runner, const FileRunPtr& run,
                                            std::size_t inputs);
    [[nodiscard]] static QString figuresOf(const FileRun& run);
    [[nodiscard]] static QString speedUpOf(const FileRun& run, bool running);

    PlainLabel* m_headline;
    PlainLabel* m_figures;
    PlainLabel* m_speedUp;
    MethodSwitch* m_methods;
};

} // namespace automata
