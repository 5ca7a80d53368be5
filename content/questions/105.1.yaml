objective: 105.1
questions:
  - id: source-keeps-variables
    level: 2
    prompt: The executable script `vars.sh` holds the line `export STAGE=test`. Which command sets `STAGE` in your current shell?
    code: |
      ___
      echo "$STAGE"
    right: . ./vars.sh
    wrong:
      - choice: ./vars.sh
        why: The script runs in a child process, and its variables end with it.
      - choice: bash vars.sh
        why: This starts a new shell. `export` passes a variable down to children, never up to the parent.
      - choice: exec ./vars.sh
        why: "`exec` replaces your shell with the script, so when that ends there is no shell left."
    explanation: No process can change its parent's environment. The `.` builtin, also spelt `source`, has the current shell read the file's commands itself.
    proof:
      kind: works
      setup: printf '#!/bin/bash\nexport STAGE=test\n' > vars.sh && chmod +x vars.sh
      output: test

  - id: child-sees-only-exported
    level: 2
    prompt: "`city` did not exist before. What do the subshell and the new Bash print between them?"
    code: |
      city=Oslo
      ( echo -n "[$city]" )
      bash -c 'echo "[$city]"'
    right: "[Oslo][]"
    wrong:
      - choice: "[Oslo][Oslo]"
        why: "`city` was never exported, so a newly started program does not get it."
      - choice: "[][]"
        why: Parentheses make a copy of the shell, with all of its variables.
      - choice: "[Oslo][$city]"
        why: The single quotes only hold off the parent. The new Bash does expand `$city`.
    explanation: A subshell is a copy of the current shell, so it has even the variables that were not exported. A program that the shell starts, even another Bash, gets only the exported ones.
    proof: prints

  - id: drop-alias-for-this-shell
    type: fill
    level: 1
    prompt: Your distribution has made `rm` an alias for `rm -i`. Which builtin removes that alias from the current shell?
    code: ___ rm
    right: unalias
    wrong:
      - choice: unset
        why: That removes variables and functions, but not aliases.
    explanation: "`unalias` forgets one alias, or all of them with `-a`. A new shell defines it again, unless you also take it out of the start-up file."
    proof:
      kind: works
      setup: alias rm='rm -i'
      check: '[ -z "${BASH_ALIASES[rm]}" ]'

  - id: login-reads-first-profile
    level: 2
    prompt: Your home has `~/.bash_login`, `~/.profile` and `~/.bashrc`, but no `~/.bash_profile`. Each only echoes its own name. Which of the names does a Bash login shell print?
    right: .bash_login
    wrong:
      - choice: .profile
        why: That is read only when both of the Bash-specific profiles are missing.
      - choice: .bash_login .profile
        why: Bash stops at the first of its three profiles that it finds.
      - choice: .bash_login .bashrc
        why: A login shell reads `~/.bashrc` only if a profile sources it.
    explanation: After `/etc/profile`, a login shell tries `~/.bash_profile`, `~/.bash_login` and `~/.profile` in that order. It reads the first that it finds, and no others.
    proof:
      kind: works
      setup: rm -f ~/.bash_profile; for f in .bash_login .profile .bashrc; do echo "echo $f" > ~/$f; done
      run: 'bash -lc : | xargs | grep -cxF "$choice"'
      output: "1"

  - id: interactive-shell-reads-bashrc
    type: fill
    level: 1
    prompt: Your terminal starts Bash as an interactive shell that is not a login shell. Which file in your home directory does it read? Give it as `~/NAME`.
    right:
      - ~/.bashrc
      - .bashrc
      - $HOME/.bashrc
    wrong:
      - choice: ~/.bash_profile
        why: Only login shells read that.
    explanation: "`~/.bashrc` is the place for aliases, functions and the prompt. Most profiles source it too, so that login shells get the same settings."
    proof:
      kind: works
      run: "echo 'echo was-read' > ___; bash -ic : 2>/dev/null"
      output: was-read

  - id: cleanup-when-login-ends
    type: fill
    level: 2
    prompt: Which file in your home directory does a Bash login shell run when you leave it with `exit`? Give it as `~/NAME`.
    right:
      - ~/.bash_logout
      - .bash_logout
      - $HOME/.bash_logout
    wrong:
      - choice: ~/.logout
        why: That belongs to the C shell.
    explanation: "`~/.bash_logout` suits last jobs such as clearing the screen. Shells that are not login shells never read it."
    proof:
      kind: works
      run: echo 'echo farewell' > ___; bash -lc exit 2>/dev/null
      output: farewell

  - id: system-wide-login-file
    level: 1
    prompt: In which file does an `export` line reach the Bash login shells of all existing users?
    right: /etc/profile
    wrong:
      - choice: /etc/skel/.profile
        why: That is only copied into the homes of accounts made later.
      - choice: /root/.profile
        why: That is root's own file, and nobody else reads it.
      - choice: /etc/shells
        why: That is a list of valid login shells, and is never run.
    explanation: Every Bash login shell reads `/etc/profile` before the user's own profile. It usually sources `/etc/profile.d/*.sh`, which is a tidier place for your additions.
    proof:
      kind: works
      root: true
      run: echo 'export SITE=lab' >> ___; runuser -u learner -- env HOME=/home/learner bash -lc 'echo $SITE'
      output: lab

  - id: debian-system-wide-aliases
    level: 2
    prompt: On Debian, every user should get an alias in interactive Bash shells that are not login shells. Which file do you add it to?
    right: /etc/bash.bashrc
    wrong:
      - choice: /etc/profile
        why: Only login shells read it, and aliases are not inherited.
      - choice: /etc/bashrc
        why: That is the name on Red Hat systems. Debian's Bash does not read it.
      - choice: /etc/environment
        why: That holds plain assignments for PAM, not shell commands.
    explanation: Debian's Bash reads `/etc/bash.bashrc` and then `~/.bashrc` when an interactive non-login shell starts. A user's own file can therefore override it.
    proof:
      kind: works
      root: true
      run: echo 'alias hi=date' >> ___; runuser -u learner -- env HOME=/home/learner bash -ic 'type -t hi' 2>/dev/null
      output: alias

  - id: skeleton-for-new-homes
    type: fill
    level: 2
    prompt: Each account made from now on with `useradd -m` should start with a copy of your `.inputrc`. Into which directory do you put it? Give the full path.
    right: /etc/skel
    wrong:
      - choice: /etc/default
        why: That holds the settings of `useradd`, not files to copy.
    explanation: The skeleton directory is copied into each new home. Homes that exist already are not updated.
    proof:
      kind: works
      root: true
      run: touch "$choice/.inputrc"; useradd -m -d /srv/mina mina
      check: test -f /srv/mina/.inputrc

  - id: path-add-directory-last
    level: 1
    prompt: Which line makes the shell look for programs in `/opt/tools` too, after all the directories it searches now?
    right: PATH=$PATH:/opt/tools
    wrong:
      - choice: PATH=/opt/tools:$PATH
        why: That searches it first, so its programs would hide the system's.
      - choice: PATH=PATH:/opt/tools
        why: Without the `$`, the old list is replaced by the word `PATH`.
      - choice: $PATH=$PATH:/opt/tools
        why: The name on the left takes no `$`. This is run as a command, and fails.
    explanation: "`PATH` is a list of directories, separated by colons and searched from left to right. Put the line in your profile to keep it for later logins."
    proof:
      kind: works
      setup: before=$PATH
      check: '[ "$PATH" = "$before:/opt/tools" ]'

  - id: alias-definition-syntax
    level: 1
    prompt: Which line defines `ll` as short for `ls -l` in Bash?
    right: alias ll='ls -l'
    wrong:
      - choice: alias ll = 'ls -l'
        why: With spaces, these are three names for `alias` to look up.
      - choice: alias ll=ls -l
        why: Unquoted, the value ends at the space.
      - choice: alias ll 'ls -l'
        why: That is the C shell's form. Bash needs the `=`.
    explanation: "An alias is written like an assignment: no spaces around `=`, and quotes around a value with spaces. It lasts until the shell ends, unless it is in `~/.bashrc`."
    proof:
      kind: works
      check: "[ \"${BASH_ALIASES[ll]}\" = 'ls -l' ]"

  - id: bypass-alias-once
    type: multiple
    level: 2
    prompt: In your interactive shell, `date` is an alias. Which of these run the real program, without the alias?
    right:
      - \date
      - command date
    wrong:
      - choice: builtin date
        why: That runs only shell builtins, and `date` is not one.
      - choice: eval date
        why: "`eval` parses its words as a new command, and expands the alias then."
    explanation: An alias is expanded only for an unquoted word in the place of a command. A backslash, quotes, `command` or a full path all avoid it, and `unalias` removes it.
    proof:
      kind: works
      setup: shopt -s expand_aliases; alias date='echo aliased'
      run: eval "$choice"
      check: "[[ $output == *:??:* ]]"

  - id: alias-quotes-freeze-value
    level: 3
    prompt: Typed line by line into an interactive Bash, what does this print?
    code: |
      env=test
      alias one="echo $env" two='echo $env'
      env=live
      echo $(one) $(two)
    right: test live
    wrong:
      - choice: live live
        why: In double quotes, `$env` was expanded when the alias was defined.
      - choice: test test
        why: Single quotes stored `$env` itself, to be expanded on each use.
      - choice: test $env
        why: The single quotes are gone once the alias is stored.
    explanation: The text of an alias goes through the usual quoting when you define it. Use single quotes for anything that should be worked out each time it runs.
    proof:
      kind: prints
      setup: shopt -s expand_aliases

  - id: function-definition-forms
    type: multiple
    level: 2
    prompt: Which lines define a working Bash function called `hi`?
    right:
      - hi() { echo hello; }
      - function hi { echo hello; }
    wrong:
      - choice: hi() { echo hello }
        why: Without a `;` or newline, the `}` is just an argument of `echo`.
      - choice: function hi(name) { echo hello; }
        why: The parentheses stay empty. Arguments arrive as `$1`, `$2` and so on.
    explanation: Bash accepts `name()` and `function name`, of which the first is portable. The braces are words of their own, and the closing one must stand where a command could start.
    proof:
      kind: works
      run: ( eval "$choice"; hi )
      output: hello

  - id: function-has-own-arguments
    level: 2
    prompt: "`set --` gives the shell itself two arguments. What does the function print?"
    code: |
      set -- red green
      show() { echo "$1 $#"; }
      show blue
    right: blue 1
    wrong:
      - choice: red 2
        why: Inside a function, the positional parameters are the function's own.
      - choice: blue 2
        why: "`$#` is replaced along with `$1`."
      - choice: show 1
        why: The function's name is not counted as an argument.
    explanation: A function is called like any command, and sees its arguments as `$1`, `$2` and `$#`. The caller's values come back when it returns.
    proof: prints

  - id: export-function-to-child
    type: fill
    level: 3
    prompt: Which option of `export` lets a child Bash call the function?
    code: |
      greet() { echo hello; }
      export ___ greet
      bash -c greet
    right: -f
    wrong:
      - choice: -n
        why: That takes the export mark off a variable.
    explanation: Functions, like variables, stay in one shell unless they are exported. Without `-f`, `export` takes the name for a variable's.
    proof:
      kind: works
      output: hello

  - id: script-does-not-get-aliases
    level: 2
    prompt: '`~/.bashrc` defines the alias `ll`, and it works at your prompt. In a Bash script started from that prompt, `ll` gives "command not found". Why?'
    choices: prose
    right: Aliases are not inherited, and a script does not read `~/.bashrc`.
    wrong:
      - choice: The alias has not been marked with `export ll`.
        why: That marks a variable called `ll`. Aliases cannot be exported.
      - choice: "`~/.bashrc` does not have execute permission."
        why: Start-up files are read, and never need that permission.
      - choice: For a script, the alias belongs in `~/.bash_profile` instead.
        why: A script is not a login shell, so it does not read that either.
    explanation: A script runs in a new, non-interactive shell, which skips the usual start-up files and by default expands no aliases. Write the command out, or put a function in a file that the script sources.
    proof:
      kind: claims
      setup: echo 'alias ll=true; echo was-read' > ~/.bashrc; alias ll=true; echo ll > job
      tests:
        not inherited: '[ -z "$(bash <(echo alias))" ] && ! bash job'
        export ll: export ll; bash job
        execute permission: chmod +x ~/.bashrc; bash job
        belongs in: cp ~/.bashrc ~/.bash_profile; bash job

  - id: env-start-empty
    type: fill
    level: 2
    prompt: A script works in your shell but not from cron. Which option of `env` runs it with none of your environment variables, to test that?
    code: env ___ ./job
    right:
      - -i
      - --ignore-environment
      - "-"
    wrong:
      - choice: -u
        why: That removes a single variable, which you must name.
    explanation: "`env -i` starts from an empty environment, and adds only the assignments that you list after it. Your own shell is not affected."
    proof:
      kind: works
      setup: export MINE=1; printf '#!/bin/sh\necho "[$MINE$HOME]"\n' > job; chmod +x job
      output: "[]"

  - id: prefix-assignment-not-in-arguments
    level: 3
    prompt: Which two words does this print?
    code: |
      mode=slow
      mode=fast echo -n "$mode "
      echo "$mode"
    right: slow slow
    wrong:
      - choice: fast slow
        why: The shell expands `$mode` before the assignment takes effect.
      - choice: fast fast
        why: An assignment in front of a command lasts for that command only.
      - choice: slow fast
        why: The shell's own variable is never changed.
    explanation: "`NAME=value command` puts the value into that command's environment. The arguments have been expanded by then, from the shell's own variables."
    proof: prints

  - id: new-bash-profile-hides-profile
    level: 2
    prompt: Your `PATH` is set in `~/.profile`. An installer creates a one-line `~/.bash_profile`, and from then on Bash logins ignore your setting. What brings it back and keeps the installer's line working?
    choices: prose
    right: Adding the line `. ~/.profile` to `~/.bash_profile`
    wrong:
      - choice: Adding `bash ~/.profile` to `~/.bash_profile` as a new line
        why: That sets `PATH` in a child shell, which then ends.
      - choice: Renaming `~/.profile` to `~/.bash_login`
        why: "`~/.bash_profile` hides that file too."
      - choice: Making `~/.profile` executable
        why: Its mode is not the trouble. Bash no longer looks for it.
    explanation: A Bash login shell reads only one personal profile, and `~/.bash_profile` is its first choice. Source the other from it to get both.
    proof:
      kind: claims
      setup: echo 'export PATH=$PATH:/opt/mine' > ~/.profile; echo 'export TOOL=1' > ~/.bash_profile; both() { bash -lc 'echo $PATH,$TOOL' | grep -q mine,1; }
      tests:
        the line: echo '. ~/.profile' >> ~/.bash_profile; both
        "`bash ~/.profile`": echo 'bash ~/.profile' >> ~/.bash_profile; both
        Renaming: mv ~/.profile ~/.bash_login; both
        executable: chmod +x ~/.profile; both

  - id: reload-bashrc-in-place
    type: fill
    level: 1
    prompt: You have added a function to `~/.bashrc`. Which builtin loads it into the shell you are using now?
    code: ___ ~/.bashrc
    right:
      - source
      - .
    wrong:
      - choice: bash
        why: That runs the file in a new shell, which then ends.
    explanation: Start-up files are read only when a shell starts. `source`, or `.`, reads a file into the current shell, and needs no execute permission on it.
    proof:
      kind: works
      setup: echo 'added() { :; }' > ~/.bashrc
      check: declare -F added

  - id: set-allexport-for-settings
    level: 3
    prompt: "`app.env` holds lines such as `PORT=8080`, with no `export`. Which line makes its variables reach the programs you start afterwards?"
    code: |
      ___
      . ./app.env
    right: set -a
    wrong:
      - choice: set -x
        why: That traces commands. It is `declare -x` that exports.
      - choice: set -e
        why: That makes the shell exit when a command fails.
      - choice: export -p
        why: That lists what is exported, and changes nothing.
    explanation: While `set -a` (allexport) is on, every variable that is assigned is exported as well. `set +a` turns it off again.
    proof:
      kind: works
      setup: echo PORT=8080 > app.env
      check: '[ "$(printenv PORT)" = 8080 ]'

  - id: remove-function-keep-variable
    level: 2
    prompt: Your shell has both a variable and a function called `build`. Which command removes the function and keeps the variable?
    right: unset -f build
    wrong:
      - choice: unset build
        why: With no option, a variable of that name goes first.
      - choice: unalias build
        why: Aliases are a third kind of name.
      - choice: export -n build
        why: That only stops the variable from being exported.
    explanation: Variables and functions have separate sets of names. `unset -f` and `unset -v` say which you mean.
    proof:
      kind: works
      setup: build=1; build() { :; }
      check: '[ "$build" = 1 ] && [ -z "$(declare -F build)" ]'

  - id: function-wraps-same-name
    level: 2
    prompt: With this wrapper defined, `ls` never lists anything, and the shell eventually crashes. Which change inside the braces mends it?
    listing: ls() { ls -F "$@"; }
    choices: prose
    right: Write `command ls` in place of `ls`.
    wrong:
      - choice: Write `\ls` in place of `ls`.
        why: A backslash avoids aliases, but not functions.
      - choice: Write `builtin ls` in place of `ls`.
        why: "`ls` is a program, so there is no builtin to run."
      - choice: Write `"$*"` in place of `"$@"`.
        why: That changes the arguments, and the function still calls itself.
    explanation: Functions are looked up before builtins and programs, so this one calls itself without end. `command` skips the search for functions.
    proof:
      kind: claims
      setup: try() { bash -c "FUNCNEST=5; ls() { $1; }; ls /" | grep -q etc/; }
      tests:
        command ls: try 'command ls -F "$@"'
        \ls: try '\ls -F "$@"'
        builtin ls: try 'builtin ls -F "$@"'
        '"$*"': try 'ls -F "$*"'
