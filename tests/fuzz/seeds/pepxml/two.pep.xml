<?xml version="1.0" encoding="UTF-8"?>
<msms_pipeline_analysis xmlns="http://regis-web.systemsbiology.net/pepXML">
<msms_run_summary base_name="run">
<search_summary search_engine="Comet"><search_database local_path="C:\data\db.fasta"/></search_summary>
<spectrum_query spectrum="run.00007.00007.2" assumed_charge="2"><search_result>
<search_hit hit_rank="1" peptide="PEPTMDEK" protein="P1 a protein"><alternative_protein protein="DECOY_P2"/>
<search_score name="xcorr" value="3.5"/><search_score name="expect" value="1.5E-003"/></search_hit>
</search_result></spectrum_query>
<spectrum_query spectrum="run.00007.00007.3" assumed_charge="3"><search_result>
<search_hit hit_rank="1" peptide="SAMPLER" protein="DECOY_P3">
<search_score name="xcorr" value="1.25"/><search_score name="expect" value="12"/></search_hit>
</search_result></spectrum_query>
<spectrum_query spectrum="run.00008.00008.2" assumed_charge="2"><search_result/></spectrum_query>
<spectrum_query spectrum="run.00009.00009.2" assumed_charge="2"><search_result>
<search_hit hit_rank="1" peptide="ELVISK" protein="P4">
<search_score name="xcorr" value="2"/><search_score name="expect" value="0.25"/></search_hit>
</search_result></spectrum_query>
</msms_run_summary>
</msms_pipeline_analysis>
