#!/usr/bin/env bash
# Tests a random sample of the mutants of emm, gmm, mm and timers: 400, or as many as the argument
# says. It fails if under 90% of the viable ones are caught. It needs cargo-mutants, and hours.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
packages=(-p nas-emm -p nas-gmm -p nas-mm -p nas-timers)
out=target/mutants
mkdir -p "$out"

# The same sample each time, as patterns that match one mutant's name each.
cargo mutants --list "${packages[@]}" | shuf -n "${1:-400}" --random-source=Cargo.lock >"$out/sample"
mapfile -t sample < <(sed 's/[][\\.^$*+?(){}|]/\\&/g; s/.*/--re=^&$/' "$out/sample")

# Most rules are tested by scenarios, so each mutant meets the tests of the whole workspace.
# Exit codes 2 and 3 tell of survivors and of timeouts.
cargo mutants "${packages[@]}" "${sample[@]}" --test-workspace=true --timeout 600 -o "$out" ||
    [[ $? == [23] ]]
caught=$(cat "$out"/mutants.out/{caught,timeout}.txt | wc -l)
missed=$(wc -l <"$out/mutants.out/missed.txt")
echo "$caught of $((caught + missed)) viable mutants caught; survivors: $out/mutants.out/missed.txt"
[ "$caught" -gt 0 ] && [ $((caught * 10)) -ge $(((caught + missed) * 9)) ]
