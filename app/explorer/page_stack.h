#pragma once

#include "app/explorer/workspace.h"

#include <QTabWidget>

namespace automata {

/// The pages as tabs. It keeps the current one up to date with the workspace, and passes on their requests.
/// To turn to another page ends a visit of the workspace.
class PageStack : public QTabWidget {
    Q_OBJECT

public:
    /// The workspace must outlive the stack's use.
    explicit PageStack(Workspace* workspace, QWidget* parent = nullptr);

    /// Whether the sources that a page asks for are edits of the one there is, or take its place.
    enum class Requests { Edit, Replace };

    /// `key` names the page in documents, and `purpose` is its tab's tooltip.
    void addPage(Page* page, const QString& key, const QString& purpose, Requests requests = Requests::Edit);
    /// Each page's part of a document, and which page is in front.
    void restore(const Document& document);
    void store(Document& document) const;
    [[nodiscard]] Page* currentPage() const;
    [[nodiscard]] QString currentKey() const;
    /// Hands files to the page that matches them, once a source that is being loaded is there.
    void openInputs(const QStringList& paths);

    /// Only the page in front counts, where QTabWidget would ask for room for the largest.
    [[nodiscard]] QSize minimumSizeHint() const override;
    [[nodiscard]] bool hasHeightForWidth() const override { return false; }

signals:
    void documentEdited();
    void spansMarked(const std::vector<automata::Origin>& spans);

private:
    void inform();

    Workspace* m_workspace;
    /// What each page was last told.
    std::map<const Page*, Subject> m_told;
    QStringList m_inputs;
};

} // namespace automata
