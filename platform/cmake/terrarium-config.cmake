# For find_package(terrarium). `make install` puts the folders that it used in front of this text.
# They count only relative to each other, so that the installed tree can be moved.
if(NOT TARGET terrarium::terrarium)
  get_filename_component(terrarium_lib "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)
  get_filename_component(terrarium_libdir "${terrarium_libdir}" ABSOLUTE)
  get_filename_component(terrarium_includedir "${terrarium_includedir}" ABSOLUTE)
  file(RELATIVE_PATH terrarium_include "${terrarium_libdir}" "${terrarium_includedir}")
  get_filename_component(terrarium_include "${terrarium_lib}/${terrarium_include}" ABSOLUTE)
  add_library(terrarium::terrarium STATIC IMPORTED)
  set_target_properties(terrarium::terrarium PROPERTIES
    IMPORTED_LOCATION "${terrarium_lib}/libterrarium.a"
    IMPORTED_LINK_INTERFACE_LANGUAGES C
    INTERFACE_INCLUDE_DIRECTORIES "${terrarium_include}")
endif()
