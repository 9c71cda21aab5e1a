#include "ui/figures/spectrum_figures.h"

#include "core/localisation/placements.h"
#include "ui/support/text.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace peptail::ui {
namespace {

using enum Series::Kind;

double base_of(std::span<const Peak> peaks) {
    return peaks.empty() ? 1 : std::max(std::ranges::max(peaks, {}, &Peak::intensity).intensity, 1e-30F);
}

Ladder ladder_of(const AnnotatedSpectrum& spectrum, std::size_t n) {
    const auto& [sequence, modifications] = spectrum.peptides[n].peptide;
    const auto length = static_cast<int>(sequence.size());
    Ladder ladder{to_qt(sequence), spectrum.peptides.size() > 1 ? nth_hue(n) : Hue::ink};
    for (const auto& modification : modifications) {
        ladder.modified.push_back(std::clamp(modification.position, 0, length - 1));
    }
    std::set<std::pair<bool, int>> flagged;
    for (const auto& ion : spectrum.peptides[n].ions) {
        auto fragment = ion.fragment;
        const bool n_terminal = is_n_terminal(fragment.series);
        if (ion.peak && ion.loss == Loss::none && flagged.emplace(n_terminal, fragment.ordinal).second) {
            fragment.charge = 1;
            ladder.flags.push_back({n_terminal ? fragment.ordinal : length - fragment.ordinal, n_terminal,
                                    to_qt(label(fragment)), ion_hue(spectrum, n, ion), static_cast<Key>(*ion.peak)});
        }
    }
    return ladder;
}

/// What the ions make of one peak.
struct Claim {
    Hue hue = Hue::ink;
    QStringList labels; ///< The first ion of each peptide
    QString readout;
    std::size_t last_peptide = 0;
};

std::map<std::size_t, Claim> claims_of(const AnnotatedSpectrum& spectrum) {
    std::map<std::size_t, Claim> claims;
    for (std::size_t n = 0; n < spectrum.peptides.size(); ++n) {
        for (const auto& ion : spectrum.peptides[n].ions) {
            if (!ion.peak) {
                continue;
            }
            auto& claim = claims[*ion.peak];
            if (claim.labels.isEmpty() || claim.last_peptide != n) {
                claim.hue = claim.labels.isEmpty() ? ion_hue(spectrum, n, ion) : Hue::ink;
                claim.labels << (ion.decides_site ? "★" : "") + to_qt(label(ion));
                claim.last_peptide = n;
            }
            const double error = spectrum.peaks[*ion.peak].mz - ion.fragment.mz;
            claim.readout += '\n' + Text::tr("%1 of %2, off by %3 (%4 ppm)")
                                        .arg(to_qt(label(ion)), to_qt(spectrum.peptides[n].peptide.sequence),
                                             fixed_number(error, 4), fixed_number(error / ion.fragment.mz * 1e6, 1));
        }
        for (const auto& [name, peak] : spectrum.peptides[n].companions) {
            // An isotope peak's label would only crowd that of its ion.
            const bool is_isotope = name.find(" +") != std::string::npos;
            claims[peak] = {spectrum.peptides.size() > 1 ? nth_hue(n) : Hue::data,
                            {is_isotope ? QString() : to_qt(name)},
                            '\n' + Text::tr("%1 of %2").arg(to_qt(name), to_qt(spectrum.peptides[n].peptide.sequence)),
                            n};
        }
    }
    return claims;
}

void add_peaks(Figure& figure, const AnnotatedSpectrum& spectrum) {
    const bool several = spectrum.peptides.size() > 1;
    const double base = base_of(spectrum.peaks);
    const auto claims = claims_of(spectrum);
    Series unexplained{
        .kind = stems, .name = Text::tr("Unexplained"), .hue = Hue::faint, .weight = 1, .in_legend = false};
    std::map<Hue, Series> explained;
    const auto start = [&](Hue hue, const QString& name) {
        explained[hue] = {.kind = stems, .name = name, .hue = hue, .weight = 1.8, .in_legend = several};
    };
    start(Hue::n_terminal, Text::tr("N-terminal ions"));
    start(Hue::c_terminal, Text::tr("C-terminal ions"));
    start(Hue::ink, Text::tr("◆ Shared"));
    start(Hue::data, Text::tr("Isotopes, precursor and immonium ions"));
    for (std::size_t n = 0; several && n < spectrum.peptides.size(); ++n) {
        const auto& one = spectrum.peptides[n];
        start(nth_hue(n), Text::tr("%1 explains %2").arg(to_qt(one.peptide.sequence), percent(one.explained)));
    }
    for (std::size_t i = 0; i < spectrum.peaks.size(); ++i) {
        const auto [mz, intensity] = spectrum.peaks[i];
        const auto claim = claims.find(i);
        auto& series = claim == claims.end() ? unexplained : explained[claim->second.hue];
        series.add(mz, 100 * intensity / base);
        series.keys.push_back(static_cast<Key>(i));
        if (claim != claims.end()) {
            series.labels.push_back((claim->second.labels.size() > 1 ? "◆" : "") + claim->second.labels.join('/'));
            series.readouts.push_back(
                Text::tr("m/z %1, intensity %2").arg(fixed_number(mz, 4)).arg(intensity, 0, 'g', 4) +
                claim->second.readout);
        }
    }
    figure.series.push_back(std::move(unexplained));
    for (auto& entry : explained) {
        figure.series.push_back(std::move(entry.second));
    }
}

void add_profile(Figure& figure, std::span<const Peak> points) {
    Series profile{.name = Text::tr("Profile"), .weight = 1, .in_legend = false};
    for (const double base = base_of(points); const auto& point : points) {
        profile.add(point.mz, 100 * point.intensity / base);
    }
    figure.series.push_back(std::move(profile));
}

void add_predictions(Figure& figure, const AnnotatedSpectrum& spectrum) {
    std::map<Hue, Series> predicted;
    QStringList angles;
    for (std::size_t n = 0; n < spectrum.peptides.size(); ++n) {
        const auto& one = spectrum.peptides[n];
        for (const auto& peak : one.predicted) {
            const auto ion = std::ranges::find_if(
                one.ions, [&](const Ion& its) { return std::abs(its.fragment.mz - peak.mz) < 1e-3; });
            const bool known = ion != one.ions.end();
            auto& series = predicted[known ? ion_hue(spectrum, n, *ion) : Hue::faint];
            series.add(peak.mz, -100 * peak.intensity);
            series.labels.push_back(known && peak.intensity > 0.1 ? to_qt(label(*ion)) : QString());
            series.keys.push_back(known && ion->peak ? static_cast<Key>(*ion->peak) : no_key);
        }
        if (one.similarity) {
            angles << fixed_number(*one.similarity, 2);
        }
    }
    for (auto& [hue, series] : predicted) {
        series.kind = stems;
        series.name = Text::tr("Predicted");
        series.hue = hue;
        series.in_legend = false;
        figure.series.push_back(std::move(series));
    }
    figure.caption =
        angles.isEmpty()
            ? Text::tr("Below: the predicted spectrum.")
            : Text::tr("Below: the predicted spectrum. Spectral angle %1, where 1 is alike.").arg(angles.join(", "));
}

void add_pinned(Figure& figure, const PinnedSpectrum& pinned) {
    Figure upright;
    add_peaks(upright, pinned.spectrum);
    for (auto& series : upright.series) {
        std::ranges::transform(series.y, series.y.begin(), std::negate());
        series.name = Text::tr("Pinned");
        series.keys.clear();
        series.in_legend = false;
        figure.series.push_back(std::move(series));
    }
    figure.caption = Text::tr("Below: %1").arg(pinned.title);
}

void add_errors(Figure& figure, const AnnotatedSpectrum& spectrum, Tolerance tolerance) {
    figure.strip = {.label = tolerance.ppm ? Text::tr("Δ ppm") : Text::tr("Δ Da"),
                    .low = -1.25 * tolerance.value,
                    .high = 1.25 * tolerance.value};
    std::map<Hue, Series> errors;
    for (std::size_t n = 0; n < spectrum.peptides.size(); ++n) {
        for (const auto& ion : spectrum.peptides[n].ions) {
            if (ion.peak) {
                const double mz = spectrum.peaks[*ion.peak].mz;
                auto& series = errors[ion_hue(spectrum, n, ion)];
                series.add(mz, tolerance.ppm ? (mz / ion.fragment.mz - 1) * 1e6 : mz - ion.fragment.mz);
                series.keys.push_back(static_cast<Key>(*ion.peak));
                series.readouts.push_back(
                    Text::tr("%1 is off by %2 %3")
                        .arg(to_qt(label(ion)), rough_number(series.y.back()), tolerance.ppm ? "ppm" : "Da"));
            }
        }
    }
    for (auto& [hue, series] : errors) {
        series.kind = points;
        series.name = Text::tr("Mass error");
        series.hue = hue;
        series.in_strip = true;
        series.in_legend = false;
        figure.series.push_back(std::move(series));
    }
}

} // namespace

Hue ion_hue(const AnnotatedSpectrum& spectrum, std::size_t peptide, const Ion& ion) {
    return spectrum.peptides.size() > 1         ? nth_hue(peptide)
           : is_n_terminal(ion.fragment.series) ? Hue::n_terminal
                                                : Hue::c_terminal;
}

Figure spectrum_figure(const AnnotatedSpectrum& spectrum, const SpectrumLook& look) {
    Figure figure{.x = {Text::tr("m/z")}, .y = {Text::tr("Intensity (%)")}, .is_spectrum = true};
    for (std::size_t n = 0; n < spectrum.peptides.size(); ++n) {
        figure.ladders.push_back(ladder_of(spectrum, n));
    }
    if (!spectrum.profile.empty()) {
        add_profile(figure, spectrum.profile);
    }
    add_peaks(figure, spectrum);
    if (look.rival && spectrum.rival) {
        add_pinned(figure, {*spectrum.rival,
                            Text::tr("the runner-up %1").arg(to_qt(to_proforma(spectrum.rival->peptides[0].peptide)))});
    } else if (look.pinned) {
        add_pinned(figure, *look.pinned);
    } else if (look.mirror) {
        add_predictions(figure, spectrum);
    }
    if (spectrum.rival) {
        const bool is_decided = std::ranges::any_of(spectrum.peptides[0].ions, &Ion::decides_site);
        figure.caption = sentences(
            {figure.caption, is_decided ? Text::tr("★ marks the ions that tell it from the next likeliest site.")
                                        : Text::tr("No ion here tells it from the next likeliest site.")});
    }
    if (look.errors) {
        add_errors(figure, spectrum, *look.errors);
    }
    return figure;
}

void add_site_probabilities(Figure& figure, const HitSelection& selection) {
    const auto shown = selection.shown();
    for (std::size_t n = 0; n < std::min(shown.size(), figure.ladders.size()); ++n) {
        const Hit& hit = selection.hits[shown[n]];
        std::map<int, double> by_residue;
        for (std::size_t index = 0; index < hit.peptide.modifications.size(); ++index) {
            for (const auto& site : possible_sites(hit, index)) {
                auto& highest = by_residue[std::clamp<int>(site.position, 0, std::ssize(hit.peptide.sequence) - 1)];
                highest = std::max(highest, site.probability);
            }
        }
        for (const auto& [residue, probability] : by_residue) {
            if (!hit.shifted || probability >= 0.01) { // Any residue may bear a shift.
                figure.ladders[n].notes.emplace_back(residue, QString("%1%").arg(std::floor(100 * probability + 1e-6)));
            }
        }
    }
}

QString spectrum_title(const SearchResult& result, const HitSelection& selection) {
    const auto& searched = result.spectra[selection.spectrum];
    const auto& spectrum = searched.spectrum;
    const Hit& hit = selection.hit();
    const auto id = to_qt(spectrum.id).remove("controllerType=0 controllerNumber=1 ");
    const auto shortened = [](const QString& text) {
        return text.size() > 44 ? text.left(20) + "…" + text.right(20) : text;
    };
    const double mz = hit.source() == PrecursorSource::window ? spectrum.precursor_mz : searched.precursor(hit).mz;
    QStringList parts{shortened(id), shortened(to_qt(result.runs[searched.run])),
                      Text::tr("m/z %1, %2+").arg(fixed_number(mz, 4)).arg(hit.charge)};
    if (spectrum.retention_seconds) {
        parts << Text::tr("%1 min").arg(fixed_number(*spectrum.retention_seconds / 60, 1));
    }
    if (std::isfinite(hit.e_value)) {
        parts << Text::tr("E-value %1").arg(rough_number(hit.e_value));
    }
    if (hit.shifted) {
        parts << Text::tr("shifted by %1 Da").arg(QString::asprintf("%+.4f", hit.mass_shift.value_or(0)));
    }
    if (!hit.variant.empty() && !hit.decoy) {
        parts << Text::tr("variant %1").arg(to_qt(hit.variant).section(' ', -1));
    }
    if (hit.proteins.empty()) {
        parts << Text::tr("typed, %1 Da from the precursor")
                     .arg(fixed_number(-hit.mass_error_ppm * 1e-6 * neutral_mass(hit.peptide), 3));
        if (hit.isotope_error != 0) {
            parts << Text::tr("after an isotope error of %1").arg(hit.isotope_error);
        }
    } else if (hit.decoy || hit.coeluted) {
        parts << (hit.decoy ? Text::tr("decoy") : Text::tr("co-eluted"));
    }
    parts.removeAll(QString());
    return parts.join(" · ");
}

Figure shares_figure(const AnnotatedSpectrum& spectrum) {
    Figure figure{.title = Text::tr("The intensity that each peptide explains"),
                  .x = {.label = Text::tr("Intensity (%)"), .low = 0, .high = 100}};
    const auto add = [&](const QString& name, Hue hue, double from, double to, const QString& readout, bool in_legend) {
        figure.series.push_back({.kind = spans,
                                 .name = name,
                                 .hue = hue,
                                 .x = {100 * from},
                                 .y = {static_cast<double>(figure.y.names.size())},
                                 .end = {100 * to},
                                 .breadth = 0.6,
                                 .readouts = {readout},
                                 .in_legend = in_legend});
    };
    add(Text::tr("Unexplained"), Hue::faint, 0, spectrum.unexplained, percent(spectrum.unexplained), false);
    figure.y.names.push_back(Text::tr("Unexplained: %1").arg(percent(std::max(0.0, spectrum.unexplained))));
    for (auto n = spectrum.peptides.size(); n-- > 0;) {
        const auto& one = spectrum.peptides[n];
        const auto sequence = to_qt(one.peptide.sequence);
        add(sequence, nth_hue(n), 0, one.explained_alone,
            Text::tr("%1 is explained by it alone. It has %n peaks in all.", nullptr, amount(one.peaks))
                .arg(percent(one.explained_alone)),
            false);
        if (spectrum.shared_peaks > 0) {
            add(Text::tr("Shared: %1 of the peaks, with %2 of the intensity")
                    .arg(spectrum.shared_peaks)
                    .arg(percent(spectrum.shared)),
                Hue::ink, one.explained_alone, one.explained,
                Text::tr("%1 is shared with another peptide").arg(percent(one.explained - one.explained_alone)),
                n == 0);
        }
        figure.y.names.push_back(
            QString("%1: %2").arg(sequence.size() > 20 ? sequence.left(19) + "…" : sequence, percent(one.explained)));
    }
    return figure;
}

} // namespace peptail::ui
