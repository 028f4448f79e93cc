# snakemake --profile profiles/slurm, with the extra dsasm[slurm] installed. See docs/cluster.md.
executor: slurm
jobs: 200
latency-wait: 60
keep-going: true
