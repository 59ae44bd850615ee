#include "core/check/grade.h"

#include "core/document/read_source.h"
#include "core/export/csv.h"
#include "core/support/translation.h"
#include "core/view/labels.h"

#include <fmt/format.h>

#include <algorithm>

namespace automata {
namespace {

std::vector<std::filesystem::path> answersIn(const std::filesystem::path& folder)
{
    std::vector<std::filesystem::path> files;
    std::error_code problem;
    std::filesystem::recursive_directory_iterator entry(
        folder, std::filesystem::directory_options::skip_permission_denied, problem);
    for (; !problem && entry != end(entry); entry.increment(problem)) {
        std::error_code unknown;
        if (const std::string name = entry->path().filename(); name.starts_with('.') || name == "__MACOSX")
            entry.disable_recursion_pending();
        else if (!entry->is_directory(unknown))
            files.push_back(entry->path());
    }
    if (problem)
        throw Error(phrase("Cannot read the folder {}: {}.", folder.string(), problem.message()));
    if (files.empty())
        throw Error(phrase("The folder {} holds no answers.", folder.string()));
    std::sort(files.begin(), files.end());
    return files;
}

Grade gradeFile(const Language& reference, const std::filesystem::path& file, const ParseOptions& options,
                const Control& control)
{
    if (!std::filesystem::is_regular_file(file))
        throw Error(translated("It is not a regular file."));
    Language answer = load(readSource(file, options), control);
    if (!answer.skipped.empty())
        throw Error(phrase("Line {}: {}", answer.skipped.front().line, answer.skipped.front().reason));
    if (reference.alphabet)
        answer.alphabet = reference.alphabet;
    const Comparison comparison = compare(reference, answer, Spelling::Readable, control);
    Grade grade{.mark = comparison.isEqual() ? Grade::Mark::Correct : Grade::Mark::Undecided,
                .remark = fmt::to_string(fmt::join(answer.notices, " "))};
    if (const auto side = comparison.witnessSide()) {
        grade.mark = Grade::Mark::Wrong;
        grade.witness = wordLabel(*comparison.only[*side], comparison.unit, comparison.only[*side]->size());
        grade.acceptsWitness = *side == 1;
    } else if (comparison.halt) {
        throw Halted(*comparison.halt);
    }
    return grade;
}

} // namespace

std::vector<Grade> gradeFolder(const Language& reference, const std::filesystem::path& folder,
                               const ParseOptions& options, const Control& control)
{
    const std::vector<std::filesystem::path> files = answersIn(folder);
    if (control.progress != nullptr)
        control.progress->restart(files.size());
    std::vector<Grade> grades;
    for (const std::filesystem::path& file : files) {
        try {
            grades.push_back(gradeFile(reference, file, options, {control.budget, 1, control.stop}));
        } catch (const Halted& halted) {
            control.check();
            grades.push_back({.mark = Grade::Mark::Undecided, .remark = translated(halted.what())});
        } catch (const std::runtime_error& error) {
            grades.push_back({.remark = error.what()});
        }
        grades.back().file = file.lexically_relative(folder);
        control.advance(1);
    }
    return grades;
}

std::string gradesCsv(std::span<const Grade> grades)
{
    CsvWriter csv;
    csv.addRow({"file", "verdict", "witness", "accepted_by", "remark"});
    for (const Grade& grade : grades) {
        const char* side = grade.acceptsWitness ? "answer" : "reference";
        csv.addRow({grade.file, std::string(nameOf(grade.mark)), grade.witness,
                    grade.mark == Grade::Mark::Wrong ? side : "", grade.remark});
    }
    return csv.text();
}

} // namespace automata
