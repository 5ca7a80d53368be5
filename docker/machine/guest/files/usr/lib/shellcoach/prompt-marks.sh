# The marks of prompt-marks.bash for dash, which has no hook before its prompt.
if [ -z "${BASH_VERSION-}" ] && read -r __mark_key 2>/dev/null </var/lib/shellcoach/mark-key; then
  PS1=$(printf '\033]133;D;$?;key=%s\007%s\033]133;B;key=%s\007' "$__mark_key" "$PS1" "$__mark_key")
  PS2=$(printf '%s\033]133;P;key=%s\007' "$PS2" "$__mark_key")
fi
unset __mark_key
