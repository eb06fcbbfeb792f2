# A project that uses the library as `make install` left it.
cmake_minimum_required(VERSION 3.13)
project(example C)

find_package(terrarium 99 QUIET)
if(terrarium_FOUND)
  message(FATAL_ERROR "terrarium ${terrarium_VERSION} passed for version 99")
endif()
find_package(terrarium 0.1 REQUIRED)
add_executable(example ../../../tools/example/example.c)
target_link_libraries(example terrarium::terrarium)
