# The examples as a project of their own, for the PC or, with cortex-m4.cmake, for QEMU.
# The target `run` builds and runs them. In a copy of this folder, set ue_nas_DIR.

cmake_minimum_required(VERSION 3.20)
project(example LANGUAGES C)

option(UE_NAS_SOFT_CARD "The sensor's card" ON)
option(UE_NAS_TEST_CONTROL "The sensor obeys a tester" ON)
find_package(ue_nas REQUIRED HINTS "${CMAKE_CURRENT_SOURCE_DIR}/../cmake")

add_compile_options(-std=c99 -Os -Wall -Wextra -Wpedantic -Werror)
link_libraries(ue_nas::ue_nas)

add_executable(sensor sensor.c modem.c board.c)
add_executable(attach attach.c card.c errors.c)
if(CMAKE_CROSSCOMPILING)
  target_sources(sensor PRIVATE cortex_m.c)
  target_sources(attach PRIVATE cortex_m.c init_stack.c)
endif()

add_custom_target(run COMMAND sensor COMMAND attach USES_TERMINAL)
