#!/usr/bin/env bash
# Fits R users' formulas to R's own data sets, and compares the columns and losses with quantreg's. It also runs the
# Bayesian model on two of those data sets.
set -euo pipefail
cd "$(dirname "$0")/../.."

if ! Rscript -e 'library(quantreg); library(MASS); library(survival)' >/dev/null 2>&1; then
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    r-base-core r-cran-quantreg r-cran-mass r-cran-survival >/dev/null
fi

npx vitest run -c vitest.system.config.ts apps/cli/src/commands/{rq/r-formulas,bayes/r-data}.system.test.ts
