#include "widgets/draw/draw_page.h"

#include "core/document/document.h"
#include "core/drawing/picture.h"
#include "core/drawing/stage_copy.h"
#include "widgets/common/banner.h"
#include "widgets/common/elided_label.h"
#include "widgets/draw/drawing_canvas.h"
#include "widgets/draw/review_panel.h"

#include <QBoxLayout>
#include <QMenu>
#include <QScopedValueRollback>
#include <QToolButton>
#include <QUndoGroup>

#include <utility>

namespace automata {

DrawPage::DrawPage(QWidget* parent)
    : Page(parent), m_canvas(new DrawingCanvas), m_review(new ReviewPanel(m_canvas)), m_banner(new Banner),
      m_hint(new ElidedLabel), m_histories(new QUndoGroup(this)),
      m_undo(m_histories->createUndoAction(this, tr("&Undo"))),
      m_redo(m_histories->createRedoAction(this, tr("&Redo")))
{
    m_undo->setShortcuts(QKeySequence::Undo);
    m_redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    m_undo->setIconText(tr("Undo"));
    m_redo->setIconText(tr("Redo"));
    m_histories->addStack(m_canvas->editor()->history());
    m_hint->setObjectName("drawHint");

    // Before the canvas is a descendant: for one, Qt 6.4 reorders the focus chain, and Tab misses the page.
    setFocusProxy(m_canvas);
    auto* sheet = new Card;
    addTools(*sheet->header());
    sheet->body()->addWidget(m_canvas, 1);
    sheet->body()->addWidget(m_hint);
    auto* row = new QHBoxLayout;
    row->addWidget(sheet, 1);
    row->addWidget(m_review);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_banner);
    layout->addLayout(row, 1);

    connect(m_canvas, &DrawingCanvas::hintChanged, this, &DrawPage::showHint);
    connect(m_canvas->editor(), &DrawingEditor::changed, this, [this] {
        m_job.cancel(); // It would bring back a drawing from before this edit.
        if (!m_adopting)
            offerDrawing();
        if (!m_adopting && *m_canvas->editor()->drawing() == Drawing())
            emit emptied();
        emit documentEdited();
    });
    connect(&m_job, &Job::failed, this, &DrawPage::showFailure);
    connect(&m_job, &Job::busyChanged, this, &DrawPage::showHint);
    showHint();
}

void DrawPage::addTools(QHBoxLayout& row)
{
    using Command = DrawingCanvas::Command;
    row.setSpacing(2);
    const auto addGroup = [&row](std::initializer_list<QAction*> actions) {
        for (QAction* action : actions) {
            QToolButton* button = toolButton({}, action->iconText());
            button->setDefaultAction(action);
            if (!action->data().isNull()) {
                button->setMenu(action->data().value<QMenu*>());
                button->setPopupMode(QToolButton::InstantPopup);
            }
            row.addWidget(button);
        }
        row.addStretch(1);
    };
    const auto command = [this](Command which, const QString& shortTitle = {}) {
        m_canvas->action(which)->setIconText(shortTitle);
        return m_canvas->action(which);
    };
    const auto plain = [this](const QString& title, const QString& meaning,
                              const std::function<void()>& run) {
        auto* action = new QAction(title, this);
        action->setToolTip(meaning);
        connect(action, &QAction::triggered, this, run);
        return action;
    };
    auto* stages = new QMenu(this);
    for (const Stage stage :
         {Stage::Thompson, Stage::Glushkov, Stage::Dfa, Stage::MinDfa, Stage::Sfa, Stage::Nsfa})
        stages->addAction(toQt(titleOf(stage)), this, [this, stage] { copyStage(stage); });
    QAction* copy = plain(
        tr("Copy a stage") + ' ', // room for the arrow of the menu
        tr("Replace the drawing by an automaton built from the pattern, or from the drawing itself"), [] {});
    copy->setData(QVariant::fromValue(stages));

    addGroup({command(Command::AddState, tr("+ State")), command(Command::AddEdge, tr("+ Edge")),
              command(Command::AddNote, tr("+ Note"))});
    addGroup({command(Command::Initial), command(Command::Accepting), command(Command::Rename),
              command(Command::Delete)});
    addGroup({m_undo, m_redo});
    addGroup({plain(tr("Tidy"), tr("Let Graphviz arrange the states"), [this] { tidy(); }),
              plain(tr("Fit"), tr("Show the whole drawing (0)"), [this] { m_canvas->fit(); }), copy});
    row.setStretch(row.count() - 1, 0);
}

void DrawPage::setSubject(const Subject& subject)
{
    m_subject = subject;
    m_job.setLimits(subject.budget, subject.threads);
    m_review->setAlphabet(subject.language->alphabet);
}

void DrawPage::restore(const Document& document)
{
    m_job.cancel();
    m_canvas->editor()->reset(document.drawing);
    m_canvas->fit();
    m_review->restart();
    showStanding();
}

void DrawPage::store(Document& document) const
{
    document.drawing = *m_canvas->editor()->drawing();
}

std::shared_ptr<const Figure> DrawPage::figure() const
{
    return m_canvas->editor()->drawing()->states.empty() ? nullptr : m_canvas->editor()->figure();
}

void DrawPage::followSource(std::shared_ptr<const Source> source)
{
    const std::shared_ptr<const Drawing> before = onlyDrawingOf(*std::exchange(m_source, std::move(source)));
    if (const std::shared_ptr<const Drawing> drawn = onlyDrawingOf(*m_source); drawn != before) {
        const bool fits = drawn && kDrawnStateLimit.allows(drawn->states.size()) &&
                          kDrawnEdgeLimit.allows(drawn->edges.size());
        m_followed = fits ? std::make_shared<const Drawing>(editable(*drawn)) : nullptr;
        if (m_followed && !isSource()) {
            const QScopedValueRollback adopting(m_adopting, true);
            replaceDrawing(tr("Import"), *m_followed);
        }
    }
    showStanding();
}

bool DrawPage::isSource() const
{
    return m_followed && *m_followed == *m_canvas->editor()->drawing();
}

void DrawPage::offerDrawing()
{
    Rule rule = onlyDrawingOf(*m_source) ? m_source->rules.front() : Rule();
    if (!m_source->rules.empty())
        rule.options = m_source->rules.front().drawing
                           ? rule.options
                           : ParseOptions{m_source->rules.front().options.notation};
    rule.drawing = m_canvas->editor()->drawing();
    rule.enabled = true;
    emit sourceRequested({{rule}, m_source->alphabet});
}

void DrawPage::replaceDrawing(const QString& what, const Drawing& drawing)
{
    m_canvas->editor()->change(what, [&](Drawing& edited, Selection& selection) {
        edited = drawing;
        selection = {};
    });
    m_canvas->fit();
    if (isVisible())
        m_canvas->setFocus();
}

void DrawPage::copyStage(Stage stage)
{
    if (m_subject.language)
        m_job.start(
            [subject = m_subject, stage](const Control& control) {
                return editableCopyOf({subject.language, subject.options}, stage, control);
            },
            [this, stage](const Drawing& drawing) {
                replaceDrawing(tr("Copy %1").arg(toQt(titleOf(stage))), drawing);
                if (!isSource())
                    offerDrawing();
            });
}

void DrawPage::tidy()
{
    m_job.start([drawing = m_canvas->editor()->drawing()](
                    const Control& control) { return tidied(*drawing, control); },
                [this](const Drawing& drawing) { replaceDrawing(tr("Tidy"), drawing); });
}

void DrawPage::showStanding()
{
    if (onlyDrawingOf(*m_source) && !m_followed)
        m_banner->present(Banner::Tone::Warning, tr("This automaton is too large for the editor, which holds "
                                                    "%1 states and %2 edges. The other pages work with it.")
                                                     .arg(kDrawnStateLimit.most)
                                                     .arg(kDrawnEdgeLimit.most));
    else if (!isSource() && !m_canvas->editor()->drawing()->states.empty())
        m_banner->present(Banner::Tone::Info, tr("The other pages show the pattern above, not this drawing."),
                          {{tr("Use the drawing"), [this] { offerDrawing(); }}});
    else
        m_banner->clear();
}

void DrawPage::showFailure(const QString& message)
{
    m_banner->present(Banner::Tone::Error, message, {{tr("Dismiss"), [this] { showStanding(); }}});
}

void DrawPage::showHint()
{
    const bool refusing = m_canvas->isRefusing();
    m_hint->setText(m_job.isBusy() ? tr("Arranging the states…") : m_canvas->hint());
    m_hint->setForegroundRole(refusing ? QPalette::WindowText : QPalette::PlaceholderText);
    m_hint->setAutoFillBackground(refusing);
    QPalette colours;
    if (refusing) {
        colours.setColor(QPalette::WindowText, theme().error);
        colours.setColor(QPalette::Window, theme().errorSoft);
    }
    m_hint->setPalette(colours);
}

void DrawPage::showEvent(QShowEvent*)
{
    m_histories->setActiveStack(m_canvas->editor()->history());
}

void DrawPage::hideEvent(QHideEvent*)
{
    m_histories->setActiveStack(nullptr);
}

} // namespace automata
