#pragma once

#include "app/explorer/recovery.h"
#include "widgets/common/job.h"

class QTimer;

namespace automata {

class Banner;
class MainWindow;

/// Which file the window's work belongs to, and whether it differs from it. It saves, asks before changes are
/// discarded, and keeps them for recovery. No question blocks: what was asked for goes on with the answer.
class DocumentSession : public QObject {
    Q_OBJECT

public:
    /// `banner` is for the offer of recovered work.
    DocumentSession(MainWindow* window, Banner* banner);

    /// Replaces the work without asking. `path` is empty for a document that has no file.
    void begin(const Document& document, const QString& path = {});
    /// The same, once it is safe.
    void open(const Document& document, const QString& path = {});
    void openBlank();
    /// Puts patterns or an automaton into the document. The example that the window opened on makes way
    /// altogether, unless it was changed.
    void import(const Source& source);
    /// Takes the work as it is now for what the window opened on.
    void markAsOpening();

    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    /// Runs `then` now if nothing would be lost, and otherwise if the user saves or discards.
    void whenSafe(const std::function<void()>& then);
    /// The work is given up or saved, and the window about to close.
    void finish();

    /// To be called whenever the document may have changed.
    void noteEdit();
    [[nodiscard]] bool isModified() const;
    [[nodiscard]] const QString& path() const { return m_path; }

    /// Until this is called, nothing is kept and nothing offered.
    void startRecovery(const QString& folder);

private:
    [[nodiscard]] QString name() const;
    void markAsSaved();
    void showStanding();
    void autosave();
    void offerOrphan();
    void recover(const Recovery::Orphan& orphan);

    MainWindow* m_window;
    Banner* m_banner;
    Job m_job{this};
    QString m_path;
    /// Nothing for recovered work, which differs from any file.
    std::optional<Document> m_saved = Document();
    bool m_opening = false;
    bool m_answeredWithSave = false;
    QTimer* m_marker;
    QTimer* m_autosaver;
    Recovery* m_recovery = nullptr;
};

} // namespace automata
