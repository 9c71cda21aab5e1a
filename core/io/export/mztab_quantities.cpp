#include "core/io/export/mztab_quantities.h"

#include "core/io/export/sources.h"

namespace peptail {
namespace {

std::string quantification_method(const Quantification& quantification) {
    if (quantification.kind == QuantityKind::reporters) {
        return quantification.kit.starts_with("TMT") ? "[MS, MS:1002010, TMT quantitation analysis, ]"
                                                     : "[MS, MS:1001837, iTRAQ quantitation analysis, ]";
    }
    return quantification.kind == QuantityKind::silac ? "[MS, MS:1001835, SILAC quantitation analysis, ]"
                                                      : "[MS, MS:1001834, LC-MS label-free quantitation analysis, ]";
}

std::string quantification_reagent(const Quantification& quantification, std::size_t channel) {
    if (quantification.channels.empty()) {
        return "[MS, MS:1002038, unlabeled sample, ]";
    }
    return fmt::format("[, , {} {}, ]", quantification.kit.empty() ? "SILAC" : quantification.kit,
                       quantification.channels[channel]);
}

} // namespace

MztabQuantities::MztabQuantities(const ExportSource& source) : quantities_(source) {
    for (const ProteinQuantity& protein : quantities_.proteins) {
        by_leader_[protein.group.proteins.front()] = &protein.values;
    }
}

void MztabQuantities::write_metadata(TextOutput& out) const {
    const auto& result = quantities_.all().result;
    const auto& layout = quantities_.all().layout;
    out.print("MTD\tquantification_method\t{}\n", quantification_method(result.quantification));
    for (const char* level : {"protein", "peptide"}) {
        out.print("MTD\t{}-quantification_unit\t[PRIDE, PRIDE:0000393, Relative quantification unit, ]\n", level);
    }
    std::vector<std::vector<std::string>> assays(layout.samples.size());
    int number = 0;
    for (std::size_t run = 0; run < result.runs.size(); ++run) {
        for (const auto& assay : layout.assays) {
            if (assay.batch == layout.batch_of[run]) {
                const auto& name = assays[assay.sample].emplace_back(fmt::format("assay[{}]", ++number));
                out.print("MTD\t{0}-quantification_reagent\t{1}\nMTD\t{0}-ms_run_ref\tms_run[{2}]\n", name,
                          quantification_reagent(result.quantification, assay.channel), run + 1);
            }
        }
    }
    for (std::size_t sample = 0; sample < assays.size(); ++sample) {
        const auto& [name, condition] = layout.samples[sample];
        out.print("MTD\tstudy_variable[{0}]-assay_refs\t{1}\nMTD\tstudy_variable[{0}]-description\t{2}\n", sample + 1,
                  fmt::to_string(fmt::join(assays[sample], ", ")),
                  unquoted_cell(condition.empty() ? name : fmt::format("{} ({})", name, condition)));
    }
}

std::string MztabQuantities::headings(std::string_view level) const {
    std::string text;
    for (std::size_t sample = 1; sample <= quantities_.all().layout.samples.size(); ++sample) {
        for (const char* statistic : {"", "_stdev", "_std_error"}) {
            text += fmt::format("\t{}_abundance{}_study_variable[{}]", level, statistic, sample);
        }
    }
    return text;
}

std::string MztabQuantities::cells(const Profile& values) const {
    std::string text;
    for (std::size_t sample = 0; sample < quantities_.all().layout.samples.size(); ++sample) {
        const bool is_known = sample < values.size() && values[sample] > 0;
        text += fmt::format("\t{}\tnull\tnull", is_known ? fmt::format("{:.6g}", values[sample]) : "null");
    }
    return text;
}

std::string MztabQuantities::cells(const ProteinGroup& group) const {
    const auto found = by_leader_.find(group.proteins.front());
    return cells(found != by_leader_.end() && !group.decoy ? *found->second : Profile());
}

} // namespace peptail
