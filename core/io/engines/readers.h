#pragma once

#include "core/io/engines/hit_collector.h"
#include "core/io/files/xml_stream.h"

#include <memory>

// One reader for each format of results. Each throws std::invalid_argument with the cause, at the current line.
namespace peptail {

/// These take the events after that of the root element.
std::unique_ptr<XmlHandler> make_pepxml_reader(HitCollector& hits);
std::unique_ptr<XmlHandler> make_mzidentml_reader(HitCollector& hits);
std::unique_ptr<XmlHandler> make_tandem_reader(HitCollector& hits);

bool is_sqt(std::string_view start);
void read_sqt(TextSource& source, HitCollector& hits, const std::stop_token& stop);
void read_table(TextSource& source, HitCollector& hits, const std::stop_token& stop);

} // namespace peptail
