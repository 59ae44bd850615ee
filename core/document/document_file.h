#pragma once

#include "core/document/document.h"

namespace automata {

inline constexpr std::string_view kDocumentExtension = ".automata";
/// The version that is written, and the newest that is read.
inline constexpr int kDocumentVersion = 1;

/// The JSON of an `.automata` file, which docs/documents.md defines.
[[nodiscard]] std::string documentText(const Document& document);

/// Whether decoded text, or its start, looks like a document.
[[nodiscard]] bool isDocument(std::string_view text);
/// The same of a file, whose name counts too. It never waits on a pipe.
[[nodiscard]] bool isDocumentFile(const std::filesystem::path& path);

/// Reads decoded text. Unknown keys get a notice in the source. Throws Error, naming the place and the cause.
[[nodiscard]] Document readDocumentText(std::string_view text);
/// Throws Error, naming the file as well.
[[nodiscard]] Document readDocument(const std::filesystem::path& path);

} // namespace automata
