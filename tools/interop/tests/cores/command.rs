//! `ue-nas connect` against nextepc, on the real clock.

use std::collections::HashSet;
use std::io::{BufRead, BufReader, Lines};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Duration;
use std::{env, fs, thread};

use crate::cores::{OPC, UNKNOWN_IMSI, assert_logged, cores};

const LONGEST_RUN: &str = "150s";

struct Connect {
    child: Child,
    lines: Lines<BufReader<ChildStdout>>,
    output: String,
}

fn command(flags: &str) -> Command {
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/config/ue.conf");
    let program = env::current_exe().unwrap().ancestors().nth(2).unwrap().join("ue-nas");
    let mut command = Command::new("timeout");
    command.args(["--foreground", "--signal=KILL", LONGEST_RUN]).arg(program);
    command.arg("connect").arg(file).args(flags.split_whitespace());
    command
}

impl Connect {
    fn start(flags: &str) -> Self {
        let mut child = command(flags).stdout(Stdio::piped()).spawn().expect("build ue-nas first");
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        Self { child, lines, output: String::new() }
    }

    fn next_line(&mut self) -> Option<String> {
        let line = self.lines.next()?.unwrap();
        println!("{line}");
        self.output += &format!("{line}\n");
        Some(line)
    }

    #[track_caller]
    fn await_line(&mut self, text: &str) {
        while !self.next_line().expect("the command has ended").contains(text) {}
    }

    fn interrupt(&self) {
        let kill = format!("kill -INT {}", self.child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    }

    #[track_caller]
    fn finish(mut self, code: i32, summary: &str) -> String {
        while self.next_line().is_some() {}
        assert_eq!(self.child.wait().unwrap().code(), Some(code));
        assert!(self.output.contains(summary), "the summary is not\n{summary}");
        self.output
    }
}

#[test]
#[ignore = "needs the cores"]
fn twenty_five_ues_attach_five_at_a_time_and_detach_on_ctrl_c() {
    cores(&["start", "lte"]);
    let mut connect = Connect::start("--count 25 --parallel 5 --apn internet");
    connect.await_line(" attached; Ctrl-C detaches");
    assert_logged("mme", "Attach complete", 25);
    assert_logged("mme", "Detach request", 0);
    // The SGW holds 64 GTP transactions, each for 9 s, and the attaches have taken 50.
    thread::sleep(Duration::from_secs(10));
    connect.interrupt();
    let output = connect.finish(0, "attached  25 of 25\ndetached  25\n");
    assert_logged("mme", "Detach accept", 25);

    let lines = output.lines().filter(|line| line.starts_with("address"));
    let addresses: HashSet<_> = lines.filter_map(|line| line.split_whitespace().nth(2)).collect();
    assert_eq!(addresses.len(), 25);
    for address in addresses {
        assert_logged("pgw", &format!("UE IPv4:[{address}]"), 1);
    }
    let in_flight = output.lines().scan(0, |count, line| {
        *count += i32::from(line.contains("ATTACH REQUEST"));
        *count -= i32::from(line.contains("ATTACH COMPLETE"));
        Some(*count)
    });
    assert_eq!(in_flight.max(), Some(5));
}

#[test]
#[ignore = "needs the cores"]
fn one_ue_attaches_and_detaches_a_hundred_times() {
    cores(&["start", "lte"]);
    // Any faster, and the SGW runs out of GTP transactions.
    let connect = Connect::start("--cycles 100 --hold 200ms --interval 600ms --quiet");
    connect.finish(0, "attached  100 of 100\ndetached  100\n");
    assert_logged("mme", "Attach complete", 100);
    assert_logged("mme", "Detach accept", 100);
}

#[test]
#[ignore = "needs the cores"]
fn an_idle_ue_detaches() {
    cores(&["start", "lte"]);
    let mut connect = Connect::start("--idle 1s");
    connect.await_line("connection released");
    connect.interrupt();
    connect.finish(0, "attached  1 of 1\ndetached  1\n");
    assert_logged("mme", "Detach accept", 1);
}

#[test]
#[ignore = "needs the cores"]
fn wrong_settings_are_named() {
    cores(&["start", "lte"]);
    Connect::start(&format!("--imsi {UNKNOWN_IMSI}")).finish(1, "1: rejected with cause #2\n");
    Connect::start(&format!("--op {OPC:032x}")).finish(1, "challenge does not fit K and OPc\n");
    let refused = command("--tac 9").output().unwrap();
    let message = String::from_utf8(refused.stderr).unwrap();
    assert!(message.contains("refused S1 setup for PLMN 001-01 and TAC 9"), "{message}");
    assert_eq!(refused.status.code(), Some(2));
}

#[test]
#[ignore = "needs the cores"]
fn a_core_that_is_down_is_reported_and_awaited() {
    cores(&["stop"]);
    Connect::start("--timeout 1s").finish(1, "failed    1: the MME could not be reached\n");

    let mut connect = Connect::start("--hold 1s --verbose");
    connect.await_line("warning: cannot reach the MME at 127.0.0.1:36412: Connection refused");
    connect.await_line("T3411 started");
    cores(&["start", "lte"]);
    connect.await_line("T3411 expired");
    connect.finish(0, "attached  1 of 1\n");
    assert_logged("mme", "Attach complete", 1);
}

#[test]
#[ignore = "needs the cores"]
fn a_core_that_restarts_during_an_attach_is_reported_and_awaited() {
    cores(&["start", "lte"]);
    cores(&["pause", "hss"]);
    let mut connect = Connect::start("--hold 1s --verbose");
    assert_logged("mme", "Attach request", 1);
    cores(&["start", "lte"]);
    connect.await_line("warning: lost the MME at 127.0.0.1:36412");
    connect.await_line("T3411 expired");
    connect.finish(0, "attached  1 of 1\n");
    assert_logged("mme", "Attach complete", 1);
}

#[test]
#[ignore = "needs the cores"]
fn without_the_shim_the_kernel_decides() {
    cores(&["stop"]);
    let output = command("--timeout 0s").env_remove("LD_PRELOAD").output().unwrap();
    let (code, text, stream) = match fs::exists("/proc/net/sctp").unwrap() {
        true => (1, "cannot reach the MME", output.stdout),
        false => (2, "this kernel has no SCTP", output.stderr),
    };
    assert_eq!(output.status.code(), Some(code));
    assert!(String::from_utf8(stream).unwrap().contains(text));
}
