# The coverage tables point at real tests, and the README's commands and the examples run.
python3 .ci/tools/check_coverage.py
grep '^cargo run' README.md | while read -r command; do
    echo "\$ $command"
    # Optimising would take minutes, and the other stages have already made this build.
    eval "${command/ --release/}" </dev/null | tail -n 1
done
for example in emm_alone gmm_alone mm_alone; do
    cargo run -q -p nas-examples --example $example | tail -n 1
done
