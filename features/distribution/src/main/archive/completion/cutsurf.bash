# Completes cutsurf's commands and options. In bash or zsh: source cutsurf.bash

if [[ -n ${ZSH_VERSION:-} ]]; then
  autoload -U +X compinit bashcompinit
  (( ${+functions[compdef]} )) || compinit
  bashcompinit
fi

_cutsurf() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=
  local solve="--method --gap --time-limit --use --set --bundles --json --output --solution --report --quiet --help"

  if [[ $COMP_CWORD -eq 1 ]]; then
    choices="solve verify strategies shell node --help --version"
  elif [[ $previous == --method ]]; then
    choices="certified paper cutting-plane"
  elif [[ $previous == --use ]]; then
    choices="inner= cuts= llp= projection= termination= schedule="
    compopt -o nospace 2>/dev/null
  elif [[ $word == -* ]]; then
    case ${COMP_WORDS[1]} in
      solve) choices="$solve --vary --budget --nominal" ;;
      node) choices="$solve --cluster --name --allow-plaintext" ;;
      *) choices="--bundles --help" ;;
    esac
  fi
  # With no choices the shell completes file names.
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}

complete -o default -F _cutsurf cutsurf
