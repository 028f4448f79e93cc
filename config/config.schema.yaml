$schema: "https://json-schema.org/draft/2020-12/schema"
description: The settings of the workflow. A key that is left out takes its default.
type: object
additionalProperties: false
properties:
  n_max:
    description: The largest order counted.
    type: integer
    minimum: 1
    maximum: 10000
    default: 1000
  table1_columns:
    description: The orders shown in Table 1.
    type: integer
    minimum: 1
    maximum: 40
    default: 10
  table3_columns:
    description: The orders shown in Table 3.
    type: integer
    minimum: 1
    maximum: 40
    default: 12
  table_width:
    description: The width of the line that the tables are laid out for, from 5cm to 100cm.
    type: [string, "null"]
    default: null
  table_scaling:
    description: Whether each table stands in a box, which TeX scales down if it is too large.
    type: boolean
    default: true
  osasm_exact:
    description: The largest order at which the OSASM products are checked exactly.
    type: integer
    minimum: 2
    maximum: 300
    default: 101
  closed_form_pool:
    description: The constants among which closed forms are sought.
    type: array
    uniqueItems: true
    items:
      enum:
        - "log(2)"
        - "log(3)"
        - "log(5)"
        - "log(7)"
        - "log(pi)"
        - "log(Gamma(1/3))"
        - "log(Gamma(1/4))"
        - "log(1+sqrt(2))"
        - "log(2+sqrt(3))"
        - "1"
        - "pi"
        - "EulerGamma"
        - "Catalan"
        - "Catalan/pi"
        - "zeta'(-1)"
        - "zeta(3)"
        - "zeta(3)/pi^2"
    default:
      - "log(2)"
      - "log(3)"
      - "log(5)"
      - "log(pi)"
      - "log(Gamma(1/3))"
      - "log(Gamma(1/4))"
      - "log(1+sqrt(2))"
      - "EulerGamma"
      - "Catalan"
      - "zeta'(-1)"
      - "zeta(3)/pi^2"
  diagonal_weights:
    description: The values of s^2 at which X_n(1,s,1) is fitted, as fractions or decimals.
    type: array
    uniqueItems: true
    items:
      type: [string, number]
      minimum: 0.01
      maximum: 25
    default: ["1/2", "3/2", "2", "5/2", "7/2", "5"]
  weight_orders:
    description: The largest order computed at each diagonal weight, and at a random one.
    type: integer
    minimum: 4
    maximum: 1000
    default: 320
  manuscript:
    description: Your copy of the paper, as a .tex file, a folder or a source archive.
    type: [string, "null"]
    default: null
  enumeration_order:
    description: The largest order at which DSASMs are listed. ASMs go two orders less far.
    type: integer
    minimum: 6
    maximum: 9
    default: 8
  vertex_order:
    description: The largest order of a partition function summed over configurations.
    type: integer
    minimum: 4
    maximum: 8
    default: 7
  transfer_order:
    description: The largest order of a generating function by transfer matrix, and the largest index of an entry.
    type: integer
    minimum: 6
    maximum: 14
    default: 12
  class_order:
    description: The largest order at which all eight symmetry classes are counted.
    type: integer
    minimum: 9
    maximum: 16
    default: 14
  product_order:
    description: The largest index in identities between product formulae.
    type: integer
    minimum: 4
    maximum: 60
    default: 30
  polynomial_order:
    description: The largest order of the polynomials written to files.
    type: integer
    minimum: 2
    maximum: 26
    default: 20
  factor_order:
    description: The largest order whose number of DSASMs is factorised.
    type: integer
    minimum: 6
    maximum: 30
    default: 25
  conjecture_exact:
    description: The largest order at which (8.33) is checked as a polynomial in r.
    type: integer
    minimum: 4
    maximum: 60
    default: 40
  conjecture_sampled:
    description: The largest order at which (8.33) is checked at a random r.
    type: integer
    minimum: 4
    maximum: 4000
    default: 1000
  samples:
    description: The number of random points for each order.
    type: integer
    minimum: 1
    maximum: 100
    default: 3
  seed:
    description: The seed of all random points, and of the random matrix in its figure.
    type: integer
    minimum: 0
    maximum: 4294967295
    default: 1
