"""The fast exact counts behind `dsasm.count`. docs/counting.md explains the method.

`api` chooses a method for each kind of matrix. For the kinds with a product formula it uses
`by_product`. DSASMs have none, and are counted by two recurrences, which work over any field:

- `recurrence` gives the counts, with any weight s on the diagonal. `floating` runs it in floating
  point.
- `first_row` refines the counts by the column of the 1 in the first row. `columns` runs it exactly,
  through the primes of `modular`, and `column_balls` runs it in ball arithmetic.

Large counts are found modulo many primes, and then put together:

- `plan` divides the work, and `cost` estimates it. The rules import both, so neither may import
  FLINT or NumPy.
- `kernel` runs the recurrence modulo eight primes at once, as machine code that `lanes` compiles.
- `shards` runs the kernel on one share of the primes, called a shard.
- `crt` reconstructs the counts from all shards, by the Chinese remainder theorem.

For `dsasm.count`, `parallel` computes the shards in threads. In the workflow each shard is a job,
and `shard_file` stores it.
"""
