#pragma once

#include "core/export/export.h"

#include <QString>

class QWidget;

namespace automata {

struct ExportTarget {
    QString path;
    Format format;
};

/// Asks where to save and in which of some formats. The extension that is typed wins over the filter that is
/// chosen. Nothing if the user cancels.
[[nodiscard]] std::optional<ExportTarget> askForTarget(QWidget* parent, const QString& stem,
                                                       const std::vector<Format>& formats);

} // namespace automata
