#pragma once

#include "app/explorer/workspace.h"

#include <QTabWidget>

namespace automata {

/// The pages as tabs. It keeps the current one up to date with the workspace, and passes on their requests.
class PageStack : public QTabWidget {
    Q_OBJECT

public:
    /// The workspace must outlive the stack's use.
    explicit PageStack(Workspace* workspace, QWidget* parent = nullptr);

    void addPage(Page* page);
    [[nodiscard]] Page* currentPage() const;
    /// Hands files to the page that matches them, once a source that is being loaded is there.
    void openInputs(const QStringList& paths);

signals:
    void spansMarked(const std::vector<automata::Origin>& spans);

private:
    void inform();

    Workspace* m_workspace;
    /// What each page was last told.
    std::map<const Page*, Subject> m_told;
    QStringList m_inputs;
};

} // namespace automata
