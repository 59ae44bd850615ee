#include "widgets/match/match_welcome.h"

#include <QBoxLayout>
#include <QPushButton>

namespace automata {

MatchWelcome::MatchWelcome(QWidget* parent) : Card({}, parent)
{
    auto* heading = new PlainLabel(tr("Drop a file here to match it"), PlainLabel::Look::Heading);
    QFont large = heading->font();
    large.setPointSizeF(fontInfo().pointSizeF() * 1.8);
    heading->setFont(large);
    auto* more =
        new PlainLabel(tr("Any size, and several at once: text, logs, FASTA, compressed or binary files.\n"
                          "Or type a text, to see what each method does with a chunk."),
                       PlainLabel::Look::Muted);
    more->setAlignment(Qt::AlignCenter);

    auto* buttons = new QHBoxLayout;
    const auto add = [&](const QString& title, void (MatchWelcome::*request)()) {
        auto* button = new QPushButton(title);
        button->setMinimumSize(150, 32);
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
