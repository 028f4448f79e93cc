"""The package `helpers`."""
