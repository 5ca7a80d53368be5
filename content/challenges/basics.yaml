objective: basics
challenges:
  - id: first-listing
    level: 1
    title: What is in the folder?
    prompt: Print the names of the files and folders in `desk`, one a line, in any order. Leave out hidden ones, and do not look inside its folders. (Output here is not a terminal, so a listing comes one name a line by itself.)
    setup: |
      folder=$(word)
      mkdir -p "desk/$folder"
      touch "desk/$(word).txt" "desk/$(word).jpg" "desk/$(word) $(word).pdf" "desk/.$(word)" "desk/$folder/$(word).txt"
    hints:
      - The command that lists a folder has two letters.
      - "`ls` lists the folder you are in, unless you give it the name of another."
    solutions:
      - ls desk
      - cd desk && printf '%s\n' *
    wrong:
      - ls
      - ls -a desk
      - ls desk/*
    breaks:
      files and folders: ls -p desk | grep -v /
      one a line: ls -m desk
      Leave out hidden ones: ls -A desk
      do not look inside its folders: find desk -mindepth 1 ! -name '.*' -printf '%f\n'
    explanation: A command line is a command followed by its arguments. `ls` alone lists the folder you are in, and `ls desk` lists `desk`. Names that start with a dot are hidden unless you ask for them.

  - id: list-hidden-names
    level: 1
    title: Hidden files too
    prompt: Print the name of everything directly in `project`, hidden or not, one a line, in any order. Leave out the two entries `.` and `..`.
    setup: |
      mkdir -p project/.git "project/$(word)"
      touch project/.git/HEAD "project/.$(word)rc" "project/$(word).c" "project/$(word) $(word).md"
    hints:
      - A name that starts with a dot is hidden. `ls` has two options that show such names.
      - Compare `-a` with `-A` in `ls --help`.
    solutions:
      - ls -A project
      - find project -mindepth 1 -maxdepth 1 -printf '%f\n'
    wrong:
      - ls project
      - ls -a project
      - ls project | grep '^\.'
    breaks:
      the name: find project -mindepth 1 -maxdepth 1 -print
      directly in project: find project -mindepth 1 -printf '%f\n'
      one a line: ls -Am project
    explanation: Every folder holds `.` (itself) and `..` (its parent). `ls -a` shows all names, those two included, and `ls -A` shows all the others.

  - id: read-the-note
    level: 1
    title: Read the note
    prompt: The folder `mail` holds two files, `new note.txt` and `old note.txt`. Print the contents of `new note.txt`.
    setup: |
      mkdir mail
      printf 'Dear %s,\nthe key is under the %s.\nThe door code is %s.\n' "$(person)" "$(word)" "$(number 1000 9999)" > 'mail/new note.txt'
      echo "The door code was $(number 1000 9999)." > 'mail/old note.txt'
    compare: order
    hints:
      - "`cat` prints a file. A path joins a folder and a name with `/`."
      - The shell splits a line at spaces, unless they are inside quotes.
    solutions:
      - cat 'mail/new note.txt'
      - cd mail && cat new\ note.txt
    wrong:
      - cat mail/new note.txt
      - cat 'new note.txt'
      - cat mail/*
    breaks:
      the contents of new note.txt: head -n 1 'mail/new note.txt'
    explanation: Without quotes, `cat` is given two names, `mail/new` and `note.txt`, and finds neither. Quotes, or a backslash before the space, keep the path in one piece.

  - id: most-recently-changed
    level: 1
    title: What changed last?
    prompt: Print the name of the file in `drafts` that was modified most recently. Print the name alone, without the folder.
    setup: |
      mkdir drafts
      n=0
      for name in "$(word) $(word)" "a-$(word)" "zz-$(word)" $(words 2); do
        n=$((n + 1))
        touch -d @$((NOW - n * 86400)) "drafts/$name.txt"
        touch -ad @$((NOW - 3600 / n)) "drafts/$name.txt"
      done
    hints:
      - "`ls` can sort by time instead of by name."
      - A pipe, `|`, hands the listing to another command, and `head -n 1` keeps the first line.
    solutions:
      - ls -t drafts | head -n 1
      - find drafts -type f -printf '%T@ %f\n' | sort -n | tail -n 1 | cut -d' ' -f2-
    wrong:
      - ls drafts | tail -n 1
      - ls -t drafts | tail -n 1
      - ls -lt drafts | head -n 1
    breaks:
      modified: ls -tc drafts | head -n 1
      without the folder: ls -t drafts/* | head -n 1
    explanation: "`ls -t` puts the newest first, and `-r` would reverse that. With `-l`, the first line is a total and not a file."

  - id: where-the-link-leads
    level: 2
    title: Where does it really lead?
    prompt: "`current` is a symbolic link that leads, by way of another link, to a folder. Print that folder's absolute path, with no links left in it."
    setup: |
      release=releases/$(word)-$(number 1 9).$(number 0 20)
      mkdir -p "$release" "releases/$(word)-0.9"
      ln -s "$release" stable
      ln -s stable current
    hints:
      - After `cd` through a link, the shell remembers the way you came. `help pwd` shows how to get the physical path.
    solutions:
      - cd current && pwd -P
      - realpath current
      - readlink -f current
    wrong:
      - cd current && pwd
      - readlink current
    breaks:
      absolute path: realpath --relative-to=. current
      with no links left in it: echo "$PWD/$(readlink current)"
    explanation: "`pwd` prints the logical path, links and all, and `pwd -P` the physical one. `readlink` takes one step, while `readlink -f` and `realpath` follow a chain to its end."

  - id: images-by-content
    level: 2
    title: Names can lie
    prompt: The files in `recovered` have lost their proper endings. Print the path of each one that really is a GIF image, as `recovered/NAME`, one a line, in any order.
    setup: |
      mkdir recovered
      for name in "$(word).txt" "$(word)" "$(word) $(word).gif"; do
        printf 'GIF89a\1\0\1\0\0\0\0,\0\0\0\0\1\0\1\0\0\2\2D\1\0;' > "recovered/$name"
      done
      echo "Send the GIF to $(person)." > "recovered/$(word).gif"
      word | gzip -n > "recovered/$(word).dat"
      printf '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\x08\2\0\0\0' > "recovered/$(word).gif"
    hints:
      - "`file` names a file's type from its contents."
      - "Keep the right lines with `grep`, and the part before the colon with `cut -d: -f1`."
    solutions:
      - "file recovered/* | grep 'GIF image' | cut -d: -f1"
      - for f in recovered/*; do [ "$(file -b --mime-type "$f")" = image/gif ] && echo "$f"; done
    wrong:
      - ls recovered/*.gif
      - grep -l GIF recovered/*
    breaks:
      each one: "file recovered/* | grep 'GIF image' | cut -d: -f1 | head -n 1"
      a GIF image: "file recovered/* | grep image | cut -d: -f1"
      as recovered/NAME: "file recovered/* | grep 'GIF image' | cut -d: -f1 | cut -d/ -f2"
      one a line: "file recovered/* | grep 'GIF image' | cut -d: -f1 | paste -sd' '"
    explanation: An ending is only part of a name. `file` looks at the first bytes, where most formats have a signature, so it is not fooled by a wrong ending or by text that mentions the format.
