# Builds the library with Cargo, and gives it as the target ue_nas::ue_nas. See docs/firmware.md.

cmake_minimum_required(VERSION 3.20)
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  project(ue_nas LANGUAGES C)
endif()

include(cmake/options.cmake)
include(cmake/rust-target.cmake)

find_program(UE_NAS_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" NO_CMAKE_FIND_ROOT_PATH REQUIRED)
ue_nas_features(features)
ue_nas_capacities(capacities)
ue_nas_rust_target(target)
message(STATUS "ue-nas: ${features} for ${target}")

# Cargo.toml's profile, for which no panic path holds. Here it outranks the user's Cargo settings.
set(profile "opt-level='z'" "lto='fat'" codegen-units=1 overflow-checks=false debug-assertions=false "panic='abort'")
list(TRANSFORM profile PREPEND --config=profile.release.)

# The shell's flags do not count.
set(library "${UE_NAS_CARGO_DIR}/${target}/release/libue_nas_c.a")
add_custom_target(ue_nas_cargo ALL
  COMMAND "${CMAKE_COMMAND}" -E env --unset=RUSTFLAGS --unset=CARGO_ENCODED_RUSTFLAGS ${capacities}
    "${UE_NAS_CARGO}" build --locked --release ${profile} --target "${target}" --target-dir "${UE_NAS_CARGO_DIR}"
    --no-default-features --features "${features}"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  BYPRODUCTS "${library}"
  USES_TERMINAL VERBATIM)

add_library(ue_nas STATIC IMPORTED GLOBAL)
add_library(ue_nas::ue_nas ALIAS ue_nas)
add_dependencies(ue_nas ue_nas_cargo)
set_target_properties(ue_nas PROPERTIES IMPORTED_LOCATION "${library}")
target_include_directories(ue_nas INTERFACE include)
# The library is one object file, so only this leaves out the functions that a program never calls.
target_link_options(ue_nas INTERFACE "LINKER:$<IF:$<PLATFORM_ID:Darwin>,-dead_strip,--gc-sections>")
