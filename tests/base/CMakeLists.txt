pasqal_test(base_tests pasqal_base)
