# shellcheck shell=bash
# Completion of pasqal and pasqald for bash.

_pasqal() {
  # What may come after a command: as its flags (`build -`), as the value of one (`build -o`), or
  # as an operand (`build 1`). `@` marks a kind of value; anything else is a list of words.
  local -A offers=(
    @TABLE@
  )
  local current=${COMP_WORDS[COMP_CWORD]} command='' flag='' operands=0 word offer

  # `--format=json` arrives as three words.
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if [[ $word == = ]]; then
      continue
    elif [[ -n $flag ]]; then
      flag=''
    elif [[ $word == -* ]]; then
      [[ $word == - || -z ${offers["$command $word"]:-} ]] || flag=$word
    elif [[ -z $command ]]; then
      command=$word
    else
      operands=$((operands + 1))
    fi
  done
  [[ $current != = ]] || current=''

  if [[ -n $flag ]]; then
    offer=${offers["$command $flag"]}
  elif [[ $current == -* ]]; then
    offer=${offers["$command -"]:-}
  else
    offer=${offers["$command $((operands + 1))"]:-}
    # Paths and folders may be repeated.
    [[ -n $offer || ! ${offers["$command 1"]:-} =~ ^@(PATH|DIR)$ ]] || offer=${offers["$command 1"]}
  fi

  COMPREPLY=()
  case $offer in
    @FILE | @PATH) compopt -o default ;;
    @DIR) compopt -o dirnames ;;
    @*) ;;
    *) mapfile -t COMPREPLY < <(compgen -W "$offer" -- "$current") ;;
  esac
}

complete -F _pasqal pasqal pasqald
