# Values that the paper prints (arXiv:2309.08446). The build compares them with the values that it
# computes, and never computes anything from them.

# The numbers of matrices of orders 1, 2, 3, ...
table1:
  ASM: [1, 2, 7, 42, 429, 7436, 218348, 10850216, 911835460, 129534272700]
  DSASM: [1, 2, 5, 16, 67, 368, 2630, 24376, 293770, 4610624]

# The weight of each vertex. A key gives the arrows (^ > v <) on its top, right, bottom and left
# edges. A vertex on the left boundary has only the first two edges.
table2:
  "^<v>": 1
  "v>^<": 1
  "^>^>": sigmah(q^2*u)
  "v<v<": sigmah(q^2*u)
  "^<^<": sigmah(q^2/u)
  "v>v>": sigmah(q^2/u)
  "^<": (alpha*q*u + beta/q/u)*phi(u)
  "v>": (alpha/q/u + beta*q*u)*phi(u)
  "^>": gamma*sigma(q^2*u^2)*phi(u)
  "v<": delta*sigma(q^2*u^2)*phi(u)

# The numbers of OSASMs of orders 1, 2, 3, ...
table3:
  OSASM: [1, 1, 4, 3, 32, 26, 640, 646, 34048, 45885, 4945920, 9304650]

# Each symmetry class, and the subgroups of the square's group that define it. R+, R and R- are the
# rotations by pi/2, pi and -pi/2. A class has no matrix of order n if n modulo `modulus` is among
# its `empty_residues`.
table4:
  ASM: {subgroups: [[I]], group_order: 1, modulus: 1, empty_residues: []}
  VSASM: {subgroups: [[I, V], [I, H]], group_order: 2, modulus: 2, empty_residues: [0]}
  VHSASM: {subgroups: [[I, V, H, R]], group_order: 4, modulus: 2, empty_residues: [0]}
  HTSASM: {subgroups: [[I, R]], group_order: 2, modulus: 1, empty_residues: []}
  QTSASM: {subgroups: [[I, R+, R, R-]], group_order: 4, modulus: 4, empty_residues: [2]}
  DSASM: {subgroups: [[I, D], [I, A]], group_order: 2, modulus: 1, empty_residues: []}
  DASASM: {subgroups: [[I, D, A, R]], group_order: 4, modulus: 1, empty_residues: []}
  TSASM: {subgroups: [[I, V, H, D, A, R+, R, R-]], group_order: 8, modulus: 2, empty_residues: [0]}

# Section 1: how many digits the number of DSASMs of this order has.
largest_count: {order: 1000, digits: 56930}

# The b-file of OEIS A005163, by C. Koutschan, which Section 1 cites: its number of terms, and the
# checksum of its lines `n value`.
oeis:
  terms: 131
  sha256: afe941a5af4ab519c8b1a072db047c0fc4a08aef14e7855f4412cfc32f383c81

# Conjecture 11.1. `ratio` is b/a. The growth is base^(n^2/2) * linear^n * n^exponent, and
# `second_order` is the coefficient of 1/n^2.
conjecture:
  C: 0.72352852136732419487494728616080
  a: 0.07834956265
  b: 0.18915257676
  ratio: 1 + sqrt(2)
  base: 3*sqrt(3)/4
  linear: 3^(1/4)
  exponent: -5/72
  second_order: -385/31104
