#include "core/io/results/summary.h"
#include "core/support/console.h"
#include "core/support/messages.h"
#include "ui/main_window.h"
#include "ui/results/results_panel.h"
#include "ui/support/text.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFont>
#include <QMessageBox>
#include <QTimer>

#include <cstdio>

namespace {

using namespace peptail;

constexpr int failure = 1;
constexpr int wrong_call = 2;

int complain(const QString& message, int status) {
    std::fprintf(stderr, "peptail: %s\n", qUtf8Printable(message));
    if (!Console::is_heard()) {
        QMessageBox::critical(nullptr, QApplication::applicationName(), message);
    }
    return status;
}

bool lacks_display() {
#ifdef Q_OS_LINUX
    return qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
           qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return false;
#endif
}

/// Once the best hit is drawn, prints the summary, saves the plots and ends the program.
void save_figures_and_quit(ui::MainWindow& window, const QString& folder) {
    QObject::connect(&window, &ui::MainWindow::error_shown,
                     [](const QString& message) { QApplication::exit(complain(message, failure)); });
    const auto save = [&window, folder] {
        const auto& result = window.document().file()->result();
        std::fputs(summary_text(result).c_str(), stdout);
        try {
            if (result.spectra.empty()) {
                throw std::runtime_error(Message::tr("no spectrum has a hit, so there is nothing to draw"));
            }
            make_folder(ui::to_path(folder));
            ui::save_figures(window.results().figures(), folder + '/', "png");
            std::printf("The figures are in %s\n", qUtf8Printable(folder));
            QApplication::exit(0);
        } catch (const std::exception& error) {
            QApplication::exit(complain(QString::fromUtf8(error.what()), failure));
        }
    };
    QObject::connect(&window.document(), &ui::Document::result_changed, &window, [&window, save] {
        if (const auto& inspection = window.results().inspection(); inspection.busy()) {
            QObject::connect(&inspection, &ui::Inspection::settled, &window, save, Qt::SingleShotConnection);
        } else {
            save();
        }
    });
}

} // namespace

int main(int argc, char** argv) {
    const Console console;
    const bool headless = lacks_display();
    if (headless) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Peptail");
    QApplication::setApplicationName("Peptail");
    QApplication::setApplicationVersion(PEPTAIL_VERSION);
    QApplication::setDesktopFileName("org.peptail.Peptail");
    // Wine's font is this alias, in whose place Qt would take any font, even one too tall for a field.
    QFont::insertSubstitutions("MS Shell Dlg", {"Tahoma", "Arial", "DejaVu Sans"});

    QCommandLineParser parser;
    parser.setApplicationDescription("Identifies peptides in tandem mass spectra, and shows why.");
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption example("example", "Search the bundled example.");
    const QCommandLineOption figures("figures", "Save the best hit's plots as PNG in <folder>, and exit.", "folder");
    parser.addOptions({example, figures});
    parser.addPositionalArgument("files", "A results file, or spectra and FASTA files.", "[files...]");
    if (!parser.parse(QApplication::arguments())) {
        return complain(parser.errorText(), wrong_call);
    }
    parser.process(application);
    const bool batch = parser.isSet(figures);
    if (headless && !batch) {
        return complain("there is no display; use --figures, or peptail-cli", failure);
    }
    if (parser.isSet(example) && !parser.positionalArguments().isEmpty()) {
        return complain("give --example or files, not both", wrong_call);
    }

    ui::MainWindow window;
    if (batch) {
        save_figures_and_quit(window, parser.value(figures));
    } else {
        window.show();
    }
    QTimer::singleShot(0, &window, [&] {
        bool failed = false;
        const auto watch = QObject::connect(&window, &ui::MainWindow::error_shown, [&failed] { failed = true; });
        parser.isSet(example) ? window.search_example() : window.open_files(parser.positionalArguments());
        QObject::disconnect(watch);
        if (batch && !failed && !window.document().busy() && !window.search()) {
            QApplication::exit(
                complain("--figures needs --example, a results file, or spectra and a FASTA file", wrong_call));
        }
    });
    return QApplication::exec();
}
