#pragma once

#include <QMainWindow>

namespace automata {

class Banner;
class ExplorePage;
class FileOpener;
class PageStack;
class PatternBar;
class SourceNotes;
class Workspace;
struct Example;

/// Puts the pattern bar above the pages, and wires both to the workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);

    void openExample(const Example& example);
    void showSyntaxReference();
    /// Nothing is being read or loaded, and the current page has settled.
    [[nodiscard]] bool isSettled() const;

    [[nodiscard]] Workspace* workspace() const { return m_workspace; }
    [[nodiscard]] FileOpener* opener() const { return m_opener; }
    [[nodiscard]] PatternBar* patternBar() const { return m_patternBar; }
    [[nodiscard]] PageStack* pages() const { return m_pages; }
    [[nodiscard]] ExplorePage* explorePage() const { return m_explore; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void wirePatternBar();
    void wireOpener();

    Workspace* m_workspace;
    FileOpener* m_opener;
    PatternBar* m_patternBar;
    /// For an example's note, or why a file could not be opened.
    Banner* m_banner;
    SourceNotes* m_notes;
    PageStack* m_pages;
    ExplorePage* m_explore;
};

} // namespace automata
