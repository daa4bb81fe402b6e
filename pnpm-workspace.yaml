packages:
  - packages/*
  - apps/*

verifyDepsBeforeRun: install
engineStrict: true
allowBuilds:
  esbuild: false
  pnpm: true

catalog:
  "@types/node": 20.19.43
  "@vitest/coverage-v8": 4.1.12
  assemblyscript: 0.28.20
  esbuild: 0.28.2
  fast-check: 4.11.1
  fast-png: 8.0.0
  typescript: 6.0.3
  vitest: 4.1.12
