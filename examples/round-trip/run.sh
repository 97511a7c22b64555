#!/bin/sh
# From test results to a design curve to a check: sh examples/round-trip/run.sh FOLDER
set -eu
here=$(dirname "$0")
mkdir -p "$1"
cp "$here/bolt.yaml" "$1"

boltcheck fit "$here/tests.csv" --plot "$1/curve.svg" --curve "$1/curve.yaml" \
  --thread M24x3 --area tensile_stress --environment air --thread-process rolled_before_heat_treatment \
  --source "Made-up results, for this example"
boltcheck check "$1/bolt.yaml" --html "$1/report.html"
