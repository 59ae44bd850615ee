#pragma once

#include "tests/support/random_cases.h"

#include <QStringList>

namespace automata {
class MainWindow;
class MatchPage;
} // namespace automata

namespace automata::testing {

/// Does what a hurried user might, without waiting for anything to finish. The seed decides what is done;
/// which jobs are still running at that moment is up to the machine.
class Monkey {
public:
    /// `files` are there to be matched. The window is held to a budget that makes every job short.
    Monkey(MainWindow& window, unsigned seed, QStringList files);

    /// Types, turns to a stage or a page, changes an option, or starts or cancels a match.
    void work();
    /// Works any control or menu entry that is on show. Someone must dismiss the dialogs that this opens.
    void meddle();
    /// From 0 up to, but not including, `limit`; 0 if there is no such number.
    int below(qsizetype limit);

private:
    void typePattern();
    void pressKey();
    void loadPatterns();
    void changeOptions();
    void showStage();
    void startMatch();
    void steerMatch();
    void click();
    void chooseFromMenu();
    void keepBudgetSmall();
    template <class Enum>
    Enum any();
    template <class Widget, class Use>
    void withAny(Use use);

    MainWindow& m_window;
    MatchPage& m_match;
    /// Its patterns are ASCII, so that they have keys.
    RandomCases m_typed;
    RandomCases m_cases;
    QStringList m_files;
};

} // namespace automata::testing
