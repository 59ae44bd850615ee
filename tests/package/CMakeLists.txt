# Built here too, so that the strict warnings and clang-tidy see it.
add_library(automata_example OBJECT example/main.cpp)
target_link_libraries(automata_example PRIVATE automata::core)

# A sanitized library would need its flags in the example too.
if(CMAKE_BUILD_TYPE STREQUAL Release)
    add_test(NAME package/installed
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/installed_test.sh ${PROJECT_BINARY_DIR})
    set_tests_properties(package/installed PROPERTIES LABELS package TIMEOUT 900
                         ENVIRONMENT CXX=${CMAKE_CXX_COMPILER})
endif()
