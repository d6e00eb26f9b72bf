pasqal_library(pasqal_languages pasqal_engine pasqal_ens2001_machine pasqal_lang_pasqal
               pasqal_lang_minileng pasqal_lang_yisiel pasqal_lang_calc pasqal_lang_ajs)
