#!/usr/bin/env bash
# Builds the site, which checks its links; runs the examples; and tests the pages and the playground in Chromium.
set -euo pipefail
cd "$(dirname "$0")/../.."

[ -d node_modules ] || npm run setup
command -v chromium >/dev/null || { apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core; }
/usr/bin/python3 -c "import xarray, netCDF4, cftime" 2>/dev/null || { apt-get update -qq && apt-get install -y -qq --no-install-recommends python3-xarray python3-netcdf4 python3-cftime; }
npm run build
npm --prefix apps/docs run site
npx vitest run -c vitest.system.config.ts apps/docs "$@"
