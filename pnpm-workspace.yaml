packages:
  - packages/*
  - scripts/*

# package.json pins pnpm, so pnpm must not swap itself for another version.
managePackageManagerVersions: false
pmOnFail: ignore

allowBuilds:
  esbuild: false

# Tests and scripts may import any package of the workspace by its name.
publicHoistPattern:
  - "@core/*"
