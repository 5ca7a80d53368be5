- command: tcsh, csh
  summary: Run the C shell, whose syntax differs from that of Bash
  fields: |
    set name = value :: Set a shell variable
    setenv NAME value :: Set an environment variable
    $status :: The last exit status
    ~/.tcshrc, ~/.cshrc :: Read by every shell; tcsh takes the first that exists
    ~/.login, ~/.logout :: Read at login; read at logout
  needs: package
  examples: |
    # Start the C shell
    or: switch to csh; try tcsh; open a C shell session; use tcsh instead of bash
    tcsh
    note: Type `exit` to return.

    # Run a C shell script
    or: execute a .csh file; run a tcsh script from bash; csh script without its start-up files; launch a csh program
    tcsh -f job.csh
    fill: file=job.csh

    # Set an environment variable in the C shell
    or: setenv in csh; export for tcsh; export command not found in csh; define a variable in tcsh
    tcsh -c 'setenv EDITOR nano; printenv EDITOR'
    note: There is no `=`. Put the `setenv` line in `~/.cshrc` to keep it.

    # Add a directory to the path in the C shell
    or: set path in csh; extend PATH in tcsh; cshrc search path; tcsh cannot find my program
    tcsh -c 'set path = ($path ~/bin); echo $path'

    # Define an alias in the C shell
    or: csh alias syntax; tcsh shortcut; alias without an equals sign; alias in cshrc
    needs: nothing
    echo "alias ll 'ls -l'" >> ~/.cshrc
    after: cat ~/.cshrc

    # Redirect errors in the C shell
    or: stderr in csh; 2>&1 for tcsh; ambiguous output redirect; save output and errors in csh
    tcsh -c 'make >& build.log'

    # Write a loop in the C shell
    or: foreach in csh; tcsh for loop; iterate over files in the C shell; csh loop syntax
    tcsh <<'END'
    foreach f (data/*.txt)
      wc -l $f
    end
    END
  pitfalls: |
    Bash scripts do not run in it: it has no functions, no `export` and no `2>`.
    On Debian, install the package `tcsh`.
  related: bash, zsh, chsh
  objectives: 105.1

- command: zsh
  summary: Run the Z shell, which is close to Bash and has richer completion
  needs: package
  examples: |
    # Try the Z shell
    or: start zsh; switch from bash to zsh for now; open a zsh session; use zsh once
    zsh
    note: Type `exit` to return. `chsh -s /usr/bin/zsh` makes it your login shell.

    # Add a directory to the PATH in zsh
    or: edit zshrc path; zsh command not found after installing; permanent PATH for the Z shell; export in zshrc
    needs: nothing
    echo 'export PATH="$HOME/bin:$PATH"' >> ~/.zshrc
    after: cat ~/.zshrc

    # Pass brackets or a star to a command in zsh
    or: zsh no matches found; turn off globbing for one command; pip install with square brackets fails; noglob
    pip install 'requests[socks]'
    note: Quote the word, or put `noglob` before the command.
  pitfalls: |
    It reads `~/.zshrc`, not `~/.bashrc`.
    Its arrays start at 1, and it does not split unquoted variables.
  related: bash, tcsh, chsh
  objectives: 105.1
