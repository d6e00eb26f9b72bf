# Completion of pasqal for fish.

complete -c pasqal -f
complete -c pasqal -n __fish_use_subcommand -l help
complete -c pasqal -n __fish_use_subcommand -l version
@RULES@
