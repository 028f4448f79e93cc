# Snakemake reads this profile by itself.
rerun-incomplete: true
show-failed-logs: true
scheduler: greedy
# The ledger has the checksums.
max-checksum-file-size: 0
# All but source-cache, which Snakemake would keep in the home folder, writable or not.
shared-fs-usage:
  - persistence
  - input-output
  - software-deployment
  - software-deployment-cache
  - sources
  - storage-local-copies
