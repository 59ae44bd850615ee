#include "tests/support/program.h"

#include "core/support/output_file.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QProcess>

namespace automata::testing {

QJsonObject ProgramRun::json() const
{
    return QJsonDocument::fromJson(output).object();
}

ProgramRun runProgram(const QString& program, const QStringList& arguments, const QByteArray& input)
{
    QProcess process;
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool exited = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

ProgramRun runAutomata(const QStringList& arguments, const QByteArray& input)
{
    return runProgram(QCoreApplication::applicationDirPath() + "/automata", arguments, input);
}

QString Scratch::write(const QString& name, const QByteArray& bytes) const
{
    writeFile(path(name).toStdString(), bytes.toStdString());
    return path(name);
}

} // namespace automata::testing
