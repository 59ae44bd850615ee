#pragma once

// Each dialog starts in the folder last used for its kind of file. All run the event loop while they are
// open.

#include <QFileDialog>

#include <string>

namespace automata {

enum class FileKind { Patterns, Inputs };

/// Empty if the user cancels.
[[nodiscard]] QStringList askWhatToOpen(QWidget* parent, const QString& title, FileKind kind);
[[nodiscard]] QString askForOneFile(QWidget* parent, const QString& title, FileKind kind);

/// Asks where, and saves there. It takes a copy, since the caller's text may change in the meantime.
void askToSaveCsv(QWidget* parent, const QString& suggestedName, std::string text);

/// A name without a suffix gets that of the suggestion.
class SaveDialog : public QFileDialog {
public:
    SaveDialog(QWidget* parent, const QString& title, const QString& suggestedName, const QString& filter);

    /// The path, or nothing if the user cancels.
    [[nodiscard]] QString ask();
};

} // namespace automata
