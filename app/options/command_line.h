#pragma once

#include "core/support/names.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <string>

namespace CLI {
class App;
}

namespace automata {

/// The options of a program or of one of its commands. It hides CLI11, whose header takes seconds to compile.
/// The variables that options are bound to must outlive parse().
class CommandLine {
public:
    CommandLine(const std::string& program, const std::string& description);

    [[nodiscard]] CommandLine command(const std::string& name, const std::string& description);
    /// Whether this command was the one named.
    [[nodiscard]] bool chosen() const;

    void flag(const std::string& name, bool& value, const std::string& help);
    /// An option, or a positional argument if `name` has no dash. `take` may throw Error.
    void option(const std::string& name, const std::string& valueName, const std::string& help,
                const std::function<void(const std::string&)>& take);
    /// An option that may be repeated; `take` sees all options in the order they were given.
    void repeated(const std::string& name, const std::string& valueName, const std::string& help,
                  const std::function<void(const std::string&)>& take);
    /// All remaining arguments.
    void arguments(const std::string& name, std::vector<std::string>& values, const std::string& help);
    /// A whole number within limits. A size may end in K, M or G, which are powers of 1,024.
    void number(const std::string& name, const std::string& valueName, std::uint64_t least,
                std::uint64_t most, const std::string& help, const std::function<void(std::uint64_t)>& take);

    /// One of an enum's names; `value` is the enum or an optional of it.
    template <class Enum, class Value = Enum>
    void choice(const std::string& name, Value& value, const std::string& help)
    {
        option(name, spellings<Enum>(), help,
               [&value, name](const std::string& text) { value = pick<Enum>(name, text); });
    }

    /// Several of an enum's names, separated by commas or by repeating the option.
    template <class Enum>
    void choices(const std::string& name, std::vector<Enum>& values, const std::string& help)
    {
        repeated(name, spellings<Enum>() + ",…", help, [&values, name](const std::string& list) {
            for (const std::string& text : splitAtCommas(list))
                values.push_back(pick<Enum>(name, text));
        });
    }

    /// Returns false if it printed the help or the version. Throws Error for a bad option.
    [[nodiscard]] bool parse(int argc, const char* const* argv);

private:
    CommandLine(std::shared_ptr<CLI::App> root, CLI::App* app) : m_root(std::move(root)), m_app(app) {}

    template <class Enum>
    static std::string spellings()
    {
        std::string list;
        for (const Enum value : allOf<Enum>())
            list.append(list.empty() ? "" : "|").append(nameOf(value));
        return list;
    }

    template <class Enum>
    static Enum pick(const std::string& name, const std::string& text)
    {
        if (const auto value = fromName<Enum>(text))
            return *value;
        refuse(name, text, "one of " + spellings<Enum>());
    }

    static std::vector<std::string> splitAtCommas(const std::string& list);
    [[noreturn]] static void refuse(const std::string& name, const std::string& text,
                                    const std::string& wanted);

    std::shared_ptr<CLI::App> m_root;
    CLI::App* m_app;
};

} // namespace automata
