// The man page and the shell completion are made from the parser, so they cannot fall behind it.
#include "app/cli/commands.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <algorithm>

namespace peptail::cli {
namespace {

struct Command {
    std::string words; ///< Such as "calibrate fit"; empty for the program itself
    const CLI::App* parser;
};

void add_commands(const Command& command, std::vector<Command>& commands) {
    commands.push_back(command);
    for (const auto* verb : command.parser->get_subcommands({})) {
        add_commands({command.words + (command.words.empty() ? "" : " ") + verb->get_name(), verb}, commands);
    }
}

std::string in_roff(std::string_view text) {
    std::string escaped = text.starts_with('.') || text.starts_with('\'') ? "\\&" : "";
    for (const char c : text) {
        escaped += c == '-' ? "\\-" : c == '\\' ? "\\e" : c == '|' ? "|\\:" : std::string(1, c);
    }
    return escaped;
}

void print_man_page(const std::vector<Command>& commands) {
    fmt::print(".TH PEPTAIL-CLI 1 \"\" \"Peptail " PEPTAIL_VERSION "\" \"User Commands\"\n.ad l\n"
               ".SH NAME\npeptail-cli \\- identify peptides in tandem mass spectra\n"
               ".SH SYNOPSIS\n.B peptail\\-cli\n.I command\n.RI [ options ]\n.RI [ files ]\n.SH COMMANDS\n");
    for (const auto& [words, parser] : std::span(commands).subspan(1)) {
        fmt::print(".SS {}\n{}.\n", in_roff(words), in_roff(parser->get_description()));
        for (const auto* option : parser->get_options()) {
            if (option != parser->get_help_ptr()) {
                const auto value =
                    option->get_positional() || option->get_type_size() == 0 ? "" : option->get_type_name();
                fmt::print(".TP\n\\fB{}\\fR \\fI{}\\fR{}\n{}\n", in_roff(option->get_name()), in_roff(value),
                           option->get_required() ? " (required)" : "", in_roff(option->get_description()));
            }
        }
    }
    fmt::print(".SH EXIT STATUS\n0 on success, 2 for a wrong call and 1 for anything else.\n"
               ".SH SEE ALSO\n.BR peptail (1),\nand the manual in\n.IR /usr/share/doc/peptail .\n");
}

/// The words that may follow an option whose value is shown as "a|b|c".
std::string choices_of(const CLI::Option& option) {
    auto choices = option.get_type_name();
    if (choices.find('|') == std::string::npos) {
        return {};
    }
    std::ranges::replace(choices, '|', ' ');
    return choices;
}

void print_completion(const std::vector<Command>& commands) {
    std::vector<std::string> paths;
    std::string cases;
    for (const auto& [words, parser] : commands) {
        paths.push_back(fmt::format("' {}'", words));
        const auto path = words.empty() ? "" : ' ' + words;
        std::string options;
        std::string verbs;
        for (const auto* option : parser->get_options()) {
            options += option->get_positional() ? "" : ' ' + option->get_name();
            if (const auto choices = choices_of(*option); !choices.empty()) {
                cases += fmt::format("    '{}:{}') words='{}' ;;\n", path, option->get_name(), choices);
            }
        }
        for (const auto* verb : parser->get_subcommands({})) {
            verbs += ' ' + verb->get_name();
        }
        cases += fmt::format("    '{}:'*) [[ $word == -* ]] && words='{}' || words='{}' ;;\n", path, options, verbs);
    }
    fmt::print(R"bash(_peptail_cli() {{
    local word=${{COMP_WORDS[COMP_CWORD]}} command='' words='' earlier
    for earlier in "${{COMP_WORDS[@]:1:COMP_CWORD-1}}"; do
        case "$command $earlier" in {}) command+=" $earlier" ;; esac
    done
    case $command:${{COMP_WORDS[COMP_CWORD-1]}} in
{}    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _peptail_cli peptail-cli
)bash",
               fmt::join(std::span(paths).subspan(1), " | "), cases);
}

void add_describe_command(CLI::App& app) {
    auto& describe = *app.add_subcommand("describe", "Print this program's man page or shell completion");
    describe.require_subcommand(1);
    const auto printing = [&app](void (*print)(const std::vector<Command>&)) {
        return [&app, print] {
            std::vector<Command> commands;
            add_commands({"", &app}, commands);
            print(commands);
        };
    };
    describe.add_subcommand("man", "Print the man page")->callback(printing(print_man_page));
    describe.add_subcommand("bash", "Print the completion for Bash")->callback(printing(print_completion));
}

const Verb describe_verb(95, add_describe_command);

} // namespace
} // namespace peptail::cli
