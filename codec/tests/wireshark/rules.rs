//! What to put in each field, and what tshark must then show. `fields.txt` explains the lines.

use nas_codec::fields::Definition;
use nas_codec::message::Direction;

#[derive(Default)]
pub struct Rule {
    pub names: Vec<&'static str>,
    /// A field, and what tshark calls it in some messages.
    pub titles: Vec<(&'static str, &'static str)>,
    pub samples: Vec<Sample>,
    /// A subfield, or `.` for the whole, and the tshark fields of which one holds the same number.
    pub same: Vec<(&'static str, Vec<&'static str>)>,
    pub unjudged: Vec<&'static str>,
    pub is_unknown: bool,
}

pub enum Sample {
    /// So many random octets.
    Random(usize),
    /// A text, and what tshark shows for it, in order.
    Text(&'static str, Vec<&'static str>),
}

pub struct Rules(pub Vec<Rule>);

impl Rules {
    pub fn read() -> Self {
        let mut rules: Vec<Rule> = Vec::new();
        for line in include_str!("fields.txt").lines() {
            if line.trim().is_empty() || line.starts_with('#') {
                continue;
            }
            if !line.starts_with(' ') {
                rules.push(Rule { names: line.split(' ').collect(), ..Rule::default() });
                continue;
            }
            let rule = rules.last_mut().expect("a rule starts with its names");
            let (keyword, rest) = line.trim().split_once(' ').unwrap_or((line.trim(), ""));
            match keyword {
                "and" => rule.names.extend(rest.split(' ')),
                "title" => rule.titles.push(rest.split_once(' ').expect(line)),
                "random" => rule.samples.push(Sample::Random(rest.parse().expect(line))),
                "text" => rule.samples.push(Sample::Text(rest, Vec::new())),
                "shows" => match rule.samples.last_mut() {
                    Some(Sample::Text(_, shown)) => shown.extend(rest.split(" | ")),
                    _ => panic!("no text before: {line}"),
                },
                "same" => {
                    let (subfield, theirs) = rest.split_once(' ').expect(line);
                    rule.same.push((subfield, theirs.split(' ').collect()));
                }
                "unjudged" => rule.unjudged.extend(rest.split(' ')),
                "unknown" => rule.is_unknown = true,
                _ => panic!("unknown keyword: {line}"),
            }
        }
        Self(rules)
    }

    /// The rule with the narrowest name that fits, and that name.
    pub fn find(
        &self,
        message: Definition,
        direction: Direction,
        field: &str,
    ) -> Option<(&'static str, &Rule)> {
        let (protocol, name) = (message.protocol(), message.name().replace(' ', "-"));
        let way = if direction == Direction::Uplink { "ul" } else { "dl" };
        let scopes = [
            format!("{protocol}/{name}/"),
            format!("{protocol}/{way}/"),
            format!("{protocol}/"),
            String::new(),
        ];
        scopes.iter().map(|scope| format!("{scope}{field}")).find_map(|wanted| {
            let mut names =
                self.0.iter().flat_map(|rule| rule.names.iter().map(move |n| (*n, rule)));
            names.find(|(name, _)| *name == wanted)
        })
    }
}
