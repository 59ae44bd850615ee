#include "widgets/common/choices.h"

#include <QCoreApplication>

namespace automata {
namespace {

class Choices {
    Q_DECLARE_TR_FUNCTIONS(Choices)
};

template <class Enum>
EnumBox<Enum>* explainedBox(const QString& name, const QStringList& titles, const QStringList& tips)
{
    auto* box = new EnumBox<Enum>(name, titles);
    for (int i = 0; i < tips.size(); ++i)
        box->setItemData(i, tips[i], Qt::ToolTipRole);
    box->setMaxVisibleItems(box->count());
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return box;
}

QStringList engineExplanations()
{
    return {
        Choices::tr("Chooses a method by the pattern and the input, and says why."),
        Choices::tr("Follows all active states of the NFA at once."),
        Choices::tr("The textbook table walk, on one thread."),
        Choices::tr("Runs each chunk from every state of the DFA."),
        Choices::tr("PaREM: runs each chunk only from the states that the bytes at its edge allow."),
        Choices::tr("The simultaneous automaton: one pass tells where a chunk leads from every state."),
        Choices::tr("Builds only those states of the simultaneous automaton that the input reaches."),
        Choices::tr("The simultaneous automaton of the NFA."),
        Choices::tr("The c-DFA partition: runs a few small DFAs side by side."),
        Choices::tr("The delta FA: a DFA that stores only how each state differs from the one before."),
        Choices::tr("The compressed and segmented DFA: patterns are cut into segments that do not blow up.")};
}

} // namespace

EnumBox<Notation>* notationChoice(const QString& name)
{
    return explainedBox<Notation>(
        name, {Choices::tr("Perl"), Choices::tr("Textbook"), Choices::tr("PROSITE"), Choices::tr("PaREM")},
        {Choices::tr("As in most programming languages: a|b is union, and a+ is one or more."),
         Choices::tr("As in a theory course: a+b is union, ε the empty word and ∅ the empty language."),
         Choices::tr("Motifs of proteins, such as N-{P}-[ST]-{P}."),
         Choices::tr("The notation of the PaREM paper, with ranges such as [0..9].")});
}

EnumBox<Mode>* modeChoice()
{
    return explainedBox<Mode>(
        Choices::tr("What is counted"),
        {Choices::tr("Lines"), Choices::tr("Whole text"), Choices::tr("Match ends"), Choices::tr("Matches")},
        {Choices::tr("lines: the lines that hold a match"),
         Choices::tr("whole: is the whole text a word of the language?"),
         Choices::tr("ends: every offset at which a match ends, overlapping ones included"),
         Choices::tr("spans: leftmost matches that do not overlap")});
}

EnumBox<Engine>* engineChoice()
{
    return explainedBox<Engine>(Choices::tr("The method of matching"), {}, engineExplanations());
}

QString explanationOf(Engine engine)
{
    return engineExplanations().value(static_cast<int>(engine));
}

} // namespace automata
