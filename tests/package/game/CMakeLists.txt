# A Cortex-M3 game with a CMake build. It borrows the start-up code of the port.
# TERRARIUM is the repository, PACK the pack's C file, and WAY add_subdirectory or FetchContent.
cmake_minimum_required(VERSION 3.18)
project(game C)

if(WAY STREQUAL "FetchContent")
  include(FetchContent)
  FetchContent_Declare(terrarium SOURCE_DIR ${TERRARIUM} SOURCE_SUBDIR platform/cmake)
  FetchContent_MakeAvailable(terrarium)
else()
  add_subdirectory(${TERRARIUM}/platform/cmake terrarium)
endif()

set(board mps2/board.c cortex-m/semihosting.c cortex-m/vectors.c bare/start.c bare/memory.c)
list(TRANSFORM board PREPEND ${TERRARIUM}/platform/)
add_executable(game.elf game.c ${PACK} ${board})
target_include_directories(game.elf PRIVATE ${TERRARIUM})
target_compile_options(game.elf PRIVATE -ffreestanding -DTRM_ARENA_SECTION=.bss.trm_arena)
target_link_options(game.elf PRIVATE -nostdlib -Wl,--gc-sections -L${TERRARIUM}/platform/bare
  -T${TERRARIUM}/platform/mps2/link.ld)
target_link_libraries(game.elf terrarium::terrarium gcc)
