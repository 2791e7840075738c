# The example as a project of its own, for the PC or, with cortex-m4.cmake, for QEMU.
# The target `run` builds and runs it. In a copy of this folder, set ue_nas_DIR.

cmake_minimum_required(VERSION 3.20)
project(example LANGUAGES C)

find_package(ue_nas REQUIRED HINTS "${CMAKE_CURRENT_SOURCE_DIR}/../cmake")

add_executable(example attach.c errors.c)
target_link_libraries(example PRIVATE ue_nas::ue_nas)
target_compile_options(example PRIVATE -std=c99 -Os -Wall -Wextra -Wpedantic -Werror)

if(CMAKE_CROSSCOMPILING)
  target_sources(example PRIVATE cortex_m.c)
  target_link_options(example PRIVATE "LINKER:--section-start=.vectors=0,--undefined=vectors,-z,noexecstack")
endif()

add_custom_target(run COMMAND example USES_TERMINAL)
