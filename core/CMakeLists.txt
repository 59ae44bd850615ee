find_package(TBB REQUIRED)
find_package(fmt REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc)
find_package(pugixml REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)
pkg_check_modules(ZSTD REQUIRED IMPORTED_TARGET libzstd)

add_library(automata_core STATIC)
add_library(automata::core ALIAS automata_core)
automata_add_folders(automata_core ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(automata_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(automata_core
    PUBLIC fmt::fmt
    PRIVATE TBB::tbb ICU::uc pugixml::pugixml nlohmann_json::nlohmann_json
            ZLIB::ZLIB BZip2::BZip2 LibLZMA::LibLZMA PkgConfig::ZSTD)
