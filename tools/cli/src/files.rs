//! Which file a path or a standard stream is, however it is spelt or linked.

use std::fs::{self, Metadata};
use std::io;
use std::path::{Path, PathBuf};

/// Linux follows no more than this.
const MOST_LINKS: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Identity {
    /// A device and an inode.
    #[cfg_attr(not(unix), allow(dead_code))]
    Node(u64, u64),
    /// Where a file would be.
    Path(PathBuf),
}

impl Identity {
    pub fn of(path: &Path) -> Self {
        let node = fs::metadata(path).ok().and_then(|metadata| node(&metadata));
        node.unwrap_or_else(|| Self::Path(resolved(path).unwrap_or_else(|_| path.into())))
    }

    pub fn of_stdout() -> Self {
        Self::of(Path::new("/dev/stdout"))
    }

    pub fn of_stderr() -> Self {
        Self::of(Path::new("/dev/stderr"))
    }
}

#[cfg(unix)]
fn node(metadata: &Metadata) -> Option<Identity> {
    use std::os::unix::fs::MetadataExt;
    Some(Identity::Node(metadata.dev(), metadata.ino()))
}

#[cfg(not(unix))]
fn node(_: &Metadata) -> Option<Identity> {
    None
}

/// The full path of the file that writing to `path` would reach, which need not exist yet.
pub fn resolved(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let is_folder = path.is_dir() || path.to_string_lossy().ends_with('/');
        let (Some(folder), Some(name), false) = (path.parent(), path.file_name(), is_folder) else {
            return Err(io::ErrorKind::IsADirectory.into());
        };
        let folder = folder.canonicalize()?;
        match fs::read_link(&path) {
            Ok(target) => path = folder.join(target),
            Err(_) => return Ok(folder.join(name)),
        }
    }
    Err(io::Error::other("too many symbolic links"))
}

/// Refuses an input that the shell has made the output too, as `decode log >> log` does.
pub fn refuse_if_stdout(input: &Path) -> io::Result<()> {
    if input.is_file() && Identity::of(input) == Identity::of_stdout() {
        return Err(io::Error::other("it is both an input and the output"));
    }
    Ok(())
}
