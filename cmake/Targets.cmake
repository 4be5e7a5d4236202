# A precompiled header is only valid under the flags it was made with, so each one has a target that owns
# those flags, and every user links to it.
function(sw_precompiled name)
    cmake_parse_arguments(arg "" "" "HEADERS;LINK" ${ARGN})
    file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/${name}.cpp CONTENT "")
    add_library(${name} STATIC ${CMAKE_BINARY_DIR}/${name}.cpp)
    target_link_libraries(${name} PUBLIC ${arg_LINK})
    target_compile_options(${name} PUBLIC ${SW_WARNINGS})
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_precompile_headers(${name} PRIVATE ${arg_HEADERS})
endfunction()

set(standard_headers <algorithm> <array> <cmath> <functional> <map> <memory> <optional> <set> <variant> <vector>)
sw_precompiled(sw_core_headers LINK Qt6::Core glm::glm
    HEADERS ${standard_headers} <QDataStream> <QDir> <QFileInfo> <QHash> <QMap> <QObject> <QRegularExpression>
            <QSet> <QStringList> <glm/glm.hpp>)
sw_precompiled(sw_app_headers LINK Qt6::Widgets glm::glm
    HEADERS ${standard_headers} <QtWidgets> <glm/glm.hpp>)

# One folder is one library.
function(sw_folder_library name folder headers)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_library(${name} STATIC ${sources})
    target_link_libraries(${name} PUBLIC ${headers} ${ARGN})
    target_precompile_headers(${name} REUSE_FROM ${headers})
endfunction()
