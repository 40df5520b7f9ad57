#!/usr/bin/env bash
# Packs every package, and uses it from an empty project outside the checkout. Needs the npm registry.
set -euo pipefail
cd "$(dirname "$0")/../.."

[ -d node_modules ] || npm run setup
# Node 25 and later link against libatomic.
ldconfig -p | grep libatomic >/dev/null || { apt-get update -qq && apt-get install -y -qq libatomic1; }
npx vitest run -c vitest.system.config.ts apps/packaging "$@"
