//! Embeds the scenario files, so that the command needs no checkout.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    // A package carries its own copy, through a link that a checkout on Windows may lack.
    let root =
        ["conformance", "../../conformance"].map(Path::new).into_iter().find(|at| at.is_dir());
    let root = root.ok_or_else(|| io::Error::other("the conformance folder is missing"))?;
    println!("cargo::rerun-if-changed={}", root.display());

    let mut table = String::from("&[\n");
    list(root, "", &mut table)?;
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    fs::write(out.join("builtin.rs"), table + "]")
}

fn list(folder: &Path, prefix: &str, table: &mut String) -> io::Result<()> {
    let mut entries = fs::read_dir(folder)?.collect::<io::Result<Vec<_>>>()?;
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let name = format!("{prefix}{}", entry.file_name().display());
        if entry.path().is_dir() {
            list(&entry.path(), &format!("{name}/"), table)?;
        } else if name.ends_with(".nas") {
            let text = fs::read_to_string(entry.path())?;
            writeln!(table, "({name:?}, {text:?}),").map_err(io::Error::other)?;
        }
    }
    Ok(())
}
