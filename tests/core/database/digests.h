#pragma once

#include "core/database/peptide_index.h"
#include "tests/support.h"

#include <set>

namespace peptail::test {

/// The peptides of an index, as text.
struct Digests {
    using Names = std::multiset<std::string>;

    static Names peptides_of(const PeptideIndex& index, bool decoys = false) {
        Names names;
        for (Candidate one = 0; one < index.size(); ++one) {
            if (index.exists(one) && index.is_decoy(one) == decoys) {
                names.insert(to_proforma(index.peptide(one)));
            }
        }
        return names;
    }

    static IndexRules rules(SettingValues values) {
        values.insert({{"length", {"3-30"}},
                       {"peptide-mass", {"200-5000"}},
                       {"missed-cleavages", {"0"}},
                       {"fixed-mod", {}},
                       {"variable-mod", {}}});
        return resolve_settings(values).index;
    }

    static Names digested(const std::string& protein, const SettingValues& values = {}) {
        return peptides_of(PeptideIndex(database_of({protein}), rules(values)));
    }
};

} // namespace peptail::test
