# Invisible marks (OSC 133) around the prompt. They tell Shellcoach when a command has ended, and with which status.

__mark_prompt() {
  local status=$? key
  [[ -p /run/shellcoach-wake ]] && . /usr/lib/shellcoach/wait-for-wake.bash
  read -r key </var/lib/shellcoach/mark-key || return "$status"
  printf '\e]133;D;%s;key=%s\a' "$status" "$key" >/dev/tty
  printf -v __mark_b '\e]133;B;key=%s\a' "$key"
  printf -v __mark_c '\e]133;C;key=%s\a' "$key"
  printf -v __mark_p '\e]133;P;key=%s\a' "$key"
  # Before every prompt, since the learner may have set a new one.
  PS0=${PS0-} PS1=${PS1-} PS2=${PS2-}
  PS0=${PS0//'${__mark_c-}'/}'${__mark_c-}'
  PS1=${PS1//'\[${__mark_b-}\]'/}'\[${__mark_b-}\]'
  PS2=${PS2//'\[${__mark_p-}\]'/}'\[${__mark_p-}\]'
  return "$status"
}

# Not the first element, which `PROMPT_COMMAND=...` replaces. The redirection hides it from `set -x`.
PROMPT_COMMAND[9]='{ __mark_prompt && :; } 2>/dev/null'
export ENV=/usr/lib/shellcoach/prompt-marks.sh
