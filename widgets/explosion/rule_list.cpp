#include "widgets/explosion/rule_list.h"

#include "core/document/read_source.h"
#include "core/syntax/size_limits.h"
#include "widgets/common/banner.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/fonts.h"
#include "widgets/common/save_file.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QStyledItemDelegate>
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
    : QWidget(parent), m_model(new RuleModel(this)), m_card(new Card(tr("Rules"))),
      m_table(new EditableListView(m_model, tr("Rules"))), m_entry(new QLineEdit), m_ruleError(new Banner),
      m_loadError(new Banner)
{
    QToolButton* open = toolButton(tr("Load…"), tr("Add the rules of a file"));
    m_card->header()->addWidget(open);
    m_table->addButtonsTo(*m_card->header());
    setUpTable();
    keepCodeFont(m_entry);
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
    connect(m_table, &EditableListView::toggleRequested, this, [this](const std::vector<int>& rows) {
        m_model->setEnabled(rows, !m_model->source()->rules.at(rows.front()).enabled);
    });
    connect(open, &QToolButton::clicked, this, [this] {
        if (const QString path = askForOneFile(this, tr("Add rules"), FileKind::Patterns); !path.isEmpty())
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
    m_table->setAccessibleDescription(
        tr("Space switches a rule off or on, F2 edits it and Delete removes it."));
    m_table->setItemDelegate(new PatternEditDelegate(m_table));
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked);
    m_table->verticalHeader()->show();
    m_table->horizontalHeader()->setSectionResizeMode(RuleModel::PatternColumn, QHeaderView::Stretch);
    followFont(m_table, [this] {
        m_table->setColumnWidth(RuleModel::NfaColumn, fontMetrics().horizontalAdvance("00,000") + 12);
        m_table->setColumnWidth(RuleModel::DfaColumn, fontMetrics().horizontalAdvance("≥ 0,000,000") + 12);
    });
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

void RuleList::refresh()
{
    const std::vector<Rule>& rules = m_model->source()->rules;
    const auto on = std::ranges::count(rules, true, &Rule::enabled);
    m_card->setTitle(on == std::ssize(rules) ? tr("Rules: %1").arg(on)
                                             : tr("Rules: %1 of %2").arg(on).arg(rules.size()));
    const int row = m_table->currentIndex().row();
    const QString error = row < 0 ? QString() : m_model->errorOf(row);
    if (error.isEmpty())
        m_ruleError->clear();
    else
        m_ruleError->present(Banner::Tone::Error, tr("Rule %1 is left out. %2").arg(row + 1).arg(error));
}

} // namespace automata
