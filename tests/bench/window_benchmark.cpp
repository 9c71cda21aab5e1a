// The window on the results file that is named, or else on a made-up one: a million spectra with five hits each, from
// 100,000 peptides of 20,000 proteins.
#include "tests/support.h"
#include "ui/main_window.h"
#include "ui/models/table_view.h"
#include "ui/plots/chart.h"
#include "ui/results/results_panel.h"

#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <benchmark/benchmark.h>

using namespace peptail;

namespace {

constexpr std::uint32_t spectrum_count = 1'000'000;
constexpr std::uint32_t protein_count = 20'000;

Hit made_up_hit(const ProteinDatabase& database, Random& random, double e_value) {
    const auto protein = random.below(protein_count);
    const auto residues = database.sequence(database.proteins()[protein]);
    const auto piece = random.below(5);
    return {.peptide = {std::string(residues.substr(piece * 20, 9 + 2 * piece))},
            .proteins = {protein},
            .decoy = e_value > 0.01 && random.below(2) == 0,
            .charge = 2,
            .mass_error_ppm = 10 * random.uniform() - 5,
            .score = -std::log(e_value),
            .e_value = e_value,
            .null_model = {"saddlepoint"},
            .massmatrix = {random.uniform(), random.uniform(), random.uniform()},
            .log10_chance_matches = random.uniform(),
            .likelihood = random.uniform(),
            .posterior = random.uniform(),
            .discriminant = -std::log(e_value)};
}

void write_result(const std::filesystem::path& path) {
    Random random(1);
    const auto database = std::make_shared<ProteinDatabase>();
    for (std::uint32_t protein = 0; protein < protein_count; ++protein) {
        database->add("sp|P" + std::to_string(10'000 + protein) + "|MADE_UP", "A made-up protein",
                      test::random_sequence(random, 500));
    }
    SearchResult result{.settings = resolve_settings({{"preset", {"high-res"}}}),
                        .rank_model = shipped_rank_model(),
                        .fragment_model = shipped_fragment_model(),
                        .database = database,
                        .has_decoys = true,
                        .runs = {"made-up.mzML"}};
    const PendingFile file(path);
    ResultsWriter writer(file);
    for (std::uint32_t place = 0; place < spectrum_count; ++place) {
        SpectrumMatches matches{100};
        for (int rank = 0; rank < 5; ++rank) {
            matches.hits.push_back(made_up_hit(
                *database, random, rank == 0 ? std::pow(10, -8 * random.uniform()) : rank + random.uniform()));
        }
        auto spectrum = test::synthetic_spectrum(matches.hits[0].peptide, random, 100);
        spectrum.id = "controllerType=0 controllerNumber=1 scan=" + std::to_string(place + 1);
        spectrum.retention_seconds = place / 40.0;
        writer.add_peaks(place, std::exchange(spectrum.peaks, {}));
        result.spectra.push_back({0, place, std::move(spectrum), std::move(matches)});
    }
    assign_q_values(result);
    writer.finish(result);
    file.commit();
}

/// Sleeps between events, so that waiting takes no processor time.
void wait_until(const std::function<bool()>& done) {
    while (!done()) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void add(const std::string& name, int repeats, const std::function<void(benchmark::State&)>& body) {
    benchmark::RegisterBenchmark(name.c_str(), body) // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks)
        ->Iterations(repeats)
        ->Unit(benchmark::kMillisecond)
        ->UseRealTime()
        ->MeasureProcessCPUTime();
}

} // namespace

int main(int argc, char** argv) {
    const test::Folder folder;
    qputenv("XDG_CONFIG_HOME", (folder / "config").c_str());
    qputenv("XDG_DATA_HOME", (folder / "data").c_str());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    const std::filesystem::path results = argc > 1 ? argv[1] : folder / "large.peptail";
    if (argc <= 1) {
        write_result(results);
    }

    std::unique_ptr<ui::MainWindow> window;
    const auto table = [&] { return window->findChild<ui::TableView*>("spectra-table"); };
    const auto settle = [&] {
        wait_until([&] { return window->document().tables()->grouped && !window->results().inspection().busy(); });
    };
    const auto open = [&] {
        window = std::make_unique<ui::MainWindow>();
        window->resize(1440, 900);
        window->show();
        window->open_files({results.c_str()});
        wait_until([&] { return window->findChild<ui::Chart*>("spectrum")->has_data(); });
        window->repaint();
    };
    // Each of the others starts with every target in the table, and with nothing else running.
    const auto with_rows = [&](const std::function<void(int)>& step) {
        return [&, step](benchmark::State& state) {
            if (!window) {
                open();
            }
            window->findChild<QComboBox*>("fdr")->setCurrentText("Any FDR");
            window->findChild<QLineEdit*>("filter")->clear();
            settle();
            state.counters["rows"] = table()->model()->rowCount();
            for (int round = 0; state.KeepRunning(); ++round) {
                step(round);
                state.PauseTiming();
                settle();
                state.ResumeTiming();
            }
        };
    };

    add("open", 3, [&](benchmark::State& state) {
        while (state.KeepRunning()) {
            state.PauseTiming();
            window.reset();
            state.ResumeTiming();
            open();
        }
    });
    for (const auto& [name, column] : {std::pair("peptide", 0), std::pair("e-value", 1), std::pair("protein", 8)}) {
        add(std::string("sort/") + name, 4, with_rows([&, section = column](int round) {
                table()->sortByColumn(section, round % 2 == 0 ? Qt::DescendingOrder : Qt::AscendingOrder);
                table()->repaint();
            }));
    }
    add("filter/text", 4, with_rows([&](int round) {
            window->findChild<QLineEdit*>("filter")->setText(round % 2 == 0 ? "lse" : "p123");
            table()->repaint();
        }));
    add("filter/fdr", 4, with_rows([&](int round) {
            window->findChild<QComboBox*>("fdr")->setCurrentIndex(1 + round % 2);
            table()->repaint();
        }));
    add("draw-selected-spectrum", 50, with_rows([&](int round) {
            auto* chart = window->findChild<ui::Chart*>("spectrum");
            const auto before = chart->figure().title;
            table()->setCurrentIndex(table()->model()->index(1 + round * 5003, 0));
            wait_until([&] { return chart->has_data() && chart->figure().title != before; });
            chart->repaint();
        }));
    benchmark::RunSpecifiedBenchmarks();
}
