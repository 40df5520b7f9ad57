#!/usr/bin/env bash
# Drives reports in Chromium, offline, at desktop and phone widths. Needs a built workspace.
# SCREENSHOTS=some/folder keeps a picture of each page.
set -euo pipefail
cd "$(dirname "$0")/../.."

if ! command -v chromium >/dev/null; then
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    chromium fonts-dejavu-core fonts-liberation >/dev/null
fi

npx vitest run -c vitest.system.config.ts apps/cli/src/commands/report
