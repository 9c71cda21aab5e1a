# For Snakemake 7. Later versions read config.v8+.yaml instead.
slurm: true
jobs: 100
keep-going: true
rerun-incomplete: true
latency-wait: 60
# Add "slurm_account=…" and "slurm_partition=…" if your cluster has no defaults for them.
default-resources:
  - runtime=120
