find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

add_library(automata_options STATIC)
automata_add_folders(automata_options options)
target_compile_definitions(automata_options PRIVATE AUTOMATA_VERSION="${PROJECT_VERSION}")
target_link_libraries(automata_options PUBLIC automata::core PRIVATE CLI11::CLI11)

# The command links no Qt, so that it starts as fast as a grep.
add_executable(automata)
automata_add_folders(automata cli)
target_link_libraries(automata PRIVATE automata_options nlohmann_json::nlohmann_json)

add_library(automata_window STATIC)
automata_add_folders(automata_window explorer)
set_target_properties(automata_window PROPERTIES AUTOMOC ON)
target_link_libraries(automata_window PUBLIC automata_widgets)
file(GLOB_RECURSE embedded CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/samples/* ${PROJECT_SOURCE_DIR}/resources/*.svg
     ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(automata_window embedded PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${embedded})

add_executable(automata-explorer explorer_main.cpp)
target_link_libraries(automata-explorer PRIVATE automata_window automata_options)
target_compile_definitions(automata-explorer PRIVATE AUTOMATA_VERSION="${PROJECT_VERSION}")
