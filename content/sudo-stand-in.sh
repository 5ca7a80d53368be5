#!/bin/bash
# Takes the place of sudo in a challenge that needs no root. It runs the command as the learner, and leaves
# a mark beside itself, so that the verdict can say that sudo was not needed.
: >"$0.used"

refuse() { echo "sudo: $1" >&2; exit 1; }
options=$(getopt -n sudo -o +AbEHikKnPsSvg:p:u: \
  -l preserve-env::,set-home,login,non-interactive,shell,stdin,validate,group:,prompt:,user: -- "$@") || exit 1
eval "set -- $options"
shell=
until [ "$1" = -- ]; do
  case $1 in
    -u | --user | -g | --group)
      [[ $2 =~ ^(root|#0|learner|#1000)$ ]] || refuse "this challenge runs everything as you, and not as $2"
      shift ;;
    -p | --prompt | --preserve-env) shift ;;
    -i | -s | --login | --shell) shell=yes ;;
  esac
  shift
done
shift

if [ "$1" = su ]; then
  shift
  while [[ $1 =~ ^(-|-l|--login|root)$ ]]; do shift; done
  exec bash "$@"
fi
if [ -n "$shell" ]; then
  (($# > 0)) || exec bash
  exec bash -c '"$@"' bash "$@"
fi
# env takes the NAME=value words that sudo allows before a command.
(($# > 0)) || exit 0
for word; do [[ $word == *=* ]] || break; done
type -P -- "$word" >/dev/null || [ -e "$word" ] || refuse "$word: command not found"
exec env "$@"
