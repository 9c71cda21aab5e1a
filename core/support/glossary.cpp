#include "core/support/glossary.h"

#include "core/support/messages.h"

namespace peptail {

std::string GlossaryEntry::heading(std::string_view name) const {
    return std::string(name) + (symbol.empty() ? "" : " (" + symbol + ')');
}

std::span<const GlossaryEntry> glossary() {
    static const std::vector<GlossaryEntry> entries = {
        {Stored::tr("Candidate"), "",
         Stored::tr(
             "A peptide of the database whose mass fits a spectrum's precursor, and which is therefore scored.")},
        {Stored::tr("Co-eluted"),
         "",
         Stored::tr("Two peptides that leave the column together, at nearly one m/z, are fragmented together. Their "
                    "spectrum is chimeric, and the further peptide is called co-eluted."),
         {"chimeric", "co-elution"}},
        {Stored::tr("Contaminant"), "",
         Stored::tr("A protein that gets into samples by accident, like keratin from skin or the trypsin itself.")},
        {Stored::tr("Coverage"), "",
         Stored::tr("The share of a protein's residues that lie in its identified peptides.")},
        {Stored::tr("Database P-value"), "DPV",
         Stored::tr("The chance that at least one of a spectrum's candidates scores this well by luck. When small, it "
                    "is nearly the E-value.")},
        {Stored::tr("Decoy"), "",
         Stored::tr("A made-up peptide, usually a real one reversed. Wrong hits fall on decoys as often as on targets, "
                    "so counting decoys tells how many targets are wrong.")},
        {Stored::tr("Degrees of freedom"), "ν",
         Stored::tr("How many bins of a histogram are left to test a model with, after fitting. The more there are, "
                    "the more a good fit means.")},
        {Stored::tr("E-value"), "",
         Stored::tr("How many of a spectrum's candidates would score this well by luck. Lower is better: 0.01 happens "
                    "in one spectrum of a hundred, and 1 is no better than chance.")},
        {Stored::tr("False discovery rate"), "FDR",
         Stored::tr("The share of an accepted list that is expected to be wrong. At 1%, about 10 of 1,000 hits are. "
                    "Spectra, peptides and proteins each have their own.")},
        {Stored::tr("Goodness"), "",
         Stored::tr("Whether a null model falls off as steeply as the chance scores do, from 0 to 1. Under 0.1 the "
                    "model is in doubt. For a Gumbel fit it is a correlation, and should pass 0.92.")},
        {Stored::tr("Gumbel distribution"),
         "",
         Stored::tr("The extreme value distribution, which the best of many chance scores follows. The null model evd "
                    "fits it to random peptides."),
         {"Gumbel", "evd"}},
        {Stored::tr("Isolation window"), "",
         Stored::tr("The range of m/z that the instrument lets through to be fragmented. Every peptide within it adds "
                    "peaks to the spectrum.")},
        {Stored::tr("Isotope error"), "",
         Stored::tr("The instrument took a heavier isotope peak for the precursor, so its mass reads about 1 or 2 Da "
                    "too high.")},
        {Stored::tr("Likelihood"), "",
         Stored::tr("How much better a peptide's predicted spectrum explains the peaks than noise does, as a "
                    "logarithm. Higher is better.")},
        {Stored::tr("Log density of the data"), "LDpdf",
         Stored::tr("The logarithm of how often chance scores were really seen in one bin of the histogram.")},
        {Stored::tr("Log density of the model"), "LMpdf",
         Stored::tr("The logarithm of how often the null model expects them there. If the model is right, LDpdf "
                    "against LMpdf lies on the diagonal.")},
        {Stored::tr("Mass-to-charge ratio"), "m/z",
         Stored::tr("An ion's mass divided by its charge, which is what a mass spectrometer measures.")},
        {Stored::tr("MassMatrix's scores"),
         "",
         Stored::tr("pp is −log₁₀ of the chance of so many matched peaks, and pp2 of so much matched intensity. They "
                    "rank hits, but overstate how sure one is: go by the E-value."),
         {"pp", "pp2"}},
        {Stored::tr("Missed cleavage"), "",
         Stored::tr("A site within a peptide where the enzyme could have cut, but did not. Many of them point to an "
                    "incomplete digestion.")},
        {Stored::tr("Model P-value"), "P_M",
         Stored::tr("The chance that an unrelated model would follow the histogram of chance scores as closely as this "
                    "one does. The smaller it is, the more the model can be trusted.")},
        {Stored::tr("Null model"), "",
         Stored::tr("A model of the scores that wrong peptides get for a spectrum. It turns a score into a P-value, "
                    "and so into an E-value.")},
        {Stored::tr("P-value"), "",
         Stored::tr("The chance that one wrong peptide scores this well. Multiplied by the number of candidates, it "
                    "gives the E-value.")},
        {Stored::tr("Parts per million"), "ppm",
         Stored::tr("A mass error relative to the mass: 10 ppm of 1,000 Da is 0.01 Da.")},
        {Stored::tr("Peptide-spectrum match"), "PSM",
         Stored::tr("A spectrum together with a peptide that may explain it. It is also called a hit.")},
        {Stored::tr("Posterior"), "",
         Stored::tr("A hit's share of the likelihood among its spectrum's best hits. It supposes that one of them is "
                    "right, so a wrong hit can have 0.99.")},
        {Stored::tr("Posterior error probability"), "PEP",
         Stored::tr("The chance that this very hit is wrong. A q-value speaks of a whole list instead.")},
        {Stored::tr("Precursor"), "",
         Stored::tr(
             "The whole peptide ion that the instrument picked, and then broke into the fragments of a spectrum.")},
        {Stored::tr("Proportion of false discoveries"), "PFD",
         Stored::tr("The share of the accepted hits that are wrong. It is the name for the FDR where that is estimated "
                    "from E-values.")},
        {Stored::tr("Protein group"), "",
         Stored::tr("Proteins that the identified peptides cannot tell apart. They are listed, and counted, as one.")},
        {Stored::tr("q-value"), "",
         Stored::tr("The lowest FDR at which a hit is accepted. Keep all with a q-value of 0.01 or less, and about 1% "
                    "of them are wrong.")},
        {Stored::tr("Random database"), "",
         Stored::tr("Made-up proteins, in which every hit is false. Counting those hits tests whether E-values keep "
                    "their promise.")},
        {Stored::tr("Rescoring"),
         "",
         Stored::tr("Ranking the hits again by more evidence than the score, such as predicted intensities and "
                    "retention times. It changes q-values, but no E-value."),
         {"rescore", "discriminant"}},
        {Stored::tr("Saddlepoint"), "",
         Stored::tr("The default null model. It computes how all random peptides of a mass would score, so nothing has "
                    "to be sampled or fitted.")},
        {Stored::tr("Sorić's estimate"),
         "",
         Stored::tr("An FDR from the E-values alone: the false hits that they predict, divided by the hits accepted. "
                    "It needs no decoys, so it also serves a small sample."),
         {"Sorić"}},
        {Stored::tr("Survey scan"), "MS1",
         Stored::tr("A spectrum of the whole peptides as they elute, from which the instrument picks precursors.")},
        {Stored::tr("Tandem mass spectrum"), "MS2",
         Stored::tr(
             "The spectrum of a precursor's fragments. Its b ions hold the peptide's start, and its y ions the end.")},
        {Stored::tr("Target"), "", Stored::tr("A real peptide or protein of the database, as opposed to a decoy.")},
    };
    return entries;
}

} // namespace peptail
