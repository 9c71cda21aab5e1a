#pragma once

#include "core/chemistry/modification.h"
#include "core/database/protein_database.h"
#include "core/support/tally.h"

#include <memory>

// What the headers of a PEFF database (the PSI's Extended FASTA Format) say of single residues.
namespace peptail {

struct ResidueVariant {
    std::uint32_t position = 0; ///< From 0
    char letter = 0;            ///< Or a chain's end, for a stop
};

struct KnownModification {
    std::uint32_t position = 0;
    UnimodEntry entry;
};

struct PeffAnnotations {
    std::vector<ResidueVariant> variants;
    std::vector<KnownModification> modifications;
};

/// The text after a key such as \\PName= in a header; empty if there is none.
std::string_view peff_value(std::string_view description, std::string_view key);

/// Counts in `warnings` what cannot be searched.
PeffAnnotations read_annotations(const ProteinDatabase& database, const Protein& protein, Tally& warnings);

/// A database as it is searched: the same proteins, each followed by a stretch around each of its variants. So an
/// offset within a stretch is still of that protein.
class AnnotatedDatabase {
public:
    struct Stretch {
        std::uint32_t offset = 0; ///< In the residues of database()
        std::uint32_t length = 0;
        std::uint32_t variant_offset = 0;
        std::uint32_t position = 0; ///< Of the variant in its protein, from 0
    };
    struct Site {
        std::uint32_t offset = 0;
        UnimodEntry entry;
    };

    /// As it is, with no annotation.
    explicit AnnotatedDatabase(std::shared_ptr<const ProteinDatabase> plain) : database_(std::move(plain)) {}
    /// With the annotations of its targets, for peptides of up to `longest` residues.
    AnnotatedDatabase(std::shared_ptr<const ProteinDatabase> plain, int longest);

    const ProteinDatabase& database() const { return *database_; }
    bool has_annotations() const { return !stretches_.empty() || !sites_.empty(); }
    std::span<const Stretch> stretches() const { return stretches_; }
    std::span<const Stretch> stretches_of(std::size_t protein) const;
    /// In ascending order.
    std::span<const Site> known_sites() const { return sites_; }
    const Tally& warnings() const { return warnings_; }
    /// For an offset within a stretch: its protein's accession and the change, like "P01308 A24D".
    std::string variant_at(std::uint32_t offset) const;

private:
    std::shared_ptr<const ProteinDatabase> database_;
    std::vector<Stretch> stretches_;
    std::vector<Site> sites_;
    Tally warnings_;
};

} // namespace peptail
