objective: 104.6
challenges:
  - id: repoint-the-current-link
    level: 1
    title: Switch to the next release
    prompt: "`app/current` is a symbolic link to a directory in `app/releases`. Make it point to the one named in `next.txt`. Either a relative or an absolute link will do. Create nothing else."
    setup: |
      old=$(word) new=$(word)
      mkdir -p "app/releases/$old" "app/releases/$new"
      ln -s "releases/$old" app/current
      echo "$new" > next.txt
    compare: files
    ignore: app/current
    inspect: |
      about 'The place that app/current leads to'
      if [ -L app/current ]; then readlink -e app/current || echo 'nowhere: the link is broken'; else echo 'nowhere: it is not a link'; fi
    hints:
      - A relative target is read from the link's own directory, not from yours.
      - "`ln` treats a link to a directory as that directory, unless it gets `-n`."
    solutions:
      - ln -sfn "releases/$(cat next.txt)" app/current
      - rm app/current; ln -s "$PWD/app/releases/$(<next.txt)" app/current
    wrong:
      - ln -sf "releases/$(cat next.txt)" app/current
      - ln -sfn "app/releases/$(cat next.txt)" app/current
    breaks:
      Make it point to: rm app/current; cp -r "app/releases/$(cat next.txt)" app/current
      Create nothing else: mv app/current app/previous; ln -sfn "releases/$(cat next.txt)" app/current
    explanation: Without `-n`, `ln -sf` follows the old link and makes the new one inside the old release. A symbolic link stores its target as text, which is resolved from where the link is.

  - id: every-name-of-a-file
    level: 2
    title: Every name of one file
    prompt: Print every path under `archive` that is a hard link to `master.dat`. Copies and symbolic links do not count. Start each path with `archive/`; any order will do.
    setup: |
      sub=archive/$(word) copy=archive/$(word).dat
      mkdir -p "$sub"
      words 2 > master.dat
      ln master.dat "archive/$(word).dat"
      ln master.dat "$sub/$(word) $(word)"
      cp master.dat "$copy"
      ln "$copy" "$sub/master.dat"
      ln -s ../master.dat "archive/$(word).dat"
    hints:
      - Hard links share an inode number, which `ls -i` shows.
      - "`find` has `-inum`, and a test that takes a file in place of the number."
    solutions:
      - find archive -samefile master.dat
      - find archive -inum "$(stat -c %i master.dat)"
    wrong:
      - find archive -type f -links +1
      - find -L archive -samefile master.dat
    breaks:
      every path: find archive -maxdepth 1 -samefile master.dat
      under archive: find * -samefile master.dat
      Copies: find archive -type f -exec cmp -s master.dat {} \; -print
      Start each path with archive/: find archive -samefile master.dat -printf '%P\n'
    explanation: A hard link is one more name for an inode, and no name is the original. The link count says how many names there are, but only a search of the filesystem finds them.

  - id: remove-dangling-links
    level: 2
    title: Clear away dangling links
    prompt: Delete every symbolic link under `lib` that leads nowhere, at any depth. Keep the links that work and everything else.
    setup: |
      sub=lib/$(word) real=$(word).so
      mkdir -p "$sub"
      word > "lib/$real"
      ln -s "../$real" "$sub/$(word).so"
      ln -s "${sub#lib/}" "lib/$(word)"
      ln -s "$real" "$sub/$(word) $(word).so"
      ln -s "$(word).so" "lib/.$(word)"
      ln -s "$(word)" "$(word)"
      touch "lib/$(word).lock"
    compare: files
    scratch: .
    hints:
      - "`test -e` follows a link, and `test -L` does not."
      - "`find -xtype l` matches what is still a link after following it."
    solutions:
      - find lib -xtype l -delete
      - find lib -type l ! -exec test -e {} \; -exec rm {} \;
    wrong:
      - find lib -type l -delete
      - find lib -xtype l | xargs rm
      - find lib -type l ! -exec test -f {} \; -delete
    breaks:
      under lib: find . -xtype l -delete
      at any depth: find lib -maxdepth 1 -xtype l -delete
      and everything else: find lib \( -xtype l -o -empty \) -delete
    explanation: Nothing updates a symbolic link when its target goes. A dangling one is a link (`-L`) that does not exist (`! -e`) once followed. Testing with `-f` would also condemn good links to directories.
