#pragma once

#include "core/io/export/sources.h"
#include "core/io/export/xml_writer.h"

#include <optional>
#include <span>

// The parts of mzIdentML that say how the search was made, and on what.
namespace peptail::mzid {

/// What passes the threshold: targets at or under this q-value.
inline constexpr double threshold_fdr = 0.01;

/// Takes an index into DatabaseSources::files.
std::string database_id(std::size_t file);

void param(XmlWriter& xml, Term term, const XmlWriter::Attribute& value = {"value", std::optional<int>()});
void modification_param(XmlWriter& xml, const std::optional<UnimodEntry>& entry);

/// The vocabularies and the software.
void write_heading(XmlWriter& xml);
void write_analyses(XmlWriter& xml, const SearchResult& result);
void write_protocols(XmlWriter& xml, const SearchResult& result);
/// The same for hits and groups that pass at another FDR than `threshold_fdr`. Without `of_groups`, all groups pass.
void write_protocols_at(XmlWriter& xml, const SearchResult& result, double fdr, bool of_groups);
void write_inputs(XmlWriter& xml, const SearchResult& result, std::span<const RunSource> runs);

} // namespace peptail::mzid
