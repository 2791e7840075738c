//! Keeps the USIM's files in step with the facts.

use nas_core::facts::{Changes, Facts, GSM_UMTS, LTE, built};
use nas_core::host::{Domain, UsimFile, UsimKeys, UsimList};

use crate::{Host, Output};

#[inline]
pub(crate) fn write_changed_files(facts: &mut Facts, host: &mut dyn Host) {
    // TS 24.301 annex C: what an emergency attach brings is not stored.
    if !facts.has_changes_for(Changes::FILES) || !facts.has_usim() || facts.is_emergency_attached()
    {
        return;
    }
    let mut write = |file: UsimFile<'_>| host.output(Output::WriteUsim(file));
    if LTE && facts.has_changes_for(Changes::EPS_FILE) {
        write(UsimFile::Eps(*facts.eps_location()));
    }
    if GSM_UMTS && facts.has_changes_for(Changes::GPRS_FILE) {
        write(UsimFile::Gprs(*facts.gprs_location()));
    }
    if GSM_UMTS && facts.has_changes_for(Changes::CS_FILE) {
        write(UsimFile::Cs(*facts.cs_location()));
    }
    // Writing a list of which the UE holds only a part would erase the rest.
    let is_due = |file, list| facts.has_changes_for(file) && facts.subscription().holds_whole(list);
    if is_due(Changes::FORBIDDEN_PLMNS_FILE, UsimList::ForbiddenPlmns) {
        write(UsimFile::ForbiddenPlmns(&facts.forbidden().lasting_plmns()));
    }
    if built::CSG && is_due(Changes::ALLOWED_CSGS_FILE, UsimList::AllowedCsgs) {
        write(UsimFile::AllowedCsgs(facts.allowed_csgs()));
    }
    if GSM_UMTS {
        write_keys(facts, Domain::Ps, host);
        write_keys(facts, Domain::Cs, host);
    }
    facts.take_changes_for(Changes::FILES);
}

fn write_keys(facts: &Facts, domain: Domain, host: &mut dyn Host) {
    if facts.key_file(domain).is_some_and(|file| facts.has_changes_for(file)) {
        let keys =
            facts.key_set(domain).map(|set| UsimKeys { ksi: set.id.value(), keys: set.keys });
        host.output(Output::WriteUsim(UsimFile::Keys(domain, keys.as_ref())));
    }
}
