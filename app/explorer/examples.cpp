#include "app/explorer/examples.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace automata {
namespace {

QByteArray sampleBytes(const QString& name)
{
    QFile file(":/samples/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

Example exampleOf(const QJsonObject& entry)
{
    const auto field = [&](const char* key) { return entry[key].toString(); };
    const ParseOptions parse{fromName<Notation>(field("syntax").toStdString()).value_or(Notation::Perl)};
    Source source = readSourceText(sampleBytes(field("file")).toStdString(), SourceFormat::Plain, parse);
    if (source.rules.size() == 1)
        source.rules.front() = {.text = source.rules.front().text, .options = parse};
    if (entry.contains("alphabet"))
        source.alphabet = field("alphabet").toStdString();
    return {field("section"),
            field("title"),
            field("note"),
            std::move(source),
            {.search = entry["search"].toBool()},
            fromName<Stage>(field("stage").toStdString()).value_or(Stage::MinDfa),
            field("word")};
}

} // namespace

std::vector<Example> embeddedExamples()
{
    std::vector<Example> examples;
    for (const auto& entry : QJsonDocument::fromJson(sampleBytes("index.json")).array())
        examples.push_back(exampleOf(entry.toObject()));
    return examples;
}

} // namespace automata
