<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Language</name>
    <message>
        <source>English</source>
        <translatorcomment>The name of this language. This file is model-made: a language model wrote its translations, and no person has checked them.</translatorcomment>
        <translation>Deutsch</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>the peptides within {:.0f} Da of {:.0f} Da do not fit in {:.3g} GB of memory; allow more memory, or search fewer peptides</source>
        <translation>die Peptide bis {:.0f} Da um {:.0f} Da passen nicht in {:.3g} GB Speicher; erlauben Sie mehr Speicher oder suchen Sie weniger Peptide</translation>
    </message>
    <message>
        <source>too many variable modifications</source>
        <translation>zu viele variable Modifikationen</translation>
    </message>
    <message>
        <source>the peptide {} has more than the limit of {} modified forms; allow fewer variable modifications</source>
        <translation>das Peptid {} hat mehr als die erlaubten {} modifizierten Formen; erlauben Sie weniger variable Modifikationen</translation>
    </message>
    <message>
        <source>these settings give more than {} million peptides to hold at once; allow fewer variable modifications, missed cleavages or lengths, or use a smaller database</source>
        <translation>diese Einstellungen ergeben mehr als {} Millionen gleichzeitig zu haltende Peptide; erlauben Sie weniger variable Modifikationen, ausgelassene Schnittstellen oder Längen, oder nehmen Sie eine kleinere Datenbank</translation>
    </message>
    <message>
        <source>these settings give more than {} million peptides; allow fewer variable modifications, missed cleavages or lengths, or use a smaller database</source>
        <translation>diese Einstellungen ergeben mehr als {} Millionen Peptide; erlauben Sie weniger variable Modifikationen, ausgelassene Schnittstellen oder Längen, oder nehmen Sie eine kleinere Datenbank</translation>
    </message>
    <message>
        <source>the database has more than 4,000,000,000 residues</source>
        <translation>die Datenbank hat mehr als 4&#xa0;000&#xa0;000&#xa0;000 Reste</translation>
    </message>
    <message>
        <source>residue frequencies must be 0 or more, and not all 0</source>
        <translation>Resthäufigkeiten müssen mindestens 0 und dürfen nicht alle 0 sein</translation>
    </message>
    <message>
        <source>at these frequencies nearly every stretch is an excluded peptide</source>
        <translation>bei diesen Häufigkeiten ist fast jeder Abschnitt ein ausgeschlossenes Peptid</translation>
    </message>
    <message>
        <source>This spectrum has no candidates to learn from.</source>
        <translation>Dieses Spektrum hat keine Kandidaten, an denen sich lernen ließe.</translation>
    </message>
    <message>
        <source>This spectrum&apos;s peaks are all equally strong.</source>
        <translation>Die Peaks dieses Spektrums sind alle gleich stark.</translation>
    </message>
    <message>
        <source>This spectrum&apos;s histogram has too few filled bins. Select another.</source>
        <translation>Das Histogramm dieses Spektrums hat zu wenige besetzte Klassen. Wählen Sie ein anderes.</translation>
    </message>
    <message>
        <source>This model is flat, so it cannot be compared.</source>
        <translation>Dieses Modell ist flach und lässt sich daher nicht vergleichen.</translation>
    </message>
    <message>
        <source>This spectrum&apos;s model does not reach its hit. Select another.</source>
        <translation>Das Modell dieses Spektrums reicht nicht bis zu seinem Treffer. Wählen Sie ein anderes.</translation>
    </message>
    <message>
        <source>There are too few random peptides for such bins.</source>
        <translation>Für so große Gruppen gibt es zu wenige Zufallspeptide.</translation>
    </message>
    <message>
        <source>The best scores of these bins are all alike.</source>
        <translation>Die besten Scores dieser Gruppen sind alle gleich.</translation>
    </message>
    <message>
        <source>it is not an ordinary file, and spectra cannot be read from a pipe or a device</source>
        <translation>das ist keine gewöhnliche Datei, und aus einer Pipe oder einem Gerät lassen sich keine Spektren lesen</translation>
    </message>
    <message>
        <source>it holds no MS2 spectrum</source>
        <translation>die Datei enthält kein MS2-Spektrum</translation>
    </message>
    <message>
        <source>the example is not there; build or install Peptail again</source>
        <translation>das Beispiel fehlt; bauen oder installieren Sie Peptail neu</translation>
    </message>
    <message>
        <source>it is not the result of a finished search</source>
        <translation>das ist nicht das Ergebnis einer abgeschlossenen Suche</translation>
    </message>
    <message>
        <source>its setting {} is &quot;{}&quot;, but &quot;{}&quot; in {}. Search all parts with one settings.toml, such as --settings-only writes</source>
        <translation>die Einstellung {} ist hier „{}“, aber „{}“ in {}. Suchen Sie alle Teile mit derselben settings.toml, wie --settings-only sie schreibt</translation>
    </message>
    <message>
        <source>it was searched against other proteins than {}</source>
        <translation>hier wurde gegen andere Proteine gesucht als in {}</translation>
    </message>
    <message>
        <source>it was searched by a version of Peptail with other rank odds; search it again</source>
        <translation>hier hat eine Peptail-Version mit anderen Rangchancen gesucht; suchen Sie erneut</translation>
    </message>
    <message>
        <source>it has {} in {} shards, but {} has it in {}</source>
        <translation>hier ist {} in {} Teile zerlegt, in {} aber in {}</translation>
    </message>
    <message>
        <source>it has the same spectra of {} as {}</source>
        <translation>die Datei enthält dieselben Spektren aus {} wie {}</translation>
    </message>
    <message>
        <source>shard {}/{} of its run {} is not among the parts</source>
        <translation>Teil {}/{} ihres Laufs {} fehlt</translation>
    </message>
    <message>
        <source>a merge needs at least one results file</source>
        <translation>zum Zusammenführen ist mindestens eine Ergebnisdatei nötig</translation>
    </message>
    <message>
        <source>it is an input of this search, and would be overwritten</source>
        <translation>die Datei ist eine Eingabe dieser Suche und würde überschrieben</translation>
    </message>
    <message>
        <source>Reading proteins</source>
        <translation>Proteine werden gelesen</translation>
    </message>
    <message>
        <source>Digesting proteins</source>
        <translation>Proteine werden verdaut</translation>
    </message>
    <message>
        <source>Measuring the instrument&apos;s accuracy</source>
        <translation>Genauigkeit des Geräts wird gemessen</translation>
    </message>
    <message>
        <source>Searching: {} spectra, {:.0f}%</source>
        <translation>Suche: {} Spektren, {:.0f}&#xa0;%</translation>
    </message>
    <message>
        <source>Rescoring</source>
        <translation>Neubewertung läuft</translation>
    </message>
    <message>
        <source>Looking for co-eluted peptides: {:.0f}%</source>
        <translation>Suche nach koeluierten Peptiden: {:.0f}&#xa0;%</translation>
    </message>
    <message>
        <source>Writing results</source>
        <translation>Ergebnisse werden geschrieben</translation>
    </message>
    <message>
        <source>a library cannot go with a database&apos;s own decoys, which it would predict worse than the targets; search the targets alone, and Peptail makes decoys to match</source>
        <translation>eine Bibliothek passt nicht zu den eigenen Decoys einer Datenbank, denn sie sagte diese schlechter voraus als die Targets; suchen Sie nur die Targets, dann erzeugt Peptail passende Decoys</translation>
    </message>
    <message>
        <source>a search needs at least one file of spectra and one FASTA file</source>
        <translation>eine Suche braucht mindestens eine Spektrendatei und eine FASTA-Datei</translation>
    </message>
    <message>
        <source>a shard cannot be exported; export what the shards are merged into</source>
        <translation>ein Teil lässt sich nicht exportieren; exportieren Sie die zusammengeführten Teile</translation>
    </message>
    <message>
        <source>{} is given twice</source>
        <translation>{} ist zweimal angegeben</translation>
    </message>
    <message>
        <source>line 1 is not that of a fragment model, or a newer Peptail wrote it</source>
        <translation>Zeile 1 ist nicht die eines Fragmentmodells, oder ein neueres Peptail hat es geschrieben</translation>
    </message>
    <message>
        <source>line {} should be {} and {} usable numbers</source>
        <translation>Zeile {} sollte aus {} und {} brauchbaren Zahlen bestehen</translation>
    </message>
    <message>
        <source>the rank odds have a bad row: {}</source>
        <translation>die Rangchancen haben eine fehlerhafte Zeile: {}</translation>
    </message>
    <message>
        <source>the rank odds are of a version that this Peptail does not know</source>
        <translation>die Rangchancen haben eine Version, die dieses Peptail nicht kennt</translation>
    </message>
    <message>
        <source>there is no score or null model &quot;{}&quot;</source>
        <translation>es gibt keinen Score und kein Nullmodell „{}“</translation>
    </message>
    <message>
        <source>{} or {}</source>
        <translation>{} oder {}</translation>
    </message>
    <message>
        <source>{} with {}</source>
        <translation>{} mit {}</translation>
    </message>
    <message>
        <source>the score {} cannot go with the null model {}. The valid pairs are: {}</source>
        <translation>der Score {} passt nicht zum Nullmodell {}. Gültige Paare sind: {}</translation>
    </message>
    <message>
        <source>there is no preset {}</source>
        <translation>es gibt keine Voreinstellung {}</translation>
    </message>
    <message>
        <source>use whole numbers from {} to {}</source>
        <translation>erlaubt sind ganze Zahlen von {} bis {}</translation>
    </message>
    <message>
        <source>use numbers from {} to {}</source>
        <translation>erlaubt sind Zahlen von {} bis {}</translation>
    </message>
    <message>
        <source>use one of {}</source>
        <translation>erlaubt ist eines von {}</translation>
    </message>
    <message>
        <source>the most allowed is {} or {}</source>
        <translation>erlaubt sind höchstens {} oder {}</translation>
    </message>
    <message>
        <source>give at most {}</source>
        <translation>geben Sie höchstens {} an</translation>
    </message>
    <message>
        <source>list at least one, like 0,1</source>
        <translation>nennen Sie mindestens einen, etwa 0,1</translation>
    </message>
    <message>
        <source>give one value</source>
        <translation>geben Sie genau einen Wert an</translation>
    </message>
    <message>
        <source>{} cannot be {}: {}</source>
        <translation>{} kann nicht {} sein: {}</translation>
    </message>
    <message>
        <source>the fixed modifications {} and {} claim the same site; give their sum</source>
        <translation>die festen Modifikationen {} und {} beanspruchen dieselbe Stelle; geben Sie ihre Summe an</translation>
    </message>
    <message>
        <source>there is no setting {}</source>
        <translation>es gibt keine Einstellung {}</translation>
    </message>
    <message>
        <source>write a positive number and its unit, like 20ppm or 0.5Da</source>
        <translation>schreiben Sie eine positive Zahl mit Einheit, etwa 20ppm oder 0.5Da</translation>
    </message>
    <message>
        <source>MassMatrix Eq. 28, which holds if the score is a true −log₁₀ P</source>
        <translation>MassMatrix Gl.&#xa0;28, die gilt, wenn der Score ein echtes −log₁₀ P ist</translation>
    </message>
    <message>
        <source>{}, of the best-scoring one&apos;s length</source>
        <translation>{}, so lang wie das bestbewertete</translation>
    </message>
    <message>
        <source>RAId_DbS Eq. 17, with β = {:.3g} and γ = {:.3g} from the peaks</source>
        <translation>RAId_DbS Gl.&#xa0;17, mit β = {:.3g} und γ = {:.3g} aus den Peaks</translation>
    </message>
    <message>
        <source>RAId_DbS Eq. 17, with β = {:.3g} and γ = {:.3g} fitted</source>
        <translation>RAId_DbS Gl.&#xa0;17, angepasst mit β = {:.3g} und γ = {:.3g}</translation>
    </message>
    <message>
        <source>Weighted count of matched ions</source>
        <translation>Gewichtete Zahl zugeordneter Ionen</translation>
    </message>
    <message>
        <source>RAId_DbS Eq. 2, a cautious binomial, since a peptide matches too few ions on average for Eq. 17</source>
        <translation>RAId_DbS Gl.&#xa0;2, eine vorsichtige Binomialverteilung, da ein Peptid im Mittel zu wenige Ionen für Gl.&#xa0;17 trifft</translation>
    </message>
    <message>
        <source>RAId_DbS Eq. 2, a cautious binomial, since Eq. 17 cannot be fitted to this histogram</source>
        <translation>RAId_DbS Gl.&#xa0;2, eine vorsichtige Binomialverteilung, da sich Gl.&#xa0;17 nicht an dieses Histogramm anpassen lässt</translation>
    </message>
    <message>
        <source>{} random peptides of the candidates&apos; masses</source>
        <translation>{} Zufallspeptide mit den Massen der Kandidaten</translation>
    </message>
    <message>
        <source>the tail of the Gumbel fit to their maxima, λ = {:.3g}, u = {:.3g}. Its goodness is {:.3f}, which fails the {} rule</source>
        <translation>der Ausläufer der Gumbel-Anpassung an ihre Maxima, λ = {:.3g}, u = {:.3g}. Die Güte ist {:.3f} und verfehlt die Schwelle {}</translation>
    </message>
    <message>
        <source>the tail of the Gumbel fit to their maxima, λ = {:.3g}, u = {:.3g}. Its goodness is {:.3f}, which passes the {} rule</source>
        <translation>der Ausläufer der Gumbel-Anpassung an ihre Maxima, λ = {:.3g}, u = {:.3g}. Die Güte ist {:.3f} und erreicht die Schwelle {}</translation>
    </message>
    <message>
        <source>{} candidates and other peptides within ±{} Da</source>
        <translation>{} Kandidaten und andere Peptide innerhalb von ±{} Da</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>the saddlepoint tail for these masses; nothing is fitted</source>
        <translation>die Sattelpunktnäherung für diese Massen; nichts ist angepasst</translation>
    </message>
    <message>
        <source>no spectrum has a hit, so there is nothing to draw</source>
        <translation>kein Spektrum hat einen Treffer, es gibt also nichts zu zeichnen</translation>
    </message>
    <message>
        <source>at E = {:.2g}, {} false hits were found where {:.0f} were promised</source>
        <translation>bei E = {:.2g} fanden sich {} falsche Treffer, wo {:.0f} versprochen waren</translation>
    </message>
    <message>
        <source>There are too few spectra to tell whether the E-values hold.</source>
        <translation>Es sind zu wenige Spektren, um zu sagen, ob die E-Werte stimmen.</translation>
    </message>
    <message>
        <source>The E-values are too small, so hits look better than they are: {}.</source>
        <translation>Die E-Werte sind zu klein, Treffer sehen also besser aus, als sie sind: {}.</translation>
    </message>
    <message>
        <source>The E-values are too large, so hits look worse than they are: {}.</source>
        <translation>Die E-Werte sind zu groß, Treffer sehen also schlechter aus, als sie sind: {}.</translation>
    </message>
    <message>
        <source>the highest E-value to test must be from 0.001 to 100</source>
        <translation>der höchste zu prüfende E-Wert muss zwischen 0.001 und 100 liegen</translation>
    </message>
    <message>
        <source>{} has too few hits per spectrum for E up to {:.2g}: most spectra list no more than {}, so false hits are undercounted near that end. Have the engine report {:.0f} or more, or ask for a lower range.</source>
        <translation>{} hat für E bis {:.2g} zu wenige Treffer je Spektrum: Die meisten Spektren führen höchstens {} auf, daher werden an diesem Ende zu wenige falsche Treffer gezählt. Lassen Sie die Suchmaschine {:.0f} oder mehr ausgeben, oder wählen Sie einen niedrigeren Bereich.</translation>
    </message>
    <message>
        <source>{}/{:.0f} at E = {:.2g}</source>
        <translation>{}/{:.0f} bei E = {:.2g}</translation>
    </message>
    <message>
        <source>Found/promised in {} spectra: {}.</source>
        <translation>Gefunden/versprochen in {} Spektren: {}.</translation>
    </message>
    <message>
        <source>the calibration is for the score {}, which is not of the kind of {} in {}</source>
        <translation>die Kalibrierung gilt für den Score {}, der von anderer Art ist als {} in {}</translation>
    </message>
    <message>
        <source>{} comes from {}, but the calibration was made for {}.</source>
        <translation>{} stammt von {}, die Kalibrierung wurde aber für {} erstellt.</translation>
    </message>
    <message>
        <source>{} searched {:.3g} residues, but the calibration was made on {:.3g} to {:.3g}.</source>
        <translation>{} hat {:.3g} Reste durchsucht, die Kalibrierung wurde aber an {:.3g} bis {:.3g} erstellt.</translation>
    </message>
    <message>
        <source>{}, calibrated</source>
        <translation>{}, kalibriert</translation>
    </message>
    <message>
        <source>the searches have too few false hits to compare their sizes; search more spectra</source>
        <translation>die Suchen haben zu wenige falsche Treffer, um ihre Größen zu vergleichen; durchsuchen Sie mehr Spektren</translation>
    </message>
    <message>
        <source>the searches have too few false hits, or too few distinct scores, to fit a curve</source>
        <translation>die Suchen haben zu wenige falsche Treffer oder zu wenige verschiedene Scores, um eine Kurve anzupassen</translation>
    </message>
    <message>
        <source>a calibration needs at least one search of a random database</source>
        <translation>eine Kalibrierung braucht mindestens eine Suche gegen eine Zufallsdatenbank</translation>
    </message>
    <message>
        <source>{} has {} {} and {} has {} {}, but a calibration is for one engine&apos;s score</source>
        <translation>{} hat {} {} und {} hat {} {}, eine Kalibrierung gilt aber für den Score einer einzigen Suchmaschine</translation>
    </message>
    <message>
        <source>{} ({:.3g} residues)</source>
        <translation>{} ({:.3g} Reste)</translation>
    </message>
    <message>
        <source>{}, calibrated: {}</source>
        <translation>{}, kalibriert: {}</translation>
    </message>
    <message>
        <source>The databases are of one size, so α is taken as 0, and the calibration holds for that size alone.</source>
        <translation>Die Datenbanken sind gleich groß. Daher wird α auf 0 gesetzt, und die Kalibrierung gilt nur für diese Größe.</translation>
    </message>
    <message>
        <source>For the score {}, α = {:.3f}. The line has {} knots from E = {:.2g} to {:.2g}, and is extrapolated beyond them. The verdicts below are on the searches that it was fitted to: test it on a fresh one.</source>
        <translation>Für den Score {} ist α = {:.3f}. Die Linie hat {} Stützstellen von E = {:.2g} bis {:.2g} und wird darüber hinaus extrapoliert. Die Urteile unten gelten den Suchen, an die sie angepasst wurde: Prüfen Sie sie an einer neuen.</translation>
    </message>
    <message>
        <source>{}, without homologs</source>
        <translation>{}, ohne Homologe</translation>
    </message>
    <message>
        <source>{}: by Sorić</source>
        <translation>{}: nach Sorić</translation>
    </message>
    <message>
        <source>{} by Sorić</source>
        <translation>{} nach Sorić</translation>
    </message>
    <message>
        <source>{}: by decoys</source>
        <translation>{}: nach Decoys</translation>
    </message>
    <message>
        <source>{} by decoys</source>
        <translation>{} nach Decoys</translation>
    </message>
    <message>
        <source>{}: in truth</source>
        <translation>{}: in Wahrheit</translation>
    </message>
    <message>
        <source>{} in truth</source>
        <translation>{} in Wahrheit</translation>
    </message>
    <message>
        <source>{}: spectra identified at a PFD of 1%: {}.</source>
        <translation>{}: bei einem PFD von 1 % identifizierte Spektren: {}.</translation>
    </message>
    <message>
        <source>{}: {} hits are true and {} false.</source>
        <translation>{}: {} Treffer sind richtig und {} falsch.</translation>
    </message>
    <message>
        <source>{} has {} false hits with E under {:.1g}, which chance does not explain. The sample may hold proteins that are not listed, or the database their homologs.</source>
        <translation>{} hat {} falsche Treffer mit E unter {:.1g}, was der Zufall nicht erklärt. Die Probe enthält vielleicht nicht aufgeführte Proteine, oder die Datenbank deren Homologe.</translation>
    </message>
    <message>
        <source>{} in {} is no E-value, so the curves that need one are left out. Apply a calibration to get them.</source>
        <translation>{} in {} ist kein E-Wert, daher fehlen die Kurven, die einen brauchen. Wenden Sie eine Kalibrierung an, um sie zu erhalten.</translation>
    </message>
    <message>
        <source>The area under the ROC curve is {:.3f}.</source>
        <translation>Die Fläche unter der ROC-Kurve ist {:.3f}.</translation>
    </message>
    <message>
        <source>{} (area {:.3f})</source>
        <translation>{} (Fläche {:.3f})</translation>
    </message>
    <message>
        <source>{} has no ROC curve, which takes both true and false hits.</source>
        <translation>{} hat keine ROC-Kurve, denn die braucht richtige und falsche Treffer.</translation>
    </message>
    <message>
        <source>use one of {}, or a rule like {}</source>
        <translation>verwenden Sie eines von {} oder eine Regel wie {}</translation>
    </message>
    <message>
        <source>it names no residue or terminus; write it like C+57.021464</source>
        <translation>es nennt weder Rest noch Terminus; schreiben Sie etwa C+57.021464</translation>
    </message>
    <message>
        <source>{} is not a site; use upper-case residue letters, nterm, cterm, protein-nterm or protein-cterm</source>
        <translation>{} ist keine Stelle; verwenden Sie Großbuchstaben für Reste, nterm, cterm, protein-nterm oder protein-cterm</translation>
    </message>
    <message>
        <source>it takes away the whole mass of {}</source>
        <translation>es nimmt die ganze Masse von {} weg</translation>
    </message>
    <message>
        <source>say where it stands, like K+{} or nterm+{}</source>
        <translation>geben Sie die Stelle an, etwa K+{} oder nterm+{}</translation>
    </message>
    <message>
        <source>write a site and a mass or Unimod name, like C+57.021464 or M+Oxidation</source>
        <translation>schreiben Sie eine Stelle und eine Masse oder einen Unimod-Namen, etwa C+57.021464 oder M+Oxidation</translation>
    </message>
    <message>
        <source>{} is neither a mass nor a Unimod name that Peptail knows</source>
        <translation>{} ist weder eine Masse noch ein Unimod-Name, den Peptail kennt</translation>
    </message>
    <message>
        <source>its mass must not be 0, and at most 5000 Da</source>
        <translation>die Masse darf nicht 0 und höchstens 5000 Da sein</translation>
    </message>
    <message>
        <source>a {} is not closed</source>
        <translation>ein {} wird nicht geschlossen</translation>
    </message>
    <message>
        <source>an N-terminal modification must be followed by -</source>
        <translation>auf eine N-terminale Modifikation muss - folgen</translation>
    </message>
    <message>
        <source>expected a residue at {}</source>
        <translation>bei {} wird ein Rest erwartet</translation>
    </message>
    <message>
        <source>a formula may hold only C, H, N, O, P and S, with counts</source>
        <translation>eine Formel darf nur C, H, N, O, P und S mit Anzahlen enthalten</translation>
    </message>
    <message>
        <source>the charge after / must be from 1 to 20</source>
        <translation>die Ladung nach / muss zwischen 1 und 20 liegen</translation>
    </message>
    <message>
        <source>write a fixed modification like &lt;[Carbamidomethyl]@C&gt;</source>
        <translation>schreiben Sie eine feste Modifikation wie &lt;[Carbamidomethyl]@C&gt;</translation>
    </message>
    <message>
        <source>a fixed modification must stand on residues</source>
        <translation>eine feste Modifikation muss an Resten stehen</translation>
    </message>
    <message>
        <source>a peptide must have from 2 to 100 residues</source>
        <translation>ein Peptid muss 2 bis 100 Reste haben</translation>
    </message>
    <message>
        <source>a modification takes away the whole mass of its residue</source>
        <translation>eine Modifikation nimmt die ganze Masse ihres Rests weg</translation>
    </message>
    <message>
        <source>a peptide may weigh at most 10000 Da</source>
        <translation>ein Peptid darf höchstens 10000 Da wiegen</translation>
    </message>
    <message>
        <source>a binary array holds more values than the spectrum declares</source>
        <translation>ein Binärfeld enthält mehr Werte, als das Spektrum angibt</translation>
    </message>
    <message>
        <source>a binary array is not base64</source>
        <translation>ein Binärfeld ist kein Base64</translation>
    </message>
    <message>
        <source>a binary array&apos;s zlib compression is damaged</source>
        <translation>die zlib-Kompression eines Binärfelds ist beschädigt</translation>
    </message>
    <message>
        <source>a binary array&apos;s Numpress compression is damaged</source>
        <translation>die Numpress-Kompression eines Binärfelds ist beschädigt</translation>
    </message>
    <message>
        <source>a binary array does not say whether it holds 32-bit or 64-bit numbers</source>
        <translation>ein Binärfeld gibt nicht an, ob es Zahlen mit 32 oder 64 Bit enthält</translation>
    </message>
    <message>
        <source>a binary array holds {} values where the spectrum declares {}</source>
        <translation>ein Binärfeld enthält {} Werte, das Spektrum gibt aber {} an</translation>
    </message>
    <message>
        <source>its field &quot;{}&quot; is missing or of the wrong type</source>
        <translation>das Feld „{}“ fehlt oder hat den falschen Typ</translation>
    </message>
    <message>
        <source>its field &quot;{}&quot; is out of range</source>
        <translation>das Feld „{}“ liegt außerhalb des erlaubten Bereichs</translation>
    </message>
    <message>
        <source>it is not a calibration that Peptail saved</source>
        <translation>das ist keine von Peptail gespeicherte Kalibrierung</translation>
    </message>
    <message>
        <source>it is a calibration of version {}, from a newer Peptail; this one reads version {}</source>
        <translation>das ist eine Kalibrierung der Version {} aus einem neueren Peptail; dieses liest Version {}</translation>
    </message>
    <message>
        <source>its score_kind is none of {}</source>
        <translation>score_kind ist keines von {}</translation>
    </message>
    <message>
        <source>its line must rise throughout, and have two knots or more</source>
        <translation>die Linie muss durchweg steigen und mindestens zwei Stützstellen haben</translation>
    </message>
    <message>
        <source>it is nested deeper than the limit of 20</source>
        <translation>die Verschachtelung ist tiefer als die Grenze von 20</translation>
    </message>
    <message>
        <source>byte {}</source>
        <translation>Byte {}</translation>
    </message>
    <message>
        <source>it is not a calibration: its JSON is damaged or cut short</source>
        <translation>das ist keine Kalibrierung: Das JSON ist beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>it holds a number that is out of range</source>
        <translation>eine Zahl liegt außerhalb des erlaubten Bereichs</translation>
    </message>
    <message>
        <source>a table needs a row of column names above its numbers</source>
        <translation>eine Tabelle braucht über ihren Zahlen eine Zeile mit Spaltennamen</translation>
    </message>
    <message>
        <source>a quoted cell is not closed, or is longer than the limit of 1 MB</source>
        <translation>eine Zelle in Anführungszeichen wird nicht geschlossen oder ist länger als die Grenze von 1 MB</translation>
    </message>
    <message>
        <source>the row has more than the limit of {} cells</source>
        <translation>die Zeile überschreitet die Grenze von {} Zellen</translation>
    </message>
    <message>
        <source>the column has both points and commas in its numbers, as in {}; save it with one decimal mark and no thousands separator</source>
        <translation>die Zahlen der Spalte enthalten Punkte und Kommas, etwa {}; speichern Sie sie mit einem einzigen Dezimalzeichen und ohne Tausendertrennzeichen</translation>
    </message>
    <message>
        <source>it is XML that starts with {}, not pepXML, mzIdentML or X!Tandem&apos;s results</source>
        <translation>das ist XML, das mit {} beginnt, aber weder pepXML noch mzIdentML noch ein Ergebnis von X!Tandem</translation>
    </message>
    <message>
        <source>it is a workbook or an archive; save the sheet as CSV or tab-separated text</source>
        <translation>das ist eine Arbeitsmappe oder ein Archiv; speichern Sie das Blatt als CSV oder als Text mit Tabulatoren</translation>
    </message>
    <message>
        <source>only its E-values can be read; psms.tsv has its other scores</source>
        <translation>nur die E-Werte sind lesbar; die übrigen Scores stehen in psms.tsv</translation>
    </message>
    <message>
        <source>it holds proteins or spectra, not an engine&apos;s results</source>
        <translation>sie enthält Proteine oder Spektren, keine Ergebnisse einer Suchmaschine</translation>
    </message>
    <message>
        <source>it has no hit with a score</source>
        <translation>sie hat keinen Treffer mit einem Score</translation>
    </message>
    <message>
        <source>no score has a known name</source>
        <translation>kein Score hat einen bekannten Namen</translation>
    </message>
    <message>
        <source>there is no score {}</source>
        <translation>es gibt keinen Score {}</translation>
    </message>
    <message>
        <source>{}, and the first hit has no number</source>
        <translation>{}, und der erste Treffer hat keine Zahl</translation>
    </message>
    <message>
        <source>{}; choose a score among its numbers: {}</source>
        <translation>{}; wählen Sie einen Score unter den Zahlen: {}</translation>
    </message>
    <message>
        <source>the score {} is not a known one, so give its kind: {}</source>
        <translation>der Score {} ist nicht bekannt, geben Sie daher seine Art an: {}</translation>
    </message>
    <message>
        <source>the score {} is {}, not a number of 0 or more</source>
        <translation>der Score {} ist {}, keine Zahl ab 0</translation>
    </message>
    <message>
        <source>the score {} is {}, not a number</source>
        <translation>der Score {} ist {}, keine Zahl</translation>
    </message>
    <message>
        <source>the hit names no spectrum</source>
        <translation>der Treffer nennt kein Spektrum</translation>
    </message>
    <message>
        <source>{} has {} hits with no {}, which are left out.</source>
        <translation>{} hat {} Treffer ohne {}, die weggelassen werden.</translation>
    </message>
    <message>
        <source>the hit refers to {}, which the file does not define</source>
        <translation>der Treffer verweist auf {}, was die Datei nicht definiert</translation>
    </message>
    <message>
        <source>expected a residue&apos;s letter and a frequency of 0 or more, not {}</source>
        <translation>erwartet werden der Buchstabe eines Rests und eine Häufigkeit ab 0, nicht {}</translation>
    </message>
    <message>
        <source>the residue is listed twice: {}</source>
        <translation>der Rest ist doppelt aufgeführt: {}</translation>
    </message>
    <message>
        <source>it is neither FASTA nor a list of residues and frequencies, such as &quot;A 0.078&quot;</source>
        <translation>das ist weder FASTA noch eine Liste von Resten und Häufigkeiten wie „A 0.078“</translation>
    </message>
    <message>
        <source>it is not FASTA</source>
        <translation>das ist kein FASTA</translation>
    </message>
    <message>
        <source>an M line needs an S line above it, and 10 fields</source>
        <translation>eine M-Zeile braucht eine S-Zeile über sich und 10 Felder</translation>
    </message>
    <message>
        <source>expected a whole H, S, M or L line of SQT, not {}</source>
        <translation>erwartet wird eine ganze H-, S-, M- oder L-Zeile von SQT, nicht {}</translation>
    </message>
    <message>
        <source>{} has no column that names the spectrum, so each row is taken as a spectrum of its own.</source>
        <translation>{} hat keine Spalte, die das Spektrum nennt, daher gilt jede Zeile als eigenes Spektrum.</translation>
    </message>
    <message>
        <source>{} gives -1 for the spectrum in {} rows, so each of them is taken as a spectrum of its own.</source>
        <translation>{} gibt in {} Zeilen -1 als Spektrum an, daher gilt jede davon als eigenes Spektrum.</translation>
    </message>
    <message>
        <source>the header has no column {}</source>
        <translation>die Kopfzeile hat keine Spalte {}</translation>
    </message>
    <message>
        <source>the row ends before the column {}</source>
        <translation>die Zeile endet vor der Spalte {}</translation>
    </message>
    <message>
        <source>Peptail cannot export {}; it can export {}</source>
        <translation>Peptail kann {} nicht exportieren; möglich sind {}</translation>
    </message>
    <message>
        <source>no spectrum has a hit, and {} must have one</source>
        <translation>kein Spektrum hat einen Treffer, {} braucht aber einen</translation>
    </message>
    <message>
        <source>it holds results, spectra or proteins, and would be overwritten</source>
        <translation>sie enthält Ergebnisse, Spektren oder Proteine und würde überschrieben</translation>
    </message>
    <message>
        <source>the sequence has a character that is no residue, at {}</source>
        <translation>die Sequenz hat bei {} ein Zeichen, das kein Rest ist</translation>
    </message>
    <message>
        <source>the protein is longer than the limit of {} residues</source>
        <translation>das Protein ist länger als die Grenze von {} Resten</translation>
    </message>
    <message>
        <source>it is not FASTA: expected a header that starts with &gt;, not {}</source>
        <translation>das ist kein FASTA: Erwartet wird eine Kopfzeile, die mit &gt; beginnt, nicht {}</translation>
    </message>
    <message>
        <source>it holds no protein sequence</source>
        <translation>sie enthält keine Proteinsequenz</translation>
    </message>
    <message>
        <source>its sequences are nucleotides; translate them into proteins first</source>
        <translation>die Sequenzen sind Nukleotide; übersetzen Sie sie zuerst in Proteine</translation>
    </message>
    <message>
        <source>it cannot be opened: {}</source>
        <translation>sie lässt sich nicht öffnen: {}</translation>
    </message>
    <message>
        <source>END IONS has no BEGIN IONS</source>
        <translation>zu END IONS fehlt BEGIN IONS</translation>
    </message>
    <message>
        <source>the file ends inside BEGIN IONS, so it is cut short</source>
        <translation>die Datei endet mitten in BEGIN IONS, ist also abgeschnitten</translation>
    </message>
    <message>
        <source>there is no BEGIN IONS, so it is not MGF</source>
        <translation>es gibt kein BEGIN IONS, also ist es kein MGF</translation>
    </message>
    <message>
        <source>the spectrum before this one has no END IONS</source>
        <translation>dem Spektrum vor diesem fehlt END IONS</translation>
    </message>
    <message>
        <source>the last spectrum has no END IONS, so the file is cut short</source>
        <translation>dem letzten Spektrum fehlt END IONS, die Datei ist also abgeschnitten</translation>
    </message>
    <message>
        <source>it has no MSP entry with a Name like PEPTIDEK/2 whose mass fits its precursor</source>
        <translation>sie hat keinen MSP-Eintrag mit einem Namen wie PEPTIDEK/2, dessen Masse zum Vorläufer passt</translation>
    </message>
    <message>
        <source>expected an H or S line, not {}</source>
        <translation>erwartet wird eine H- oder S-Zeile, nicht {}</translation>
    </message>
    <message>
        <source>Peptail cannot read arrays with {}; write the file with zlib</source>
        <translation>Peptail kann Felder mit {} nicht lesen; schreiben Sie die Datei mit zlib</translation>
    </message>
    <message>
        <source>a parameter group has more than the limit of {} terms</source>
        <translation>eine Parametergruppe überschreitet die Grenze von {} Begriffen</translation>
    </message>
    <message>
        <source>the value {} of MS:{} is not a usable number</source>
        <translation>der Wert {} von MS:{} ist keine brauchbare Zahl</translation>
    </message>
    <message>
        <source>the scan&apos;s msLevel {} is not a number</source>
        <translation>das msLevel {} des Scans ist keine Zahl</translation>
    </message>
    <message>
        <source>Peptail cannot read peaks of type {}, precision {} and compression {}</source>
        <translation>Peptail kann Peaks mit Typ {}, Genauigkeit {} und Kompression {} nicht lesen</translation>
    </message>
    <message>
        <source>the precursor m/z {} is not a number</source>
        <translation>das Vorläufer-m/z {} ist keine Zahl</translation>
    </message>
    <message>
        <source>there is no such shard</source>
        <translation>diesen Teil gibt es nicht</translation>
    </message>
    <message>
        <source>its table origin is damaged: {}</source>
        <translation>die Tabelle origin ist beschädigt: {}</translation>
    </message>
    <message>
        <source>it holds no spectrum</source>
        <translation>sie enthält kein Spektrum</translation>
    </message>
    <message>
        <source>the first line of DTA should be the precursor&apos;s MH+ and charge</source>
        <translation>die erste Zeile von DTA muss MH+ und Ladung des Vorläufers enthalten</translation>
    </message>
    <message>
        <source>the first line of PKL should be the precursor&apos;s m/z, intensity and charge</source>
        <translation>die erste Zeile von PKL muss m/z, Intensität und Ladung des Vorläufers enthalten</translation>
    </message>
    <message>
        <source>the charge {} is not like 2+ or 2+ and 3+</source>
        <translation>die Ladung {} hat nicht die Form „2+“ oder „2+ and 3+“</translation>
    </message>
    <message>
        <source>it cannot be written: a folder has that name</source>
        <translation>sie lässt sich nicht schreiben: Ein Ordner trägt diesen Namen</translation>
    </message>
    <message>
        <source>it cannot be written: a pipe or a device has that name</source>
        <translation>sie lässt sich nicht schreiben: Eine Pipe oder ein Gerät trägt diesen Namen</translation>
    </message>
    <message>
        <source>it cannot be written: {}</source>
        <translation>sie lässt sich nicht schreiben: {}</translation>
    </message>
    <message>
        <source>the folder cannot be made: {}</source>
        <translation>der Ordner lässt sich nicht anlegen: {}</translation>
    </message>
    <message>
        <source>the results file is damaged: {}</source>
        <translation>die Ergebnisdatei ist beschädigt: {}</translation>
    </message>
    <message>
        <source>it is not a Peptail results file</source>
        <translation>das ist keine Ergebnisdatei von Peptail</translation>
    </message>
    <message>
        <source>a newer Peptail wrote it, in format version {}; this one reads up to {}</source>
        <translation>ein neueres Peptail hat sie in Formatversion {} geschrieben; dieses liest bis {}</translation>
    </message>
    <message>
        <source>its hits are out of order</source>
        <translation>die Treffer stehen in falscher Reihenfolge</translation>
    </message>
    <message>
        <source>verdicts and notes cannot be written to it: {}</source>
        <translation>Urteile und Notizen lassen sich nicht hineinschreiben: {}</translation>
    </message>
    <message>
        <source>it holds spectra or proteins, and would be overwritten</source>
        <translation>sie enthält Spektren oder Proteine und würde überschrieben</translation>
    </message>
    <message>
        <source>a protein has a character that is no residue</source>
        <translation>ein Protein hat ein Zeichen, das kein Rest ist</translation>
    </message>
    <message>
        <source>it changed while it was read</source>
        <translation>sie hat sich beim Lesen verändert</translation>
    </message>
    <message>
        <source>a spectrum belongs to no run</source>
        <translation>ein Spektrum gehört zu keinem Lauf</translation>
    </message>
    <message>
        <source>a hit belongs to no spectrum</source>
        <translation>ein Treffer gehört zu keinem Spektrum</translation>
    </message>
    <message>
        <source>a hit belongs to no protein</source>
        <translation>ein Treffer gehört zu keinem Protein</translation>
    </message>
    <message>
        <source>a hit has an impossible charge or length</source>
        <translation>ein Treffer hat eine unmögliche Ladung oder Länge</translation>
    </message>
    <message>
        <source>a spectrum has no hit</source>
        <translation>ein Spektrum hat keinen Treffer</translation>
    </message>
    <message>
        <source>a verdict is unknown or belongs to no spectrum</source>
        <translation>ein Urteil ist unbekannt oder gehört zu keinem Spektrum</translation>
    </message>
    <message>
        <source>a spectrum has no peaks</source>
        <translation>ein Spektrum hat keine Peaks</translation>
    </message>
    <message>
        <source>a spectrum&apos;s arrays differ in length</source>
        <translation>die Felder eines Spektrums sind verschieden lang</translation>
    </message>
    <message>
        <source>a spectrum&apos;s peaks are out of order</source>
        <translation>die Peaks eines Spektrums stehen in falscher Reihenfolge</translation>
    </message>
    <message>
        <source>a value must be text, a number, true, false, or a list of these</source>
        <translation>ein Wert muss Text, eine Zahl, true, false oder eine Liste davon sein</translation>
    </message>
    <message>
        <source>line {}</source>
        <translation>Zeile {}</translation>
    </message>
    <message>
        <source>it is not valid TOML: {}</source>
        <translation>das ist kein gültiges TOML: {}</translation>
    </message>
    <message>
        <source>this Peptail reads settings of version {}; a newer one wrote these</source>
        <translation>dieses Peptail liest Einstellungen der Version {}; diese stammen von einem neueren</translation>
    </message>
    <message>
        <source>it is not mzML, mzXML, MGF, MS2, DTA or PKL; it starts with {}</source>
        <translation>das ist weder mzML, mzXML, MGF, MS2, DTA noch PKL; es beginnt mit {}</translation>
    </message>
    <message>
        <source>{}; unpack it first, as only gzip is read</source>
        <translation>{}; entpacken Sie es zuerst, denn nur gzip wird gelesen</translation>
    </message>
    <message>
        <source>{}; it holds a search&apos;s results</source>
        <translation>{}; es enthält die Ergebnisse einer Suche</translation>
    </message>
    <message>
        <source>{}; convert mzData to mzML</source>
        <translation>{}; wandeln Sie mzData in mzML um</translation>
    </message>
    <message>
        <source>the spectrum has more than the limit of {} peaks</source>
        <translation>das Spektrum überschreitet die Grenze von {} Peaks</translation>
    </message>
    <message>
        <source>the m/z {} is not a number</source>
        <translation>das m/z {} ist keine Zahl</translation>
    </message>
    <message>
        <source>the peak&apos;s m/z {} is not a number</source>
        <translation>das m/z {} des Peaks ist keine Zahl</translation>
    </message>
    <message>
        <source>the peak&apos;s intensity is missing</source>
        <translation>die Intensität des Peaks fehlt</translation>
    </message>
    <message>
        <source>the peak&apos;s intensity {} is not a number</source>
        <translation>die Intensität {} des Peaks ist keine Zahl</translation>
    </message>
    <message>
        <source>the PEPMASS {} is not a number</source>
        <translation>PEPMASS {} ist keine Zahl</translation>
    </message>
    <message>
        <source>the precursor m/z is missing</source>
        <translation>das Vorläufer-m/z fehlt</translation>
    </message>
    <message>
        <source>the precursor mass {} is not a number</source>
        <translation>die Vorläufermasse {} ist keine Zahl</translation>
    </message>
    <message>
        <source>the scan number is missing</source>
        <translation>die Scannummer fehlt</translation>
    </message>
    <message>
        <source>the scan number {} is not a number</source>
        <translation>die Scannummer {} ist keine Zahl</translation>
    </message>
    <message>
        <source>{}; the file ends inside this line, as if cut short</source>
        <translation>{}; die Datei endet mitten in dieser Zeile, als wäre sie abgeschnitten</translation>
    </message>
    <message>
        <source>the file ends inside a line and before the last spectrum&apos;s peaks, so it is cut short</source>
        <translation>die Datei endet mitten in einer Zeile und vor den Peaks des letzten Spektrums, ist also abgeschnitten</translation>
    </message>
    <message>
        <source>it is in an instrument vendor&apos;s format; convert it to mzML with ProteoWizard&apos;s msconvert or ThermoRawFileParser</source>
        <translation>das ist das Format eines Geräteherstellers; wandeln Sie es mit msconvert von ProteoWizard oder mit ThermoRawFileParser in mzML um</translation>
    </message>
    <message>
        <source>it is a folder with no DTA files; name files of other formats one by one</source>
        <translation>das ist ein Ordner ohne DTA-Dateien; nennen Sie Dateien anderer Formate einzeln</translation>
    </message>
    <message>
        <source>it is a results file or another SQLite database, not spectra</source>
        <translation>das ist eine Ergebnisdatei oder eine andere SQLite-Datenbank, keine Spektrendatei</translation>
    </message>
    <message>
        <source>it is a FASTA database, not spectra</source>
        <translation>das ist eine FASTA-Datenbank, keine Spektrendatei</translation>
    </message>
    <message>
        <source>a list of numbers cannot be read</source>
        <translation>eine Zahlenliste lässt sich nicht lesen</translation>
    </message>
    <message>
        <source>it is a folder, not a file</source>
        <translation>das ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>sie ist leer</translation>
    </message>
    <message>
        <source>its gzip compression is damaged or cut short</source>
        <translation>die gzip-Kompression ist beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>it decompresses to more than the limit of {} MB and {} times its size</source>
        <translation>entpackt überschreitet sie die Grenze von {} MB und dem {}-Fachen ihrer Größe</translation>
    </message>
    <message>
        <source>the line is longer than the limit of {} MB</source>
        <translation>die Zeile ist länger als die Grenze von {} MB</translation>
    </message>
    <message>
        <source>it is longer than the limit of 1 MB for such a file</source>
        <translation>sie ist länger als die Grenze von 1 MB für eine solche Datei</translation>
    </message>
    <message>
        <source>the count of peaks {} is not a number</source>
        <translation>die Anzahl der Peaks {} ist keine Zahl</translation>
    </message>
    <message>
        <source>the spectrum {} has {} m/z values and {} intensities</source>
        <translation>das Spektrum {} hat {} m/z-Werte und {} Intensitäten</translation>
    </message>
    <message>
        <source>elements are nested deeper than the limit of {}</source>
        <translation>die Elemente sind tiefer verschachtelt als die Grenze von {}</translation>
    </message>
    <message>
        <source>it has an XML entity, which is not allowed</source>
        <translation>sie hat eine XML-Entität, was nicht erlaubt ist</translation>
    </message>
    <message>
        <source>it has an ATTLIST, which is not allowed</source>
        <translation>sie hat eine ATTLIST, was nicht erlaubt ist</translation>
    </message>
    <message>
        <source>the XML ends before its elements are closed, so the file is cut short</source>
        <translation>das XML endet, bevor seine Elemente geschlossen sind, die Datei ist also abgeschnitten</translation>
    </message>
    <message>
        <source>the XML is damaged: {}</source>
        <translation>das XML ist beschädigt: {}</translation>
    </message>
    <message>
        <source>a tag or comment is longer than the limit of {} MB</source>
        <translation>ein Tag oder Kommentar ist länger als die Grenze von {} MB</translation>
    </message>
    <message>
        <source>{} names no FASTA file that can be found, so give its database&apos;s residues</source>
        <translation>{} nennt keine auffindbare FASTA-Datei, geben Sie daher die Zahl der Reste der Datenbank an</translation>
    </message>
    <message>
        <source>{} lists {} spectra, more than the {} said to be searched</source>
        <translation>{} führt {} Spektren auf, mehr als die angeblich durchsuchten {}</translation>
    </message>
    <message>
        <source>{} lists only {} of the {} spectra searched. If the rest were left out for a poor score, give the number of spectra.</source>
        <translation>{} führt nur {} der {} durchsuchten Spektren auf. Falls die übrigen wegen eines schlechten Scores fehlen, geben Sie die Zahl der Spektren an.</translation>
    </message>
    <message>
        <source>{} in {} is no E-value, so it can be tested only with a calibration</source>
        <translation>{} in {} ist kein E-Wert und lässt sich daher nur mit einer Kalibrierung prüfen</translation>
    </message>
    <message>
        <source>{} holds {} hits of {} spectra, with E-values for {:.3g} residues.</source>
        <translation>{} enthält {} Treffer zu {} Spektren, mit E-Werten für {:.3g} Reste.</translation>
    </message>
    <message>
        <source>cluster removal needs the FASTA file that was searched</source>
        <translation>zum Entfernen von Clustern ist die durchsuchte FASTA-Datei nötig</translation>
    </message>
    <message>
        <source>a known mixture needs a FASTA file of the proteins that are really there</source>
        <translation>eine bekannte Mischung braucht eine FASTA-Datei der wirklich enthaltenen Proteine</translation>
    </message>
    <message>
        <source>{} of the {} proteins searched align with a present one at E &lt; {}.</source>
        <translation>{} der {} durchsuchten Proteine haben ein Alignment mit einem enthaltenen bei E &lt; {}.</translation>
    </message>
    <message>
        <source>{} has no peptides to judge; choose the column that holds them</source>
        <translation>{} hat keine Peptide zum Beurteilen; wählen Sie die Spalte, in der sie stehen</translation>
    </message>
    <message>
        <source>the peptides of {} random residues do not fit in the search&apos;s memory; choose fewer</source>
        <translation>die Peptide von {} Zufallsresten passen nicht in den Speicher der Suche; wählen Sie weniger</translation>
    </message>
    <message>
        <source>The spectra have too few candidates for the range asked. Use a larger random database.</source>
        <translation>Die Spektren haben für den gewünschten Bereich zu wenige Kandidaten. Verwenden Sie eine größere Zufallsdatenbank.</translation>
    </message>
    <message>
        <source>{} of the {} spectra were searched against {} random residues (seed {}).</source>
        <translation>{} der {} Spektren wurden gegen {} Zufallsreste gesucht (Startwert {}).</translation>
    </message>
    <message>
        <source>The real search, by E-value alone</source>
        <translation>Die echte Suche, allein nach E-Wert</translation>
    </message>
    <message>
        <source>variable-mod cannot be {}: it takes away the whole mass of {}</source>
        <translation>variable-mod kann nicht {} sein: Das nimmt die ganze Masse von {} weg</translation>
    </message>
    <message>
        <source>it is left from earlier results, and cannot be removed: {}</source>
        <translation>sie stammt von früheren Ergebnissen und lässt sich nicht entfernen: {}</translation>
    </message>
    <message>
        <source>the version must be a whole number, such as {}</source>
        <translation>die Version muss eine ganze Zahl sein, etwa {}</translation>
    </message>
    <message>
        <source>it has no matched ions as MaxQuant, pDeep or DeepPhospho lists them</source>
        <translation>sie enthält keine zugeordneten Ionen, wie MaxQuant, pDeep oder DeepPhospho sie aufführen</translation>
    </message>
    <message>
        <source>it has no retention times as DeepLC, DLOmix, pDeep or DeepPhospho lists them</source>
        <translation>sie enthält keine Retentionszeiten, wie DeepLC, DLOmix, pDeep oder DeepPhospho sie aufführen</translation>
    </message>
    <message>
        <source>a spectrum belongs to no instrument</source>
        <translation>ein Spektrum gehört zu keinem Gerät</translation>
    </message>
    <message>
        <source>a spectrum&apos;s MS1 window cannot be read</source>
        <translation>das MS1-Fenster eines Spektrums ist nicht lesbar</translation>
    </message>
    <message>
        <source>the spectrum has more than the limit of {} precursors</source>
        <translation>das Spektrum hat mehr als die erlaubten {} Vorläufer</translation>
    </message>
    <message>
        <source>the file ends inside its header, so it is cut short</source>
        <translation>die Datei endet in ihrem Kopf, ist also abgeschnitten</translation>
    </message>
    <message>
        <source>it holds no MS2 spectrum, nor does any other file</source>
        <translation>sie enthält kein MS2-Spektrum, und die anderen Dateien auch nicht</translation>
    </message>
    <message>
        <source>it took other proteins for decoys than {}; search both again</source>
        <translation>sie hielt andere Proteine für Decoys als {}; suchen Sie beide erneut</translation>
    </message>
    <message>
        <source>it is for version {} of the fragment network, which this Peptail lacks</source>
        <translation>sie ist für Version {} des Fragmentnetzes, die diesem Peptail fehlt</translation>
    </message>
    <message>
        <source>line {} should be {} whole numbers</source>
        <translation>Zeile {} sollte aus {} ganzen Zahlen bestehen</translation>
    </message>
    <message>
        <source>line 1 is not that of a network, or a newer Peptail wrote it</source>
        <translation>Zeile 1 ist nicht die eines Netzes, oder ein neueres Peptail hat sie geschrieben</translation>
    </message>
    <message>
        <source>The E-values can be believed from E = {:.2g} to {:.2g}, where the false hits are within a factor of {:.1f} of what they promise. Smaller E-values were not judged, for want of hits.</source>
        <translation>Den E-Werten ist von E = {:.2g} bis {:.2g} zu trauen; dort weichen die falschen Treffer höchstens um den Faktor {:.1f} vom Versprochenen ab. Kleinere E-Werte wurden mangels Treffern nicht beurteilt.</translation>
    </message>
    <message>
        <source>Far out, the curve rises above the band of counting error: {} false hits at E = {:.2g}, where {:.2g} were promised. Chance, repeated spectra of one peptide, or E-values that are too small can do that.</source>
        <translation>Weit außen steigt die Kurve über das Band des Zählfehlers: {} falsche Treffer bei E = {:.2g}, wo {:.2g} versprochen waren. Zufall, wiederholte Spektren eines Peptids oder zu kleine E-Werte können das bewirken.</translation>
    </message>
    <message>
        <source>Decoys are {} of its {} best peptides, where chance would give {:.0f}.</source>
        <translation>Decoys stellen {} seiner {} besten Peptide, wo der Zufall {:.0f} ergäbe.</translation>
    </message>
    <message>
        <source>Its best hit is in {}, which is no protein of Peptail&apos;s random databases.</source>
        <translation>Sein bester Treffer liegt in {}, das kein Protein aus Peptails Zufallsdatenbanken ist.</translation>
    </message>
    <message>
        <source>{} of its hits have E under {:.1g}, as true hits would.</source>
        <translation>{} seiner Treffer haben ein E unter {:.1g}, wie es echte Treffer hätten.</translation>
    </message>
    <message>
        <source>{} looks like a search of a real database. If so, its best hits are true and what follows is wrong: search a random database instead.</source>
        <translation>{} sieht wie eine Suche in einer echten Datenbank aus. Dann sind die besten Treffer echt, und das Folgende ist falsch: Durchsuchen Sie stattdessen eine Zufallsdatenbank.</translation>
    </message>
    <message>
        <source>{} needs the decoys, so it cannot be cut at an FDR</source>
        <translation>{} braucht die Decoys und lässt sich daher nicht bei einer FDR abschneiden</translation>
    </message>
    <message>
        <source>no hit is left to export, and {} must have one</source>
        <translation>es bleibt kein Treffer zum Exportieren, und {} braucht einen</translation>
    </message>
    <message>
        <source>These results have no hit to learn from.</source>
        <translation>Diese Ergebnisse haben keinen Treffer, aus dem sich lernen ließe.</translation>
    </message>
    <message>
        <source>This search has no decoys. Learn from the example instead.</source>
        <translation>Diese Suche hat keine Decoys. Lernen Sie stattdessen am Beispiel.</translation>
    </message>
    <message>
        <source>This takes {} confidently identified spectra, and the run has {} that suit.</source>
        <translation>Dafür braucht es {} sicher identifizierte Spektren, und der Lauf hat {} passende.</translation>
    </message>
    <message>
        <source>The predicted peaks are all equally strong.</source>
        <translation>Die vorhergesagten Peaks sind alle gleich stark.</translation>
    </message>
    <message>
        <source>{}, if every hit is false</source>
        <translation>{}, falls jeder Treffer falsch ist</translation>
    </message>
    <message>
        <source>{} such databases were pooled.</source>
        <translation>{} solche Datenbanken wurden zusammengefasst.</translation>
    </message>
    <message>
        <source>It would take {} random databases to judge down to E = {}.</source>
        <translation>Es bräuchte {} Zufallsdatenbanken, um bis E = {} zu urteilen.</translation>
    </message>
    <message>
        <source>{0} ppm is tighter than instruments measure, so most true hits would be lost. Did you mean {0} Da?</source>
        <translation>{0} ppm ist enger, als Geräte messen; die meisten echten Treffer gingen verloren. Meinten Sie {0} Da?</translation>
    </message>
    <message>
        <source>{} Da is tighter than instruments measure, so most true hits would be lost.</source>
        <translation>{} Da ist enger, als Geräte messen; die meisten echten Treffer gingen verloren.</translation>
    </message>
    <message>
        <source>{0} Da is wider than instruments need, so the search would be slow. Did you mean {0} ppm?</source>
        <translation>{0} Da ist weiter, als Geräte es brauchen; die Suche wäre langsam. Meinten Sie {0} ppm?</translation>
    </message>
    <message>
        <source>{} has a rounded mass, which accurate spectra will not match. Give its decimals, or pick it by name.</source>
        <translation>{} hat eine gerundete Masse, zu der genaue Spektren nicht passen. Geben Sie die Nachkommastellen an, oder wählen Sie nach Namen.</translation>
    </message>
    <message>
        <source>{} is fixed too, so no peptide is searched without it.</source>
        <translation>{} ist auch fest, sodass kein Peptid ohne sie gesucht wird.</translation>
    </message>
    <message>
        <source>None will be searched, since a peptide may have at most 0.</source>
        <translation>Keine wird gesucht, da ein Peptid höchstens 0 haben darf.</translation>
    </message>
    <message>
        <source>{} labels both K and the peptide&apos;s N terminus, but only one of them is listed.</source>
        <translation>{} markiert sowohl K als auch den N-Terminus des Peptids, aber nur eines davon ist aufgeführt.</translation>
    </message>
    <message>
        <source>Its E-values are too low: chance hits are more common than they say.</source>
        <translation>Die E-Werte sind zu niedrig: Zufallstreffer sind häufiger, als sie angeben.</translation>
    </message>
    <message>
        <source>Peak ranks</source>
        <translation>Peak-Ränge</translation>
    </message>
    <message>
        <source>Log intensities (Rscore)</source>
        <translation>Log-Intensitäten (Rscore)</translation>
    </message>
    <message>
        <source>Cross-correlation (XCorr)</source>
        <translation>Kreuzkorrelation (XCorr)</translation>
    </message>
    <message>
        <source>Ion counts and intensity (hyperscore)</source>
        <translation>Ionenzahl und Intensität (Hyperscore)</translation>
    </message>
    <message>
        <source>Dot product (K-score)</source>
        <translation>Skalarprodukt (K-Score)</translation>
    </message>
    <message>
        <source>Matched peaks (pp)</source>
        <translation>Zugeordnete Peaks (pp)</translation>
    </message>
    <message>
        <source>Matched intensity (pp2)</source>
        <translation>Zugeordnete Intensität (pp2)</translation>
    </message>
    <message>
        <source>Descriptive score</source>
        <translation>Deskriptiver Score</translation>
    </message>
    <message>
        <source>all possible peptides</source>
        <translation>alle möglichen Peptide</translation>
    </message>
    <message>
        <source>random peptides</source>
        <translation>Zufallspeptide</translation>
    </message>
    <message>
        <source>the other candidates</source>
        <translation>die anderen Kandidaten</translation>
    </message>
    <message>
        <source>a formula for chance</source>
        <translation>eine Formel für den Zufall</translation>
    </message>
    <message>
        <source>{} against {}</source>
        <translation>{} gegen {}</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Empfohlen</translation>
    </message>
    <message>
        <source>For comparison</source>
        <translation>Zum Vergleich</translation>
    </message>
    <message>
        <source>With E-values that cannot be trusted</source>
        <translation>Mit E-Werten, denen nicht zu trauen ist</translation>
    </message>
    <message>
        <source>{} is no entry of Unimod</source>
        <translation>{} ist kein Eintrag von Unimod</translation>
    </message>
    <message>
        <source>{} had another mass in a Unimod file that was read before; start Peptail again</source>
        <translation>{} hatte in einer zuvor gelesenen Unimod-Datei eine andere Masse; starten Sie Peptail neu</translation>
    </message>
    <message>
        <source>the database has more than {} kinds of known modification</source>
        <translation>die Datenbank hat mehr als {} Arten bekannter Modifikationen</translation>
    </message>
    <message>
        <source>a modification lacks its title, record_id or mono_mass</source>
        <translation>einer Modifikation fehlt title, record_id oder mono_mass</translation>
    </message>
    <message>
        <source>{} cannot be written in ProForma</source>
        <translation>{} lässt sich nicht in ProForma schreiben</translation>
    </message>
    <message>
        <source>it holds no modification; it must be Unimod&apos;s unimod.xml</source>
        <translation>sie enthält keine Modifikation; es muss die unimod.xml von Unimod sein</translation>
    </message>
    <message>
        <source>a hit&apos;s site probabilities cannot be read</source>
        <translation>die Stellenwahrscheinlichkeiten eines Treffers sind nicht lesbar</translation>
    </message>
    <message>
        <source>give the lowest and the highest shift in Da, like -150,500</source>
        <translation>geben Sie die kleinste und die größte Verschiebung in Da an, etwa -150,500</translation>
    </message>
    <message>
        <source>the highest shift must be at least 1 Da above the lowest</source>
        <translation>die größte Verschiebung muss mindestens 1 Da über der kleinsten liegen</translation>
    </message>
    <message>
        <source>an open search needs the score rank, the null model saddlepoint and the database size candidates</source>
        <translation>eine offene Suche braucht den Score rank, das Nullmodell saddlepoint und die Datenbankgröße candidates</translation>
    </message>
    <message>
        <source>{} candidates, each with the shift on one residue</source>
        <translation>{} Kandidaten, jeder mit der Verschiebung an einem Rest</translation>
    </message>
    <message>
        <source>the table has more than the limit of {} lines</source>
        <translation>die Tabelle hat mehr als die erlaubten {} Zeilen</translation>
    </message>
    <message>
        <source>a quoted cell is not closed</source>
        <translation>eine Zelle in Anführungszeichen ist nicht geschlossen</translation>
    </message>
    <message>
        <source>a design needs the columns file and sample, and a row under them for each run or channel</source>
        <translation>ein Versuchsplan braucht die Spalten file und sample und darunter eine Zeile je Lauf oder Kanal</translation>
    </message>
    <message>
        <source>the fraction {} is not a whole number</source>
        <translation>die Fraktion {} ist keine ganze Zahl</translation>
    </message>
    <message>
        <source>the row has more cells than the header; quote a name that holds the separator</source>
        <translation>die Zeile hat mehr Zellen als die Kopfzeile; setzen Sie einen Namen mit Trennzeichen in Anführungszeichen</translation>
    </message>
    <message>
        <source>there is no channel {}; write it like 126, 127N, 114 or heavy</source>
        <translation>es gibt keinen Kanal {}; schreiben Sie ihn wie 126, 127N, 114 oder heavy</translation>
    </message>
    <message>
        <source>the row needs a file and a sample</source>
        <translation>die Zeile braucht eine Datei und eine Probe</translation>
    </message>
    <message>
        <source>line {} has the file {} too, and the two rows need different channels</source>
        <translation>auch Zeile {} hat die Datei {}, und die beiden Zeilen brauchen verschiedene Kanäle</translation>
    </message>
    <message>
        <source>line {} gives the file {} another fraction</source>
        <translation>Zeile {} gibt der Datei {} eine andere Fraktion</translation>
    </message>
    <message>
        <source>line {} gives the sample {} another condition</source>
        <translation>Zeile {} gibt der Probe {} eine andere Bedingung</translation>
    </message>
    <message>
        <source>a table of impurities needs headings like -2, -1, +1 and +2, and a row under them for each channel</source>
        <translation>eine Tabelle der Verunreinigungen braucht Überschriften wie -2, -1, +1 und +2 und darunter eine Zeile je Kanal</translation>
    </message>
    <message>
        <source>the channel {} is listed twice</source>
        <translation>der Kanal {} ist zweimal aufgeführt</translation>
    </message>
    <message>
        <source>{} is not a percentage</source>
        <translation>{} ist kein Prozentwert</translation>
    </message>
    <message>
        <source>the impurities of the channel {} outweigh its own peak</source>
        <translation>die Verunreinigungen des Kanals {} überwiegen seinen eigenen Peak</translation>
    </message>
    <message>
        <source>its quantities cannot be read</source>
        <translation>ihre Mengen sind nicht lesbar</translation>
    </message>
    <message>
        <source>the file {} is not among the runs, and was not found</source>
        <translation>die Datei {} ist nicht unter den Läufen und wurde nicht gefunden</translation>
    </message>
    <message>
        <source>it was searched with other reporter impurities than {}</source>
        <translation>sie wurde mit anderen Reporter-Verunreinigungen durchsucht als {}</translation>
    </message>
    <message>
        <source>Quantifying</source>
        <translation>Quantifizierung läuft</translation>
    </message>
    <message>
        <source>it has no row for the file {}</source>
        <translation>er hat keine Zeile für die Datei {}</translation>
    </message>
    <message>
        <source>several of its files could be {}; give their paths</source>
        <translation>mehrere seiner Dateien könnten {} sein; geben Sie die Pfade an</translation>
    </message>
    <message>
        <source>its file {} could be {} or {}; give their paths</source>
        <translation>seine Datei {} könnte {} oder {} sein; geben Sie die Pfade an</translation>
    </message>
    <message>
        <source>it has the channel {}, but the search has no label; set the experiment</source>
        <translation>er hat den Kanal {}, aber die Suche hat keine Markierung; stellen Sie das Experiment ein</translation>
    </message>
    <message>
        <source>the search&apos;s label has no channel {}, only {}</source>
        <translation>die Markierung der Suche hat keinen Kanal {}, nur {}</translation>
    </message>
    <message>
        <source>packed numbers cannot be read</source>
        <translation>gepackte Zahlen sind nicht lesbar</translation>
    </message>
    <message>
        <source>a run&apos;s MS1 scans cannot be read</source>
        <translation>die MS1-Scans eines Laufs sind nicht lesbar</translation>
    </message>
    <message>
        <source>this build of Peptail cannot find homologs, as it lacks the library parasail</source>
        <translation>dieser Build von Peptail kann keine Homologe finden, da ihm die Bibliothek parasail fehlt</translation>
    </message>
    <message>
        <source>it cannot be written: another program has it open</source>
        <translation>sie lässt sich nicht schreiben: Ein anderes Programm hat sie geöffnet</translation>
    </message>
    <message>
        <source>it has been moved, removed or replaced</source>
        <translation>sie wurde verschoben, gelöscht oder ersetzt</translation>
    </message>
    <message>
        <source>converter must be the path of msconvert or ThermoRawFileParser, and {} is not</source>
        <translation>converter muss der Pfad von msconvert oder ThermoRawFileParser sein, und {} ist das nicht</translation>
    </message>
    <message>
        <source>it needs a converter, and none was found; install {}, or give its path in the setting converter</source>
        <translation>sie braucht einen Konverter, und es wurde keiner gefunden; installieren Sie {} oder geben Sie den Pfad in der Einstellung converter an</translation>
    </message>
    <message>
        <source>no temporary folder can be made for a converted run: {}</source>
        <translation>für einen konvertierten Lauf lässt sich kein temporärer Ordner anlegen: {}</translation>
    </message>
    <message>
        <source>{} could not convert it, and ended with status {}: {}</source>
        <translation>{} konnte sie nicht konvertieren und endete mit Status {}: {}</translation>
    </message>
    <message>
        <source>it holds {} runs; convert it with msconvert, and search those</source>
        <translation>sie enthält {} Läufe; konvertieren Sie sie mit msconvert und durchsuchen Sie diese</translation>
    </message>
    <message>
        <source>as converted to mzML{}</source>
        <translation>nach der Konvertierung in mzML{}</translation>
    </message>
    <message>
        <source>Converting {}: {:.0f}%</source>
        <translation>{} wird konvertiert: {:.0f} %</translation>
    </message>
    <message>
        <source>Converting {}</source>
        <translation>{} wird konvertiert</translation>
    </message>
    <message>
        <source>it cannot be started: {}</source>
        <translation>es lässt sich nicht starten: {}</translation>
    </message>
    <message>
        <source>the heading {} names no isotope; write it like -1, +2 or +15N</source>
        <translation>die Überschrift {} nennt kein Isotop; schreiben Sie sie wie -1, +2 oder +15N</translation>
    </message>
</context>
<context>
    <name>Stored</name>
    <message>
        <source>peptides left out for holding B, X or Z</source>
        <translation>Peptide ausgelassen, weil sie B, X oder Z enthalten</translation>
    </message>
    <message>
        <source>The database has {} decoy proteins of its own, so none were made.</source>
        <translation>Die Datenbank hat eigene Decoy-Proteine ({}), daher wurden keine erzeugt.</translation>
    </message>
    <message>
        <source>There are too few confident hits for a 1% FDR, which takes at least 100. The E-values hold all the same.</source>
        <translation>Für 1&#xa0;% FDR sind mindestens 100 sichere Treffer nötig, und es gibt weniger. Die E-Werte gelten trotzdem.</translation>
    </message>
    <message>
        <source>The search resumed at run {} of {}.</source>
        <translation>Die Suche wurde bei Lauf {} von {} fortgesetzt.</translation>
    </message>
    <message>
        <source>This is shard {} of {}. Rescoring and the FDR wait for the merge.</source>
        <translation>Dies ist Teil {} von {}. Neubewertung und FDR folgen beim Zusammenführen.</translation>
    </message>
    <message>
        <source>no candidate peptide</source>
        <translation>kein Kandidatenpeptid</translation>
    </message>
    <message>
        <source>{} around {:+}ppm</source>
        <translation>{} um {:+}ppm</translation>
    </message>
    <message>
        <source>The preset auto chose {} from {} confident hits of a first pass: precursors within {:s}, fragments within {:s}.</source>
        <translation>Die Voreinstellung auto wählte {} anhand von {} sicheren Treffern eines ersten Durchgangs: Vorläufer innerhalb von {:s}, Fragmente innerhalb von {:s}.</translation>
    </message>
    <message>
        <source>The preset auto chose high-res since a first pass had too few confident hits and the spectra are declared as high-resolution: precursors within {:s}, fragments within {:s}.</source>
        <translation>Die Voreinstellung auto wählte high-res, da ein erster Durchgang zu wenige sichere Treffer ergab und die Spektren als hochaufgelöst ausgewiesen sind: Vorläufer innerhalb von {:s}, Fragmente innerhalb von {:s}.</translation>
    </message>
    <message>
        <source>The preset auto chose ion-trap since a first pass had too few confident hits and the spectra are not declared as high-resolution: precursors within {:s}, fragments within {:s}.</source>
        <translation>Die Voreinstellung auto wählte ion-trap, da ein erster Durchgang zu wenige sichere Treffer ergab und die Spektren nicht als hochaufgelöst ausgewiesen sind: Vorläufer innerhalb von {:s}, Fragmente innerhalb von {:s}.</translation>
    </message>
    <message>
        <source>Precursors and fragments from an Orbitrap or a time-of-flight analyser</source>
        <translation>Vorläufer und Fragmente aus einer Orbitrap oder einem Flugzeitanalysator</translation>
    </message>
    <message>
        <source>Fragments from an ion trap. If the precursors are from an Orbitrap, set their tolerance in ppm</source>
        <translation>Fragmente aus einer Ionenfalle. Stammen die Vorläufer aus einer Orbitrap, geben Sie deren Toleranz in ppm an</translation>
    </message>
    <message>
        <source>RAId_DbS as published: any number of missed cleavages, and non-canonical N termini</source>
        <translation>RAId_DbS wie veröffentlicht: beliebig viele ausgelassene Schnittstellen und nichtkanonische N-Termini</translation>
    </message>
    <message>
        <source>The likelihood model is the shipped one, for want of confident hits.</source>
        <translation>Mangels sicherer Treffer gilt das mitgelieferte Likelihood-Modell.</translation>
    </message>
    <message>
        <source>The likelihood model was trained on this run at charge {}.</source>
        <translation>Das Likelihood-Modell wurde an diesem Lauf bei Ladung {} trainiert.</translation>
    </message>
    <message>
        <source>Hits are ranked by E-value, since rescoring needs decoys.</source>
        <translation>Die Treffer sind nach E-Wert gereiht, da die Neubewertung Decoys braucht.</translation>
    </message>
    <message>
        <source>Hits are ranked by E-value, since rescoring needs more confident hits.</source>
        <translation>Die Treffer sind nach E-Wert gereiht, da die Neubewertung mehr sichere Treffer braucht.</translation>
    </message>
    <message>
        <source>{:s} From {} to {}.</source>
        <translation>{:s} Von {} bis {}.</translation>
    </message>
    <message>
        <source>{:s} Within {}-{}.</source>
        <translation>{:s} Im Bereich {}-{}.</translation>
    </message>
    <message>
        <source>{:s} At most {} or {}.</source>
        <translation>{:s} Höchstens {} oder {}.</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Voreinstellung</translation>
    </message>
    <message>
        <source>A set of values for a kind of instrument. Any other setting overrides it.</source>
        <translation>Ein Satz von Werten für eine Geräteart. Jede andere Einstellung geht vor.</translation>
    </message>
    <message>
        <source>Precursor tolerance</source>
        <translation>Vorläufertoleranz</translation>
    </message>
    <message>
        <source>How far a peptide&apos;s neutral mass may be from the precursor&apos;s, either way.</source>
        <translation>Wie weit die neutrale Masse eines Peptids nach oben oder unten von der des Vorläufers abweichen darf.</translation>
    </message>
    <message>
        <source>Fragment tolerance</source>
        <translation>Fragmenttoleranz</translation>
    </message>
    <message>
        <source>How far a peak&apos;s m/z may be from an ion&apos;s, either way.</source>
        <translation>Wie weit das m/z eines Peaks nach oben oder unten von dem eines Ions abweichen darf.</translation>
    </message>
    <message>
        <source>Precursor offset (ppm)</source>
        <translation>Vorläuferversatz (ppm)</translation>
    </message>
    <message>
        <source>How much too high the instrument reads a precursor&apos;s mass, in ppm.</source>
        <translation>Um wie viel ppm das Gerät die Masse eines Vorläufers zu hoch misst.</translation>
    </message>
    <message>
        <source>Fragment offset (ppm)</source>
        <translation>Fragmentversatz (ppm)</translation>
    </message>
    <message>
        <source>How much too high it reads a fragment&apos;s m/z, in ppm.</source>
        <translation>Um wie viel ppm es das m/z eines Fragments zu hoch misst.</translation>
    </message>
    <message>
        <source>Isotope errors</source>
        <translation>Isotopenfehler</translation>
    </message>
    <message>
        <source>Which isotope peaks the instrument may have taken for the monoisotopic one. From -3 to 5.</source>
        <translation>Welche Isotopenpeaks das Gerät für den monoisotopischen gehalten haben kann. Von -3 bis 5.</translation>
    </message>
    <message>
        <source>Charges if unknown</source>
        <translation>Ladungen, falls unbekannt</translation>
    </message>
    <message>
        <source>The precursor charges tried where the file gives none.</source>
        <translation>Die Vorläuferladungen, die probiert werden, wenn die Datei keine nennt.</translation>
    </message>
    <message>
        <source>Fewest peaks</source>
        <translation>Mindestzahl an Peaks</translation>
    </message>
    <message>
        <source>A spectrum with fewer peaks is skipped.</source>
        <translation>Ein Spektrum mit weniger Peaks wird übersprungen.</translation>
    </message>
    <message>
        <source>Enzyme</source>
        <translation>Enzym</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>Spezifität</translation>
    </message>
    <message>
        <source>Which ends of a peptide the enzyme must explain: both (full), the C terminus (nntc, with RAId_DbS&apos;s tag filter), either (semi) or neither (none).</source>
        <translation>Welche Enden eines Peptids das Enzym erklären muss: beide (full), den C-Terminus (nntc, mit dem Tag-Filter von RAId_DbS), eines (semi) oder keines (none).</translation>
    </message>
    <message>
        <source>Missed cleavages</source>
        <translation>Ausgelassene Schnittstellen</translation>
    </message>
    <message>
        <source>The most uncut sites in a peptide.</source>
        <translation>Die Höchstzahl ungeschnittener Stellen in einem Peptid.</translation>
    </message>
    <message>
        <source>Peptide length</source>
        <translation>Peptidlänge</translation>
    </message>
    <message>
        <source>In residues.</source>
        <translation>In Resten.</translation>
    </message>
    <message>
        <source>Peptide mass</source>
        <translation>Peptidmasse</translation>
    </message>
    <message>
        <source>Neutral, in Da.</source>
        <translation>Neutral, in Da.</translation>
    </message>
    <message>
        <source>Clip initial Met</source>
        <translation>Start-Met abspalten</translation>
    </message>
    <message>
        <source>Also search each protein without its first Met.</source>
        <translation>Jedes Protein auch ohne sein erstes Met durchsuchen.</translation>
    </message>
    <message>
        <source>Fixed modifications</source>
        <translation>Feste Modifikationen</translation>
    </message>
    <message>
        <source>Always present. A site and a mass or Unimod name, like C+57.021464 or nterm+TMT6plex, or none.</source>
        <translation>Immer vorhanden. Eine Stelle und eine Masse oder ein Unimod-Name, etwa C+57.021464 oder nterm+TMT6plex, oder none.</translation>
    </message>
    <message>
        <source>Variable modifications</source>
        <translation>Variable Modifikationen</translation>
    </message>
    <message>
        <source>Most variable modifications</source>
        <translation>Max. variable Modifikationen</translation>
    </message>
    <message>
        <source>In one peptide.</source>
        <translation>In einem Peptid.</translation>
    </message>
    <message>
        <source>Decoys</source>
        <translation>Decoys</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>How a peptide is compared with a spectrum.</source>
        <translation>Wie ein Peptid mit einem Spektrum verglichen wird.</translation>
    </message>
    <message>
        <source>Null model</source>
        <translation>Nullmodell</translation>
    </message>
    <message>
        <source>Weight Rscore by mass error</source>
        <translation>Rscore nach Massenfehler gewichten</translation>
    </message>
    <message>
        <source>Rscore weights a peak by exp(-|mass error|). Otherwise all weights are 1.</source>
        <translation>Rscore gewichtet einen Peak mit exp(-|Massenfehler|). Sonst sind alle Gewichte 1.</translation>
    </message>
    <message>
        <source>Rscore intensity cut-off</source>
        <translation>Intensitätsschwelle für Rscore</translation>
    </message>
    <message>
        <source>Rscore divides intensities by this and drops those under 1.</source>
        <translation>Rscore teilt die Intensitäten hierdurch und verwirft die unter 1.</translation>
    </message>
    <message>
        <source>Fit of Eq. 17</source>
        <translation>Anpassung von Gl.&#xa0;17</translation>
    </message>
    <message>
        <source>The null model clt fits C, beta and gamma to all peptides, or (fixed-n) only C to those of each length.</source>
        <translation>Das Nullmodell clt passt C, beta und gamma an alle Peptide an oder (fixed-n) nur C an die jeder Länge.</translation>
    </message>
    <message>
        <source>Goodness cut-off</source>
        <translation>Güteschwelle</translation>
    </message>
    <message>
        <source>Effective database size</source>
        <translation>Effektive Datenbankgröße</translation>
    </message>
    <message>
        <source>What a P-value is multiplied by: all candidates, or RAId_DbS&apos;s sizes by Eq. 24 or Eq. 25, which favour canonical peptides with few missed cleavages.</source>
        <translation>Womit ein P-Wert multipliziert wird: mit allen Kandidaten oder mit den Größen von RAId_DbS nach Gl.&#xa0;24 oder Gl.&#xa0;25, die kanonische Peptide mit wenigen ausgelassenen Schnittstellen begünstigen.</translation>
    </message>
    <message>
        <source>Rescore</source>
        <translation>Neu bewerten</translation>
    </message>
    <message>
        <source>Rank hits by a discriminant that is trained on the run, and not by E-value alone.</source>
        <translation>Die Treffer nach einer am Lauf trainierten Diskriminante reihen, nicht allein nach dem E-Wert.</translation>
    </message>
    <message>
        <source>Fragment model file</source>
        <translation>Fragmentmodell-Datei</translation>
    </message>
    <message>
        <source>The fragment-model.tsv of an earlier search, to use without training it again.</source>
        <translation>Die fragment-model.tsv einer früheren Suche, um sie ohne neues Training zu verwenden.</translation>
    </message>
    <message>
        <source>Spectral library file</source>
        <translation>Spektrenbibliothek</translation>
    </message>
    <message>
        <source>An MSP library whose intensities stand in for the predicted ones.</source>
        <translation>Eine MSP-Bibliothek, deren Intensitäten die vorhergesagten ersetzen.</translation>
    </message>
    <message>
        <source>Co-eluted peptides</source>
        <translation>Koeluierte Peptide</translation>
    </message>
    <message>
        <source>Hits per spectrum</source>
        <translation>Treffer je Spektrum</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>0 uses every core. The results do not depend on it.</source>
        <translation>0 nutzt alle Kerne. Die Ergebnisse hängen nicht davon ab.</translation>
    </message>
    <message>
        <source>Memory limit (GB)</source>
        <translation>Speichergrenze (GB)</translation>
    </message>
    <message>
        <source>negative ions</source>
        <translation>negative Ionen</translation>
    </message>
    <message>
        <source>no precursor</source>
        <translation>kein Vorläufer</translation>
    </message>
    <message>
        <source>no peaks</source>
        <translation>keine Peaks</translation>
    </message>
    <message>
        <source>too few peaks</source>
        <translation>zu wenige Peaks</translation>
    </message>
    <message>
        <source>x = e^−XCorr · (10⁹/size)^{}, E = {}</source>
        <translation>x = e^−XCorr · (10⁹/Größe)^{}, E = {}</translation>
    </message>
    <message>
        <source>x = E-value · (10⁹/size)^{}, E = {}</source>
        <translation>x = E-Wert · (10⁹/Größe)^{}, E = {}</translation>
    </message>
    <message>
        <source>One laboratory&apos;s formula for {} on its own instruments (Alves et al. 2007, Table 2). It may not hold for yours.</source>
        <translation>Die Formel eines Labors für {} auf dessen eigenen Geräten (Alves et al. 2007, Tabelle 2). Für Ihre gilt sie vielleicht nicht.</translation>
    </message>
    <message>
        <source>Fitted to {} false hits in {} searches of {:.3g} to {:.3g} random residues.</source>
        <translation>Angepasst an {} falsche Treffer in {} Suchen gegen {:.3g} bis {:.3g} Zufallsreste.</translation>
    </message>
    <message>
        <source>Peptail results</source>
        <translation>Peptail-Ergebnisse</translation>
    </message>
    <message>
        <source>Comet table</source>
        <translation>Comet-Tabelle</translation>
    </message>
    <message>
        <source>Sage table</source>
        <translation>Sage-Tabelle</translation>
    </message>
    <message>
        <source>MS-GF+ table</source>
        <translation>MS-GF+-Tabelle</translation>
    </message>
    <message>
        <source>FragPipe table</source>
        <translation>FragPipe-Tabelle</translation>
    </message>
    <message>
        <source>OMSSA table</source>
        <translation>OMSSA-Tabelle</translation>
    </message>
    <message>
        <source>Peptail table</source>
        <translation>Peptail-Tabelle</translation>
    </message>
    <message>
        <source>Percolator pin</source>
        <translation>Percolator-pin</translation>
    </message>
    <message>
        <source>table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>PSMs, with verdicts</source>
        <translation>PSMs, mit Urteilen</translation>
    </message>
    <message>
        <source>Peptides</source>
        <translation>Peptide</translation>
    </message>
    <message>
        <source>Proteins</source>
        <translation>Proteine</translation>
    </message>
    <message>
        <source>Percolator input</source>
        <translation>Eingabe für Percolator</translation>
    </message>
    <message>
        <source>Matched ions</source>
        <translation>Zugeordnete Ionen</translation>
    </message>
    <message>
        <source>RAId_DbS report</source>
        <translation>RAId_DbS-Bericht</translation>
    </message>
    <message>
        <source>FASTA files that may be cut short, as their last line has no line end</source>
        <translation>FASTA-Dateien, die abgeschnitten sein könnten, da ihrer letzten Zeile das Zeilenende fehlt</translation>
    </message>
    <message>
        <source>FASTA headers with no sequence</source>
        <translation>FASTA-Kopfzeilen ohne Sequenz</translation>
    </message>
    <message>
        <source>repeated FASTA accessions</source>
        <translation>wiederholte FASTA-Kennungen</translation>
    </message>
    <message>
        <source>library entries left out for an unknown modification, a wrong mass or too few peaks</source>
        <translation>Bibliothekseinträge, die wegen einer unbekannten Modifikation, einer falschen Masse oder zu weniger Peaks weggelassen wurden</translation>
    </message>
    <message>
        <source>DTA spectra that repeat the one before at another charge, searched as one</source>
        <translation>DTA-Spektren, die das vorige mit anderer Ladung wiederholen und als eines gesucht wurden</translation>
    </message>
    <message>
        <source>spectra with peaks left out for a negative or impossible value</source>
        <translation>Spektren, in denen Peaks mit negativem oder unmöglichem Wert weggelassen wurden</translation>
    </message>
    <message>
        <source>files with decimal commas</source>
        <translation>Dateien mit Dezimalkomma</translation>
    </message>
    <message>
        <source>files that may be cut short, as their last line has no line end</source>
        <translation>Dateien, die abgeschnitten sein könnten, da ihrer letzten Zeile das Zeilenende fehlt</translation>
    </message>
    <message>
        <source>files that may be cut short, as their last spectrum has no peaks</source>
        <translation>Dateien, die abgeschnitten sein könnten, da ihr letztes Spektrum keine Peaks hat</translation>
    </message>
    <message>
        <source>spectra with no selected ion, searched at their isolation target</source>
        <translation>Spektren ohne ausgewähltes Ion, die bei ihrem Isolationsziel gesucht wurden</translation>
    </message>
    <message>
        <source>The calibration: {:s}</source>
        <translation>Die Kalibrierung: {:s}</translation>
    </message>
    <message>
        <source>proteins that are named like decoys but were taken as targets; the setting decoy-tag says otherwise</source>
        <translation>Proteine, die wie Decoys heißen, aber als Targets galten; die Einstellung decoy-tag ändert das</translation>
    </message>
    <message>
        <source>no header has the decoy tag {}, so the database&apos;s own marks were looked for</source>
        <translation>keine Kopfzeile hat die Decoy-Kennung {}, daher wurde nach den eigenen Kennungen der Datenbank gesucht</translation>
    </message>
    <message>
        <source>spectra from the unknown analyser {}</source>
        <translation>Spektren vom unbekannten Analysator {}</translation>
    </message>
    <message>
        <source>spectra from {}, whose ions Peptail has no model of and takes as {}</source>
        <translation>Spektren aus {}, für deren Ionen Peptail kein Modell hat und {} annimmt</translation>
    </message>
    <message>
        <source>spectra with the unknown activation {}, whose ions are taken as {}</source>
        <translation>Spektren mit der unbekannten Aktivierung {}, für deren Ionen {} angenommen wird</translation>
    </message>
    <message>
        <source>spectra with the unknown INSTRUMENT {}</source>
        <translation>Spektren mit dem unbekannten INSTRUMENT {}</translation>
    </message>
    <message>
        <source>spectra whose scan number cannot be read</source>
        <translation>Spektren, deren Scannummer nicht lesbar ist</translation>
    </message>
    <message>
        <source>spectra whose S and Z lines disagree on the precursor, searched at both</source>
        <translation>Spektren, deren S- und Z-Zeilen verschiedene Vorläufer nennen, mit beiden gesucht</translation>
    </message>
    <message>
        <source>spectra whose retention time cannot be read</source>
        <translation>Spektren, deren Retentionszeit nicht lesbar ist</translation>
    </message>
    <message>
        <source>spectra whose ion mobility cannot be read</source>
        <translation>Spektren, deren Ionenmobilität nicht lesbar ist</translation>
    </message>
    <message>
        <source>spectra whose isolation window cannot be read</source>
        <translation>Spektren, deren Isolationsfenster nicht lesbar ist</translation>
    </message>
    <message>
        <source>spectra of {} whose isolation windows look like data-independent acquisition (DIA), which Peptail is not made for: it searches only each window&apos;s stated m/z</source>
        <translation>Spektren aus {}, deren Isolationsfenster nach datenunabhängiger Aufnahme (DIA) aussehen, wofür Peptail nicht gemacht ist: Es sucht nur das angegebene m/z jedes Fensters</translation>
    </message>
    <message>
        <source>MS1 scans that cannot be read, and gave no precursors</source>
        <translation>MS1-Scans, die nicht lesbar sind und keine Vorläufer ergaben</translation>
    </message>
    <message>
        <source>{} holds no MS2 spectrum</source>
        <translation>{} enthält kein MS2-Spektrum</translation>
    </message>
    <message>
        <source>verdicts and notes that stay in the parts, since their hits are no longer listed</source>
        <translation>Urteile und Notizen, die in den Teilen bleiben, da ihre Treffer nicht mehr aufgeführt sind</translation>
    </message>
    <message>
        <source>The preset stays auto, since each run and analyser is measured by itself.</source>
        <translation>Die Voreinstellung bleibt auto, da jeder Lauf und jeder Analysator für sich gemessen wird.</translation>
    </message>
    <message>
        <source>The database has {} decoy proteins of its own. Decoys were made for the {} targets that had none.</source>
        <translation>Die Datenbank hat {} eigene Decoy-Proteine. Für die {} Targets ohne Decoy wurden welche erzeugt.</translation>
    </message>
    <message>
        <source>target proteins without a decoy, so the database&apos;s decoys were not used for the FDR; set decoys to auto</source>
        <translation>Target-Proteine ohne Decoy, daher dienten die Decoys der Datenbank nicht für die FDR; setzen Sie decoys auf auto</translation>
    </message>
    <message>
        <source>decoy proteins left out, since they would outnumber the targets</source>
        <translation>ausgelassene Decoy-Proteine, da es sonst mehr Decoys als Targets gäbe</translation>
    </message>
    <message>
        <source>proteins that are all decoys, so nothing can be identified; see the setting decoy-tag</source>
        <translation>Proteine, die alle Decoys sind, sodass nichts identifiziert werden kann; siehe die Einstellung decoy-tag</translation>
    </message>
    <message>
        <source>spectra with miscalibrated E-values</source>
        <translation>Spektren mit falsch kalibrierten E-Werten</translation>
    </message>
    <message>
        <source>Without decoys, nothing can estimate the FDR of this score, so every q-value is 1.</source>
        <translation>Ohne Decoys lässt sich die FDR dieses Scores nicht schätzen, daher ist jeder q-Wert 1.</translation>
    </message>
    <message>
        <source>There are too few confident hits for a 1% FDR, which takes at least 100.</source>
        <translation>Es gibt zu wenige sichere Treffer für 1 % FDR; dafür sind mindestens 100 nötig.</translation>
    </message>
    <message>
        <source>{} spectra from an ion trap were searched with fragments within {}.</source>
        <translation>{} Spektren aus einer Ionenfalle wurden mit einer Fragmenttoleranz von {} gesucht.</translation>
    </message>
    <message>
        <source>spectra declared to be from an ion trap but searched with a high-resolution fragment tolerance; see the setting ion-trap-tol</source>
        <translation>Spektren, die laut Datei aus einer Ionenfalle stammen, aber mit hochauflösender Fragmenttoleranz gesucht wurden; siehe die Einstellung ion-trap-tol</translation>
    </message>
    <message>
        <source>nothing was searched: every spectrum was skipped, most often for {:s}</source>
        <translation>nichts wurde gesucht: Jedes Spektrum wurde übersprungen, meist wegen: {:s}</translation>
    </message>
    <message>
        <source>hits whose proteins take more than the 32,767 characters of an Excel cell; the tables have them whole, but Excel will cut or spill them</source>
        <translation>Treffer, deren Proteine mehr als die 32.767 Zeichen einer Excel-Zelle brauchen; die Tabellen enthalten sie ganz, aber Excel kürzt sie oder lässt sie überlaufen</translation>
    </message>
    <message>
        <source>Those whose best or co-eluted hit it is</source>
        <translation>Diejenigen, deren bester oder koeluierter Treffer es ist</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spektren</translation>
    </message>
    <message>
        <source>The lowest among its spectra</source>
        <translation>Der niedrigste unter seinen Spektren</translation>
    </message>
    <message>
        <source>E-value</source>
        <translation>E-Wert</translation>
    </message>
    <message>
        <source>The lowest false discovery rate at which this is accepted</source>
        <translation>Die niedrigste Falscherkennungsrate, bei der dies angenommen wird</translation>
    </message>
    <message>
        <source>q-value</source>
        <translation>q-Wert</translation>
    </message>
    <message>
        <source>Of its peptides</source>
        <translation>Seiner Peptide</translation>
    </message>
    <message>
        <source>Distinct sequences at 5% peptide FDR</source>
        <translation>Verschiedene Sequenzen bei 5 % Peptid-FDR</translation>
    </message>
    <message>
        <source>The peptides that no other group has</source>
        <translation>Die Peptide, die keine andere Gruppe hat</translation>
    </message>
    <message>
        <source>Unique</source>
        <translation>Eindeutig</translation>
    </message>
    <message>
        <source>Of its best peptide</source>
        <translation>Des besten Peptids</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s protein score</source>
        <translation>Der Protein-Score von MassMatrix</translation>
    </message>
    <message>
        <source>Descriptive</source>
        <translation>Deskriptiv</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s protein pp. It is no significance: decoys reach over 100. Go by the q-value</source>
        <translation>Das Protein-pp von MassMatrix. Es ist keine Signifikanz: Decoys erreichen über 100. Maßgeblich ist der q-Wert</translation>
    </message>
    <message>
        <source>pp</source>
        <translation>pp</translation>
    </message>
    <message>
        <source>Precursor charge</source>
        <translation>Ladung des Vorläufers</translation>
    </message>
    <message>
        <source>z</source>
        <translation>z</translation>
    </message>
    <message>
        <source>Higher is better</source>
        <translation>Höher ist besser</translation>
    </message>
    <message>
        <source>How many of the spectrum&apos;s candidates, decoys included, would score this well by chance</source>
        <translation>Wie viele Kandidaten des Spektrums, Decoys eingeschlossen, zufällig so gut abschneiden würden</translation>
    </message>
    <message>
        <source>Of the precursor, as the file recorded it</source>
        <translation>Des Vorläufers, wie die Datei es verzeichnet</translation>
    </message>
    <message>
        <source>m/z</source>
        <translation>m/z</translation>
    </message>
    <message>
        <source>Neutral and monoisotopic, in Da</source>
        <translation>Neutral und monoisotopisch, in Da</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Observed less calculated precursor mass, less any isotope error. Empty if no precursor was seen</source>
        <translation>Beobachtete minus berechnete Vorläufermasse, abzüglich eines Isotopenfehlers. Leer, wenn kein Vorläufer zu sehen war</translation>
    </message>
    <message>
        <source>ppm</source>
        <translation>ppm</translation>
    </message>
    <message>
        <source>Of the null model, where the search tested it. For evd, the correlation of its maxima</source>
        <translation>Des Nullmodells, sofern die Suche es geprüft hat. Bei evd die Korrelation seiner Maxima</translation>
    </message>
    <message>
        <source>Goodness</source>
        <translation>Güte</translation>
    </message>
    <message>
        <source>The chance that at least one candidate scores this well by chance</source>
        <translation>Die Wahrscheinlichkeit, dass mindestens ein Kandidat zufällig so gut abschneidet</translation>
    </message>
    <message>
        <source>DPV</source>
        <translation>DPV</translation>
    </message>
    <message>
        <source>The q-value from the E-values alone, without decoys. Empty if they are miscalibrated</source>
        <translation>Der q-Wert allein aus den E-Werten, ohne Decoys. Leer, wenn sie falsch kalibriert sind</translation>
    </message>
    <message>
        <source>Sorić q</source>
        <translation>Sorić-q</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s descriptive score</source>
        <translation>Der deskriptive Score von MassMatrix</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s −log₁₀ P of so many matched peaks. It is no significance: go by the E-value</source>
        <translation>MassMatrix: −log₁₀ P so vieler zugeordneter Peaks. Es ist keine Signifikanz: Maßgeblich ist der E-Wert</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s −log₁₀ P of so much matched intensity. It is no significance: go by the E-value</source>
        <translation>MassMatrix: −log₁₀ P so viel zugeordneter Intensität. Es ist keine Signifikanz: Maßgeblich ist der E-Wert</translation>
    </message>
    <message>
        <source>pp2</source>
        <translation>pp2</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s confidence level of pp. It is no significance: go by the E-value</source>
        <translation>Das Konfidenzniveau von pp in MassMatrix. Es ist keine Signifikanz: Maßgeblich ist der E-Wert</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s confidence level of pp2. It is no significance: go by the E-value</source>
        <translation>Das Konfidenzniveau von pp2 in MassMatrix. Es ist keine Signifikanz: Maßgeblich ist der E-Wert</translation>
    </message>
    <message>
        <source>Confidence 2</source>
        <translation>Konfidenz 2</translation>
    </message>
    <message>
        <source>ln of how much better the predicted spectrum explains the peaks than noise does</source>
        <translation>ln des Faktors, um den das vorhergesagte Spektrum die Peaks besser erklärt als Rauschen</translation>
    </message>
    <message>
        <source>Likelihood</source>
        <translation>Likelihood</translation>
    </message>
    <message>
        <source>Its share of the likelihood among the spectrum&apos;s five best hits. It is no significance: a wrong hit often has over 0.99. Go by the E-value or the PEP</source>
        <translation>Sein Anteil an der Likelihood der fünf besten Treffer des Spektrums. Es ist keine Signifikanz: Ein falscher Treffer hat oft über 0,99. Maßgeblich ist der E-Wert oder die PEP</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>A posteriori</translation>
    </message>
    <message>
        <source>Posterior error probability: the chance that this very hit is wrong</source>
        <translation>A-posteriori-Fehlerwahrscheinlichkeit: die Wahrscheinlichkeit, dass genau dieser Treffer falsch ist</translation>
    </message>
    <message>
        <source>PEP</source>
        <translation>PEP</translation>
    </message>
    <message>
        <source>The similarity index of the predicted and the observed spectrum, from 0 to 1</source>
        <translation>Der Ähnlichkeitsindex von vorhergesagtem und beobachtetem Spektrum, von 0 bis 1</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>Ähnlichkeit</translation>
    </message>
    <message>
        <source>Of its isotope envelope in the MS1 scans</source>
        <translation>Seines Isotopenmusters in den MS1-Scans</translation>
    </message>
    <message>
        <source>MS1 intensity</source>
        <translation>MS1-Intensität</translation>
    </message>
    <message>
        <source>That envelope&apos;s share of the isolation window, from 0 to 1</source>
        <translation>Der Anteil dieses Isotopenmusters am Isolationsfenster, von 0 bis 1</translation>
    </message>
    <message>
        <source>Window share</source>
        <translation>Fensteranteil</translation>
    </message>
    <message>
        <source>The cosine between that envelope and an average peptide&apos;s</source>
        <translation>Der Kosinus zwischen diesem Isotopenmuster und dem eines durchschnittlichen Peptids</translation>
    </message>
    <message>
        <source>Envelope fit</source>
        <translation>Isotopenpassung</translation>
    </message>
    <message>
        <source>Its share of the MS2 intensity, when a chimeric spectrum is fitted with all its peptides</source>
        <translation>Sein Anteil an der MS2-Intensität, wenn ein chimäres Spektrum mit all seinen Peptiden angepasst wird</translation>
    </message>
    <message>
        <source>Spectrum share</source>
        <translation>Spektrumsanteil</translation>
    </message>
    <message>
        <source>In {}: {:s}</source>
        <translation>In {}: {:s}</translation>
    </message>
    <message>
        <source>For the ion-trap spectra of {}: {:s}</source>
        <translation>Für die Ionenfallenspektren von {}: {:s}</translation>
    </message>
    <message>
        <source>For the high-resolution spectra of {}: {:s}</source>
        <translation>Für die hochaufgelösten Spektren von {}: {:s}</translation>
    </message>
    <message>
        <source>a rejected Gumbel fit</source>
        <translation>eine verworfene Gumbel-Anpassung</translation>
    </message>
    <message>
        <source>The E-values of {} with {} are miscalibrated: chance hits can be tens or hundreds of times as common as they say. Do not trust them.</source>
        <translation>Die E-Werte von {} mit {} sind falsch kalibriert: Zufallstreffer können zehn- oder hundertmal so häufig sein, wie sie angeben. Vertrauen Sie ihnen nicht.</translation>
    </message>
    <message>
        <source>The E-values of {} with {} are miscalibrated: chance hits can be twice as common as they say.</source>
        <translation>Die E-Werte von {} mit {} sind falsch kalibriert: Zufallstreffer können doppelt so häufig sein, wie sie angeben.</translation>
    </message>
    <message>
        <source>The E-values of {} with {} are cautious: at high resolution, chance hits are about ten times rarer than they say.</source>
        <translation>Die E-Werte von {} mit {} sind vorsichtig: Bei hoher Auflösung sind Zufallstreffer etwa zehnmal seltener, als sie angeben.</translation>
    </message>
    <message>
        <source>Fragment tolerance in an ion trap</source>
        <translation>Fragmenttoleranz in einer Ionenfalle</translation>
    </message>
    <message>
        <source>It stands in for a high-resolution fragment tolerance where a spectrum is declared to be from an ion trap. If only fragment-tol is given, that holds for all spectra.</source>
        <translation>Sie ersetzt eine hochauflösende Fragmenttoleranz, wo ein Spektrum laut Datei aus einer Ionenfalle stammt. Ist nur fragment-tol angegeben, gilt das für alle Spektren.</translation>
    </message>
    <message>
        <source>Precursors</source>
        <translation>Vorläufer</translation>
    </message>
    <message>
        <source>recorded tries only the precursor that the file gives. survey also tries each isotope envelope that the MS1 scans show in the isolation window. auto does so unless they are from an ion trap or the precursor tolerance is wide.</source>
        <translation>recorded versucht nur den Vorläufer, den die Datei nennt. survey versucht auch jedes Isotopenmuster, das die MS1-Scans im Isolationsfenster zeigen. auto tut das, außer sie stammen aus einer Ionenfalle oder die Vorläufertoleranz ist weit.</translation>
    </message>
    <message>
        <source>Activation if unknown</source>
        <translation>Aktivierung, falls unbekannt</translation>
    </message>
    <message>
        <source>For spectra whose file does not say. cid and hcd give b and y ions, as auto does; etd gives c and z; ethcd gives all four.</source>
        <translation>Für Spektren, deren Datei nichts dazu sagt. cid und hcd ergeben wie auto b- und y-Ionen, etd c und z, ethcd alle vier.</translation>
    </message>
    <message>
        <source>Centroiding gap (Da)</source>
        <translation>Lücke beim Zentroidieren (Da)</translation>
    </message>
    <message>
        <source>RAId_DbS&apos;s ε: the widest gap within a cluster of profile points. 0 is 0.2 at low resolution and 0.05 at high.</source>
        <translation>Das ε von RAId_DbS: die größte Lücke in einer Gruppe von Profilpunkten. 0 bedeutet 0,2 bei niedriger und 0,05 bei hoher Auflösung.</translation>
    </message>
    <message>
        <source>Proteases, or rules like [KR]|{P}, joined by commas: the residues before and after the cut, where [] lists those allowed, {} those forbidden, and X is any. no-cleavage searches each entry whole.</source>
        <translation>Proteasen oder Regeln wie [KR]|{P}, durch Kommas getrennt: die Reste vor und nach dem Schnitt, wobei [] die erlaubten und {} die verbotenen nennt und X für jeden steht. no-cleavage sucht jeden Eintrag als Ganzes.</translation>
    </message>
    <message>
        <source>Present or not. Like STY+Phospho, protein-nterm+Acetyl or nterm:Q-17.026549, or none. A mass adds to any fixed modification; a name takes its place if both cannot be there.</source>
        <translation>Vorhanden oder nicht. Etwa STY+Phospho, protein-nterm+Acetyl oder nterm:Q-17.026549, oder none. Eine Masse kommt zu einer festen Modifikation hinzu; ein Name ersetzt sie, wenn nicht beide dort sein können.</translation>
    </message>
    <message>
        <source>auto makes a decoy of each peptide whose protein has none in the database; none makes none.</source>
        <translation>auto erzeugt ein Decoy zu jedem Peptid, dessen Protein in der Datenbank keines hat; none erzeugt keine.</translation>
    </message>
    <message>
        <source>Decoy tag</source>
        <translation>Decoy-Kennung</translation>
    </message>
    <message>
        <source>The text in a header that marks one of the database&apos;s own decoys, like rev_. auto finds it, and none takes every protein as a target.</source>
        <translation>Der Text in einer Kopfzeile, der ein eigenes Decoy der Datenbank kennzeichnet, etwa rev_. auto findet ihn, und none nimmt jedes Protein als Target.</translation>
    </message>
    <message>
        <source>How a score becomes an E-value. auto is the score&apos;s usual model. The E-values of pp and pp2 with analytic, and of descriptive, are known to be far too low, and those of pp2 with evd up to twice.</source>
        <translation>Wie aus einem Score ein E-Wert wird. auto ist das übliche Modell des Scores. Die E-Werte von pp und pp2 mit analytic und von descriptive sind bekanntlich viel zu niedrig, die von pp2 mit evd bis zu zweifach.</translation>
    </message>
    <message>
        <source>A hit is marked as poorly fitted below this goodness number. No hit is hidden.</source>
        <translation>Unter dieser Gütezahl wird ein Treffer als schlecht angepasst markiert. Kein Treffer wird verborgen.</translation>
    </message>
    <message>
        <source>Test every null model</source>
        <translation>Jedes Nullmodell prüfen</translation>
    </message>
    <message>
        <source>Compare each spectrum&apos;s null model with its chance scores, and store the goodness, as clt and evd always do. It makes the search many times slower.</source>
        <translation>Das Nullmodell jedes Spektrums mit seinen Zufallsscores vergleichen und die Güte speichern, wie clt und evd es immer tun. Die Suche wird dadurch um ein Vielfaches langsamer.</translation>
    </message>
    <message>
        <source>Random peptides</source>
        <translation>Zufallspeptide</translation>
    </message>
    <message>
        <source>How many the null model evd scores for each spectrum, rounded down to hundreds.</source>
        <translation>Wie viele das Nullmodell evd je Spektrum bewertet, auf Hunderter abgerundet.</translation>
    </message>
    <message>
        <source>Reject poor Gumbel fits</source>
        <translation>Schlechte Gumbel-Anpassungen verwerfen</translation>
    </message>
    <message>
        <source>Report no hit where the fit of the null model evd has a goodness under 0.92, as its paper does.</source>
        <translation>Keinen Treffer ausgeben, wo die Anpassung des Nullmodells evd eine Güte unter 0,92 hat, wie in dessen Veröffentlichung.</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s fewest matched ions</source>
        <translation>Mindestzahl zugeordneter Ionen in MassMatrix</translation>
    </message>
    <message>
        <source>The descriptive score is 0 unless more peaks than this are matched.</source>
        <translation>Der deskriptive Score ist 0, sofern nicht mehr Peaks als diese zugeordnet sind.</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s critical pp</source>
        <translation>Kritisches pp in MassMatrix</translation>
    </message>
    <message>
        <source>β_c: a match with a lower pp adds nothing to its protein&apos;s.</source>
        <translation>β_c: Ein Treffer mit niedrigerem pp trägt nichts zu dem seines Proteins bei.</translation>
    </message>
    <message>
        <source>Search what an accepted peptide leaves of its spectrum for up to four more. auto does so when rescoring.</source>
        <translation>In dem, was ein angenommenes Peptid von seinem Spektrum übrig lässt, bis zu vier weitere suchen. auto tut das bei Neubewertung.</translation>
    </message>
    <message>
        <source>How many hits are listed for a spectrum. It changes no identification.</source>
        <translation>Wie viele Treffer für ein Spektrum aufgeführt werden. Das ändert keine Identifikation.</translation>
    </message>
    <message>
        <source>The likely cause is a mass tolerance.</source>
        <translation>Die wahrscheinliche Ursache ist eine Massentoleranz.</translation>
    </message>
    <message>
        <source>The likely cause is the enzyme.</source>
        <translation>Die wahrscheinliche Ursache ist das Enzym.</translation>
    </message>
    <message>
        <source>The likely cause is a label.</source>
        <translation>Die wahrscheinliche Ursache ist eine Markierung.</translation>
    </message>
    <message>
        <source>The likely cause is the database.</source>
        <translation>Die wahrscheinliche Ursache ist die Datenbank.</translation>
    </message>
    <message>
        <source>The likely cause is the sample or the instrument.</source>
        <translation>Die wahrscheinliche Ursache ist die Probe oder das Gerät.</translation>
    </message>
    <message>
        <source>No cause was found.</source>
        <translation>Es wurde keine Ursache gefunden.</translation>
    </message>
    <message>
        <source>The likely cause is a setting.</source>
        <translation>Die wahrscheinliche Ursache ist eine Einstellung.</translation>
    </message>
    <message>
        <source>There are too few spectra to test anything.</source>
        <translation>Es gibt zu wenige Spektren, um etwas zu prüfen.</translation>
    </message>
    <message>
        <source>The database is too large to try other settings on. Search one species&apos; proteins to have them tried.</source>
        <translation>Die Datenbank ist zu groß, um andere Einstellungen zu erproben. Durchsuchen Sie dafür die Proteine einer einzigen Art.</translation>
    </message>
    <message>
        <source>With {:s}, a trial search identifies {} of {} spectra.</source>
        <translation>Mit der Änderung „{:s}“ identifiziert eine Probesuche {} von {} Spektren.</translation>
    </message>
    <message>
        <source>{} of {} spectra were skipped for {:s}.</source>
        <translation>{} von {} Spektren wurden übersprungen: {:s}.</translation>
    </message>
    <message>
        <source>That is usual with a database of few proteins. Otherwise the precursor tolerance is too narrow.</source>
        <translation>Das ist bei einer Datenbank mit wenigen Proteinen üblich. Sonst ist die Vorläufertoleranz zu eng.</translation>
    </message>
    <message>
        <source>No other setting helps, and few of the remaining spectra have peaks that are spaced as a peptide&apos;s are.</source>
        <translation>Keine andere Einstellung hilft, und nur wenige der übrigen Spektren haben Peaks in den Abständen eines Peptids.</translation>
    </message>
    <message>
        <source>No other setting helps, yet some {} of {} spectra have peaks that are spaced as a peptide&apos;s are.</source>
        <translation>Keine andere Einstellung hilft, doch etwa {} von {} Spektren haben Peaks in den Abständen eines Peptids.</translation>
    </message>
    <message>
        <source>Check that the FASTA file is of the sample&apos;s species.</source>
        <translation>Prüfen Sie, ob die FASTA-Datei zur Art der Probe gehört.</translation>
    </message>
    <message>
        <source>They may be modified, too faint, or missing from the database: check its species, and add contaminants.</source>
        <translation>Sie können modifiziert oder zu schwach sein oder in der Datenbank fehlen: Prüfen Sie deren Art, und fügen Sie Kontaminanten hinzu.</translation>
    </message>
    <message>
        <source>The search has confident hits for {} of {} sampled spectra. Trial searches of them have:</source>
        <translation>Die Suche hat sichere Treffer für {} von {} Spektren der Stichprobe. Probesuchen darin haben:</translation>
    </message>
    <message>
        <source>Search again with the enzyme {}.</source>
        <translation>Suchen Sie erneut mit dem Enzym {}.</translation>
    </message>
    <message>
        <source>no label</source>
        <translation>keine Markierung</translation>
    </message>
    <message>
        <source>Search again with no fixed modification but that of cysteine.</source>
        <translation>Suchen Sie erneut, nur mit der festen Modifikation des Cysteins.</translation>
    </message>
    <message>
        <source>Search again with {} as a fixed modification of K and of the N terminus.</source>
        <translation>Suchen Sie erneut mit {} als fester Modifikation von K und des N-Terminus.</translation>
    </message>
    <message>
        <source>the other settings at their defaults</source>
        <translation>übrige Einstellungen auf Vorgabe</translation>
    </message>
    <message>
        <source>Search again, changing only the enzyme and the modifications from their defaults.</source>
        <translation>Suchen Sie erneut, und ändern Sie nur das Enzym und die Modifikationen.</translation>
    </message>
    <message>
        <source>wide tolerances</source>
        <translation>weite Toleranzen</translation>
    </message>
    <message>
        <source>Search again with the preset auto, and let it measure the tolerances.</source>
        <translation>Suchen Sie erneut mit der automatischen Voreinstellung, und lassen Sie die Toleranzen messen.</translation>
    </message>
    <message>
        <source>Search again with Phospho as a variable modification of S, T and Y.</source>
        <translation>Suchen Sie erneut mit Phospho als variabler Modifikation von S, T und Y.</translation>
    </message>
    <message>
        <source>Search again with the activation {}.</source>
        <translation>Suchen Sie erneut mit der Aktivierung {}.</translation>
    </message>
    <message>
        <source>A tab-separated table, for R or Python.</source>
        <translation>Eine Tabelle mit Tabulatoren, für R oder Python.</translation>
    </message>
    <message>
        <source>A standard format, for other programs and repositories.</source>
        <translation>Ein Standardformat, für andere Programme und Repositorien.</translation>
    </message>
    <message>
        <source>For a second opinion on the FDR. Percolator learns from the decoys, so it gets everything.</source>
        <translation>Für eine zweite Meinung zur FDR. Percolator lernt aus den Decoys und erhält daher alles.</translation>
    </message>
    <message>
        <source>A table with a row for each fragment ion that was matched to a peak.</source>
        <translation>Eine Tabelle mit einer Zeile für jedes Fragmention, das einem Peak zugeordnet wurde.</translation>
    </message>
    <message>
        <source>The target hits, laid out as in the RAId_DbS paper.</source>
        <translation>Die Target-Treffer, angeordnet wie im Artikel zu RAId_DbS.</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>Proteins, peptides and PSMs on a sheet each, with the methods and the settings.</source>
        <translation>Proteine, Peptide und PSMs auf je einem Blatt, mit den Methoden und den Einstellungen.</translation>
    </message>
    <message>
        <source>HTML report</source>
        <translation>HTML-Bericht</translation>
    </message>
    <message>
        <source>One page for any browser, with figures, the methods, the proteins and the peptides.</source>
        <translation>Eine Seite für jeden Browser, mit Abbildungen, den Methoden, den Proteinen und den Peptiden.</translation>
    </message>
    <message>
        <source>Methods paragraph</source>
        <translation>Methodenabsatz</translation>
    </message>
    <message>
        <source>For a paper: how the search was made, and what it accepted.</source>
        <translation>Für einen Artikel: wie gesucht wurde, und was akzeptiert wurde.</translation>
    </message>
    <message>
        <source>There are too few hits for decoys to show 1% FDR, which takes at least 100. The E-values hold all the same, so hits are accepted by Sorić&apos;s estimate, in the column soric_q_value.</source>
        <translation>Es gibt zu wenige Treffer, als dass Decoys 1 % FDR zeigen könnten; dafür braucht es mindestens 100. Die E-Werte gelten dennoch, daher werden Treffer nach Sorićs Schätzung akzeptiert, in der Spalte soric_q_value.</translation>
    </message>
    <message>
        <source>Nothing was identified: no spectrum could be searched.</source>
        <translation>Nichts wurde identifiziert: Kein Spektrum konnte durchsucht werden.</translation>
    </message>
    <message>
        <source>Peptail cannot tell whether the search worked: it had no decoys, and the E-values of its score are miscalibrated.</source>
        <translation>Peptail kann nicht sagen, ob die Suche gelang: Sie hatte keine Decoys, und die E-Werte ihres Scores sind falsch kalibriert.</translation>
    </message>
    <message>
        <source>Nothing was identified: 0 of {} spectra at 1% FDR.</source>
        <translation>Nichts wurde identifiziert: 0 von {} Spektren bei 1 % FDR.</translation>
    </message>
    <message>
        <source>Almost nothing was identified: {} of {} spectra at 1% FDR.</source>
        <translation>Fast nichts wurde identifiziert: {} von {} Spektren bei 1 % FDR.</translation>
    </message>
    <message>
        <source>Little was identified: {} of {} spectra ({:.1f}%) at 1% FDR, which is usual only for a sample of few proteins.</source>
        <translation>Wenig wurde identifiziert: {} von {} Spektren ({:.1f} %) bei 1 % FDR, was nur bei einer Probe mit wenigen Proteinen üblich ist.</translation>
    </message>
    <message>
        <source>The search identified {} of {} spectra ({:.0f}%) at 1% FDR, but almost nothing in {} of its {} runs.</source>
        <translation>Die Suche identifizierte {} von {} Spektren ({:.0f} %) bei 1 % FDR, aber fast nichts in {} ihrer {} Läufe.</translation>
    </message>
    <message>
        <source>The search worked: it identified {} of {} spectra ({:.0f}%) at 1% FDR.</source>
        <translation>Die Suche gelang: Sie identifizierte {} von {} Spektren ({:.0f} %) bei 1 % FDR.</translation>
    </message>
    <message>
        <source>Recorded m/z</source>
        <translation>Erfasstes m/z</translation>
    </message>
    <message>
        <source>The observed m/z of the hit&apos;s own precursor, to which its mass error refers. Empty if none was seen</source>
        <translation>Das beobachtete m/z des eigenen Vorläufers des Treffers, auf das sich sein Massenfehler bezieht. Leer, wenn keiner gesehen wurde</translation>
    </message>
    <message>
        <source>Contaminants</source>
        <translation>Kontaminanten</translation>
    </message>
    <message>
        <source>A FASTA file of common contaminants, such as keratins and trypsin, to search beside the proteins. They are marked by contam_ before their accessions.</source>
        <translation>Eine FASTA-Datei häufiger Kontaminanten wie Keratine und Trypsin, die neben den Proteinen durchsucht wird. Sie erhalten contam_ vor ihrer Kennung.</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Kandidat</translation>
    </message>
    <message>
        <source>A peptide of the database whose mass fits a spectrum&apos;s precursor, and which is therefore scored.</source>
        <translation>Ein Peptid der Datenbank, dessen Masse zum Vorläufer eines Spektrums passt und das daher bewertet wird.</translation>
    </message>
    <message>
        <source>Co-eluted</source>
        <translation>Koeluiert</translation>
    </message>
    <message>
        <source>Two peptides that leave the column together, at nearly one m/z, are fragmented together. Their spectrum is chimeric, and the further peptide is called co-eluted.</source>
        <translation>Zwei Peptide, die die Säule zusammen und bei fast gleichem m/z verlassen, werden zusammen fragmentiert. Ihr Spektrum ist chimär, und das weitere Peptid heißt koeluiert.</translation>
    </message>
    <message>
        <source>Contaminant</source>
        <translation>Kontaminante</translation>
    </message>
    <message>
        <source>A protein that gets into samples by accident, like keratin from skin or the trypsin itself.</source>
        <translation>Ein Protein, das ungewollt in Proben gerät, wie Keratin von der Haut oder das Trypsin selbst.</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Abdeckung</translation>
    </message>
    <message>
        <source>The share of a protein&apos;s residues that lie in its identified peptides.</source>
        <translation>Der Anteil der Reste eines Proteins, die in seinen identifizierten Peptiden liegen.</translation>
    </message>
    <message>
        <source>Database P-value</source>
        <translation>Datenbank-P-Wert</translation>
    </message>
    <message>
        <source>The chance that at least one of a spectrum&apos;s candidates scores this well by luck. When small, it is nearly the E-value.</source>
        <translation>Die Wahrscheinlichkeit, dass mindestens ein Kandidat eines Spektrums zufällig so gut abschneidet. Ist sie klein, gleicht sie fast dem E-Wert.</translation>
    </message>
    <message>
        <source>Decoy</source>
        <translation>Decoy</translation>
    </message>
    <message>
        <source>A made-up peptide, usually a real one reversed. Wrong hits fall on decoys as often as on targets, so counting decoys tells how many targets are wrong.</source>
        <translation>Ein erfundenes Peptid, meist ein umgekehrtes echtes. Falsche Treffer fallen ebenso oft auf Decoys wie auf Targets; ihre Zahl sagt also, wie viele Targets falsch sind.</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>Freiheitsgrade</translation>
    </message>
    <message>
        <source>How many bins of a histogram are left to test a model with, after fitting. The more there are, the more a good fit means.</source>
        <translation>Wie viele Klassen eines Histogramms nach der Anpassung bleiben, um ein Modell zu prüfen. Je mehr, desto mehr besagt eine gute Anpassung.</translation>
    </message>
    <message>
        <source>How many of a spectrum&apos;s candidates would score this well by luck. Lower is better: 0.01 happens in one spectrum of a hundred, and 1 is no better than chance.</source>
        <translation>Wie viele Kandidaten eines Spektrums zufällig so gut abschneiden würden. Kleiner ist besser: 0.01 kommt in einem von hundert Spektren vor, und 1 ist nicht besser als Zufall.</translation>
    </message>
    <message>
        <source>False discovery rate</source>
        <translation>Falschentdeckungsrate</translation>
    </message>
    <message>
        <source>The share of an accepted list that is expected to be wrong. At 1%, about 10 of 1,000 hits are. Spectra, peptides and proteins each have their own.</source>
        <translation>Der erwartete falsche Anteil einer akzeptierten Liste. Bei 1 % sind es etwa 10 von 1000 Treffern. Spektren, Peptide und Proteine haben je ihre eigene.</translation>
    </message>
    <message>
        <source>Whether a null model falls off as steeply as the chance scores do, from 0 to 1. Under 0.1 the model is in doubt. For a Gumbel fit it is a correlation, and should pass 0.92.</source>
        <translation>Ob ein Nullmodell so steil abfällt wie die Zufallsscores, von 0 bis 1. Unter 0.1 ist das Modell zweifelhaft. Bei einer Gumbel-Anpassung ist sie eine Korrelation und sollte über 0.92 liegen.</translation>
    </message>
    <message>
        <source>Gumbel distribution</source>
        <translation>Gumbel-Verteilung</translation>
    </message>
    <message>
        <source>The extreme value distribution, which the best of many chance scores follows. The null model evd fits it to random peptides.</source>
        <translation>Die Extremwertverteilung, der der beste von vielen Zufallsscores folgt. Das Nullmodell evd passt sie an Zufallspeptide an.</translation>
    </message>
    <message>
        <source>Isolation window</source>
        <translation>Isolationsfenster</translation>
    </message>
    <message>
        <source>The range of m/z that the instrument lets through to be fragmented. Every peptide within it adds peaks to the spectrum.</source>
        <translation>Der m/z-Bereich, den das Gerät zur Fragmentierung durchlässt. Jedes Peptid darin trägt Peaks zum Spektrum bei.</translation>
    </message>
    <message>
        <source>Isotope error</source>
        <translation>Isotopenfehler</translation>
    </message>
    <message>
        <source>The instrument took a heavier isotope peak for the precursor, so its mass reads about 1 or 2 Da too high.</source>
        <translation>Das Gerät hielt einen schwereren Isotopenpeak für den Vorläufer, sodass dessen Masse etwa 1 oder 2 Da zu hoch ist.</translation>
    </message>
    <message>
        <source>How much better a peptide&apos;s predicted spectrum explains the peaks than noise does, as a logarithm. Higher is better.</source>
        <translation>Wie viel besser das vorhergesagte Spektrum eines Peptids die Peaks erklärt als Rauschen, als Logarithmus. Höher ist besser.</translation>
    </message>
    <message>
        <source>Log density of the data</source>
        <translation>Log-Dichte der Daten</translation>
    </message>
    <message>
        <source>The logarithm of how often chance scores were really seen in one bin of the histogram.</source>
        <translation>Der Logarithmus davon, wie oft Zufallsscores in einer Klasse des Histogramms wirklich vorkamen.</translation>
    </message>
    <message>
        <source>Log density of the model</source>
        <translation>Log-Dichte des Modells</translation>
    </message>
    <message>
        <source>The logarithm of how often the null model expects them there. If the model is right, LDpdf against LMpdf lies on the diagonal.</source>
        <translation>Der Logarithmus davon, wie oft das Nullmodell sie dort erwartet. Stimmt das Modell, liegt LDpdf gegen LMpdf auf der Diagonale.</translation>
    </message>
    <message>
        <source>Mass-to-charge ratio</source>
        <translation>Masse-zu-Ladung-Verhältnis</translation>
    </message>
    <message>
        <source>An ion&apos;s mass divided by its charge, which is what a mass spectrometer measures.</source>
        <translation>Die Masse eines Ions geteilt durch seine Ladung; das misst ein Massenspektrometer.</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s scores</source>
        <translation>Scores von MassMatrix</translation>
    </message>
    <message>
        <source>pp is −log₁₀ of the chance of so many matched peaks, and pp2 of so much matched intensity. They rank hits, but overstate how sure one is: go by the E-value.</source>
        <translation>pp ist −log₁₀ der Wahrscheinlichkeit so vieler zugeordneter Peaks, pp2 so viel zugeordneter Intensität. Sie ordnen Treffer, übertreiben aber deren Sicherheit: Richten Sie sich nach dem E-Wert.</translation>
    </message>
    <message>
        <source>Missed cleavage</source>
        <translation>Ausgelassene Spaltung</translation>
    </message>
    <message>
        <source>A site within a peptide where the enzyme could have cut, but did not. Many of them point to an incomplete digestion.</source>
        <translation>Eine Stelle in einem Peptid, an der das Enzym hätte schneiden können, es aber nicht tat. Viele davon deuten auf einen unvollständigen Verdau.</translation>
    </message>
    <message>
        <source>Model P-value</source>
        <translation>Modell-P-Wert</translation>
    </message>
    <message>
        <source>The chance that an unrelated model would follow the histogram of chance scores as closely as this one does. The smaller it is, the more the model can be trusted.</source>
        <translation>Die Wahrscheinlichkeit, dass ein beliebiges Modell dem Histogramm der Zufallsscores so eng folgt wie dieses. Je kleiner, desto mehr ist dem Modell zu trauen.</translation>
    </message>
    <message>
        <source>A model of the scores that wrong peptides get for a spectrum. It turns a score into a P-value, and so into an E-value.</source>
        <translation>Ein Modell der Scores, die falsche Peptide für ein Spektrum erhalten. Es macht aus einem Score einen P-Wert und damit einen E-Wert.</translation>
    </message>
    <message>
        <source>P-value</source>
        <translation>P-Wert</translation>
    </message>
    <message>
        <source>The chance that one wrong peptide scores this well. Multiplied by the number of candidates, it gives the E-value.</source>
        <translation>Die Wahrscheinlichkeit, dass ein falsches Peptid so gut abschneidet. Mal der Zahl der Kandidaten ergibt sie den E-Wert.</translation>
    </message>
    <message>
        <source>Parts per million</source>
        <translation>Millionstel</translation>
    </message>
    <message>
        <source>A mass error relative to the mass: 10 ppm of 1,000 Da is 0.01 Da.</source>
        <translation>Ein Massenfehler relativ zur Masse: 10 ppm von 1000 Da sind 0.01 Da.</translation>
    </message>
    <message>
        <source>Peptide-spectrum match</source>
        <translation>Peptid-Spektrum-Zuordnung</translation>
    </message>
    <message>
        <source>A spectrum together with a peptide that may explain it. It is also called a hit.</source>
        <translation>Ein Spektrum zusammen mit einem Peptid, das es erklären könnte. Sie heißt auch Treffer.</translation>
    </message>
    <message>
        <source>A hit&apos;s share of the likelihood among its spectrum&apos;s best hits. It supposes that one of them is right, so a wrong hit can have 0.99.</source>
        <translation>Der Anteil eines Treffers an der Likelihood der besten Treffer seines Spektrums. Er setzt voraus, dass einer davon stimmt; ein falscher Treffer kann also 0.99 haben.</translation>
    </message>
    <message>
        <source>Posterior error probability</source>
        <translation>A-posteriori-Fehlerwahrscheinlichkeit</translation>
    </message>
    <message>
        <source>The chance that this very hit is wrong. A q-value speaks of a whole list instead.</source>
        <translation>Die Wahrscheinlichkeit, dass gerade dieser Treffer falsch ist. Ein q-Wert spricht dagegen von einer ganzen Liste.</translation>
    </message>
    <message>
        <source>Precursor</source>
        <translation>Vorläufer</translation>
    </message>
    <message>
        <source>The whole peptide ion that the instrument picked, and then broke into the fragments of a spectrum.</source>
        <translation>Das ganze Peptidion, das das Gerät auswählte und dann in die Fragmente eines Spektrums zerbrach.</translation>
    </message>
    <message>
        <source>Proportion of false discoveries</source>
        <translation>Anteil falscher Entdeckungen</translation>
    </message>
    <message>
        <source>The share of the accepted hits that are wrong. It is the name for the FDR where that is estimated from E-values.</source>
        <translation>Der falsche Anteil der akzeptierten Treffer. So heißt die FDR, wo sie aus E-Werten geschätzt wird.</translation>
    </message>
    <message>
        <source>Protein group</source>
        <translation>Proteingruppe</translation>
    </message>
    <message>
        <source>Proteins that the identified peptides cannot tell apart. They are listed, and counted, as one.</source>
        <translation>Proteine, die sich anhand der identifizierten Peptide nicht unterscheiden lassen. Sie werden als eines aufgeführt und gezählt.</translation>
    </message>
    <message>
        <source>The lowest FDR at which a hit is accepted. Keep all with a q-value of 0.01 or less, and about 1% of them are wrong.</source>
        <translation>Die niedrigste FDR, bei der ein Treffer akzeptiert wird. Behalten Sie alle mit einem q-Wert bis 0.01, so ist etwa 1 % davon falsch.</translation>
    </message>
    <message>
        <source>Random database</source>
        <translation>Zufallsdatenbank</translation>
    </message>
    <message>
        <source>Made-up proteins, in which every hit is false. Counting those hits tests whether E-values keep their promise.</source>
        <translation>Erfundene Proteine, in denen jeder Treffer falsch ist. Diese Treffer zu zählen prüft, ob E-Werte ihr Versprechen halten.</translation>
    </message>
    <message>
        <source>Rescoring</source>
        <translation>Neubewertung</translation>
    </message>
    <message>
        <source>Ranking the hits again by more evidence than the score, such as predicted intensities and retention times. It changes q-values, but no E-value.</source>
        <translation>Die Treffer werden nach mehr Belegen als dem Score neu geordnet, etwa vorhergesagten Intensitäten und Retentionszeiten. Das ändert q-Werte, aber keinen E-Wert.</translation>
    </message>
    <message>
        <source>Saddlepoint</source>
        <translation>Sattelpunkt</translation>
    </message>
    <message>
        <source>The default null model. It computes how all random peptides of a mass would score, so nothing has to be sampled or fitted.</source>
        <translation>Das vorgegebene Nullmodell. Es berechnet, wie alle Zufallspeptide einer Masse abschneiden würden; nichts muss gezogen oder angepasst werden.</translation>
    </message>
    <message>
        <source>Sorić&apos;s estimate</source>
        <translation>Sorićs Schätzung</translation>
    </message>
    <message>
        <source>An FDR from the E-values alone: the false hits that they predict, divided by the hits accepted. It needs no decoys, so it also serves a small sample.</source>
        <translation>Eine FDR allein aus den E-Werten: die von ihnen vorhergesagten falschen Treffer, geteilt durch die akzeptierten. Sie braucht keine Decoys und taugt daher auch für kleine Proben.</translation>
    </message>
    <message>
        <source>Survey scan</source>
        <translation>Übersichtsscan</translation>
    </message>
    <message>
        <source>A spectrum of the whole peptides as they elute, from which the instrument picks precursors.</source>
        <translation>Ein Spektrum der ganzen Peptide beim Eluieren, aus dem das Gerät Vorläufer wählt.</translation>
    </message>
    <message>
        <source>Tandem mass spectrum</source>
        <translation>Tandem-Massenspektrum</translation>
    </message>
    <message>
        <source>The spectrum of a precursor&apos;s fragments. Its b ions hold the peptide&apos;s start, and its y ions the end.</source>
        <translation>Das Spektrum der Fragmente eines Vorläufers. Seine b-Ionen enthalten den Anfang des Peptids, seine y-Ionen das Ende.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Target</translation>
    </message>
    <message>
        <source>A real peptide or protein of the database, as opposed to a decoy.</source>
        <translation>Ein echtes Peptid oder Protein der Datenbank, im Gegensatz zu einem Decoy.</translation>
    </message>
    <message>
        <source>PEFF variants left out for an impossible position or residue</source>
        <translation>PEFF-Varianten, die wegen einer unmöglichen Position oder eines unmöglichen Rests weggelassen wurden</translation>
    </message>
    <message>
        <source>PEFF variants left out for changing more than one residue</source>
        <translation>PEFF-Varianten, die weggelassen wurden, weil sie mehr als einen Rest ändern</translation>
    </message>
    <message>
        <source>PEFF modifications left out for lacking a position or a Unimod entry</source>
        <translation>PEFF-Modifikationen, die mangels Position oder Unimod-Eintrag weggelassen wurden</translation>
    </message>
    <message>
        <source>Modified sites</source>
        <translation>Modifizierte Stellen</translation>
    </message>
    <message>
        <source>A table of the modified residues of the proteins, with their probabilities.</source>
        <translation>Eine Tabelle der modifizierten Reste der Proteine mit ihren Wahrscheinlichkeiten.</translation>
    </message>
    <message>
        <source>Mass shifts</source>
        <translation>Massenverschiebungen</translation>
    </message>
    <message>
        <source>A table of the shifts that an open search found, and what they may be.</source>
        <translation>Eine Tabelle der Verschiebungen, die eine offene Suche fand, und ihrer möglichen Ursachen.</translation>
    </message>
    <message>
        <source>The median of its spectra, in Da</source>
        <translation>Der Median ihrer Spektren, in Da</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Verschiebung</translation>
    </message>
    <message>
        <source>The accepted hits with this shift</source>
        <translation>Die akzeptierten Treffer mit dieser Verschiebung</translation>
    </message>
    <message>
        <source>Their distinct sequences</source>
        <translation>Ihre verschiedenen Sequenzen</translation>
    </message>
    <message>
        <source>The modifications and substitutions of that mass in Unimod, the best fit to the residues first</source>
        <translation>Die Modifikationen und Substitutionen dieser Masse in Unimod, die zu den Resten passendste zuerst</translation>
    </message>
    <message>
        <source>May be</source>
        <translation>Möglicherweise</translation>
    </message>
    <message>
        <source>Where the shift lies, by the site probabilities</source>
        <translation>Wo die Verschiebung liegt, nach den Wahrscheinlichkeiten der Stellen</translation>
    </message>
    <message>
        <source>Residues</source>
        <translation>Reste</translation>
    </message>
    <message>
        <source>How to search for it. Empty if it lies on no residue in particular</source>
        <translation>Wie danach zu suchen ist. Leer, wenn sie an keinem bestimmten Rest liegt</translation>
    </message>
    <message>
        <source>As a modification</source>
        <translation>Als Modifikation</translation>
    </message>
    <message>
        <source>The database has {} decoy proteins of its own. Decoys were made for its variants and known modifications.</source>
        <translation>Die Datenbank hat {} eigene Decoy-Proteine. Für ihre Varianten und bekannten Modifikationen wurden Decoys erzeugt.</translation>
    </message>
    <message>
        <source>The database&apos;s decoys were not used for the FDR, since they lack its variants and known modifications; set decoys to auto.</source>
        <translation>Die Decoys der Datenbank wurden nicht für die FDR verwendet, da ihnen deren Varianten und bekannte Modifikationen fehlen; setzen Sie decoys auf auto.</translation>
    </message>
    <message>
        <source>The database&apos;s {} single-residue variants and {} known modifications were searched too.</source>
        <translation>Die {} Einzelrest-Varianten und {} bekannten Modifikationen der Datenbank wurden mitgesucht.</translation>
    </message>
    <message>
        <source>In an open search, the precursor&apos;s mass less the peptide&apos;s in Da, less any isotope error</source>
        <translation>In einer offenen Suche die Masse des Vorläufers minus die des Peptids in Da, abzüglich eines Isotopenfehlers</translation>
    </message>
    <message>
        <source>sampled spectra that call for {} {}, which was not searched</source>
        <translation>Spektren der Stichprobe, die für {} {} sprechen, wonach nicht gesucht wurde</translation>
    </message>
    <message>
        <source>{:s} Your {} was kept, but {} would fit better.</source>
        <translation>{:s} Ihr Wert für {} wurde beibehalten, doch {} würde besser passen.</translation>
    </message>
    <message>
        <source>{:s} So the preset auto set {} to {}.</source>
        <translation>{:s} Daher setzte die Voreinstellung auto {} auf {}.</translation>
    </message>
    <message>
        <source>Most of the sampled spectra have the reporter ions of {}.</source>
        <translation>Die meisten Spektren der Stichprobe haben die Reporterionen von {}.</translation>
    </message>
    <message>
        <source>A first pass identified {} of {} spectra, and a trial {} others.</source>
        <translation>Ein erster Durchgang identifizierte {} von {} Spektren und ein Versuch {} weitere.</translation>
    </message>
    <message>
        <source>Of the {} peptides of a first pass, {} end in {}.</source>
        <translation>Von den {} Peptiden eines ersten Durchgangs enden {} auf {}.</translation>
    </message>
    <message>
        <source>Of {} peptides with a cysteine, {} have it free.</source>
        <translation>Von {} Peptiden mit einem Cystein haben es {} in freier Form.</translation>
    </message>
    <message>
        <source>Of {} peptides with a cysteine, {} have {} on it.</source>
        <translation>Von {} Peptiden mit einem Cystein tragen {} daran {}.</translation>
    </message>
    <message>
        <source>A quick first pass finds each run&apos;s accuracy, and any label or enzyme that you have not set</source>
        <translation>Ein schneller erster Durchgang ermittelt die Genauigkeit jedes Laufs sowie Markierung und Enzym, falls Sie diese nicht angegeben haben</translation>
    </message>
    <message>
        <source>Find out from the spectra</source>
        <translation>Aus den Spektren ermitteln</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Phosphopeptides</source>
        <translation>Phosphopeptide</translation>
    </message>
    <message>
        <source>Isobaric labels: TMT 6 to 11</source>
        <translation>Isobare Markierung: TMT 6 bis 11</translation>
    </message>
    <message>
        <source>Isobaric labels: TMTpro 16 or 18</source>
        <translation>Isobare Markierung: TMTpro 16 oder 18</translation>
    </message>
    <message>
        <source>Isobaric labels: iTRAQ 4</source>
        <translation>Isobare Markierung: iTRAQ 4</translation>
    </message>
    <message>
        <source>Isobaric labels: iTRAQ 8</source>
        <translation>Isobare Markierung: iTRAQ 8</translation>
    </message>
    <message>
        <source>SILAC, with Lys8 and Arg10</source>
        <translation>SILAC, mit Lys8 und Arg10</translation>
    </message>
    <message>
        <source>Immunopeptides (MHC class I)</source>
        <translation>Immunpeptide (MHC-Klasse I)</translation>
    </message>
    <message>
        <source>Open search for unknown modifications</source>
        <translation>Offene Suche nach unbekannten Modifikationen</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Experiment</translation>
    </message>
    <message>
        <source>A set of values for a kind of sample. Any other setting overrides it. The preset auto finds out what is left unset.</source>
        <translation>Ein Satz von Werten für eine Art von Probe. Jede andere Einstellung hat Vorrang. Die Voreinstellung auto ermittelt, was offen bleibt.</translation>
    </message>
    <message>
        <source>Open search</source>
        <translation>Offene Suche</translation>
    </message>
    <message>
        <source>Also try each peptide with one unknown mass shift from this range in Da, like -150,500, at each of its residues.</source>
        <translation>Jedes Peptid auch mit einer unbekannten Massenverschiebung aus diesem Bereich in Da, etwa -150,500, an jedem seiner Reste versuchen.</translation>
    </message>
    <message>
        <source>Newer Unimod file</source>
        <translation>Neuere Unimod-Datei</translation>
    </message>
    <message>
        <source>A unimod.xml with modifications that Peptail does not know yet.</source>
        <translation>Eine unimod.xml mit Modifikationen, die Peptail noch nicht kennt.</translation>
    </message>
    <message>
        <source>Variants and known sites</source>
        <translation>Varianten und bekannte Stellen</translation>
    </message>
    <message>
        <source>Also search the single-residue variants and the known modifications that a PEFF database lists.</source>
        <translation>Auch die Einzelrest-Varianten und bekannten Modifikationen suchen, die eine PEFF-Datenbank aufführt.</translation>
    </message>
    <message>
        <source>Protein quantities</source>
        <translation>Proteinmengen</translation>
    </message>
    <message>
        <source>A table with a column for each sample, of what is accepted at 1% FDR.</source>
        <translation>Eine Tabelle mit einer Spalte je Probe, für alles, was bei 1 % FDR akzeptiert ist.</translation>
    </message>
    <message>
        <source>Peptide quantities</source>
        <translation>Peptidmengen</translation>
    </message>
    <message>
        <source>Spectral counts</source>
        <translation>Spektrenzahlen</translation>
    </message>
    <message>
        <source>Protein changes</source>
        <translation>Proteinänderungen</translation>
    </message>
    <message>
        <source>A table of the moderated t-tests between the conditions.</source>
        <translation>Eine Tabelle der moderierten t-Tests zwischen den Bedingungen.</translation>
    </message>
    <message>
        <source>MSstats input</source>
        <translation>MSstats-Eingabe</translation>
    </message>
    <message>
        <source>The intensities as measured, for MSstats or, with reporter ions, MSstatsTMT.</source>
        <translation>Die gemessenen Intensitäten, für MSstats oder, mit Reporterionen, für MSstatsTMT.</translation>
    </message>
    <message>
        <source>Skyline list</source>
        <translation>Skyline-Liste</translation>
    </message>
    <message>
        <source>The accepted spectra, from which Skyline builds a library. Keep it beside the runs.</source>
        <translation>Die akzeptierten Spektren, aus denen Skyline eine Bibliothek baut. Legen Sie die Datei neben die Läufe.</translation>
    </message>
    <message>
        <source>MS1 scans that are out of order in time, and count towards no area</source>
        <translation>MS1-Scans, die zeitlich ungeordnet sind und zu keiner Fläche zählen</translation>
    </message>
    <message>
        <source>MS3 scans that cannot be read, and gave no reporter ions</source>
        <translation>MS3-Scans, die nicht lesbar sind und keine Reporterionen ergaben</translation>
    </message>
    <message>
        <source>MS3 scans whose MS2 spectrum was not found, and which gave no reporter ions</source>
        <translation>MS3-Scans, deren MS2-Spektrum nicht gefunden wurde und die keine Reporterionen ergaben</translation>
    </message>
    <message>
        <source>files of the design that were not searched</source>
        <translation>Dateien des Versuchsplans, die nicht durchsucht wurden</translation>
    </message>
    <message>
        <source>There is no test, since it needs intensities and these are spectral counts.</source>
        <translation>Es gibt keinen Test, denn er braucht Intensitäten, und dies sind Spektrenzahlen.</translation>
    </message>
    <message>
        <source>There is no test, since the design does not name two conditions.</source>
        <translation>Es gibt keinen Test, da der Versuchsplan keine zwei Bedingungen nennt.</translation>
    </message>
    <message>
        <source>There is no test: without two samples or more in each of two conditions, a change cannot be told from noise.</source>
        <translation>Es gibt keinen Test: Ohne mindestens zwei Proben in jeder von zwei Bedingungen lässt sich eine Änderung nicht von Rauschen unterscheiden.</translation>
    </message>
    <message>
        <source>These samples share too few peptides with the others to be normalised: {}.</source>
        <translation>Diese Proben teilen zu wenige Peptide mit den anderen, um normalisiert zu werden: {}.</translation>
    </message>
    <message>
        <source>Normalisation raised these samples more than tenfold, so leave them out of the design if they are blanks: {}.</source>
        <translation>Die Normalisierung hob diese Proben um mehr als das Zehnfache an; lassen Sie sie im Versuchsplan weg, falls es Leerproben sind: {}.</translation>
    </message>
    <message>
        <source>Normalisation takes most peptides to be unchanged, which is doubtful among so few proteins. The setting normalise turns it off.</source>
        <translation>Die Normalisierung nimmt die meisten Peptide als unverändert an, was bei so wenigen Proteinen zweifelhaft ist. Die Einstellung normalise schaltet sie ab.</translation>
    </message>
    <message>
        <source>Quantities use {} of the {} accepted PSMs: {} are chimeric, {} are impure and {} have no reporter ions.</source>
        <translation>Die Mengen nutzen {} der {} akzeptierten PSMs: {} sind chimär, {} sind unrein und {} haben keine Reporterionen.</translation>
    </message>
    <message>
        <source>The purity of {} of those used is not known, for want of accurate MS1 scans.</source>
        <translation>Die Reinheit von {} der verwendeten ist mangels genauer MS1-Scans unbekannt.</translation>
    </message>
    <message>
        <source>Without a design, all runs were taken as fractions of one plex.</source>
        <translation>Ohne Versuchsplan galten alle Läufe als Fraktionen eines Plex.</translation>
    </message>
    <message>
        <source>{} has no areas: it lacks accepted peptides, or accurate MS1 scans that show them.</source>
        <translation>{} hat keine Flächen: Es fehlen akzeptierte Peptide oder genaue MS1-Scans, die sie zeigen.</translation>
    </message>
    <message>
        <source>{} shares too few peptides with the other runs to be aligned, so nothing was matched to it.</source>
        <translation>{} teilt zu wenige Peptide mit den anderen Läufen, um ausgerichtet zu werden; daher wurde nichts dorthin übertragen.</translation>
    </message>
    <message>
        <source>Quantities are areas in the MS1 scans, which show {} of the {} peptide ions that the runs identified.</source>
        <translation>Die Mengen sind Flächen in den MS1-Scans, die {} der {} in den Läufen identifizierten Peptidionen zeigen.</translation>
    </message>
    <message>
        <source>{} more are cut off by the start or the end of a run, and have no area.</source>
        <translation>{} weitere sind vom Anfang oder Ende eines Laufs abgeschnitten und haben keine Fläche.</translation>
    </message>
    <message>
        <source>Matching between runs added {} areas, of which decoys put {:.2g}% as wrong.</source>
        <translation>Der Abgleich zwischen Läufen ergab {} weitere Flächen, von denen laut Decoys {:.2g} % falsch sind.</translation>
    </message>
    <message>
        <source>Matching between runs added no area within its FDR.</source>
        <translation>Der Abgleich zwischen Läufen ergab innerhalb seiner FDR keine weitere Fläche.</translation>
    </message>
    <message>
        <source>searches that found no reporter ions, and give only spectral counts</source>
        <translation>Suchen, die keine Reporterionen fanden und nur Spektrenzahlen liefern</translation>
    </message>
    <message>
        <source>searches that found no accepted peptide in accurate MS1 scans, and give only spectral counts</source>
        <translation>Suchen, die kein akzeptiertes Peptid in genauen MS1-Scans fanden und nur Spektrenzahlen liefern</translation>
    </message>
    <message>
        <source>The reporter ions are not corrected for impurities, since the lot&apos;s table was not given.</source>
        <translation>Die Reporterionen sind nicht um Verunreinigungen korrigiert, da die Tabelle der Charge nicht angegeben wurde.</translation>
    </message>
    <message>
        <source>tables of impurities that lack the channels {}, which were taken as pure</source>
        <translation>Tabellen der Verunreinigungen ohne die Kanäle {}, die als rein galten</translation>
    </message>
    <message>
        <source>Quantities are from the reporter ions of {}, in the {} scans.</source>
        <translation>Die Mengen stammen aus den Reporterionen von {} in den {}-Scans.</translation>
    </message>
    <message>
        <source>spectra whose reporter ions are of low resolution, which cannot tell TMT&apos;s N and C channels apart</source>
        <translation>Spektren mit niedrig aufgelösten Reporterionen, bei denen die N- und C-Kanäle von TMT nicht zu trennen sind</translation>
    </message>
    <message>
        <source>No sample is in every plex, so each protein was scaled to its mean in each plex. That holds only if the plexes have the same mix of conditions.</source>
        <translation>Keine Probe ist in jedem Plex, daher wurde jedes Protein auf seinen Mittelwert in jedem Plex skaliert. Das gilt nur, wenn die Plexe dieselbe Mischung von Bedingungen haben.</translation>
    </message>
    <message>
        <source>The plexes were scaled to the samples that all of them have: {}.</source>
        <translation>Die Plexe wurden auf die Proben skaliert, die alle enthalten: {}.</translation>
    </message>
    <message>
        <source>In a search with reporter ions, the share of the isolation window that its own isotopes have</source>
        <translation>Bei einer Suche mit Reporterionen der Anteil der eigenen Isotope am Isolationsfenster</translation>
    </message>
    <message>
        <source>Purity</source>
        <translation>Reinheit</translation>
    </message>
    <message>
        <source>Quantities</source>
        <translation>Mengen</translation>
    </message>
    <message>
        <source>auto takes reporter ions if the search has an isobaric label, and otherwise areas in the MS1 scans, as label-free does. That is for SILAC too.</source>
        <translation>auto nimmt Reporterionen, wenn die Suche eine isobare Markierung hat, und sonst wie label-free Flächen in den MS1-Scans. Das gilt auch für SILAC.</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Versuchsplan</translation>
    </message>
    <message>
        <source>A table with the columns file, sample and, if needed, fraction, condition and channel; or an SDRF file.</source>
        <translation>Eine Tabelle mit den Spalten file, sample und bei Bedarf fraction, condition und channel, oder eine SDRF-Datei.</translation>
    </message>
    <message>
        <source>Reporter impurities</source>
        <translation>Verunreinigungen der Reporter</translation>
    </message>
    <message>
        <source>The table from the data sheet of the label&apos;s lot: a row for each channel, and percentages under -2, -1, +1 and +2.</source>
        <translation>Die Tabelle aus dem Datenblatt der Charge: eine Zeile je Kanal und Prozentwerte unter -2, -1, +1 und +2.</translation>
    </message>
    <message>
        <source>Least precursor purity</source>
        <translation>Mindestreinheit des Vorläuferions</translation>
    </message>
    <message>
        <source>The reporter ions of a less pure spectrum count towards no peptide or protein.</source>
        <translation>Die Reporterionen eines weniger reinen Spektrums zählen zu keinem Peptid oder Protein.</translation>
    </message>
    <message>
        <source>Use the reporters of chimeric spectra</source>
        <translation>Reporter chimärer Spektren verwenden</translation>
    </message>
    <message>
        <source>Count them for the first peptide, although co-eluted ones add to them.</source>
        <translation>Zählt sie für das erste Peptid, obwohl koeluierte zu ihnen beitragen.</translation>
    </message>
    <message>
        <source>FDR of matching between runs</source>
        <translation>FDR des Abgleichs zwischen Läufen</translation>
    </message>
    <message>
        <source>The share of wrong peaks allowed among those that a run gets from the others. 0 matches none.</source>
        <translation>Der erlaubte Anteil falscher Peaks unter denen, die ein Lauf von den anderen erhält. 0 gleicht nichts ab.</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Normalisieren</translation>
    </message>
    <message>
        <source>Scale the samples so that most peptides are unchanged. That does not suit a pull-down against a blank.</source>
        <translation>Skaliert die Proben so, dass die meisten Peptide unverändert sind. Das passt nicht zu einem Pull-down gegen eine Leerprobe.</translation>
    </message>
    <message>
        <source>It has no values, since the search measured neither reporter ions nor areas.</source>
        <translation>Die Datei bleibt ohne Werte, da die Suche weder Reporterionen noch Flächen gemessen hat.</translation>
    </message>
    <message>
        <source>exports to {} that are empty, since the search gave nothing for them</source>
        <translation>Exporte nach {}, die leer sind, da die Suche nichts dafür ergab</translation>
    </message>
    <message>
        <source>Peptides that would pass it are searched in slices of mass, which is slower and gives the same results. 0 is half of the machine&apos;s, or what a cgroup or ulimit allows.</source>
        <translation>Peptide, die sie überschreiten würden, werden in Massenabschnitten durchsucht, was langsamer ist und dieselben Ergebnisse liefert. 0 ist die Hälfte des Arbeitsspeichers oder das, was eine cgroup oder ulimit erlaubt.</translation>
    </message>
    <message>
        <source>Converter</source>
        <translation>Konverter</translation>
    </message>
    <message>
        <source>Where msconvert or ThermoRawFileParser is, for instrument files. An installed one is found by itself.</source>
        <translation>Wo msconvert oder ThermoRawFileParser liegt, für Gerätedateien. Ein installiertes Programm wird von selbst gefunden.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>False hits per spectrum</source>
        <translation>Falsche Treffer je Spektrum</translation>
    </message>
    <message>
        <source>E-value</source>
        <translation>E-Wert</translation>
    </message>
    <message>
        <source>False hits against the E-value</source>
        <translation>Falsche Treffer gegen den E-Wert</translation>
    </message>
    <message>
        <source>True E-values follow the diagonal. Above it they flatter the hits; below it they are cautious.</source>
        <translation>Richtige E-Werte folgen der Diagonale. Darüber schmeicheln sie den Treffern, darunter sind sie vorsichtig.</translation>
    </message>
    <message>
        <source>Before the collapse</source>
        <translation>Vor der Skalierung</translation>
    </message>
    <message>
        <source>x is the engine&apos;s E-value, or e to the minus score. Each size of database has its own curve.</source>
        <translation>x ist der E-Wert der Suchmaschine oder e hoch minus Score. Jede Datenbankgröße hat ihre eigene Kurve.</translation>
    </message>
    <message>
        <source>Effective variable x</source>
        <translation>Effektive Variable x</translation>
    </message>
    <message>
        <source>After the collapse</source>
        <translation>Nach der Skalierung</translation>
    </message>
    <message>
        <source>Scaled to one size, the curves should coincide. The line through them is the calibration.</source>
        <translation>Auf eine Größe skaliert, sollten die Kurven zusammenfallen. Die Linie durch sie ist die Kalibrierung.</translation>
    </message>
    <message>
        <source>x scaled to 10⁹ residues</source>
        <translation>x, skaliert auf 10⁹ Reste</translation>
    </message>
    <message>
        <source>Share of true hits against the E-value</source>
        <translation>Anteil richtiger Treffer gegen den E-Wert</translation>
    </message>
    <message>
        <source>Of the hits at or under each E-value, those that are part of a protein that is really there.</source>
        <translation>Von den Treffern bis zu jedem E-Wert diejenigen, die Teil eines wirklich vorhandenen Proteins sind.</translation>
    </message>
    <message>
        <source>TP / (TP + FP)</source>
        <translation>TP / (TP + FP)</translation>
    </message>
    <message>
        <source>ROC curve of counts</source>
        <translation>ROC-Kurve der Anzahlen</translation>
    </message>
    <message>
        <source>The higher the curve, the more true hits come before each false one.</source>
        <translation>Je höher die Kurve, desto mehr richtige Treffer kommen vor jedem falschen.</translation>
    </message>
    <message>
        <source>False hits (FP)</source>
        <translation>Falsche Treffer (FP)</translation>
    </message>
    <message>
        <source>True hits (TP)</source>
        <translation>Richtige Treffer (TP)</translation>
    </message>
    <message>
        <source>ROC curve of rates</source>
        <translation>ROC-Kurve der Raten</translation>
    </message>
    <message>
        <source>The area is that on linear axes. An engine that lists few poor hits looks worse here than it is.</source>
        <translation>Die Fläche gilt für lineare Achsen. Eine Suchmaschine, die wenige schwache Treffer ausgibt, wirkt hier schlechter, als sie ist.</translation>
    </message>
    <message>
        <source>1 − specificity</source>
        <translation>1 − Spezifität</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitivität</translation>
    </message>
    <message>
        <source>Observed against reported DPV</source>
        <translation>Beobachteter gegen angegebenen DPV</translation>
    </message>
    <message>
        <source>The observed DPV is the share of the spectra with a false hit at least this good.</source>
        <translation>Der beobachtete DPV ist der Anteil der Spektren mit einem mindestens so guten falschen Treffer.</translation>
    </message>
    <message>
        <source>Reported DPV</source>
        <translation>Angegebener DPV</translation>
    </message>
    <message>
        <source>Observed DPV</source>
        <translation>Beobachteter DPV</translation>
    </message>
    <message>
        <source>Spectra identified against the PFD</source>
        <translation>Identifizierte Spektren gegen den PFD</translation>
    </message>
    <message>
        <source>Where the E-values hold, Sorić&apos;s estimate agrees with that from decoys.</source>
        <translation>Wo die E-Werte stimmen, deckt sich Sorićs Schätzung mit der aus Decoys.</translation>
    </message>
    <message>
        <source>Proportion of false discoveries</source>
        <translation>Anteil falscher Entdeckungen</translation>
    </message>
    <message>
        <source>Spectra identified</source>
        <translation>Identifizierte Spektren</translation>
    </message>
    <message>
        <source>Within a factor of 3</source>
        <translation>Innerhalb eines Faktors 3</translation>
    </message>
    <message>
        <source>Counting error (95%)</source>
        <translation>Zählfehler (95&#xa0;%)</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>exp(−E)</source>
        <translation>exp(−E)</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>%1, E-value %2. Click to see it.</source>
        <translation>%1, E-Wert %2. Zum Ansehen klicken.</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>No spectrum has a hit.</source>
        <translation>Kein Spektrum hat einen Treffer.</translation>
    </message>
    <message>
        <source>An even sample of the spectra.</source>
        <translation>Eine gleichmäßige Stichprobe der Spektren.</translation>
    </message>
    <message>
        <source>These spectra have no retention times.</source>
        <translation>Diese Spektren haben keine Retentionszeiten.</translation>
    </message>
    <message>
        <source>Precursor mass errors</source>
        <translation>Massenfehler der Vorläufer</translation>
    </message>
    <message>
        <source>Precursor m/z</source>
        <translation>Vorläufer-m/z</translation>
    </message>
    <message>
        <source>Error (ppm)</source>
        <translation>Fehler (ppm)</translation>
    </message>
    <message>
        <source>Median %1</source>
        <translation>Median %1</translation>
    </message>
    <message>
        <source>Targets and decoys</source>
        <translation>Targets und Decoys</translation>
    </message>
    <message>
        <source>−log₁₀ E-value of the best hit</source>
        <translation>−log₁₀ E des besten Treffers</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spektren</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Targets</translation>
    </message>
    <message>
        <source>Decoys</source>
        <translation>Decoys</translation>
    </message>
    <message>
        <source>Identifications against FDR</source>
        <translation>Identifizierungen gegen FDR</translation>
    </message>
    <message>
        <source>False discovery rate (%)</source>
        <translation>Falscherkennungsrate (%)</translation>
    </message>
    <message>
        <source>Peptides</source>
        <translation>Peptide</translation>
    </message>
    <message>
        <source>Retention time</source>
        <translation>Retentionszeit</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>ν against r, with curves of P_M</source>
        <translation>ν gegen r, mit Kurven von P_M</translation>
    </message>
    <message>
        <source>Correlation r</source>
        <translation>Korrelation r</translation>
    </message>
    <message>
        <source>Degrees of freedom ν</source>
        <translation>Freiheitsgrade ν</translation>
    </message>
    <message>
        <source>Goodness of the null models</source>
        <translation>Güte der Nullmodelle</translation>
    </message>
    <message>
        <source>Under %3: %1 of %2. Left out for too few bins: %4.</source>
        <translation>Unter %3: %1 von %2. Wegen zu weniger Klassen ausgelassen: %4.</translation>
    </message>
    <message>
        <source>Goodness number</source>
        <translation>Gütezahl</translation>
    </message>
    <message>
        <source>P_M, the doubt about each model</source>
        <translation>P_M, der Zweifel an jedem Modell</translation>
    </message>
    <message>
        <source>log₁₀ P_M</source>
        <translation>log₁₀ P_M</translation>
    </message>
    <message>
        <source>Protein</source>
        <translation>Protein</translation>
    </message>
    <message>
        <source>Accepted peptides</source>
        <translation>Angenommene Peptide</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Ausgewählt</translation>
    </message>
    <message>
        <source>%1
Residues %2 to %3. Spectra: %4. Click to see the best.</source>
        <translation>%1
Reste %2 bis %3. Spektren: %4. Ein Klick zeigt das beste.</translation>
    </message>
    <message>
        <source>%1 · %2 of %3 residues covered</source>
        <translation>%1 · %2 von %3 Resten abgedeckt</translation>
    </message>
    <message>
        <source>Residue</source>
        <translation>Rest</translation>
    </message>
    <message>
        <source>%1 of %2, off by %3 (%4 ppm)</source>
        <translation>%1 von %2, Abweichung %3 (%4 ppm)</translation>
    </message>
    <message>
        <source>Unexplained</source>
        <translation>Unerklärt</translation>
    </message>
    <message>
        <source>N-terminal ions</source>
        <translation>N-terminale Ionen</translation>
    </message>
    <message>
        <source>C-terminal ions</source>
        <translation>C-terminale Ionen</translation>
    </message>
    <message>
        <source>◆ Shared</source>
        <translation>◆ Gemeinsam</translation>
    </message>
    <message>
        <source>%1 explains %2</source>
        <translation>%1 erklärt %2</translation>
    </message>
    <message>
        <source>m/z %1, intensity %2</source>
        <translation>m/z %1, Intensität %2</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Vorhergesagt</translation>
    </message>
    <message>
        <source>Below: the predicted spectrum.</source>
        <translation>Unten: das vorhergesagte Spektrum.</translation>
    </message>
    <message>
        <source>Below: the predicted spectrum. Spectral angle %1, where 1 is alike.</source>
        <translation>Unten: das vorhergesagte Spektrum. Spektralwinkel %1, wobei 1 gleich bedeutet.</translation>
    </message>
    <message>
        <source>Δ ppm</source>
        <translation>Δ ppm</translation>
    </message>
    <message>
        <source>Δ Da</source>
        <translation>Δ Da</translation>
    </message>
    <message>
        <source>%1 is off by %2 %3</source>
        <translation>%1 weicht um %2 %3 ab</translation>
    </message>
    <message>
        <source>Mass error</source>
        <translation>Massenfehler</translation>
    </message>
    <message>
        <source>m/z</source>
        <translation>m/z</translation>
    </message>
    <message>
        <source>Intensity (%)</source>
        <translation>Intensität (%)</translation>
    </message>
    <message>
        <source>m/z %1, %2+</source>
        <translation>m/z %1, %2+</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>E-value %1</source>
        <translation>E-Wert %1</translation>
    </message>
    <message>
        <source>typed, %1 Da from the precursor</source>
        <translation>eingegeben, %1 Da vom Vorläufer entfernt</translation>
    </message>
    <message>
        <source>decoy</source>
        <translation>Decoy</translation>
    </message>
    <message>
        <source>co-eluted</source>
        <translation>koeluiert</translation>
    </message>
    <message>
        <source>The intensity that each peptide explains</source>
        <translation>Die Intensität, die jedes Peptid erklärt</translation>
    </message>
    <message>
        <source>Unexplained: %1</source>
        <translation>Unerklärt: %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 is explained by it alone. It has %n peaks in all.</source>
        <translation>
            <numerusform>%1 erklärt es allein. Es hat insgesamt %n Peak.</numerusform>
            <numerusform>%1 erklärt es allein. Es hat insgesamt %n Peaks.</numerusform>
        </translation>
    </message>
    <message>
        <source>Shared: %1 of the peaks, with %2 of the intensity</source>
        <translation>Gemeinsam: %1 der Peaks, mit %2 der Intensität</translation>
    </message>
    <message>
        <source>%1 is shared with another peptide</source>
        <translation>%1 teilt es mit einem anderen Peptid</translation>
    </message>
    <message>
        <source>under 1e-290</source>
        <translation>unter 1e-290</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gauß</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponential</translation>
    </message>
    <message>
        <source>%1: P %2, E %3</source>
        <translation>%1: P %2, E %3</translation>
    </message>
    <message>
        <source>The fit makes the slope 1, so go by r and the residuals.</source>
        <translation>Die Anpassung macht die Steigung zu 1; achten Sie also auf r und die Residuen.</translation>
    </message>
    <message>
        <source>The slope agrees with the model.</source>
        <translation>Die Steigung stimmt mit dem Modell überein.</translation>
    </message>
    <message>
        <source>Chance scores fall off faster than the model: E-values may be too cautious.</source>
        <translation>Die Zufallsscores fallen schneller ab als das Modell: Die E-Werte sind womöglich zu vorsichtig.</translation>
    </message>
    <message>
        <source>Chance scores fall off more slowly than the model: E-values may be too bold.</source>
        <translation>Die Zufallsscores fallen langsamer ab als das Modell: Die E-Werte sind womöglich zu kühn.</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 von %2 bis %3</translation>
    </message>
    <message>
        <source>Chance scores and their model</source>
        <translation>Zufallsscores und ihr Modell</translation>
    </message>
    <message>
        <source>Bars: %1. Line: %2.</source>
        <translation>Balken: %1. Linie: %2.</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Chance scores</source>
        <translation>Zufallsscores</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>%1: E %2</source>
        <translation>%1: E %2</translation>
    </message>
    <message>
        <source>Hit %1: %2
E-value %3</source>
        <translation>Treffer %1: %2
E-Wert %3</translation>
    </message>
    <message>
        <source>E = %1</source>
        <translation>E = %1</translation>
    </message>
    <message>
        <source>Drag the line to read P and E</source>
        <translation>Ziehen Sie die Linie, um P und E abzulesen</translation>
    </message>
    <message>
        <source>This hit</source>
        <translation>Dieser Treffer</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Klassen</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Residuen</translation>
    </message>
    <message>
        <source>Bin at %1, count %2
LDpdf %3, LMpdf %4</source>
        <translation>Klasse bei %1, Anzahl %2
LDpdf %3, LMpdf %4</translation>
    </message>
    <message>
        <source>Goodness %1 · r %2 · P_M %3</source>
        <translation>Güte %1 · r %2 · P_M %3</translation>
    </message>
    <message numerus="yes">
        <source>Slope %1 over %n bins.</source>
        <translation>
            <numerusform>Steigung %1 über %n Klasse.</numerusform>
            <numerusform>Steigung %1 über %n Klassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>LMpdf (ln of the model&apos;s density)</source>
        <translation>LMpdf (ln der Modelldichte)</translation>
    </message>
    <message>
        <source>LDpdf</source>
        <translation>LDpdf</translation>
    </message>
    <message>
        <source>Resid.</source>
        <translation>Resid.</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Übereinstimmung</translation>
    </message>
    <message numerus="yes">
        <source>The best of every %n random peptides</source>
        <translation>
            <numerusform>Das beste von je %n Zufallspeptid</numerusform>
            <numerusform>Das beste von je %n Zufallspeptiden</numerusform>
        </translation>
    </message>
    <message>
        <source>Best score</source>
        <translation>Bester Score</translation>
    </message>
    <message numerus="yes">
        <source>%n maxima</source>
        <translation>
            <numerusform>%n Maximum</numerusform>
            <numerusform>%n Maxima</numerusform>
        </translation>
    </message>
    <message>
        <source>Gumbel, λ %1, u %2</source>
        <translation>Gumbel, λ %1, u %2</translation>
    </message>
    <message>
        <source>Probability plot · correlation %1</source>
        <translation>Wahrscheinlichkeitsnetz · Korrelation %1</translation>
    </message>
    <message>
        <source>Gumbel maxima lie on a line. This is one dealing; the E-value averages ten.</source>
        <translation>Gumbel-Maxima liegen auf einer Geraden. Dies ist eine Aufteilung; der E-Wert mittelt über zehn.</translation>
    </message>
    <message>
        <source>Gumbel quantile</source>
        <translation>Gumbel-Quantil</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Maxima</source>
        <translation>Maxima</translation>
    </message>
    <message>
        <source>%1 has a %2 score of %3.</source>
        <translation>%1 hat einen %2-Score von %3.</translation>
    </message>
    <message>
        <source>Chance is shown by %1, which peak near %2. Their model is %3.</source>
        <translation>Den Zufall zeigen %1, mit dem Gipfel bei etwa %2. Ihr Modell ist %3.</translation>
    </message>
    <message>
        <source>By that model, one wrong peptide does this well with probability P = %1.</source>
        <translation>Nach diesem Modell schneidet ein einzelnes falsches Peptid mit der Wahrscheinlichkeit P = %1 so gut ab.</translation>
    </message>
    <message>
        <source>%1 candidates had that chance, so E = %1 × %2 = %3.</source>
        <translation>%1 Kandidaten hatten diese Chance, also ist E = %1 × %2 = %3.</translation>
    </message>
    <message>
        <source>In effect %1 candidates had that chance, so E = %1 × %2 = %3.</source>
        <translation>Effektiv hatten %1 Kandidaten diese Chance, also ist E = %1 × %2 = %3.</translation>
    </message>
    <message>
        <source>The chance that any of them does so is 1 − exp(−E) = %1.</source>
        <translation>Die Wahrscheinlichkeit, dass es irgendeinem von ihnen gelingt, ist 1 − exp(−E) = %1.</translation>
    </message>
    <message>
        <source>The hit lies beyond the counts for which this model is drawn.</source>
        <translation>Der Treffer liegt jenseits der Anzahlen, für die dieses Modell gezeichnet ist.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>You chose this peptide, so its E-value says only what a candidate of the same score would get.</source>
        <translation>Sie haben dieses Peptid gewählt; sein E-Wert sagt daher nur, was ein Kandidat mit demselben Score bekäme.</translation>
    </message>
    <message>
        <source>Simpler tails would have claimed other E-values. %1.</source>
        <translation>Einfachere Verteilungen hätten andere E-Werte behauptet. %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n peaks match, with %2 of the intensity. Hyperscore %3, pp %4.</source>
        <translation>
            <numerusform>Zugeordnet: %1 von %n Peak, mit %2 der Intensität. Hyperscore %3, pp %4.</numerusform>
            <numerusform>Zugeordnet: %1 von %n Peaks, mit %2 der Intensität. Hyperscore %3, pp %4.</numerusform>
        </translation>
    </message>
    <message>
        <source>Mean of the terms</source>
        <translation>Mittelwert der Terme</translation>
    </message>
    <message numerus="yes">
        <source>%n random means</source>
        <translation>
            <numerusform>%n zufälliger Mittelwert</numerusform>
            <numerusform>%n zufällige Mittelwerte</numerusform>
        </translation>
    </message>
    <message>
        <source>Corrected for skewness</source>
        <translation>Um die Schiefe korrigiert</translation>
    </message>
    <message>
        <source>Skewness %1. Beyond three standard deviations lie %2 of the means; a Gaussian has %3 there.</source>
        <translation>Schiefe %1. Jenseits von drei Standardabweichungen liegen %2 der Mittelwerte; bei einer Gaußverteilung sind es %3.</translation>
    </message>
    <message>
        <source>The goodness number, %1, rejects this model. P_M is %2.</source>
        <translation>Die Gütezahl %1 verwirft dieses Modell. P_M ist %2.</translation>
    </message>
    <message>
        <source>The goodness number, %1, lets this model pass. P_M is %2.</source>
        <translation>Die Gütezahl %1 lässt dieses Modell gelten. P_M ist %2.</translation>
    </message>
    <message>
        <source>P-value and E-value</source>
        <translation>P-Wert und E-Wert</translation>
    </message>
    <message>
        <source>P, for one wrong peptide</source>
        <translation>P, für ein falsches Peptid</translation>
    </message>
    <message>
        <source>E, for all candidates</source>
        <translation>E, für alle Kandidaten</translation>
    </message>
    <message>
        <source>The hit</source>
        <translation>Der Treffer</translation>
    </message>
    <message>
        <source>E = 0.01</source>
        <translation>E = 0.01</translation>
    </message>
    <message>
        <source>With %1 candidates, P = %2 gives E = %3, and a chance of %4 that a wrong one does as well.</source>
        <translation>Bei %1 Kandidaten ergibt P = %2 den Wert E = %3 und die Wahrscheinlichkeit %4, dass ein falscher ebenso gut abschneidet.</translation>
    </message>
    <message>
        <source>E = 0.01 takes a score of %1.</source>
        <translation>Für E = 0.01 ist ein Score von %1 nötig.</translation>
    </message>
    <message>
        <source>No score in view reaches E = 0.01.</source>
        <translation>Kein sichtbarer Score erreicht E = 0.01.</translation>
    </message>
    <message>
        <source>The maxima follow the Gumbel quantiles with a correlation of %1. This fit gives the hit E = %2.</source>
        <translation>Die Maxima folgen den Gumbel-Quantilen mit einer Korrelation von %1. Diese Anpassung gibt dem Treffer E = %2.</translation>
    </message>
    <message>
        <source>Fragment tolerance (%1)</source>
        <translation>Fragmenttoleranz (%1)</translation>
    </message>
    <message>
        <source>pp</source>
        <translation>pp</translation>
    </message>
    <message>
        <source>pp2</source>
        <translation>pp2</translation>
    </message>
    <message>
        <source>pp of the hit</source>
        <translation>pp des Treffers</translation>
    </message>
    <message>
        <source>pp, shuffled</source>
        <translation>pp, gemischt</translation>
    </message>
    <message>
        <source>pp2 of the hit</source>
        <translation>pp2 des Treffers</translation>
    </message>
    <message>
        <source>pp2, shuffled</source>
        <translation>pp2, gemischt</translation>
    </message>
    <message>
        <source>Posterior probability</source>
        <translation>A-posteriori-Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>%1 (ln L %2)</source>
        <translation>%1 (ln L %2)</translation>
    </message>
    <message numerus="yes">
        <source>The search&apos;s best hit has a posterior of %1 among these %n peptides.</source>
        <translation>
            <numerusform>Der beste Treffer der Suche hat bei %n Peptid eine A-posteriori-Wahrscheinlichkeit von %1.</numerusform>
            <numerusform>Der beste Treffer der Suche hat unter diesen %n Peptiden eine A-posteriori-Wahrscheinlichkeit von %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-value cut-off</source>
        <translation>E-Wert-Schwelle</translation>
    </message>
    <message>
        <source>Best hits that pass</source>
        <translation>Beste Treffer, die bestehen</translation>
    </message>
    <message>
        <source>False targets that the E-values promise</source>
        <translation>Falsche Targets laut den E-Werten</translation>
    </message>
    <message numerus="yes">
        <source>%n targets pass. The E-values promise an FDR of %1.</source>
        <translation>
            <numerusform>%n Target besteht. Die E-Werte versprechen eine FDR von %1.</numerusform>
            <numerusform>%n Targets bestehen. Die E-Werte versprechen eine FDR von %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>This search has no decoys to check that by.</source>
        <translation>Diese Suche hat keine Decoys, um das zu prüfen.</translation>
    </message>
    <message>
        <source>Scoring a spectrum</source>
        <translation>Ein Spektrum bewerten</translation>
    </message>
    <message>
        <source>A peptide breaks along its backbone. The pieces that keep the N terminus (b ions) and the C terminus (y ions) form two ladders of masses. A score measures how many rungs have a peak, and how strong those peaks are. Swapping residues keeps the peptide&apos;s mass but moves the rungs between them, which is how a wrong candidate looks.</source>
        <translation>Ein Peptid bricht entlang seines Rückgrats. Die Stücke mit dem N-Terminus (b-Ionen) und die mit dem C-Terminus (y-Ionen) bilden zwei Leitern von Massen. Ein Score misst, wie viele Sprossen einen Peak haben und wie stark diese Peaks sind. Vertauscht man Reste, bleibt die Masse des Peptids gleich, aber die Sprossen dazwischen verschieben sich: So sieht ein falscher Kandidat aus.</translation>
    </message>
    <message>
        <source>Swap ten pairs of residues. Does the score fall to zero? Why not?</source>
        <translation>Vertauschen Sie zehn Paare von Resten. Fällt der Score auf null? Warum nicht?</translation>
    </message>
    <message>
        <source>Seldom. Rungs outside the swaps stay, and in a crowded spectrum others land on peaks by chance. A score means little until you know what wrong peptides get on this very spectrum.</source>
        <translation>Selten. Sprossen außerhalb der Vertauschungen bleiben, und in einem dichten Spektrum treffen andere zufällig auf Peaks. Ein Score sagt wenig, solange man nicht weiß, was falsche Peptide auf genau diesem Spektrum erreichen.</translation>
    </message>
    <message>
        <source>Residue swaps</source>
        <translation>Vertauschungen von Resten</translation>
    </message>
    <message>
        <source>Strongest peaks kept</source>
        <translation>Behaltene stärkste Peaks</translation>
    </message>
    <message>
        <source>Skewness and the central limit theorem</source>
        <translation>Schiefe und zentraler Grenzwertsatz</translation>
    </message>
    <message>
        <source>Rscore is a mean with a term for each ion: the ln intensity of its peak, or 0 if it has none. Here such means are drawn at random from this spectrum&apos;s peaks. The central limit theorem makes them Gaussian when the terms are many, but a peptide has only a few dozen ions, and E-values depend on the far tail, which gets there last.</source>
        <translation>Rscore ist ein Mittelwert mit einem Term je Ion: dem ln der Intensität seines Peaks oder 0, wenn es keinen hat. Hier werden solche Mittelwerte zufällig aus den Peaks dieses Spektrums gezogen. Nach dem zentralen Grenzwertsatz sind sie bei vielen Termen gaußverteilt. Ein Peptid hat aber nur einige Dutzend Ionen, und E-Werte hängen vom fernen Ausläufer ab, der sich zuletzt angleicht.</translation>
    </message>
    <message>
        <source>Go from 10 terms to 40 and then 160. How does the skewness change? Is the tail Gaussian yet?</source>
        <translation>Gehen Sie von 10 Termen auf 40 und dann auf 160. Wie ändert sich die Schiefe? Ist der Ausläufer schon gaußförmig?</translation>
    </message>
    <message>
        <source>It halves each time, falling as one over the root of the number of terms. Even at 160 more means lie beyond three standard deviations than a Gaussian allows, so a Gaussian would make chance hits look significant.</source>
        <translation>Sie halbiert sich jedes Mal, denn sie fällt wie eins durch die Wurzel aus der Zahl der Terme. Selbst bei 160 liegen mehr Mittelwerte jenseits von drei Standardabweichungen, als eine Gaußverteilung zulässt; diese ließe Zufallstreffer also signifikant erscheinen.</translation>
    </message>
    <message>
        <source>Terms in the mean</source>
        <translation>Terme im Mittelwert</translation>
    </message>
    <message>
        <source>Chance of a peak (%)</source>
        <translation>Wahrscheinlichkeit eines Peaks (%)</translation>
    </message>
    <message>
        <source>Goodness of fit and P_M</source>
        <translation>Anpassungsgüte und P_M</translation>
    </message>
    <message>
        <source>Each point is a bin of the score histogram: its ln density (LDpdf) against the model&apos;s (LMpdf). A right model puts the points on the diagonal. The goodness number tests whether their slope is 1. P_M is the chance that an unrelated model would correlate as well. Spoil this spectrum&apos;s model and see which of the two notices.</source>
        <translation>Jeder Punkt ist eine Klasse des Score-Histogramms: der ln ihrer Dichte (LDpdf) gegen den des Modells (LMpdf). Bei einem richtigen Modell liegen die Punkte auf der Diagonale. Die Gütezahl prüft, ob ihre Steigung 1 ist. P_M ist die Wahrscheinlichkeit, dass ein beliebiges fremdes Modell ebenso gut korreliert. Verderben Sie das Modell dieses Spektrums und sehen Sie, welche der beiden Zahlen es merkt.</translation>
    </message>
    <message>
        <source>Tilt the model, and then bend it. Which figure catches which fault?</source>
        <translation>Kippen Sie das Modell und biegen Sie es dann. Welche Zahl erkennt welchen Fehler?</translation>
    </message>
    <message>
        <source>A tilt changes the slope, so the goodness number falls while r and P_M stay as they were. A bend lowers r and so raises P_M, but its scatter can even raise the goodness number. Look at both, and at the residuals.</source>
        <translation>Kippen ändert die Steigung: Die Gütezahl fällt, während r und P_M gleich bleiben. Biegen senkt r und erhöht damit P_M, doch die Streuung kann die Gütezahl sogar anheben. Achten Sie auf beide und auf die Residuen.</translation>
    </message>
    <message>
        <source>Tilt (1 is none)</source>
        <translation>Kippung (1 ist keine)</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Biegung</translation>
    </message>
    <message>
        <source>P, E and database size</source>
        <translation>P, E und Datenbankgröße</translation>
    </message>
    <message>
        <source>The P-value is the chance that one wrong peptide scores this well. A search tries many, so the E-value, the number of wrong ones expected to do so, is P times the number of candidates. More proteins, modifications or missed cleavages, or a wider precursor window, all add candidates.</source>
        <translation>Der P-Wert ist die Wahrscheinlichkeit, dass ein einzelnes falsches Peptid so gut abschneidet. Eine Suche probiert viele; der E-Wert, die erwartete Zahl falscher, denen das gelingt, ist daher P mal die Zahl der Kandidaten. Mehr Proteine, Modifikationen oder ausgelassene Schnittstellen und ein breiteres Vorläuferfenster bringen alle mehr Kandidaten.</translation>
    </message>
    <message>
        <source>Make the search a thousand times larger. What happens to the hit&apos;s score, its P-value and its E-value?</source>
        <translation>Machen Sie die Suche tausendmal größer. Was geschieht mit dem Score, dem P-Wert und dem E-Wert des Treffers?</translation>
    </message>
    <message>
        <source>The score and P stay, and E grows a thousandfold. The same spectrum is weaker evidence in a larger search, which is why needless modifications cost identifications.</source>
        <translation>Score und P bleiben, E wächst auf das Tausendfache. Dasselbe Spektrum ist in einer größeren Suche ein schwächerer Beleg; deshalb kosten unnötige Modifikationen Identifizierungen.</translation>
    </message>
    <message>
        <source>Times as many candidates</source>
        <translation>Vielfaches der Kandidaten</translation>
    </message>
    <message>
        <source>Extreme values</source>
        <translation>Extremwerte</translation>
    </message>
    <message>
        <source>A search reports its best candidate, so what matters is how the best of many wrong ones behaves. Here 100,000 random peptides are scored on this spectrum and dealt into bins, and each bin&apos;s best score is kept. For most scores such maxima approach the Gumbel distribution, whose right tail is exponential.</source>
        <translation>Eine Suche meldet ihren besten Kandidaten; es kommt also darauf an, wie sich der beste von vielen falschen verhält. Hier werden 100&#xa0;000 Zufallspeptide auf diesem Spektrum bewertet und auf Gruppen verteilt, und der beste Score jeder Gruppe wird behalten. Bei den meisten Scores nähern sich solche Maxima der Gumbel-Verteilung, deren rechter Ausläufer exponentiell ist.</translation>
    </message>
    <message>
        <source>Make the bins ten times larger. Where does the peak go, and why does the histogram get rougher?</source>
        <translation>Machen Sie die Gruppen zehnmal größer. Wohin wandert der Gipfel, und warum wird das Histogramm unruhiger?</translation>
    </message>
    <message>
        <source>It moves right by about ln 10 / λ, since more tries give a better best. There are also ten times fewer maxima to fit. The E-value shifts too: it extrapolates far past the data, where a small change in λ counts for much.</source>
        <translation>Er wandert um etwa ln 10 / λ nach rechts, denn mehr Versuche ergeben einen besseren Besten. Außerdem bleibt nur ein Zehntel der Maxima für die Anpassung. Auch der E-Wert verschiebt sich: Er extrapoliert weit über die Daten hinaus, wo eine kleine Änderung von λ viel ausmacht.</translation>
    </message>
    <message>
        <source>Peptides in a bin</source>
        <translation>Peptide je Gruppe</translation>
    </message>
    <message>
        <source>Mass accuracy: pp and pp2</source>
        <translation>Massengenauigkeit: pp und pp2</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s pp is −log₁₀ of the chance of so many matched peaks, and pp2 of so much matched intensity. A narrower tolerance makes a chance match rarer, so each true match counts for more, until the window is narrower than the instrument&apos;s own error and true peaks fall out of it.</source>
        <translation>pp von MassMatrix ist −log₁₀ der Wahrscheinlichkeit so vieler zugeordneter Peaks, pp2 dasselbe für so viel zugeordnete Intensität. Eine engere Toleranz macht zufällige Zuordnungen seltener, sodass jede richtige mehr zählt – bis das Fenster enger ist als der Fehler des Geräts und richtige Peaks herausfallen.</translation>
    </message>
    <message>
        <source>Find the tolerance at which pp is highest. Then add a drift. Where is the best tolerance now?</source>
        <translation>Finden Sie die Toleranz, bei der pp am höchsten ist. Fügen Sie dann eine Drift hinzu. Wo liegt die beste Toleranz jetzt?</translation>
    </message>
    <message>
        <source>The best tolerance is about the instrument&apos;s real error. A drift pushes it wider and lowers the best pp: a poorly calibrated instrument loses evidence that no setting wins back, unless the drift is measured and taken away.</source>
        <translation>Die beste Toleranz entspricht etwa dem wahren Fehler des Geräts. Eine Drift macht sie breiter und senkt das beste pp: Ein schlecht kalibriertes Gerät verliert Belege, die keine Einstellung zurückholt, es sei denn, die Drift wird gemessen und abgezogen.</translation>
    </message>
    <message>
        <source>Tolerance, times the search&apos;s</source>
        <translation>Toleranz, als Vielfaches derjenigen der Suche</translation>
    </message>
    <message>
        <source>Drift, times the search&apos;s tolerance</source>
        <translation>Drift, als Vielfaches der Suchtoleranz</translation>
    </message>
    <message>
        <source>Likelihood and posteriors</source>
        <translation>Likelihood und A-posteriori-Werte</translation>
    </message>
    <message>
        <source>The likelihood L says how much better a peptide&apos;s predicted spectrum explains the peaks than noise does. Bayes&apos; rule multiplies each L by what you believed beforehand and shares out the total. These posteriors compare the listed peptides with each other, so they sum to 1 even if all are wrong.</source>
        <translation>Die Likelihood L sagt, wie viel besser das vorhergesagte Spektrum eines Peptids die Peaks erklärt als Rauschen. Der Satz von Bayes multipliziert jedes L mit dem, was Sie vorher glaubten, und teilt die Summe auf. Diese A-posteriori-Wahrscheinlichkeiten vergleichen die aufgeführten Peptide untereinander; sie ergeben zusammen 1, selbst wenn alle falsch sind.</translation>
    </message>
    <message>
        <source>Make the best hit a million times less likely beforehand. How many peaks does it need to win anyway?</source>
        <translation>Machen Sie den besten Treffer vorab eine Million Mal unwahrscheinlicher. Wie viele Peaks braucht er, um trotzdem zu gewinnen?</translation>
    </message>
    <message>
        <source>Enough to put its ln L about 14 above the next, since ln 1,000,000 is 13.8. Each well-predicted peak adds to ln L, so a rich spectrum overrules the prior, while with a few peaks the prior decides.</source>
        <translation>So viele, dass sein ln L etwa 14 über dem nächsten liegt, denn ln 1&#xa0;000&#xa0;000 ist 13.8. Jeder gut vorhergesagte Peak erhöht ln L; ein reiches Spektrum überstimmt also die Vorannahme, während bei wenigen Peaks die Vorannahme entscheidet.</translation>
    </message>
    <message>
        <source>Prior odds of the best hit</source>
        <translation>A-priori-Chance des besten Treffers</translation>
    </message>
    <message>
        <source>Calibration, decoys and FDR</source>
        <translation>Kalibrierung, Decoys und FDR</translation>
    </message>
    <message>
        <source>Multiply every E-value by 0.01, as an over-bold model would. Which estimate of the FDR is fooled?</source>
        <translation>Multiplizieren Sie jeden E-Wert mit 0.01, wie es ein zu kühnes Modell täte. Welche Schätzung der FDR lässt sich täuschen?</translation>
    </message>
    <message>
        <source>The promise of the E-values: more hits pass and they claim no more errors, while the decoys rise above the line and show the truth. Decoys need only a fair ranking, but cannot judge a single spectrum. Calibrated E-values can.</source>
        <translation>Das Versprechen der E-Werte: Mehr Treffer bestehen, ohne dass sie mehr Fehler einräumen, während die Decoys über die Linie steigen und die Wahrheit zeigen. Decoys brauchen nur eine faire Reihung, können aber kein einzelnes Spektrum beurteilen. Kalibrierte E-Werte können das.</translation>
    </message>
    <message>
        <source>Multiply E-values by</source>
        <translation>E-Werte multiplizieren mit</translation>
    </message>
    <message>
        <source>Peptide</source>
        <translation>Peptid</translation>
    </message>
    <message>
        <source>Proteins</source>
        <translation>Proteine</translation>
    </message>
    <message>
        <source>The proteins that give this peptide</source>
        <translation>Die Proteine, aus denen dieses Peptid entsteht</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Sequenz</translation>
    </message>
    <message>
        <source>Without modifications</source>
        <translation>Ohne Modifikationen</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Ihre eigene</translation>
    </message>
    <message>
        <source>A decoy: a made-up peptide that measures the error rate</source>
        <translation>Ein Decoy: ein erfundenes Peptid, das die Fehlerrate misst</translation>
    </message>
    <message>
        <source>Co-eluted</source>
        <translation>Koeluiert</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Its native ID or title</source>
        <translation>Seine native ID oder sein Titel</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>The file that the spectrum came from</source>
        <translation>Die Datei, aus der das Spektrum stammt</translation>
    </message>
    <message>
        <source>Cover %</source>
        <translation>Abdeckung %</translation>
    </message>
    <message>
        <source>The share of the leading protein&apos;s residues in those peptides</source>
        <translation>Der Anteil der Reste des Leitproteins, der in diesen Peptiden liegt</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>(typed)</source>
        <translation>(eingegeben)</translation>
    </message>
    <message>
        <source>Tick several to see them on the spectrum together.</source>
        <translation>Haken Sie mehrere an, um sie zusammen im Spektrum zu sehen.</translation>
    </message>
    <message>
        <source>TSV table of the points</source>
        <translation>TSV-Tabelle der Punkte</translation>
    </message>
    <message>
        <source>%1 picture</source>
        <translation>%1-Bild</translation>
    </message>
    <message>
        <source>a figure&apos;s name must end in .png, .svg, .pdf or .tsv</source>
        <translation>der Name einer Abbildung muss auf .png, .svg, .pdf oder .tsv enden</translation>
    </message>
    <message>
        <source>Score and null model</source>
        <translation>Score und Nullmodell</translation>
    </message>
    <message numerus="yes">
        <source>spectra</source>
        <translation>
            <numerusform>Spektrum</numerusform>
            <numerusform>Spektren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>co-eluted peptides</source>
        <translation>
            <numerusform>koeluiertes Peptid</numerusform>
            <numerusform>koeluierte Peptide</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>peptides</source>
        <translation>
            <numerusform>Peptid</numerusform>
            <numerusform>Peptide</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>protein groups</source>
        <translation>
            <numerusform>Proteingruppe</numerusform>
            <numerusform>Proteingruppen</numerusform>
        </translation>
    </message>
    <message>
        <source>Searched</source>
        <translation>Durchsucht</translation>
    </message>
    <message numerus="yes">
        <source>spectra read</source>
        <translation>
            <numerusform>Spektrum gelesen</numerusform>
            <numerusform>Spektren gelesen</numerusform>
        </translation>
    </message>
    <message>
        <source>with a candidate</source>
        <translation>mit einem Kandidaten</translation>
    </message>
    <message numerus="yes">
        <source>proteins</source>
        <translation>
            <numerusform>Protein</numerusform>
            <numerusform>Proteine</numerusform>
        </translation>
    </message>
    <message>
        <source>Skipped spectra</source>
        <translation>Übersprungene Spektren</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Notes</source>
        <comment>of the search</comment>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Databases</source>
        <translation>Datenbanken</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message numerus="yes">
        <source>%n MS2 spectra</source>
        <translation>
            <numerusform>%n MS2-Spektrum</numerusform>
            <numerusform>%n MS2-Spektren</numerusform>
        </translation>
    </message>
    <message>
        <source>It has no MS2 spectra</source>
        <translation>Enthält keine MS2-Spektren</translation>
    </message>
    <message numerus="yes">
        <source>%n proteins, %1 of them decoys</source>
        <translation>
            <numerusform>%n Protein, davon Decoys: %1</numerusform>
            <numerusform>%n Proteine, davon Decoys: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n proteins</source>
        <translation>
            <numerusform>%n Protein</numerusform>
            <numerusform>%n Proteine</numerusform>
        </translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save: %1</source>
        <translation>Speichern: %1</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>two sentences</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Goodness of the Gumbel fits</source>
        <translation>Güte der Gumbel-Anpassungen</translation>
    </message>
    <message>
        <source>Under %3: %1 of %2. By chance, under 1% are.</source>
        <translation>Unter %3: %1 von %2. Durch Zufall sind es unter 1 %.</translation>
    </message>
    <message>
        <source>Correlation of the maxima</source>
        <translation>Korrelation der Maxima</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Isotopes, precursor and immonium ions</source>
        <translation>Isotope, Vorläufer und Immoniumionen</translation>
    </message>
    <message>
        <source>On the peaks that the earlier peptides leave, %1 has a %2 score of %3.</source>
        <translation>Auf den Peaks, die die vorigen Peptide übrig lassen, hat %1 einen %2-Score von %3.</translation>
    </message>
    <message>
        <source>m/z %1, charge %2: %3 of the window, fit %4</source>
        <translation>m/z %1, Ladung %2: %3 des Fensters, Passung %4</translation>
    </message>
    <message>
        <source>No envelope was found for %1.</source>
        <translation>Für %1 wurde kein Isotopenmuster gefunden.</translation>
    </message>
    <message>
        <source>MS1 isolation window</source>
        <translation>MS1-Isolationsfenster</translation>
    </message>
    <message>
        <source>Other peaks</source>
        <translation>Andere Peaks</translation>
    </message>
    <message>
        <source>Chromatograms of the envelopes</source>
        <translation>Chromatogramme der Isotopenmuster</translation>
    </message>
    <message>
        <source>This scan</source>
        <translation>Dieser Scan</translation>
    </message>
    <message>
        <source>Fitted as a sum of predicted spectra</source>
        <translation>Als Summe vorhergesagter Spektren angepasst</translation>
    </message>
    <message>
        <source>Left %1</source>
        <translation>Rest %1</translation>
    </message>
    <message>
        <source>%1. ⚠ marks a poorly fitted null model.</source>
        <translation>%1. ⚠ markiert ein schlecht angepasstes Nullmodell.</translation>
    </message>
    <message>
        <source>Enough hits to judge from here on</source>
        <translation>Ab hier genug Treffer für ein Urteil</translation>
    </message>
    <message>
        <source>Expected by chance</source>
        <translation>Zufällig erwartet</translation>
    </message>
    <message>
        <source>An unrelated model gets left of the line once in a hundred.</source>
        <translation>Ein beliebiges Modell gerät einmal in hundert Fällen links der Linie.</translation>
    </message>
    <message>
        <source>Peptail cannot tell: only %1 of %2 spectra have enough chance scores to check.</source>
        <translation>Peptail kann es nicht sagen: Nur %1 von %2 Spektren haben genug Zufallsscores für die Prüfung.</translation>
    </message>
    <message>
        <source>The Calibration tab tests the E-values themselves.</source>
        <translation>Der Reiter Kalibrierung prüft die E-Werte selbst.</translation>
    </message>
    <message>
        <source>This check cannot tell, since the model is fitted to the very scores. It follows them better than an unrelated one would for %1 of %2 spectra.</source>
        <translation>Diese Prüfung kann es nicht sagen, da das Modell an eben diese Scores angepasst ist. Es folgt ihnen bei %1 von %2 Spektren besser als ein beliebiges.</translation>
    </message>
    <message>
        <source>%1 of %2 spectra fail the test of the slope, where perfect models would fail %3 by chance.</source>
        <translation>%1 von %2 Spektren bestehen den Test der Steigung nicht; perfekte Modelle würden zufällig bei %3 scheitern.</translation>
    </message>
    <message>
        <source>Yes, as far as this sample shows.</source>
        <translation>Ja, soweit diese Stichprobe zeigt.</translation>
    </message>
    <message>
        <source>The median slope is %1. Over 1, E-values tend to be too cautious, and under 1 too bold.</source>
        <translation>Die mittlere Steigung ist %1. Über 1 sind E-Werte eher zu vorsichtig, unter 1 zu kühn.</translation>
    </message>
    <message>
        <source>Not exactly.</source>
        <translation>Nicht genau.</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Angeheftet</translation>
    </message>
    <message>
        <source>Below: %1</source>
        <translation>Unten: %1</translation>
    </message>
    <message>
        <source>after an isotope error of %1</source>
        <translation>nach einem Isotopenfehler von %1</translation>
    </message>
    <message>
        <source>Slope of the tail: P %1 · r %2 · P_M %3</source>
        <translation>Steigung des Ausläufers: P %1 · r %2 · P_M %3</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>Glossar</translation>
    </message>
    <message>
        <source>Try it: %1</source>
        <translation>Probieren Sie es: %1</translation>
    </message>
    <message>
        <source>%1: the answer</source>
        <translation>%1: die Antwort</translation>
    </message>
    <message>
        <source>Targets, decoys and q-values</source>
        <translation>Targets, Decoys und q-Werte</translation>
    </message>
    <message>
        <source>A search gives every spectrum its best peptide, even when none is right. So it also tries decoys: reversed peptides, which cannot be in the sample. A wrong hit is as likely to be a decoy as a real peptide (a target), so the decoys above a cut-off count the wrong targets there. Their share is the false discovery rate (FDR). A hit&apos;s q-value is the lowest FDR of any cut-off that accepts it.</source>
        <translation>Eine Suche gibt jedem Spektrum sein bestes Peptid, auch wenn keines stimmt. Deshalb probiert sie auch Decoys: umgekehrte Peptide, die nicht in der Probe sein können. Ein falscher Treffer ist ebenso wahrscheinlich ein Decoy wie ein echtes Peptid (ein Target); die Decoys über einer Schwelle zählen also die falschen Targets dort. Ihr Anteil ist die Falschentdeckungsrate (FDR). Der q-Wert eines Treffers ist die niedrigste FDR aller Schwellen, die ihn akzeptieren.</translation>
    </message>
    <message>
        <source>Accept more and more hits. The estimated FDR goes down as well as up. Why does the q-value never go down?</source>
        <translation>Akzeptieren Sie immer mehr Treffer. Die geschätzte FDR sinkt und steigt. Warum sinkt der q-Wert nie?</translation>
    </message>
    <message>
        <source>Each target lowers the estimate a little, and each decoy raises it. A hit may choose any cut-off that accepts it, so it takes the lowest estimate to its right. A q-value of 1% describes the list down to that hit, and not the hit itself.</source>
        <translation>Jedes Target senkt die Schätzung ein wenig, jeder Decoy hebt sie. Ein Treffer darf jede Schwelle wählen, die ihn akzeptiert, und nimmt daher die niedrigste Schätzung rechts von sich. Ein q-Wert von 1 % beschreibt die Liste bis zu diesem Treffer, nicht den Treffer selbst.</translation>
    </message>
    <message>
        <source>Best hits accepted (%)</source>
        <translation>Akzeptierte beste Treffer (%)</translation>
    </message>
    <message>
        <source>The default score</source>
        <translation>Der vorgegebene Score</translation>
    </message>
    <message>
        <source>Peptail&apos;s own score, the rank score, weighs each place where the peptide could break. From identified spectra it has learnt how much likelier a peak of some intensity rank is at a true site than by chance. The logarithm of those odds is the site&apos;s evidence, and the score is the sum over the sites.</source>
        <translation>Peptails eigener Score, der Rang-Score, wägt jede Stelle, an der das Peptid brechen könnte. Aus identifizierten Spektren hat er gelernt, wie viel wahrscheinlicher ein Peak eines Intensitätsrangs an einer echten Stelle ist als durch Zufall. Der Logarithmus dieser Chancen ist der Beleg der Stelle, und der Score ist die Summe über die Stellen.</translation>
    </message>
    <message>
        <source>Swap one pair of residues. Which bars change? Then keep only the 20 strongest peaks.</source>
        <translation>Vertauschen Sie ein Paar Reste. Welche Balken ändern sich? Behalten Sie dann nur die 20 stärksten Peaks.</translation>
    </message>
    <message>
        <source>Only those between the two residues, since the pieces outside keep their masses. So a nearly right peptide gets much of the score. Strong peaks carry the most evidence, but the weak ones fill the gaps in the ladder.</source>
        <translation>Nur die zwischen den beiden Resten, denn die Stücke außerhalb behalten ihre Massen. Ein fast richtiges Peptid erhält also viel vom Score. Starke Peaks belegen am meisten, aber die schwachen füllen die Lücken der Leiter.</translation>
    </message>
    <message>
        <source>The default score&apos;s null model</source>
        <translation>Das Nullmodell des vorgegebenen Scores</translation>
    </message>
    <message>
        <source>A null model says what wrong peptides score on this spectrum. One could score random peptides and count, but counting cannot see a chance smaller than one in the number tried. Because the rank score is a sum over sites, Peptail computes the tail for all peptides of this mass at once, by the saddlepoint method. Nothing is fitted to the points.</source>
        <translation>Ein Nullmodell sagt, was falsche Peptide auf diesem Spektrum erzielen. Man könnte Zufallspeptide bewerten und zählen, doch Zählen sieht keine Wahrscheinlichkeit unter eins durch die Zahl der Versuche. Weil der Rang-Score eine Summe über Stellen ist, berechnet Peptail den Ausläufer für alle Peptide dieser Masse auf einmal, mit der Sattelpunktmethode. Nichts wird an die Punkte angepasst.</translation>
    </message>
    <message>
        <source>Go from 100 random peptides to 100,000. How many would it take to count the hit&apos;s P-value?</source>
        <translation>Gehen Sie von 100 Zufallspeptiden auf 100 000. Wie viele bräuchte es, um den P-Wert des Treffers auszuzählen?</translation>
    </message>
    <message>
        <source>Each tenfold step takes the points one power of ten further down, and the last few always scatter. Counting would take more than 1/P peptides, which for a good hit is far beyond any search. The computed tail needs none.</source>
        <translation>Jeder Zehnerschritt führt die Punkte eine Zehnerpotenz tiefer, und die letzten streuen immer. Zählen bräuchte mehr als 1/P Peptide, bei einem guten Treffer weit mehr als jede Suche. Der berechnete Ausläufer braucht keines.</translation>
    </message>
    <message>
        <source>Random peptides</source>
        <translation>Zufallspeptide</translation>
    </message>
    <message>
        <source>Chimeric spectra</source>
        <translation>Chimäre Spektren</translation>
    </message>
    <message>
        <source>The instrument isolates a window of m/z, not one peptide. Whatever else elutes in that window breaks too, and the spectrum is chimeric. Peptail takes the first peptide&apos;s peaks away and searches the rest, and then fits the spectrum as a sum of predicted spectra. This is the run&apos;s clearest such spectrum.</source>
        <translation>Das Gerät isoliert ein m/z-Fenster, nicht ein Peptid. Was sonst darin eluiert, zerbricht auch, und das Spektrum ist chimär. Peptail nimmt die Peaks des ersten Peptids weg, durchsucht den Rest und passt das Spektrum dann als Summe vorhergesagter Spektren an. Dies ist das klarste solche Spektrum des Laufs.</translation>
    </message>
    <message>
        <source>Make the second peptide ten times weaker, and then ten times stronger. What happens to each score?</source>
        <translation>Machen Sie das zweite Peptid zehnmal schwächer und dann zehnmal stärker. Was geschieht mit jedem Score?</translation>
    </message>
    <message>
        <source>Weaker, its peaks sink into the noise and its score falls. Stronger, it pushes the first peptide&apos;s peaks down the ranks, so that score falls though they are all still there. To each peptide the other is noise, and a peak that they share must not count as evidence twice.</source>
        <translation>Schwächer versinken seine Peaks im Rauschen, und sein Score fällt. Stärker drängt es die Peaks des ersten Peptids in den Rängen nach unten, sodass dessen Score fällt, obwohl alle noch da sind. Für jedes Peptid ist das andere Rauschen, und ein gemeinsamer Peak darf nicht zweimal als Beleg zählen.</translation>
    </message>
    <message>
        <source>Second peptide, times its real intensity</source>
        <translation>Zweites Peptid, mal seiner echten Intensität</translation>
    </message>
    <message>
        <source>Checking the likelihood model</source>
        <translation>Das Likelihood-Modell prüfen</translation>
    </message>
    <message>
        <source>The likelihood model assumes two things: the log-odds that a predicted peak is seen rise in a straight line with its predicted intensity, and matched peaks are stronger than noise. These plots test both on the run&apos;s confident hits, as Figures 3 and 4 of Li, Eng and Stephens (2012) do. Intensities are scaled fourth roots.</source>
        <translation>Das Likelihood-Modell nimmt zweierlei an: Die Log-Chancen, einen vorhergesagten Peak zu sehen, steigen geradlinig mit seiner vorhergesagten Intensität, und zugeordnete Peaks sind stärker als Rauschen. Diese Diagramme prüfen beides an den sicheren Treffern des Laufs, wie die Abbildungen 3 und 4 von Li, Eng und Stephens (2012). Intensitäten sind skalierte vierte Wurzeln.</translation>
    </message>
    <message>
        <source>Widen the window to ten times the tolerance. What happens to the line, and to the two histograms?</source>
        <translation>Weiten Sie das Fenster auf das Zehnfache der Toleranz. Was geschieht mit der Geraden und den beiden Histogrammen?</translation>
    </message>
    <message>
        <source>Chance matches grow common. They lift the weak predicted peaks most, which flattens the line, and they bring noise into the matched peaks, so the histograms draw together. Intensity then says less about which peptide is right.</source>
        <translation>Zufällige Zuordnungen werden häufig. Sie heben vor allem die schwachen vorhergesagten Peaks, was die Gerade abflacht, und bringen Rauschen unter die zugeordneten Peaks, sodass die Histogramme zusammenrücken. Die Intensität sagt dann weniger darüber, welches Peptid stimmt.</translation>
    </message>
    <message>
        <source>Can posteriors be believed?</source>
        <translation>Ist A-posteriori-Werten zu trauen?</translation>
    </message>
    <message>
        <source>Of the candidates given a posterior of 0.7, seven in ten should be right. This is Figure 6 of Li, Eng and Stephens. Hits with a confident E-value stand in for their hand-checked answers. Such spectra are easy, and the model may have been trained on them, so take peaks away to make the test harder.</source>
        <translation>Von den Kandidaten mit einem A-posteriori-Wert von 0.7 sollten sieben von zehn stimmen. Dies ist Abbildung 6 von Li, Eng und Stephens. Treffer mit sicherem E-Wert vertreten deren von Hand geprüfte Antworten. Solche Spektren sind leicht, und das Modell kann an ihnen trainiert sein; nehmen Sie also Peaks weg, um die Prüfung zu erschweren.</translation>
    </message>
    <message>
        <source>Keep 5 peaks, and then 100. Where do the candidates go, and which points can you judge?</source>
        <translation>Behalten Sie 5 Peaks und dann 100. Wohin wandern die Kandidaten, und welche Punkte können Sie beurteilen?</translation>
    </message>
    <message>
        <source>With few peaks the model is unsure and the middle bins fill. With many, nearly all posteriors are close to 0 or 1, and the middle points rest on a handful. Points under the diagonal on the right mean that the model is too sure of itself.</source>
        <translation>Mit wenigen Peaks ist das Modell unsicher, und die mittleren Klassen füllen sich. Mit vielen liegen fast alle Werte nahe 0 oder 1, und die mittleren Punkte beruhen auf einer Handvoll. Punkte rechts unter der Diagonale bedeuten, dass das Modell sich zu sicher ist.</translation>
    </message>
    <message>
        <source>Errors against undetermined spectra</source>
        <translation>Fehler gegen unbestimmte Spektren</translation>
    </message>
    <message>
        <source>Leaving the least sure spectra undetermined should remove the errors first. The lower a curve, the better its measure knows when it is wrong. As in Figure 5 of Li, Eng and Stephens, the first plot has spectra whose peptide is known. As in Figure 7, the second has the whole run, where decoys count the errors.</source>
        <translation>Die unsichersten Spektren unbestimmt zu lassen sollte zuerst die Fehler entfernen. Je tiefer eine Kurve, desto besser weiß ihr Maß, wann es irrt. Wie in Abbildung 5 von Li, Eng und Stephens zeigt das erste Diagramm Spektren mit bekanntem Peptid. Wie in Abbildung 7 zeigt das zweite den ganzen Lauf, in dem Decoys die Fehler zählen.</translation>
    </message>
    <message>
        <source>Keep more peaks in the first plot. Why does the posterior do so much better there than in the second?</source>
        <translation>Behalten Sie im ersten Diagramm mehr Peaks. Warum ist der A-posteriori-Wert dort so viel besser als im zweiten?</translation>
    </message>
    <message>
        <source>In the first plot the right peptide is always among the candidates, as a posterior assumes. In a whole run it often is not, and the best of several wrong ones can still lead by far. An E-value compares the hit with chance instead, and needs no such assumption.</source>
        <translation>Im ersten Diagramm ist das richtige Peptid immer unter den Kandidaten, wie es ein A-posteriori-Wert voraussetzt. In einem ganzen Lauf oft nicht, und das beste von mehreren falschen kann dennoch weit führen. Ein E-Wert vergleicht den Treffer stattdessen mit dem Zufall und braucht keine solche Annahme.</translation>
    </message>
    <message>
        <source>E-values predict how many wrong hits pass a cut-off, and decoys count them. If the E-values are honest, the decoys stay in the band of counting error, or under it where true hits take their place. The FDR is (decoys + 1) / targets. A wrong hit is a decoy by the toss of a coin, so even before the first decoy one false target is expected: without the 1, a lucky cut-off would claim no errors at all.</source>
        <translation>E-Werte sagen voraus, wie viele falsche Treffer eine Schwelle passieren, und Decoys zählen sie. Sind die E-Werte ehrlich, bleiben die Decoys im Band des Zählfehlers, oder darunter, wo echte Treffer ihren Platz einnehmen. Die FDR ist (Decoys + 1) / Targets. Ein falscher Treffer ist durch Münzwurf ein Decoy; schon vor dem ersten Decoy ist also ein falsches Target zu erwarten. Ohne die 1 würde eine glückliche Schwelle gar keine Fehler behaupten.</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>A posteriori</translation>
    </message>
    <message>
        <source>Lead in similarity index</source>
        <translation>Vorsprung im Ähnlichkeitsindex</translation>
    </message>
    <message>
        <source>Lead in score</source>
        <translation>Vorsprung im Score</translation>
    </message>
    <message>
        <source>Spectra left undetermined (%)</source>
        <translation>Unbestimmt gelassene Spektren (%)</translation>
    </message>
    <message>
        <source>FDR (%)</source>
        <translation>FDR (%)</translation>
    </message>
    <message>
        <source>The best hit of every spectrum</source>
        <translation>Der beste Treffer jedes Spektrums</translation>
    </message>
    <message>
        <source>Score (log-odds of being right)</source>
        <translation>Score (Log-Chancen, zu stimmen)</translation>
    </message>
    <message>
        <source>Score (−ln E)</source>
        <translation>Score (−ln E)</translation>
    </message>
    <message>
        <source>Accepted →</source>
        <translation>Akzeptiert →</translation>
    </message>
    <message>
        <source>The FDR of each cut-off</source>
        <translation>Die FDR jeder Schwelle</translation>
    </message>
    <message>
        <source>Targets accepted</source>
        <translation>Akzeptierte Targets</translation>
    </message>
    <message>
        <source>Estimated FDR</source>
        <translation>Geschätzte FDR</translation>
    </message>
    <message>
        <source>q-value</source>
        <translation>q-Wert</translation>
    </message>
    <message>
        <source>Accepted: targets %1, decoys %2. With one decoy added for caution, the FDR is (%2 + 1) / %1 = %3. The last hit&apos;s q-value is %4.</source>
        <translation>Akzeptiert: Targets %1, Decoys %2. Mit einem Decoy mehr zur Vorsicht ist die FDR (%2 + 1) / %1 = %3. Der q-Wert des letzten Treffers ist %4.</translation>
    </message>
    <message>
        <source>No spectrum of this run has two sure peptides. Learn from another run, searched for co-eluted peptides.</source>
        <translation>Kein Spektrum dieses Laufs hat zwei sichere Peptide. Lernen Sie an einem anderen Lauf, der nach koeluierten Peptiden durchsucht wurde.</translation>
    </message>
    <message>
        <source>%1 has %2 of the intensity and scores %3. %4 has %5 and scores %6, or %7 on the peaks that the first leaves.</source>
        <translation>%1 hat %2 der Intensität und erzielt %3. %4 hat %5 und erzielt %6, oder %7 auf den Peaks, die das erste übrig lässt.</translation>
    </message>
    <message>
        <source>Bins, with their numbers of peaks</source>
        <translation>Klassen, mit ihrer Zahl von Peaks</translation>
    </message>
    <message>
        <source>Stronger predictions are seen more often</source>
        <translation>Stärkere Vorhersagen werden öfter gesehen</translation>
    </message>
    <message>
        <source>Predicted intensity</source>
        <translation>Vorhergesagte Intensität</translation>
    </message>
    <message>
        <source>Log-odds of a match</source>
        <translation>Log-Chancen einer Zuordnung</translation>
    </message>
    <message>
        <source>Matched peaks are stronger</source>
        <translation>Zugeordnete Peaks sind stärker</translation>
    </message>
    <message>
        <source>Observed intensity</source>
        <translation>Beobachtete Intensität</translation>
    </message>
    <message>
        <source>Unmatched</source>
        <translation>Nicht zugeordnet</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>Zugeordnet</translation>
    </message>
    <message>
        <source>In %1 spectra, %2 of the observed peaks match. The line&apos;s slope is %3. The model, which also allows for chance matches, has β = %4.</source>
        <translation>In %1 Spektren sind %2 der beobachteten Peaks zugeordnet. Die Steigung der Geraden ist %3. Das Modell, das auch zufällige Zuordnungen berücksichtigt, hat β = %4.</translation>
    </message>
    <message>
        <source>Bins, with their numbers of candidates</source>
        <translation>Klassen, mit ihrer Zahl von Kandidaten</translation>
    </message>
    <message>
        <source>Share that is right</source>
        <translation>Richtiger Anteil</translation>
    </message>
    <message>
        <source>Over %1 spectra, the highest bin has %2 candidates with a mean posterior of %3. Of those, %4 are right.</source>
        <translation>Über %1 Spektren hat die höchste Klasse %2 Kandidaten mit einem mittleren A-posteriori-Wert von %3. Davon stimmen %4.</translation>
    </message>
    <message>
        <source>Known spectra, on %1 peaks</source>
        <translation>Bekannte Spektren, mit %1 Peaks</translation>
    </message>
    <message>
        <source>The run, on all peaks</source>
        <translation>Der Lauf, mit allen Peaks</translation>
    </message>
    <message>
        <source>The plot of the whole run takes a search with decoys and rescoring.</source>
        <translation>Das Diagramm des ganzen Laufs braucht eine Suche mit Decoys und Neubewertung.</translation>
    </message>
    <message>
        <source>With none of the %1 known spectra left undetermined, the posterior gets %2 wrong and the similarity index %3.</source>
        <translation>Bleibt keines der %1 bekannten Spektren unbestimmt, irrt der A-posteriori-Wert bei %2 und der Ähnlichkeitsindex bei %3.</translation>
    </message>
    <message>
        <source>No target passes.</source>
        <translation>Kein Target passiert.</translation>
    </message>
    <message>
        <source>The decoys measure it as (%1 + 1) / %2 = %3, or within counting error %4 to %5.</source>
        <translation>Die Decoys messen sie als (%1 + 1) / %2 = %3, oder im Rahmen des Zählfehlers %4 bis %5.</translation>
    </message>
    <message>
        <source>pp depends on the peaks kept: on all %1, which the lesson on mass accuracy uses, it is %2.</source>
        <translation>pp hängt von den behaltenen Peaks ab: Mit allen %1, wie in der Lektion zur Massengenauigkeit, ist es %2.</translation>
    </message>
    <message>
        <source>For the peptide</source>
        <translation>Für das Peptid</translation>
    </message>
    <message>
        <source>Against it</source>
        <translation>Dagegen</translation>
    </message>
    <message>
        <source>Cleavage site</source>
        <translation>Spaltstelle</translation>
    </message>
    <message>
        <source>Evidence (log-odds)</source>
        <translation>Beleg (Log-Chancen)</translation>
    </message>
    <message>
        <source>%1 of the %2 sites speak for %3. The bars add up to its score, %4.</source>
        <translation>%1 der %2 Stellen sprechen für %3. Die Balken ergeben zusammen seinen Score, %4.</translation>
    </message>
    <message>
        <source>Rank score</source>
        <translation>Rang-Score</translation>
    </message>
    <message>
        <source>Chance of this score or more</source>
        <translation>Wahrscheinlichkeit für mindestens diesen Score</translation>
    </message>
    <message>
        <source>Computed by the saddlepoint method</source>
        <translation>Mit der Sattelpunktmethode berechnet</translation>
    </message>
    <message>
        <source>Counted among random peptides</source>
        <translation>Unter Zufallspeptiden gezählt</translation>
    </message>
    <message>
        <source>The best of %1 random peptides scores %2, and %3 reach the hit&apos;s %4. The computed tail gives the hit P = %5.</source>
        <translation>Das beste von %1 Zufallspeptiden erzielt %2, und %3 erreichen die %4 des Treffers. Der berechnete Ausläufer gibt dem Treffer P = %5.</translation>
    </message>
    <message>
        <source>At ±%1 %2, on all %7 peaks, the hit has pp %3 and pp2 %4. Its residues shuffled have %5 and %6.</source>
        <translation>Bei ±%1 %2 hat der Treffer mit allen %7 Peaks pp %3 und pp2 %4. Seine gemischten Reste haben %5 und %6.</translation>
    </message>
    <message>
        <source>Modifications are rounded to Da; a cell&apos;s tooltip names them. Decoys are in italics; + marks a co-eluted peptide, ✓ and ✗ your verdict, and ✎ your note.</source>
        <translation>Modifikationen sind auf Da gerundet; der Tooltip einer Zelle nennt sie. Decoys sind kursiv; + kennzeichnet ein koeluiertes Peptid, ✓ und ✗ Ihr Urteil und ✎ Ihre Notiz.</translation>
    </message>
    <message>
        <source>Gene</source>
        <translation>Gen</translation>
    </message>
    <message>
        <source>Of the first protein, if its FASTA header names one</source>
        <translation>Des ersten Proteins, falls sein FASTA-Kopf eines nennt</translation>
    </message>
    <message>
        <source>Of the first protein</source>
        <translation>Des ersten Proteins</translation>
    </message>
    <message>
        <source>%1. Where there are too few for decoys, it is Sorić&apos;s estimate.</source>
        <translation>%1. Wo es für Decoys zu wenige sind, ist es Sorićs Schätzung.</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Scan</translation>
    </message>
    <message>
        <source>Its scan number or, failing that, its place in the file</source>
        <translation>Seine Scannummer oder sonst seine Stelle in der Datei</translation>
    </message>
    <message>
        <source>The other accepted peptides of the same spectrum</source>
        <translation>Die anderen akzeptierten Peptide desselben Spektrums</translation>
    </message>
    <message>
        <source>Those that the peptides cannot tell apart. ⊘ marks a contaminant.</source>
        <translation>Die, die sich anhand der Peptide nicht unterscheiden lassen. ⊘ kennzeichnet eine Kontaminante.</translation>
    </message>
    <message>
        <source>Size of saved figures</source>
        <translation>Größe gespeicherter Abbildungen</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>As on the screen</source>
        <translation>Wie auf dem Bildschirm</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>Eine Spalte</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>Zwei Spalten</translation>
    </message>
    <message>
        <source>A slide</source>
        <translation>Eine Folie</translation>
    </message>
    <message>
        <source>Another size</source>
        <translation>Andere Größe</translation>
    </message>
    <message>
        <source>Read</source>
        <comment>a step of a search</comment>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Digest</source>
        <comment>a step of a search</comment>
        <translation>Verdau</translation>
    </message>
    <message>
        <source>Measure</source>
        <comment>a step of a search</comment>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Search</source>
        <comment>a step of a search</comment>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Rescore</source>
        <comment>a step of a search</comment>
        <translation>Neubewerten</translation>
    </message>
    <message>
        <source>Co-elution</source>
        <comment>a step of a search</comment>
        <translation>Koelution</translation>
    </message>
    <message>
        <source>Write</source>
        <comment>a step of a search</comment>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1: too few for decoys to show 1% FDR, which takes at least 100. So their FDR is estimated from the E-values, by Sorić&apos;s formula.</source>
        <translation>%1: zu wenige, als dass Decoys 1 % FDR zeigen könnten; dafür braucht es mindestens 100. Ihre FDR wird daher mit Sorićs Formel aus den E-Werten geschätzt.</translation>
    </message>
    <message>
        <source>There are no decoys, so the FDR is estimated from the E-values, by Sorić&apos;s formula.</source>
        <translation>Es gibt keine Decoys; die FDR wird daher mit Sorićs Formel aus den E-Werten geschätzt.</translation>
    </message>
    <message numerus="yes">
        <source>The same peptides are in %n more proteins:</source>
        <translation>
            <numerusform>Dieselben Peptide sind in %n weiteren Protein:</numerusform>
            <numerusform>Dieselben Peptide sind in %n weiteren Proteinen:</numerusform>
        </translation>
    </message>
    <message>
        <source>This peptide is of no real protein.</source>
        <translation>Dieses Peptid gehört zu keinem echten Protein.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>Contaminant</source>
        <translation>Kontaminante</translation>
    </message>
    <message>
        <source>use a number above 0</source>
        <translation>geben Sie eine Zahl über 0 an</translation>
    </message>
    <message>
        <source>Several, or a rule of your own</source>
        <translation>Mehrere, oder eine eigene Regel</translation>
    </message>
    <message>
        <source>these two cannot go together; choose a pair</source>
        <translation>diese beiden passen nicht zusammen; wählen Sie ein Paar</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>No file</source>
        <translation>Keine Datei</translation>
    </message>
    <message>
        <source>there is no file %1</source>
        <translation>es gibt keine Datei %1</translation>
    </message>
    <message>
        <source>%1 is not a FASTA file</source>
        <translation>%1 ist keine FASTA-Datei</translation>
    </message>
    <message>
        <source>None: each entry is one peptide</source>
        <translation>Keines: Jeder Eintrag ist ein Peptid</translation>
    </message>
    <message>
        <source>%1 (before %2)</source>
        <translation>%1 (vor %2)</translation>
    </message>
    <message>
        <source>%1 (after %2, but not before P)</source>
        <translation>%1 (nach %2, aber nicht vor P)</translation>
    </message>
    <message>
        <source>%1 (after %2)</source>
        <translation>%1 (nach %2)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>High resolution</source>
        <translation>Hohe Auflösung</translation>
    </message>
    <message>
        <source>Ion trap</source>
        <translation>Ionenfalle</translation>
    </message>
    <message>
        <source>RAId_DbS as published in 2007</source>
        <translation>RAId_DbS wie 2007 veröffentlicht</translation>
    </message>
    <message>
        <source>Both ends are cut by the enzyme</source>
        <translation>Beide Enden schneidet das Enzym</translation>
    </message>
    <message>
        <source>The C terminus is cut by the enzyme</source>
        <translation>Den C-Terminus schneidet das Enzym</translation>
    </message>
    <message>
        <source>Either end is cut by the enzyme (semi-specific)</source>
        <translation>Mindestens ein Ende schneidet das Enzym (halbspezifisch)</translation>
    </message>
    <message>
        <source>Cut anywhere (non-specific)</source>
        <translation>Überall schneiden (unspezifisch)</translation>
    </message>
    <message>
        <source>Only the one that the file gives</source>
        <translation>Nur der, den die Datei angibt</translation>
    </message>
    <message>
        <source>Also those in the MS1 scans</source>
        <translation>Auch die aus den MS1-Scans</translation>
    </message>
    <message>
        <source>Make none</source>
        <translation>Keine erzeugen</translation>
    </message>
    <message>
        <source>Make those that the database lacks</source>
        <translation>Die erzeugen, die der Datenbank fehlen</translation>
    </message>
    <message>
        <source>Seek them when rescoring</source>
        <translation>Bei der Neubewertung suchen</translation>
    </message>
    <message>
        <source>Always seek them</source>
        <translation>Immer suchen</translation>
    </message>
    <message>
        <source>Never seek them</source>
        <translation>Nie suchen</translation>
    </message>
    <message>
        <source>All candidates</source>
        <translation>Alle Kandidaten</translation>
    </message>
    <message>
        <source>By Eq. %1 of RAId_DbS</source>
        <translation>Nach Gl. %1 von RAId_DbS</translation>
    </message>
    <message>
        <source>The protease that digested the sample.</source>
        <translation>Die Protease, die die Probe verdaut hat.</translation>
    </message>
    <message>
        <source>Which ends of a peptide the enzyme must explain. The fewer, the slower the search.</source>
        <translation>Welche Enden eines Peptids das Enzym erklären muss. Je weniger, desto langsamer die Suche.</translation>
    </message>
    <message>
        <source>On every such site, like the alkylation of cysteine or a label.</source>
        <translation>An jeder solchen Stelle, wie die Alkylierung von Cystein oder eine Markierung.</translation>
    </message>
    <message>
        <source>Each site is tried with and without it. Each one more slows the search.</source>
        <translation>Jede Stelle wird mit ihr und ohne sie probiert. Jede weitere verlangsamt die Suche.</translation>
    </message>
    <message>
        <source>Used for the spectra that a file declares to be from an ion trap.</source>
        <translation>Gilt für die Spektren, die eine Datei als aus einer Ionenfalle ausweist.</translation>
    </message>
    <message>
        <source>The MS1 scans may show further peptides in a spectrum&apos;s isolation window. They are tried automatically where those scans are accurate.</source>
        <translation>Die MS1-Scans können weitere Peptide im Isolationsfenster eines Spektrums zeigen. Sie werden automatisch probiert, wo diese Scans genau sind.</translation>
    </message>
    <message>
        <source>How the peptides were fragmented, for files that do not say. CID is assumed.</source>
        <translation>Wie die Peptide fragmentiert wurden, für Dateien ohne Angabe. Angenommen wird CID.</translation>
    </message>
    <message>
        <source>Made-up peptides, searched beside the real ones to measure the false discovery rate.</source>
        <translation>Erfundene Peptide, die neben den echten gesucht werden, um die Falschentdeckungsrate zu messen.</translation>
    </message>
    <message>
        <source>The score compares a peptide with a spectrum. The null model says what chance alone would score, which gives the E-value.</source>
        <translation>Der Score vergleicht ein Peptid mit einem Spektrum. Das Nullmodell sagt, was der Zufall allein erzielen würde; daraus folgt der E-Wert.</translation>
    </message>
    <message>
        <source>A chimeric spectrum holds several peptides. What one leaves of it is searched again.</source>
        <translation>Ein chimäres Spektrum enthält mehrere Peptide. Was eines davon übrig lässt, wird erneut durchsucht.</translation>
    </message>
    <message>
        <source>N terminus</source>
        <translation>N-Terminus</translation>
    </message>
    <message>
        <source>C terminus</source>
        <translation>C-Terminus</translation>
    </message>
    <message>
        <source>protein N terminus</source>
        <translation>N-Terminus des Proteins</translation>
    </message>
    <message>
        <source>protein C terminus</source>
        <translation>C-Terminus des Proteins</translation>
    </message>
    <message>
        <source>the runner-up %1</source>
        <translation>das zweitbeste Isomer %1</translation>
    </message>
    <message>
        <source>★ marks the ions that tell it from the next likeliest site.</source>
        <translation>★ kennzeichnet die Ionen, die sie von der nächstwahrscheinlichen Stelle unterscheiden.</translation>
    </message>
    <message>
        <source>No ion here tells it from the next likeliest site.</source>
        <translation>Kein Ion unterscheidet sie hier von der nächstwahrscheinlichen Stelle.</translation>
    </message>
    <message>
        <source>shifted by %1 Da</source>
        <translation>um %1 Da verschoben</translation>
    </message>
    <message>
        <source>variant %1</source>
        <translation>Variante %1</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Stellen</translation>
    </message>
    <message>
        <source>The probability of each site that a modification has or may have</source>
        <translation>Die Wahrscheinlichkeit jeder Stelle, die eine Modifikation hat oder haben kann</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>The protein and the change, if the peptide is a variant from a PEFF database</source>
        <translation>Das Protein und die Änderung, wenn das Peptid eine Variante aus einer PEFF-Datenbank ist</translation>
    </message>
    <message>
        <source>Mass shifts</source>
        <translation>Massenverschiebungen</translation>
    </message>
    <message>
        <source>A name is a guess from the mass and the residues. The peptides without a shift are left out.</source>
        <translation>Ein Name ist eine Vermutung aus Masse und Resten. Peptide ohne Verschiebung sind weggelassen.</translation>
    </message>
    <message>
        <source>Shift (Da)</source>
        <translation>Verschiebung (Da)</translation>
    </message>
    <message>
        <source>Unknown shifts</source>
        <translation>Unbekannte Verschiebungen</translation>
    </message>
    <message>
        <source>Fills in the fields below for a kind of sample. With the preset Automatic, a label, phosphopeptides, the alkylation and the enzyme are found out unless you set them.</source>
        <translation>Füllt die Felder unten für eine Art von Probe aus. Mit der automatischen Voreinstellung werden Markierung, Phosphopeptide, Alkylierung und Enzym ermittelt, sofern Sie sie nicht angeben.</translation>
    </message>
    <message>
        <source>Finds modifications that you did not name: each peptide may have one unknown mass shift. It is several times slower.</source>
        <translation>Findet Modifikationen, die Sie nicht genannt haben: Jedes Peptid darf eine unbekannte Massenverschiebung tragen. Das dauert mehrfach so lange.</translation>
    </message>
    <message>
        <source>Isomers that score alike count as one.</source>
        <translation>Isomere mit ähnlichem Score zählen als eines.</translation>
    </message>
    <message>
        <source>Changed at %1 FDR</source>
        <translation>Verändert bei %1 FDR</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 gegen %2</translation>
    </message>
    <message>
        <source>Moderated t-test. Changed: %1 of %2. Seen in only one condition, and so not tested: %3.</source>
        <translation>Moderierter t-Test. Verändert: %1 von %2. Nur in einer Bedingung gesehen und daher nicht getestet: %3.</translation>
    </message>
    <message>
        <source>log₂ ratio</source>
        <translation>log₂-Verhältnis</translation>
    </message>
    <message>
        <source>Distributions</source>
        <translation>Verteilungen</translation>
    </message>
    <message>
        <source>Each sample&apos;s median, quartiles, and 5th to 95th percentile.</source>
        <translation>Median, Quartile und 5. bis 95. Perzentil jeder Probe.</translation>
    </message>
    <message>
        <source>log₂ protein quantity</source>
        <translation>log₂-Proteinmenge</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Too few proteins in common for a correlation</source>
        <translation>Zu wenige gemeinsame Proteine für eine Korrelation</translation>
    </message>
    <message>
        <source>Not normalised. The area is under the thick part. A dashed peak was matched between runs.</source>
        <translation>Nicht normalisiert. Die Fläche liegt unter dem dicken Teil. Ein gestrichelter Peak stammt aus dem Abgleich zwischen Läufen.</translation>
    </message>
    <message>
        <source>Time from the apex (s)</source>
        <translation>Zeit ab dem Maximum (s)</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensität</translation>
    </message>
    <message>
        <source>%1 at %2 min: %3</source>
        <translation>%1 bei %2 min: %3</translation>
    </message>
    <message>
        <source>Sum of those used</source>
        <translation>Summe der verwendeten</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Verwendet</translation>
    </message>
    <message>
        <source>Chimeric or impure</source>
        <translation>Chimär oder unrein</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Not normalised. Each point is of one spectrum, which a click opens.</source>
        <translation>Nicht normalisiert. Jeder Punkt gehört zu einem Spektrum, das ein Klick öffnet.</translation>
    </message>
    <message>
        <source>Share of the reporter ions (%)</source>
        <translation>Anteil an den Reporterionen (%)</translation>
    </message>
    <message>
        <source>log₂ of the quantity, red above the row&apos;s mean and blue below. Empty if it was not measured</source>
        <translation>log₂ der Menge, rot über dem Mittel der Zeile und blau darunter. Leer, wenn sie nicht gemessen wurde</translation>
    </message>
    <message>
        <source>The leading protein of a group at 1% FDR</source>
        <translation>Das führende Protein einer Gruppe bei 1 % FDR</translation>
    </message>
    <message>
        <source>As the FASTA header gives it</source>
        <translation>Wie in der FASTA-Kopfzeile angegeben</translation>
    </message>
    <message>
        <source>Its unique and razor peptides</source>
        <translation>Seine eindeutigen Peptide und Razor-Peptide</translation>
    </message>
    <message>
        <source>Of the moderated t-test. Empty without two values in each condition</source>
        <translation>Des moderierten t-Tests. Leer ohne zwei Werte in jeder Bedingung</translation>
    </message>
    <message>
        <source>The sample&apos;s accepted PSMs of the protein</source>
        <translation>Die akzeptierten PSMs des Proteins in der Probe</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>A razor peptide, which other groups have too, is in italics</source>
        <translation>Ein Razor-Peptid, das auch andere Gruppen haben, steht kursiv</translation>
    </message>
    <message>
        <source>PSMs</source>
        <translation>PSMs</translation>
    </message>
    <message>
        <source>Those accepted at 1% FDR</source>
        <translation>Die bei 1 % FDR akzeptierten</translation>
    </message>
    <message>
        <source>Its areas that were matched between runs</source>
        <translation>Seine Flächen aus dem Abgleich zwischen Läufen</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Probe</translation>
    </message>
    <message>
        <source>As the design names it</source>
        <translation>Wie im Versuchsplan benannt</translation>
    </message>
    <message>
        <source>Pearson&apos;s r of the log quantities of the proteins that both samples have</source>
        <translation>Pearsons r der logarithmierten Mengen der Proteine, die beide Proben haben</translation>
    </message>
    <message>
        <source>Quantify</source>
        <comment>a step of a search</comment>
        <translation>Quantifizieren</translation>
    </message>
    <message>
        <source>Label-free</source>
        <translation>Markierungsfrei</translation>
    </message>
    <message>
        <source>Spectral counts</source>
        <translation>Spektrenzahlen</translation>
    </message>
    <message>
        <source>%1. Samples: %2. Protein groups at 1% FDR: %3, of which %4 are quantified.</source>
        <translation>%1. Proben: %2. Proteingruppen bei 1 % FDR: %3, davon %4 quantifiziert.</translation>
    </message>
    <message>
        <source>The Overview&apos;s report has more notes.</source>
        <translation>Der Bericht in der Übersicht hat weitere Hinweise.</translation>
    </message>
    <message>
        <source>This search did not quantify. Search again to measure intensities.</source>
        <translation>Diese Suche hat nicht quantifiziert. Suchen Sie erneut, um Intensitäten zu messen.</translation>
    </message>
    <message>
        <source>Intensities need reporter ions, or accurate MS1 scans in mzML or mzXML files.</source>
        <translation>Intensitäten brauchen Reporterionen oder genaue MS1-Scans in mzML- oder mzXML-Dateien.</translation>
    </message>
    <message>
        <source>Do not quantify</source>
        <translation>Nicht quantifizieren</translation>
    </message>
    <message>
        <source>Areas in the MS1 scans (label-free or SILAC)</source>
        <translation>Flächen in den MS1-Scans (markierungsfrei oder SILAC)</translation>
    </message>
    <message>
        <source>Reporter ions</source>
        <translation>Reporterionen</translation>
    </message>
    <message>
        <source>this build of Peptail cannot write SVG; use PDF</source>
        <translation>dieser Build von Peptail kann kein SVG schreiben; verwenden Sie PDF</translation>
    </message>
    <message>
        <source>It will be converted when the search comes to it</source>
        <translation>Sie wird konvertiert, wenn die Suche zu ihr kommt</translation>
    </message>
</context>
<context>
    <name>peptail::ui::CalibrationPanel</name>
    <message>
        <source>These results</source>
        <translation>Diese Ergebnisse</translation>
    </message>
    <message>
        <source>Any engine</source>
        <translation>Beliebige Suchmaschine</translation>
    </message>
    <message>
        <source>Known mixture</source>
        <translation>Bekannte Mischung</translation>
    </message>
</context>
<context>
    <name>peptail::ui::Chart</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>&amp;Reset the zoom	Home</source>
        <translation>&amp;Zoom zurücksetzen	Pos1</translation>
    </message>
    <message>
        <source>&amp;Copy the picture	Ctrl+C</source>
        <translation>Bild &amp;kopieren	Strg+C</translation>
    </message>
    <message>
        <source>Save as %1…</source>
        <translation>Als %1 speichern…</translation>
    </message>
</context>
<context>
    <name>peptail::ui::CheckPage</name>
    <message>
        <source>An E-value promises how many false hits this good each spectrum will have. To test that, the open run is searched against random proteins, where every hit is false.</source>
        <translation>Ein E-Wert verspricht, wie viele so gute falsche Treffer jedes Spektrum haben wird. Um das zu prüfen, wird der geöffnete Lauf gegen Zufallsproteine gesucht, bei denen jeder Treffer falsch ist.</translation>
    </message>
    <message>
        <source>Search or open results, then press “Check these results”.</source>
        <translation>Suchen Sie oder öffnen Sie Ergebnisse, und drücken Sie dann „Diese Ergebnisse prüfen“.</translation>
    </message>
    <message>
        <source>&amp;Check these results</source>
        <translation>Diese &amp;Ergebnisse prüfen</translation>
    </message>
    <message>
        <source>Needs only the open results, and leaves them as they are</source>
        <translation>Braucht nur die geöffneten Ergebnisse und lässt sie unverändert</translation>
    </message>
    <message>
        <source>Scores and null models to &amp;overlay:</source>
        <translation>Scores und &amp;Nullmodelle im Vergleich:</translation>
    </message>
    <message>
        <source>To suit the settings</source>
        <translation>Passend zu den Einstellungen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln residues</source>
        <translation>
            <numerusform>%Ln Rest</numerusform>
            <numerusform>%Ln Reste</numerusform>
        </translation>
    </message>
    <message>
        <source>Another seed gives another random database</source>
        <translation>Ein anderer Startwert ergibt eine andere Zufallsdatenbank</translation>
    </message>
    <message>
        <source>Random database</source>
        <translation>Zufallsdatenbank</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>More databases take longer, and let smaller E-values be judged</source>
        <translation>Mehr Datenbanken dauern länger und lassen kleinere E-Werte beurteilen</translation>
    </message>
    <message>
        <source>Databases to pool</source>
        <translation>Zahl der Datenbanken</translation>
    </message>
</context>
<context>
    <name>peptail::ui::DesignPanel</name>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Proben</translation>
    </message>
    <message>
        <source>No channels</source>
        <translation>Keine Kanäle</translation>
    </message>
    <message>
        <source>Starts the table anew, with a row for each channel of each file. Empty a channel&apos;s sample to leave it out.</source>
        <translation>Beginnt die Tabelle neu, mit einer Zeile je Kanal und Datei. Ein Kanal ohne Probe wird weggelassen.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Probe</translation>
    </message>
    <message>
        <source>Fraction</source>
        <translation>Fraktion</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Runs of one sample are its fractions or its injections. Samples of one condition are its replicates. What you type goes into all selected cells of the column, and you can paste from a spreadsheet.</source>
        <translation>Läufe einer Probe sind ihre Fraktionen oder Injektionen. Proben einer Bedingung sind ihre Replikate. Eine Eingabe gilt für alle markierten Zellen der Spalte, und Sie können aus einer Tabellenkalkulation einfügen.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Laden…</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Versuchsplan</translation>
    </message>
    <message>
        <source>A table from a spreadsheet, or an SDRF file</source>
        <translation>Eine Tabelle aus einer Tabellenkalkulation oder eine SDRF-Datei</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Guessed from the names</source>
        <translation>Aus den Namen erraten</translation>
    </message>
    <message>
        <source>it holds results, spectra or proteins, and would be overwritten</source>
        <translation>sie enthält Ergebnisse, Spektren oder Proteine und würde überschrieben</translation>
    </message>
</context>
<context>
    <name>peptail::ui::DetailsPanel</name>
    <message>
        <source>Score histogram</source>
        <translation>Score-Histogramm</translation>
    </message>
    <message>
        <source>Goodness of fit</source>
        <translation>Anpassungsgüte</translation>
    </message>
    <message>
        <source>E-value against score</source>
        <translation>E-Wert gegen Score</translation>
    </message>
    <message>
        <source>Maxima of random peptides</source>
        <translation>Maxima von Zufallspeptiden</translation>
    </message>
    <message>
        <source>Probability plot of the maxima</source>
        <translation>Wahrscheinlichkeitsnetz der Maxima</translation>
    </message>
    <message>
        <source>Explained intensity</source>
        <translation>Erklärte Intensität</translation>
    </message>
    <message>
        <source>From the score to the E-value</source>
        <translation>Vom Score zum E-Wert</translation>
    </message>
    <message>
        <source>&amp;Gaussian and exponential</source>
        <translation>Gauß und E&amp;xponential</translation>
    </message>
    <message>
        <source>The peptide to take away</source>
        <translation>Das abzuziehende Peptid</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Score to E-value</source>
        <translation>Score zu E-Wert</translation>
    </message>
    <message>
        <source>Maxima</source>
        <translation>Maxima</translation>
    </message>
    <message>
        <source>Ion table</source>
        <translation>Ionentabelle</translation>
    </message>
    <message>
        <source>Co-elution</source>
        <translation>Koelution</translation>
    </message>
    <message>
        <source>Overlay two simpler tails on the histogram, with the E-values that they would have claimed</source>
        <translation>Zwei einfachere Verteilungen über das Histogramm legen, mit den E-Werten, die sie behauptet hätten</translation>
    </message>
    <message>
        <source>&amp;Take away</source>
        <translation>Ab&amp;ziehen</translation>
    </message>
    <message>
        <source>Tick hits in the table to put them on the spectrum together.</source>
        <translation>Haken Sie Treffer in der Tabelle an, um sie zusammen im Spektrum zu zeigen.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Co-elution (%1)</source>
        <translation>Koelution (%1)</translation>
    </message>
    <message>
        <source>What each peptide explains of the intensity that is left</source>
        <translation>Was jedes Peptid von der übrigen Intensität erklärt</translation>
    </message>
    <message>
        <source>The histogram has too few filled bins to check the model against.</source>
        <translation>Das Histogramm hat zu wenige besetzte Klassen, um das Modell daran zu prüfen.</translation>
    </message>
    <message>
        <source>Fitted spectrum</source>
        <translation>Angepasstes Spektrum</translation>
    </message>
    <message>
        <source>MS1 isolation window</source>
        <translation>MS1-Isolationsfenster</translation>
    </message>
    <message>
        <source>Chromatograms</source>
        <translation>Chromatogramme</translation>
    </message>
    <message>
        <source>MS1</source>
        <translation>MS1</translation>
    </message>
    <message>
        <source>The search used no MS1 scans for this spectrum. It takes accurate ones from mzML and mzXML.</source>
        <translation>Die Suche hat für dieses Spektrum keine MS1-Scans verwendet. Sie nimmt genaue aus mzML und mzXML.</translation>
    </message>
    <message>
        <source>Show or hide the details</source>
        <translation>Details zeigen oder verbergen</translation>
    </message>
</context>
<context>
    <name>peptail::ui::Document</name>
    <message>
        <source>No temporary folder can be made for the results: %1</source>
        <translation>Für die Ergebnisse lässt sich kein temporärer Ordner anlegen: %1</translation>
    </message>
    <message>
        <source>%1. Save the results under another name to keep them.</source>
        <translation>%1. Speichern Sie die Ergebnisse unter einem anderen Namen, um sie zu behalten.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::EnginePage</name>
    <message>
        <source>Turn any engine&apos;s score into a true E-value. Search your spectra with it against random databases of three sizes, add the results, and fit.</source>
        <translation>Machen Sie aus dem Score jeder Suchmaschine einen echten E-Wert. Suchen Sie Ihre Spektren mit ihr gegen Zufallsdatenbanken dreier Größen, fügen Sie die Ergebnisse hinzu und passen Sie an.</translation>
    </message>
    <message>
        <source>Add an engine&apos;s searches of random databases, then press “Fit”.</source>
        <translation>Fügen Sie Suchen einer Suchmaschine gegen Zufallsdatenbanken hinzu und drücken Sie dann „An angehakte Suchen anpassen“.</translation>
    </message>
    <message>
        <source>Write a random &amp;database…</source>
        <translation>&amp;Zufallsdatenbank schreiben…</translation>
    </message>
    <message>
        <source>A FASTA file in which every hit is false</source>
        <translation>Eine FASTA-Datei, in der jeder Treffer falsch ist</translation>
    </message>
    <message>
        <source>Fi&amp;t to the ticked searches</source>
        <translation>An an&amp;gehakte Suchen anpassen</translation>
    </message>
    <message>
        <source>They must be of random databases</source>
        <translation>Es müssen Suchen gegen Zufallsdatenbanken sein</translation>
    </message>
    <message>
        <source>Open a calibration…</source>
        <translation>Kalibrierung öffnen…</translation>
    </message>
    <message>
        <source>One that was saved before</source>
        <translation>Eine zuvor gespeicherte</translation>
    </message>
    <message>
        <source>Save the calibration…</source>
        <translation>Kalibrierung speichern…</translation>
    </message>
    <message>
        <source>For later results of the same engine and settings</source>
        <translation>Für spätere Ergebnisse derselben Suchmaschine und Einstellungen</translation>
    </message>
    <message>
        <source>Test on the selected</source>
        <translation>An Auswahl prüfen</translation>
    </message>
    <message>
        <source>Counts the false hits of a search of a fresh random database</source>
        <translation>Zählt die falschen Treffer einer Suche gegen eine neue Zufallsdatenbank</translation>
    </message>
    <message>
        <source>Apply to the selected…</source>
        <translation>Auf Auswahl anwenden…</translation>
    </message>
    <message>
        <source>Writes a real search&apos;s hits with calibrated E-values</source>
        <translation>Schreibt die Treffer einer echten Suche mit kalibrierten E-Werten</translation>
    </message>
    <message>
        <source>None: the engine&apos;s own E-values</source>
        <translation>Keine: die E-Werte der Suchmaschine</translation>
    </message>
    <message>
        <source>%1, one laboratory&apos;s of 2007</source>
        <translation>%1, aus einem Labor, 2007</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Calibrated hits</source>
        <translation>Kalibrierte Treffer</translation>
    </message>
    <message>
        <source>Open a calibration</source>
        <translation>Kalibrierung öffnen</translation>
    </message>
    <message>
        <source>Calibrations (*.json)</source>
        <translation>Kalibrierungen (*.json)</translation>
    </message>
    <message>
        <source>Random database</source>
        <translation>Zufallsdatenbank</translation>
    </message>
    <message>
        <source>Fit %1: %2</source>
        <translation>Anpassung %1: %2</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ExportDialog</name>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>As &amp;shown in the tables</source>
        <translation>Wie in den &amp;Tabellen gezeigt</translation>
    </message>
    <message>
        <source>&amp;Everything, with decoys and at any FDR</source>
        <translation>A&amp;lles, mit Decoys und bei jeder FDR</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>FDR %1</source>
        <translation>FDR %1</translation>
    </message>
    <message>
        <source>Any FDR</source>
        <translation>Jede FDR</translation>
    </message>
    <message>
        <source>%1. Protein groups: %2. Peptides: %3. PSMs: %4.</source>
        <translation>%1. Proteingruppen: %2. Peptide: %3. PSMs: %4.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::FigureExport</name>
    <message>
        <source>Stopped saving the plots.</source>
        <translation>Das Speichern der Diagramme wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Saved the plots in %1</source>
        <translation>Diagramme in %1 gespeichert</translation>
    </message>
    <message>
        <source>Saving the plots. Spectra left: %1</source>
        <translation>Diagramme werden gespeichert. Verbleibende Spektren: %1</translation>
    </message>
</context>
<context>
    <name>peptail::ui::FileChoice</name>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Proteins (*.fasta *.fa *.faa *.gz *.txt)</source>
        <translation>Proteine (*.fasta *.fa *.faa *.gz *.txt)</translation>
    </message>
</context>
<context>
    <name>peptail::ui::FileListPanel</name>
    <message>
        <source>Spectra</source>
        <translation>Spektren</translation>
    </message>
    <message>
        <source>Proteins</source>
        <translation>Proteine</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Add files of spectra</source>
        <translation>Spektrendateien hinzufügen</translation>
    </message>
    <message>
        <source>Add FASTA files</source>
        <translation>FASTA-Dateien hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>1. Spectra</source>
        <translation>1. Spektren</translation>
    </message>
    <message>
        <source>2. Proteins</source>
        <translation>2. Proteine</translation>
    </message>
    <message>
        <source>Drop files, or a folder of DTA files</source>
        <translation>Dateien oder einen DTA-Ordner hier ablegen</translation>
    </message>
    <message>
        <source>Drop FASTA files</source>
        <translation>FASTA-Dateien hier ablegen</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Take the selected files off the list (Delete)</source>
        <translation>Die gewählten Dateien von der Liste nehmen (Entf)</translation>
    </message>
    <message>
        <source>The proteins that may be in the sample, such as its species&apos; proteome from UniProt. Peptail makes the decoys.</source>
        <translation>Die Proteine, die in der Probe sein können, etwa das Proteom ihrer Art aus UniProt. Die Decoys erzeugt Peptail.</translation>
    </message>
    <message>
        <source>The runs to search together: mzML, mzXML, MGF, MS2, DTA or PKL files, or an instrument&apos;s own if msconvert or ThermoRawFileParser is installed.</source>
        <translation>Die gemeinsam zu durchsuchenden Läufe: mzML-, mzXML-, MGF-, MS2-, DTA- oder PKL-Dateien oder die Dateien eines Geräts, wenn msconvert oder ThermoRawFileParser installiert ist.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::FolderField</name>
    <message>
        <source>Folder for the results</source>
        <translation>Ordner für die Ergebnisse</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>The search writes its results file and its tables here. Unless you choose a folder, a new one is made beside the spectra.</source>
        <translation>Hierhin schreibt die Suche ihre Ergebnisdatei und ihre Tabellen. Wählen Sie keinen Ordner, wird neben den Spektren ein neuer angelegt.</translation>
    </message>
    <message>
        <source>4. Folder for the results</source>
        <translation>4. Ordner für die Ergebnisse</translation>
    </message>
    <message>
        <source>Beside the spectra</source>
        <translation>Neben den Spektren</translation>
    </message>
    <message>
        <source>Another search is writing into %1. Choose another folder.</source>
        <translation>Eine andere Suche schreibt in %1. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>Nothing can be written into %1. Choose another folder.</source>
        <translation>In %1 kann nicht geschrieben werden. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>That is %1.</source>
        <translation>Das ist %1.</translation>
    </message>
    <message>
        <source>It holds results, which a search would replace.</source>
        <translation>Er enthält Ergebnisse, die eine Suche ersetzen würde.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::HitsPanel</name>
    <message>
        <source>This spectrum&apos;s hits</source>
        <translation>Die Treffer dieses Spektrums</translation>
    </message>
    <message>
        <source>The selected spectrum&apos;s hits appear here.</source>
        <translation>Hier erscheinen die Treffer des ausgewählten Spektrums.</translation>
    </message>
    <message>
        <source>Evaluate the selected spectrum under another score and null model. The result is not changed.</source>
        <translation>Das ausgewählte Spektrum mit einem anderen Score und Nullmodell auswerten. Das Ergebnis bleibt unverändert.</translation>
    </message>
    <message>
        <source>Hits &amp;by</source>
        <translation>&amp;Treffer nach</translation>
    </message>
    <message>
        <source>&amp;Accept</source>
        <translation>&amp;Annehmen</translation>
    </message>
    <message>
        <source>Re&amp;ject</source>
        <translation>Ab&amp;lehnen</translation>
    </message>
    <message>
        <source>C&amp;lear the verdict</source>
        <translation>&amp;Urteil aufheben</translation>
    </message>
    <message>
        <source>&amp;Note…</source>
        <translation>&amp;Notiz…</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message numerus="yes">
        <source>Your note on these %n hits:</source>
        <translation>
            <numerusform>Ihre Notiz zu %n Treffer:</numerusform>
            <numerusform>Ihre Notiz zu diesen %n Treffern:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>peptail::ui::ImportDialog</name>
    <message>
        <source>Score and columns of %1</source>
        <translation>Score und Spalten von %1</translation>
    </message>
    <message>
        <source>&amp;Score</source>
        <translation>&amp;Score</translation>
    </message>
    <message>
        <source>Its &amp;kind</source>
        <translation>Seine &amp;Art</translation>
    </message>
    <message>
        <source>An E-value</source>
        <translation>Ein E-Wert</translation>
    </message>
    <message>
        <source>A P-value</source>
        <translation>Ein P-Wert</translation>
    </message>
    <message>
        <source>Higher is better</source>
        <translation>Höher ist besser</translation>
    </message>
    <message>
        <source>Lower is better</source>
        <translation>Niedriger ist besser</translation>
    </message>
    <message>
        <source>S&amp;pectrum column</source>
        <translation>S&amp;pektrumspalte</translation>
    </message>
    <message>
        <source>P&amp;eptide column</source>
        <translation>P&amp;eptidspalte</translation>
    </message>
    <message>
        <source>P&amp;rotein column</source>
        <translation>P&amp;roteinspalte</translation>
    </message>
    <message>
        <source>Those listed</source>
        <translation>Die aufgeführten</translation>
    </message>
    <message>
        <source>For an engine that lists only the spectra with a good hit</source>
        <translation>Für eine Suchmaschine, die nur die Spektren mit einem guten Treffer aufführt</translation>
    </message>
    <message>
        <source>Spectra with a &amp;candidate</source>
        <translation>Spektren mit &amp;Kandidat</translation>
    </message>
    <message>
        <source>Go by the names</source>
        <translation>Nach den Namen</translation>
    </message>
</context>
<context>
    <name>peptail::ui::Inspection</name>
    <message>
        <source>Scoring this spectrum…</source>
        <translation>Dieses Spektrum wird bewertet…</translation>
    </message>
    <message>
        <source>Computing the statistics…</source>
        <translation>Statistik wird berechnet…</translation>
    </message>
    <message>
        <source>Select a spectrum in the table.</source>
        <translation>Wählen Sie ein Spektrum in der Tabelle.</translation>
    </message>
    <message>
        <source>This method gives the spectrum no hit.</source>
        <translation>Mit dieser Methode hat das Spektrum keinen Treffer.</translation>
    </message>
    <message>
        <source>The spectrum has no candidate at this charge.</source>
        <translation>Das Spektrum hat bei dieser Ladung keinen Kandidaten.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::IonTable</name>
    <message>
        <source>Ion table</source>
        <translation>Ionentabelle</translation>
    </message>
    <message>
        <source>%1, found at %2</source>
        <translation>%1, gefunden bei %2</translation>
    </message>
    <message>
        <source>%1, not found</source>
        <translation>%1, nicht gefunden</translation>
    </message>
    <message>
        <source>Residue</source>
        <translation>Rest</translation>
    </message>
</context>
<context>
    <name>peptail::ui::JobRunner</name>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Dafür reicht der Arbeitsspeicher nicht.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::LearnPanel</name>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>Show the &amp;answer</source>
        <translation>Ant&amp;wort zeigen</translation>
    </message>
    <message>
        <source>The lesson&apos;s plot</source>
        <translation>Das Diagramm der Lektion</translation>
    </message>
    <message>
        <source>The example</source>
        <translation>Das Beispiel</translation>
    </message>
    <message>
        <source>Learn from</source>
        <translation>Lernmaterial</translation>
    </message>
    <message>
        <source>Try it: %1</source>
        <translation>Probieren Sie es: %1</translation>
    </message>
    <message>
        <source>Scoring the spectrum…</source>
        <translation>Das Spektrum wird bewertet…</translation>
    </message>
    <message>
        <source>Searching the example…</source>
        <translation>Das Beispiel wird durchsucht…</translation>
    </message>
    <message>
        <source>%1, %2+, E-value %3</source>
        <translation>%1, %2+, E-Wert %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Large &amp;type</source>
        <translation>Gr&amp;oße Schrift</translation>
    </message>
    <message>
        <source>Hand&amp;out…</source>
        <translation>Ha&amp;ndout…</translation>
    </message>
    <message>
        <source>The lesson&apos;s second plot</source>
        <translation>Das zweite Diagramm der Lektion</translation>
    </message>
    <message>
        <source>The open results</source>
        <translation>Die offenen Ergebnisse</translation>
    </message>
    <message>
        <source>For a projector. Page Up and Page Down change the lesson.</source>
        <translation>Für einen Projektor. Bild auf und Bild ab wechseln die Lektion.</translation>
    </message>
    <message>
        <source>Saves this lesson as a PDF file, with the answer on a page of its own</source>
        <translation>Speichert diese Lektion als PDF-Datei, mit der Antwort auf einer eigenen Seite</translation>
    </message>
    <message>
        <source>Handout</source>
        <translation>Handout</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Search or open something first, or learn from the example.</source>
        <translation>Suchen oder öffnen Sie zuerst etwas, oder lernen Sie am Beispiel.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::MainWindow</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Vorbereitung</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Lernen</translation>
    </message>
    <message>
        <source>The language will change when the running work ends.</source>
        <translation>Die Sprache wechselt, sobald die laufende Arbeit endet.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open files…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open spectra, proteins, settings or results</source>
        <translation>Spektren, Proteine, Einstellungen oder Ergebnisse öffnen</translation>
    </message>
    <message>
        <source>Spectra, proteins, settings and results (%1 %2 *.toml *.peptail)</source>
        <translation>Spektren, Proteine, Einstellungen und Ergebnisse (%1 %2 *.toml *.peptail)</translation>
    </message>
    <message>
        <source>Open a folder of &amp;DTA files…</source>
        <translation>Ordner mit &amp;DTA-Dateien öffnen…</translation>
    </message>
    <message>
        <source>Open a folder of DTA files</source>
        <translation>Ordner mit DTA-Dateien öffnen</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save results as…</source>
        <translation>&amp;Speichern unter…</translation>
    </message>
    <message>
        <source>Save the o&amp;verview&apos;s plots</source>
        <translation>Diagramme der Übe&amp;rsicht speichern</translation>
    </message>
    <message>
        <source>Save the &amp;plots of the selected hits</source>
        <translation>Diagramme der ausgewählten &amp;Treffer speichern</translation>
    </message>
    <message>
        <source>Each as %1…</source>
        <translation>Jedes als %1…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Filter the tables</source>
        <translation>Tabellen &amp;filtern</translation>
    </message>
    <message>
        <source>&amp;Try a peptide</source>
        <translation>&amp;Peptid ausprobieren</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <comment>the menu</comment>
        <translation>&amp;Suche</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Add to the &amp;queue</source>
        <translation>In die &amp;Warteschlange</translation>
    </message>
    <message>
        <source>Search the &amp;example</source>
        <translation>&amp;Beispiel durchsuchen</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>S&amp;topp</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Next spectrum</source>
        <translation>&amp;Nächstes Spektrum</translation>
    </message>
    <message>
        <source>&amp;Previous spectrum</source>
        <translation>&amp;Vorheriges Spektrum</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>The translations are model-made</source>
        <translation>Die Übersetzungen stammen von einem Sprachmodell</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Open the &amp;lessons</source>
        <translation>&amp;Lektionen öffnen</translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translation>&amp;Maus und Tasten</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>Maus und Tasten</translation>
    </message>
    <message>
        <source>In a plot</source>
        <translation>In einem Diagramm</translation>
    </message>
    <message>
        <source>Wheel, + and −</source>
        <translation>Mausrad, + und −</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Shift and drag</source>
        <translation>Umschalt und Ziehen</translation>
    </message>
    <message>
        <source>Zoom to a range</source>
        <translation>Auf einen Bereich zoomen</translation>
    </message>
    <message>
        <source>Drag, Shift and ← →</source>
        <translation>Ziehen, Umschalt und ← →</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Double click, Home</source>
        <translation>Doppelklick, Pos1</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>Zoom zurücksetzen</translation>
    </message>
    <message>
        <source>← →</source>
        <translation>← →</translation>
    </message>
    <message>
        <source>Step through the points, or move the threshold</source>
        <translation>Die Punkte durchgehen oder die Schwelle verschieben</translation>
    </message>
    <message>
        <source>Click, Enter</source>
        <translation>Klick, Eingabetaste</translation>
    </message>
    <message>
        <source>Go to the point&apos;s spectrum</source>
        <translation>Zum Spektrum des Punkts gehen</translation>
    </message>
    <message>
        <source>Right click, Menu key</source>
        <translation>Rechtsklick, Menütaste</translation>
    </message>
    <message>
        <source>Copy or save</source>
        <translation>Kopieren oder speichern</translation>
    </message>
    <message>
        <source>In a table</source>
        <translation>In einer Tabelle</translation>
    </message>
    <message>
        <source>A, R, C, N</source>
        <translation>A, R, C, N</translation>
    </message>
    <message>
        <source>Accept, reject, clear the verdict, write a note</source>
        <translation>Annehmen, ablehnen, Urteil aufheben, Notiz schreiben</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Tick a hit, to show it with others</source>
        <translation>Einen Treffer anhaken, um ihn mit anderen zu zeigen</translation>
    </message>
    <message>
        <source>Double click, Enter</source>
        <translation>Doppelklick, Eingabetaste</translation>
    </message>
    <message>
        <source>List a protein&apos;s peptides, or a peptide&apos;s spectra</source>
        <translation>Die Peptide eines Proteins oder die Spektren eines Peptids auflisten</translation>
    </message>
    <message>
        <source>Ctrl+C</source>
        <translation>Strg+C</translation>
    </message>
    <message>
        <source>Copy the selected rows</source>
        <translation>Die ausgewählten Zeilen kopieren</translation>
    </message>
    <message>
        <source>Choose columns, or sort</source>
        <translation>Spalten wählen oder sortieren</translation>
    </message>
    <message>
        <source>&amp;About Peptail</source>
        <translation>Über &amp;Peptail</translation>
    </message>
    <message>
        <source>About Peptail</source>
        <translation>Über Peptail</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Peptail %1&lt;/h3&gt;&lt;p&gt;Identifies peptides in tandem mass spectra, and shows why each E-value can be believed.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later. Built with Qt and QCustomPlot.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Peptail %1&lt;/h3&gt;&lt;p&gt;Identifiziert Peptide in Tandem-Massenspektren und zeigt, warum jedem E-Wert zu trauen ist.&lt;/p&gt;&lt;p&gt;Freie Software unter der GNU GPL, Version 3 oder neuer. Erstellt mit Qt und QCustomPlot.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>A language model made the translations, and no person has checked them.</source>
        <translation>Die Übersetzungen stammen von einem Sprachmodell; kein Mensch hat sie geprüft.</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>False discovery rate</source>
        <translation>Falscherkennungsrate</translation>
    </message>
    <message>
        <source>False discovery rate: the share of the accepted hits that are expected to be wrong</source>
        <translation>Falscherkennungsrate: der erwartete Anteil falscher unter den angenommenen Treffern</translation>
    </message>
    <message>
        <source>FDR %1</source>
        <translation>FDR %1</translation>
    </message>
    <message>
        <source>Any FDR</source>
        <translation>Jede FDR</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Saved %1. Verdicts and notes go into it as you make them.</source>
        <translation>%1 gespeichert. Urteile und Notizen werden sofort hineingeschrieben.</translation>
    </message>
    <message>
        <source>The example</source>
        <translation>Das Beispiel</translation>
    </message>
    <message>
        <source>Unsaved results</source>
        <translation>Ungespeicherte Ergebnisse</translation>
    </message>
    <message>
        <source>There are warnings: see the Overview.</source>
        <translation>Es gibt Warnungen: siehe Übersicht.</translation>
    </message>
    <message>
        <source>The Overview says why the rest were skipped.</source>
        <translation>Die Übersicht sagt, warum der Rest fehlt.</translation>
    </message>
    <message numerus="yes">
        <source>Searched %1 of %n spectra.</source>
        <translation>
            <numerusform>%1 von %n Spektrum durchsucht.</numerusform>
            <numerusform>%1 von %n Spektren durchsucht.</numerusform>
        </translation>
    </message>
    <message>
        <source>In a plot: scroll to zoom, double-click to reset, right-click to save.</source>
        <translation>Im Diagramm: Mausrad zoomt, Doppelklick setzt zurück, Rechtsklick speichert.</translation>
    </message>
    <message>
        <source>Peptail results</source>
        <translation>Peptail-Ergebnisse</translation>
    </message>
    <message>
        <source>Save the plots in</source>
        <translation>Diagramme speichern in</translation>
    </message>
    <message numerus="yes">
        <source>Saved %n plots in %1</source>
        <translation>
            <numerusform>%n Diagramm in %1 gespeichert</numerusform>
            <numerusform>%n Diagramme in %1 gespeichert</numerusform>
        </translation>
    </message>
    <message>
        <source>Peptail is still at work. Wait for it, or press Stop.</source>
        <translation>Peptail arbeitet noch. Warten Sie, oder drücken Sie „Stopp“.</translation>
    </message>
    <message>
        <source>Save the results of the last search?</source>
        <translation>Die Ergebnisse der letzten Suche speichern?</translation>
    </message>
    <message>
        <source>Save the results, with your verdicts and notes?</source>
        <translation>Die Ergebnisse mit Ihren Urteilen und Notizen speichern?</translation>
    </message>
    <message>
        <source>A search or a save is still running. Stop it and quit?</source>
        <translation>Es wird noch gesucht oder gespeichert. Abbrechen und beenden?</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportieren…</translation>
    </message>
    <message>
        <source>Ma&amp;nual</source>
        <translation>Ha&amp;ndbuch</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossar</translation>
    </message>
    <message>
        <source>Replace the results in %1, with any verdicts and notes in them?</source>
        <translation>Die Ergebnisse in %1 ersetzen, samt allen Urteilen und Notizen darin?</translation>
    </message>
    <message>
        <source>Quantities</source>
        <translation>Mengen</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ManualWindow</name>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Finden</translation>
    </message>
    <message>
        <source>The page</source>
        <translation>Die Seite</translation>
    </message>
    <message>
        <source>Peptail&apos;s manual</source>
        <translation>Peptails Handbuch</translation>
    </message>
    <message>
        <source>Find in all pages</source>
        <translation>In allen Seiten finden</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>Das Handbuch ist auf Englisch.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::MixturePage</name>
    <message>
        <source>If you know which proteins are in the sample, each hit can be judged: it is true if it is part of one of them. Add other engines&apos; searches to compare them.</source>
        <translation>Wenn Sie wissen, welche Proteine in der Probe sind, lässt sich jeder Treffer beurteilen: Er ist richtig, wenn er Teil eines davon ist. Fügen Sie Suchen anderer Suchmaschinen hinzu, um sie zu vergleichen.</translation>
    </message>
    <message>
        <source>Choose the proteins that are really there, then press “Judge the hits”.</source>
        <translation>Wählen Sie die wirklich vorhandenen Proteine und drücken Sie dann „Treffer beurteilen“.</translation>
    </message>
    <message>
        <source>Include the &amp;open results</source>
        <translation>&amp;Geöffnete Ergebnisse einbeziehen</translation>
    </message>
    <message>
        <source>The proteins that are really there</source>
        <translation>Die wirklich vorhandenen Proteine</translation>
    </message>
    <message>
        <source>A FASTA file</source>
        <translation>Eine FASTA-Datei</translation>
    </message>
    <message>
        <source>Also judge without their ho&amp;mologs</source>
        <translation>Auch &amp;ohne ihre Homologe beurteilen</translation>
    </message>
    <message>
        <source>The database that was searched</source>
        <translation>Die durchsuchte Datenbank</translation>
    </message>
    <message>
        <source>As in Peptail&apos;s results</source>
        <translation>Wie in Peptails Ergebnissen</translation>
    </message>
    <message>
        <source>&amp;Judge the hits</source>
        <translation>&amp;Treffer beurteilen</translation>
    </message>
    <message>
        <source>Of the open results and the ticked searches</source>
        <translation>Die der geöffneten Ergebnisse und der angehakten Suchen</translation>
    </message>
    <message>
        <source>Save the database without homologs…</source>
        <translation>Datenbank ohne Homologe speichern…</translation>
    </message>
    <message>
        <source>To search it anew</source>
        <translation>Um sie neu zu durchsuchen</translation>
    </message>
    <message>
        <source>Relatives of a true protein give false hits that are not due to chance</source>
        <translation>Verwandte eines vorhandenen Proteins liefern falsche Treffer, die kein Zufall sind</translation>
    </message>
    <message>
        <source>Really there</source>
        <translation>Vorhanden</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ModificationChips</name>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ModificationPicker</name>
    <message>
        <source>Modifications</source>
        <translation>Modifikationen</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add a modification</source>
        <translation>Modifikation hinzufügen</translation>
    </message>
    <message>
        <source>Find a modification</source>
        <translation>Modifikation finden</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Mass (Da)</source>
        <translation>Masse (Da)</translation>
    </message>
    <message>
        <source>Usual site</source>
        <translation>Übliche Stelle</translation>
    </message>
    <message>
        <source>Unimod</source>
        <translation>Unimod</translation>
    </message>
    <message>
        <source>Residue letters, nterm, cterm, protein-nterm or protein-cterm</source>
        <translation>Buchstaben der Reste, nterm, cterm, protein-nterm oder protein-cterm</translation>
    </message>
    <message>
        <source>&amp;On</source>
        <translation>&amp;An</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Say where it stands.</source>
        <translation>Geben Sie an, wo sie sitzt.</translation>
    </message>
    <message>
        <source>Find by name, site or Unimod number, or type any mass</source>
        <translation>Nach Name, Stelle oder Unimod-Nummer finden, oder eine Masse eingeben</translation>
    </message>
    <message>
        <source>None is known by that. Type its mass in Da, like 42.0106.</source>
        <translation>So ist keine bekannt. Geben Sie ihre Masse in Da ein, etwa 42.0106.</translation>
    </message>
    <message>
        <source>Possible sites</source>
        <translation>Mögliche Stellen</translation>
    </message>
</context>
<context>
    <name>peptail::ui::NullCheckPanel</name>
    <message>
        <source>How many spectra to check</source>
        <translation>Wie viele Spektren geprüft werden</translation>
    </message>
    <message>
        <source>Goodness numbers</source>
        <translation>Gütezahlen</translation>
    </message>
    <message>
        <source>Degrees of freedom against correlation</source>
        <translation>Freiheitsgrade gegen Korrelation</translation>
    </message>
    <message>
        <source>P-values of the models</source>
        <translation>P-Werte der Modelle</translation>
    </message>
    <message>
        <source>Goodness of the Gumbel fits</source>
        <translation>Güte der Gumbel-Anpassungen</translation>
    </message>
    <message numerus="yes">
        <source>on up to %n spectra</source>
        <translation>
            <numerusform>an bis zu %n Spektrum</numerusform>
            <numerusform>an bis zu %n Spektren</numerusform>
        </translation>
    </message>
    <message>
        <source>Do the null models describe the chance scores?</source>
        <translation>Beschreiben die Nullmodelle die Zufallsscores?</translation>
    </message>
    <message>
        <source>Comparing each spectrum&apos;s chance scores with its model…</source>
        <translation>Die Zufallsscores jedes Spektrums werden mit seinem Modell verglichen…</translation>
    </message>
</context>
<context>
    <name>peptail::ui::OverviewPanel</name>
    <message>
        <source>Report of the search</source>
        <translation>Bericht der Suche</translation>
    </message>
    <message>
        <source>Targets and decoys</source>
        <translation>Targets und Decoys</translation>
    </message>
    <message>
        <source>Identifications against FDR</source>
        <translation>Identifizierungen gegen FDR</translation>
    </message>
    <message>
        <source>Precursor mass errors</source>
        <translation>Massenfehler der Vorläufer</translation>
    </message>
    <message>
        <source>Retention time</source>
        <translation>Retentionszeit</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Null models</source>
        <translation>Nullmodelle</translation>
    </message>
    <message>
        <source>Notes and settings</source>
        <translation>Hinweise und Einstellungen</translation>
    </message>
    <message>
        <source>Accepted at %1 FDR</source>
        <translation>Akzeptiert bei %1 FDR</translation>
    </message>
    <message>
        <source>Targets at any FDR, right or wrong</source>
        <translation>Targets bei jeder FDR, richtig oder falsch</translation>
    </message>
    <message>
        <source>Hits that you rejected are left out: %1.</source>
        <translation>Von Ihnen abgelehnte Treffer sind ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Warning: %1 (%2).</source>
        <translation>Warnung: %1 (%2).</translation>
    </message>
    <message>
        <source>“Notes and settings” has more.</source>
        <translation>Mehr steht unter „Hinweise und Einstellungen“.</translation>
    </message>
    <message>
        <source>Mass shifts</source>
        <translation>Massenverschiebungen</translation>
    </message>
</context>
<context>
    <name>peptail::ui::PeptidesPage</name>
    <message>
        <source>Peptides by sample</source>
        <translation>Peptide nach Probe</translation>
    </message>
    <message>
        <source>Chromatograms or reporter ions</source>
        <translation>Chromatogramme oder Reporterionen</translation>
    </message>
    <message>
        <source>Show its best spectrum</source>
        <translation>Bestes Spektrum zeigen</translation>
    </message>
    <message>
        <source>Choose a protein to see its peptides.</source>
        <translation>Wählen Sie ein Protein, um seine Peptide zu sehen.</translation>
    </message>
    <message>
        <source>No MS1 scans show a peak of this peptide&apos;s own.</source>
        <translation>Keine MS1-Scans zeigen einen eigenen Peak dieses Peptids.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::PresetBox</name>
    <message>
        <source>Preset</source>
        <translation>Voreinstellung</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern als…</translation>
    </message>
    <message>
        <source>Keep these settings under a name, for later searches</source>
        <translation>Diese Einstellungen unter einem Namen für spätere Suchen behalten</translation>
    </message>
    <message>
        <source>Delete this saved preset</source>
        <translation>Diese gespeicherte Voreinstellung löschen</translation>
    </message>
    <message>
        <source>&amp;Preset</source>
        <translation>&amp;Voreinstellung</translation>
    </message>
    <message>
        <source>%1 (saved)</source>
        <translation>%1 (gespeichert)</translation>
    </message>
    <message>
        <source>Your own, built on %1.</source>
        <translation>Ihre eigene, aufgebaut auf %1.</translation>
    </message>
    <message>
        <source>%1.</source>
        <comment>ends a sentence</comment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Save the settings as a preset</source>
        <translation>Die Einstellungen als Voreinstellung speichern</translation>
    </message>
    <message>
        <source>Its name (a saved preset of that name is replaced):</source>
        <translation>Ihr Name (eine gespeicherte Voreinstellung dieses Namens wird ersetzt):</translation>
    </message>
    <message>
        <source>My settings</source>
        <translation>Meine Einstellungen</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ProgressPanel</name>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Wird angehalten…</translation>
    </message>
    <message>
        <source>about %1 left in this step</source>
        <translation>noch etwa %1 in diesem Schritt</translation>
    </message>
    <message>
        <source>%1 so far</source>
        <translation>bisher %1</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ProteinPanel</name>
    <message>
        <source>Protein coverage</source>
        <translation>Proteinabdeckung</translation>
    </message>
    <message>
        <source>The protein&apos;s sequence</source>
        <translation>Die Sequenz des Proteins</translation>
    </message>
    <message>
        <source>A decoy is no real protein.</source>
        <translation>Ein Decoy ist kein echtes Protein.</translation>
    </message>
    <message>
        <source>Peptides at 5% FDR: %1, of which no other group has %2. Spectra: %3. Best E-value: %4.</source>
        <translation>Peptide bei 5 % FDR: %1, davon in keiner anderen Gruppe: %2. Spektren: %3. Bester E-Wert: %4.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::QuantitiesPanel</name>
    <message>
        <source>Find a protein</source>
        <translation>Protein suchen</translation>
    </message>
    <message>
        <source>What the table shows</source>
        <translation>Was die Tabelle zeigt</translation>
    </message>
    <message>
        <source>The conditions to compare</source>
        <translation>Die zu vergleichenden Bedingungen</translation>
    </message>
    <message>
        <source>Proteins by sample</source>
        <translation>Proteine nach Probe</translation>
    </message>
    <message>
        <source>Volcano plot</source>
        <translation>Volcano-Plot</translation>
    </message>
    <message>
        <source>log₂ intensities</source>
        <translation>log₂-Intensitäten</translation>
    </message>
    <message>
        <source>Spectral counts</source>
        <translation>Spektrenzahlen</translation>
    </message>
    <message>
        <source>Peptides</source>
        <translation>Peptide</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Proben</translation>
    </message>
    <message>
        <source>Working out the quantities…</source>
        <translation>Die Mengen werden berechnet…</translation>
    </message>
    <message>
        <source>No protein group is accepted at 1% FDR.</source>
        <translation>Bei 1 % FDR ist keine Proteingruppe akzeptiert.</translation>
    </message>
    <message>
        <source>No protein has this text.</source>
        <translation>Kein Protein enthält diesen Text.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::QueuePanel</name>
    <message>
        <source>Queue of searches</source>
        <translation>Warteschlange der Suchen</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
    <message>
        <source>Searches run in turn, each into its own folder</source>
        <translation>Suchen laufen nacheinander, jede in ihren Ordner</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message numerus="yes">
        <source>Done: %n spectra at 1% FDR. Double-click to open.</source>
        <translation>
            <numerusform>Fertig: %n Spektrum bei 1&#xa0;% FDR. Doppelklick öffnet.</numerusform>
            <numerusform>Fertig: %n Spektren bei 1&#xa0;% FDR. Doppelklick öffnet.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Startet</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Open the results of the selected search</source>
        <translation>Die Ergebnisse der gewählten Suche öffnen</translation>
    </message>
    <message>
        <source>Take the selected search off the queue. Its files stay.</source>
        <translation>Die gewählte Suche aus der Warteschlange nehmen. Ihre Dateien bleiben.</translation>
    </message>
    <message>
        <source>Run the searches that were stopped</source>
        <translation>Die angehaltenen Suchen ausführen</translation>
    </message>
</context>
<context>
    <name>peptail::ui::RandomDatabaseDialog</name>
    <message>
        <source>Proteins whose peptides are cut out</source>
        <translation>Proteine, deren Peptide herausgeschnitten werden</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>A FASTA file or a list of frequencies</source>
        <translation>Eine FASTA-Datei oder eine Liste von Häufigkeiten</translation>
    </message>
    <message>
        <source>Robinson and Robinson&apos;s</source>
        <translation>Nach Robinson und Robinson</translation>
    </message>
    <message>
        <source>Random database</source>
        <translation>Zufallsdatenbank</translation>
    </message>
    <message>
        <source>&amp;Millions of residues</source>
        <translation>&amp;Millionen Reste</translation>
    </message>
    <message>
        <source>S&amp;eed</source>
        <translation>Start&amp;wert</translation>
    </message>
    <message>
        <source>&amp;Proteins in the sample</source>
        <translation>&amp;Proteine in der Probe</translation>
    </message>
    <message>
        <source>&amp;Frequencies</source>
        <translation>&amp;Häufigkeiten</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ReportView</name>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Save the figure</source>
        <translation>Abbildung speichern</translation>
    </message>
    <message>
        <source>Calibration figure</source>
        <translation>Abbildung der Kalibrierung</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Abbildung</translation>
    </message>
    <message>
        <source>No figure yet</source>
        <translation>Noch keine Abbildung</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>This could not be done:</source>
        <translation>Das ging nicht:</translation>
    </message>
    <message>
        <source>Warning:</source>
        <translation>Warnung:</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ResultsPanel</name>
    <message>
        <source>Select a protein in the table.</source>
        <translation>Wählen Sie ein Protein in der Tabelle.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::RunsTable</name>
    <message>
        <source>Run</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>One file of spectra</source>
        <translation>Eine Datei mit Spektren</translation>
    </message>
    <message>
        <source>Searched</source>
        <translation>Durchsucht</translation>
    </message>
    <message>
        <source>The spectra that had a candidate peptide</source>
        <translation>Die Spektren, die ein Kandidatenpeptid hatten</translation>
    </message>
    <message>
        <source>Identified</source>
        <translation>Identifiziert</translation>
    </message>
    <message>
        <source>The spectra whose best hit is accepted</source>
        <translation>Die Spektren, deren bester Treffer akzeptiert ist</translation>
    </message>
    <message>
        <source>% of searched</source>
        <translation>Anteil (%)</translation>
    </message>
    <message>
        <source>The identification rate</source>
        <translation>Die Identifizierungsrate</translation>
    </message>
    <message>
        <source>Peptides</source>
        <translation>Peptide</translation>
    </message>
    <message>
        <source>The accepted peptides of those spectra</source>
        <translation>Die akzeptierten Peptide dieser Spektren</translation>
    </message>
    <message>
        <source>Error (ppm)</source>
        <translation>Fehler (ppm)</translation>
    </message>
    <message>
        <source>The median error of their precursor masses</source>
        <translation>Der Median der Fehler ihrer Vorläufermassen</translation>
    </message>
    <message>
        <source>Spread (ppm)</source>
        <translation>Streuung (ppm)</translation>
    </message>
    <message>
        <source>Half of the errors are this near to the median</source>
        <translation>Die Hälfte der Fehler liegt so nahe am Median</translation>
    </message>
    <message>
        <source>The identified spectra with this precursor charge</source>
        <translation>Die identifizierten Spektren mit dieser Vorläuferladung</translation>
    </message>
    <message>
        <source>Missed cleavage (%)</source>
        <translation>Ausgelassene Spaltung (%)</translation>
    </message>
    <message>
        <source>The identified spectra whose peptide has a site that the enzyme did not cut</source>
        <translation>Die identifizierten Spektren, deren Peptid eine vom Enzym nicht geschnittene Stelle hat</translation>
    </message>
</context>
<context>
    <name>peptail::ui::SamplesPage</name>
    <message>
        <source>Distributions</source>
        <translation>Verteilungen</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Korrelationen</translation>
    </message>
    <message>
        <source>Two samples</source>
        <translation>Zwei Proben</translation>
    </message>
    <message>
        <source>Correlations. Click one to see its two samples.</source>
        <translation>Korrelationen. Ein Klick zeigt die beiden Proben.</translation>
    </message>
    <message>
        <source>The search measured no intensities.</source>
        <translation>Die Suche hat keine Intensitäten gemessen.</translation>
    </message>
    <message>
        <source>A correlation takes two samples with intensities.</source>
        <translation>Eine Korrelation braucht zwei Proben mit Intensitäten.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::SearchList</name>
    <message>
        <source>&amp;Add…</source>
        <translation>H&amp;inzufügen…</translation>
    </message>
    <message>
        <source>Score and columns…</source>
        <translation>Score und Spalten…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Searches</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>Residues</source>
        <translation>Reste</translation>
    </message>
    <message>
        <source>The size of the database with its decoys, such as 1e7</source>
        <translation>Die Größe der Datenbank samt Decoys, etwa 1e7</translation>
    </message>
    <message>
        <source>Add an engine&apos;s results</source>
        <translation>Ergebnisse einer Suchmaschine hinzufügen</translation>
    </message>
    <message>
        <source>Results (*.xml *.pepXML *.mzid *.sqt *.pin *.tsv *.csv *.txt *.gz *.peptail)</source>
        <translation>Ergebnisse (*.xml *.pepXML *.mzid *.sqt *.pin *.tsv *.csv *.txt *.gz *.peptail)</translation>
    </message>
    <message>
        <source>not chosen</source>
        <translation>ungewählt</translation>
    </message>
    <message>
        <source>type it</source>
        <translation>eingeben</translation>
    </message>
    <message>
        <source>Counted in the FASTA file that the results name. Decoys that the engine made are added.</source>
        <translation>Gezählt in der FASTA-Datei, die die Ergebnisse nennen. Von der Suchmaschine erzeugte Decoys sind hinzugerechnet.</translation>
    </message>
    <message>
        <source>Double-click to type the size of the database</source>
        <translation>Doppelklicken, um die Größe der Datenbank einzugeben</translation>
    </message>
    <message>
        <source>“%1” is not a number of residues, such as 1e7.</source>
        <translation>„%1“ ist keine Zahl von Resten wie 1e7.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::SettingRow</name>
    <message>
        <source>Measure from the spectra</source>
        <translation>Aus den Spektren messen</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Go back to the preset&apos;s value</source>
        <translation>Zum Wert der Voreinstellung zurückkehren</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>%1 verwenden</translation>
    </message>
</context>
<context>
    <name>peptail::ui::SettingsPanel</name>
    <message>
        <source>Show &amp;all settings</source>
        <translation>A&amp;lle Einstellungen zeigen</translation>
    </message>
    <message>
        <source>The preset was not saved: %1</source>
        <translation>Die Voreinstellung wurde nicht gespeichert: %1</translation>
    </message>
    <message>
        <source>Most searches need none of the others</source>
        <translation>Die meisten Suchen brauchen keine der anderen</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spektren</translation>
    </message>
    <message>
        <source>Peptides</source>
        <translation>Peptide</translation>
    </message>
    <message>
        <source>Scoring</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Rescoring</source>
        <translation>Neubewertung</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Dieser Rechner</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a field and its fault</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Quantities</source>
        <translation>Mengen</translation>
    </message>
</context>
<context>
    <name>peptail::ui::SetupPanel</name>
    <message>
        <source>The same search on the command line</source>
        <translation>Dieselbe Suche auf der Kommandozeile</translation>
    </message>
    <message>
        <source>3. Settings</source>
        <translation>3. Einstellungen</translation>
    </message>
    <message>
        <source>Add a file of spectra to search.</source>
        <translation>Fügen Sie eine Spektrendatei zum Durchsuchen hinzu.</translation>
    </message>
    <message>
        <source>Add a FASTA file of the proteins that may be in the sample.</source>
        <translation>Fügen Sie eine FASTA-Datei der Proteine hinzu, die in der Probe sein können.</translation>
    </message>
    <message>
        <source>The same search for the command line appears here.</source>
        <translation>Hier erscheint dieselbe Suche für die Kommandozeile.</translation>
    </message>
    <message>
        <source>Fill from the open results</source>
        <translation>Aus den offenen Ergebnissen füllen</translation>
    </message>
    <message>
        <source>Replace the files and settings here with those that the open results were searched with</source>
        <translation>Die Dateien und Einstellungen hier durch die ersetzen, mit denen die offenen Ergebnisse gesucht wurden</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Search now, and open the results</source>
        <translation>Jetzt suchen und die Ergebnisse öffnen</translation>
    </message>
    <message>
        <source>Search in the background, after the searches before it</source>
        <translation>Im Hintergrund suchen, nach den Suchen davor</translation>
    </message>
    <message>
        <source>These files were not found, so add them again: %1.</source>
        <translation>Diese Dateien wurden nicht gefunden; fügen Sie sie erneut hinzu: %1.</translation>
    </message>
    <message>
        <source>These results are older, and give the tolerances that were used, even if those were measured. Check them for other runs.</source>
        <translation>Diese Ergebnisse sind älter und nennen die verwendeten Toleranzen, auch wenn diese gemessen wurden. Prüfen Sie sie für andere Läufe.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ShiftsPanel</name>
    <message>
        <source>Mass shifts</source>
        <translation>Massenverschiebungen</translation>
    </message>
    <message>
        <source>Show its spectra</source>
        <translation>Ihre Spektren zeigen</translation>
    </message>
    <message>
        <source>Search again with it…</source>
        <translation>Damit erneut suchen…</translation>
    </message>
    <message>
        <source>Fill Set-up with this search, closed, and with this shift as a variable modification</source>
        <translation>Die Einrichtung mit dieser Suche füllen, geschlossen und mit dieser Verschiebung als variabler Modifikation</translation>
    </message>
    <message>
        <source>No hit with a mass shift is accepted at this FDR.</source>
        <translation>Bei dieser FDR ist kein Treffer mit Massenverschiebung akzeptiert.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::SpectrumPanel</name>
    <message>
        <source>Annotated spectrum</source>
        <translation>Annotiertes Spektrum</translation>
    </message>
    <message>
        <source>Which peaks to show</source>
        <translation>Welche Peaks gezeigt werden</translation>
    </message>
    <message>
        <source>&amp;Mirror</source>
        <translation>Spie&amp;geln</translation>
    </message>
    <message>
        <source>Err&amp;ors</source>
        <translation>&amp;Fehler</translation>
    </message>
    <message>
        <source>A peptide to try</source>
        <translation>Ein Peptid zum Ausprobieren</translation>
    </message>
    <message>
        <source>As searched</source>
        <translation>Wie gesucht</translation>
    </message>
    <message>
        <source>Centroided, and corrected for the measured offset</source>
        <translation>Zentroidiert und um den gemessenen Versatz korrigiert</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Roh</translation>
    </message>
    <message>
        <source>Every point in the file</source>
        <translation>Jeder Punkt der Datei</translation>
    </message>
    <message>
        <source>Processed</source>
        <translation>Aufbereitet</translation>
    </message>
    <message>
        <source>Without the precursor, and thinned to each neighbourhood&apos;s strongest peaks as Rscore does</source>
        <translation>Ohne den Vorläufer und wie bei Rscore auf die stärksten Peaks jeder Umgebung ausgedünnt</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>The file&apos;s profile as a line, under its centroids</source>
        <translation>Das Profil der Datei als Linie unter seinen Zentroiden</translation>
    </message>
    <message>
        <source>&amp;Ions</source>
        <translation>&amp;Ionen</translation>
    </message>
    <message>
        <source>Show the predicted spectrum upside down</source>
        <translation>Das vorhergesagte Spektrum nach unten gespiegelt zeigen</translation>
    </message>
    <message>
        <source>Show each matched ion&apos;s mass error</source>
        <translation>Den Massenfehler jedes zugeordneten Ions zeigen</translation>
    </message>
    <message>
        <source>&amp;%1 ions</source>
        <translation>&amp;%1-Ionen</translation>
    </message>
    <message>
        <source>Charge &amp;%1</source>
        <translation>Ladung &amp;%1</translation>
    </message>
    <message>
        <source>Loss of &amp;water</source>
        <translation>Verlust von &amp;Wasser</translation>
    </message>
    <message>
        <source>Loss of a&amp;mmonia</source>
        <translation>Verlust von A&amp;mmoniak</translation>
    </message>
    <message>
        <source>Loss of &amp;phosphoric acid</source>
        <translation>Verlust von &amp;Phosphorsäure</translation>
    </message>
    <message>
        <source>What is left once %1 is taken away.</source>
        <translation>Was nach Abzug von %1 übrig bleibt.</translation>
    </message>
    <message>
        <source>The file has only centroids of this spectrum.</source>
        <translation>Die Datei enthält von diesem Spektrum nur Zentroide.</translation>
    </message>
    <message>
        <source>This peptide cannot be read: %1.</source>
        <translation>Dieses Peptid ist nicht lesbar: %1.</translation>
    </message>
    <message>
        <source>&amp;Isotopes, precursor and immonium ions</source>
        <translation>&amp;Isotope, Vorläufer und Immoniumionen</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>Anh&amp;eften</translation>
    </message>
    <message>
        <source>Keep this spectrum upside down, to compare the next ones with it</source>
        <translation>Dieses Spektrum kopfüber behalten, um die nächsten damit zu vergleichen</translation>
    </message>
    <message>
        <source>Try a peptide, like PEM[Oxidation]TIDEK/2</source>
        <translation>Peptid probieren, etwa PEM[Oxidation]TIDEK/2</translation>
    </message>
    <message>
        <source>&amp;Runner-up site</source>
        <translation>Z&amp;weitbeste Stelle</translation>
    </message>
    <message>
        <source>Show the next likeliest placement of the modifications upside down</source>
        <translation>Die nächstwahrscheinliche Platzierung der Modifikationen gespiegelt zeigen</translation>
    </message>
    <message>
        <source>Losses of &amp;other modifications</source>
        <translation>Verluste an&amp;derer Modifikationen</translation>
    </message>
</context>
<context>
    <name>peptail::ui::StartPanel</name>
    <message>
        <source>Recent results</source>
        <translation>Letzte Ergebnisse</translation>
    </message>
    <message>
        <source>Drop spectra and a FASTA file here</source>
        <translation>Spektren und eine FASTA-Datei hier ablegen</translation>
    </message>
    <message>
        <source>New here?</source>
        <translation>Neu hier?</translation>
    </message>
    <message>
        <source>Identifies peptides in tandem mass spectra, and shows why each E-value can be believed.</source>
        <translation>Identifiziert Peptide in Tandem-Massenspektren und zeigt, warum jedem E-Wert zu trauen ist.</translation>
    </message>
    <message>
        <source>Double-click to open</source>
        <translation>Zum Öffnen doppelklicken</translation>
    </message>
    <message>
        <source>Recovered results</source>
        <translation>Wiederhergestellte Ergebnisse</translation>
    </message>
    <message>
        <source>Peptail ended before these were saved. Your verdicts and notes are in them.</source>
        <translation>Peptail endete, bevor sie gespeichert waren. Ihre Urteile und Notizen sind enthalten.</translation>
    </message>
    <message>
        <source>Results that you save or open will be listed here.</source>
        <translation>Gespeicherte oder geöffnete Ergebnisse erscheinen hier.</translation>
    </message>
    <message>
        <source>The example is three short real runs: of serum albumin, of E. coli and of a human sample. It takes a few seconds.</source>
        <translation>Das Beispiel sind drei kurze echte Läufe: von Serumalbumin, von E. coli und von einer menschlichen Probe. Es dauert wenige Sekunden.</translation>
    </message>
    <message>
        <source>Short lessons show how a score becomes an E-value, and when to believe it.</source>
        <translation>Kurze Lektionen zeigen, wie aus einem Score ein E-Wert wird, und wann ihm zu trauen ist.</translation>
    </message>
    <message>
        <source>mzML, mzXML, MGF, MS2, DTA or PKL, gzipped or not, or instrument files. Or drop a .peptail file to open its results.</source>
        <translation>mzML, mzXML, MGF, MS2, DTA oder PKL, auch mit gzip gepackt, oder Gerätedateien. Oder legen Sie eine .peptail-Datei ab, um ihre Ergebnisse zu öffnen.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::TableView</name>
    <message>
        <source>&amp;Sort by</source>
        <translation>&amp;Sortieren nach</translation>
    </message>
    <message>
        <source>&amp;Copy	Ctrl+C</source>
        <translation>&amp;Kopieren	Strg+C</translation>
    </message>
    <message>
        <source>C&amp;olumns</source>
        <translation>S&amp;palten</translation>
    </message>
</context>
<context>
    <name>peptail::ui::TablesPanel</name>
    <message>
        <source>Peptides</source>
        <translation>Peptide</translation>
    </message>
    <message>
        <source>Proteins</source>
        <translation>Proteine</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Which hits to show</source>
        <translation>Welche Treffer gezeigt werden</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Targets</translation>
    </message>
    <message>
        <source>With decoys</source>
        <translation>Mit Decoys</translation>
    </message>
    <message>
        <source>Decoys only</source>
        <translation>Nur Decoys</translation>
    </message>
    <message>
        <source>Co-eluted</source>
        <translation>Koeluiert</translation>
    </message>
    <message>
        <source>Poorly fitted</source>
        <translation>Schlecht angepasst</translation>
    </message>
    <message>
        <source>Accepted by me</source>
        <translation>Von mir angenommen</translation>
    </message>
    <message>
        <source>Rejected by me</source>
        <translation>Von mir abgelehnt</translation>
    </message>
    <message>
        <source>With a note</source>
        <translation>Mit Notiz</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Double-click a peptide to list its spectra</source>
        <translation>Doppelklicken Sie auf ein Peptid, um seine Spektren aufzulisten</translation>
    </message>
    <message>
        <source>Double-click a protein to list its peptides</source>
        <translation>Doppelklicken Sie auf ein Protein, um seine Peptide aufzulisten</translation>
    </message>
    <message>
        <source>None yet. Select a hit and press A to accept it, R to reject it or N to write a note.</source>
        <translation>Noch keine. Wählen Sie einen Treffer und drücken Sie A zum Annehmen, R zum Ablehnen oder N für eine Notiz.</translation>
    </message>
    <message>
        <source>Nothing at this FDR holds “%1”.</source>
        <translation>Bei dieser FDR enthält nichts „%1“.</translation>
    </message>
    <message>
        <source>No spectrum at this FDR has an accepted second peptide.</source>
        <translation>Bei dieser FDR hat kein Spektrum ein angenommenes zweites Peptid.</translation>
    </message>
    <message>
        <source>There are none. The Overview says what was searched, and a protein needs a peptide at 5% FDR.</source>
        <translation>Es gibt keine. Die Übersicht sagt, was durchsucht wurde, und ein Protein braucht ein Peptid bei 5&#xa0;% FDR.</translation>
    </message>
    <message>
        <source>Grouping the proteins…</source>
        <translation>Proteine werden gruppiert…</translation>
    </message>
    <message>
        <source>✕  Only %1</source>
        <translation>✕  Nur %1</translation>
    </message>
    <message>
        <source>The search marked no fit here as poor. The null models clt and evd always check their fit; for the others, search with “Test every null model” on.</source>
        <translation>Die Suche hat hier keine Anpassung als schlecht markiert. Die Nullmodelle clt und evd prüfen ihre Anpassung immer; für die anderen suchen Sie mit „Jedes Nullmodell prüfen“.</translation>
    </message>
    <message>
        <source>PSMs</source>
        <translation>PSMs</translation>
    </message>
    <message>
        <source>The fewest peptides of a listed protein</source>
        <translation>Die Mindestzahl der Peptide eines aufgeführten Proteins</translation>
    </message>
    <message>
        <source>Contaminants</source>
        <translation>Kontaminanten</translation>
    </message>
    <message>
        <source>Chimeric</source>
        <translation>Chimär</translation>
    </message>
    <message>
        <source>Filter by peptide, gene, scan or note</source>
        <translation>Nach Peptid, Gen, Scan oder Notiz filtern</translation>
    </message>
    <message>
        <source>Show the clearest spectrum that holds several peptides, and list the others</source>
        <translation>Das klarste Spektrum mit mehreren Peptiden zeigen und die anderen auflisten</translation>
    </message>
    <message>
        <source>Peptide-spectrum matches: a row for each peptide in each spectrum</source>
        <translation>Peptid-Spektrum-Zuordnungen: eine Zeile für jedes Peptid in jedem Spektrum</translation>
    </message>
    <message>
        <source>With contaminants</source>
        <translation>Mit Kontaminanten</translation>
    </message>
    <message>
        <source>Without contaminants</source>
        <translation>Ohne Kontaminanten</translation>
    </message>
    <message>
        <source>Contaminants only</source>
        <translation>Nur Kontaminanten</translation>
    </message>
    <message>
        <source>Peptides, at least</source>
        <translation>Peptide, mindestens</translation>
    </message>
    <message>
        <source>No protein passes these filters.</source>
        <translation>Kein Protein passiert diese Filter.</translation>
    </message>
    <message>
        <source>Nothing passes at this FDR. The Overview says what may be the cause.</source>
        <translation>Bei dieser FDR passiert nichts. Die Übersicht nennt mögliche Ursachen.</translation>
    </message>
    <message>
        <source>Hits that you rejected are left out of the peptides and proteins: %1.</source>
        <translation>Von Ihnen abgelehnte Treffer fehlen in den Peptiden und Proteinen: %1.</translation>
    </message>
</context>
<context>
    <name>peptail::ui::VerdictPanel</name>
    <message>
        <source>Testing the likely causes: the tolerances, labels, the enzyme and the database…</source>
        <translation>Die wahrscheinlichen Ursachen werden geprüft: Toleranzen, Markierungen, Enzym und Datenbank…</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 bei „%2“</translation>
    </message>
</context>
<context>
    <name>peptail::ui::WorkbenchPage</name>
    <message>
        <source>E-values up to</source>
        <translation>E-Werte bis</translation>
    </message>
</context>
</TS>
