#!/usr/bin/env bash
# Packs every package, and uses it from an empty project outside the checkout. Needs the npm registry.
set -euo pipefail
cd "$(dirname "$0")/../.."

[ -d node_modules ] || npm run setup
npx vitest run -c vitest.system.config.ts apps/packaging "$@"
