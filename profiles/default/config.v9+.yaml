# Snakemake reads this profile by itself.
rerun-incomplete: true
show-failed-logs: true
scheduler: greedy
# The Snakefile takes a lock that ends with its process, even after `kill -9`.
nolock: true
# All but the caches, which Snakemake would keep in the home folder, writable or not.
shared-fs-usage:
  - persistence
  - input-output
  - software-deployment
  - sources
  - storage-local-copies
