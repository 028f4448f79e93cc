"""The fast exact counts. The method is explained in docs/counting.md."""
