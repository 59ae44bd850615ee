#include "widgets/check/test_words_pane.h"

#include "core/check/word_list.h"
#include "widgets/common/banner.h"
#include "widgets/common/controls.h"
#include "widgets/common/theme.h"
#include "widgets/explosion/study_pane.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

namespace automata {

TestWordsPane::TestWordsPane(QWidget* parent)
    : CheckPane(parent), m_model(new TestWordModel(this)), m_table(new QTableView), m_entry(new QLineEdit),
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
            m_model->cycleExpectation(index.row());
        else if (index.column() == TestWordModel::StepColumn)
            step(index.row());
    });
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
    m_entry->setFont(codeFont());
    m_expected->setAccessibleName(tr("Expected verdict"));
    m_expected->addItems({tr("should accept"), tr("should reject"), tr("just show")});
    auto* addButton = new QPushButton(tr("Add"));
    auto* removeButton = new QPushButton(tr("Remove"));
    removeButton->setToolTip(tr("Remove the selected words (Delete)"));
    removeButton->setEnabled(false);

    m_table->setModel(m_model);
    stylePlainTable(*m_table, tr("Test words"));
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->horizontalHeader()->setSectionResizeMode(TestWordModel::WordColumn, QHeaderView::Stretch);
    m_table->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance(tr("Expected")) + 22);
    m_table->setColumnWidth(TestWordModel::MarkColumn, 2 * fontMetrics().height());

    auto* entry = new QHBoxLayout;
    entry->addWidget(m_entry, 1);
    for (QWidget* control : std::initializer_list<QWidget*>{m_expected, addButton, removeButton})
        entry->addWidget(control);
    column()->addLayout(entry);
    column()->addWidget(m_table, 1);
    column()->addWidget(banner());

    connect(addButton, &QPushButton::clicked, this, &TestWordsPane::addTyped);
    connect(removeButton, &QPushButton::clicked, this, &TestWordsPane::removeSelected);
    const auto enable = [removeButton, selection = m_table->selectionModel()] {
        removeButton->setEnabled(selection->hasSelection());
    };
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, removeButton, enable);
    connect(m_model, &TestWordModel::modelReset, removeButton, enable);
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

void TestWordsPane::removeSelected()
{
    const int row = m_table->currentIndex().row();
    m_model->remove(m_table->selectionModel()->selectedRows());
    m_table->setCurrentIndex(m_model->index(std::min(row, m_model->rowCount() - 1), 0));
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

bool TestWordsPane::handleKey(const QKeyEvent& key)
{
    const int row = m_table->currentIndex().row();
    if (row < 0 || m_table->indexWidget(m_table->currentIndex()) != nullptr)
        return false;
    switch (key.key()) {
    case Qt::Key_Delete: removeSelected(); return true;
    case Qt::Key_Space: m_model->cycleExpectation(row); return true;
    case Qt::Key_F2:
        m_table->setCurrentIndex(m_model->index(row, TestWordModel::WordColumn));
        m_table->edit(m_table->currentIndex());
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter: step(row); return true;
    default: return false;
    }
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
    return watched == m_table && handleKey(key);
}

} // namespace automata
