#include "widgets/common/strings.h"
#include "widgets/draw/drawing_canvas.h"
#include "widgets/draw/inline_field.h"

#include <QMenu>
#include <QTimer>

#include <algorithm>

namespace automata {

void DrawingCanvas::addCommands()
{
    const auto add = [this](Command command, const QString& title, const QString& meaning,
                            const QList<QKeySequence>& keys, const std::function<void()>& run) {
        QAction* made = m_menu->addAction(title, this, [this, run] {
            setFocus();
            m_pending.reset();
            run();
            refresh();
        });
        // The keys are only shown in menus: they work while the canvas has the focus, in keyPressEvent().
        made->setShortcuts(keys);
        made->setShortcutContext(Qt::WidgetShortcut);
        made->setShortcutVisibleInContextMenu(true);
        made->setToolTip(tr("%1 (%2)").arg(meaning, keys.front().toString(QKeySequence::NativeText)));
        made->setCheckable(command == Command::Initial || command == Command::Accepting);
        m_commands[command] = made;
    };
    add(Command::AddState, tr("Add State"), tr("Add a state"), {Qt::Key_N, Qt::Key_Insert},
        [this] { addStateAt(freePlace(*m_editor->drawing(), placeForNew())); });
    add(Command::AddEdge, tr("Add Edge"), tr("Draw an edge from the selected state"), {Qt::Key_E},
        [this] { startEdge(); });
    add(Command::AddNote, tr("Add Note"), tr("Write a note on the drawing"), {Qt::Key_T},
        [this] { askForNote(std::nullopt); });
    m_menu->addSeparator();
    add(Command::Initial, tr("Initial"), tr("Words start in this state"), {Qt::Key_I},
        [this] { toggle(&Drawing::State::initial, tr("Initial Mark")); });
    add(Command::Accepting, tr("Accepting"), tr("A word that ends in this state is accepted"),
        {Qt::Key_A, Qt::Key_Space}, [this] { toggle(&Drawing::State::accepting, tr("Accepting Mark")); });
    m_menu->addSeparator();
    add(Command::Rename, tr("Rename"), tr("Change the name of a state, or the text of an edge or a note"),
        {Qt::Key_F2}, [this] { askForName(); });
    add(Command::Remark, tr("Remark"), tr("Write under a state what it stands for"), {Qt::Key_R},
        [this] { askForRemark(); });
    add(Command::Delete, tr("Delete"), tr("Delete what is selected"), {Qt::Key_Delete, Qt::Key_Backspace},
        [this] { removeSelection(); });
    // The menu hides before its action runs.
    connect(m_menu, &QMenu::aboutToHide, this,
            [this] { QTimer::singleShot(0, this, [this] { m_menuPoint.reset(); }); });
}

void DrawingCanvas::updateCommands()
{
    const Selection& selection = m_editor->selection();
    for (const auto& [command, mark] : {std::pair(Command::Initial, &Drawing::State::initial),
                                        std::pair(Command::Accepting, &Drawing::State::accepting)}) {
        const auto isMarked = [this, member = mark](StateId state) {
            return m_editor->drawing()->states[state].*member;
        };
        action(command)->setEnabled(!selection.states.empty());
        action(command)->setChecked(!selection.states.empty() &&
                                    std::ranges::all_of(selection.states, isMarked));
    }
    action(Command::AddEdge)->setEnabled(selection.states.size() == 1);
    action(Command::Remark)->setEnabled(selection.states.size() == 1);
    action(Command::Rename)->setEnabled(!selection.isEmpty() && selection.states.size() <= 1);
    action(Command::Delete)->setEnabled(!selection.isEmpty());
}

Point DrawingCanvas::placeForNew() const
{
    if (m_menuPoint)
        return *m_menuPoint;
    const QPointF point =
        centreOf(*m_editor, m_editor->selection()).value_or(pointAt(QPointF(width() / 5.0, height() / 2.0)));
    return snapped(*m_editor->drawing(), fromPointF(point));
}

void DrawingCanvas::addStateAt(Point point)
{
    if (m_editor->change(tr("Add State"), [point](Drawing& drawing, Selection& selection) {
            selection = {{addState(drawing, point)}};
        }))
        reveal(toPointF(point));
}

void DrawingCanvas::startEdge()
{
    if (const auto& states = m_editor->selection().states; !states.empty())
        m_pending = {*states.begin(), *states.begin()};
}

void DrawingCanvas::askForEdge(PendingEdge edge)
{
    const Drawing& drawing = *m_editor->drawing();
    const Link link{edge.from, edge.to.value_or(kNoState)};
    const std::vector<Reads> old = edgesOf(drawing, link);
    const std::string label = joinedLabel(old, LabelUse::Editing);
    // To draw an edge where there is one adds to it; to open the edge itself replaces it.
    const bool adds = !old.empty() && m_pending;
    const QPointF from = toPointF(*drawing.states[edge.from].position);
    const QPointF to = edge.to ? toPointF(*drawing.states[*edge.to].position) : edge.end;
    const QPointF place = centreOf(*m_editor, {.link = link})
                              .value_or((from + to) / 2 - QPointF(0, edge.to == edge.from ? 62 : 16));
    const auto take = [this, edge, label, kept = adds ? label + "," : ""](const std::string& text) {
        return m_editor->change(
            label.empty() ? tr("Add Edge") : tr("Change Edge"), [&](Drawing& edited, Selection& selection) {
                const std::vector<Reads> typed = readEdgeLabel(text);
                const Link ends{edge.from, edge.to ? *edge.to : addState(edited, fromPointF(edge.end))};
                if (label.empty() || text != label)
                    setEdges(edited, ends,
                             kept.empty() ? typed
                                          : readEdgeLabel(kept + joinedLabel(typed, LabelUse::Editing)));
                if (label.empty())
                    selection = {{ends.second}};
            });
    };
    m_field->ask(
        placeOf(fromPointF(place)),
        {.name = tr("What the edge reads"),
         .hint = adds ? tr("The edge reads %1. Type what else it reads, or nothing for ε; then press Enter.")
                            .arg(toQt(joinedLabel(old, LabelUse::Showing)))
                      : tr("Type a symbol, a,b for either, a class such as [0-9], or nothing for ε; then "
                           "press Enter."),
         .placeholder = "ε",
         .text = adds ? QString() : toQt(label),
         .take = take});
    if (old.empty())
        m_pending = edge;
    else
        m_pending.reset();
    refresh();
}

void DrawingCanvas::askForNote(std::optional<std::size_t> note)
{
    const Point below = m_menuPoint ? *m_menuPoint : Point{placeForNew().x, placeForNew().y + 70};
    const Drawing::Note old = note ? m_editor->drawing()->notes[*note] : Drawing::Note{{}, below};
    const auto take = [this, note, position = old.position](const std::string& text) {
        return m_editor->change(
            note ? tr("Change Note") : tr("Add Note"), [&](Drawing& drawing, Selection& selection) {
                const std::size_t index = note.value_or(drawing.notes.size());
                drawing.notes.resize(std::max(drawing.notes.size(), index + 1));
                drawing.notes[index] = {text, position};
                selection = text.empty() ? Selection() : Selection{.note = index};
                if (text.empty())
                    drawing.notes.erase(drawing.notes.begin() + static_cast<std::ptrdiff_t>(index));
            });
    };
    reveal(noteRect(old).center());
    m_field->ask(placeOf(fromPointF(noteRect(old).center())),
                 {tr("Note"),
                  tr("Type the note and press Enter. Shift+Enter starts a new line."),
                  {},
                  toQt(old.text),
                  320,
                  take});
}

void DrawingCanvas::askForName()
{
    const Selection selection = m_editor->selection();
    if (selection.link)
        askForEdge({selection.link->first, selection.link->second});
    else if (selection.note)
        askForNote(selection.note);
    if (!selection.states.empty()) {
        const StateId state = *selection.states.begin();
        const Drawing::State& old = m_editor->drawing()->states[state];
        const auto take = [this, state](const std::string& text) {
            return m_editor->change(tr("Rename"), [&](Drawing& drawing, Selection&) {
                renameState(drawing, state, toQt(text).trimmed().toStdString());
            });
        };
        m_field->ask(placeOf(*old.position), {tr("Name of the state"),
                                              tr("Type the state’s name and press Enter."),
                                              {},
                                              toQt(old.name),
                                              110,
                                              take});
    }
    refresh();
}

void DrawingCanvas::askForRemark()
{
    if (m_editor->selection().states.empty())
        return;
    const StateId state = *m_editor->selection().states.begin();
    const Drawing::State& old = m_editor->drawing()->states[state];
    const auto take = [this, state](const std::string& text) {
        return m_editor->change(tr("Remark"),
                                [&](Drawing& drawing, Selection&) { drawing.states[state].label = text; });
    };
    m_field->ask(placeOf({old.position->x, old.position->y + 36}),
                 {tr("Remark"),
                  tr("Type what the state stands for, such as “an even number of a”, and press Enter."),
                  {},
                  toQt(old.label),
                  220,
                  take});
}

void DrawingCanvas::toggle(bool Drawing::State::* mark, const QString& what)
{
    m_editor->change(what, [mark](Drawing& drawing, const Selection& selection) {
        const bool all =
            std::ranges::all_of(selection.states, [&](StateId state) { return drawing.states[state].*mark; });
        for (const StateId state : selection.states)
            drawing.states[state].*mark = !all;
    });
}

void DrawingCanvas::removeSelection()
{
    m_editor->change(tr("Delete"), [](Drawing& drawing, Selection& selection) {
        if (selection.link)
            setEdges(drawing, *selection.link, {});
        if (selection.note)
            drawing.notes.erase(drawing.notes.begin() + static_cast<std::ptrdiff_t>(*selection.note));
        removeStates(drawing, selection.states);
        selection = {};
    });
}

} // namespace automata
