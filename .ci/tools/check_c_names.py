"""Checks that every variant, field and getter of the host interface has its counterpart in C."""

import re
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path

# Every public enum and struct in these files belongs to the interface.
WHOLE_FILES = [
    *Path("nas-core/src/host").glob("*.rs"),
    Path("ue/src/io.rs"),
    Path("ue/src/status/mod.rs"),
]
# These do too, wherever they are declared.
OTHER_ENUMS = {"AuthenticationResult", "Coverage", "Direction", "Suitability", "System"}
# Types that are read through getters.
VIEWS = ["Ue", "Selection", "Bearer", "Registration", "TickClock", "Keys"]
# Getters that have another name in C.
RENAMED: dict[str, str] = {
    "new": "init",
    "new_in": "init",
    "handle": "step",
    "sessions": "bearers",
    "update_status": "eps_location",
    "forbidden_tas": "forbidden_tas_for_roaming",
    "forbidden_las": "forbidden_las_for_roaming",
}
# Fields that stand in another struct in C.
MOVED: dict[str, str] = {
    "Release.suspended": "RadioEvent",
    "UsimData.eps_context": "KeyFiles",
    "UsimData.ps_keys": "KeyFiles",
    "UsimData.cs_keys": "KeyFiles",
}


def read(paths: list[Path]) -> str:
    """The text of some files, without comments."""
    return re.sub(r"//.*", "", "\n".join(path.read_text() for path in paths))


HOST = read(WHOLE_FILES)
RUST = read(
    [
        path
        for crate in ("timers", "codec", "security", "nas-core", "session", "ue")
        for path in Path(crate, "src").rglob("*.rs")
    ]
)
HEADER = read([Path("bindings/c/include/ue_nas.h")])
CONSTANTS = {name.replace("_", "") for name in re.findall(r"UE_NAS_(\w+) =", HEADER)}
BINDING = read(list(Path("bindings/c/src").glob("*.rs")))
MACROS = read(list(Path("bindings/c/src/numbers").glob("*.rs")))
# The enums whose conversions a macro writes.
CONVERTED = (
    set(re.findall(r"#\[of\((\w+)\)\]", MACROS))
    | {
        name
        for block in re.findall(r"^mirrors! \{(.*?)^\}", MACROS, re.MULTILINE | re.DOTALL)
        for name in re.findall(r"pub enum (\w+)", block)
    }
    | {"Stat"}
)


def bodies(pattern: str, text: str) -> list[tuple[str, str]]:
    """The name and body of each top-level item that begins like this."""
    return re.findall(rf"^{pattern}[^{{;\n]*\{{\n(.*?)^\}}", text, re.MULTILINE | re.DOTALL)


def enums() -> Iterator[tuple[str, list[str]]]:
    """Each enum with its variants."""
    others = bodies(f"pub enum ({'|'.join(OTHER_ENUMS)})\\b", RUST)
    for name, body in bodies(r"pub enum (\w+)", HOST) + others:
        yield name, re.findall(r"^    ([A-Z]\w*)", body, re.MULTILINE)
    for name, macro in (
        ("Timer", "timers"),
        ("EstablishmentCause", "establishment_causes"),
    ):
        [(_, body)] = bodies(f"({macro})!", RUST)
        yield name, re.findall(r'^    (\w+) "', body, re.MULTILINE)


def faults() -> Iterator[str]:
    """What C lacks."""
    for name, variants in enums():
        if not variants:
            yield f"no variant of {name} was found"
        for variant in variants:
            constructor = re.sub(r"\B(?=[A-Z])", "_", variant).lower()
            use = rf"\b{name}::({variant}\b|{constructor}\()"
            if (name + variant).upper() not in CONSTANTS:
                yield f"{name}::{variant} has no constant"
            elif name not in CONVERTED and not re.search(use, BINDING):
                yield f"{name}::{variant} is never converted"

    for name, body in re.findall(r"pub enum (\w+) \{(.*?)\}", MACROS, re.DOTALL):
        numbers = re.findall(r"= (\d+),", body)
        if len(set(numbers)) != len(numbers):
            yield f"{name} uses a number twice"

    structs = dict(bodies(r"typedef struct UeNas(\w+)", HEADER))
    for name, body in bodies(r"pub struct (\w+)", HOST):
        for field in re.findall(r"^    pub (\w+):", body, re.MULTILINE):
            struct = structs.get(MOVED.get(f"{name}.{field}", name), "")
            if not re.search(rf"\b{field}[;\[]", struct):
                yield f"{name}.{field} has no field"
            elif len(re.findall(rf"\b{field}\b", BINDING)) < 2:
                yield f"{name}.{field} is never converted"

    for function in re.findall(r"^pub (?:const )?fn (\w+)", HOST, re.MULTILINE):
        if f"ue_nas_{function}(" not in HEADER:
            yield f"{function} has no function"

    documented = re.sub(r"#\[doc\(hidden\)\]\s*(impl|pub)", r"hidden \1", RUST)
    views = bodies(f"impl(?:<'a>)? ({'|'.join(VIEWS)})\\b", documented)
    for name in set(VIEWS) - {name for name, _ in views}:
        yield f"{name} was not found"
    for name, body in views:
        for getter in re.findall(r"^    pub (?:const )?fn (\w+)", body, re.MULTILINE):
            if RENAMED.get(getter, getter) not in HEADER.lower():
                yield f"{name}::{getter} has no function or field"


def card_faults() -> Iterator[str]:
    """What C lacks of the card reader."""
    card = read([Path("card/src/event.rs"), *Path("card/src/card").glob("*.rs")])
    binding = read(list(Path("bindings/c/src/card").glob("*.rs")))
    for name, body in bodies(r"pub enum (\w+)", card):
        for variant in re.findall(r"^    ([A-Z]\w*)", body, re.MULTILINE):
            if f"Card{name}{variant}".upper() not in CONSTANTS:
                yield f"the card's {name}::{variant} has no constant"
            elif not re.search(rf"\b{name}::{variant}\b", binding):
                yield f"the card's {name}::{variant} is never converted"
    for _, body in bodies(r"impl (Card)\b", card):
        for method in re.findall(r"^    pub (?:const )?fn (\w+)", body, re.MULTILINE):
            if f"ue_nas_card_{RENAMED.get(method, method)}(" not in HEADER:
                yield f"Card::{method} has no function"


def build_faults() -> Iterator[str]:
    """The features and capacities that CMake, Kconfig or the header lacks."""
    names = Path("bindings/c/cmake/names.cmake").read_text().replace(")", " ").split()
    options = Path("bindings/c/cmake/options.cmake").read_text()
    kconfig = Path("zephyr/Kconfig").read_text()
    features = tomllib.loads(Path("bindings/c/Cargo.toml").read_text())["features"]
    defaults = features.pop("default")
    for feature in features:
        name = feature.upper().replace("-", "_")
        is_default = feature in defaults
        in_cmake = r"(ON|\$\{unless_iot\})" if is_default else "OFF"
        in_kconfig = "\tdefault y( if !UE_NAS_IOT)?\n" if is_default else ""
        if name not in names or not re.search(rf'UE_NAS_{name} ".*" {in_cmake}\)', options):
            yield f"CMake lacks the feature {feature}, or its default"
        if not re.search(rf"UE_NAS_{name}\n\tbool .*\n{in_kconfig}(?!\tdefault)", kconfig):
            yield f"Kconfig lacks the feature {feature}, or its default"
        if "FEATURE" + name.replace("_", "") not in CONSTANTS:
            yield f"the header lacks the feature {feature}"

    [(_, capacities)] = bodies("(capacities)!", RUST)
    for name, default, least, most in re.findall(r"(\w+) = (\d+), (\d+) to (\d+);", capacities):
        if name not in names:
            yield f"CMake lacks the capacity {name}"
        entry = rf"UE_NAS_{name}\n\tint .*\n\trange {least} {most}\n\tdefault {default}\n"
        if not re.search(entry, kconfig):
            yield f"Kconfig lacks the capacity {name}, or its range or default"


if __name__ == "__main__":
    sys.exit("\n".join([*faults(), *card_faults(), *build_faults()]) or None)
