#include "widgets/match/method_switch.h"

#include "core/support/wording.h"
#include "widgets/common/controls.h"
#include "widgets/common/fonts.h"
#include "widgets/common/theme.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace automata {
namespace {

/// The chosen side has the accent colour, as the chosen stage has on the Explore page.
class SwitchSide final : public QPushButton {
protected:
    void paintEvent(QPaintEvent* event) override
    {
        if (!isChecked()) {
            QPushButton::paintEvent(event);
            return;
        }
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() ? QPen(theme().text, 2) : QPen(theme().accent, 2));
        painter.setBrush(theme().accent);
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 3, 3);
        painter.setPen(theme().onAccent);
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextShowMnemonic, text());
    }
};

} // namespace

MethodSwitch::MethodSwitch(QWidget* parent)
    : QWidget(parent),
      m_sides{
          Side{Engine::Auto, tr("F&astest method"),
               tr("The engine auto chooses a method for this pattern and text.")},
          Side{
              Engine::Sfa, tr("&Paper’s SFA"),
              tr("The simultaneous automaton of Sin’ya et al.: each chunk gives a mapping of states, and the "
                 "reduction composes them. It runs on the tuned kernel; Plain runs it as it is printed.")}}
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (Side& side : m_sides) {
        QPushButton* const button = side.button = new SwitchSide;
        button->setObjectName(side.engine == Engine::Auto ? "fastestMethod" : "paperMethod");
        button->setCheckable(true);
        // The width stays while the speeds come and go.
        followFont(button, [button] {
            button->setMinimumWidth(
                button->fontMetrics().horizontalAdvance(tr("%1 on a sample").arg("100.0 MB/s")) + 20);
        });
        connect(button, &QPushButton::clicked, this, [this, &side] {
            for (const Side& each : m_sides)
                each.button->setChecked(&each == &side);
            emit engineChosen(side.engine);
        });
        row->addWidget(button);
    }
    present(nullptr, Engine::Auto);
}

void MethodSwitch::present(const FileRunPtr& run, std::optional<Engine> chosen)
{
    if (run && run->result && !run->options.plain)
        if (const std::optional<double> speed = run->speed())
            m_wholeRuns[{run->name, run->options.engine}] = *speed;
    for (const Side& side : m_sides) {
        QString figure;
        QString source;
        if (const auto known = m_wholeRuns.find({run ? run->name : "", side.engine});
            known != m_wholeRuns.end()) {
            figure = toQt(speedText(known->second));
            source = tr("The speed is that of its run on this input, on all its threads.");
        } else if (run && run->references.contains(side.engine)) {
            const ReferenceTiming& trial = run->references.at(side.engine);
            const bool fits = trial.limit.empty();
            figure = fits ? tr("%1 on a sample").arg(toQt(speedText(trial.bytesPerSecond())))
                          : tr("too large to try");
            source =
                fits ? tr("The speed is that of a trial on the first %1. Click to run it on the whole input.")
                           .arg(toQt(sizeText(trial.bytes)))
                     : tr("It needs more than %1, so it was not built unasked.").arg(toQt(trial.limit));
        }
        side.button->setText(figure.isEmpty() ? side.title : side.title + "\n" + figure);
        side.button->setToolTip(plainToolTip((side.meaning + " " + source).trimmed()));
        side.button->setChecked(side.engine == chosen);
    }
}

} // namespace automata
