packages:
  - packages/*
  - apps/*

linkWorkspacePackages: true
preferWorkspacePackages: true

allowBuilds:
  esbuild: false
  pnpm: true

overrides:
  # Our names may be someone else's on a registry. Whatever range a package asks for, it gets the folder.
  tauline: workspace:*
  "@tauline/archive": workspace:*
  "@tauline/bayes": workspace:*
  "@tauline/calendar": workspace:*
  "@tauline/netcdf": workspace:*
  "@tauline/pipeline": workspace:*
  "@tauline/plot": workspace:*
  "@tauline/projection": workspace:*
  "@tauline/quantreg": workspace:*
  "@tauline/report": workspace:*
  "@tauline/splines": workspace:*
  "@tauline/table": workspace:*
