#include "core/io/engines/readers.h"

#include "core/support/text.h"

namespace peptail {
namespace {

class PepXmlReader : public XmlHandler {
public:
    explicit PepXmlReader(HitCollector& hits) : hits_(hits) { hits.results().format = "pepXML"; }

    void open(std::string_view name, const XmlAttributes& attributes) override {
        if (name == "search_summary") {
            hits_.results().reported.engine = engine_name(attributes["search_engine"]);
        } else if (name == "search_database") {
            hits_.results().database = attributes["local_path"];
        } else if (name == "spectrum_query") {
            spectrum_ = without_charge(attributes["spectrum"], attributes["assumed_charge"]);
        } else if (name == "search_hit") {
            hit_ = {spectrum_, std::string(attributes["peptide"])};
        } else if (name == "search_score") {
            hit_.numbers.emplace_back(attributes["name"], attributes["value"]);
        }
        if (name == "search_hit" || name == "alternative_protein") {
            auto protein = attributes["protein"];
            hit_.proteins.emplace_back(take_field(protein));
        }
    }

    void close(std::string_view name) override {
        if (name == "search_hit") {
            hits_.add(hit_);
        }
    }

    void text(std::string_view /*piece*/) override {}

private:
    /// A spectrum has a query for each charge tried, named like run.00012.00012.2.
    static std::string without_charge(std::string_view query, std::string_view charge) {
        const auto dot = query.rfind('.');
        return std::string(dot != std::string_view::npos && query.substr(dot + 1) == charge ? query.substr(0, dot)
                                                                                            : query);
    }

    HitCollector& hits_;
    std::string spectrum_;
    RawHit hit_;
};

} // namespace

std::unique_ptr<XmlHandler> make_pepxml_reader(HitCollector& hits) {
    return std::make_unique<PepXmlReader>(hits);
}

} // namespace peptail
