# Expands `@COMMANDS@`, `@COMMAND@ NAME` and `@COMMON@` into roff.

function roff(text) {
  gsub(/-/, "\\-", text)
  return text
}

function print_entry(c, i,    tag) {
  tag = "\\fI" names[c, i] "\\fR"
  if (is_flag(c, i)) {
    tag = "\\fB" names[c, i] "\\fR"
    gsub(/ /, "\\fR, \\fB", tag)
    if (value[c, i] != "") {
      tag = tag " \\fI" value[c, i] "\\fR"
    }
  }
  print ".TP\n" roff(tag) "\n\\&" roff(help[c, i])
  if (value[c, i] == "NAME" && choices[c, i] != "") {
    print "(" roff(choices[c, i]) ")"
  }
}

function print_command(c,    i) {
  print ".SS " c " " usage[c] "\n" roff(summary[c]) "."
  for (i = 1; i <= entries[c]; i++) {
    if (!is_common(c, i)) {
      print_entry(c, i)
    }
  }
}

function expand(name, argument,    i) {
  if (name == "COMMAND") {
    print_command(argument)
  }
  for (i = 1; name == "COMMANDS" && i <= commands; i++) {
    print_command(command[i])
  }
  for (i = 1; name == "COMMON" && i <= entries[""]; i++) {
    print_entry("", i)
  }
}
