objective: transfer
challenges:
  - id: mirror-with-rsync
    level: 2
    title: Keep a mirror
    prompt: "Make the folder `mirror` hold just what `site` holds: the same files, hidden ones too, with the same contents and modification times, and nothing that `site` lacks. Leave `site` as it is."
    setup: |
      mkdir -p site/img mirror/img
      for name in index.html .htaccess "img/$(word) $(word).svg"; do words 2 > "site/$name"; done
      echo old > mirror/index.html; word > "mirror/img/$(word).svg"
      touch -d @$((NOW - 30 * 86400)) mirror/index.html
      touch -d @$((NOW - $(number 1 9) * 86400)) site/index.html
    compare: times
    scratch: .
    hints:
      - "`rsync -a` copies a tree with its times, but removes nothing unless it is asked to."
      - "`site` means the folder itself, and `site/` means what is in it."
    solutions:
      - rsync -a --delete site/ mirror/
      - rm -r mirror && cp -a site mirror
    wrong:
      - rsync -a --delete site mirror
      - rsync -a site/ mirror/
      - rsync -r --delete site/ mirror/
    breaks:
      hidden ones too: rsync -a --delete --exclude='.*' site/ mirror/
      the same contents: rsync -a --delete site/ mirror/; echo old > mirror/index.html; touch -r site/index.html mirror/index.html
      Leave site as it is: rm -r mirror; mv site mirror
    explanation: Without the slash after the source, rsync makes `mirror/site`. `--delete` removes what the source lacks, so look first with `-nv`, which only lists what would be done.

  - id: zip-a-folder
    level: 1
    title: Zip a folder
    prompt: Make `handout.zip`, a zip archive of the folder `handout` and all that is in it, at any depth. Paths in it must start with `handout/`. The names and contents of the files in the archive are compared; entries for folders are not.
    setup: |
      mkdir -p handout/slides
      for name in "$(word).txt" "slides/$(word) $(word).md" ".$(word)"; do word > "handout/$name"; done
    inspect: |
      about 'The file handout.zip'; unzip -Z1 handout.zip &>/dev/null && echo 'a zip archive' || { echo 'missing, or not a zip archive'; exit; }
      about 'The list of files in the archive'
      unzip -Z1 handout.zip | grep -v '/$' | sort | while IFS= read -r name; do
        echo "$name, holding \"$(unzip -p handout.zip "$name" </dev/null 2>/dev/null)\""
      done
    hints:
      - "`zip` takes the archive's name first, and then what goes in it. Check the result with `unzip -l`."
      - It does not enter folders without an option.
    solutions:
      - zip -r handout.zip handout
      - find handout -type f | zip -@ handout.zip
    wrong:
      - zip handout.zip handout
      - zip -r handout.zip handout/*
      - cd handout && zip -r ../handout.zip .
      - find handout -type f -exec truncate -s 0 {} +; zip -r handout.zip handout
    breaks:
      a zip archive: tar -czf handout.zip handout
      at any depth: find handout -maxdepth 1 -type f | zip -@ handout.zip
    explanation: Unlike `tar`, `zip` stores only an empty entry for a folder unless it has `-r`. Paths are stored as you give them, so where you run it decides how the archive unpacks.
