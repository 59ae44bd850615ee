add_library(automata_widgets STATIC)
automata_add_folders(automata_widgets ${CMAKE_CURRENT_SOURCE_DIR})
set_target_properties(automata_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(automata_widgets PUBLIC automata::core Qt6::Widgets Qt6::Svg Qt6::Charts)
