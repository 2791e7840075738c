# No manifest of any workspace names a dependency that its code does not use.
# 1.14 needs a newer compiler than ours.
need_cargo cargo-shear 1.13.1
git ls-files '*Cargo.lock' | while read -r lock; do
    echo "-- $lock"
    cargo shear --locked --deny-warnings "$(dirname "$lock")"
done
