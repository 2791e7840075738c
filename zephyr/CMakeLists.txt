# The Zephyr module: Kconfig's choices become the options of the CMake package.

if(NOT CONFIG_UE_NAS)
  return()
endif()
if(NOT CONFIG_UE_NAS_TARGET)
  message(FATAL_ERROR "ue-nas knows no Rust target for this processor: set CONFIG_UE_NAS_TARGET")
endif()

set(package "${CMAKE_CURRENT_LIST_DIR}/../bindings/c")
include("${package}/cmake/names.cmake")
foreach(name IN LISTS UE_NAS_FEATURE_NAMES UE_NAS_CAPACITY_NAMES ITEMS TARGET)
  set(UE_NAS_${name} "${CONFIG_UE_NAS_${name}}")
endforeach()

add_subdirectory("${package}" ue_nas)
zephyr_link_libraries(ue_nas::ue_nas)
