#pragma once

#include "tests/samples.h"

#include <QXmlStreamReader>

#include <map>

// Reads what the program writes, without the program's own readers.
namespace peptail::test {

using Row = std::map<std::string, std::string>;

/// Each element's attributes, with its name under "" and a sequence under "text". Empty if the XML is damaged.
inline std::vector<Row> elements_of(const Path& path) {
    std::vector<Row> elements;
    QXmlStreamReader xml(QByteArray::fromStdString(read_text(path)));
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement) {
            auto& element = elements.emplace_back(Row{{"", xml.name().toString().toStdString()}});
            for (const auto& attribute : xml.attributes()) {
                element[attribute.name().toString().toStdString()] = attribute.value().toString().toStdString();
            }
            element["text"] = element[""] == "PeptideSequence" ? xml.readElementText().toStdString() : "";
        }
    }
    return xml.hasError() ? std::vector<Row>() : elements;
}

inline std::vector<std::string> column(std::vector<Row> rows, const std::string& kind, const std::string& name) {
    std::vector<std::string> values;
    for (auto& row : rows) {
        if (row[""] == kind) {
            values.push_back(row[name]);
        }
    }
    return values;
}

/// The rows under the header that starts with `header`, with their first cell also under "".
inline std::vector<Row> rows_of(const Path& path, const std::string& header) {
    const auto text = QString::fromStdString(read_text(path));
    const auto lines = text.mid(text.indexOf(header.c_str())).section("\n\n", 0, 0).split('\n', Qt::SkipEmptyParts);
    const auto names = lines.at(0).split('\t');
    std::vector<Row> rows;
    for (const auto& line : lines.mid(1)) {
        const auto cells = line.split('\t');
        auto& row = rows.emplace_back(
            Row{{"", cells[0].toStdString()}, {"cells", std::to_string(cells.size() - names.size())}});
        for (int i = 0; i < std::min(cells.size(), names.size()); ++i) {
            row[names[i].toStdString()] = cells[i].toStdString();
        }
    }
    return rows;
}

/// Puts the inputs of one of tests/cases into the folder.
inline void copy_case(const std::string& name, const Folder& folder) {
    std::filesystem::copy(source_folder() / "tests/cases" / name, folder / "");
}

} // namespace peptail::test
