#include "widgets/draw/drawing_editor.h"

#include "core/drawing/picture.h"
#include "core/support/error.h"

#include <QUndoStack>

namespace automata {
namespace {

void shiftSelection(Drawing& drawing, const Selection& selection, Point distance)
{
    const auto shift = [distance](Point& point) { point = {point.x + distance.x, point.y + distance.y}; };
    for (const StateId state : selection.states)
        shift(*drawing.states[state].position);
    if (selection.note)
        shift(drawing.notes[*selection.note].position);
}

} // namespace

class DrawingEditor::Swap : public QUndoCommand {
public:
    Swap(DrawingEditor& editor, const QString& what, Drawing drawing, Selection selection, Joining joining)
        : QUndoCommand(what), m_editor(editor), m_before{editor.m_drawing, editor.m_selection},
          m_after{std::make_shared<const Drawing>(std::move(drawing)), std::move(selection)},
          m_joining(joining)
    {
    }

    void undo() override { install(m_before); }
    void redo() override { install(m_after); }
    [[nodiscard]] int id() const override { return m_joining == Joining::Never ? -1 : 1; }

    bool mergeWith(const QUndoCommand* command) override
    {
        const auto& next = static_cast<const Swap&>(*command);
        if (next.text() != text() || next.m_after.selection != m_after.selection)
            return false;
        m_after = next.m_after;
        return true;
    }

private:
    struct Value {
        std::shared_ptr<const Drawing> drawing;
        Selection selection;
    };

    void install(const Value& value)
    {
        m_editor.m_drawing = value.drawing;
        m_editor.m_selection = value.selection;
        m_editor.show(value.drawing);
        emit m_editor.changed();
    }

    DrawingEditor& m_editor;
    Value m_before;
    Value m_after;
    Joining m_joining;
};

DrawingEditor::DrawingEditor(QObject* parent) : QObject(parent), m_history(new QUndoStack(this))
{
    m_history->setUndoLimit(1000);
    reset({});
}

void DrawingEditor::reset(Drawing drawing)
{
    m_drawing = std::make_shared<const Drawing>(editable(std::move(drawing)));
    m_selection = {};
    m_history->clear();
    show(m_drawing);
}

bool DrawingEditor::change(const QString& what, const Edit& edit, Joining joining)
{
    Drawing drawing = *m_drawing;
    Selection selection = m_selection;
    try {
        edit(drawing, selection);
        drawing = editable(std::move(drawing));
    } catch (const Error& error) {
        emit refused(QString::fromUtf8(error.what()));
        return false;
    }
    if (drawing == *m_drawing)
        select(std::move(selection));
    else
        m_history->push(new Swap(*this, what, std::move(drawing), std::move(selection), joining));
    return true;
}

void DrawingEditor::previewMove(std::optional<Point> distance)
{
    auto moved = std::make_shared<Drawing>(*m_drawing);
    shiftSelection(*moved, m_selection, distance.value_or(Point()));
    show(std::move(moved));
}

void DrawingEditor::move(Point distance, Joining joining)
{
    change(
        tr("Move"),
        [distance](Drawing& drawing, const Selection& selection) {
            shiftSelection(drawing, selection, distance);
        },
        joining);
}

void DrawingEditor::select(Selection selection)
{
    m_selection = std::move(selection);
    emit shownChanged();
}

void DrawingEditor::show(std::shared_ptr<const Drawing> drawing)
{
    m_shown = std::move(drawing);
    Diagram diagram = diagramOfDrawing(*m_shown);
    Layout layout = layOutDrawing(*m_shown, diagram);
    m_figure = std::make_shared<const Figure>(Figure{std::move(diagram), std::move(layout)});
    emit shownChanged();
}

} // namespace automata
