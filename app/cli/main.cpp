#include "app/cli/commands.h"
#include "app/cli/shortage.h"
#include "core/io/files/encodings.h"
#include "core/support/console.h"
#include "core/support/errors.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <map>

namespace {

constexpr int failure = 1;
constexpr int wrong_call = 2;

int complain(const char* message, int status) {
    for (const char* part : {"peptail-cli: ", message, "\n"}) {
        std::fputs(part, stderr); // On Windows, fprintf() would hand the console a letter's bytes one by one.
    }
    return status;
}

std::multimap<int, peptail::cli::Verb::Add>& verbs() {
    static std::multimap<int, peptail::cli::Verb::Add> all;
    return all;
}

int run(int argc, char** argv) {
    CLI::App app("Identifies peptides in tandem mass spectra.", "peptail-cli");
    app.set_version_flag("--version", "Peptail " PEPTAIL_VERSION);
    app.require_subcommand(1);
    app.allow_windows_style_options(false); // A path may start with a slash.

    for (const auto& [order, add] : verbs()) {
        add(app);
    }
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& help) {
        return app.exit(help);
    } catch (const CLI::ParseError& error) {
        const auto unknown = app.remaining(true);
        const auto cause = unknown.empty() ? error.what() : fmt::format("{} is not a command or option", unknown[0]);
        return complain(fmt::format("{} (see --help)", cause).c_str(), wrong_call);
    }
    return 0;
}

int run_or_complain(int argc, char** argv) {
    const peptail::Console console;
    try {
        return run(argc, argv);
    } catch (const peptail::SettingError& error) {
        return complain(error.what(), wrong_call);
    } catch (const std::exception& error) {
        peptail::cli::end_if_short_of_resources();
        return complain(error.what(), failure);
    }
}

} // namespace

peptail::cli::Verb::Verb(int order, Add add) {
    verbs().emplace(order, add);
}

#ifdef _WIN32

extern "C" {
int _dowildcard = -1; // The shells of Windows leave *.mzML for the program to expand.
}

/// The arguments of main() would be in a code page that lacks most letters.
int wmain(int argc, wchar_t** wide_arguments) {
    std::vector<std::string> arguments(argc);
    std::vector<char*> argv(argc);
    for (int i = 0; i < argc; ++i) {
        arguments[i] = peptail::path_text(wide_arguments[i]);
        argv[i] = arguments[i].data();
    }
    return run_or_complain(argc, argv.data());
}

#else

int main(int argc, char** argv) {
    return run_or_complain(argc, argv);
}

#endif
