# usage: zsh -f press_tab.zsh SHELL SHARE_FOLDER LINE...
# Types each line and a Tab into a shell on a terminal, and prints what the line becomes.
zmodload zsh/zpty
local shell=$1 line output
export SHARE=$2 TERM=xterm
shift 2

# Ctrl-G prints the line between marks, and clears it.
case $shell in
  bash)
    zpty user bash --norc -i
    zpty -w user 'source "$SHARE/bash-completion/completions/pasqal"'
    zpty -w user 'show() { printf "<%s>%s<%s>\n" line "$READLINE_LINE" end; READLINE_LINE=; }'
    zpty -w user "bind -x '\"\\C-g\": show'"
    ;;
  zsh)
    zpty user zsh -f -i
    zpty -w user 'fpath=("$SHARE/zsh/site-functions" $fpath); autoload compinit; compinit -u -D'
    zpty -w user 'show() { printf "<%s>%s<%s>\n" line "$BUFFER" end; BUFFER=; }'
    zpty -w user "zle -N show; bindkey '^G' show"
    ;;
  fish)
    zpty user fish --no-config -i
    zpty -w user 'set fish_complete_path $SHARE/fish/vendor_completions.d'
    zpty -w user 'function pasqal; end; function pasqald; end'
    zpty -w user 'function show; printf "<%s>%s<%s>\n" line "$(commandline)" end; commandline ""; end'
    zpty -w user 'bind \cg show'
    ;;
esac

zpty -w user 'printf "<%s>\n" ready'
zpty -r user output '*<ready>*'
for line in "$@"; do
  zpty -w -n user "$line"$'\t\a'
  zpty -r user output '*<end>*'
  print -r -- "${${output##*<line>}%<end>*}"
done
zpty -d user
