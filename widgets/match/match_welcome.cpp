#include "widgets/match/match_welcome.h"

#include "widgets/common/fonts.h"

#include <QBoxLayout>
#include <QPushButton>

#include <algorithm>

namespace automata {

MatchWelcome::MatchWelcome(QWidget* parent) : Card({}, parent)
{
    auto* heading = new PlainLabel(tr("Drop a file here to match it"), PlainLabel::Look::Heading);
    keepFontScale(heading, 1.8);
    auto* more =
        new PlainLabel(tr("Any size, and several at once: text, logs, FASTA, compressed or binary files.\n"
                          "Or type a text, to see what each method does with a chunk."),
                       PlainLabel::Look::Muted);
    more->setAlignment(Qt::AlignCenter);

    auto* buttons = new QHBoxLayout;
    const auto add = [&](const QString& title, void (MatchWelcome::*request)()) {
        auto* button = new QPushButton(title);
        followFont(button, [button] {
            const int line = button->fontMetrics().height();
            button->setMinimumSize(std::max(10 * line, button->sizeHint().width()), 2 * line + 2);
        });
        connect(button, &QPushButton::clicked, this, request);
        buttons->addWidget(button);
    };
    buttons->addStretch();
    add(tr("Open files…"), &MatchWelcome::openRequested);
    add(tr("Type a text"), &MatchWelcome::typingRequested);
    add(tr("Make test input…"), &MatchWelcome::generateRequested);
    buttons->addStretch();

    body()->setSpacing(14);
    body()->addStretch(3);
    body()->addWidget(heading, 0, Qt::AlignCenter);
    body()->addWidget(more);
    body()->addLayout(buttons);
    body()->addStretch(4);
}

} // namespace automata
