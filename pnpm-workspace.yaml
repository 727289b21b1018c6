packages:
  - packages/*
  - apps/*
  - tooling/*

# The `node` package gives every script Node 24, which the build tools need, whatever is installed.
allowBuilds:
  esbuild: true
  node: true

shellEmulator: true
