//! How a run went.

use std::collections::BTreeMap;
use std::fmt;

use ue_nas::Duration;

/// How a run went.
#[derive(Clone, Debug, Default)]
pub struct Summary {
    /// The last address of each IMSI that attached.
    pub(super) addresses: BTreeMap<String, String>,
    pub(super) attaches_begun: usize,
    pub(super) latencies: Vec<Duration>,
    pub(super) detaches: usize,
    /// How often each thing went wrong.
    pub(super) failures: BTreeMap<String, usize>,
}

impl Summary {
    /// Whether there was an attach, and nothing went wrong.
    pub fn is_success(&self) -> bool {
        self.failures.is_empty() && !self.latencies.is_empty()
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (imsi, address) in &self.addresses {
            writeln!(f, "address   {imsi}  {address}")?;
        }
        writeln!(f, "attached  {} of {}", self.latencies.len(), self.attaches_begun)?;
        writeln!(f, "detached  {}", self.detaches)?;
        for (cause, count) in &self.failures {
            writeln!(f, "failed    {count}: {cause}")?;
        }
        let mut sorted: Vec<_> = self.latencies.iter().map(|time| time.as_millis()).collect();
        sorted.sort_unstable();
        let Some(least) = sorted.first() else { return Ok(()) };
        let rank = |percent: usize| sorted[(sorted.len() * percent).div_ceil(100) - 1];
        let (median, most, all) = (rank(50), rank(95), rank(100));
        writeln!(f, "latency   min {least} ms, median {median} ms, 95% {most} ms, max {all} ms")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn latencies_are_given_by_nearest_rank() {
        let latencies = (1..=40).rev().map(Duration::from_millis).collect();
        let text = Summary { latencies, ..Summary::default() }.to_string();
        assert!(text.ends_with("min 1 ms, median 20 ms, 95% 38 ms, max 40 ms\n"), "{text}");
    }
}
