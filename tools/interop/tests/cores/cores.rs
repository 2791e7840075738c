//! The cores, and their own view of the UE.

use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

/// The first subscriber of `tools/interop/cores`, and the keys of all.
pub const IMSI: &str = "001010000000001";
pub const K: u128 = 0x465b5ce8_b199b49f_aa5f0a2e_e238a6bc;
pub const OPC: u128 = 0xcd63cb71_954a9f4e_48a5994e_37a02baf;
pub const UNKNOWN_IMSI: &str = "001019999999999";

pub const MME: &str = "127.0.0.1:36412";
pub const SGSN: &str = "127.0.0.1:23000";
pub const STP: &str = "127.0.0.1:5000";
pub const SGSN_VTY: &str = "4245";
pub const MSC_VTY: &str = "4254";

/// How long to wait for what should take milliseconds, before calling it a failure.
pub const PATIENCE: Duration = Duration::from_secs(30);

pub fn cores(arguments: &[&str]) -> String {
    let mut script = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/cores"));
    let output = script.args(arguments).stderr(Stdio::inherit()).output().unwrap();
    assert!(output.status.success(), "`cores {}` failed", arguments.join(" "));
    String::from_utf8(output.stdout).unwrap()
}

fn folder() -> PathBuf {
    env::var_os("UE_NAS_CORES")
        .expect("this test runs only inside `tools/interop/cores run`")
        .into()
}

pub fn log(program: &str) -> String {
    String::from_utf8_lossy(&fs::read(folder().join(format!("{program}.log"))).unwrap()).into()
}

/// Waits for a core's view to meet a condition, since it may be written a moment late.
#[track_caller]
pub fn assert_view(view: impl Fn() -> String, is_right: impl Fn(&str) -> bool) {
    let deadline = Instant::now() + PATIENCE;
    while !is_right(&view()) {
        assert!(Instant::now() < deadline, "the core sees it otherwise:\n{}", view());
        thread::sleep(Duration::from_millis(100));
    }
}

#[track_caller]
pub fn assert_logged(program: &str, text: &str, times: usize) {
    assert_view(|| log(program), |log| log.matches(text).count() == times);
}
