//! Bit rates as a base octet and two extensions (TS 24.008 10.5.6.5, TS 24.301 9.9.4.3).

/// The last code of each run of an octet's codes, and how many kbit/s each code in it adds.
type Runs = [(u8, u32); 3];

/// For each octet, the rate that its first step starts from, and its runs.
const OCTETS: [(u32, Runs); 3] = [
    (0, [(64, 1), (128, 8), (254, 64)]),
    (8_600, [(74, 100), (186, 1_000), (250, 2_000)]),
    (256_000, [(61, 4_000), (161, 10_000), (246, 100_000)]),
];

/// The base octet for 0 kbit/s. Its code 0 means "as subscribed".
const ZERO: u8 = 0xFF;

/// A code past the last run reads as the highest.
fn rate(&(start, ref runs): &(u32, Runs), code: u8) -> u32 {
    let mut first = 0;
    runs.iter().fold(start, |rate, &(last, step)| {
        let steps = code.min(last).saturating_sub(first);
        first = last;
        rate + u32::from(steps) * step
    })
}

/// The rate in kbit/s, or `None` for "as subscribed". An octet that is absent is zero.
pub(crate) fn decode(octets: [u8; 3]) -> Option<u32> {
    if octets == [ZERO, 0, 0] {
        return Some(0);
    }
    let (coding, code) = OCTETS.iter().zip(octets).rfind(|(_, code)| *code != 0)?;
    Some(rate(coding, code))
}

/// The lowest rate that is not below `kbps`, up to 10 Gbit/s.
pub(crate) fn encode(kbps: u32) -> [u8; 3] {
    let mut octets = [ZERO, 0, 0];
    let mut reached = 0;
    for (octet, coding) in octets.iter_mut().zip(&OCTETS) {
        if kbps > reached {
            let highest = coding.1[2].0;
            *octet = (1..highest).find(|&code| rate(coding, code) >= kbps).unwrap_or(highest);
            reached = rate(coding, *octet);
        }
    }
    octets
}
