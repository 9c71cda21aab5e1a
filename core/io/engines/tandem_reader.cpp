#include "core/io/engines/readers.h"

#include "core/support/text.h"

namespace peptail {
namespace {

class TandemReader : public XmlHandler {
public:
    explicit TandemReader(HitCollector& hits) : hits_(hits) {
        hits.results().format = "X!Tandem XML";
        hits.results().reported.engine = "X!Tandem";
    }

    void open(std::string_view name, const XmlAttributes& attributes) override {
        if (name == "group" && attributes["type"] == "model") {
            spectrum_ = attributes["id"];
        } else if (name == "protein") {
            auto label = attributes["label"];
            reversed_ = label.ends_with(":reversed");
            protein_ = take_field(label);
        } else if (name == "file") {
            hits_.results().database = attributes["URL"];
        } else if (name == "domain") {
            RawHit hit{
                spectrum_, std::string(attributes["seq"]), {protein_}, reversed_ || is_decoy_accession(protein_)};
            for (const char* score : {"expect", "hyperscore", "nextscore", "y_score", "b_score"}) {
                hit.numbers.emplace_back(score, attributes[score]);
            }
            hits_.add(hit);
        }
        in_spectrum_count_ = name == "note" && attributes["label"] == "modelling, total spectra used";
    }

    void close(std::string_view /*name*/) override {
        if (std::exchange(in_spectrum_count_, false)) {
            hits_.results().spectra_stated = parse_number<std::size_t>(trim(std::exchange(count_, {}))).value_or(0);
        }
    }

    void text(std::string_view piece) override {
        if (in_spectrum_count_) {
            count_ += piece;
        }
    }

private:
    HitCollector& hits_;
    std::string spectrum_;
    std::string protein_;
    bool reversed_ = false;
    bool in_spectrum_count_ = false;
    std::string count_;
};

} // namespace

std::unique_ptr<XmlHandler> make_tandem_reader(HitCollector& hits) {
    return std::make_unique<TandemReader>(hits);
}

} // namespace peptail
