#!/bin/sh
# Installs boltcheck into .venv, with the system packages that it lacks: ./setup.sh [EXTRAS]
# EXTRAS is a list such as serve,sign or test. Without apt-get, install Pango yourself for PDFs.
set -eu
cd "$(dirname "$0")"
extras=${1:-}

packages="libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
python3 -c "import ensurepip" 2>/dev/null || packages="$packages python3-venv"
case ",$extras," in *,test,*) packages="$packages chromium curl openssl poppler-utils" ;; esac

if command -v apt-get >/dev/null; then
  missing=
  for package in $packages; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q "ok installed" || missing="$missing $package"
  done
  if [ -n "$missing" ]; then
    sudo=
    [ "$(id -u)" = 0 ] || sudo=sudo
    echo "Installing:$missing"
    $sudo apt-get update -qq || true
    # shellcheck disable=SC2086
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null ||
      echo "Could not install:$missing. Every output but PDF works without them." >&2
  fi
fi

[ -x .venv/bin/pip ] || python3 -m venv .venv
.venv/bin/pip install --quiet --disable-pip-version-check --editable ".${extras:+[$extras]}"
.venv/bin/python -m compileall -q src # as pip does for an ordinary install; it shortens every start
