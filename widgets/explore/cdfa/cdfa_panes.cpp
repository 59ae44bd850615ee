#include "widgets/explore/cdfa/cdfa_panes.h"

#include "widgets/explore/cdfa/combine_pane.h"
#include "widgets/explore/cdfa/conflict_pane.h"
#include "widgets/explore/cdfa/merge_pane.h"
#include "widgets/explore/cdfa/relation_pane.h"
#include "widgets/explore/cdfa/trade_off_pane.h"

namespace automata {

std::vector<StagePane*> makeCdfaPanes(QWidget* parent)
{
    auto* combine = new CombinePane(parent);
    auto* merge = new MergePane(parent);
    auto* tradeOff = new TradeOffPane(parent);
    QObject::connect(combine, &CombinePane::sceneChanged, merge, &MergePane::showScene);
    QObject::connect(tradeOff, &TradeOffPane::positionChosen, combine, &CombinePane::setPosition);
    return {new ConflictPane(parent), new RelationPane(parent), merge, tradeOff, combine};
}

} // namespace automata
