# A workspace of its own, so that the peers stay out of the default install.
onlyBuiltDependencies:
  - better-sqlite3
  - sqlite3

# Emmett's stores import uuid without naming it, and would get autocannon's older one.
packageExtensions:
  "@event-driven-io/emmett-postgresql":
    dependencies:
      uuid: ^10.0.0
  "@event-driven-io/emmett-sqlite":
    dependencies:
      uuid: ^10.0.0
