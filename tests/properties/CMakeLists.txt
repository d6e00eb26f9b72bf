pasqal_test(property_tests pasqal_program_generator pasqal_cold_comparison pasqal_interpreter
                pasqal_minileng_generator PkgConfig::tree_sitter rapidcheck)
