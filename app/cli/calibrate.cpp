#include "app/cli/commands.h"
#include "core/io/engines/calibration_file.h"
#include "core/io/engines/protein_files.h"
#include "core/io/engines/report_tables.h"
#include "core/pipeline/known_mixture.h"
#include "core/pipeline/output_folder.h"
#include "core/pipeline/random_search.h"
#include "core/support/errors.h"
#include "core/support/text.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <optional>

namespace peptail::cli {
namespace {

namespace fs = std::filesystem;

/// Each step takes some of these.
struct CalibrateArguments {
    std::vector<std::string> files;
    std::vector<std::string> residues;
    std::size_t spectra = 0;
    ImportOptions import;
    std::string kind;
    std::string calibration;
    CheckOptions check;
    std::vector<std::string> methods;
    std::vector<std::string> present;
    std::vector<std::string> fasta;
    bool remove_clusters = false;
    std::string out;

    std::vector<fs::path> inputs() const {
        std::vector<fs::path> all{calibration};
        for (const auto* paths : {&files, &residues, &present, &fasta}) {
            all.insert(all.end(), paths->begin(), paths->end());
        }
        return all;
    }
};

/// A number, or a FASTA file to count.
double database_size(const std::string& given, const std::stop_token& stop) {
    const auto number = parse_number<double>(given);
    if (number ? *number < 1 : !fs::exists(given)) {
        throw SettingError("--residues takes a number of 1 or more, or a FASTA file, not " + excerpt(given));
    }
    return number ? *number : measure_fasta(given, stop).residues;
}

std::vector<EngineFile> engine_files(const CalibrateArguments& arguments, const std::stop_token& stop) {
    const auto& sizes = arguments.residues;
    if (sizes.size() > 1 && sizes.size() != arguments.files.size()) {
        throw SettingError("--residues takes one size for all the files, or one for each");
    }
    std::vector<EngineFile> files;
    for (const auto& path : arguments.files) {
        const double residues = sizes.empty() ? 0 : database_size(sizes[files.size() % sizes.size()], stop);
        files.push_back({path, arguments.import, residues, arguments.spectra});
        files.back().options.kind = score_kind_named(arguments.kind);
    }
    return files;
}

Calibration named_calibration(const std::string& name) {
    const auto all = published_calibrations();
    const auto published = std::ranges::find(all, name, &PublishedCalibration::name);
    return published != all.end() ? published->calibration : read_calibration(name);
}

/// The folder of --out, if it is given. It is made only once there is something to write.
class ReportFolder {
public:
    explicit ReportFolder(const CalibrateArguments& arguments) : arguments_(arguments) {}

    const PendingFile& add(const std::string& name) {
        return (folder_ ? *folder_ : folder_.emplace(arguments_.out, arguments_.inputs())).add(name);
    }

    void finish(const CalibrationReport& report) {
        if (!arguments_.out.empty()) {
            for (const auto& figure : report.figures) {
                add(table_name(figure.kind)).write(figure_table(figure));
            }
            add("report.txt").write(report_text(report));
            folder_->commit({});
        }
        fmt::print("{}", report_text(report));
    }

private:
    const CalibrateArguments& arguments_;
    std::optional<OutputFolder> folder_;
};

CalibrationReport check(const CalibrateArguments& arguments, ReportFolder& /*out*/, const JobControl& control) {
    auto options = arguments.check;
    if (!arguments.residues.empty()) {
        options.residues =
            static_cast<std::uint64_t>(std::min(database_size(arguments.residues[0], control.stop), 1e12));
        if (options.residues > 1'000'000'000) {
            throw SettingError("--residues takes at most 1e9 here, where the database is held in memory");
        }
    }
    for (const auto& name : arguments.methods) {
        const auto slash = name.find('/');
        options.methods.push_back(
            {name.substr(0, slash), slash == std::string::npos ? "auto" : name.substr(slash + 1)});
    }
    return check_results(ResultsFile(arguments.files[0]), options, control);
}

CalibrationReport fit(const CalibrateArguments& arguments, ReportFolder& out, const JobControl& control) {
    const auto fitted =
        calibrate_engine(engine_files(arguments, control.stop), arguments.check.highest_e, control.stop);
    out.add("calibration.json").write(calibration_json(fitted.calibration));
    return fitted.report;
}

CalibrationReport verify(const CalibrateArguments& arguments, ReportFolder& /*out*/, const JobControl& control) {
    const auto& name = arguments.calibration;
    return verify_engine(engine_files(arguments, control.stop),
                         name.empty() ? std::nullopt : std::optional(named_calibration(name)),
                         arguments.check.highest_e, control.stop);
}

CalibrationReport mixture(const CalibrateArguments& arguments, ReportFolder& out, const JobControl& control) {
    const auto outcome = assess_mixture({engine_files(arguments, control.stop),
                                         {arguments.present.begin(), arguments.present.end()},
                                         arguments.remove_clusters,
                                         {arguments.fasta.begin(), arguments.fasta.end()}},
                                        control.stop);
    if (outcome.reduced && !arguments.out.empty()) {
        write_fasta(*outcome.reduced, out.add("without-homologs.fasta"));
    }
    return outcome.report;
}

void apply(const CalibrateArguments& arguments, const JobControl& control) {
    refuse_to_overwrite(arguments.inputs(), arguments.out);
    fmt::print("{}",
               report_text(apply_calibration(engine_files(arguments, control.stop)[0],
                                             named_calibration(arguments.calibration), arguments.out, control.stop)));
}

void describe_file(const CalibrateArguments& arguments) {
    const auto file = engine_files(arguments, {})[0];
    const auto results = read_engine_results(file.path, file.options);
    const auto& reported = results.reported;
    const auto best = std::ranges::min(reported.hits, {}, [&](const auto& hit) { return reported.ln_x(hit); });
    fmt::print(
        "Format: {}\nEngine: {}\nNumbers: {}\nScore: {} ({})\nSpectra: {}\nHits: {}\nDecoys: {}\nBest: {} {}\n{}",
        results.format, reported.engine.empty() ? "not named" : reported.engine, fmt::join(results.scores, ", "),
        reported.score, score_kind_names()[static_cast<std::size_t>(reported.kind)], reported.spectra.size(),
        reported.hits.size(), std::ranges::count_if(reported.hits, &ReportedHit::decoy), best.score, best.peptide,
        report_text({.warnings = results.warnings}));
}

void list_formulas() {
    for (const auto& [name, formula, calibration] : published_calibrations()) {
        fmt::print("{}: {}\n  {}\n", name, formula, calibration.origin);
    }
}

/// Builds the steps of the verb, which share their flags.
class Steps {
public:
    explicit Steps(CLI::App& verb) : verb_(verb) {}

    CalibrateArguments& arguments() const { return *arguments_; }

    /// A step that reads other engines' results.
    CLI::App& importing(const char* name, const char* help, const char* files, bool several) const {
        auto& step = *verb_.add_subcommand(name, help);
        auto& import = arguments_->import;
        auto* option = step.add_option("results", arguments_->files, files)->required();
        if (!several) {
            option->expected(1);
        }
        step.add_option("--score", import.score,
                        "The score or column to read. Default: the E-value, or the main score");
        step.add_option("--score-kind", arguments_->kind, "What it is, if its name is not a known one")
            ->check(CLI::IsMember(score_kind_names()));
        step.add_option("--spectrum-column", import.spectrum_column, "The column of a table that names the spectrum");
        step.add_option("--peptide-column", import.peptide_column, "The one that holds the peptide");
        step.add_option("--protein-column", import.protein_column, "The one that holds the proteins");
        step.add_option("--spectra", arguments_->spectra, "How many had a candidate. Default: those listed")
            ->check(CLI::Range(1, 2'000'000'000).description(""));
        return step;
    }

    void add_sizes(CLI::App& step) const {
        step.add_option("--residues", arguments_->residues,
                        "The size of each database with its decoys: numbers or FASTA files, joined by commas. "
                        "Default: counted in the FASTA file that the results name")
            ->delimiter(',')
            ->allow_extra_args(false);
    }

    void add_range(CLI::App& step) const {
        step.add_option("--up-to", arguments_->check.highest_e, "The highest E-value of interest. Default: 1");
    }

    CLI::Option* add_calibration(CLI::App& step) const {
        return step.add_option("--calibration", arguments_->calibration,
                               "A calibration.json, or a name from `formulas`");
    }

    /// Returns the option --out.
    CLI::Option* run_with(CLI::App& step, CalibrationReport (*work)(const CalibrateArguments&, ReportFolder&,
                                                                    const JobControl&)) const {
        step.callback([arguments = arguments_, work] {
            ReportFolder out(*arguments);
            CalibrationReport report;
            run_in_terminal([&](const JobControl& control) { report = work(*arguments, out, control); });
            out.finish(report);
        });
        return step.add_option("--out", arguments_->out, "The folder for the report and a table of each figure");
    }

private:
    CLI::App& verb_;
    std::shared_ptr<CalibrateArguments> arguments_ = std::make_shared<CalibrateArguments>();
};

void add_calibrate_command(CLI::App& app) {
    auto& verb = *app.add_subcommand("calibrate", "Test E-values, and turn any engine's score into true ones");
    verb.require_subcommand(1);
    const Steps steps(verb);
    auto& arguments = steps.arguments();

    auto* step = verb.add_subcommand("check", "Search a Peptail run against a random database, and test its E-values");
    step->add_option("results", arguments.files, "A results.peptail")->required()->expected(1);
    step->add_option("--method", arguments.methods, "A score, or score/null, to overlay. Default: the search's own")
        ->delimiter(',')
        ->allow_extra_args(false);
    step->add_option("--residues", arguments.residues, "The size of the random database. Default: up to 1e7")
        ->expected(1);
    step->add_option("--seed", arguments.check.seed, "Of the random database. Default: 1");
    step->add_option("--databases", arguments.check.databases,
                     "How many to pool, to judge smaller E-values. Default: 1")
        ->check(CLI::Range(1, 1000).description(""));
    step->add_option("--spectra", arguments.check.most_spectra, "The most spectra to search. Default: 10000")
        ->check(CLI::Range(1, 2'000'000'000).description(""));
    steps.add_range(*step);
    steps.run_with(*step, check);

    step = &steps.importing("fit", "Fit a calibration, and write it to calibration.json",
                            "One engine's searches of random databases, best of three sizes", true);
    steps.add_sizes(*step);
    steps.add_range(*step);
    steps.run_with(*step, fit)->required();

    step = &steps.importing("verify", "Test an engine's own E-values, and those of a calibration",
                            "Searches of random databases", true);
    steps.add_calibration(*step);
    steps.add_sizes(*step);
    steps.add_range(*step);
    steps.run_with(*step, verify);

    step = &steps.importing("apply", "Give an engine's hits calibrated E-values", "A search", false);
    steps.add_calibration(*step)->required();
    steps.add_sizes(*step);
    step->add_option("--out", arguments.out, "The table to write")->required();
    step->callback([steps] { run_in_terminal([&](const JobControl& control) { apply(steps.arguments(), control); }); });

    step = &steps.importing("mixture", "Judge searches of a sample whose proteins are known", "The searches", true);
    step->add_option("--present", arguments.present, "A FASTA file of the proteins that are really there. Repeatable.")
        ->required()
        ->allow_extra_args(false);
    auto* clusters =
        step->add_flag("--remove-clusters", arguments.remove_clusters, "Also judge without their homologs");
    step->add_option("--fasta", arguments.fasta, "The database searched, unless the results are Peptail's. Repeatable.")
        ->needs(clusters)
        ->allow_extra_args(false);
    steps.run_with(*step, mixture);

    steps.importing("describe", "Say what is read from a file of results", "A search", false).callback([steps] {
        describe_file(steps.arguments());
    });
    verb.add_subcommand("formulas", "List the built-in calibrations, which are one laboratory's")
        ->callback(list_formulas);
}

const Verb calibrate_verb(60, add_calibrate_command);

} // namespace
} // namespace peptail::cli
