# Expands `@COMMANDS@` into a list for `_describe`, and `@CASES@` into each command's arguments.

function quoted(text) {
  gsub(/'/, "'\"'\"'", text)
  return "'" text "'"
}

function action(c, i) {
  if (choices[c, i] != "") {
    return "(" choices[c, i] ")"
  }
  if (value[c, i] == "DIR") {
    return "_files -/"
  }
  return value[c, i] ~ /^(FILE|PATH)$/ ? "_files" : " "
}

function print_entry(c, i,    j, count, spelling, takes) {
  takes = value[c, i] == "" ? "" : ":" value[c, i] ":" action(c, i)
  if (!is_flag(c, i)) {
    print "      " quoted((index(usage[c], names[c, i] "...") ? "*" : "") takes)
    return
  }
  count = split(names[c, i], spelling, " ")
  for (j = 1; j <= count; j++) {
    if (takes != "") {
      spelling[j] = spelling[j] (spelling[j] ~ /^--/ ? "=" : "+")
    }
    print "      " quoted(spelling[j] "[" help[c, i] "]" takes)
  }
}

function expand(name, argument,    i, j) {
  for (i = 1; i <= commands; i++) {
    if (name == "COMMANDS") {
      print "  " quoted(command[i] ":" summary[command[i]])
      continue
    }
    print "  " command[i] ")\n    arguments=("
    for (j = 1; j <= entries[command[i]]; j++) {
      print_entry(command[i], j)
    }
    print "    ) ;;"
  }
}
