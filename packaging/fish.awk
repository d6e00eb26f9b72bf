# Expands `@RULES@` into `complete` commands.

function quoted(text) {
  gsub(/'/, "'\"'\"'", text)
  return "'" text "'"
}

function offer(c, i) {
  if (choices[c, i] != "") {
    return " -f -a " quoted(choices[c, i])
  }
  if (value[c, i] == "DIR") {
    return " -f -a '(__fish_complete_directories)'"
  }
  return value[c, i] ~ /^(FILE|PATH)$/ ? " -F" : " -f"
}

function print_rule(condition, rule) {
  print "complete -c pasqal -n " quoted(condition) rule
}

function print_command(c,    i, flags, operands, within) {
  within = "__fish_seen_subcommand_from " c
  for (i = 1; i <= entries[c]; i++) {
    if (is_flag(c, i)) {
      flags = " " names[c, i]
      gsub(/ -/, " -s ", flags)
      gsub(/ -s -/, " -l ", flags)
      print_rule(within, flags (value[c, i] == "" ? "" : " -r" offer(c, i)) " -d " quoted(help[c, i]))
    } else if (choices[c, i] != "") {
      operands = "__fish_seen_subcommand_from " choices[c, i]
      print_rule(within "; and not " operands, offer(c, i))
    } else {
      print_rule(operands == "" ? within : within "; and " operands, offer(c, i))
    }
  }
}

function expand(name, argument,    i) {
  for (i = 1; i <= commands; i++) {
    print_rule("__fish_use_subcommand", " -a " command[i] " -d " quoted(summary[command[i]]))
    print_command(command[i])
  }
}
