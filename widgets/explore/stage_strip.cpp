#include "widgets/explore/stage_strip.h"

#include "core/support/wording.h"
#include "widgets/common/controls.h"
#include "widgets/common/theme.h"
#include "widgets/explore/stage_builder.h"

#include <QAbstractButton>
#include <QButtonGroup>
#include <QHBoxLayout>
#include <QPainter>

#include <algorithm>
#include <map>

namespace automata {
namespace {

struct StageReading {
    QString size;
    QString detail;
    bool halted = false;
};

class StageButton : public QAbstractButton {
public:
    explicit StageButton(Stage stage)
    {
        setText(toQt(titleOf(stage)));
        setCheckable(true);
        setAttribute(Qt::WA_Hover);
        setFocusPolicy(Qt::TabFocus);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setMinimumWidth(60);
    }

    [[nodiscard]] const QString& sizeShown() const { return m_reading.size; }
    void setReading(StageReading reading)
    {
        m_reading = std::move(reading);
        setAccessibleDescription(m_reading.detail);
        setToolTip(plainToolTip(m_reading.detail));
        update();
    }
    QSize sizeHint() const override { return {110, 2 * fontMetrics().height() + 14}; }

protected:
    void paintEvent(QPaintEvent*) override
    {
        const Theme& colours = theme();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(isChecked() || underMouse() ? colours.accent : colours.border, 1));
        painter.setBrush(isChecked()        ? colours.accent
                         : m_reading.halted ? colours.warningSoft
                                            : colours.surface);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
        if (hasFocus()) {
            painter.setPen(QPen(isChecked() ? colours.onAccent : colours.accent, 2));
            painter.drawRoundedRect(QRectF(rect()).adjusted(3, 3, -3, -3), 4, 4);
        }
        const QRect inner = rect().adjusted(2, 5, -2, -5);
        const auto line = [&](const QString& words, Qt::Alignment where, const QColor& ink) {
            // Somewhat smaller type reads better than an ellipsis.
            QFont type = painter.font();
            const double fit =
                0.94 * inner.width() / std::max(1, QFontMetrics(type).horizontalAdvance(words));
            if (fit < 1)
                type.setPointSizeF(QFontInfo(type).pointSizeF() * std::max(fit, 0.7));
            painter.setFont(type);
            painter.setPen(isChecked() ? colours.onAccent : ink);
            painter.drawText(inner, static_cast<int>(Qt::AlignHCenter | where),
                             painter.fontMetrics().elidedText(words, Qt::ElideRight, inner.width()));
        };
        line(text(), Qt::AlignTop, colours.muted);
        QFont bold = font();
        bold.setBold(QFontMetrics(bold).horizontalAdvance(m_reading.size) * 1.15 < inner.width());
        painter.setFont(bold);
        line(m_reading.size, Qt::AlignBottom, m_reading.halted ? colours.warning : colours.text);
    }

private:
    StageReading m_reading;
};

QString purposeOf(Stage stage)
{
    const std::array purposes{
        StageStrip::tr("How the pattern was read."),
        StageStrip::tr("A nondeterministic finite automaton, which can be in several states at once. It is "
                       "built part by part, with ε-edges, which read no symbol."),
        StageStrip::tr("A nondeterministic finite automaton, which can be in several states at once. It has "
                       "a state for each symbol of the pattern."),
        StageStrip::tr("A deterministic finite automaton, which is in one state at a time. Each of its "
                       "states is a set of the NFA’s."),
        StageStrip::tr("The smallest deterministic automaton of the language."),
        StageStrip::tr("The simultaneous automaton: it runs the minimal DFA from all of its states at once, "
                       "so that the pieces of a text can be matched in parallel."),
        StageStrip::tr("The simultaneous automaton of the Glushkov NFA: it runs the NFA from all of its "
                       "states at once."),
        StageStrip::tr("The NFA’s states, parted into constituent DFAs with one active state each."),
        StageStrip::tr("The delta automaton: a DFA that stores only the transitions that change."),
        StageStrip::tr("The compressed and segmented DFA: the patterns are cut into short segments, which "
                       "share one small automaton.")};
    return purposes.at(static_cast<std::size_t>(stage));
}

QString factSentence(std::string_view key)
{
    const std::map<std::string_view, QString> sentences{
        {"conflicts", StageStrip::tr("Pairs of states that conflict: %1.")},
        {"constituents", StageStrip::tr("Constituent DFAs: %1.")},
        {"lower_bound", StageStrip::tr("No partition has fewer than %1.")},
        {"undecided", StageStrip::tr("Pairs too hard to decide, taken as conflicts: %1.")},
        {"segments", StageStrip::tr("Segments: %1.")}};
    const auto found = sentences.find(key);
    return found != sentences.end() ? found->second : toQt(key) + ": %1.";
}

StageReading readingOf(const StageBuilder& builder, Stage stage)
{
    if (!builder.isFinished(stage)) {
        const std::uint64_t done = builder.progressOf(stage).value_or(0);
        return {done > 0 ? toQt(withCommas(done)) + " …" : "…", StageStrip::tr("Being built.")};
    }
    if (const QString error = builder.errorOf(stage); !error.isEmpty())
        return {StageStrip::tr("none"), error, true};
    const StageSize& size = builder.analysis().sizes.at(stage);
    if (size.blockedBy)
        return {"–",
                StageStrip::tr("Not built, because the %1 stopped.").arg(toQt(titleOf(*size.blockedBy)))};
    if (size.halt)
        return {size.states > 0 ? "≥ " + toQt(withCommas(size.states)) : StageStrip::tr("stopped"),
                builder.isPreview(stage)
                    ? StageStrip::tr("Stopped early. Choose it to build it with the whole budget.")
                    : StageStrip::tr("Stopped at its budget."),
                true};
    const QString live = toQt(withCommas(size.states - (size.dead ? 1 : 0)));
    StageReading reading{size.dead ? StageStrip::tr("%1 + dead").arg(live) : live,
                         (stage == Stage::Tree
                              ? StageStrip::tr("Nodes: %1. Edges: %2. Memory: %3. Built in %4.")
                              : StageStrip::tr("States: %1. Transitions: %2. Memory: %3. Built in %4."))
                             .arg(toQt(withCommas(size.states)), toQt(withCommas(size.transitions)),
                                  toQt(sizeText(size.bytes)), toQt(durationText(size.seconds)))};
    if (size.dead)
        reading.detail += '\n' + StageStrip::tr("One state is dead: from it no word is accepted.");
    for (const auto& [key, value] : size.facts) {
        reading.detail += '\n' + factSentence(key).arg(toQt(withCommas(value)));
        if (key == "constituents")
            reading.size = (value == 1 ? StageStrip::tr("%1 in 1 part")
                                       : StageStrip::tr("%1 in %n parts", nullptr, static_cast<int>(value)))
                               .arg(live);
    }
    return reading;
}

} // namespace

StageStrip::StageStrip(QWidget* parent) : QWidget(parent), m_buttons(new QButtonGroup(this))
{
    setAccessibleName(tr("Stages"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (const Stage stage : allOf<Stage>()) {
        if (stage == Stage::Thompson || (stage >= Stage::Dfa && stage <= Stage::Sfa))
            layout->addWidget(new PlainLabel("›", PlainLabel::Look::Muted));
        if (stage == Stage::Nsfa)
            layout->addSpacing(14);
        auto* button = new StageButton(stage);
        m_buttons->addButton(button, static_cast<int>(stage));
        layout->addWidget(button, 1);
    }
    connect(m_buttons, &QButtonGroup::idClicked, this,
            [this](int id) { emit stageChosen(static_cast<Stage>(id)); });
}

void StageStrip::setStage(Stage stage)
{
    m_buttons->button(static_cast<int>(stage))->setChecked(true);
}

void StageStrip::showSizes(const StageBuilder& builder)
{
    for (const Stage stage : allOf<Stage>()) {
        StageReading reading = readingOf(builder, stage);
        reading.detail = purposeOf(stage) + "\n" + reading.detail;
        static_cast<StageButton*>(m_buttons->button(static_cast<int>(stage)))->setReading(std::move(reading));
    }
}

QString StageStrip::sizeShown(Stage stage) const
{
    return static_cast<const StageButton*>(m_buttons->button(static_cast<int>(stage)))->sizeShown();
}

} // namespace automata
