#pragma once

#include "widgets/common/job.h"
#include "widgets/common/page.h"

class QHBoxLayout;
class QLabel;
class QUndoGroup;

namespace automata {

struct Figure;
class Banner;
class DrawingCanvas;
class ReviewPanel;

/// The editor. An edit makes the drawing the window's source, and a source that is one automaton comes into
/// the editor, as an edit that can be undone.
class DrawPage : public Page {
    Q_OBJECT

public:
    explicit DrawPage(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Draw"); }
    void setSubject(const Subject& subject) override;
    void restore(const Document& document) override;
    void store(Document& document) const override;
    /// Null while no state is drawn.
    [[nodiscard]] std::shared_ptr<const Figure> figure() const;

    /// To be told of every new source, whether or not this page is in front.
    void followSource(std::shared_ptr<const Source> source);
    /// Whether the source is what the editor holds.
    [[nodiscard]] bool isSource() const;
    /// Replaces the drawing by a stage of the subject.
    void copyStage(Stage stage);
    void tidy();

    [[nodiscard]] DrawingCanvas* canvas() const { return m_canvas; }
    /// These are enabled only while the page is shown.
    [[nodiscard]] QAction* undoAction() const { return m_undo; }
    [[nodiscard]] QAction* redoAction() const { return m_redo; }

signals:
    /// An edit has left nothing drawn, as to undo the first one does.
    void emptied();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addTools(QHBoxLayout& row);
    void offerDrawing();
    void replaceDrawing(const QString& what, const Drawing& drawing);
    void showStanding();
    void showHint();
    void showFailure(const QString& message);

    Job m_job{this};
    Subject m_subject;
    std::shared_ptr<const Source> m_source = std::make_shared<Source>();
    /// The source's only automaton as the editor would hold it; null if it has none, or it is too large.
    std::shared_ptr<const Drawing> m_followed;
    bool m_adopting = false;

    DrawingCanvas* m_canvas;
    ReviewPanel* m_review;
    Banner* m_banner;
    QLabel* m_hint;
    QUndoGroup* m_histories;
    QAction* m_undo;
    QAction* m_redo;
};

} // namespace automata
