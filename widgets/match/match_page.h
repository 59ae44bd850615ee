#pragma once

#include "widgets/common/page.h"
#include "widgets/match/match_runner.h"

class QSplitter;
class QStackedWidget;

namespace automata {

class Banner;
class InputPane;
class MatchBrowser;
class MatchControls;
class RunDetails;
class RunPane;
class VerdictStrip;

/// Matches files or a typed text whenever they, the patterns or the choices change, and shows how.
class MatchPage : public Page {
    Q_OBJECT

public:
    /// Each input holds a file open while it is on the page.
    static constexpr qsizetype kMostFiles = 400;

    explicit MatchPage(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Match"); }
    void setSubject(const Subject& subject) override;
    void setStale(bool stale) override;
    [[nodiscard]] bool isSettled() const override;
    [[nodiscard]] bool takesInputs() const override { return true; }
    /// They are searched, unless the user or the document has chosen another mode.
    void openInputs(const QStringList& paths) override;
    void restore(const Document& document) override;
    void store(Document& document) const override;
    void chooseMode(Mode mode);
    /// Turns to the typed text, and replaces it.
    void matchText(const QString& text);

    /// The state of each input of the last run.
    [[nodiscard]] const std::vector<FileRunPtr>& runs() const { return m_runner->runs(); }

signals:
    /// The files that the page was given last, for other pages that work on them.
    void inputsOpened(const QStringList& paths, automata::Mode mode);
    /// The user wants to see a mapping of the SFA that ran in this mode.
    void mappingRequested(const automata::Picture::NamedMapping& mapping, automata::Mode mode);

private:
    void arrange();
    void wire();
    void askForFiles();
    void askForTestInput();
    void startTyping();
    void openFiles(const QStringList& paths, Mode suited);
    void suggestMode();
    void reopen();
    /// After any change but one of the engine.
    void restart();
    void run();

    [[nodiscard]] FileRunPtr shownRun() const;
    [[nodiscard]] std::size_t inputCount() const;
    void showFrame();
    void showRun(const FileRunPtr& run);
    void showNode(std::size_t node);
    void advise(const FileRunPtr& run);
    [[nodiscard]] bool adviseOnRejection(const FileRun& run);
    void searchInstead();

    MatchRunner* m_runner;
    MatchControls* m_controls;
    Banner* m_banner;
    QStackedWidget* m_stack;
    VerdictStrip* m_verdict;
    RunPane* m_runPane;
    RunDetails* m_details;
    MatchBrowser* m_browser;
    InputPane* m_input;
    /// Between the run and the text. It follows the mode until the user moves it.
    QSplitter* m_split = nullptr;
    bool m_splitMoved = false;

    Subject m_subject;
    bool m_stale = false;
    std::vector<SessionInput> m_files;
    /// The mode that suits those files, if none is chosen.
    Mode m_suitedMode = Mode::Spans;
    /// How a generated input differs from what was asked for.
    QString m_notice;
    bool m_perPattern = false;
    /// The input that the user chose to see; without one, the page follows the session.
    std::optional<std::size_t> m_chosenFile;
    std::optional<std::size_t> m_chosenNode;
    /// What the last frame showed, so that a live frame redraws only what moves.
    std::vector<FileRunPtr> m_shown;
    FileRunPtr m_shownResult;
};

} // namespace automata
