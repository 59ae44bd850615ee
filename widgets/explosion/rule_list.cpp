#include "widgets/explosion/rule_list.h"

#include "core/document/read_source.h"
#include "core/syntax/size_limits.h"
#include "widgets/common/banner.h"
#include "widgets/common/controls.h"
#include "widgets/common/save_file.h"
#include "widgets/common/theme.h"
#include "widgets/explosion/study_pane.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QToolButton>

#include <algorithm>

namespace automata {
namespace {

/// Qt's own editor would cut a pattern at 32,767 characters.
class PatternEditDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex&) const override
    {
        auto* editor = new QLineEdit(parent);
        editor->setMaxLength(static_cast<int>(kPatternLengthLimit.most) + 1);
        return editor;
    }
};

} // namespace

RuleList::RuleList(QWidget* parent)
    : QWidget(parent), m_model(new RuleModel(this)), m_card(new Card(tr("Rules"))), m_table(new QTableView),
      m_entry(new QLineEdit), m_ruleError(new Banner), m_loadError(new Banner),
      m_remove(toolButton(tr("Remove"), tr("Remove the selected rules"))),
      m_undo(toolButton(tr("Undo"), tr("Undo the last change to the rules"))),
      m_redo(toolButton(tr("Redo"), tr("Redo the change to the rules")))
{
    QToolButton* open = toolButton(tr("Load…"), tr("Add the rules of a file"));
    for (QToolButton* button : {open, m_remove, m_undo, m_redo})
        m_card->header()->addWidget(button);
    setUpTable();
    m_entry->setFont(codeFont());
    m_entry->setMaxLength(static_cast<int>(kPatternLengthLimit.most) + 1);
    m_entry->setPlaceholderText(tr("A pattern, such as a[ab]{n}"));
    m_entry->setAccessibleName(tr("New rule"));
    auto* add = new QPushButton(tr("Add"));
    auto* adding = new QHBoxLayout;
    adding->addWidget(m_entry, 1);
    adding->addWidget(add);
    m_card->body()->addWidget(m_table, 1);
    m_card->body()->addWidget(m_ruleError);
    m_card->body()->addWidget(m_loadError);
    m_card->body()->addLayout(adding);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_card);

    connect(add, &QPushButton::clicked, this, &RuleList::addTyped);
    connect(m_entry, &QLineEdit::returnPressed, this, &RuleList::addTyped);
    connect(m_remove, &QToolButton::clicked, this, &RuleList::removeSelected);
    connect(m_undo, &QToolButton::clicked, m_model, &RuleModel::undo);
    connect(m_redo, &QToolButton::clicked, m_model, &RuleModel::redo);
    connect(open, &QToolButton::clicked, this, [this] {
        if (const QString path = QFileDialog::getOpenFileName(this, tr("Add rules")); !path.isEmpty())
            load(path);
    });
    connect(&m_loading, &Job::failed, this,
            [this](const QString& message) { m_loadError->present(Banner::Tone::Error, message); });
    connect(m_model, &RuleModel::edited, m_loadError, &Banner::clear);
    connect(m_model, &RuleModel::modelReset, this, &RuleList::refresh);
    connect(m_model, &RuleModel::dataChanged, this, &RuleList::refresh);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &RuleList::refresh);
    refresh();
}

void RuleList::setUpTable()
{
    m_table->setModel(m_model);
    stylePlainTable(*m_table, tr("Rules"));
    m_table->setItemDelegate(new PatternEditDelegate(m_table));
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    m_table->verticalHeader()->show();
    m_table->horizontalHeader()->setSectionResizeMode(RuleModel::PatternColumn, QHeaderView::Stretch);
    m_table->setColumnWidth(RuleModel::NfaColumn, fontMetrics().horizontalAdvance("00,000") + 12);
    m_table->setColumnWidth(RuleModel::DfaColumn, fontMetrics().horizontalAdvance("≥ 0,000,000") + 12);
    m_table->installEventFilter(this);
}

void RuleList::load(const QString& path)
{
    m_loading.start([file = toPath(path), options = m_model->typingOptions()](
                        const Control&) { return readSource(file, options); },
                    [this](const Source& source) { m_model->append(source); });
}

void RuleList::selectRules(const std::vector<std::size_t>& rules)
{
    m_table->clearSelection();
    for (const std::size_t rule : rules) {
        const QModelIndex index = m_model->index(static_cast<int>(rule), RuleModel::PatternColumn);
        m_table->selectionModel()->setCurrentIndex(index,
                                                   QItemSelectionModel::Select | QItemSelectionModel::Rows);
        m_table->scrollTo(index);
    }
}

std::vector<int> RuleList::selectedRows() const
{
    std::vector<int> rows;
    for (const QItemSelectionRange& range : m_table->selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.push_back(row);
    return rows;
}

void RuleList::addTyped()
{
    if (m_entry->text().isEmpty()) {
        m_entry->setFocus();
        return;
    }
    m_model->append({{Rule{.text = m_entry->text().toStdString(), .options = m_model->typingOptions()}}});
    m_entry->clear();
    selectRules({m_model->source()->rules.size() - 1});
}

void RuleList::removeSelected()
{
    const std::vector<int> rows = selectedRows();
    m_model->remove(rows);
    if (!rows.empty() && m_model->rowCount() > 0)
        selectRules({static_cast<std::size_t>(std::min(rows.front(), m_model->rowCount() - 1))});
}

void RuleList::toggleSelected()
{
    if (const std::vector<int> rows = selectedRows(); !rows.empty())
        m_model->setEnabled(rows, !m_model->source()->rules.at(rows.front()).enabled);
}

void RuleList::refresh()
{
    const std::vector<Rule>& rules = m_model->source()->rules;
    const auto on = std::ranges::count(rules, true, &Rule::enabled);
    m_card->setTitle(on == std::ssize(rules) ? tr("Rules: %1").arg(on)
                                             : tr("Rules: %1 of %2").arg(on).arg(rules.size()));
    m_remove->setEnabled(m_table->selectionModel()->hasSelection());
    m_undo->setEnabled(m_model->canUndo());
    m_redo->setEnabled(m_model->canRedo());
    const int row = m_table->currentIndex().row();
    const QString error = row < 0 ? QString() : m_model->errorOf(row);
    if (error.isEmpty())
        m_ruleError->clear();
    else
        m_ruleError->present(Banner::Tone::Error, tr("Rule %1 is left out. %2").arg(row + 1).arg(error));
}

bool RuleList::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return QWidget::eventFilter(watched, event);
    const auto* key = static_cast<QKeyEvent*>(event);
    std::function<void()> action;
    if (key->matches(QKeySequence::Undo))
        action = [this] { m_model->undo(); };
    else if (key->matches(QKeySequence::Redo))
        action = [this] { m_model->redo(); };
    else if (key->matches(QKeySequence::Delete))
        action = [this] { removeSelected(); };
    else if (key->key() == Qt::Key_Space && key->modifiers() == Qt::NoModifier)
        action = [this] { toggleSelected(); };
    if (!action)
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress)
        action();
    return true;
}

} // namespace automata
