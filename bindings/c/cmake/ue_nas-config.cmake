# For find_package(ue_nas), with this folder as ue_nas_DIR.

if(NOT TARGET ue_nas::ue_nas)
  add_subdirectory("${CMAKE_CURRENT_LIST_DIR}/.." "${CMAKE_BINARY_DIR}/ue_nas")
endif()
