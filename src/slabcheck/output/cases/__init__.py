"""One case picked out of a batch, to show or to hand to a program."""
