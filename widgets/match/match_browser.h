#pragma once

#include "widgets/common/controls.h"
#include "widgets/match/match_runner.h"

class QListView;

namespace automata {

class MatchListModel;

/// Lists some thousands of matches in context. To go beyond them it scans again, so next and previous reach
/// every match in bounded memory.
class MatchBrowser : public Card {
    Q_OBJECT

public:
    explicit MatchBrowser(QWidget* parent = nullptr);

    /// Null, or a run without a result, empties the list.
    void setRun(FileRunPtr run, Budget budget, int threads);
    /// Goes to a match by its index in the file.
    void goTo(std::uint64_t index);
    /// Goes to the first match that ends at this offset or later, or else to the last.
    void goToOffset(Offset offset);
    /// Sees to it that the matches in this stretch are listed.
    void cover(Offset begin, Offset end);
    [[nodiscard]] std::optional<std::uint64_t> current() const { return m_current; }

signals:
    void listChanged(const std::shared_ptr<const automata::MatchList>& list);
    void matchChosen(const automata::Match& match);
    void failed(const QString& message);

private:
    void step(bool forward);
    void fetch(MatchAnchor anchor, bool goThere);
    void goToListed(MatchAnchor anchor);
    void setList(std::shared_ptr<const MatchList> list);
    void updateTitle();

    MatchListModel* m_model;
    QListView* m_view;
    QToolButton* m_previous;
    QToolButton* m_next;
    Job m_job{this};
    FileRunPtr m_run;
    std::shared_ptr<const MatchList> m_list = std::make_shared<MatchList>();
    std::optional<std::uint64_t> m_current;
};

} // namespace automata
