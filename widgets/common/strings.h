#pragma once

#include <QString>

#include <string_view>

namespace automata {

[[nodiscard]] QString toQt(std::string_view utf8);

} // namespace automata
