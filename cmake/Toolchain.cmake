find_program(SW_CCACHE ccache)
if(SW_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without this sloppiness ccache refuses every file that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
        CCACHE_DEPEND=1 CCACHE_INODECACHE=1
        CCACHE_SLOPPINESS=pch_defines,time_macros ${SW_CCACHE})
endif()

find_program(SW_MOLD mold)
if(SW_MOLD)
    include(CheckLinkerFlag)
    check_linker_flag(CXX -fuse-ld=mold SW_HAVE_MOLD)
    if(SW_HAVE_MOLD)
        add_link_options(-fuse-ld=mold)
    endif()
endif()

if(SW_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined)
endif()

# Designated initialisers leave fields to their defaults on purpose.
set(SW_WARNINGS -Wall -Wextra -Wpedantic -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers)
