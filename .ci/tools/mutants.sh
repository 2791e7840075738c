#!/usr/bin/env bash
# mutants.sh [COUNT [SEED]] tests a random sample of the mutants of the three machines, session, ue
# and the shared rules, and fails if under 90% of the viable ones are caught. It needs cargo-mutants.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
count=${1:-430} seed=${2:-1}
packages=(-p nas-emm -p nas-gmm -p nas-mm -p nas-session -p ue-nas -p nas-core)
folders='(emm|gmm|mm|session|ue)/src|nas-core/src/(facts|rules|runtime|machine)'
out=$PWD/target/mutants

# A copy, so that its profile can differ and edits during the run do not matter.
rm -rf "$out"
mkdir -p "$out/tree"
git ls-files -z | tar --null -T - -c | tar -x -C "$out/tree"
cd "$out/tree"
# Unoptimised, the scenarios would take most of the time.
cat >>Cargo.toml <<'END'
[profile.dev.package]
nas-codec.opt-level = 1
nas-security.opt-level = 1
nas-core.opt-level = 1
nas-sim.opt-level = 1
END

cargo mutants --list "${packages[@]}" | grep -E "^($folders)/" >"$out/all"
python3 -c "
import random, sys
sys.stdout.writelines(random.Random($seed).sample(sys.stdin.readlines(), $count))
" <"$out/all" >"$out/sample"

# round NAME OPTION... tests the mutants that are still alive.
round() {
    local name=$1 patterns
    shift
    [ -s "$out/alive" ] || return 0
    mapfile -t patterns < <(sed 's/[][\\.^$*+?(){}|]/\\&/g; s/.*/--re=^&$/' "$out/alive")
    # Exit codes 2 and 3 tell of survivors and of timeouts.
    cargo mutants "${packages[@]}" "${patterns[@]}" --jobs "$(nproc)" -o "$out/$name" "$@" || [[ $? == [23] ]]
    # cargo-mutants also tests some mutants that no pattern names.
    for list in caught timeout; do
        grep -Fxf "$out/alive" "$out/$name/mutants.out/$list.txt" >>"$out/$list" || true
    done
    grep -Fxf "$out/alive" "$out/$name/mutants.out/missed.txt" >"$out/missed" || true
    mv "$out/missed" "$out/alive"
}

# The tests that catch most, and take least time to build, go first.
cp "$out/sample" "$out/alive"
round scenarios --test-package nas-sim -C --test=run --cargo-test-arg every_scenario --timeout 60 --baseline skip
round workspace --test-workspace true -C --tests --timeout 300

caught=$(wc -l <"$out/caught") timeouts=$(wc -l <"$out/timeout") alive=$(wc -l <"$out/alive")
viable=$((caught + timeouts + alive))
echo "$count of $(wc -l <"$out/all") mutants, $viable viable: $caught caught, $timeouts timed out, $alive survive"
cat "$out/alive"
[ "$caught" -gt 0 ] && [ $(((caught + timeouts) * 10)) -ge $((viable * 9)) ]
