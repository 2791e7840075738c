//! What a word that is not known was meant to be.

use std::collections::HashSet;

use super::folded;

/// How many choices are listed, and how many guesses are made.
const MOST_CHOICES: usize = 200;
const MOST_GUESSES: usize = 3;

/// What engineers say, and our words for it, likeliest first. Initials such as TAU, and the starts
/// of words such as AUTH, need no entry.
const JARGON: &[(&[&str], &[&str])] = &[
    (&["lte", "4g", "eutra", "e-utra", "e-utran", "wb-s1"], &["eutran", "eps", "emm"]),
    (&["3g", "umts", "wcdma", "utra", "hspa"], &["utran", "gprs"]),
    (&["2g", "gsm", "gprs", "edge"], &["geran", "gprs"]),
    (&["nb-iot", "nbiot", "nb", "nb-s1", "cat-nb", "cat-nb1"], &["nb-iot", "narrowband", "eutran"]),
    (&["lte-m", "cat-m", "cat-m1", "emtc"], &["category-m1", "enhanced", "eutran"]),
    (&["edrx"], &["extended-drx"]),
    (&["psm"], &["power-saving", "active-time"]),
    (&["t3324"], &["active-time"]),
    (&["t3412", "t3312"], &["periodic-update"]),
    (&["lau", "location-area-update", "location-update"], &["location-updating", "update"]),
    (&["tau", "rau", "lu"], &["update"]),
    (&["csfb"], &["extended-service", "fallback"]),
    (&["combined"], &["cs-ps"]),
    (&["rlf"], &["failure"]),
    (&["rach"], &["random-access"]),
    (&["ho"], &["handover"]),
    (&["sim", "uicc"], &["usim"]),
    (&["ki"], &["k"]),
    (&["id"], &["identity"]),
    (&["cmd"], &["command"]),
    (&["rsp"], &["response"]),
    (&["cmp", "cpl"], &["complete"]),
    (&["ctx"], &["context"]),
    (&["ul"], &["uplink"]),
    (&["dl"], &["downlink"]),
];

/// A question naming what `wrong` was likely meant to be, or nothing if any guess would be poor.
pub fn suggestion(wrong: &str, candidates: impl IntoIterator<Item: AsRef<str>>) -> String {
    question(wrong, &distinct(candidates)).unwrap_or_default()
}

/// That question, or else the choices.
pub fn suggestion_or_choices(
    wrong: &str,
    candidates: impl IntoIterator<Item: AsRef<str>>,
) -> String {
    let names = distinct(candidates);
    question(wrong, &names).unwrap_or_else(|| listed(&names))
}

/// That question if there is one, and then the choices.
pub fn choices(wrong: &str, candidates: impl IntoIterator<Item: AsRef<str>>) -> String {
    let names = distinct(candidates);
    match question(wrong, &names) {
        Some(question) if (2..=MOST_CHOICES).contains(&names.len()) => {
            format!("{question} The choices are: {}", names.join(", "))
        }
        Some(question) => question,
        None => listed(&names),
    }
}

fn distinct(candidates: impl IntoIterator<Item: AsRef<str>>) -> Vec<String> {
    let mut seen = HashSet::new();
    let names = candidates.into_iter().map(|name| name.as_ref().to_string());
    names.filter(|name| seen.insert(name.clone())).collect()
}

fn listed(names: &[String]) -> String {
    match names.len() {
        0 => String::new(),
        1 => format!(". The only choice is `{}`", names[0]),
        2..=MOST_CHOICES => format!(". The choices are: {}", names.join(", ")),
        all => format!(". Of {all} choices, the first are: {}", names[..MOST_CHOICES].join(", ")),
    }
}

fn question(wrong: &str, names: &[String]) -> Option<String> {
    let wrong: String = folded(wrong).chars().take(80).collect();
    let guesses = guesses(&wrong, names);
    let guesses: Vec<_> = guesses.into_iter().take(MOST_GUESSES).collect();
    (!guesses.is_empty()).then(|| format!("; did you mean `{}`?", guesses.join("` or `")))
}

/// The names that fit best, by the first way of reading `wrong` that any name fits.
fn guesses<'a>(wrong: &str, names: &'a [String]) -> Vec<&'a str> {
    let is_jargon = JARGON.iter().any(|(said, _)| said.contains(&wrong));
    // A word of three letters is one slip from too many others to try that first.
    if !is_jargon && wrong.len() > 3 {
        let found = best(names, |name| edits(wrong, name).filter(|edits| *edits <= 1));
        if !found.is_empty() {
            return found;
        }
    }
    // A term of jargon alone does not stand for every long name that has its word.
    let most_left_out = if is_jargon { 1 } else { usize::MAX };
    for reading in readings(wrong) {
        let left_out = |name: &str| words_left_out(&words(&reading), &words(name));
        let found = best(names, |name| left_out(name).filter(|count| *count <= most_left_out));
        if !found.is_empty() {
            return found;
        }
    }
    if is_jargon {
        return vec![];
    }
    best(names, |name| edits(wrong, name).or_else(|| edits_by_word(wrong, name)))
}

/// The names with the lowest score.
fn best(names: &[String], score: impl Fn(&str) -> Option<usize>) -> Vec<&str> {
    let scores: Vec<_> = names.iter().map(|name| score(&folded(name))).collect();
    let Some(lowest) = scores.iter().flatten().min() else { return vec![] };
    let scored = names.iter().zip(&scores);
    scored.filter(|(_, score)| **score == Some(*lowest)).map(|(name, _)| name.as_str()).collect()
}

/// `wrong` as it stands, and then with our words in place of the jargon in it.
fn readings(wrong: &str) -> Vec<String> {
    const MOST_READINGS: usize = 64;
    let mut readings = vec![format!("-{}-", words(wrong).join("-"))];
    // The longest first, so that `lte-m` is not read as `lte`.
    let mut terms: Vec<_> =
        JARGON.iter().flat_map(|(said, ours)| said.iter().map(move |term| (term, ours))).collect();
    terms.sort_by_key(|(term, _)| std::cmp::Reverse(term.len()));
    for (term, ours) in terms {
        let term = format!("-{term}-");
        for reading in readings.clone().iter().filter(|reading| reading.contains(&term)) {
            readings.extend(ours.iter().map(|word| reading.replace(&term, &format!("-{word}-"))));
        }
        readings.truncate(MOST_READINGS);
    }
    readings
}

fn words(name: &str) -> Vec<&str> {
    name.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).collect()
}

/// How many of `full`'s words `short` omits, if each of its own is one of them, the start of one,
/// or the initials of several.
fn words_left_out(short: &[&str], full: &[&str]) -> Option<usize> {
    let (mut rest, mut left_out) = (full, full.len());
    for word in short {
        let fit = |start| Some((start, words_meant(word, &rest[start..])?));
        let (start, used) = (0..rest.len()).find_map(fit)?;
        rest = &rest[start + used..];
        left_out -= used;
    }
    (!short.is_empty()).then_some(left_out)
}

/// How many of the first of `full` this word stands for.
fn words_meant(word: &str, full: &[&str]) -> Option<usize> {
    let is_stem = word.len() >= 3 && word.chars().all(char::is_alphabetic);
    if full[0] == word || is_stem && full[0].starts_with(word) {
        return Some(1);
    }
    let count = word.chars().count();
    let initials = full.iter().take(count).filter_map(|own| own.chars().next());
    (count >= 2 && initials.eq(word.chars())).then_some(count)
}

/// The slips between two words, if they are few enough for one to be meant as the other.
fn edits(wrong: &str, name: &str) -> Option<usize> {
    let (edits, length) = (strsim::osa_distance(wrong, name), wrong.chars().count());
    (edits < length && edits <= (length.max(name.len()) / 4).clamp(1, 3)).then_some(edits)
}

/// A slip in a shortened name is far from the whole name, but near some of its words.
fn edits_by_word(wrong: &str, name: &str) -> Option<usize> {
    let own = words(name);
    let nearest = |word: &&str| own.iter().filter_map(|own| edits(word, own)).min();
    let written = words(wrong);
    // A whole name with as many slips comes first.
    let mut total = 2;
    for word in &written {
        if !own.contains(word) {
            if word.len() <= 3 {
                return None;
            }
            total += nearest(word)?;
        }
    }
    (!written.is_empty()).then_some(total + own.len().saturating_sub(written.len()))
}
