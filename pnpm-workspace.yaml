packages:
  - apps/*
  - packages/*
  - examples
  - examples/invoicing
  - examples/express
  - examples/worker

# `pnpm start` and `pnpm test` work in a fresh clone because they install first.
verifyDepsBeforeRun: install

# Another pnpm runs as it is. Fetching the pinned one fails on a registry mirror that serves no signatures.
pmOnFail: warn

allowBuilds:
  esbuild: true
  node: true
  workerd: true
  vue-demi: false

permissions:
  "@tanstack/react-router":
    skills: false
  tsdown:
    skills: false
