#pragma once

#include <QDialog>

class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace automata {

class ManualView;

/// The manual beside the main window: its pages, a way back from a link, and a search through all of them.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent = nullptr);

    /// Brings the manual of a window to the front, at a place as ManualView takes it.
    static void present(QWidget* window, const QString& place);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void listPages();
    void visit(const QString& place);
    void turnTo(const QString& place);
    void goBack();
    void findNext();

    QListWidget* m_pages;
    ManualView* m_view;
    QPushButton* m_back;
    QLineEdit* m_search;
    QLabel* m_notFound;
    /// The pages left behind, each with how far it was scrolled.
    QList<std::pair<QString, int>> m_trail;
};

} // namespace automata
