# The root is the one published package, so the folders under packages/ have no manifest of their own.
packages:
  - apps/*
  - e2e
