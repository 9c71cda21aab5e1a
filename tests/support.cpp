#include "tests/support.h"

#include "core/chemistry/fragments.h"
#include "core/io/spectra/spectrum_reader.h"

#include <hwy/targets.h>

#include <fstream>
#include <sstream>

namespace peptail::test {

Path source_folder() {
    return SOURCE_FOLDER;
}

Path program_folder() {
    return PROGRAM_FOLDER;
}

Path shared_data() {
    return SHARED_DATA;
}

Path Folder::write(const std::string& name, std::string_view content) const {
    auto path = *this / name;
    std::filesystem::create_directories(path.parent_path());
    std::filesystem::remove(path); // Some file systems wait for the disk when a file is written over.
    std::ofstream(path, std::ios::binary) << content;
    return path;
}

std::string read_text(const Path& path) {
    std::ostringstream text;
    text << std::ifstream(path, std::ios::binary).rdbuf();
    return text.str();
}

std::vector<Spectrum> read_spectra(const Path& path) {
    std::vector<Spectrum> spectra;
    const auto reader = open_spectra(path);
    while (auto spectrum = reader->next()) {
        spectra.push_back(std::move(*spectrum));
    }
    return spectra;
}

std::string error_of(const std::function<void()>& work) {
    try {
        work();
    } catch (const std::exception& error) {
        return error.what();
    }
    return "no error";
}

void on_every_target(const std::function<void()>& check) {
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        check();
    }
    hwy::SetSupportedTargetsForTest(0);
}

std::string random_sequence(Random& random, int length) {
    constexpr std::string_view letters = "AAAACDDDEEEFFGGGGHIIIKKKLLLLLMNNPPPQQRRRSSSSTTTVVVWYY";
    std::string sequence;
    for (int i = 0; i < length; ++i) {
        sequence += letters[random.below(letters.size())];
    }
    return sequence;
}

std::shared_ptr<ProteinDatabase> database_of(const std::vector<std::string>& sequences) {
    auto database = std::make_shared<ProteinDatabase>();
    for (const auto& sequence : sequences) {
        database->add("P" + std::to_string(database->proteins().size()), "", sequence);
    }
    return database;
}

std::shared_ptr<ProteinDatabase> random_database(std::uint64_t seed, int proteins) {
    Random random(seed);
    std::vector<std::string> sequences(proteins);
    std::ranges::generate(sequences, [&] { return random_sequence(random, 300); });
    return database_of(sequences);
}

Spectrum synthetic_spectrum(const Peptide& peptide, Random& random, int noise) {
    const double mass = neutral_mass(peptide);
    Spectrum spectrum{.id = peptide.sequence, .precursor_mz = mz_of(mass, 2), .charges = {2}};
    for (const auto& ion : fragments(peptide, main_series(Activation::collision), 1)) {
        spectrum.peaks.push_back({ion.mz * (1 + 4e-6 * (random.uniform() - 0.5)), 200.0F + random.below(800)});
    }
    for (int i = 0; i < noise; ++i) {
        const double nominal = 150 + random.below(static_cast<std::uint32_t>(mass) - 150);
        spectrum.peaks.push_back(
            {nominal * nominal_spacing + 0.1 * (random.uniform() - 0.5), 10.0F + random.below(200)});
    }
    std::ranges::sort(spectrum.peaks, {}, &Peak::mz);
    return spectrum;
}

std::string to_mgf(const std::vector<Spectrum>& spectra) {
    std::ostringstream text;
    text.precision(12);
    for (const auto& spectrum : spectra) {
        text << "BEGIN IONS\nTITLE=" << spectrum.id << "\nPEPMASS=" << spectrum.precursor_mz << '\n';
        if (!spectrum.charges.empty()) {
            text << "CHARGE=" << spectrum.charges[0] << "+\n";
        }
        for (const auto& peak : spectrum.peaks) {
            text << peak.mz << ' ' << peak.intensity << '\n';
        }
        text << "END IONS\n";
    }
    return text.str();
}

std::vector<std::string> write_small_run(const Folder& folder, int count) {
    const auto database = random_database(7, 1000);
    Random random(8);
    std::string fasta;
    std::vector<std::string> peptides;
    std::vector<Spectrum> spectra;
    std::vector<PeptideSpan> spans;
    for (const auto& protein : database->proteins()) {
        fasta += ">" + protein.accession + " a random protein\n" + std::string(database->sequence(protein)) + '\n';
        digest(*database, protein, {.missed_cleavages = 0, .min_length = 9, .max_length = 16}, spans);
        for (const auto& span : spans) {
            const auto sequence = database->residues().substr(span.offset, span.length);
            if (std::ssize(peptides) < count && sequence.find('C') == std::string::npos) {
                peptides.push_back(sequence);
                spectra.push_back(synthetic_spectrum({sequence}, random));
            }
        }
    }
    folder.write("proteins.fasta", fasta);
    folder.write("spectra.mgf", to_mgf(spectra));
    return peptides;
}

} // namespace peptail::test
