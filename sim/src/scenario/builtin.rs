//! The scenario files that are part of the program.

/// Each file's path below `conformance/`, and its text.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/builtin.rs"));

const PREAMBLES: &str = "preambles/";

/// The text of the scenario or preamble with this path.
pub fn text(path: &str) -> Option<&'static str> {
    FILES.iter().find(|(known, _)| *known == path).map(|(_, text)| *text)
}

/// The path and text of each scenario.
pub fn scenarios() -> impl Iterator<Item = (&'static str, &'static str)> {
    FILES.iter().copied().filter(|(path, _)| !path.starts_with(PREAMBLES))
}

/// The names that `use` takes.
pub fn preambles<'a>() -> impl Iterator<Item = &'a str> {
    FILES.iter().filter_map(|(path, _)| path.strip_prefix(PREAMBLES)?.strip_suffix(".nas"))
}
