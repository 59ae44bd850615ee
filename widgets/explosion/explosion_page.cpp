// Placeholder.
#include "widgets/explosion/explosion_page.h"

namespace automata {

ExplosionPage::ExplosionPage(QWidget* parent) : Page(parent) {}

} // namespace automata
