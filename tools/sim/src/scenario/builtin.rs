//! The scenario files that are part of the program.

use super::files::natural_order;
use crate::error::ValueError;

/// A file's path below `conformance/`, and its text.
pub type File = (&'static str, &'static str);

const FILES: &[File] = include!(concat!(env!("OUT_DIR"), "/builtin.rs"));

const PREAMBLES: &str = "preambles";

/// The scenarios, in the order of their clauses. With `starts`, the files whose path starts with
/// one of them, which may also name preambles.
pub fn files(starts: &[String]) -> Result<Vec<File>, ValueError> {
    let is_named = |path: &str, start: &str| {
        let start = start.strip_prefix("conformance").unwrap_or(start).trim_start_matches('/');
        path.starts_with(start) && path.contains(PREAMBLES) == start.contains(PREAMBLES)
    };
    let paths = || FILES.iter().map(|(path, _)| *path);
    if let Some(start) = starts.iter().find(|start| !paths().any(|path| is_named(path, start))) {
        return Err(ValueError::unknown("built-in scenario", start, paths()));
    }
    let is_wanted = |path| match starts {
        [] => is_named(path, ""),
        _ => starts.iter().any(|start| is_named(path, start)),
    };
    let mut files: Vec<_> = FILES.iter().copied().filter(|(path, _)| is_wanted(path)).collect();
    files.sort_by_cached_key(|(path, _)| natural_order(path));
    Ok(files)
}

/// Each preamble's name, the folder it is for, and its file.
fn preambles<'a>() -> impl Iterator<Item = (&'a str, &'a str, File)> {
    FILES.iter().filter_map(|file| {
        let (folder, rest) = file.0.split_once(PREAMBLES)?;
        Some((rest.strip_prefix('/')?.strip_suffix(".nas")?, folder, *file))
    })
}

/// The names that `use` takes.
pub fn preamble_names<'a>() -> impl Iterator<Item = &'a str> {
    preambles().map(|(name, ..)| name)
}

/// The preamble of this name that is nearest to `scenario`. One of another folder will do, so
/// that a copy of a built-in scenario runs anywhere.
pub fn preamble(name: &str, scenario: &str) -> Option<File> {
    let named = preambles().filter(|(own, ..)| *own == name);
    let nearest =
        named.max_by_key(|(_, folder, _)| scenario.starts_with(folder).then_some(folder.len()));
    nearest.map(|(.., file)| file)
}
