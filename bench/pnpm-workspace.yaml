# A workspace of its own, so that the peers stay out of the default install.
onlyBuiltDependencies:
  - better-sqlite3
  - sqlite3
