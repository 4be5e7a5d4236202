# Most of clang-tidy's time goes on Qt's headers, once for each unit that it reads. So it is given all the sources as a
# few large units, which nothing ever compiles.
file(GLOB core_sources CONFIGURE_DEPENDS core/*/*.cpp)
file(GLOB app_sources CONFIGURE_DEPENDS app/*.cpp app/*/*.cpp tests/support/*.cpp tests/parsers/*.cpp
    tests/*/fuzz_*.cpp)
file(GLOB test_sources CONFIGURE_DEPENDS tests/*/test_*.cpp tests/*/bench_*.cpp)
# Qt's OpenGL headers and the loader's declare the same names.
set(qt_gl_sources ${PROJECT_SOURCE_DIR}/core/gl/context_desktop.cpp)
list(REMOVE_ITEM core_sources ${qt_gl_sources})
list(APPEND app_sources ${qt_gl_sources})

foreach(part core app)
    list(TRANSFORM ${part}_sources REPLACE "(.+)" "#include \"\\1\"\n")
    string(JOIN "" ${part}_text ${${part}_sources})
endforeach()

# Each test is a program of its own, so each goes in a namespace of its own, after the headers that it includes.
foreach(source ${test_sources})
    get_filename_component(name ${source} NAME_WE)
    file(STRINGS ${source} includes REGEX "^#include ")
    list(FILTER includes EXCLUDE REGEX "\\.moc")
    list(JOIN includes "\n" includes)
    string(APPEND test_headers "${includes}\n")
    string(APPEND test_bodies "namespace ${name} {\n#include \"${source}\"\n}\n")
    file(CONFIGURE OUTPUT lint/${name}.moc CONTENT "")
endforeach()
set(tests_text "#include <QtWidgets>\n${test_headers}${test_bodies}")

add_library(sw_lint OBJECT EXCLUDE_FROM_ALL)
foreach(part core app tests)
    file(CONFIGURE OUTPUT lint/${part}.cpp CONTENT "@${part}_text@" @ONLY)
    target_sources(sw_lint PRIVATE ${CMAKE_BINARY_DIR}/lint/${part}.cpp)
endforeach()
target_include_directories(sw_lint PRIVATE ${CMAKE_BINARY_DIR}/lint)
target_link_libraries(sw_lint PRIVATE sw_test_support Qt6::OpenGLWidgets Qt6::Svg tomlplusplus::tomlplusplus
    PkgConfig::stb PkgConfig::assimp PkgConfig::zip)
target_compile_definitions(sw_lint PRIVATE SW_VERSION="" SW_SHARE_FROM_BIN="" SW_HIGHLIGHTER="")
set_target_properties(sw_lint PROPERTIES UNITY_BUILD OFF)
