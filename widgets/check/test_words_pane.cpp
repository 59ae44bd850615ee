#include "widgets/check/test_words_pane.h"

#include "core/check/word_list.h"
#include "widgets/common/banner.h"
#include "widgets/common/controls.h"
#include "widgets/common/fonts.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace automata {

TestWordsPane::TestWordsPane(QWidget* parent)
    : CheckPane(parent), m_model(new TestWordModel(this)),
      m_table(new EditableListView(m_model, tr("Test words"))), m_entry(new QLineEdit),
      m_expected(new QComboBox)
{
    arrange();
    m_table->installEventFilter(this);
    m_entry->installEventFilter(this);
    connect(m_entry, &QLineEdit::returnPressed, this, &TestWordsPane::addTyped);
    connect(m_entry, &QLineEdit::textEdited, this, [this](const QString& text) {
        if (text.contains('\n'))
            addTyped();
    });
    connect(m_table, &QTableView::clicked, this, [this](const QModelIndex& index) {
        if (index.column() == TestWordModel::ExpectedColumn)
            m_model->cycleExpectation({index.row()});
        else if (index.column() == TestWordModel::StepColumn)
            step(index.row());
    });
    connect(m_table, &EditableListView::toggleRequested, m_model, &TestWordModel::cycleExpectation);
    connect(m_model, &TestWordModel::edited, this, [this] {
        invalidate();
        emit edited();
    });
}

// An editor that loses the focus as the pane goes would report its change to what is left of the pane.
TestWordsPane::~TestWordsPane()
{
    m_model->disconnect(this);
    m_table->removeEventFilter(this);
    m_entry->removeEventFilter(this);
}

void TestWordsPane::arrange()
{
    m_entry->setAccessibleName(tr("New test word"));
    m_entry->setPlaceholderText(tr("a word, or paste many"));
    m_entry->setToolTip(tr("Leave it empty for ε. \\n \\t \\\\ and \\xHH are one symbol each.\n"
                           "A pasted line may end in “accept” or “reject”."));
    keepCodeFont(m_entry);
    m_expected->setAccessibleName(tr("Expected verdict"));
    m_expected->addItems({tr("should accept"), tr("should reject"), tr("just show")});
    auto* addButton = new QPushButton(tr("Add"));

    m_table->setAccessibleDescription(
        tr("Space changes what is expected, Enter steps through a word, F2 edits it and Delete removes it."));
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->horizontalHeader()->setSectionResizeMode(TestWordModel::WordColumn, QHeaderView::Stretch);
    followFont(m_table, [this] { fitColumns(); });

    auto* entry = new QHBoxLayout;
    entry->addWidget(m_entry, 1);
    entry->addWidget(m_expected);
    entry->addWidget(addButton);
    column()->addLayout(entry);
    column()->addWidget(m_table, 1);
    column()->addWidget(banner());

    connect(addButton, &QPushButton::clicked, this, &TestWordsPane::addTyped);
}

void TestWordsPane::fitColumns()
{
    const QFontMetrics metrics = m_table->fontMetrics();
    int widest = 0;
    for (const QString& text :
         {TestWordModel::tr("Expected"), TestWordModel::tr("accepted"), TestWordModel::tr("rejected")})
        widest = std::max(widest, metrics.horizontalAdvance(text));
    for (const int column :
         {TestWordModel::ExpectedColumn, TestWordModel::ActualColumn, TestWordModel::StepColumn})
        m_table->setColumnWidth(column, widest + metrics.height());
    m_table->setColumnWidth(TestWordModel::MarkColumn, 2 * metrics.height());
}

void TestWordsPane::addButtonsTo(QBoxLayout& row)
{
    m_table->addButtonsTo(row);
}

void TestWordsPane::setWords(std::vector<TestWord> words)
{
    m_model->setWords(std::move(words));
    invalidate();
}

void TestWordsPane::add(const std::vector<TestWord>& words)
{
    m_model->add(words);
    m_table->scrollToBottom();
}

void TestWordsPane::addTyped()
{
    addLines(m_entry->text().isEmpty() ? "ε" : m_entry->text());
    m_entry->clear();
}

void TestWordsPane::addLines(const QString& text)
{
    constexpr std::array<std::optional<Expectation>, 3> kChoices{Expectation::Accept, Expectation::Reject,
                                                                 std::nullopt};
    add(readTestWords(text.toStdString(), kChoices.at(m_expected->currentIndex()), m_model->unit()));
}

void TestWordsPane::step(int row)
{
    emit stepRequested(wordToStep(symbolsOf(words().at(row).word, m_model->unit()), m_model->unit()));
}

void TestWordsPane::compute()
{
    m_model->setUnit(subject().language->unit());
    if (words().empty()) {
        banner()->present(Banner::Tone::Info,
                          tr("Add words with the verdicts you expect. They are checked at every edit."));
        return;
    }
    job().start(
        [about = subject(), tests = words()](const Control& control) {
            const Nfa nfa = buildNfa(*about.language, NfaKind::Thompson, about.options.goal(), control);
            std::vector<Verdict> verdicts;
            verdicts.reserve(tests.size());
            for (const TestWord& test : tests)
                verdicts.push_back(verdictOn(nfa, symbolsOf(test.word, nfa.alphabet->unit()), control));
            return verdicts;
        },
        [this](std::vector<Verdict> verdicts) {
            m_model->setVerdicts(std::move(verdicts));
            summarize();
        });
}

void TestWordsPane::summarize()
{
    std::size_t judged = 0;
    std::size_t right = 0;
    for (std::size_t row = 0; row < words().size(); ++row) {
        judged += m_model->isAsExpected(row).has_value() ? 1 : 0;
        right += m_model->isAsExpected(row).value_or(false) ? 1 : 0;
    }
    if (judged == 0)
        banner()->present(Banner::Tone::Info,
                          tr("Click in the column “Expected” to say what should happen."));
    else
        banner()->present(right == judged ? Banner::Tone::Success : Banner::Tone::Error,
                          tr("%1 of %2 as expected").arg(right).arg(judged));
}

bool TestWordsPane::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (key.matches(QKeySequence::Paste)) {
        // The entry would cut a long list short.
        const QString text = QGuiApplication::clipboard()->text();
        const bool isList = watched == m_table || text.contains('\n');
        if (isList)
            addLines(text);
        return isList;
    }
    const QModelIndex current = m_table->currentIndex();
    const bool steps = watched == m_table && (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter) &&
                       current.isValid() && m_table->indexWidget(current) == nullptr;
    if (steps)
        step(current.row());
    return steps;
}

} // namespace automata
