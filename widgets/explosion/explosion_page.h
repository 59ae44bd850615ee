#pragma once

#include "widgets/common/job.h"
#include "widgets/common/page.h"

#include <QTimer>

class QComboBox;
class QLabel;
class QPushButton;
class QSpinBox;
class QStackedWidget;
class QTabBar;

namespace automata {

class Banner;
class RuleList;
class Study;
class StudyPane;

/// How large the automata of the rules get, how they grow, and what is to blame. It computes only while it is
/// visible, and only the rules' own sizes and the tab that is shown.
class ExplosionPage : public Page {
    Q_OBJECT

public:
    explicit ExplosionPage(QWidget* parent = nullptr);
    ~ExplosionPage() override;

    [[nodiscard]] QString title() const override { return tr("Explosion"); }
    void setSubject(const Subject& subject) override;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] QWidget* makeResults();
    [[nodiscard]] StudyPane& pane() const;
    [[nodiscard]] Budget budget() const;
    /// Begins a new study of the listed rules.
    void restart();
    void resume();
    void pause();
    void showFindings();
    void showActivity();

    Subject m_subject;
    std::shared_ptr<Study> m_study;
    std::uint64_t m_shownVersion = 0;
    /// The user has stopped the work.
    bool m_stopped = false;
    Job m_rulesJob{this};
    Job m_paneJob{this};
    QTimer m_poll;
    RuleList* m_rules;
    QTabBar* m_tabs;
    QStackedWidget* m_stack;
    std::vector<StudyPane*> m_panes;
    QSpinBox* m_count;
    QComboBox* m_limit;
    QLabel* m_activity;
    QPushButton* m_stop;
    Banner* m_banner;
};

} // namespace automata
