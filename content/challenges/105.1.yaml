objective: 105.1
challenges:
  - id: export-for-child-programs
    level: 1
    title: A variable that programs can see
    prompt: Your answer is sourced, like a line in `~/.profile`. Set `PROJECT` to the text in `project.txt`, so that programs started afterwards see it. Also remove the variable `DEBUG` altogether.
    setup: echo "$(word) $(word)" > project.txt
    run: |
      export DEBUG=1
      . "$answer" >&2
      about 'For a program started afterwards, PROJECT'; printenv PROJECT || echo 'not set'
      about 'In the shell, DEBUG'; echo "${DEBUG-not set}"
    hints:
      - A plain assignment stays inside the shell.
      - An empty variable still exists. `unset` takes a name, with no `$`.
    solutions:
      - export PROJECT="$(cat project.txt)"; unset DEBUG
      - read -r PROJECT < project.txt; declare -x PROJECT; unset -v DEBUG
    wrong:
      - PROJECT=$(cat project.txt); unset DEBUG
      - export PROJECT="$(cat project.txt)"; DEBUG=
      - export PROJECT="$(cat project.txt)"; unset $DEBUG
    breaks:
      the text in project.txt: export PROJECT=project.txt; unset DEBUG
      altogether: export PROJECT="$(cat project.txt)"; export -n DEBUG
    explanation: A program gets a copy of the exported variables only. Setting one to nothing leaves it in the environment, where many programs take its mere presence as a yes; `unset` removes it.

  - id: function-make-and-enter
    level: 2
    title: Make a directory and enter it
    prompt: Your answer is sourced, like `~/.bashrc`. Define `mkcd`, so that `mkcd PATH` creates that directory with any missing parents, and makes it the shell's working directory. It must also work if the directory exists. It is tried on each line of `places.txt`.
    setup: |
      old=$(word)
      mkdir "$old"
      printf '%s\n' "$(word)/$(word)" "$(word) $(word)" "$old" > places.txt
    run: |
      . "$answer" >&2
      while read -r place; do
        about "After mkcd '$place', the working directory"
        (mkcd "$place" >&2; pwd)
      done < places.txt
    compare: order
    hints:
      - An alias cannot use its argument twice, and a script cannot move your shell. Write a function.
      - "`mkdir -p` makes parents, and does not mind a directory that exists."
    solutions:
      - mkcd() { mkdir -p -- "$1" && cd -- "$1"; }
      - function mkcd { [ -d "$1" ] || install -d "$1"; cd "$1" || return; }
    wrong:
      - mkcd() { mkdir "$1" && cd "$1"; }
      - mkcd() { mkdir -p $1 && cd $1; }
      - mkcd() ( mkdir -p "$1" && cd "$1" )
    breaks:
      any missing parents: mkcd() { mkdir "$1"; cd "$1"; }
      if the directory exists: mkcd() { [ ! -e "$1" ] && mkdir -p "$1" && cd "$1"; }
    explanation: A function runs in the shell that calls it, so its `cd` lasts. A script, or a body in round brackets, runs in another process and takes its working directory away with it.

  - id: add-to-path-once
    level: 3
    title: Add to PATH only once
    prompt: Your answer is sourced. Define a function `addpath DIR` that puts DIR at the front of `PATH`, unless DIR is already one of its entries; then `PATH` must stay as it is. DIR need not exist. It is called for each line of `dirs.txt`, and `PATH` is compared after each.
    setup: |
      dir=/opt/$(word)
      printf '%s\n' "$dir/bin" "$dir" /bin "$dir" /usr/bin "/opt/$(word) $(word)" /usr > dirs.txt
    run: |
      . "$answer" >&2
      PATH=/usr/bin:/bin
      while read -r -u 3 entry; do
        about "After call $((++call)), addpath '$entry', PATH"
        addpath "$entry" >&2; echo "$PATH"
      done 3< dirs.txt
    compare: order
    hints:
      - "`/opt/x` is a part of `/opt/x/bin`, but it is not the same entry."
      - Put a colon on both ends of `PATH`, and every entry has one on each side.
    solutions:
      - 'addpath() { case :$PATH: in *:"$1":*) ;; *) PATH=$1:$PATH ;; esac; }'
      - "addpath() { tr : '\\n' <<< \"$PATH\" | grep -qxF -- \"$1\" || PATH=\"$1:$PATH\"; }"
    wrong:
      - addpath() { [[ $PATH == *"$1"* ]] || PATH=$1:$PATH; }
      - addpath() { [[ $PATH == *:"$1":* ]] || PATH=$1:$PATH; }
    breaks:
      at the front: 'addpath() { case :$PATH: in *:"$1":*) ;; *) PATH=$PATH:$1 ;; esac; }'
      must stay as it is: addpath() { local rest=:$PATH:; rest=${rest/:"$1":/:}; PATH=$1${rest%:}; }
      DIR need not exist: 'addpath() { case :$PATH: in *:"$1":*) ;; *) [ -d "$1" ] && PATH=$1:$PATH ;; esac; }'
    explanation: Start-up files are often read more than once, and a plain `PATH=dir:$PATH` grows each time. Wrapping both sides in colons compares whole entries, the first and the last included.
