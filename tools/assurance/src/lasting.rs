//! What is meant to last: the lists of the card, and across switch-off the stored record alone.

use nas_core::facts::built;
use nas_sim::bench::DOMAINS;
use nas_sim::ladder::Kind;
use nas_sim::network;
use nas_sim::ue_nas::identity::Plmn;
use nas_sim::ue_nas::*;

use crate::asked::Asked;
use crate::cards;
use crate::invariants::{Invariant, Verdict, Violation};
use crate::moves::Move;
use crate::places::Place;
use crate::rig::{Rig, SYSTEMS, Stimulus};
use crate::world::World;

/// The lists of a card that the UE writes.
pub struct Files {
    forbidden_plmns: Vec<Plmn>,
    allowed_csgs: Vec<Csg>,
}

/// TS 31.102 4.2.16: the file has room for at least so many forbidden PLMNs.
const SHORTEST_FILE: usize = 4;

/// The entries of `old` that are gone, though `may_go` does not hold, and that have not made way
/// for a new one as the oldest of a full list.
fn lost<T: Copy + PartialEq>(old: &[T], new: &[T], may_go: impl Fn(&T) -> bool) -> Vec<T> {
    let added = new.iter().filter(|entry| !old.contains(entry)).count();
    let displaced = if new.len() >= SHORTEST_FILE { added } else { 0 };
    let due = old.iter().filter(|entry| new.contains(entry) || !may_go(entry));
    due.skip(displaced).filter(|entry| !new.contains(entry)).copied().collect()
}

impl<R: Rig> World<R> {
    pub fn files(&self) -> Option<Files> {
        let card = self.rig.whole()?.bench.card().data();
        Some(Files {
            forbidden_plmns: card.forbidden_plmns?.to_vec(),
            allowed_csgs: card.allowed_csgs?.to_vec(),
        })
    }

    /// TS 23.122 3.1: a PLMN leaves the list when it accepts the UE, or when T3245 expires. 3.1A: a
    /// group leaves its list at cause #25.
    pub fn check_files(&self, old: &Files) -> Verdict {
        let (Some(new), history) = (self.files(), &self.history) else { return Ok(()) };
        let plmns = lost(&old.forbidden_plmns, &new.forbidden_plmns, |plmn| {
            !cards::is_used(plmn) || history.has_t3245_expired || history.accepted_in.contains(plmn)
        });
        let groups =
            lost(&old.allowed_csgs, &new.allowed_csgs, |csg| history.refused_groups.contains(csg));
        Invariant::KeepsCard.demands(plmns.is_empty() && groups.is_empty(), || {
            format!("the card has lost the forbidden PLMNs {plmns:?} and the groups {groups:?}")
        })
    }

    /// Past the capacity of the build, it is enough that the host has been told.
    pub fn must_honour(&self, card: &UsimData<'_>) -> bool {
        cards::must_fit(card) || !self.history.was_warned
    }

    /// The UE has read all of a card that has just been put in.
    pub fn check_card_is_read(&self) -> Verdict {
        let Some(whole) = self.rig.whole() else { return Ok(()) };
        let (card, ue) = (whole.bench.card().data(), whole.bench.ue());
        let mut groups = card.allowed_csgs.unwrap_or_default().iter().chain(card.operator_csgs);
        let unread = groups.find(|csg| !ue.registration().is_member_of(**csg));
        let may_drop = self.history.was_warned || !built::CSG;
        Invariant::KeepsCard.demands(unread.is_none() || may_drop, || {
            format!("the card's {unread:?} is dropped with no word")
        })?;
        if !self.must_honour(&card) {
            return Ok(());
        }
        let cells = [Place::Lte, Place::LteAbroad, Place::Untried].map(Place::cell);
        for (one, other) in [(0, 1), (0, 2), (1, 2)].map(|(a, b)| (&cells[a], &cells[b])) {
            let listed = cards::rank(&card, one.plmn).cmp(&cards::rank(&card, other.plmn));
            let taken = ue.selection().priority(one).cmp(&ue.selection().priority(other));
            Invariant::KeepsCard.demands(listed == taken, || {
                format!("{} and {} are not in the card's order", one.plmn, other.plmn)
            })?;
        }
        Ok(())
    }

    /// Whether the card forbids a PLMN, whatever the UE has made of it.
    pub fn card_forbids(&self, plmn: Plmn) -> bool {
        let Some(whole) = self.rig.whole() else { return false };
        let card = whole.bench.card().data();
        card.forbidden_plmns.is_some_and(|plmns| plmns.contains(&plmn))
            && self.must_honour(&card)
            && !cards::home_plmns(&card).contains(&plmn)
            && !self.history.has_t3245_expired
            && !self.history.accepted_in.contains(&plmn)
    }

    /// A UE that has been switched off starts as one does that has only the record and the card.
    pub fn check_fresh_start(&mut self, place: Place) -> Verdict {
        // What a list that does not fit has gained is in memory alone, and the host has been told.
        if self.rig.whole().is_none() || !self.rig.config().storage || self.history.was_warned {
            return Ok(());
        }
        // A request that is signed may not fit where a plain one does.
        if self.has_short_buffer() && !self.has_whole_identities() {
            return Ok(());
        }
        let mut stories = vec![];
        for start in [Stimulus::Power(true), Stimulus::PowerCut] {
            self.suppose("it starts again", |world| {
                stories.push(world.story_of_start(start, place)?);
                Ok(())
            })?;
        }
        stories[0].iter().zip(&stories[1]).try_for_each(|(kept, fresh)| {
            Invariant::StartsAfresh.demands(kept == fresh, || {
                format!("switched on again it has {kept}, and from its record {fresh}")
            })
        })
    }

    /// What a host sees of a start on one cell and then a move to another technology, but for what
    /// is drawn at random.
    fn story_of_start(
        &mut self,
        start: Stimulus<'_>,
        place: Place,
    ) -> Result<Vec<String>, Violation> {
        let other = if place.cell().rat == Rat::Eutran { Place::Umts } else { Place::Lte };
        // With "AttachWithIMSI" the identity goes by the registered PLMN, which a restart takes from
        // the card's areas.
        let is_exact =
            self.has_whole_identities() && !self.rig.facts().subscription().attach_with_imsi;
        self.play(Move::Only(place))?;
        self.apply(Stimulus::Refuse(None))?;
        if self.rig.facts().imsi().is_none() {
            self.play(Move::Usim)?;
        }
        let earlier = self.ladder.get_or_insert_default().len();
        self.apply(start)?;
        let mut story = self.outline();
        for next in [Move::Serve, Move::Only(other), Move::Serve] {
            self.play(next)?;
        }
        for row in self.ladder.iter().flatten().skip(earlier) {
            if let Kind::Message(sent) = &row.kind
                && sent.direction == Direction::Uplink
                && let Some(request) = sent.message().filter(|message| Asked::of(message).is_some())
            {
                let is_drawn = network::octets(&request, "nonce-ue").is_some();
                story.push(match is_exact && !is_drawn {
                    true => format!("{} {:02x?}", row.text(), sent.plain),
                    false => request.name().into(),
                });
            }
        }
        story.extend(self.outline());
        Ok(story)
    }

    /// Whether each system that has been authenticated has its temporary identity or area. Keys that
    /// go with neither are of no use, and the UE may keep or drop them.
    fn has_whole_identities(&self) -> bool {
        let facts = self.rig.facts();
        let is_known = |system| match system {
            System::Eps => facts.eps_location().guti.is_some(),
            System::Gprs => facts.gprs_location().rai.is_some(),
            _ => facts.cs_location().lai.is_some(),
        };
        SYSTEMS
            .into_iter()
            .all(|system| self.network.security.sent(system).is_none() || is_known(system))
    }

    fn outline(&self) -> Vec<String> {
        let facts = self.rig.facts();
        let forbidden = facts.forbidden();
        let timers: Vec<_> = self.rig.timers().into_iter().map(|(timer, _)| timer).collect();
        let set_aside = |domain| -> Vec<Place> {
            Place::all().filter(|place| forbidden.is_set_aside(&place.cell(), domain)).collect()
        };
        vec![
            format!("{:?}", SYSTEMS.map(|system| self.status(system).map(|it| it.to_string()))),
            format!("{timers:?}"),
            format!("{:?}", (forbidden.plmns(), forbidden.plmns_for_gprs())),
            format!("{:?}", (forbidden.tas_for_roaming(), forbidden.tas_for_regional_service())),
            format!("{:?}", (forbidden.las_for_roaming(), forbidden.las_for_regional_service())),
            format!("{:?} set aside", DOMAINS.map(set_aside)),
            format!("the equivalents {:?}", facts.equivalent_plmns()),
            format!("the TAI list {:?}", facts.tai_list()),
        ]
    }
}
