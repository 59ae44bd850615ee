#include "widgets/export/format_dialog.h"

#include "widgets/common/file_dialogs.h"

#include <QCoreApplication>

namespace automata {
namespace {

struct FileType {
    const char* title;
    const char* suffix;
};

/// In the order of Format.
constexpr std::array<FileType, Names<Format>::list.size()> kFileTypes{{
    {QT_TRANSLATE_NOOP("Export", "Graphviz"), "dot"},
    {QT_TRANSLATE_NOOP("Export", "SVG picture"), "svg"},
    {QT_TRANSLATE_NOOP("Export", "PNG picture"), "png"},
    {QT_TRANSLATE_NOOP("Export", "PDF picture"), "pdf"},
    {QT_TRANSLATE_NOOP("Export", "TikZ picture"), "tex"},
    {QT_TRANSLATE_NOOP("Export", "LaTeX table"), "tex"},
    {QT_TRANSLATE_NOOP("Export", "JFLAP automaton"), "jff"},
    {QT_TRANSLATE_NOOP("Export", "Grail automaton"), "grail"},
    {QT_TRANSLATE_NOOP("Export", "CSV table"), "csv"},
    {QT_TRANSLATE_NOOP("Export", "Regular expression"), "txt"},
    {QT_TRANSLATE_NOOP("Export", "Parallel C++ matcher"), "cpp"},
    {QT_TRANSLATE_NOOP("Export", "Sequential C++ matcher with branches"), "cpp"},
}};

} // namespace

std::optional<ExportTarget> askForTarget(QWidget* parent, const QString& stem,
                                         const std::vector<Format>& formats)
{
    QStringList filters;
    QStringList suffixes;
    for (const Format format : formats) {
        const FileType& type = kFileTypes.at(static_cast<std::size_t>(format));
        suffixes.append(type.suffix);
        filters.append(
            QString("%1 (*.%2)").arg(QCoreApplication::translate("Export", type.title), suffixes.back()));
    }
    SaveDialog dialog(parent, QCoreApplication::translate("Export", "Export"), stem + "." + suffixes.front(),
                      filters.join(";;"));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(suffixes.value(filters.indexOf(filter)));
    });
    const QString path = dialog.ask();
    if (path.isEmpty())
        return std::nullopt;
    const QString typed = QFileInfo(path).suffix().toLower();
    qsizetype chosen = std::max<qsizetype>(filters.indexOf(dialog.selectedNameFilter()), 0);
    if (suffixes[chosen] != typed && suffixes.contains(typed))
        chosen = suffixes.indexOf(typed);
    return ExportTarget{path, formats[static_cast<std::size_t>(chosen)]};
}

} // namespace automata
