# For Snakemake 8 and later, with snakemake-executor-plugin-slurm installed.
executor: slurm
jobs: 100
keep-going: true
rerun-incomplete: true
latency-wait: 60
# Add "slurm_account=…" and "slurm_partition=…" if your cluster has no defaults for them.
default-resources:
  - runtime=120
