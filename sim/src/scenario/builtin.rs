//! The scenario files that are part of the program.

use super::files::natural_order;
use crate::text;

/// Each file's path below `conformance/`, and its text.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/builtin.rs"));

const PREAMBLES: &str = "preambles/";

/// The text of the scenario or preamble with this path.
pub fn text(path: &str) -> Option<&'static str> {
    FILES.iter().find(|(known, _)| *known == path).map(|(_, text)| *text)
}

/// The path and text of each scenario, in the order of their clauses. With `starts`, those whose
/// path starts with one of them, which may also name preambles.
pub fn files(starts: &[String]) -> Result<Vec<(&'static str, &'static str)>, String> {
    let is_named = |path: &str, start: &str| {
        let start =
            start.strip_prefix("conformance").map_or(start, |rest| rest.trim_start_matches('/'));
        path.starts_with(start) && path.starts_with(PREAMBLES) == start.starts_with("preambles")
    };
    let paths = || FILES.iter().map(|(path, _)| *path);
    if let Some(start) = starts.iter().find(|start| !paths().any(|path| is_named(path, start))) {
        return Err(text::printable(&text::unknown("built-in scenario", start, paths())));
    }
    let is_wanted = |path| match starts {
        [] => is_named(path, ""),
        _ => starts.iter().any(|start| is_named(path, start)),
    };
    let mut files: Vec<_> = FILES.iter().copied().filter(|(path, _)| is_wanted(path)).collect();
    files.sort_by_cached_key(|(path, _)| natural_order(path));
    Ok(files)
}

/// The names that `use` takes.
pub fn preambles<'a>() -> impl Iterator<Item = &'a str> {
    FILES.iter().filter_map(|(path, _)| path.strip_prefix(PREAMBLES)?.strip_suffix(".nas"))
}
