packages:
  - apps/*
  - packages/*
  - examples
  - examples/invoicing
  - examples/express
  - examples/worker

# `pnpm start` and `pnpm test` work in a fresh clone because they install first.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: true
  node: true
  workerd: true

permissions:
  "@tanstack/react-router":
    skills: false
  tsdown:
    skills: false
