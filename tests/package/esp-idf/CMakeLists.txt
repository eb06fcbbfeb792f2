# Takes the library as a component, in the two passes that ESP-IDF makes. This is a stand-in for
# that SDK: it shows that the component's file runs both ways, not that ESP-IDF accepts it.
cmake_minimum_required(VERSION 3.16)
get_filename_component(COMPONENT_DIR ${CMAKE_CURRENT_LIST_DIR}/../../../platform/cmake ABSOLUTE)

function(idf_component_register)
  cmake_parse_arguments(given "" "" "SRCS;INCLUDE_DIRS;PRIV_INCLUDE_DIRS" ${ARGN})
  if(given_UNPARSED_ARGUMENTS OR NOT given_SRCS)
    message(FATAL_ERROR "idf_component_register got no sources, or: ${given_UNPARSED_ARGUMENTS}")
  endif()
  if(NOT CMAKE_SCRIPT_MODE_FILE)
    add_library(component STATIC ${given_SRCS})
    target_include_directories(component
      PUBLIC ${given_INCLUDE_DIRS} PRIVATE ${given_PRIV_INCLUDE_DIRS})
    set(COMPONENT_LIB component PARENT_SCOPE)
  endif()
endfunction()

if(CMAKE_SCRIPT_MODE_FILE)
  include(${COMPONENT_DIR}/CMakeLists.txt)
  return()
endif()

project(example C)
add_subdirectory(${COMPONENT_DIR} component)
add_executable(example ../../../tools/example/example.c)
target_link_libraries(example terrarium::terrarium)
