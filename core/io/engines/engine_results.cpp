#include "core/io/engines/engine_results.h"

#include "core/io/engines/readers.h"
#include "core/io/files/encodings.h"
#include "core/io/files/file_kind.h"
#include "core/io/results/results_file.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <stdexcept>

namespace peptail {
namespace {

/// Hands the events to the reader that the root element calls for.
class XmlDispatcher : public XmlHandler {
public:
    explicit XmlDispatcher(HitCollector& hits) : hits_(hits) {}

    void open(std::string_view name, const XmlAttributes& attributes) override {
        if (reader_) {
            reader_->open(name, attributes);
        } else if (name == "msms_pipeline_analysis") {
            reader_ = make_pepxml_reader(hits_);
        } else if (equal_ignoring_case(name, "MzIdentML")) {
            reader_ = make_mzidentml_reader(hits_);
        } else if (name == "bioml") {
            reader_ = make_tandem_reader(hits_);
        } else {
            throw std::invalid_argument(Message::tr(
                "it is XML that starts with {}, not pepXML, mzIdentML or X!Tandem's results", excerpt(name)));
        }
    }
    void close(std::string_view name) override { reader_->close(name); }
    void text(std::string_view piece) override { reader_->text(piece); }

private:
    HitCollector& hits_;
    std::unique_ptr<XmlHandler> reader_;
};

void read_text(const std::filesystem::path& path, HitCollector& hits, const std::stop_token& stop) {
    TextSource source(path);
    const auto start = source.peek();
    if (start.starts_with("PK\x03\x04") || start.starts_with("ÐÏ\x11")) {
        throw FileError(path,
                        Message::tr("it is a workbook or an archive; save the sheet as CSV or tab-separated text"));
    }
    if (trim(start).starts_with('<')) {
        XmlDispatcher dispatcher(hits);
        for (XmlStream stream(source, dispatcher); !hits.has_enough() && stream.advance();) {
            throw_if_stopped(stop);
        }
        return;
    }
    try {
        if (is_sqt(start)) {
            read_sqt(source, hits, stop);
        } else {
            read_table(source, hits, stop);
        }
    } catch (const std::invalid_argument& error) {
        source.fail(error.what());
    }
}

EngineResults read(const std::filesystem::path& path, HitCollector hits, const std::stop_token& stop) {
    auto name = path_text(path.filename());
    const auto kind = kind_of_file(path);
    if (kind == FileKind::results) {
        const auto& wanted = hits.options().score;
        if (!wanted.empty() && !same_score(wanted, "e-value")) {
            throw FileError(path, Message::tr("only its E-values can be read; psms.tsv has its other scores"));
        }
        return {reported_hits(ResultsFile(path).result(), std::move(name)), Stored::tr("Peptail results"), {"e-value"}};
    }
    if (kind == FileKind::fasta || kind == FileKind::mgf) {
        throw FileError(path, Message::tr("it holds proteins or spectra, not an engine's results"));
    }
    hits.results().reported.name = std::move(name);
    read_text(path, hits, stop);
    return hits.finish();
}

} // namespace

EngineResults read_engine_results(const std::filesystem::path& path, const ImportOptions& options,
                                  const std::stop_token& stop) {
    auto results = read(path, HitCollector(options, false), stop);
    if (results.reported.hits.empty()) {
        throw FileError(path, Message::tr("it has no hit with a score"));
    }
    return results;
}

EngineResults preview_engine_results(const std::filesystem::path& path, const std::stop_token& stop) {
    auto results = read(path, HitCollector({}, true), stop);
    results.reported.hits = {};
    results.reported.spectra = {};
    return results;
}

} // namespace peptail
