#include "core/export/cpp_text.h"
#include "core/export/writers.h"
#include "core/support/wording.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace automata {
namespace {

/// A string literal of printable ASCII. In a line comment it is inert: it has no line break, no trigraph and
/// no comment mark, and its line ends in a quote, never in a backslash.
std::string inertLiteral(std::string_view text)
{
    constexpr std::size_t kLongest = 300;
    std::string literal = "\"";
    for (const char character : text.substr(0, kLongest)) {
        const auto byte = static_cast<unsigned char>(character);
        const std::string pair{literal.back(), character};
        if (byte < ' ' || byte > '~' || pair == "*/" || pair == "/*" || (byte == '?' && pair[0] == '?'))
            literal += fmt::format("\\{:03o}", byte);
        else
            literal += (byte == '"' || byte == '\\' ? "\\" : "") + std::string(1, character);
    }
    return literal + (text.size() > kLongest ? "\"..." : "\"");
}

std::string byteLiteral(std::size_t byte)
{
    const bool plain = byte >= ' ' && byte <= '~' && byte != '\'' && byte != '\\';
    return plain ? fmt::format("'{}'", static_cast<char>(byte)) : fmt::format("0x{:02X}", byte);
}

/// The narrowest type that holds `largest`.
std::string unsignedType(std::size_t largest)
{
    return fmt::format("std::uint{}_t", largest <= 0xFF ? 8 : largest <= 0xFFFF ? 16 : 32);
}

class ProgramWriter {
public:
    ProgramWriter(ExportTask& task, Dfa dfa)
        : m_task(task), m_out(task.out), m_dfa(std::move(dfa)), m_classOf(m_dfa.alphabet->byteClasses()),
          m_parallel(task.request.format == Format::Cpp)
    {
    }

    void write()
    {
        writeHeading();
        m_out.write(cpp_text::kIncludes);
        m_out.write(m_parallel ? cpp_text::kOpenMp : "");
        writeConstants();
        writeMatches();
        if (m_parallel)
            writeTable();
        else
            writeBranches();
        m_out.write(cpp_text::kPosition);
        m_out.write(cpp_text::kWalk);
        m_out.write(m_parallel ? cpp_text::kParem : cpp_text::kSequential);
        m_out.write(cpp_text::kMain);
    }

private:
    void writeHeading()
    {
        constexpr std::size_t kMostListed = 20;
        const auto& patterns = m_task.analysis.language->patterns;
        m_out.write(fmt::format(
            "// {}\n// {}\n//\n//     g++ -O2 -fopenmp matcher.cpp -o matcher && {}./matcher FILE\n//\n",
            m_parallel
                ? "A parallel matcher by Memeti and Pllana's PaREM method, written by Automata Explorer."
                : "A sequential matcher with a branch for each transition, written by Automata Explorer.",
            m_task.analysis.options.search
                ? "It prints the number of pairs of a pattern and an offset at which a match of it ends."
                : "It prints 1 if the whole file is a word of the language, and 0 if not.",
            m_parallel ? "OMP_NUM_THREADS=4 " : ""));
        for (const PatternId id : IdRange<PatternId>(std::min(patterns.size(), kMostListed)))
            m_out.write(fmt::format("// Pattern {}: {}\n", raw(id),
                                    patterns[id].text.empty() ? "the empty word, or a drawn automaton"
                                                              : inertLiteral(patterns[id].text)));
        if (patterns.size() > kMostListed)
            m_out.write(fmt::format("// And {} more.\n", patterns.size() - kMostListed));
    }

    void writeConstants()
    {
        m_out.write(fmt::format("\nusing Byte = unsigned char;\nusing State = {};\n\n"
                                "constexpr bool kSearch = {};\n"
                                "// The minimal DFA over bytes. It starts in state 0.\n"
                                "constexpr std::size_t kStates = {};\n"
                                "// The state that rejects for ever; kStates if there is none.\n"
                                "constexpr State kDead = {};\n",
                                unsignedType(m_dfa.size()), m_task.analysis.options.search, m_dfa.size(),
                                m_dfa.dead ? raw(*m_dfa.dead) : m_dfa.size()));
    }

    template <class Value>
    void writeByteTable(std::string_view name, Value valueOf)
    {
        m_out.write(fmt::format("static const Byte {}[256] = {{", name));
        for (std::size_t byte = 0; byte < m_classOf.size(); ++byte)
            m_out.write(fmt::format("{}{},", byte % 32 == 0 ? "\n    " : " ",
                                    raw(valueOf(static_cast<ClassId>(m_classOf[byte])))));
        m_out.write("\n};\n");
    }

    template <class Value>
    void writeStateTable(std::string_view type, std::string_view name, std::size_t columns, Value valueOf)
    {
        m_out.write(fmt::format("static const {} {}[kStates][{}] = {{\n", type, name, columns));
        for (const StateId state : m_dfa.states()) {
            std::string row = "    {";
            for (std::size_t column = 0; column < columns; ++column)
                row.append(column == 0 ? "" : ", ").append(std::to_string(valueOf(state, column)));
            m_out.write(row + "},\n");
        }
        m_out.write("};\n");
    }

    void writeMatches()
    {
        m_out.write(fmt::format("\n// The kinds of what can follow a match, as far as its assertions care.\n"
                                "constexpr Byte kEnd = {};\nconstexpr Byte kFinalNewline = {};\n",
                                raw(After::End), raw(After::FinalNewline)));
        writeByteTable("kKindOf", [this](ClassId id) { return m_dfa.alphabet->kind(id); });
        m_out.write("// How many patterns each state accepts before each kind.\n");
        writeStateTable(unsignedType(m_task.analysis.language->patterns.size()), "kMatches",
                        kEveryAfter.size(), [this](StateId state, std::size_t kind) {
                            return countAccepted(m_dfa.accepts[state], kEveryAfter[kind]);
                        });
    }

    void writeTable()
    {
        m_out.write("\n// Bytes that the automaton does not tell apart share a column.\n");
        writeByteTable("kColumnOf", [](ClassId id) { return id; });
        writeStateTable("State", "kNext", m_dfa.alphabet->size(), [this](StateId state, std::size_t column) {
            return raw(m_dfa.next(state, static_cast<ClassId>(column)));
        });
        m_out.write(
            "\nstatic inline State step(State state, Byte byte) { return kNext[state][kColumnOf[byte]]; }\n");
    }

    void writeBranches()
    {
        m_out.write(
            "\nstatic inline State step(State state, [[maybe_unused]] Byte byte)\n{\n    switch (state) {\n");
        for (const StateId state : m_dfa.states())
            m_out.write(fmt::format("    case {}:\n{}", raw(state), branchesOf(state)));
        m_out.write("    }\n    return kDead;\n}\n");
    }

    /// One test for each successor, but the one that most bytes lead to is the last `else`.
    [[nodiscard]] std::string branchesOf(StateId state) const
    {
        struct Branch {
            std::string test;
            std::size_t bytes = 0;
        };
        const auto targetOf = [&](std::size_t byte) {
            return m_dfa.next(state, static_cast<ClassId>(m_classOf[byte]));
        };
        std::map<StateId, Branch> branches;
        for (std::size_t first = 0, last = 0; first < m_classOf.size(); first = ++last) {
            while (last + 1 < m_classOf.size() && targetOf(last + 1) == targetOf(first))
                ++last;
            Branch& branch = branches[targetOf(first)];
            branch.test += (branch.test.empty() ? "" : " || ") + rangeTest(first, last);
            branch.bytes += last - first + 1;
        }
        const StateId usual = std::ranges::max_element(branches, {}, [](const auto& entry) {
                                  return entry.second.bytes;
                              })->first;
        branches.erase(usual);
        std::string text = "        ";
        for (const auto& [target, branch] : branches)
            text += fmt::format("if ({}) return {};\n        else ", branch.test, raw(target));
        return text + fmt::format("return {};\n", raw(usual));
    }

    static std::string rangeTest(std::size_t first, std::size_t last)
    {
        if (first == last)
            return "byte == " + byteLiteral(first);
        if (first == 0)
            return "byte <= " + byteLiteral(last);
        if (last == 0xFF)
            return "byte >= " + byteLiteral(first);
        return fmt::format("(byte >= {} && byte <= {})", byteLiteral(first), byteLiteral(last));
    }

    ExportTask& m_task;
    BufferedOutlet& m_out;
    Dfa m_dfa;
    std::array<std::uint8_t, 256> m_classOf;
    bool m_parallel;
};

} // namespace

void writeProgram(ExportTask& task)
{
    constexpr std::size_t kManyBranchingStates = 2000;
    const AnalysisOptions& options = task.analysis.options;
    const Nfa nfa = buildByteNfa(*task.analysis.language, options.nfa,
                                 {options.search ? Goal::Search : Goal::Whole}, task.control);
    Dfa dfa = minimize(determinize(nfa, task.control).whole().dfa, task.control).dfa;
    if (task.request.format == Format::CppBranches && dfa.size() > kManyBranchingStates)
        task.result.notices.push_back(
            fmt::format("Branches for {} take long to compile; the table of the format cpp does not.",
                        counted(dfa.size(), "state")));
    ProgramWriter(task, std::move(dfa)).write();
}

} // namespace automata
