packages:
  - packages/*
  - examples/*
  - test

onlyBuiltDependencies:
  - bun
  - esbuild
