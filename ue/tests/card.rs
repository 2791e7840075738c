//! The card's lists at and past the capacities of the build, and what is written back to them.

#![cfg(feature = "gsm-umts")]

use ue_nas::capacity::{CSGS, FORBIDDEN_PLMNS, HOME_PLMNS, PREFERRED_PLMNS};
use ue_nas::identity::{CsgId, Imsi, Lai, Plmn, Rai};
use ue_nas::*;

const CARD: UsimData<'_> = UsimData::new(Imsi::new("001010123456789").unwrap());
const UNUSED: Plmn = Plmn::from_octets([0xff; 3]);
const VISITED: Plmn = Plmn::new(2, 1, 2);
const PLMN_NOT_ALLOWED: u8 = 11;
const NOT_AUTHORIZED_FOR_CSG: u8 = 25;

fn plmns(mcc: u16, count: usize) -> Vec<Plmn> {
    (0..count as u16).map(|number| Plmn::new(mcc + number / 1000, number, 3)).collect()
}

fn preferred(mcc: u16, count: usize) -> Vec<PreferredPlmn> {
    plmns(mcc, count).into_iter().map(|plmn| PreferredPlmn { plmn, rats: Rats::ALL }).collect()
}

fn groups(count: usize) -> Vec<Csg> {
    (0..count as u32).map(|id| Csg { plmn: VISITED, id: CsgId::new(id) }).collect()
}

fn cell(plmn: Plmn) -> Cell {
    Cell::utran(Rai::new(Lai::new(plmn, 1), 1))
}

fn group_cell(csg: Csg) -> Cell {
    let mut cell = cell(csg.plmn);
    cell.csg = Some(csg.id);
    cell
}

/// A UE for circuit services in 3G, where the radio layer says what is protected.
struct Phone {
    ue: Ue,
    now: Instant,
    cut: Vec<UsimList>,
    written_plmns: Option<Vec<Plmn>>,
    written_csgs: Option<Vec<Csg>>,
    selections: usize,
}

impl Phone {
    fn with(card: &UsimData<'_>) -> Self {
        let mut config = Config::new();
        config.mode = Mode::Cs;
        let ue = Ue::new(config);
        let mut phone = Self {
            ue,
            now: Instant::ZERO,
            cut: vec![],
            written_plmns: None,
            written_csgs: None,
            selections: 0,
        };
        phone.give(Input::UsimInserted(card));
        phone.give(Input::PowerOn);
        phone
    }

    fn give(&mut self, input: Input<'_>) {
        self.ue.handle(self.now, input, &mut |output: Output<'_>| match output {
            Output::Indication(Indication::Notice(Notice::ListTooLong(list))) => {
                self.cut.push(list);
            }
            Output::WriteUsim(UsimFile::ForbiddenPlmns(list)) => {
                self.written_plmns = Some(list.to_vec());
            }
            Output::WriteUsim(UsimFile::AllowedCsgs(list)) => {
                self.written_csgs = Some(list.to_vec());
            }
            Output::Select(_) => self.selections += 1,
            _ => {}
        });
    }

    /// Moves to the cell, and has the location update there answered with this message.
    fn update(&mut self, cell: Cell, answer: &[u8]) {
        self.now = self.now + Duration::from_secs(15);
        self.give(Input::Found(&[cell]));
        self.give(Input::Radio(RadioEvent::Camped(cell)));
        assert_eq!(self.ue.state_name(System::Cs), "WAIT-FOR-RR-CONNECTION-LOCATION-UPDATING");
        self.give(Input::Radio(RadioEvent::Established(Domain::Cs)));
        self.give(Input::Radio(RadioEvent::SecurityStarted(Domain::Cs)));
        self.give(Input::Downlink(answer));
        let release = Release::new(ReleaseCause::Normal);
        self.give(Input::Radio(RadioEvent::Released(Domain::Cs, release)));
    }

    fn reject(&mut self, cell: Cell, cause: u8) {
        self.update(cell, &[0x05, 0x04, cause]);
    }

    fn accept(&mut self, cell: Cell) {
        self.update(cell, &[&[0x05, 0x02], &cell.lai().unwrap().to_octets()[..]].concat());
    }
}

#[test]
fn the_default_build_honours_250_preferred_32_forbidden_and_16_home_plmns() {
    let (home, forbidden) = (plmns(100, 16), plmns(200, 32));
    let (user, operator) = (preferred(300, 50), preferred(400, 250));
    let mut card = CARD;
    card.equivalent_home_plmns = &home;
    card.forbidden_plmns = Some(&forbidden);
    card.user_plmns = &user;
    card.operator_plmns = &operator;
    let phone = Phone::with(&card);

    assert_eq!(phone.cut, []);
    assert_eq!(phone.ue.registration().forbidden_plmns(), forbidden);
    let listed = user.iter().chain(&operator).map(|entry| entry.plmn);
    let order = home.iter().copied().chain(listed).chain([VISITED]);
    let priorities = order.map(|plmn| phone.ue.selection().priority(&cell(plmn)));
    assert!(priorities.is_sorted_by(|earlier, later| earlier < later));
}

#[test]
fn each_list_is_reported_when_it_has_one_entry_too_many() {
    use UsimList::*;
    for extra in [0, 1] {
        let home = plmns(100, HOME_PLMNS + extra);
        let forbidden = plmns(200, FORBIDDEN_PLMNS + extra);
        let (user, operator) = (preferred(300, 1), preferred(400, PREFERRED_PLMNS - 1 + extra));
        let csgs = groups(CSGS + extra);
        let mut card = CARD;
        card.equivalent_home_plmns = &home;
        card.forbidden_plmns = Some(&forbidden);
        card.user_plmns = &user;
        card.operator_plmns = &operator;
        card.operator_csgs = &csgs;
        card.allowed_csgs = Some(&csgs);

        let all = [EquivalentHomePlmns, PreferredPlmns, OperatorCsgs, ForbiddenPlmns, AllowedCsgs];
        assert_eq!(Phone::with(&card).cut, all.repeat(extra));
    }
}

#[test]
fn unused_entries_take_no_room() {
    let mut file = vec![UNUSED; 2000];
    file.push(VISITED);
    let entries: Vec<_> =
        file.iter().map(|&plmn| PreferredPlmn { plmn, rats: Rats::NONE }).collect();
    let mut card = CARD;
    card.equivalent_home_plmns = &file[..2000];
    card.forbidden_plmns = Some(&file);
    card.operator_plmns = &entries;
    let phone = Phone::with(&card);

    assert_eq!(phone.cut, []);
    assert_eq!(phone.ue.registration().forbidden_plmns(), [VISITED]);
    let priority = |plmn| phone.ue.selection().priority(&cell(plmn));
    assert!(priority(Plmn::new(1, 1, 2)) < priority(VISITED));
    assert!(priority(VISITED) < priority(Plmn::new(3, 1, 2)));
}

/// TS 31.102 4.2.16.
#[test]
fn a_full_file_loses_its_oldest_forbidden_plmn_to_a_protected_reject() {
    let file = plmns(200, FORBIDDEN_PLMNS);
    let mut card = CARD;
    card.forbidden_plmns = Some(&file);
    let mut phone = Phone::with(&card);
    phone.reject(cell(VISITED), PLMN_NOT_ALLOWED);

    assert_eq!(phone.written_plmns, Some([&file[1..], &[VISITED]].concat()));
    assert_eq!(phone.cut, []);
}

#[test]
fn a_file_with_more_forbidden_plmns_than_the_ue_holds_is_not_written() {
    // The entry too many is there from the start, or comes with the reject.
    for last in [Plmn::new(3, 1, 2), UNUSED] {
        let mut file = plmns(200, FORBIDDEN_PLMNS);
        file.push(last);
        let mut card = CARD;
        card.forbidden_plmns = Some(&file);
        let mut phone = Phone::with(&card);
        phone.reject(cell(VISITED), PLMN_NOT_ALLOWED);

        assert_eq!(phone.ue.registration().forbidden_plmns().last(), Some(&VISITED));
        assert_eq!(phone.cut, [UsimList::ForbiddenPlmns]);
        phone.give(Input::PowerOff);
        assert_eq!(phone.written_plmns, None);
    }
}

#[test]
fn allowed_csgs_are_written_only_while_the_ue_holds_them_all() {
    let all = groups(CSGS + 1);
    let newest = all[CSGS];
    let with = |file| {
        let mut card = CARD;
        card.allowed_csgs = Some(file);
        Phone::with(&card)
    };

    let mut phone = with(&all[1..]);
    phone.reject(group_cell(newest), NOT_AUTHORIZED_FOR_CSG);
    assert_eq!(phone.written_csgs.as_deref(), Some(&all[1..CSGS]));

    let mut phone = with(&all);
    phone.reject(group_cell(all[1]), NOT_AUTHORIZED_FOR_CSG);
    assert!(!phone.ue.registration().is_member_of(all[1]));
    assert_eq!(phone.written_csgs, None);

    let mut phone = with(&all[..CSGS]);
    phone.give(Input::Request(Request::SelectCsg(newest)));
    phone.accept(group_cell(newest));
    assert!(phone.ue.registration().is_member_of(newest));
    assert_eq!(phone.written_csgs, None);
    assert_eq!(phone.cut, [UsimList::AllowedCsgs]);
}

/// TS 23.122 3.1A: a suspension lasts at least 60 minutes.
#[test]
fn rejects_in_other_groups_do_not_end_the_suspension_of_an_operator_csg() {
    let all = groups(CSGS + 1);
    let mut card = CARD;
    card.operator_csgs = &all[..1];
    card.allowed_csgs = Some(&all[1..]);
    let mut phone = Phone::with(&card);
    for &csg in &all {
        let told = phone.selections;
        phone.reject(group_cell(csg), NOT_AUTHORIZED_FOR_CSG);
        assert!(phone.selections > told);
    }
    assert_eq!(phone.ue.selection().csgs().count(), 0);
}
