#pragma once

#include "core/lesson/staged_lesson.h"
#include "widgets/common/controls.h"
#include "widgets/common/job.h"
#include "widgets/common/page.h"

#include <QTimer>

class QCheckBox;
class QPushButton;
class QSlider;

namespace automata {

class Banner;
class GuessPanel;
class SceneView;
class SentenceLabel;

/// Plays the steps of an algorithm on the subject.
class WatchPage : public Page {
    Q_OBJECT

public:
    explicit WatchPage(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Watch"); }
    void setSubject(const Subject& subject) override;
    void setStale(bool stale) override;

    void setAlgorithm(Algorithm algorithm);
    [[nodiscard]] std::size_t stepCount() const { return m_staged ? m_staged->lesson.steps.size() : 0; }
    [[nodiscard]] std::size_t currentStep() const { return m_at; }
    /// With "Predict first", it stops before the first question on the way that is still open, and asks it.
    void goTo(std::size_t step);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] QHBoxLayout* makeControls();
    void explainAlgorithms();
    void connectControls();
    void record();
    void adopt(std::shared_ptr<const StagedLesson> staged, const QString& message);
    void presentNotice();
    void setPlaying(bool playing);
    void updateControls();

    Job m_job{this};
    QTimer m_clock{this};
    Subject m_subject;
    std::shared_ptr<const StagedLesson> m_staged;
    std::size_t m_at = 0;
    /// The questions up to this step are not asked again.
    std::size_t m_revealed = 0;

    EnumBox<Algorithm>* m_algorithm;
    QPushButton* m_restart;
    QPushButton* m_back;
    QPushButton* m_play;
    QPushButton* m_next;
    QSlider* m_slider;
    PlainLabel* m_counter;
    QComboBox* m_speed;
    QCheckBox* m_predict;
    Banner* m_notice;
    SentenceLabel* m_sentence;
    GuessPanel* m_guesses;
    SceneView* m_scene;
};

} // namespace automata
