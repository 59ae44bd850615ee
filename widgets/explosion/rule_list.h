#pragma once

#include "widgets/common/job.h"
#include "widgets/explosion/rule_model.h"

#include <QWidget>

class QLineEdit;

namespace automata {

class Banner;
class Card;

/// The rules, with the controls that add, edit, switch off, remove and load them.
class RuleList : public QWidget {
    Q_OBJECT

public:
    explicit RuleList(QWidget* parent = nullptr);

    [[nodiscard]] RuleModel& model() const { return *m_model; }
    /// Reads a file off the UI thread, and adds its rules at the end.
    void load(const QString& path);
    void selectRules(const std::vector<std::size_t>& rules);

private:
    void setUpTable();
    void addTyped();
    void refresh();

    Job m_loading{this};
    RuleModel* m_model;
    Card* m_card;
    EditableListView* m_table;
    QLineEdit* m_entry;
    Banner* m_ruleError;
    Banner* m_loadError;
};

} // namespace automata
