#pragma once

#include "app/options/command_line.h"
#include "core/analysis/analysis.h"
#include "core/formats/source.h"

namespace automata {

/// The options that say which language is meant and what building it may cost; both programs take them.
struct SourceOptions {
    /// One -e or -f.
    struct Item {
        enum class Kind { Pattern, File } kind;
        std::string value;
    };

    std::vector<Item> items;
    ParseOptions parse;
    std::optional<std::string> alphabet;
    bool search = false;
    std::optional<NfaKind> nfa;
    std::optional<Construction> construction;
    std::optional<std::size_t> maxStates;
    std::optional<std::size_t> maxBytes;
    int threads = coreCount();

    /// Binds the options to this object, which must then stay where it is.
    void declare(CommandLine& line);

    /// The rules of all items, in order. Throws Error if there is none, or a file cannot be read.
    [[nodiscard]] Source source() const;
    [[nodiscard]] Source sourceOf(const Item& item) const;
    /// How patterns are read where their file does not say.
    [[nodiscard]] ParseOptions parseOptions() const;
    /// The given options, and those of `others` for the ones not given.
    [[nodiscard]] AnalysisOptions analysis(AnalysisOptions others = {}) const;
    /// The given limits, and the usual ones for those not given.
    [[nodiscard]] Budget budget() const
    {
        return {maxStates.value_or(Budget().maxStates), maxBytes.value_or(Budget().maxBytes)};
    }

private:
    bool m_bytes = false;
};

} // namespace automata
