# A workspace of its own, so that the install at the top of the repository leaves it out.
packages: []

# Its binary comes in a package; the script would only try to compile one.
allowBuilds:
  chdb: false
