objective: 103.6
questions:
  - id: nice-default-adjustment
    level: 1
    prompt: Alone, `nice` prints the current niceness. In a shell whose niceness is 0, what does this print?
    code: nice nice
    right: "10"
    wrong:
      - choice: "0"
        why: Given a command, `nice` changes the niceness even when no amount is named.
      - choice: "19"
        why: That is the greatest niceness there is. It takes `nice -n 19`.
      - choice: "-10"
        why: A negative niceness is a higher priority, which by default only root may ask for.
    explanation: Without `-n`, `nice` adds 10 to the niceness of the command it runs. The scale goes from -20 to 19, and a nicer process gets less of a busy CPU.
    proof: prints

  - id: niceness-most-favoured
    type: fill
    level: 1
    prompt: On the scale that `nice` uses, which niceness gives a process the largest share of a busy CPU? Give the number.
    right: "-20"
    wrong:
      - choice: "19"
        why: That is the nicest value, which gives way to all the others.
    explanation: Niceness runs from -20 to 19. The lower the number, the more the scheduler favours the process.
    proof:
      kind: manual
      page: nice(1)
      says:
        nice: -20 (most favorable to the process)

  - id: nice-adjustments-add-up
    level: 2
    prompt: The shell's niceness is 0, and the last `nice` prints its own niceness. What does this print?
    code: nice -n 4 nice -n 3 nice
    right: "7"
    wrong:
      - choice: "3"
        why: "`-n` adds to the inherited niceness. It does not set it."
      - choice: "4"
        why: The second `nice` raises it further, which any user may do.
      - choice: "17"
        why: With no command to run, the last `nice` only reports, and adds nothing.
    explanation: A child inherits its parent's niceness, and `nice -n` is an adjustment to that. So the two steps add up.
    proof: prints

  - id: nice-stops-at-nineteen
    type: fill
    level: 2
    prompt: With no arguments, `nice` reports the niceness that it runs at. What number does this print on Linux?
    code: nice -n 50 nice
    right: "19"
    wrong:
      - choice: "20"
        why: "The scale is lopsided: it starts at -20 but ends one short of 20."
    explanation: The greatest niceness is 19. A request for more is not an error, and simply stops there.
    proof: prints

  - id: nice-dash-is-not-minus
    level: 3
    prompt: An ordinary user, at niceness 0, tries the old option syntax. What does this print?
    code: nice -5 nice
    right: "5"
    wrong:
      - choice: "-5"
        why: The dash only introduces the option. Minus five would be `--5`, and needs privilege.
      - choice: "10"
        why: The default of 10 applies only when no amount is given.
      - choice: "0"
        why: Raising the niceness needs no privilege, so the request succeeds.
    explanation: In the old syntax, `nice -5` means an adjustment of plus five. `nice -n 5` and `nice -n -5` leave no doubt.
    proof: prints

  - id: renice-running-process
    level: 1
    prompt: Your backup is already running at niceness 0, and its PID is in `$pid`. Which command changes its niceness to 15?
    right: renice -n 15 -p $pid
    wrong:
      - choice: nice -n 15 $pid
        why: "`nice` starts a new command, and would look for a program with that number as its name."
      - choice: renice -n -15 -p $pid
        why: That asks for minus 15, a higher priority.
      - choice: renice -n $pid -p 15
        why: "The values are swapped: `-p` takes the process ID."
    explanation: "`nice` sets the niceness of a command as it starts. `renice` changes that of a process that is already running."
    proof:
      kind: works
      setup: sleep 60 & pid=$!
      check: "[ $(ps -o ni= -p $pid) = 15 ]"
      skip:
        - renice -n $pid -p 15

  - id: renice-cannot-go-back
    level: 3
    prompt: An ordinary user with default limits runs this on a process of their own, at niceness 0. Why is the second line refused?
    code: |
      renice 10 -p $pid
      renice 5 -p $pid
    choices: prose
    right: Lowering a niceness needs privilege, even on your own process.
    wrong:
      - choice: Your own process can be reniced only once, whatever its niceness.
        why: It can be made nicer again and again.
      - choice: Values below 10 are reserved for root.
        why: Going from 0 straight to 5 would have been allowed.
      - choice: The process must be stopped beforehand.
        why: Niceness can be changed in any state, and stopping it would not help.
    explanation: An ordinary user may only make a process nicer. Going back down takes root or a raised limit, even to a value that the process had before.
    proof:
      kind: claims
      setup: sleep 60 & pid=$!
      tests:
        needs privilege: "[[ $output == *'Permission denied'* ]] && [ $(ps -o ni= -p $pid) = 10 ]"
        only once: "! renice 12 -p $pid"
        reserved: "! { sleep 60 & renice 5 -p $!; }"
        stopped beforehand: kill -STOP $pid; renice 5 -p $pid

  - id: renice-whole-user
    type: fill
    level: 2
    prompt: As root, which option makes `renice` act on every process that `mina` owns?
    code: renice -n 10 ___ mina
    right:
      - -u
      - --user
    wrong:
      - choice: -g
        why: That takes the ID of a process group.
    explanation: "`renice` reads its targets as process IDs unless told otherwise. `-u` selects by user and `-g` by process group."
    proof:
      kind: manual
      page: renice(1)
      says:
        -u: as usernames or UIDs

  - id: ps-formats-with-niceness
    type: multiple
    level: 2
    prompt: Which commands show a column with each process's niceness?
    right:
      - ps -el
      - ps -eo pid,ni,comm
    wrong:
      - choice: ps -ef
        why: The full format adds the parent and the start time, but not the niceness.
      - choice: ps aux
        why: Its STAT column marks a niced process with `N`, but there is no column for the value.
    explanation: Niceness is the column headed NI. The long format includes it, and `-o` can ask for it by name.
    proof:
      kind: works
      check: head -n 1 <<<"$output" | grep -w NI

  - id: top-pr-follows-niceness
    level: 3
    prompt: An ordinary process, not a real-time one, runs with niceness 5. What does `top` show in its PR column?
    right: "25"
    wrong:
      - choice: "5"
        why: That is in the NI column.
      - choice: "15"
        why: Niceness is added to 20, not taken from it. A larger PR is a lower priority.
      - choice: "20"
        why: That is the PR of a process with niceness 0.
    explanation: For ordinary processes, `top` shows PR as 20 plus the niceness, so from 0 to 39. You set NI, and PR follows.
    proof:
      kind: works
      setup: |
        sleep 60 & pid=$!; renice 5 -p $pid >/dev/null
        seen() { top -b -n 1 -p $pid | awk -v p=$pid '$1 == p { print $3 }'; }
      run: seen | grep -Fx -- "$choice"
      check: "[ $status = 0 ]"

  - id: top-renice-key
    level: 2
    prompt: Inside `top`, which key asks for a PID and then for its new niceness?
    right: r
    wrong:
      - choice: n
        why: That sets how many tasks are shown.
      - choice: k
        why: That asks for a PID and a signal to send.
      - choice: P
        why: That sorts the list by CPU use.
    explanation: "`r` stands for renice. The rules are those of the `renice` command, so an ordinary user can only raise the value."
    proof:
      kind: manual
      page: top(1)
      says:
        r: prompted for a PID and then the value to nice it to

  - id: renice-leaves-existing-children
    level: 3
    prompt: A script's shell starts at niceness 0. The first figure printed is that of the `sleep`, the second that of a new command. What are they?
    code: |
      sleep 60 &
      renice 8 -p $BASHPID >/dev/null
      echo $(ps -o ni= -p $!) $(nice)
    right: 0 8
    wrong:
      - choice: 8 8
        why: A change to the parent does not reach children that are already running.
      - choice: 0 0
        why: Commands started after the change inherit the shell's new niceness.
      - choice: 8 0
        why: "`$BASHPID` is the shell itself, not the background job."
    explanation: Niceness is copied from parent to child when the child is created. After that, each process has its own.
    proof: prints
