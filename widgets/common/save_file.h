#pragma once

#include <QString>

#include <filesystem>
#include <string_view>

class QWidget;

namespace automata {

[[nodiscard]] std::filesystem::path toPath(const QString& path);
[[nodiscard]] QString fromPath(const std::filesystem::path& path);

/// Asks where to save, starting in the folder last used, and adds the suggestion's suffix to a name without
/// one. Empty if the user cancels.
[[nodiscard]] QString askWhereToSave(QWidget* parent, const QString& suggestedName, const QString& filter);
/// Writes the file whole or not at all. On failure it tells the user why, without waiting, and returns false.
bool saveFile(QWidget* parent, const QString& path, std::string_view bytes);

} // namespace automata
