#include "app/options/source_options.h"

#include "core/document/read_source.h"
#include "core/support/wording.h"

namespace automata {

void SourceOptions::declare(CommandLine& line)
{
    line.repeated("-e", "PATTERN", "A pattern; repeat it for several",
                  [this](const std::string& text) { items.push_back({Item::Kind::Pattern, text}); });
    line.repeated("-f", "FILE", "A pattern list, rule file, PROSITE file, automaton or document",
                  [this](const std::string& path) { items.push_back({Item::Kind::File, path}); });
    line.choice<Notation>("--syntax", parse.notation, "The notation of the patterns (default perl)");
    line.flag("-i", parse.ignoreCase, "Ignore case");
    line.flag("--bytes", m_bytes, "One symbol is one byte");
    line.option("--alphabet", "SYMBOLS", "Restrict the alphabet to these characters",
                [this](const std::string& symbols) { alphabet = symbols; });
    line.flag("--search", search, "Let the initial state loop on every symbol");
    line.choice<NfaKind>("--nfa", nfa, "What the DFA is built from (default glushkov)");
    line.choice<Construction>("--construction", construction, "How the SFA is built");
    line.number("--max-states", "N", 1, 2'000'000'000,
                "Stop a construction at this many states (default " + withCommas(Budget{}.maxStates) + ")",
                [this](std::uint64_t states) { maxStates = states; });
    line.number("--max-memory", "MIB", 1, 1U << 24,
                "Stop a construction at this much memory (default " + withCommas(Budget{}.maxBytes / kMiB) +
                    ")",
                [this](std::uint64_t mebibytes) { maxBytes = mebibytes * kMiB; });
    line.number("--threads", "N", 1, kMaxThreads, "Threads to use (default: one a core)",
                [this](std::uint64_t count) { threads = static_cast<int>(count); });
}

ParseOptions SourceOptions::parseOptions() const
{
    ParseOptions options = parse;
    options.unit = m_bytes ? Unit::Byte : Unit::Character;
    return options;
}

AnalysisOptions SourceOptions::analysis(AnalysisOptions others) const
{
    others.search = others.search || search;
    others.nfa = nfa.value_or(others.nfa);
    others.construction = construction.value_or(others.construction);
    return others;
}

Source SourceOptions::sourceOf(const Item& item) const
{
    const ParseOptions options = parseOptions();
    Source source;
    if (item.kind == Item::Kind::File)
        source = readSource(item.value, options);
    else
        source.rules.push_back({.text = item.value, .options = options});
    if (alphabet)
        source.alphabet = alphabet;
    return source;
}

Source SourceOptions::source() const
{
    if (items.empty())
        throw Error("No pattern was given. Use -e PATTERN or -f FILE.");
    Source all = sourceOf(items.front());
    for (const Item& item : std::span(items).subspan(1))
        append(all, sourceOf(item));
    return all;
}

} // namespace automata
