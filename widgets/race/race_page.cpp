// Placeholder.
#include "widgets/race/race_page.h"

namespace automata {

RacePage::RacePage(QWidget* parent) : Page(parent) {}

} // namespace automata
