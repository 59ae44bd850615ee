#pragma once

#include "core/drawing/edits.h"
#include "widgets/graph/graph_painter.h"

#include <QObject>

class QUndoStack;

namespace automata {

/// Some states, or the edges with the same ends, or one note.
struct Selection {
    std::set<StateId> states;
    std::optional<Link> link;
    std::optional<std::size_t> note;
    bool operator==(const Selection&) const = default;

    [[nodiscard]] bool isEmpty() const { return states.empty() && !link && !note; }
};

/// A drawing, its selection and its history. Every edit swaps the whole value, so all of them can be undone.
/// Invariants: the drawing is editable(), and the selection lies within it.
class DrawingEditor : public QObject {
    Q_OBJECT

public:
    using Edit = std::function<void(Drawing&, Selection&)>;
    /// Whether an edit joins the one before it, if that was of the same kind and on the same selection.
    enum class Joining { Never, WithSame };

    explicit DrawingEditor(QObject* parent = nullptr);

    /// Forgets the history, and does not emit changed(). Throws Error for a drawing that is too large.
    void reset(Drawing drawing);
    /// Edits copies, and keeps them under the name `what`. If the edit throws Error or makes the drawing too
    /// large, it emits refused() and returns false.
    bool change(const QString& what, const Edit& edit, Joining joining = Joining::Never);
    /// Shows the selection moved, without an edit; nothing ends that.
    void previewMove(std::optional<Point> distance);
    void move(Point distance, Joining joining = Joining::Never);
    void select(Selection selection);

    [[nodiscard]] const std::shared_ptr<const Drawing>& drawing() const { return m_drawing; }
    /// The drawing with any move that is being previewed, and its picture.
    [[nodiscard]] const Drawing& shown() const { return *m_shown; }
    [[nodiscard]] const std::shared_ptr<const Figure>& figure() const { return m_figure; }
    [[nodiscard]] const Selection& selection() const { return m_selection; }
    [[nodiscard]] QUndoStack* history() const { return m_history; }

signals:
    /// By an edit, an undo or a redo.
    void changed();
    /// The picture or the selection is new.
    void shownChanged();
    void refused(const QString& message);

private:
    class Swap;

    void show(std::shared_ptr<const Drawing> drawing);

    std::shared_ptr<const Drawing> m_drawing;
    std::shared_ptr<const Drawing> m_shown;
    std::shared_ptr<const Figure> m_figure;
    Selection m_selection;
    QUndoStack* m_history;
};

} // namespace automata
