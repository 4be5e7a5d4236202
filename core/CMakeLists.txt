# Each folder depends only on those above it.
sw_folder_library(sw_source source sw_core_headers)

sw_folder_library(sw_validate validate sw_core_headers sw_source)
target_link_libraries(sw_validate PRIVATE glslang::glslang glslang::SPIRV ${SW_GLSLANG_LIMITS})

sw_folder_library(sw_project project sw_core_headers sw_source glad)
target_link_libraries(sw_project PRIVATE $<LINK_ONLY:tomlplusplus::tomlplusplus>)

sw_folder_library(sw_language language sw_core_headers sw_project)

sw_folder_library(sw_instrument instrument sw_core_headers sw_language)

sw_folder_library(sw_assets assets sw_core_headers sw_project)
target_link_libraries(sw_assets PRIVATE $<LINK_ONLY:PkgConfig::stb> $<LINK_ONLY:PkgConfig::assimp> ${SW_TINYEXR})

sw_folder_library(sw_gl gl sw_core_headers sw_project)
target_link_libraries(sw_gl PRIVATE Qt6::Gui OpenGL::EGL)
# Qt's OpenGL headers and the loader's declare the same names.
set_source_files_properties(gl/context_desktop.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

sw_folder_library(sw_render render sw_core_headers sw_gl sw_assets sw_instrument)

sw_folder_library(sw_live live sw_core_headers sw_render sw_validate sw_language)
target_link_libraries(sw_live PRIVATE Qt6::Gui)
set_target_properties(sw_live PROPERTIES AUTOMOC ON)

sw_folder_library(sw_course course sw_core_headers sw_live)
target_link_libraries(sw_course PUBLIC Qt6::Gui PRIVATE PkgConfig::zip)
