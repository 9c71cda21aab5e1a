#include "core/io/results/review_table.h"

#include "core/io/results/stored_fields.h"

#include <SQLiteCpp/Transaction.h>

namespace peptail {

void write_reviews(SQLite::Database& database, const Reviews& reviews, const HitsOf& hits_of) {
    if (reviews.empty()) {
        return;
    }
    SQLite::Transaction transaction(database);
    database.exec("CREATE TABLE IF NOT EXISTS reviews (spectrum INTEGER NOT NULL, rank INTEGER NOT NULL, "
                  "verdict INTEGER NOT NULL, note TEXT NOT NULL, PRIMARY KEY (spectrum, rank) ON CONFLICT REPLACE)");
    if (!has_column(database, "reviews", "peptide")) {
        database.exec("ALTER TABLE reviews ADD COLUMN peptide TEXT; ALTER TABLE reviews ADD COLUMN charge INTEGER");
    }
    RowInserter insert(database, "reviews");
    for (const auto& [id, review] : reviews) {
        const auto hits = hits_of(id.spectrum);
        std::optional<std::string> peptide;
        std::optional<int> charge;
        if (id.rank >= 1 && id.rank <= std::ssize(hits)) {
            peptide = to_proforma(hits[id.rank - 1].peptide);
            charge = hits[id.rank - 1].charge;
        }
        insert(id.spectrum, id.rank, review.verdict, review.note, peptide, charge);
    }
    database.exec("DELETE FROM reviews WHERE verdict = 0 AND note = ''");
    transaction.commit();
}

Reviews read_reviews(SQLite::Database& database, std::size_t spectra, const HitsOf& hits_of) {
    Reviews reviews;
    if (!database.tableExists("reviews")) {
        return reviews;
    }
    const auto query = fmt::format("SELECT spectrum, rank, verdict, note, {} FROM reviews",
                                   has_column(database, "reviews", "peptide") ? "peptide, charge" : "NULL, NULL");
    for_each_row(database, query, [&](Row& row) {
        HitId id{row.integer<std::size_t>(), row.integer()};
        const auto verdict = row.integer<unsigned>();
        if (id.spectrum >= spectra || verdict > static_cast<unsigned>(Verdict::rejected)) {
            throw std::invalid_argument(Message::tr("a verdict is unknown or belongs to no spectrum"));
        }
        Review review{static_cast<Verdict>(verdict), row.text()};
        PsmKey key;
        key.peptide = row.text();
        key.charge = row.integer();
        if (!key.peptide.empty()) {
            id.rank = rank_of(key, hits_of(id.spectrum)).value_or(id.rank);
        }
        reviews[id] = std::move(review);
    });
    return reviews;
}

} // namespace peptail
