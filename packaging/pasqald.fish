complete -c pasqald --wraps pasqal
