#pragma once

#include <QByteArray>
#include <QJsonObject>
#include <QStringList>
#include <QTemporaryDir>

namespace automata::testing {

struct ProgramRun {
    /// -1 if it crashed or did not start.
    int status = -1;
    QByteArray output;
    QByteArray errors;

    [[nodiscard]] QJsonObject json() const;
};

[[nodiscard]] ProgramRun runProgram(const QString& program, const QStringList& arguments,
                                    const QByteArray& input = {});
/// Runs the `automata` that was built beside the tests.
[[nodiscard]] ProgramRun runAutomata(const QStringList& arguments, const QByteArray& input = {});

/// A folder that goes when the test ends.
class Scratch {
public:
    [[nodiscard]] QString path(const QString& name = {}) const { return m_folder.filePath(name); }
    /// Writes a file and returns its path.
    QString write(const QString& name, const QByteArray& bytes) const;

private:
    QTemporaryDir m_folder;
};

} // namespace automata::testing
