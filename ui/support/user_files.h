#pragma once

#include "core/settings/settings.h"

#include <QLockFile>
#include <QStringList>
#include <QTemporaryDir>

// What the window keeps for its user between runs.
namespace peptail::ui {

/// Those that still exist, the latest first.
QStringList recent_results();
void add_recent_result(const QString& path);

/// Saved presets are settings files, which --config takes too.
QStringList saved_preset_names();
QString saved_preset_path(const QString& name);
/// Throws FileError.
void save_preset(const QString& name, const SettingValues& values);

/// Writes a design into the cache, under a name that only this text has, and returns its path. Throws FileError.
QString keep_design(const std::string& text);

/// Where unsaved results lie, so that they outlast a crash.
QString unsaved_results_folder();
/// The results there whose window is gone.
QStringList abandoned_results();

/// A folder for unsaved results. It is removed with this object, and until then is not taken for abandoned.
class ScratchFolder : public QTemporaryDir {
public:
    explicit ScratchFolder(const QString& parent);

private:
    QLockFile lock_;
};

} // namespace peptail::ui
