#include "ui/support/user_files.h"

#include "core/io/files/pending_file.h"
#include "core/io/inputs/settings_file.h"
#include "ui/support/text.h"

#include <QCryptographicHash>
#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QUrl>

namespace peptail::ui {
namespace {

constexpr int most_recent_results = 10;
constexpr auto lock_name = "lock";

QDir preset_folder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation) + "/presets"};
}

} // namespace

QStringList recent_results() {
    auto paths = QSettings().value("recent").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void add_recent_result(const QString& path) {
    auto paths = QStringList(QFileInfo(path).absoluteFilePath()) + QSettings().value("recent").toStringList();
    paths.removeDuplicates();
    QSettings().setValue("recent", paths.mid(0, most_recent_results));
}

QStringList saved_preset_names() {
    QStringList names;
    for (const auto& file : preset_folder().entryInfoList({"*.toml"}, QDir::Files, QDir::Name | QDir::IgnoreCase)) {
        names << QUrl::fromPercentEncoding(file.completeBaseName().toUtf8());
    }
    return names;
}

QString saved_preset_path(const QString& name) {
    return preset_folder().filePath(QString::fromUtf8(QUrl::toPercentEncoding(name, " ", ".")) + ".toml");
}

void save_preset(const QString& name, const SettingValues& values) {
    make_folder(to_path(preset_folder().path()));
    const PendingFile file(to_path(saved_preset_path(name)));
    file.write(to_toml(values));
    file.commit();
}

QString keep_design(const std::string& text) {
    const auto folder = QStandardPaths::writableLocation(QStandardPaths::CacheLocation);
    const auto hash = QCryptographicHash::hash(QByteArrayView(text), QCryptographicHash::Sha256).toHex().left(12);
    auto path = QString("%1/design-%2.tsv").arg(folder, QString::fromLatin1(hash));
    if (!QFileInfo::exists(path)) {
        make_folder(to_path(folder));
        const PendingFile file(to_path(path));
        file.write(text);
        file.commit();
    }
    return path;
}

QString unsaved_results_folder() {
    const auto folder = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved";
    return QDir().mkpath(folder) && QFileInfo(folder).isWritable() ? folder : QDir::tempPath();
}

QStringList abandoned_results() {
    QStringList paths;
    if (unsaved_results_folder() == QDir::tempPath()) {
        return paths;
    }
    for (const auto& entry : QDir(unsaved_results_folder()).entryInfoList({"peptail-*"}, QDir::Dirs, QDir::Time)) {
        QDir folder(entry.filePath());
        QLockFile lock(folder.filePath(lock_name));
        lock.setStaleLockTime(0);
        if (!lock.tryLock()) {
            continue;
        }
        lock.unlock();
        const auto names = folder.entryList({"*.peptail"}, QDir::Files, QDir::Time);
        for (const auto& name : names) {
            paths << folder.filePath(name);
        }
        if (names.isEmpty()) {
            folder.removeRecursively();
        }
    }
    return paths;
}

ScratchFolder::ScratchFolder(const QString& parent)
    : QTemporaryDir(QDir(parent).filePath("peptail-XXXXXX")), lock_(isValid() ? filePath(lock_name) : QString()) {
    if (isValid()) {
        lock_.tryLock();
    }
}

} // namespace peptail::ui
