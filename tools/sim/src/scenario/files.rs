//! Finds the scenario files in folders.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::text;

const DEEPEST_FOLDER: usize = 32;

/// Why a path gave no scenario.
#[derive(Debug, thiserror::Error)]
pub enum FileError {
    /// It cannot be opened, is too large, or is not text.
    #[error("{path}: {1}", path = shown(.0))]
    Unreadable(PathBuf, io::Error),
    /// It is a folder with none in it.
    #[error("{}: there is no .nas file in this folder", shown(.0))]
    NoScenario(PathBuf),
    /// It is a folder too far below the one that was named.
    #[error("{}: folders nest deeper than the limit of {DEEPEST_FOLDER}", shown(.0))]
    TooDeep(PathBuf),
}

fn shown(path: &Path) -> String {
    text::printable(&path.display().to_string())
}

/// The files named, and the `.nas` files in the folders named, in the order of their clauses.
/// A folder called `preambles` holds no scenarios.
pub fn scenario_files(paths: &[PathBuf]) -> Result<Vec<PathBuf>, FileError> {
    let mut files = vec![];
    for path in paths {
        let before = files.len();
        if path.is_dir() {
            search(path, 0, &mut files)?;
        } else {
            files.push(path.clone());
        }
        if files.len() == before {
            return Err(FileError::NoScenario(path.clone()));
        }
    }
    Ok(files)
}

/// Where the preambles of a scenario file may be, nearest first.
pub fn preamble_folders(scenario: &Path) -> Vec<PathBuf> {
    if !scenario.is_file() {
        return vec![];
    }
    // A relative path does not name all the folders above it.
    let whole = scenario.canonicalize().unwrap_or_default();
    let above = scenario.ancestors().skip(1).chain(whole.ancestors().skip(1));
    above.map(|folder| folder.join("preambles")).collect()
}

/// Every file that these scenarios could take a preamble from.
pub fn preamble_files<'a>(scenarios: impl Iterator<Item = &'a Path>) -> Vec<PathBuf> {
    let folders: BTreeSet<_> = scenarios.flat_map(preamble_folders).collect();
    let entries = folders.iter().flat_map(fs::read_dir).flatten().flatten();
    entries.map(|entry| entry.path()).filter(|path| is_scenario(path)).collect()
}

fn is_scenario(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("nas"))
}

fn search(folder: &Path, depth: usize, files: &mut Vec<PathBuf>) -> Result<(), FileError> {
    if depth > DEEPEST_FOLDER {
        return Err(FileError::TooDeep(folder.into()));
    }
    let entries = fs::read_dir(folder).and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let mut entries = entries.map_err(|cause| FileError::Unreadable(folder.into(), cause))?;
    entries.sort_by_cached_key(|entry| natural_order(&entry.file_name().to_string_lossy()));
    for entry in entries {
        let (path, name) = (entry.path(), entry.file_name());
        if name.as_encoded_bytes().starts_with(b".") || name == "preambles" {
            continue;
        }
        // A link to a folder is not followed, so that nothing runs twice.
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            search(&path, depth + 1, files)?;
        } else if is_scenario(&path) {
            files.push(path);
        }
    }
    Ok(())
}

/// A key that puts 9.2 before 10.1.
pub fn natural_order(name: &str) -> Vec<(usize, Vec<u8>)> {
    let runs = name.as_bytes().chunk_by(|one, next| one.is_ascii_digit() == next.is_ascii_digit());
    runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { 0 }, run.to_vec())).collect()
}
