# Expands `@TABLE@` into the entries of an associative array; see the template.

function offer(c, i) {
  return choices[c, i] != "" ? choices[c, i] : "@" value[c, i]
}

function print_command(c,    i, j, count, spelling, flags, operands) {
  for (i = 1; i <= entries[c]; i++) {
    if (!is_flag(c, i)) {
      printf "    ['%s %d']='%s'\n", c, ++operands, offer(c, i)
      continue
    }
    count = split(names[c, i], spelling, " ")
    for (j = 1; j <= count && value[c, i] != ""; j++) {
      printf "    ['%s %s']='%s'\n", c, spelling[j], offer(c, i)
    }
    # A short flag with few values is written with them: -O0, -Werror.
    if (names[c, i] ~ /^-.$/ && choices[c, i] != "") {
      count = split(choices[c, i], spelling, " ")
      for (j = 1; j <= count; j++) {
        flags = flags " " names[c, i] spelling[j]
      }
    } else {
      flags = flags " " names[c, i]
    }
  }
  printf "    ['%s -']='%s'\n", c, trimmed(flags)
}

function expand(name, argument,    i, list) {
  print_command("")
  for (i = 1; i <= commands; i++) {
    list = list " " command[i]
    print_command(command[i])
  }
  printf "    [' 1']='%s'\n", trimmed(list)
}
