#pragma once

#include "core/analysis/analysis.h"
#include "core/formats/source.h"

#include <QWidget>

namespace automata {

struct Document;

/// What the window is about: the last source that loaded, and how to build from it. Neither pointer is null
/// in a subject that a page is given.
struct Subject {
    std::shared_ptr<const Source> source;
    std::shared_ptr<const Language> language;
    AnalysisOptions options;
    Budget budget;
    int threads = 1;
    bool operator==(const Subject&) const = default;
};

/// One tab of the main window, under the pattern bar that all pages share.
class Page : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    [[nodiscard]] virtual QString title() const = 0;
    /// Called when the subject has changed and this page is the current one, so a hidden page costs nothing.
    virtual void setSubject(const Subject& subject) = 0;
    /// The pattern bar holds something that does not load, so what the page shows is out of date.
    virtual void setStale(bool) {}
    /// Whether there is nothing left to wait for; polled for --screenshot. By default: no Job under it is
    /// busy.
    [[nodiscard]] virtual bool isSettled() const;

    /// Files to be matched go to the current page if it takes them, else to the first that does, which is
    /// made current and given its subject first. Before any source has loaded, files may arrive without a
    /// subject.
    [[nodiscard]] virtual bool takesInputs() const { return false; }
    virtual void openInputs(const QStringList&) {}

    /// The page's own part of a document, such as a drawing. These are called on hidden pages too, and
    /// restore() may come before the document's subject.
    virtual void restore(const Document&) {}
    virtual void store(Document&) const {}

signals:
    /// What store() gives has changed.
    void documentEdited();
    // Requests to the window, which answers with a new subject.
    void sourceRequested(const automata::Source& source);
    void optionsRequested(const automata::AnalysisOptions& options);
    void budgetRequested(const automata::Budget& budget);
    /// Tints parts of the pattern in the pattern bar, until the page or the pattern changes.
    void spansMarked(const std::vector<automata::Origin>& spans);
};

} // namespace automata
