#include "ui/lessons/lesson_table.h"

#include "ui/lessons/lesson_outcomes.h"
#include "ui/support/text.h"

namespace peptail::ui {

std::vector<Lesson> lesson_table() {
    return {
        {Text::tr("Targets, decoys and q-values"),
         Text::tr("A search gives every spectrum its best peptide, even when none is right. So it also tries decoys: "
                  "reversed peptides, which cannot be in the sample. A wrong hit is as likely to be a decoy as a real "
                  "peptide (a target), so the decoys above a cut-off count the wrong targets there. Their share is the "
                  "false discovery rate (FDR). A hit's q-value is the lowest FDR of any cut-off that accepts it."),
         Text::tr("Accept more and more hits. The estimated FDR goes down as well as up. Why does the q-value never go "
                  "down?"),
         Text::tr("Each target lowers the estimate a little, and each decoy raises it. A hit may choose any cut-off "
                  "that accepts it, so it takes the lowest estimate to its right. A q-value of 1% describes the list "
                  "down to that hit, and not the hit itself."),
         {{Text::tr("Best hits accepted (%)"), 1, 100, 20, false, true}},
         outcomes::cutoff,
         false},
        {Text::tr("Scoring a spectrum"),
         Text::tr("A peptide breaks along its backbone. The pieces that keep the N terminus (b ions) and the C "
                  "terminus (y ions) form two ladders of masses. A score measures how many rungs have a peak, and how "
                  "strong those peaks are. Swapping residues keeps the peptide's mass but moves the rungs between "
                  "them, which is how a wrong candidate looks."),
         Text::tr("Swap ten pairs of residues. Does the score fall to zero? Why not?"),
         Text::tr("Seldom. Rungs outside the swaps stay, and in a crowded spectrum others land on peaks by chance. A "
                  "score means little until you know what wrong peptides get on this very spectrum."),
         {{Text::tr("Residue swaps"), 0, 10, 0, false, true},
          {Text::tr("Strongest peaks kept"), 5, 500, 150, true, true}},
         outcomes::scoring},
        {Text::tr("The default score"),
         Text::tr(
             "Peptail's own score, the rank score, weighs each place where the peptide could break. From identified "
             "spectra it has learnt how much likelier a peak of some intensity rank is at a true site than by chance. "
             "The logarithm of those odds is the site's evidence, and the score is the sum over the sites."),
         Text::tr("Swap one pair of residues. Which bars change? Then keep only the 20 strongest peaks."),
         Text::tr("Only those between the two residues, since the pieces outside keep their masses. So a nearly right "
                  "peptide gets much of the score. Strong peaks carry the most evidence, but the weak ones fill the "
                  "gaps in the ladder."),
         {{Text::tr("Residue swaps"), 0, 10, 0, false, true},
          {Text::tr("Strongest peaks kept"), 5, 200, 200, true, true}},
         outcomes::rank_score},
        {Text::tr("The default score's null model"),
         Text::tr("A null model says what wrong peptides score on this spectrum. One could score random peptides and "
                  "count, but counting cannot see a chance smaller than one in the number tried. Because the rank "
                  "score is a sum over sites, Peptail computes the tail for all peptides of this mass at once, by the "
                  "saddlepoint method. Nothing is fitted to the points."),
         Text::tr("Go from 100 random peptides to 100,000. How many would it take to count the hit's P-value?"),
         Text::tr("Each tenfold step takes the points one power of ten further down, and the last few always scatter. "
                  "Counting would take more than 1/P peptides, which for a good hit is far beyond any search. The "
                  "computed tail needs none."),
         {{Text::tr("Random peptides"), 10, 100'000, 1000, true, true}},
         outcomes::rank_null},
        {Text::tr("Skewness and the central limit theorem"),
         Text::tr("Rscore is a mean with a term for each ion: the ln intensity of its peak, or 0 if it has none. Here "
                  "such means are drawn at random from this spectrum's peaks. The central limit theorem makes them "
                  "Gaussian when the terms are many, but a peptide has only a few dozen ions, and E-values depend on "
                  "the far tail, which gets there last."),
         Text::tr("Go from 10 terms to 40 and then 160. How does the skewness change? Is the tail Gaussian yet?"),
         Text::tr("It halves each time, falling as one over the root of the number of terms. Even at 160 more means "
                  "lie beyond three standard deviations than a Gaussian allows, so a Gaussian would make chance hits "
                  "look significant."),
         {{Text::tr("Terms in the mean"), 2, 200, 20, true, true},
          {Text::tr("Chance of a peak (%)"), 5, 100, 30, false, true}},
         outcomes::skewness},
        {Text::tr("Goodness of fit and P_M"),
         Text::tr("Each point is a bin of the score histogram: its ln density (LDpdf) against the model's (LMpdf). A "
                  "right model puts the points on the diagonal. The goodness number tests whether their slope is 1. "
                  "P_M is the chance that an unrelated model would correlate as well. Spoil this spectrum's model and "
                  "see which of the two notices."),
         Text::tr("Tilt the model, and then bend it. Which figure catches which fault?"),
         Text::tr("A tilt changes the slope, so the goodness number falls while r and P_M stay as they were. A bend "
                  "lowers r and so raises P_M, but its scatter can even raise the goodness number. Look at both, and "
                  "at the residuals."),
         {{Text::tr("Tilt (1 is none)"), 0.5, 2, 1, true}, {Text::tr("Bend"), -2, 2, 0}},
         outcomes::goodness},
        {Text::tr("P, E and database size"),
         Text::tr("The P-value is the chance that one wrong peptide scores this well. A search tries many, so the "
                  "E-value, the number of wrong ones expected to do so, is P times the number of candidates. More "
                  "proteins, modifications or missed cleavages, or a wider precursor window, all add candidates."),
         Text::tr(
             "Make the search a thousand times larger. What happens to the hit's score, its P-value and its E-value?"),
         Text::tr("The score and P stay, and E grows a thousandfold. The same spectrum is weaker evidence in a larger "
                  "search, which is why needless modifications cost identifications."),
         {{Text::tr("Times as many candidates"), 0.01, 1e8, 1, true}},
         outcomes::database_size},
        {Text::tr("Extreme values"),
         Text::tr(
             "A search reports its best candidate, so what matters is how the best of many wrong ones behaves. Here "
             "100,000 random peptides are scored on this spectrum and dealt into bins, and each bin's best score is "
             "kept. For most scores such maxima approach the Gumbel distribution, whose right tail is exponential."),
         Text::tr("Make the bins ten times larger. Where does the peak go, and why does the histogram get rougher?"),
         Text::tr("It moves right by about ln 10 / λ, since more tries give a better best. There are also ten times "
                  "fewer maxima to fit. The E-value shifts too: it extrapolates far past the data, where a small "
                  "change in λ counts for much."),
         {{Text::tr("Peptides in a bin"), 10, 5000, 200, true, true}},
         outcomes::extremes},
        {Text::tr("Mass accuracy: pp and pp2"),
         Text::tr("MassMatrix's pp is −log₁₀ of the chance of so many matched peaks, and pp2 of so much matched "
                  "intensity. A narrower tolerance makes a chance match rarer, so each true match counts for more, "
                  "until the window is narrower than the instrument's own error and true peaks fall out of it."),
         Text::tr("Find the tolerance at which pp is highest. Then add a drift. Where is the best tolerance now?"),
         Text::tr("The best tolerance is about the instrument's real error. A drift pushes it wider and lowers the "
                  "best pp: a poorly calibrated instrument loses evidence that no setting wins back, unless the drift "
                  "is measured and taken away."),
         {{Text::tr("Tolerance, times the search's"), 0.01, 10, 1, true},
          {Text::tr("Drift, times the search's tolerance"), 0, 2, 0}},
         outcomes::accuracy},
        {Text::tr("Chimeric spectra"),
         Text::tr(
             "The instrument isolates a window of m/z, not one peptide. Whatever else elutes in that window breaks "
             "too, and the spectrum is chimeric. Peptail takes the first peptide's peaks away and searches the rest, "
             "and then fits the spectrum as a sum of predicted spectra. This is the run's clearest such spectrum."),
         Text::tr("Make the second peptide ten times weaker, and then ten times stronger. What happens to each score?"),
         Text::tr("Weaker, its peaks sink into the noise and its score falls. Stronger, it pushes the first peptide's "
                  "peaks down the ranks, so that score falls though they are all still there. To each peptide the "
                  "other is noise, and a peak that they share must not count as evidence twice."),
         {{Text::tr("Second peptide, times its real intensity"), 0.01, 100, 1, true}},
         outcomes::chimeric,
         false},
        {Text::tr("Likelihood and posteriors"),
         Text::tr("The likelihood L says how much better a peptide's predicted spectrum explains the peaks than noise "
                  "does. Bayes' rule multiplies each L by what you believed beforehand and shares out the total. These "
                  "posteriors compare the listed peptides with each other, so they sum to 1 even if all are wrong."),
         Text::tr(
             "Make the best hit a million times less likely beforehand. How many peaks does it need to win anyway?"),
         Text::tr(
             "Enough to put its ln L about 14 above the next, since ln 1,000,000 is 13.8. Each well-predicted peak "
             "adds to ln L, so a rich spectrum overrules the prior, while with a few peaks the prior decides."),
         {{Text::tr("Strongest peaks kept"), 1, 100, 2, true, true},
          {Text::tr("Prior odds of the best hit"), 1e-8, 100, 1, true}},
         outcomes::posteriors},
        {Text::tr("Checking the likelihood model"),
         Text::tr("The likelihood model assumes two things: the log-odds that a predicted peak is seen rise in a "
                  "straight line with its predicted intensity, and matched peaks are stronger than noise. These plots "
                  "test both on the run's confident hits, as Figures 3 and 4 of Li, Eng and Stephens (2012) do. "
                  "Intensities are scaled fourth roots."),
         Text::tr("Widen the window to ten times the tolerance. What happens to the line, and to the two histograms?"),
         Text::tr("Chance matches grow common. They lift the weak predicted peaks most, which flattens the line, and "
                  "they bring noise into the matched peaks, so the histograms draw together. Intensity then says less "
                  "about which peptide is right."),
         {{Text::tr("Tolerance, times the search's"), 0.1, 10, 1, true}},
         outcomes::emissions,
         false},
        {Text::tr("Can posteriors be believed?"),
         Text::tr(
             "Of the candidates given a posterior of 0.7, seven in ten should be right. This is Figure 6 of Li, Eng "
             "and Stephens. Hits with a confident E-value stand in for their hand-checked answers. Such spectra are "
             "easy, and the model may have been trained on them, so take peaks away to make the test harder."),
         Text::tr("Keep 5 peaks, and then 100. Where do the candidates go, and which points can you judge?"),
         Text::tr("With few peaks the model is unsure and the middle bins fill. With many, nearly all posteriors are "
                  "close to 0 or 1, and the middle points rest on a handful. Points under the diagonal on the right "
                  "mean that the model is too sure of itself."),
         {{Text::tr("Strongest peaks kept"), 2, 100, 10, true, true}},
         outcomes::posterior_calibration,
         false},
        {Text::tr("Errors against undetermined spectra"),
         Text::tr("Leaving the least sure spectra undetermined should remove the errors first. The lower a curve, the "
                  "better its measure knows when it is wrong. As in Figure 5 of Li, Eng and Stephens, the first plot "
                  "has spectra whose peptide is known. As in Figure 7, the second has the whole run, where decoys "
                  "count the errors."),
         Text::tr(
             "Keep more peaks in the first plot. Why does the posterior do so much better there than in the second?"),
         Text::tr("In the first plot the right peptide is always among the candidates, as a posterior assumes. In a "
                  "whole run it often is not, and the best of several wrong ones can still lead by far. An E-value "
                  "compares the hit with chance instead, and needs no such assumption."),
         {{Text::tr("Strongest peaks kept"), 2, 100, 5, true, true}},
         outcomes::undetermined,
         false},
        {Text::tr("Calibration, decoys and FDR"),
         Text::tr(
             "E-values predict how many wrong hits pass a cut-off, and decoys count them. If the E-values are honest, "
             "the decoys stay in the band of counting error, or under it where true hits take their place. The FDR is "
             "(decoys + 1) / targets. A wrong hit is a decoy by the toss of a coin, so even before the first decoy one "
             "false target is expected: without the 1, a lucky cut-off would claim no errors at all."),
         Text::tr("Multiply every E-value by 0.01, as an over-bold model would. Which estimate of the FDR is fooled?"),
         Text::tr("The promise of the E-values: more hits pass and they claim no more errors, while the decoys rise "
                  "above the line and show the truth. Decoys need only a fair ranking, but cannot judge a single "
                  "spectrum. Calibrated E-values can."),
         {{Text::tr("E-value cut-off"), 1e-6, 10, 0.01, true}, {Text::tr("Multiply E-values by"), 1e-3, 100, 1, true}},
         outcomes::false_discoveries,
         false}};
}

} // namespace peptail::ui
