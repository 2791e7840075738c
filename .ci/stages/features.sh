# Each profile, and each option alone on top of `iot`, builds with no warning and passes every
# scenario that needs nothing it lacks.
options=(emergency csg cs-fallback dedicated-bearers bearer-resources data-off positioning user-plane-ciot zuc)
logs=target/features
mkdir -p $logs

# Runs a Cargo command on a package with only these features.
with() {
    cargo "$1" -q --locked -p "$2" --no-default-features --features "$3" "${@:4}"
}

# Runs the scenarios with these features, and keeps the verdicts under the name that follows.
scenarios() {
    local log=$logs/${2:-$1}
    echo "-- ${2:-$1}"
    with build ue-nas-cli "$1" 2>&1 | tee "$log"
    [ ! -s "$log" ]
    with run ue-nas-cli "$1" -- run conformance | tee "$log" | grep -v '^PASS\|^SKIP'
    # A build that skipped everything would also exit 0.
    grep -Eq '^[1-9][0-9]{2,} passed, 0 failed' "$log"
}

for features in lte gsm-umts lte,gsm-umts iot; do
    with clippy ue-nas-cli $features -- -D warnings
    scenarios $features
done
with clippy nas-assurance iot,explore,proptest -- -D warnings
# The full build skips nothing, not even a variant.
[ "$(grep -c 'this build lacks' $logs/lte,gsm-umts)" = 0 ]

# The full build's records open in `iot`, and skips name their feature.
with test nas-sim iot --test run -- other_builds:: features::
with test ue-nas iot --test firmware
with test ue-nas lte,snow3g,zuc --test firmware sleep::

for option in "${options[@]}"; do
    # As firmware has it, with no fields and no trace.
    with clippy ue-nas "iot,$option" -- -D warnings
    scenarios "iot,$option"
    # It runs what `iot` skips for its sake.
    grep -q "this build lacks.* ${option}[,)]" $logs/iot
    [ "$(grep -c "this build lacks.* ${option}[,)]" "$logs/iot,$option")" = 0 ]
done

# With every option, `iot` runs and skips just what `lte` does.
scenarios "iot ${options[*]}" iot,every-option
diff $logs/lte $logs/iot,every-option
