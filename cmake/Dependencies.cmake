find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets OpenGL OpenGLWidgets Test)
find_package(Threads REQUIRED)
find_package(OpenGL REQUIRED COMPONENTS EGL)
find_package(glm REQUIRED)
find_package(glslang REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(stb REQUIRED IMPORTED_TARGET stb)
pkg_check_modules(assimp REQUIRED IMPORTED_TARGET assimp)
find_library(SW_TINYEXR tinyexr REQUIRED)
if(TARGET glslang::glslang-default-resource-limits)
    set(SW_GLSLANG_LIMITS glslang::glslang-default-resource-limits)
else()
    find_library(SW_GLSLANG_LIMITS glslang-default-resource-limits REQUIRED)
endif()

# The first python3 on PATH is often a private one that lacks the distribution's modules.
find_program(SW_PATH_PYTHON python3)
foreach(candidate /usr/bin/python3 ${SW_PATH_PYTHON})
    execute_process(COMMAND ${candidate} -c "import glad" RESULT_VARIABLE missing OUTPUT_QUIET ERROR_QUIET)
    if(missing EQUAL 0)
        set(SW_GLAD_PYTHON ${candidate})
        break()
    endif()
endforeach()
if(NOT SW_GLAD_PYTHON)
    message(FATAL_ERROR "No python3 with the glad 2 module was found (Debian: python3-glad).")
endif()

set(glad_dir ${CMAKE_BINARY_DIR}/glad)
set(glad_extensions GL_ARB_gl_spirv GL_ARB_pipeline_statistics_query GL_ARB_texture_filter_anisotropic
    GL_EXT_texture_compression_s3tc GL_EXT_texture_sRGB)
list(JOIN glad_extensions "," glad_extensions)
add_custom_command(
    OUTPUT ${glad_dir}/src/gl.c ${glad_dir}/include/glad/gl.h
    COMMAND ${SW_GLAD_PYTHON} -m glad --quiet --reproducible --api gl:core=4.5 --extensions ${glad_extensions}
            --out-path ${glad_dir} c
    COMMENT "Generating the OpenGL loader")
add_library(glad STATIC ${glad_dir}/src/gl.c)
target_include_directories(glad SYSTEM PUBLIC ${glad_dir}/include)
set_target_properties(glad PROPERTIES UNITY_BUILD OFF)
