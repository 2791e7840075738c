# What a user with no checkout does: install the command, and depend on the crates by git URL and
# as packages.
checkout=$PWD
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}" CARGO_INCREMENTAL=0
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT

# A repository of the files as they are now, committed or not.
git init -q "$outside/repository"
git ls-files -co --exclude-standard -z | tar -c --null --ignore-failed-read -T - | tar -x -C "$outside/repository"
cd "$outside/repository"
git add -A
git -c user.name=CI -c user.email=ci@example.invalid commit -q -m Snapshot
url="file://$PWD"

# Runs examples/attach.rs as a new crate, whose manifest goes on with standard input.
attach() {
    cargo new -q --vcs none "$outside/$1"
    cp "$checkout/examples/attach.rs" "$outside/$1/src/main.rs"
    # With the workspace's profiles, the dependencies need not be built again.
    { echo 'hex-literal = "1"'; cat; sed -n '/^\[profile/,$p' "$checkout/Cargo.toml"; } >>"$outside/$1/Cargo.toml"
    (cd "$outside/$1" && cargo run -q --bin "$1") | tail -n 1 | grep ', as 10\.0\.0\.'
}

# Checks that a command has all the scenarios inside it, and prints one that then runs.
check_builtin() {
    cd "$outside"
    [ "$("$1" run --builtin --list | wc -l)" -eq "$(find "$checkout/conformance" -name '*.nas' -not -path '*/preambles/*' | wc -l)" ]
    "$1" run --builtin --print 36.523-1/9.2.3.1.9a.nas >case.nas
    "$1" run case.nas | tail -n 1 | grep -x '1 passed, 0 failed'
}

mapfile -t crates < <(cargo metadata --no-deps --format-version 1 | python3 -c '
import json, sys
print(*(it["name"] for it in json.load(sys.stdin)["packages"] if it["publish"] != []), sep="\n")')

echo "-- cargo install"
# Cargo takes a git checkout never to change, so it would install whatever was last built here.
cargo clean -q "${crates[@]/#/--package=}"
cd "$outside"
cargo install -q --debug --locked --root installed --git "$url" ue-nas-cli
check_builtin installed/bin/ue-nas
installed/bin/ue-nas run --builtin | tail -n 1 | grep -Ex '[1-9][0-9]+ passed, 0 failed'

echo "-- a dependency by git URL"
attach from-git <<<"ue-nas = { git = \"$url\" }"

echo "-- a property of each machine, with one dependency beside proptest"
# Prints the README's first block in this language.
block() { sed -n "/^\`\`\`$1/,/^\`\`\`\$/{/^\`\`\`\$/q;/^\`\`\`/!p}" "$checkout/README.md"; }
for machine in emm gmm mm; do
    crate=$outside/$machine-property
    cargo new -q --vcs none --lib "$crate"
    mkdir "$crate/tests"
    if [ $machine = emm ]; then block rust; else cat "$checkout/examples/${machine}_property.rs"; fi >"$crate/tests/property.rs"
    { block toml | sed "s|<this repository>|$url|; s|nas-emm|nas-$machine|"; sed -n '/^\[profile/,$p' "$checkout/Cargo.toml"; } >>"$crate/Cargo.toml"
    (cd "$crate" && PROPTEST_RNG_SEED=1 cargo test -q --test property) | grep '^test result: ok. 1 passed'
done

echo "-- the simulator alone needs neither clap nor S1AP"
cargo new -q --vcs none "$outside/with-sim"
echo "nas-sim = { git = \"$url\" }" >>"$outside/with-sim/Cargo.toml"
tree=$(cd "$outside/with-sim" && cargo tree -q --prefix none)
grep -m 1 '^nas-sim ' <<<"$tree"
if grep -E '^clap|s1ap' <<<"$tree"; then exit 1; fi

echo "-- cargo package"
cd "$outside/repository"
cargo package -q --locked --no-verify --target-dir "$outside/packed" "${crates[@]/#/--package=}"
patches=
for crate in "${crates[@]}"; do
    folder=$outside/crates/$crate
    mkdir -p "$folder"
    tar -x -m --strip-components 1 -C "$folder" -f "$outside/packed/package/$crate"-[0-9]*.crate
    for licence in LICENSE-MIT LICENSE-APACHE; do cmp "$checkout/$licence" "$folder/$licence"; done
    patches+="$crate = { path = \"$folder\" }"$'\n'
done
# The packages stand in for the registry's, and the repository is out of their reach.
cd "$outside"
rm -rf repository
attach from-packages <<END
$(printf '%s = "*"\n' "${crates[@]}")
[patch.crates-io]
$patches
END
(cd from-packages && cargo build -q -p ue-nas-cli --bin ue-nas)
check_builtin "$CARGO_TARGET_DIR/debug/ue-nas"
