"""Room 3: the meaning of columns. Each gets one `Decision`: read, guessed, unreadable, unread or carried.

`matching` finds a known name in a header, among the `case_names` or those of `axle_columns`. `other_words` says what
the rest of the header does to that name, and `resemblance` looks at the headers that have none. `case_columns` and
`axle_columns` decide, unless the user's `mapping` has. `cell_values`, `bar_columns`, `step_columns` and `run_outs`
read the cells.
"""
