//! What the model checker explores: a machine or the whole UE, a start, and an alphabet of moves.
//!
//! One alphabet with every move would not close, so each machine has several that overlap.

use nas_sim::ue_nas::Domain::{Cs, Ps};
use nas_sim::ue_nas::ReleaseCause::*;

use crate::moves::Forgery;
use crate::moves::Move::{self, *};
use crate::moves::Reply::{self, Accept, Reject, SecureAndReject};
use crate::places::Place::{self, *};
use crate::world::Start;

#[doc(hidden)]
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    Emm,
    Gmm,
    Mm,
    /// The whole UE, up to this many moves.
    Ue(usize),
}

#[derive(Clone, Copy)]
pub struct Model {
    pub name: &'static str,
    pub subject: Subject,
    pub start: Start,
    pub alphabet: &'static [Move],
}

const fn model(
    name: &'static str,
    (subject, config, place): (Subject, &'static str, Place),
    alphabet: &'static [Move],
) -> Model {
    Model { name, subject, start: Start { config, card: "", place }, alphabet }
}

const EMM: (Subject, &str, Place) = (Subject::Emm, "rats=eutran", Lte);
const EMM_COMBINED: (Subject, &str, Place) = (Subject::Emm, "mode=cs-ps", Lte);
const GMM: (Subject, &str, Place) = (Subject::Gmm, "rats=utran,geran", Umts);
const GMM_COMBINED: (Subject, &str, Place) = (Subject::Gmm, "mode=cs-ps rats=utran,geran", Umts);
const MM: (Subject, &str, Place) = (Subject::Mm, "mode=cs", Umts);

/// The settings of every option, which the host gives whether or not it is built.
const EVERY_OPTION: &str =
    "rats=eutran mode=cs-ps voice-centric=yes data-off=no positioning=yes user-plane-ciot=yes";

const PACKET_ONLY: Reply =
    Accept("eps-attach-result=1 eps-update-result=0 attach-result=1 update-result=0 cause=16");
const END_PS: Move = Release(Ps, Normal);
const END_CS: Move = Release(Cs, Normal);

/// Those that start on a technology of this build.
#[doc(hidden)]
pub fn models() -> impl Iterator<Item = &'static Model> {
    MODELS.iter().filter(|model| model.start.place.is_built())
}

#[rustfmt::skip]
const MODELS: &[Model] = &[
    model("emm-retries", EMM, &[Serve, END_PS, Expire, Only(Lte), Only(LteNext)]),
    model("emm-access", EMM, &[Serve, END_PS, Only(Lte), Only(LteBarred), Only(LteClosed), NoCell,
        Power, Usim]),
    model("emm-service", EMM, &[Serve, END_PS, Expire, User("data"), Page(Ps)]),
    model("emm-rejects", EMM, &[Serve, END_PS, Only(Lte), Only(LteAbroad),
        Answer(Ps, Reject(13)), Answer(Ps, SecureAndReject(11)), Answer(Ps, SecureAndReject(22))]),
    model("emm-doubts", EMM, &[Serve, Expire, Answer(Ps, Reject(3))]),
    model("emm-false", EMM, &[Serve, Expire, FalseChallenge(Ps), Forge(Forgery::Plain, "DETACH-REQUEST")]),
    model("emm-combined", EMM_COMBINED, &[Serve, END_PS, Answer(Ps, PACKET_ONLY), Expire]),
    model("emm-detach", EMM_COMBINED, &[Serve, END_PS, User("attach"), User("detach"),
        User("detach domain=cs"), Send(Ps, "DETACH-REQUEST detach-type=1")]),

    model("gmm-retries", GMM, &[Serve, END_PS, Expire, Only(Umts), Only(UmtsNext)]),
    model("gmm-access", GMM, &[Serve, END_PS, Only(Umts), Only(UmtsBarred), NoCell, Power, Usim]),
    model("gmm-gsm", (Subject::Gmm, "", Gsm), &[Serve, Expire, Only(Gsm), Only(GsmAbroad)]),
    model("gmm-service", GMM, &[Serve, END_PS, Expire, User("data"), Page(Ps)]),
    model("gmm-rejects", GMM, &[Serve, END_PS, Only(Umts), Only(UmtsAbroad),
        Answer(Ps, Reject(13)), Answer(Ps, SecureAndReject(11)), Answer(Ps, SecureAndReject(22))]),
    model("gmm-doubts", GMM, &[Serve, Expire, Answer(Ps, Reject(3))]),
    model("gmm-false", GMM, &[Serve, Expire, FalseChallenge(Ps)]),
    model("gmm-combined", GMM_COMBINED, &[Serve, END_PS, Answer(Ps, PACKET_ONLY), Expire]),
    model("gmm-detach", GMM_COMBINED, &[Serve, END_PS, User("attach"), User("detach"),
        User("detach domain=cs"), Send(Ps, "DETACH-REQUEST detach-type=1")]),

    model("mm-retries", MM, &[Serve, END_CS, Expire, Only(Umts), Only(UmtsNext)]),
    model("mm-access", MM, &[Serve, END_CS, Only(Umts), Only(UmtsBarred), NoCell, Power, Usim,
        User("attach"), User("detach")]),
    model("mm-calls", MM, &[Serve, Release(Cs, Failure), User("call"), User("hang-up"),
        User("open service=sms"), User("allow-reestablishment allow=yes"), Page(Cs)]),
    model("mm-service", MM, &[Serve, END_CS, Expire, User("call"), User("hang-up")]),
    model("mm-positions", MM, &[Serve, END_CS, Expire, Positioning(true), Positioning(false)]),
    model("mm-rejects", MM, &[Serve, END_CS, Only(Umts), Only(UmtsAbroad),
        Answer(Cs, Reject(13)), Answer(Cs, SecureAndReject(11)), Answer(Cs, SecureAndReject(22))]),
    model("mm-doubts", MM, &[Serve, Expire, Answer(Cs, Reject(3)), FalseChallenge(Cs)]),

    model("ue-security", (Subject::Ue(6), "rats=eutran", Lte), &[Proceed(Ps), Serve, END_PS,
        User("data"), Replay, FalseChallenge(Ps), Refuse(RandomAccessFailed), PowerCut,
        Forge(Forgery::Plain, "IDENTITY-REQUEST identity-type=imei"),
        Forge(Forgery::Plain, "AUTHENTICATION-REJECT"),
        Forge(Forgery::WrongMac, "DETACH-REQUEST"),
        Send(Ps, "SECURITY-MODE-COMMAND algorithms=eea0,eia0")]),
    model("ue-storms", (Subject::Ue(3), "mode=cs-ps", Lte), &[Serve, Only(Umts), Only(Gsm),
        Persist(Reply::Silence), Persist(Reply::Release), Persist(Reject(17))]),
    model("ue-congestion", (Subject::Ue(5), "mode=cs-ps", Lte), &[Serve, END_PS, END_CS, Expire,
        Only(UmtsNext), Answer(Ps, SecureAndReject(22)), Answer(Cs, Reject(22)), PowerCut]),
    model("ue-circuit", (Subject::Ue(4), "mode=cs-ps", Gsm), &[Serve, END_CS, Expire, User("call"),
        User("hang-up"), User("detach"), User("detach domain=ps"), Only(GsmAbroad), NoCell,
        User("select-automatically")]),
    model("ue-choices", (Subject::Ue(5), "", Lte), &[Serve, END_PS, Only(LteClosed), Only(Gsm),
        User("select-csg csg=2 plmn=001-01"), User("select-manually plmn=001-02"),
        User("connect emergency=yes"), User("detach")]),
    model("ue-options", (Subject::Ue(4), EVERY_OPTION, Lte), &[Serve, END_PS, Page(Cs), User("data"),
        User("connect emergency=yes"), User("data-off active=yes"), User("send-generic hex=0x4008"),
        User("allocate-bearer bearer=5 eps-qos=1 tft=create,0;both;10;protocol:17"),
        Send(Ps, "ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST"),
        Send(Ps, "MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 tft=create,1;both;11;protocol:6"),
        Send(Ps, "DOWNLINK-GENERIC-NAS-TRANSPORT"), Answer(Ps, SecureAndReject(25)), DeepSleep]),
    model("ue-mobility", (Subject::Ue(4), "mode=cs-ps", Lte), &[Serve, END_PS, END_CS, Expire,
        Only(Lte), Only(LteAbroad), Also(Umts), Only(UmtsNext), Only(Gsm), NoCell, User("call"),
        Answer(Ps, Reject(15)), Answer(Ps, SecureAndReject(7))]),
];
