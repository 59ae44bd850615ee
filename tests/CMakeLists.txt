find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(RE2 REQUIRED IMPORTED_TARGET re2)
pkg_check_modules(VECTORSCAN REQUIRED IMPORTED_TARGET libhs)
pkg_check_modules(PCRE2 REQUIRED IMPORTED_TARGET libpcre2-8)

# Tests run from the source folder, so its path need not be compiled in, where it would defeat ccache.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

add_library(automata_test_support STATIC)
automata_add_folders(automata_test_support support)
target_link_libraries(automata_test_support PUBLIC automata::core Qt6::Test nlohmann_json::nlohmann_json)

# One executable for a folder of tests, and one CTest entry for each of its *_test.cpp files.
function(automata_add_suite suite main)
    add_executable(${suite}_tests ${main})
    automata_add_folders(${suite}_tests ${suite})
    set_target_properties(${suite}_tests PROPERTIES AUTOMOC ON)
    target_link_libraries(${suite}_tests PRIVATE automata_test_support ${ARGN})
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${suite}/*_test.cpp)
    foreach(file IN LISTS files)
        cmake_path(GET file STEM name)
        add_test(NAME ${suite}/${name} COMMAND ${suite}_tests ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
        set_tests_properties(${suite}/${name} PROPERTIES LABELS ${suite} TIMEOUT 900)
    endforeach()
endfunction()

automata_add_suite(core console_main.cpp)
automata_add_suite(corpus console_main.cpp PkgConfig::RE2 PkgConfig::VECTORSCAN)
automata_add_suite(cli console_main.cpp)
automata_add_suite(widgets window_main.cpp automata_widgets)
automata_add_suite(app window_main.cpp automata_window automata_options)
add_dependencies(cli_tests automata)
add_dependencies(app_tests automata-explorer)

add_subdirectory(bench)
add_subdirectory(fuzz)
add_subdirectory(package)
