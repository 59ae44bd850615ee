// Placeholder.
#include "widgets/match/match_page.h"

namespace automata {

MatchPage::MatchPage(QWidget* parent) : Page(parent) {}

} // namespace automata
