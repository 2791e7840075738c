//! `ue-nas run`, `ue-nas drive` and the simulation, used as a user uses them.

#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod clauses;
#[path = "../common/mod.rs"]
mod common;
mod conformance;
#[cfg(feature = "lte")]
mod drive;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod language;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod mistakes;
#[cfg(all(feature = "lte", target_os = "linux"))]
mod report_files;
#[cfg(feature = "lte")]
mod reports;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod spelling;

use std::fs;
use std::path::{Path, PathBuf};

use common::Run;

/// A path from the repository's root.
fn in_repository(path: &str) -> String {
    format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"))
}

/// An empty folder for one test.
fn folder(test: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("run").join(test);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

fn write(folder: &Path, name: &str, content: impl AsRef<[u8]>) -> String {
    let path = folder.join(name);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(&path, content).unwrap();
    path.display().to_string()
}

fn run(arguments: &[&str]) -> Run {
    common::run(&[&["run"], arguments].concat(), "")
}
