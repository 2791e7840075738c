# Loads the module as Zephyr's build does, but with no Zephyr, and links the C example to it.
# It needs `defconfig` of Kconfiglib, which is the Kconfig that Zephyr uses.

cmake_minimum_required(VERSION 3.20)
project(without_zephyr LANGUAGES C)

set(root "${CMAKE_CURRENT_SOURCE_DIR}/../..")
set(CONF_FILE "${CMAKE_CURRENT_SOURCE_DIR}/prj.conf" CACHE FILEPATH "The application's choices")

file(READ "${root}/zephyr/module.yml" module)
string(REGEX MATCH "\n  cmake: ([^\n]+)\n  kconfig: ([^\n]+)" build "${module}")
set(module_cmake "${root}/${CMAKE_MATCH_1}")
set(ENV{MODULE_KCONFIG} "${root}/${CMAKE_MATCH_2}")

set(ENV{KCONFIG_CONFIG} "${CMAKE_BINARY_DIR}/.config")
set(ENV{KCONFIG_WARN_UNDEF} y)
execute_process(COMMAND defconfig --kconfig "${CMAKE_CURRENT_SOURCE_DIR}/Kconfig" "${CONF_FILE}"
  OUTPUT_QUIET ERROR_VARIABLE warnings COMMAND_ERROR_IS_FATAL ANY)
if(warnings)
  message(FATAL_ERROR "${warnings}")
endif()
file(STRINGS "$ENV{KCONFIG_CONFIG}" choices REGEX "^CONFIG_")
foreach(choice IN LISTS choices)
  string(REGEX MATCH "^([^=]+)=\"?([^\"]*)" parts "${choice}")
  set(${CMAKE_MATCH_1} "${CMAKE_MATCH_2}")
endforeach()

add_library(zephyr_interface INTERFACE)
function(zephyr_link_libraries)
  target_link_libraries(zephyr_interface INTERFACE ${ARGV})
endfunction()
add_subdirectory("${module_cmake}" modules/ue-nas)

set(example "${root}/bindings/c/example")
add_executable(app "${example}/sensor.c" "${example}/modem.c" "${example}/board.c" "${example}/cortex_m.c")
target_link_libraries(app PRIVATE zephyr_interface)
add_custom_target(run COMMAND app USES_TERMINAL)
