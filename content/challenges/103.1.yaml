objective: 103.1
challenges:
  - id: export-to-children
    level: 1
    title: Pass a variable on
    prompt: Set the variable `PROJECT` to the line in `project.txt`, so that programs started from this shell see it too. Remove the variable `DEBUG` altogether. Your answer is run in the shell itself, and then a child process prints both.
    setup: |
      echo "$(word) $(word)" > project.txt
    run: |
      export DEBUG=1
      . "$answer" >&2
      about 'In a child process, PROJECT'; bash -c 'echo "${PROJECT-not set}"'
      about 'In a child process, DEBUG'; bash -c 'echo "${DEBUG-not set}"'
      about 'In the shell itself, DEBUG'; echo "${DEBUG-not set}"
    hints:
      - "`$(cat FILE)` stands for a file's contents. No space may stand beside the `=` of an assignment."
      - "Children inherit only exported variables. An empty variable still exists: see `help unset`."
    solutions:
      - export PROJECT="$(cat project.txt)"; unset DEBUG
      - read -r PROJECT < project.txt; declare -x PROJECT; unset -v DEBUG
    wrong:
      - PROJECT=$(cat project.txt); unset DEBUG
      - export PROJECT="$(cat project.txt)" DEBUG=
    breaks:
      the line in project.txt: read -r PROJECT _ < project.txt; export PROJECT; unset DEBUG
      altogether: export PROJECT="$(cat project.txt)"; export -n DEBUG
    explanation: A variable belongs to the shell alone until `export` puts it in the environment, which each child gets a copy of. `DEBUG=` leaves an empty variable there, and `unset` removes it.

  - id: kind-of-each-command
    level: 2
    title: Builtin, keyword or file?
    prompt: "`names.txt` holds one command name a line. For each, in that order, print one line that says what Bash would run for it: `builtin`, `keyword` or `file`."
    setup: |
      { pick echo pwd printf; pick cd export umask; pick if while for; pick ls cat sort; pick grep sed tar; pick time '[['; pick read which case; } | shuffled > names.txt
    compare: order
    hints:
      - "`which` only searches `PATH`. The shell has a builtin that knows about everything else too."
      - "`help type` shows an option that prints a single word."
    solutions:
      - type -t $(cat names.txt)
      - while read -r name; do type "$name" | grep -oE 'builtin|keyword' || echo file; done < names.txt
    wrong:
      - which $(cat names.txt)
      - type $(cat names.txt)
      - for n in $(cat names.txt); do which "$n" >/dev/null && echo file || echo builtin; done
    breaks:
      in that order: type -t $(cat names.txt) | sort
      what Bash would run: type -t $(cat names.txt) | sed s/keyword/builtin/
    explanation: "`type` answers as the shell would decide: aliases, keywords, functions and builtins come before files in `PATH`. `echo` and `pwd` exist as files too, but the builtin wins, and `which` cannot tell you so."

  - id: run-with-bare-environment
    level: 2
    title: A clean environment
    prompt: "Run `./report` once, with an environment that holds just one variable: `REGION`, set to the line in `region.txt`. It prints the variables that it was given. Let that output through."
    setup: |
      echo "$(word) $(pick north south east west)" > region.txt
      cat > report <<'END'
      #!/usr/bin/perl
      print "$_=$ENV{$_}\n" for sort keys %ENV; open my $runs, '>>', '/tmp/.runs'; print $runs "run\n";
      END
      chmod +x report
    compare: output
    inspect: about 'The number of times that ./report ran'; cat /tmp/.runs 2>/dev/null | wc -l
    hints:
      - "`NAME=value command` adds a variable for one command, but all the others are still passed on."
      - "`env` has an option that starts from an empty environment. The value has a space in it."
    solutions:
      - env -i REGION="$(cat region.txt)" ./report
      - read -r r < region.txt; env --ignore-environment "REGION=$r" ./report
    wrong:
      - REGION=$(cat region.txt) ./report
      - REGION=$(cat region.txt) env -i ./report
      - env -i REGION=$(cat region.txt) ./report
    breaks:
      Run ./report: echo "REGION=$(cat region.txt)"
      once: ./report > /dev/null; env -i REGION="$(cat region.txt)" ./report
      just one variable: env -i PATH="$PATH" REGION="$(cat region.txt)" ./report
    explanation: "`env -i` drops the whole environment, and then adds the assignments that follow it. This is how to find out whether a program depends on your own settings, as when it works at the prompt and fails under cron."
