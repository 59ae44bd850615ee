#include "core/automata/determinize.h"
#include "core/document/read_source.h"
#include "core/formats/source.h"
#include "tests/bench/engine/bench.h"

#include <fmt/core.h>

#include <algorithm>
#include <fstream>
#include <random>
#include <sstream>

namespace automata::bench {
namespace {

/// Texts repeat after this, which is far beyond what a cache or a branch predictor holds.
constexpr std::size_t kGeneratedPiece = 16'000'000;

/// A random walk that ends in an accepting state; the workloads' languages are closed under concatenation.
std::string wordOf(const Language& language, std::size_t bytes)
{
    const Dfa dfa = determinize(buildByteNfa(language, NfaKind::Glushkov, {})).whole().dfa;
    IdVector<StateId, std::vector<std::pair<char, StateId>>> moves(dfa.size());
    for (const StateId state : dfa.states())
        for (Symbol byte = 0; byte < 256; ++byte)
            if (const StateId next = dfa.next(state, *dfa.alphabet->classOf(byte)); next != dfa.dead)
                moves[state].emplace_back(static_cast<char>(byte), next);
    std::minstd_rand random(1);
    std::string word;
    for (StateId state = kStart; word.size() < bytes || !dfa.isAccepting(state);) {
        const auto& [byte, next] = moves[state][random() % moves[state].size()];
        word += byte;
        state = next;
    }
    return word;
}

std::string uniformOver(std::string_view symbols, std::size_t bytes)
{
    std::mt19937 random(1);
    std::string text(bytes, ' ');
    for (char& byte : text)
        byte = symbols[random() % symbols.size()];
    return text;
}

} // namespace

bool Settings::wants(std::string_view name) const
{
    return only.empty() || std::ranges::count(only, name) > 0;
}

std::optional<std::filesystem::path> corpusFolder()
{
    const char* folder = std::getenv("AUTOMATA_CORPUS");
    return folder == nullptr ? std::nullopt : std::optional(std::filesystem::canonical(folder));
}

std::string readFile(const std::filesystem::path& path)
{
    const Input input = openInput(path, {.raw = true});
    return input.text->copy(0, input.text->size());
}

std::shared_ptr<const Language> Workload::language() const
{
    Source source;
    for (const std::string& pattern : patterns)
        source.rules.push_back({.text = pattern, .options = {.unit = Unit::Byte}});
    return std::make_shared<const Language>(load(source));
}

std::string Workload::text(std::size_t bytes) const
{
    const std::size_t length = std::min(bytes, kGeneratedPiece);
    std::string piece;
    if (!isGenerated())
        piece = readFile(corpusFolder()->parent_path() / input);
    else if (input.ends_with("language"))
        piece = wordOf(*language(), length);
    else
        piece = uniformOver(input.ends_with("amino acids") ? "ACDEFGHIKLMNPQRSTVWY"
                                                           : input.substr(input.rfind(' ') + 1),
                            length);
    std::string text;
    text.reserve(bytes + piece.size());
    while (text.size() < bytes)
        text += piece;
    return text;
}

std::vector<Workload> workloads(const Settings& settings)
{
    const auto corpus = corpusFolder();
    if (!corpus) {
        fmt::print("Skipped: AUTOMATA_CORPUS does not name the corpus folder.\n");
        return {};
    }
    std::vector<Workload> found;
    std::istringstream table(readFile(corpus->parent_path() / "workloads.tsv"));
    for (std::string line; std::getline(table, line);) {
        std::istringstream row(line);
        std::array<std::string, 4> cells;
        for (std::string& cell : cells)
            std::getline(row, cell, '\t');
        const auto mode = fromName<Mode>(cells[1]);
        if (!mode || !settings.wants(cells[0]))
            continue;
        Workload& workload = found.emplace_back(Workload{cells[0], *mode, cells[2]});
        if (constexpr std::string_view kFile = "file: "; cells[3].starts_with(kFile))
            for (const Rule& rule : readSource(corpus->parent_path() / cells[3].substr(kFile.size())).rules)
                workload.patterns.push_back(rule.text);
        else
            workload.patterns = {cells[3]};
    }
    return found;
}

} // namespace automata::bench
