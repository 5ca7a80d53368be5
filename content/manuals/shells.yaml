bash.1:
  drop: [SHELL BUILTIN COMMANDS, CONDITIONAL EXPRESSIONS]
  borrow: [{ from: set.builtin }]
  options:
    -O SHOPT_OPTION: Turn on one of the options that shopt sets, such as extglob.
    +O SHOPT_OPTION: Turn off one of the options that shopt sets.
dash.1:
  drop: [Builtins]
  heads: [-a, -C, -e, -f, -n, -u, -v, -x, -I, -i, -l, -m, -s, -V, -E, -b, -p]
  options:
    -o OPTION: Turn on a shell option by its long name, such as errexit.
'[.builtin':
  borrow: [{ from: test.builtin }, { from: test.builtin, list: terms }]
'[[.builtin':
  borrow: [{ from: test.builtin }]
local.builtin:
  borrow: [{ from: declare.builtin }]
typeset.builtin:
  borrow: [{ from: declare.builtin }]
readarray.builtin:
  borrow: [{ from: mapfile.builtin }]
complete.builtin:
  options: &completion
    -A ACTION: Offer names of one kind, such as alias, function, user or variable.
    -C COMMAND: Offer the lines that this command prints.
    -F FUNCTION: Call this shell function, which puts the completions in COMPREPLY.
    -G PATTERN: Offer the file names that match this glob.
    -P PREFIX: Put this text before each completion.
    -S SUFFIX: Put this text after each completion.
    -W WORDS: Offer the words of this list.
    -X PATTERN: Leave out the completions that match this pattern.
    -o OPTION: Change how completing behaves, as with default, filenames or nospace.
    -a: Offer alias names.
    -b: Offer the names of builtins.
    -c: Offer command names.
    -d: Offer directory names.
    -e: Offer the names of exported variables.
    -f: Offer file names.
    -g: Offer group names.
    -j: Offer job names.
    -k: Offer the shell's reserved words.
    -s: Offer service names.
    -u: Offer user names.
    -v: Offer the names of all shell variables.
compgen.builtin:
  options: *completion
kill.builtin:
  options:
    -l, -L: List the signals' names, or turn the given numbers into names and names into numbers.
    -s SIGNAL: Send the signal of this name instead of SIGTERM.
    -n NUMBER: Send the signal of this number instead of SIGTERM.
echo.builtin:
  options:
    -e: Turn backslash escapes, such as \n and \t, into the characters that they stand for.
    -E: Print backslash escapes as they are. This is the default.
stty.1:
  terms:
    sane: Put the terminal's settings back to sensible values.
    raw: Pass input on as it is typed, with no line editing and no special keys.
