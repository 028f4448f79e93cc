"""What the Snakefile and the scripts share: config, dependencies, resources."""
