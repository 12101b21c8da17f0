# find_package(nagshim) gives nagshim::nagshim (shared) and nagshim::static, and for 64-bit
# integers nagshim::nagshim64 and nagshim::static64. Each serves Fortran, C and C++.

get_filename_component(_nagshim_prefix "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_nagshim_prefix "${_nagshim_prefix}/../../.." ABSOLUTE)

function(_nagshim_add_targets width include)
  set(name nagshim${width})
  set(lib "${_nagshim_prefix}/lib")
  add_library(nagshim::${name} SHARED IMPORTED)
  add_library(nagshim::static${width} STATIC IMPORTED)
  set_target_properties(nagshim::${name} PROPERTIES
    IMPORTED_LOCATION "${lib}/lib${name}.so.@SOVERSION@"
    IMPORTED_SONAME "lib${name}.so.@SOVERSION@")
  set_target_properties(nagshim::static${width} PROPERTIES
    IMPORTED_LOCATION "${lib}/lib${name}.a"
    INTERFACE_LINK_LIBRARIES "m;pthread;dl")
  set_target_properties(nagshim::${name} nagshim::static${width} PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES "${_nagshim_prefix}/${include};${lib}/${name}/nag_interface_blocks")
endfunction()

if(NOT TARGET nagshim::nagshim)
  _nagshim_add_targets("" include)
  _nagshim_add_targets(64 include/nagshim64)
endif()
unset(_nagshim_prefix)
