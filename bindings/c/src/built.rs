//! What this library was built with.

use crate::memory::write;
use crate::numbers::Feature;
use crate::{Error, code};

pub(crate) const GSM_UMTS: bool = cfg!(feature = "gsm-umts");
const EVERY_OPTION: bool = cfg!(feature = "lte") || GSM_UMTS;
pub(crate) const CSG: bool = EVERY_OPTION || cfg!(feature = "csg");
pub(crate) const BEARER_RESOURCES: bool = EVERY_OPTION || cfg!(feature = "bearer-resources");

pub(crate) const ENGINE_AES: bool = cfg!(feature = "engine-aes");
pub(crate) const ENGINE_SNOW3G: bool = cfg!(feature = "engine-snow3g");
pub(crate) const ENGINE_ZUC: bool = cfg!(feature = "engine-zuc");
pub(crate) const NEEDS_ENGINE: bool = ENGINE_AES || ENGINE_SNOW3G || ENGINE_ZUC;

/// Whether the library has what a feature brings, by that feature or by one that includes it. One
/// that it does not know is not built.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_is_built(feature: Feature, is_built: *mut bool) -> Error {
    let answer = match feature {
        Feature::Iot => cfg!(any(feature = "iot", all(feature = "lte", feature = "snow3g"))),
        Feature::Lte => cfg!(feature = "lte"),
        Feature::GsmUmts => GSM_UMTS,
        Feature::Emergency => EVERY_OPTION || cfg!(feature = "emergency"),
        Feature::Csg => CSG,
        Feature::CsFallback => EVERY_OPTION || cfg!(feature = "cs-fallback"),
        Feature::DedicatedBearers => EVERY_OPTION || cfg!(feature = "dedicated-bearers"),
        Feature::BearerResources => BEARER_RESOURCES,
        Feature::DataOff => EVERY_OPTION || cfg!(feature = "data-off"),
        Feature::Positioning => EVERY_OPTION || cfg!(feature = "positioning"),
        Feature::UserPlaneCiot => EVERY_OPTION || cfg!(feature = "user-plane-ciot"),
        Feature::Snow3g => cfg!(feature = "snow3g"),
        Feature::Zuc => cfg!(feature = "zuc"),
        Feature::EngineAes => ENGINE_AES,
        Feature::EngineSnow3g => ENGINE_SNOW3G,
        Feature::EngineZuc => ENGINE_ZUC,
        Feature::Card => cfg!(feature = "card"),
        Feature::SoftCard => cfg!(feature = "soft-card"),
        Feature::TestControl => cfg!(feature = "test-control"),
        Feature::Trace => cfg!(feature = "trace"),
        _ => false,
    };
    code(|| write(is_built, answer))
}
