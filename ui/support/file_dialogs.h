#pragma once

#include <QStringList>

#include <functional>

class QWidget;

// Dialogs that do not block: each calls `chosen` later, if the user accepts. They start in the folder last used.
namespace peptail::ui {

void choose_files(QWidget* parent, const QString& title, const QString& filter,
                  const std::function<void(const QStringList&)>& chosen);

/// `kind` names the format. The suggested name is `stem`, a dot and `suffix`.
void choose_target(QWidget* parent, const QString& kind, const QString& stem, const QString& suffix,
                   const std::function<void(const QString&)>& chosen);

void choose_folder(QWidget* parent, const QString& title, const std::function<void(const QString&)>& chosen);

} // namespace peptail::ui
