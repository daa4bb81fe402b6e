# A workspace of its own, so that the install at the top of the repository leaves it out.
packages: []
