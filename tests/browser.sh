#!/usr/bin/env bash
# Opens samples/Web in headless Chromium, and types, clicks, pastes, resizes and closes the tab.
# Not part of ./test.sh. On Debian it first installs what it needs. Elsewhere, set CHROMIUM to a Chromium or Chrome.
#
# The screenshots and the server's log are left in artifacts/browser.
set -euo pipefail
cd "$(dirname "$0")/.."

source tests/packages.sh
if command -v apt-get >/dev/null; then
    install_missing fonts-dejavu-core fonts-noto-color-emoji fonts-wqy-microhei nodejs npm
    [[ -n ${CHROMIUM:-} ]] || install_missing chromium
fi

for folder in samples/Web tests/browser; do
    npm ls --prefix "$folder" >/dev/null 2>&1 ||
        npm install --prefix "$folder" --no-package-lock --no-audit --no-fund --ignore-scripts --loglevel error
done

dotnet build samples/Web --configuration Release --verbosity quiet
mkdir -p artifacts/browser
node tests/browser/drive.js "$(command -v "${CHROMIUM:-chromium}")" samples/Web/bin/Release/net10.0/Web.dll artifacts/browser
