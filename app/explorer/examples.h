#pragma once

#include "core/analysis/analysis.h"
#include "core/formats/source.h"

#include <QString>

namespace automata {

/// An entry of samples/index.json, with its pattern file read.
struct Example {
    QString section;
    QString title;
    /// What to try.
    QString note;
    Source source;
    AnalysisOptions options;
    Stage stage = Stage::MinDfa;
    QString word;
};

/// The examples that the program embeds, in the order of the menu. The window opens on the first.
[[nodiscard]] std::vector<Example> embeddedExamples();

} // namespace automata
