include(dependencies.cmake)

add_library(automata_core STATIC)
add_library(automata::core ALIAS automata_core)
set_target_properties(automata_core PROPERTIES EXPORT_NAME core)
automata_add_folders(automata_core ${CMAKE_CURRENT_SOURCE_DIR})
# Only the headers under include/ are installed.
target_include_directories(automata_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                                $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_compile_features(automata_core PUBLIC cxx_std_20)
target_link_libraries(automata_core
    PUBLIC fmt::fmt
    PRIVATE TBB::tbb ICU::uc pugixml::pugixml nlohmann_json::nlohmann_json
            ZLIB::ZLIB BZip2::BZip2 LibLZMA::LibLZMA PkgConfig::AUTOMATA_ZSTD)
