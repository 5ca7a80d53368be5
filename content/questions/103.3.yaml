objective: 103.3
questions:
  - id: list-archive-without-unpacking
    prompt: Which command shows the names inside `site.tar.gz` without unpacking anything?
    right: tar -tzf site.tar.gz
    wrong:
      - choice: tar -xvzf site.tar.gz
        why: "`-v` does show the names, but `-x` extracts the files as it goes."
      - choice: gzip -l site.tar.gz
        why: gzip sees one compressed file, `site.tar`, and nothing of what tar put in it.
      - choice: tar -tfz site.tar.gz
        why: "`-f` takes what follows it as the archive's name, so tar looks for an archive called `z`."
    explanation: "`-t` lists an archive's table of contents. `-f` needs a value, so in a group of letters it goes last, just before the name."
    proof:
      kind: works
      setup: touch index.html && tar -czf site.tar.gz index.html && rm index.html
      check: '[[ $output == *index.html* && ! -e index.html ]]'

  - id: find-logs-at-any-depth
    prompt: The current directory holds `a.log` and `b.log`, and there are more logs in its subdirectories. Which command lists them all?
    right: find . -name '*.log'
    wrong:
      - choice: find . -name *.log
        why: The shell expands the pattern first, so find gets `-name a.log b.log` and stops with an error.
      - choice: find . -name '.log'
        why: "`-name` must match the whole name, and no file is called just `.log`."
      - choice: find . -name '.*\.log'
        why: "`-name` takes a glob, not a regular expression. This one asks for names that start with a dot."
    explanation: The pattern is meant for `find`, which tries it on every name at every depth. Quotes stop the shell from expanding it beforehand.
    proof:
      kind: works
      setup: mkdir old && touch a.log b.log old/c.log
      check: '[ "$(sort <<<"$output" | xargs)" = "./a.log ./b.log ./old/c.log" ]'

  - id: remove-name-with-leading-dash
    prompt: A slip has left you with a file named `-v`. Which command removes it?
    right: rm ./-v
    wrong:
      - choice: rm '-v'
        why: The shell takes the quotes away, and `rm` still sees its own option `-v`.
      - choice: rm \-v
        why: The backslash is for the shell, and is gone by the time `rm` reads its arguments.
      - choice: rm -f -v
        why: Both are read as options, and `-f` even hides the complaint that no file was named.
    explanation: It is `rm`, not the shell, that treats a leading dash as an option, so quoting cannot help. Write the name so that it starts with something else, or end the options with `rm -- -v`.
    proof:
      kind: works
      setup: touch ./-v
      check: '[ ! -e ./-v ]'
