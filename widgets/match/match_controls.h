#pragma once

#include "core/present/match/session.h"
#include "widgets/common/controls.h"

class QBoxLayout;
class QCheckBox;
class QPushButton;
class QSpinBox;

namespace automata {

/// The row of choices for a run, or two rows where one does not fit. Until the user picks one, the engine
/// follows the kind of input.
class MatchControls : public QWidget {
    Q_OBJECT

public:
    explicit MatchControls(QWidget* parent = nullptr);

    /// Sets the options, and how a typed text is cut.
    void fill(SessionRequest& request) const;
    [[nodiscard]] int threads() const;
    [[nodiscard]] Mode mode() const { return m_mode->value(); }

    /// As if the user had chosen it; nothing leaves it to suggestMode() again.
    void chooseMode(std::optional<Mode> mode);
    [[nodiscard]] std::optional<Mode> chosenMode() const { return m_chosenMode; }
    /// Has no effect while a mode is chosen.
    void suggestMode(Mode mode);
    /// Nothing for a plain form.
    [[nodiscard]] std::optional<Engine> tunedEngine() const;
    /// In its tuned form.
    void chooseEngine(Engine engine);
    void setThreads(int threads);
    void setTrim(bool trim);
    void setTyped(bool typed);
    /// Whether there is something to run, and whether it is running.
    void setState(bool ready, bool running);
    QSize minimumSizeHint() const override;

signals:
    void changed();
    /// In place of changed().
    void engineChanged();
    void runRequested();
    void cancelRequested();

protected:
    bool event(QEvent* event) override;

private:
    void arrange();
    void takeChunkSize();
    void offerPlainForm();

    EnumBox<Mode>* m_mode;
    EnumBox<Engine>* m_engine;
    QSpinBox* m_threads;
    QComboBox* m_chunk;
    EnumBox<Reduction>* m_reduction;
    QCheckBox* m_plain;
    QCheckBox* m_trim;
    QPushButton* m_run;
    QPushButton* m_cancel;
    QBoxLayout* m_rows = nullptr;
    Offset m_chunkSize = 0;
    std::optional<Mode> m_chosenMode;
    bool m_engineChosen = false;
    bool m_typed = false;
};

} // namespace automata
