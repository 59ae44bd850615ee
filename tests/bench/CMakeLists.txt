add_executable(automata-bench)
automata_add_folders(automata-bench engine)
target_link_libraries(automata-bench PRIVATE automata_options PkgConfig::RE2 PkgConfig::VECTORSCAN PkgConfig::PCRE2)
add_dependencies(automata-bench automata)

add_executable(automata-window-bench)
automata_add_folders(automata-window-bench window)
target_link_libraries(automata-window-bench PRIVATE automata_window Qt6::Test)
