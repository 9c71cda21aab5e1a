#pragma once

#include <QString>

#include <filesystem>
#include <string>

// Between the core's text and Qt's.
namespace peptail::ui {

inline QString to_qt(const std::string& text) {
    return QString::fromStdString(text);
}

inline QString from_path(const std::filesystem::path& path) {
    return QString::fromStdU16String(path.u16string());
}

inline std::filesystem::path to_path(const QString& text) {
    return text.toStdU16String();
}

/// Qt would take a tooltip with angle brackets for HTML.
inline QString plain_tooltip(const QString& text) {
    return "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

/// To two significant digits, as suits an E-value or a P-value.
inline QString rough_number(double value) {
    return value >= 100 ? QString::number(value, 'f', 0) : QString::number(value, 'g', 2);
}

} // namespace peptail::ui
