pasqal_grammar(pasqal_grammar_minileng ${CMAKE_CURRENT_SOURCE_DIR}/grammar)
pasqal_library(pasqal_lang_minileng pasqal_engine pasqal_ens2001_codegen pasqal_pmachine
               pasqal_grammar_minileng)
