//! Which broadcast PLMN is the card's own (TS 23.122 annex A).

use crate::host::UsimData;
use crate::identity::Plmn;

const TEST_NETWORK: Plmn = Plmn::new(1, 1, 2);
const IN_THE_USA: Plmn = Plmn::new(310, 0, 3);

/// The PLMN of the IMSI. An MNC of no given length has three digits in the USA, and else two.
pub(super) fn of_imsi(usim: &UsimData<'_>) -> Plmn {
    let long = usim.imsi.plmn(3);
    if usim.mnc_digits == 0 && long.same_country(IN_THE_USA) {
        long
    } else {
        usim.imsi.plmn(usim.mnc_digits)
    }
}

/// What to match broadcasts against. Other countries have MNCs of three digits too, so with no given
/// length three are taken, which also match two. The test network 001-01 is known to have two.
pub(super) fn to_match(usim: &UsimData<'_>) -> Plmn {
    let plmn = of_imsi(usim);
    if usim.mnc_digits == 0 && plmn != TEST_NETWORK { usim.imsi.plmn(3) } else { plmn }
}

/// Against an MNC of two digits only the card's first two count. In the USA its third must be 0.
pub(super) fn matches(on_card: Plmn, broadcast: Plmn) -> bool {
    const THIRD_DIGIT: u8 = 0xf0;
    let [first, second, third] = on_card.to_octets();
    let shortened = Plmn::from_octets([first, second | THIRD_DIGIT, third]);
    broadcast == on_card
        || broadcast == shortened
            && (second & THIRD_DIGIT == 0 || !on_card.same_country(IN_THE_USA))
}
