"""From the columns of a table to inputs: for the rows of `batch`, and for the items of a list."""
