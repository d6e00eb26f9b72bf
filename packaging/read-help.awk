# Reads the program's help from the first file, then copies the second, a template. A line
# `@NAME@ ARGUMENT` in that is replaced by what `expand(NAME, ARGUMENT)` prints.
#
# command[1..commands] are the commands; "" stands for the program itself. Of a command c:
#   summary[c], usage[c]
#   names[c, 1..entries[c]]  an operand, `FILE`, or the spellings of a flag, `-o --output`
#   value[c, i]              what it takes: FILE, DIR, PATH, another word, or nothing
#   choices[c, i]            its possible values, if they are known
#   help[c, i]

function trimmed(text) {
  gsub(/^ +| +$/, "", text)
  return text
}

function is_flag(c, i) {
  return names[c, i] ~ /^-/
}

# Whether every command takes it.
function is_common(c, i) {
  return names[c, i] in common
}

function add_entry(head, text,    i, word) {
  i = ++entries[current]
  split(head, word, " ")
  gsub(/,/, " ", word[1])
  names[current, i] = word[1]
  help[current, i] = text
  if (word[1] !~ /^-/) {
    value[current, i] = word[1]
  } else if (word[2] ~ /^[A-Z]+$/) {
    value[current, i] = word[2]
  } else if (word[2] ~ /^:/) {
    value[current, i] = choices[current, i] = substr(word[2], 2)
    gsub(/\|/, " ", choices[current, i])
  }
  if (word[1] in known_values) {
    choices[current, i] = known_values[word[1]]
  } else if (text ~ /^([a-z]+, )+[a-z]+ or [a-z]+$/) {
    choices[current, i] = text
    gsub(/(,| or) /, " ", choices[current, i])
  }
  if (current == "") {
    common[word[1]] = 1
  }
}

BEGIN {
  # CLI11 starts each description in this column, or on the next line if there is no room.
  HELP_COLUMN = 31
  current = ""
}

NR != FNR && /^ *@[A-Z]+@/ { expand(substr($1, 2, length($1) - 2), $2); next }
NR != FNR { gsub(/%VERSION%/, version); print; next }

$1 == "@version" { version = $NF; next }
$1 == "@values" { known_values[$2] = trimmed(substr($0, length($1 " " $2) + 1)); next }
$1 == "@command" { current = command[++commands] = $2; getline summary[current]; next }
$1 == "Usage:" { usage[current] = trimmed(substr($0, length($1 " " $2 " " $3) + 1)); next }
/^   / { help[current, entries[current]] = trimmed($0); next }
/^  / && substr($0, HELP_COLUMN - 1, 1) == " " && substr($0, HELP_COLUMN) !~ /^(--|Excludes)/ {
  add_entry(substr($0, 1, HELP_COLUMN - 1), substr($0, HELP_COLUMN))
  next
}
/^  / { add_entry($0, "") }
