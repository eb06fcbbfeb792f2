# The library for other people's CMake builds, as terrarium::terrarium. See docs/embedding.md.

get_filename_component(terrarium_root "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)

# ESP-IDF first runs each component's file as a script, where a glob cannot be watched.
set(terrarium_watch CONFIGURE_DEPENDS)
if(CMAKE_SCRIPT_MODE_FILE)
  set(terrarium_watch "")
endif()
file(GLOB_RECURSE terrarium_sources ${terrarium_watch}
  "${terrarium_root}/gen/*.c" "${terrarium_root}/structures/*.c")

if(COMMAND idf_component_register AND
    (CMAKE_SCRIPT_MODE_FILE OR COMPONENT_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR))
  idf_component_register(SRCS ${terrarium_sources}
    INCLUDE_DIRS "${terrarium_root}/gen" PRIV_INCLUDE_DIRS "${terrarium_root}")
  if(CMAKE_SCRIPT_MODE_FILE)
    return()
  endif()
  set(terrarium_target ${COMPONENT_LIB})
else()
  cmake_minimum_required(VERSION 3.13...3.25)
  project(terrarium LANGUAGES C)
  add_library(terrarium STATIC ${terrarium_sources})
  target_include_directories(terrarium PUBLIC "${terrarium_root}/gen" PRIVATE "${terrarium_root}")
  set_target_properties(terrarium PROPERTIES C_STANDARD 11 C_STANDARD_REQUIRED ON)
  set(terrarium_target terrarium)
endif()

# As in the Makefile: there may be no libc, and the linker is to drop what a game does not name.
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
  target_compile_options(${terrarium_target} PRIVATE
    -ffreestanding -ffunction-sections -fdata-sections)
endif()
add_library(terrarium::terrarium ALIAS ${terrarium_target})
