<?xml version="1.0"?>
<bioml xmlns:GAML="http://www.bioml.com/gaml/" label="models from 'run.mgf'">
<group id="7" type="model">
<protein label="P1 a protein"><file type="peptide" URL="db.fasta"/>
<peptide><domain expect="1.5e-003" hyperscore="35" seq="PEPTMDEK"/></peptide></protein>
<protein label="DECOY_P2"><peptide><domain expect="1.5e-003" hyperscore="35" seq="PEPTMDEK"/></peptide></protein>
<protein label="DECOY_P3"><peptide><domain expect="1.2e+001" hyperscore="12.5" seq="SAMPLER"/></peptide></protein>
<group type="support" label="fragment ion mass spectrum"><GAML:trace id="7"/></group>
</group>
<group id="9" type="model">
<protein label="P4"><peptide><domain expect="2.5e-001" hyperscore="20" seq="ELVISK"/></peptide></protein>
</group>
<group type="parameters"><note label="modelling, total spectra used">40</note></group>
</bioml>
