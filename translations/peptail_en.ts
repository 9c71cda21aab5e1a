<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Text</name>
    <message numerus="yes">
        <source>%1 is explained by it alone. It has %n peaks in all.</source>
        <translation>
            <numerusform>%1 is explained by it alone. It has %n peak in all.</numerusform>
            <numerusform>%1 is explained by it alone. It has %n peaks in all.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Slope %1 over %n bins.</source>
        <translation>
            <numerusform>Slope %1 over %n bin.</numerusform>
            <numerusform>Slope %1 over %n bins.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The best of every %n random peptides</source>
        <translation>
            <numerusform>The best of every %n random peptide</numerusform>
            <numerusform>The best of every %n random peptides</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n maxima</source>
        <translation>
            <numerusform>%n maximum</numerusform>
            <numerusform>%n maxima</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n peaks match, with %2 of the intensity. Hyperscore %3, pp %4.</source>
        <translation>
            <numerusform>%1 of %n peak matches, with %2 of the intensity. Hyperscore %3, pp %4.</numerusform>
            <numerusform>%1 of %n peaks match, with %2 of the intensity. Hyperscore %3, pp %4.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n random means</source>
        <translation>
            <numerusform>%n random mean</numerusform>
            <numerusform>%n random means</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The search&apos;s best hit has a posterior of %1 among these %n peptides.</source>
        <translation>
            <numerusform>The search&apos;s best hit has a posterior of %1 with %n peptide listed.</numerusform>
            <numerusform>The search&apos;s best hit has a posterior of %1 among these %n peptides.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n targets pass. The E-values promise an FDR of %1.</source>
        <translation>
            <numerusform>%n target passes. The E-values promise an FDR of %1.</numerusform>
            <numerusform>%n targets pass. The E-values promise an FDR of %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>spectra</source>
        <translation>
            <numerusform>spectrum</numerusform>
            <numerusform>spectra</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>co-eluted peptides</source>
        <translation>
            <numerusform>co-eluted peptide</numerusform>
            <numerusform>co-eluted peptides</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>peptides</source>
        <translation>
            <numerusform>peptide</numerusform>
            <numerusform>peptides</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>protein groups</source>
        <translation>
            <numerusform>protein group</numerusform>
            <numerusform>protein groups</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>spectra read</source>
        <translation>
            <numerusform>spectrum read</numerusform>
            <numerusform>spectra read</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>proteins</source>
        <translation>
            <numerusform>protein</numerusform>
            <numerusform>proteins</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n MS2 spectra</source>
        <translation>
            <numerusform>%n MS2 spectrum</numerusform>
            <numerusform>%n MS2 spectra</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n proteins, %1 of them decoys</source>
        <translation>
            <numerusform>%n protein, %1 of them a decoy</numerusform>
            <numerusform>%n proteins, %1 of them decoys</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n proteins</source>
        <translation>
            <numerusform>%n protein</numerusform>
            <numerusform>%n proteins</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The same peptides are in %n more proteins:</source>
        <translation>
            <numerusform>The same peptides are in %n more protein:</numerusform>
            <numerusform>The same peptides are in %n more proteins:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>peptail::ui::CheckPage</name>
    <message numerus="yes">
        <source>%Ln residues</source>
        <translation>
            <numerusform>%Ln residue</numerusform>
            <numerusform>%Ln residues</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>peptail::ui::HitsPanel</name>
    <message numerus="yes">
        <source>Your note on these %n hits:</source>
        <translation>
            <numerusform>Your note on %n hit:</numerusform>
            <numerusform>Your note on these %n hits:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>peptail::ui::MainWindow</name>
    <message numerus="yes">
        <source>Searched %1 of %n spectra.</source>
        <translation>
            <numerusform>Searched %1 of %n spectrum.</numerusform>
            <numerusform>Searched %1 of %n spectra.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Saved %n plots in %1</source>
        <translation>
            <numerusform>Saved %n plot in %1</numerusform>
            <numerusform>Saved %n plots in %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>peptail::ui::NullCheckPanel</name>
    <message numerus="yes">
        <source>on up to %n spectra</source>
        <translation>
            <numerusform>on up to %n spectrum</numerusform>
            <numerusform>on up to %n spectra</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>peptail::ui::QueuePanel</name>
    <message numerus="yes">
        <source>Done: %n spectra at 1% FDR. Double-click to open.</source>
        <translation>
            <numerusform>Done: %n spectrum at 1% FDR. Double-click to open.</numerusform>
            <numerusform>Done: %n spectra at 1% FDR. Double-click to open.</numerusform>
        </translation>
    </message>
</context>
</TS>
