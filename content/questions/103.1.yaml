objective: 103.1
questions:
  - id: unexported-variable-in-child
    level: 2
    prompt: What does this print?
    code: |
      city=Oslo
      bash -c 'echo "[$city]"'
    right: "[]"
    wrong:
      - choice: "[Oslo]"
        why: That needs `export city`. A plain assignment stays in the shell that made it.
      - choice: "[$city]"
        why: The single quotes only protect `$city` from the first shell. The second shell does expand it.
      - choice: "bash: city: unbound variable"
        why: An unset variable is an error only after `set -u`. Otherwise it expands to nothing.
    explanation: A child process inherits the environment, and a shell variable joins the environment only when it is exported. The inner `bash` has no `city`, so it expands to nothing.
    proof: prints

  - id: tell-builtin-from-program
    level: 1
    prompt: Which command reports that `cd` is built into the shell?
    right: type cd
    wrong:
      - choice: which cd
        why: On Debian, `which` only searches `PATH` for files. It knows nothing of builtins, aliases or functions.
      - choice: whereis cd
        why: "`whereis` looks for programs, sources and manual pages on disk, and a builtin is none of those."
      - choice: file cd
        why: "`file` inspects the contents of a file, here one named `cd` in the current directory."
    explanation: Only the shell knows what it would do with a name, so the answer has to come from a builtin. `type` says whether a name is an alias, a keyword, a function, a builtin or a file.
    proof:
      kind: works
      check: '[[ $output == *builtin* ]]'
