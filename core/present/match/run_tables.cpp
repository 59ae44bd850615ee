#include "core/present/match/run_tables.h"

#include "core/present/match/result_text.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <algorithm>

namespace automata {

std::shared_ptr<const Table> patternCountsTable(const std::vector<std::shared_ptr<const FileRun>>& runs)
{
    using Counted = std::pair<std::uint64_t, PatternId>;
    const auto counts = std::make_shared<IdVector<StateId, Counted>>();
    std::shared_ptr<const Language> language;
    for (const auto& run : runs) {
        if (!run->result)
            continue;
        if (run->result->perPattern.empty())
            return nullptr;
        language = run->language;
        counts->resize(language->patterns.size());
        for (const PatternId id : run->result->perPattern.ids())
            counts->at(raw(id)) = {counts->at(raw(id)).first + run->result->perPattern[id], id};
    }
    if (!language)
        return nullptr;
    std::ranges::stable_sort(*counts, std::greater(), &Counted::first);
    return stateTable(
        counts->size(), [counts](StateId row) { return std::to_string(raw((*counts)[row].second)); },
        {oneColumn(translated("Count"), [counts](StateId row) { return withCommas((*counts)[row].first); }),
         oneColumn(translated("Pattern"), [counts, language](StateId row) {
             return patternTitle(*language, (*counts)[row].second);
         })});
}

std::shared_ptr<const Table> fileResultsTable(const std::vector<std::shared_ptr<const FileRun>>& runs)
{
    const auto outcome = [runs](StateId row) -> std::string {
        const FileRun& run = *runs[raw(row)];
        if (run.result)
            return countText(run.options.mode, run.result->count, !run.input->records.empty());
        return run.error.empty() ? "…" : translated("failed");
    };
    return stateTable(
        runs.size(), [](StateId row) { return std::to_string(raw(row) + 1); },
        {oneColumn(translated("File"), [runs](StateId row) { return shortNameOf(*runs[raw(row)]); }),
         oneColumn(translated("Result"), outcome)});
}

std::string shortNameOf(const FileRun& run)
{
    const std::string name = std::filesystem::path(run.name).filename().string();
    return printable(name.empty() ? run.name : name, 80);
}

} // namespace automata
