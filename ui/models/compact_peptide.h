#pragma once

#include "core/chemistry/peptide.h"

#include <QString>

namespace peptail::ui {

/// With each modification as its nominal mass, like "[+42]-PEM[+16]K".
QString compact(const Peptide& peptide);

} // namespace peptail::ui
