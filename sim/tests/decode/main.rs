//! `ue-nas decode` and `ue-nas encode`, run as a user runs them.

#![cfg(all(feature = "lte", feature = "gsm-umts"))]

mod captures;
mod command;
mod json;
mod pasted;
mod recorded;

use std::io::Write;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

struct Run {
    code: i32,
    out: String,
    err: String,
}

impl Run {
    fn objects(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// The name of each message, or its error.
    fn names(&self) -> Vec<String> {
        let name = |object: &Value| {
            object.get("message").unwrap_or(&object["error"]).as_str().unwrap().into()
        };
        self.objects().iter().map(name).collect()
    }
}

fn spawn(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ue-nas"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut child = spawn(arguments);
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    // The command may refuse its input before it has read it all.
    let writer = std::thread::spawn(move || drop(stdin.write_all(&input)));
    let output = child.wait_with_output().unwrap();
    writer.join().unwrap();
    let text = |octets| String::from_utf8(octets).unwrap();
    Run { code: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

fn decode_json(input: impl AsRef<[u8]>) -> Run {
    run(&["decode", "--json", "-"], input)
}

fn octets(hex: &str) -> Vec<u8> {
    hex::decode(hex.replace(' ', "")).unwrap()
}
