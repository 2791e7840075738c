//! Cards with long lists, and what a card's lists mean.

use nas_sim::ue_nas::UsimData;
use nas_sim::ue_nas::identity::Plmn;

use crate::places::{CROWD, HOME, VISITED};

const UNUSED: &str = "fff-fff";

/// A list of the USIM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum List {
    Forbidden,
    Operator,
    User,
    EquivalentHome,
    AllowedCsgs,
    OperatorCsgs,
}

/// What a list is filled with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Filling {
    /// Networks or groups that have no cell.
    Strangers,
    /// Strangers, and at the end the visited PLMN or the groups that have a cell.
    KnownLast,
    /// Entries that are not in use. A list of groups has none, and gets strangers.
    Unused,
}

/// The card setting for a list of this length.
pub fn setting(list: List, length: u16, filling: Filling) -> String {
    let name = match list {
        List::Forbidden => "forbidden-plmns",
        List::Operator => "operator-plmns",
        List::User => "user-plmns",
        List::EquivalentHome => "equivalent-home-plmns",
        List::AllowedCsgs => "allowed-csgs",
        List::OperatorCsgs => "operator-csgs",
    };
    let has_groups = matches!(list, List::AllowedCsgs | List::OperatorCsgs);
    let entry = |left: u16| match filling {
        Filling::KnownLast if has_groups && left == 0 => format!("{HOME}:2"),
        Filling::KnownLast if has_groups && left <= u16::from(CROWD) => {
            format!("{HOME}:{}", 9 + left)
        }
        _ if has_groups => format!("{HOME}:{}", 100 + left),
        Filling::KnownLast if left == 0 => VISITED.to_string(),
        Filling::Unused => UNUSED.into(),
        _ => format!("{}-{:02}", 400 + left / 100, left % 100),
    };
    format!("{name}={}", (0..length).rev().map(entry).collect::<Vec<_>>().join(","))
}

/// TS 31.102 4.2.16, 4.2.84: an entry that is all ones is not in use.
pub fn is_used(plmn: &Plmn) -> bool {
    plmn.to_octets() != [0xff; 3]
}

/// TS 23.122 1.2: the equivalent home PLMNs, or if there are none the PLMN of the IMSI.
pub fn home_plmns(card: &UsimData<'_>) -> Vec<Plmn> {
    let listed: Vec<_> = card.equivalent_home_plmns.iter().copied().filter(is_used).collect();
    if listed.is_empty() { vec![HOME] } else { listed }
}

/// TS 23.122 4.4.3.1.1: the home PLMNs come first, then the user's list, then the operator's.
pub fn rank(card: &UsimData<'_>, plmn: Plmn) -> usize {
    let preferred = card.user_plmns.iter().chain(card.operator_plmns).map(|entry| entry.plmn);
    let mut order = home_plmns(card).into_iter().chain(preferred);
    order.position(|listed| listed == plmn).unwrap_or(usize::MAX)
}

/// Whether a default build must honour the whole of its lists of PLMNs.
pub fn must_fit(card: &UsimData<'_>) -> bool {
    card.user_plmns.len() + card.operator_plmns.len() <= 250
        && card.forbidden_plmns.unwrap_or_default().len() <= 32
        && card.equivalent_home_plmns.len() <= 16
}
