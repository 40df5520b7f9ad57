#!/usr/bin/env bash
# Compares climate indices with cdo's and with a count in Python. Needs a built workspace.
set -euo pipefail
cd "$(dirname "$0")/../.."

if ! command -v cdo >/dev/null || ! /usr/bin/python3 -c 'import xarray, netCDF4' 2>/dev/null; then
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    cdo python3-xarray python3-netcdf4 >/dev/null
fi

npx vitest run -c vitest.system.config.ts apps/cli/src/commands/indices
