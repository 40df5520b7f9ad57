#!/usr/bin/env bash
# Refuses an import cycle, types included, and an import that runs upward. Needs a built workspace.
set -euo pipefail
cd "$(dirname "$0")/../.."

npm run imports
