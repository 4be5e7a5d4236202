sw_folder_library(sw_cli cli sw_core_headers sw_course)
target_compile_definitions(sw_cli PRIVATE SW_HIGHLIGHTER="built-in")

add_executable(shadewright main.cpp)
target_link_libraries(shadewright PRIVATE sw_cli)
target_compile_definitions(shadewright PRIVATE
    SW_VERSION="${PROJECT_VERSION}" SW_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
set_target_properties(shadewright PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
