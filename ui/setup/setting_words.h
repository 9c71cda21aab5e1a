#pragma once

#include "core/settings/settings.h"

#include <QString>

#include <utility>
#include <vector>

// What the form calls the settings and their values. The table of settings speaks to the command line.
namespace peptail::ui {

QString label_of(const Setting& setting);
QString help_of(const Setting& setting);

/// Each of its choices, with a plain name.
std::vector<std::pair<std::string, QString>> named_choices(const Setting& setting);

/// "M+Oxidation" is "Oxidation (M)".
QString modification_title(const std::string& modification);

/// A message of the core, with the form's labels for the flags of modifications.
QString in_form_words(QString message);

} // namespace peptail::ui
