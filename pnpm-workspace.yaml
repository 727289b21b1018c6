packages:
  - packages/*
  - apps/*
  - tooling/*

# The `node` package gives every script Node 24, which the build tools need, whatever is installed.
allowBuilds:
  # It comes with Jest, and ships its binaries ready built.
  "@parcel/watcher": false
  # It comes with swagger-ui-dist, and its install script only sends analytics.
  "@scarf/scarf": false
  esbuild: true
  node: true

# ArkType, which the tests use, offers instructions for coding agents. They are refused, so that no install asks.
permissions:
  arktype:
    skills: false

# `npx pnpm` installs the newest pnpm. That one is used, with a warning, instead of downloading the version that
# package.json names: pnpm refuses that download from a registry mirror that has no signatures.
pmOnFail: warn

shellEmulator: true
