#pragma once

#include "widgets/common/job.h"
#include "widgets/common/page.h"

#include <set>

namespace automata {

/// Builds all stages of a subject off the UI thread, in two lanes. The wanted stage and those it needs get
/// the subject's whole budget and threads. The others follow, cheapest first, on one thread and a small
/// budget, so that a keystroke never sets off several large constructions; wanting one of them builds it
/// again in full.
class StageBuilder : public QObject {
    Q_OBJECT

public:
    explicit StageBuilder(QObject* parent = nullptr);

    /// Keeps the finished stages if only the budget or the threads have changed.
    void setSubject(const Subject& subject);
    void want(Stage stage);
    /// While paused, nothing is built, so that the cores are free for what the user is looking at.
    void setPaused(bool paused);

    [[nodiscard]] const Analysis& analysis() const { return m_analysis; }
    /// Why a stage could not be built, other than for its budget; empty if there is no such reason.
    [[nodiscard]] QString errorOf(Stage stage) const;
    [[nodiscard]] bool isFinished(Stage stage) const;
    /// Whether a stage halted only at the small budget.
    [[nodiscard]] bool isPreview(Stage stage) const { return m_previews.contains(stage); }
    /// The work done so far on a stage that is being built.
    [[nodiscard]] std::optional<std::uint64_t> progressOf(Stage stage) const;
    [[nodiscard]] bool isIdle() const { return !m_front.stage && !m_back.stage; }

signals:
    /// Some stages have been finished or forgotten.
    void changed();

private:
    struct Lane {
        Job job;
        std::optional<Stage> stage;

        void cancel()
        {
            job.cancel();
            stage.reset();
        }
    };

    void schedule();
    void forgetHalted(Stage stage);
    void passOnHalts();
    [[nodiscard]] bool isReady(Stage stage) const;
    void run(Lane& lane, Stage stage, Budget budget, int threads);

    Subject m_subject;
    Analysis m_analysis;
    Stage m_wanted = Stage::Tree;
    std::map<Stage, QString> m_errors;
    std::set<Stage> m_previews;
    bool m_paused = false;
    Lane m_front;
    Lane m_back;
};

} // namespace automata
