# Read only under `--sdm conda`. The versions are those of requirements.txt.
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - Jinja2==3.1.6
      - matplotlib==3.11.2
      - mpmath==1.3.0
      - numba==0.68.1
      - numpy==2.4.6
      - python-flint==0.9.0
      - PyYAML==6.0.5
      - sympy==1.14.0
