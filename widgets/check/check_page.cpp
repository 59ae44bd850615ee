#include "widgets/check/check_page.h"

#include "widgets/check/compare_pane.h"
#include "widgets/check/grade_pane.h"
#include "widgets/check/monoid_pane.h"
#include "widgets/check/operand_bar.h"
#include "widgets/check/operation_pane.h"
#include "widgets/check/shortest_pane.h"
#include "widgets/check/test_words_pane.h"
#include "widgets/common/banner.h"
#include "widgets/common/splitter.h"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QTabBar>

namespace automata {

CheckPage::CheckPage(QWidget* parent)
    : Page(parent), m_notice(new Banner), m_words(new TestWordsPane), m_operand(new OperandBar),
      m_tabs(new QTabBar), m_stack(new QStackedWidget)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_notice);
    layout->addWidget(splitterOf("checkSplitter", Qt::Horizontal, makeWords(), makeTools(), 41), 1);

    connect(m_words, &TestWordsPane::edited, this, &CheckPage::documentEdited);
    connect(m_operand, &OperandBar::edited, this, &CheckPage::documentEdited);
}

QWidget* CheckPage::makeWords()
{
    auto* shortest = new ShortestPane;
    auto* card = new Card(tr("Test words"));
    m_words->addButtonsTo(*card->header());
    card->body()->addWidget(m_words, 1);
    card->body()->addSpacing(4);
    card->body()->addWidget(shortest);
    connect(shortest, &ShortestPane::wordChosen, this,
            [this](const TestWord& word) { m_words->add({word}); });
    connect(m_words, &TestWordsPane::stepRequested, this, [this](const QString& word) {
        if (m_subject.source)
            emit stepRequested(Source(*m_subject.source), word);
    });
    return card;
}

QWidget* CheckPage::makeTools()
{
    auto* comparison = new ComparePane;
    auto* combination = new OperationPane;
    m_tabs->setAccessibleName(tr("Tool"));
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    const auto addTool = [this](QWidget* pane, const QString& name, const QString& explanation) {
        m_tabs->setTabToolTip(m_tabs->addTab(name), plainToolTip(explanation));
        m_stack->addWidget(pane);
    };
    addTool(comparison, tr("Compare"), tr("Whether A and a second language, B, have the same words"));
    addTool(combination, tr("Combine"), tr("Union, intersection, difference, complement and reversal"));
    addTool(new MonoidPane, tr("Monoid"),
            tr("The syntactic monoid: words that move all states of the minimal DFA alike are one element"));
    addTool(new GradePane, tr("Grade"), tr("Compares a folder of students’ answers with A"));
    auto* card = new Card;
    card->body()->addWidget(m_tabs);
    card->body()->addWidget(m_operand);
    card->body()->addWidget(m_stack, 1);

    connect(m_tabs, &QTabBar::currentChanged, this, [this](int tab) {
        m_operand->setVisible(static_cast<Tool>(tab) <= Tool::Combine);
        m_stack->setCurrentIndex(tab);
    });
    connect(m_operand, &OperandBar::operandChanged, comparison, &ComparePane::setOperand);
    connect(m_operand, &OperandBar::operandChanged, combination, &OperationPane::setOperand);
    connect(combination, &OperationPane::sourceRequested, this, &Page::sourceRequested);
    connect(comparison, &ComparePane::stepRequested, this, [this](const Source& source, const QString& word) {
        // A search could accept the word on both sides.
        requestWholeWords();
        emit stepRequested(source, word);
    });
    return card;
}

void CheckPage::setSubject(const Subject& subject)
{
    m_subject = subject;
    for (CheckPane* pane : findChildren<CheckPane*>())
        pane->setSubject(subject);
    showNotice();
}

void CheckPage::setStale(bool stale)
{
    m_stale = stale;
    showNotice();
}

void CheckPage::showTool(Tool tool)
{
    m_tabs->setCurrentIndex(static_cast<int>(tool));
}

void CheckPage::showNotice()
{
    if (m_stale)
        m_notice->present(Banner::Tone::Warning,
                          tr("These results are for the last pattern that could be read."));
    else if (m_subject.options.search)
        m_notice->present(Banner::Tone::Info,
                          tr("Search is on, so a test word is accepted if a match ends at its end. Compare, "
                             "Combine, Monoid and Grade are always about whole words."),
                          {{tr("Use whole words"), [this] { requestWholeWords(); }}});
    else
        m_notice->clear();
}

void CheckPage::requestWholeWords()
{
    AnalysisOptions options = m_subject.options;
    options.search = false;
    if (options != m_subject.options)
        emit optionsRequested(options);
}

void CheckPage::restore(const Document& document)
{
    m_words->setWords(document.tests);
    m_operand->setPattern(document.comparedWith, document.comparedNotation);
}

void CheckPage::store(Document& document) const
{
    document.tests = m_words->words();
    document.comparedWith = m_operand->pattern();
    // An empty box follows the subject's notation, which is no change to the document.
    if (!document.comparedWith.empty())
        document.comparedNotation = m_operand->notation();
}

} // namespace automata
