#pragma once

#include "core/document/document.h"
#include "core/match/scan/summary.h"
#include "widgets/common/banner.h"

#include <QMainWindow>

namespace automata {

class DocumentSession;
class DrawPage;
class ExplorePage;
class FileOpener;
class MatchPage;
class NotesPanel;
class PageStack;
class PatternBar;
class Presentation;
class SourceNotes;
class Workspace;

/// Puts the pattern bar above the pages, and wires both to the workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    /// The work as it stands, gathered from all parts of the window.
    [[nodiscard]] Document document() const;
    /// Replaces the work. It is session() that knows of files and of unsaved changes.
    void setDocument(const Document& document);
    /// Nothing is being read or loaded, and the current page has settled.
    [[nodiscard]] bool isSettled() const;

    [[nodiscard]] Workspace* workspace() const { return m_workspace; }
    [[nodiscard]] FileOpener* opener() const { return m_opener; }
    [[nodiscard]] PatternBar* patternBar() const { return m_patternBar; }
    [[nodiscard]] PageStack* pages() const { return m_pages; }
    [[nodiscard]] ExplorePage* explorePage() const { return m_explore; }
    [[nodiscard]] MatchPage* matchPage() const { return m_match; }
    [[nodiscard]] DrawPage* drawPage() const { return m_draw; }
    [[nodiscard]] NotesPanel* notesPanel() const { return m_notesPanel; }
    [[nodiscard]] DocumentSession* session() const { return m_session; }
    [[nodiscard]] Presentation* presentation() const { return m_presentation; }

protected:
    /// Qt's own walk also stops at a container that hands its focus to a child, which may be hidden or lie
    /// behind, and so goes round in circles. This one stops only at the controls themselves.
    bool focusNextPrevChild(bool next) override;
    /// Gets the keys that nothing else had a use for.
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void addPages();
    /// Shows a source in Explore for as long as that page is in front, with a word ready to step.
    void stepThrough(const Source& source, const QString& word);
    void adaptToPresentation(bool presenting);
    void showMapping(const Picture::NamedMapping& mapping, Mode mode);
    /// In the banner, until it is dismissed or the pattern changes.
    void notify(Banner::Tone tone, const QString& message, std::vector<Banner::Offer> offers = {});
    void wireDocument();
    void wirePatternBar();
    void wireOpener();

    Workspace* m_workspace;
    FileOpener* m_opener;
    PatternBar* m_patternBar;
    /// For why a file could not be opened.
    Banner* m_banner;
    SourceNotes* m_notes;
    PageStack* m_pages;
    ExplorePage* m_explore;
    DrawPage* m_draw;
    MatchPage* m_match;
    NotesPanel* m_notesPanel;
    Banner* m_recoveryBanner;
    DocumentSession* m_session;
    Presentation* m_presentation;
    bool m_notesWereOpen = false;
    std::string m_unknownKeys;
};

} // namespace automata
