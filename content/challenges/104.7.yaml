objective: 104.7
challenges:
  - id: every-match-on-the-path
    level: 1
    title: Every command of that name
    prompt: Several directories on your `PATH` have a program called `deploy`. Print the full path of each one that you could run, in the order in which the shell looks for them.
    setup: |
      for dir in $(words 5); do
        mkdir -p "opt/$dir"
        echo 'echo deploying' > "opt/$dir/deploy"
        dirs+=("$PWD/opt/$dir")
      done
      chmod +x "${dirs[0]}/deploy" "${dirs[2]}/deploy" "${dirs[3]}/deploy" "${dirs[4]}/deploy"
      echo "${dirs[0]}:${dirs[1]}:${dirs[2]}:${dirs[3]}" > .extra-path
    before: PATH=$(<.extra-path):$PATH
    compare: order
    hints:
      - "`which` and `type` stop at the first match, unless asked for all."
    solutions:
      - which -a deploy
      - type -ap deploy
    wrong:
      - which deploy
      - find "$PWD" -name deploy
    breaks:
      the full path: which -a deploy | xargs -n1 dirname
      that you could run: IFS=:; for dir in $PATH; do [ -f "$dir/deploy" ] && echo "$dir/deploy"; done
      on your PATH: which -a deploy; find "$PWD" -name deploy -executable | grep -vxF "$(which -a deploy)"
      in the order: which -a deploy | tac
    explanation: The shell runs the first executable match on `PATH`, and that hides any later ones. `type -a` and `which -a` show them all, which explains many a wrong version.

  - id: private-locate-database
    level: 2
    title: Your own locate database
    prompt: Build a `locate` database called `docs.db` in this directory. It must index the directory `docs` and nothing else, by full paths, leave out the contents of every directory named `cache`, and be usable by you without root.
    setup: |
      sub=docs/$(word)
      mkdir -p "$sub/cache" docs/cache
      touch "$sub/$(word).txt" "docs/$(word).txt" docs/cache.txt "$sub/cache/$(word).txt" "docs/cache/$(word).txt" "$(word).txt"
    inspect: |
      about 'The database docs.db'; locate -d docs.db '*.txt' &>/dev/null && echo usable || { echo 'missing, empty or unusable'; exit; }
      about 'The list of .txt files in it'; locate -d docs.db '*.txt' | sort
    hints:
      - "`updatedb -U` sets where to start and `-o` where to write. `-l 0` is needed when you are not root."
      - "`--prunenames` does for one run what `PRUNENAMES` does in `/etc/updatedb.conf`."
    solutions:
      - updatedb -l 0 -U "$PWD/docs" -o docs.db --prunenames cache
      - find "$PWD/docs" -name cache -prune -o -print > /tmp/paths; plocate-build -p -l 0 /tmp/paths docs.db
    wrong:
      - updatedb -l 0 -U "$PWD/docs" -o docs.db
      - updatedb -l 0 -U "$PWD" -o docs.db --prunenames cache
    breaks:
      called docs.db: updatedb -l 0 -U "$PWD/docs" -o locate.db --prunenames cache
      by full paths: find docs -name cache -prune -o -print > /tmp/paths; plocate-build -p -l 0 /tmp/paths docs.db
      every directory named cache:
        - updatedb -l 0 -U "$PWD/docs" -o docs.db --prunepaths "$PWD/docs/cache"
        - find "$PWD/docs" -name 'cache*' -prune -o -print > /tmp/paths; plocate-build -p -l 0 /tmp/paths docs.db
      usable by you without root: updatedb -l 0 -U "$PWD/docs" -o docs.db --prunenames cache; chmod 0 docs.db
    explanation: "`locate` searches a list that `updatedb` made earlier, so it is fast and only as fresh as that list. `PRUNENAMES` leaves directories out by name wherever they are, and `PRUNEPATHS` by their full path."
