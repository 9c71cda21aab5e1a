#include "core/chemistry/peptide.h"
#include "core/inspection/diagnosis.h"
#include "core/pipeline/search_job.h"
#include "core/proteins/search_outcome.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class DiagnosisTest : public QObject {
    Q_OBJECT

    Folder folder_;
    std::vector<std::string> peptides_ = write_small_run(folder_, 40);

    void check(Cause cause, const char* words, SettingValues settings, const std::vector<Spectrum>& spectra,
               const char* fasta = "proteins.fasta") const {
        settings.try_emplace("preset", std::vector<std::string>{"high-res"});
        const auto result = search_to_file({{folder_.write("tried.mgf", to_mgf(spectra))}, {folder_ / fasta}, settings},
                                           folder_ / "a.peptail");
        QVERIFY(outcome_of(result).needs_explaining());
        const auto diagnosis = diagnose(ResultsFile(folder_ / "a.peptail"));
        VERIFY_HOLDS(to_string(diagnosis), words);
        QCOMPARE(diagnosis.cause, cause);
    }

    std::vector<Spectrum> spectra() const { return read_spectra(folder_ / "spectra.mgf"); }

private Q_SLOTS:
    void finds_a_wrong_enzyme() { check(Cause::enzyme, "the enzyme trypsin", {{"enzyme", {"asp-n"}}}, spectra()); }

    void finds_a_narrow_tolerance() {
        auto shifted = spectra();
        for (auto& spectrum : shifted) {
            spectrum.precursor_mz *= 1 + 60e-6;
        }
        check(Cause::tolerance, "With wide tolerances", {}, shifted);
    }

    void finds_a_missing_label() {
        Random random(2);
        std::vector<Spectrum> labelled;
        for (const auto& sequence : peptides_) {
            const auto text = "[TMT6plex]-" + QString::fromStdString(sequence).replace("K", "K[TMT6plex]");
            labelled.push_back(synthetic_spectrum(parse_proforma(text.toStdString()), random));
        }
        check(Cause::label, "TMT6plex as a fixed modification", {}, labelled);
    }

    void finds_a_label_too_many() {
        check(Cause::label, "With no label", {{"fixed-mod", {"nterm+TMT6plex"}}}, spectra());
    }

    void finds_another_wrong_setting() {
        check(Cause::other_settings, "their defaults", {{"length", {"17-50"}}, {"preset", {"ion-trap"}}}, spectra());
    }

    void finds_a_wrong_database() {
        Random random(99);
        std::string fasta;
        for (int i = 0; i < 1000; ++i) {
            fasta += ">other" + std::to_string(i) + '\n' + random_sequence(random, 300) + '\n';
        }
        folder_.write("other.fasta", fasta);
        check(Cause::database, "species", {}, spectra(), "other.fasta");
    }

    void does_not_blame_the_database_for_noise() {
        auto noise = spectra();
        for (auto& spectrum : noise) {
            std::erase_if(spectrum.peaks, [](const Peak& peak) { return peak.intensity >= 200; });
        }
        check(Cause::spectra, "the sample or the instrument", {}, noise);
    }

    void says_why_spectra_were_skipped() {
        check(Cause::unknown, "40 of 40 spectra were skipped for too few peaks", {{"min-peaks", {"900"}}}, spectra());
    }
};

PEPTAIL_SUITE(DiagnosisTest)
#include "diagnosis_test.moc"
