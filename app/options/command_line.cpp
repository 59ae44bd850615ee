#include "app/options/command_line.h"

#include "core/support/error.h"
#include "core/support/read_size.h"
#include "core/support/wording.h"

#include <CLI/CLI.hpp>
#include <fmt/core.h>

namespace automata {

CommandLine::CommandLine(const std::string& program, const std::string& description)
    : m_root(std::make_shared<CLI::App>(description, program)), m_app(m_root.get())
{
    m_app->set_version_flag("--version", program + " " + AUTOMATA_VERSION);
    m_app->require_subcommand(0, 1);
}

CommandLine CommandLine::command(const std::string& name, const std::string& description)
{
    return {m_root, m_app->add_subcommand(name, description)};
}

bool CommandLine::chosen() const
{
    return m_app->parsed();
}

void CommandLine::flag(const std::string& name, bool& value, const std::string& help)
{
    m_app->add_flag(name, value, help);
}

void CommandLine::option(const std::string& name, const std::string& valueName, const std::string& help,
                         const std::function<void(const std::string&)>& take)
{
    CLI::Option* added = m_app->add_option_function<std::string>(name, take, help)->type_name(valueName);
    if (name.starts_with('-'))
        added->take_last();
}

void CommandLine::repeated(const std::string& name, const std::string& valueName, const std::string& help,
                           const std::function<void(const std::string&)>& take)
{
    m_app->add_option_function<std::string>(name, take, help)->type_name(valueName)->trigger_on_parse();
}

void CommandLine::arguments(const std::string& name, std::vector<std::string>& values,
                            const std::string& help)
{
    m_app->add_option(name, values, help)->type_name("");
}

void CommandLine::number(const std::string& name, const std::string& valueName, std::uint64_t least,
                         std::uint64_t most, const std::string& help,
                         const std::function<void(std::uint64_t)>& take)
{
    option(name, valueName, help, [=](const std::string& text) {
        const auto value = readSize(text);
        if (!value || *value < least || *value > most)
            refuse(name, text,
                   fmt::format("a whole number from {} to {}", withCommas(least), withCommas(most)));
        take(*value);
    });
}

bool CommandLine::parse(int argc, const char* const* argv)
{
    try {
        m_root->parse(argc, argv);
        return true;
    } catch (const CLI::Success& request) {
        m_root->exit(request);
        return false;
    } catch (const CLI::ParseError& error) {
        throw Error(fmt::format("{}. Try --help.", printable(error.what())));
    }
}

std::vector<std::string> CommandLine::splitAtCommas(const std::string& list)
{
    return CLI::detail::split(list, ',');
}

void CommandLine::refuse(const std::string& name, const std::string& text, const std::string& wanted)
{
    throw Error(fmt::format("{} takes {}, not \"{}\".", name, wanted, printable(text)));
}

} // namespace automata
