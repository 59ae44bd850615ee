#pragma once

#include "widgets/common/page.h"

#include <QElapsedTimer>

class QTimer;

namespace automata {

class BudgetBanner;
class StageBuilder;
class StageDisplay;
class StageStrip;

/// The stages of the current subject: their sizes in a strip, and one of them on display.
class ExplorePage : public Page {
    Q_OBJECT

public:
    explicit ExplorePage(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Explore"); }
    void setSubject(const Subject& subject) override;
    void setStale(bool stale) override;
    /// The chosen stage is drawn, and the others have their sizes or have had a few seconds to get them.
    [[nodiscard]] bool isSettled() const override;

    void setStage(Stage stage);
    /// Shows the SFA, and once it is built chooses the mapping of this text, which is in UTF-8.
    void showMappingOf(std::string text);
    [[nodiscard]] Stage stage() const { return m_stage; }
    [[nodiscard]] const Analysis& analysis() const;
    [[nodiscard]] StageDisplay* display() const { return m_display; }

signals:
    /// Answers showMappingOf(); nothing if the SFA, or the part of it that was built, cannot read the text.
    void mappingShown(std::optional<automata::MappingId> mapping);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    void tick();
    void awaitStage();
    void updateDimming();

    Subject m_subject;
    Stage m_stage = Stage::MinDfa;
    /// States to light up once the stage is there.
    std::vector<StateId> m_marked;
    std::optional<std::string> m_wantedText;
    bool m_presented = false;
    bool m_stale = false;
    QElapsedTimer m_waiting;

    StageBuilder* m_builder;
    StageStrip* m_strip;
    BudgetBanner* m_banner;
    StageDisplay* m_display;
    QTimer* m_ticker;
};

} // namespace automata
