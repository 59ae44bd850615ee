#pragma once

#include "core/algebra/monoid.h"
#include "widgets/check/check_pane.h"

class QLabel;

namespace automata {

class TableView;

/// The multiplication table of the subject's syntactic monoid, and whether the language is star-free.
class MonoidPane : public CheckPane {
    Q_OBJECT

public:
    explicit MonoidPane(QWidget* parent = nullptr);

protected:
    void compute() override;

private:
    void present();
    void explain(MappingId left, MappingId right);

    std::shared_ptr<const Monoid> m_monoid;
    QLabel* m_summary;
    TableView* m_table;
    QLabel* m_product;
};

} // namespace automata
