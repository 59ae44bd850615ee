#pragma once

#include "widgets/explosion/blame_model.h"
#include "widgets/explosion/study_pane.h"

class QLabel;
class QTableView;
class QTextBrowser;

namespace automata {

/// The rules and the pairs of rules, ranked by the growth they cause, with their conflicting parts tinted.
class BlamePane : public StudyPane {
    Q_OBJECT

public:
    explicit BlamePane(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Blame"); }
    [[nodiscard]] QString explanation() const override
    {
        return tr("Which rules, and which parts of them, make the DFA large");
    }
    [[nodiscard]] Study::Part part() const override { return Study::Part::Blame; }
    void begin(const std::shared_ptr<const Source>& source, std::size_t n) override;
    void present(const Findings& findings) override;

protected:
    void changeEvent(QEvent* event) override;

private:
    QTableView* makeTable(BlameModel* model, const QString& name);
    void showBlame(std::shared_ptr<const Blame> blame);
    void spellOut();
    [[nodiscard]] QString summary() const;
    [[nodiscard]] QString pairsTitle() const;

    std::shared_ptr<const Source> m_source;
    std::shared_ptr<const Blame> m_blame;
    BlameModel* m_rules;
    BlameModel* m_pairs;
    QLabel* m_summary;
    QLabel* m_pairsTitle;
    /// The row that was chosen last in either table, and its rules in full.
    QPersistentModelIndex m_choice;
    QTextBrowser* m_chosen;
};

} // namespace automata
