#pragma once

#include "tests/support.h"

#include <QProcess>
#include <QXmlStreamReader>

namespace peptail::test {

struct SheetCell {
    QString text;
    QString type; ///< "inlineStr" for text, "b" for a truth, and empty for a number
};
/// By the column's letters.
using SheetRow = std::map<QString, SheetCell>;

/// The rows of a workbook's nth sheet, from 1. It is empty if the file is damaged or has a formula.
inline std::vector<SheetRow> sheet_of(const Path& workbook, int sheet) {
    QProcess unzip;
    unzip.start("unzip", {"-p", workbook.string().c_str(), QString("xl/worksheets/sheet%1.xml").arg(sheet)});
    unzip.waitForFinished();
    QXmlStreamReader xml(unzip.readAllStandardOutput());
    std::vector<SheetRow> rows;
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"row") {
            rows.emplace_back();
        } else if (xml.isStartElement() && xml.name() == u"c") {
            auto column = xml.attributes().value("r").toString();
            column.chop(QString::number(rows.size()).size());
            auto& cell = rows.back()[column];
            cell.type = xml.attributes().value("t").toString();
            while (xml.readNextStartElement()) {
                if (xml.name() == u"f") {
                    return {};
                }
                cell.text = xml.readElementText(QXmlStreamReader::IncludeChildElements);
            }
        }
    }
    return xml.hasError() ? std::vector<SheetRow>() : rows;
}

} // namespace peptail::test
