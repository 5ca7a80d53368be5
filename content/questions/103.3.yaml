objective: 103.3
questions:
  - id: list-archive-without-unpacking
    level: 1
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
    level: 2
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
    level: 2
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

  - id: glob-one-character-matches
    type: multiple
    level: 1
    prompt: The directory holds the five files named in the choices. Which of them does this print?
    code: printf '%s\n' day?.txt
    right: [day1.txt, dayX.txt]
    wrong:
      - choice: day.txt
        why: In a glob, `?` stands for exactly one character. It is in a regular expression that it means optional.
      - choice: day12.txt
        why: Two characters stand between `day` and the dot, which takes `??` or `*`.
      - choice: Day2.txt
        why: Globs tell upper case from lower case, as file names do.
    explanation: The shell replaces a pattern with the names that match it. `?` matches any one character, be it a digit or a letter, and `*` matches any number of them.
    proof: { kind: prints, setup: touch day1.txt dayX.txt day.txt day12.txt Day2.txt }

  - id: why-rmdir-refuses
    level: 2
    prompt: "`ls cache` prints nothing and the directory is yours, yet this fails. Which reason fits?"
    code: rmdir cache
    choices: prose
    right: It holds a hidden file.
    wrong:
      - choice: "`rmdir` needs the option `-r`."
        why: "`rmdir` has no such option. `-r` belongs to `rm`."
      - choice: The name must end in a slash.
        why: A slash after a directory's name is allowed, and changes nothing here.
    explanation: "`rmdir` removes only empty directories, and `ls` leaves out names that start with a dot. `ls -A` shows what is in the way."
    proof:
      kind: claims
      setup: mkdir cache && touch cache/.lock
      tests:
        hidden file: rm cache/.lock && rmdir cache
        needs the option: rmdir -r cache
        end in a slash: rmdir cache/
