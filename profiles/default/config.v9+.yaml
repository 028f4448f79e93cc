# Snakemake reads this profile by itself.
__use_yte__: true
__definitions__:
  - from importlib.util import find_spec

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

# The plugin is installed with dsasm. Without it, rules/hooks.smk shortens the log.
?if find_spec("snakemake_logger_plugin_dsasm"):
  logger: dsasm
