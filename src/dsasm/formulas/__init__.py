"""The paper's Pfaffians and products, as printed. Never imports `objects`."""
