"""Room 2: the layout of a sheet. It finds the header and the rows of data, and asks its caller which names it knows."""
