packages:
  - packages/*
  - apps/*

# Packages name each other by version range, so `npm pack` gives an installable tarball too.
linkWorkspacePackages: true
preferWorkspacePackages: true

ignoredBuiltDependencies:
  - esbuild

overrides:
  vue: 3.5.47
