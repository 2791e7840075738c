use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use super::TABLES;

fn read_all(folder: &Path, source: &mut String) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            read_all(&path, source);
        } else {
            *source += &fs::read_to_string(path).unwrap();
        }
    }
}

/// The variants of a public enum, as rustfmt lays them out.
fn variants<'a>(source: &'a str, name: &str) -> BTreeSet<&'a str> {
    let is_start = |line: &str| {
        let rest = line.strip_prefix("pub enum ").and_then(|rest| rest.strip_prefix(name));
        rest.is_some_and(|rest| rest.starts_with([' ', '<']))
    };
    let body = source.lines().skip_while(|line| !is_start(line)).take_while(|line| *line != "}");
    body.filter_map(|line| line.strip_prefix("    "))
        .filter(|line| line.starts_with(char::is_uppercase))
        .filter_map(|line| line.split(|letter: char| !letter.is_alphanumeric()).next())
        .collect()
}

/// The enums are non-exhaustive, so the compiler cannot tell when one grows.
#[test]
fn every_variant_has_its_word() {
    let mut source = String::new();
    for folder in ["../../nas-core/src", "../../ue/src"] {
        read_all(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder), &mut source);
    }
    for (name, declared) in TABLES {
        assert_eq!(variants(&source, name), declared.iter().copied().collect(), "{name}");
    }
}
