<umod:unimod xmlns:umod="u"><umod:mod title="Novel" full_name="New" record_id="9001">
<umod:specificity site="D" position="Anywhere" hidden="0"><umod:NeutralLoss mono_mass="50.5"/></umod:specificity>
<umod:delta mono_mass="123.4567"/><umod:alt_name>Other</umod:alt_name></umod:mod></umod:unimod>
