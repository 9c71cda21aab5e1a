#include "ui/models/compact_peptide.h"

#include "ui/support/text.h"

namespace peptail::ui {

QString compact(const Peptide& peptide) {
    auto text = to_qt(peptide.sequence);
    const auto length = static_cast<int>(text.size());
    for (auto one = peptide.modifications.rbegin(); one != peptide.modifications.rend(); ++one) {
        const auto tag = QString::asprintf(std::abs(one->mass) < 0.5 ? "[%+.2f]" : "[%+.0f]", one->mass);
        if (one->position < 0) {
            text.prepend(tag + '-');
        } else if (one->position >= length) {
            text.insert(length, '-' + tag);
        } else {
            text.insert(one->position + 1, tag);
        }
    }
    return text;
}

} // namespace peptail::ui
