#pragma once

#include "widgets/explore/cdfa/cdfa_pane.h"

namespace automata {

class TableView;

/// What each c-DFA receives and keeps in the current step of the word.
class MergePane : public CdfaPane {
    Q_OBJECT

public:
    explicit MergePane(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Merge"); }
    [[nodiscard]] QString purpose() const override
    {
        return tr("What each c-DFA receives and keeps in the current step of the test word.");
    }
    [[nodiscard]] Place place() const override { return Place::BesideTable; }
    void showStep(const std::u32string& word, std::size_t position) override;
    void showScene(const CdfaScene& scene);

private:
    void reset() override;

    TableView* m_table;
    std::u32string m_read;
};

} // namespace automata
