#pragma once

#include "core/check/grade.h"
#include "widgets/check/check_pane.h"
#include "widgets/common/controls.h"

#include <QTimer>

class QPushButton;

namespace automata {

class TableView;

/// Grades a folder of answers against the subject, and again whenever the subject changes.
class GradePane : public CheckPane {
    Q_OBJECT

public:
    explicit GradePane(QWidget* parent = nullptr);

    void setSubject(const Subject& subject) override;
    void grade(const QString& folder);

protected:
    void compute() override;

private:
    void chooseFolder();
    void present();
    void showProgress();

    QString m_folder;
    std::shared_ptr<const std::vector<Grade>> m_grades;
    EnumBox<Notation>* m_notation;
    QPushButton* m_save;
    TableView* m_table;
    QTimer m_poll;
};

} // namespace automata
