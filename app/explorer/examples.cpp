#include "app/explorer/examples.h"

#include "core/document/document_file.h"

#include <QDir>

namespace automata {
namespace {

Document embeddedDocument(const QString& path)
{
    QFile file(path);
    return readDocumentText(file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "");
}

std::vector<Document> embeddedDocuments(const QString& folder)
{
    std::vector<Document> documents;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.automata"}, QDir::Files, QDir::Name))
        documents.push_back(embeddedDocument(file.filePath()));
    return documents;
}

} // namespace

std::vector<Document> courseExamples()
{
    return embeddedDocuments(":/samples");
}

std::vector<Document> furtherExamples()
{
    return embeddedDocuments(":/samples/more");
}

Document welcomeExample()
{
    return embeddedDocument(":/samples/03-regular-expressions.automata");
}

} // namespace automata
