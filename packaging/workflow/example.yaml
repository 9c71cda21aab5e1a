spectra: [runs/a.mzML, runs/b.mzML]
fasta: [human.fasta, contaminants.fasta]

# The rest may be left out. These are the defaults.
out: results
settings: ""          # A TOML file, as for --config
export: []            # Such as [mzid, pin]
shards: 1             # Jobs for each run
threads: 4            # For each job
memory_gb: 4          # For each job
retries: 2            # A failed job is tried again, and asks the cluster for more memory each time
program: peptail-cli
