"""Tables of cases and of axles. One rule holds throughout: every filled cell is read, carried through or named.

`sources` turns a file into rows, `grid` picks the sheet and `band` its header. `plan` says what each column is, by the
words of `headers` or `axle_headers`. `sifting` tells data from other rows, `cells` and `joining` make columns of
values, and `account` tells the user what was done. `table` leads through all of these.
"""
