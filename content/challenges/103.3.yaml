objective: 103.3
challenges:
  - id: make-nested-folders
    level: 1
    title: Folders within folders
    prompt: "`path.txt` holds one relative path, such as `trips/2031/oslo`. Create that folder, and any above it that are missing. Change nothing else."
    setup: |
      mkdir trips
      echo "trips/$(number 2020 2039)/$(word)/$(word)" > path.txt
      word > trips/plans.txt
    compare: modes
    hints:
      - '`"$(cat path.txt)"` stands for the path in the file.'
      - "`mkdir` has an option that makes the parents too."
    solutions:
      - mkdir -p "$(cat path.txt)"
      - xargs mkdir --parents < path.txt
    wrong:
      - mkdir "$(cat path.txt)"
      - mkdir -p path.txt
    breaks:
      Create that folder: mkdir -p "$(dirname "$(cat path.txt)")"; touch "$(cat path.txt)"
      Change nothing else:
        - rm -r trips; mkdir -p "$(cat path.txt)"
        - mkdir -p "$(cat path.txt)"; chmod 777 trips
    explanation: Plain `mkdir` makes only the last part of a path, and fails if its parent is missing. `-p` makes each missing part, and does not mind those that exist.

  - id: move-the-photos
    level: 1
    title: Put the photos away
    prompt: Move every file directly in `inbox` whose name ends in `.jpg` into the existing folder `photos`. Leave everything else where it is.
    setup: |
      mkdir -p inbox/later photos
      for name in "$(word).jpg" "$(word) $(word).jpg" "$(word).jpg.txt" "$(word).png" "later/$(word).jpg"; do word > "inbox/$name"; done
      word > "photos/$(word).jpg"
    compare: files
    scratch: .
    hints:
      - In a name, `*` stands for any run of characters.
      - "`mv` takes any number of files when its last argument is a folder."
    solutions:
      - mv inbox/*.jpg photos/
      - find inbox -maxdepth 1 -name '*.jpg' -exec mv -t photos {} +
    wrong:
      - cp inbox/*.jpg photos/
      - mv inbox/*jpg* photos/
      - mv $(ls inbox/*.jpg) photos/
    breaks:
      directly in inbox: find inbox -type f -name '*.jpg' -exec mv -t photos {} +
      the existing folder: rm -r photos; mkdir photos; mv inbox/*.jpg photos/
      Leave everything else where it is: mv inbox/*.jpg photos/; rm inbox/*.png
    explanation: The shell replaces `inbox/*.jpg` with the matching paths, each as one argument even if it has a space. The pattern must match the whole name, so `.jpg.txt` stays behind.

  - id: faithful-copy
    level: 2
    title: A faithful copy
    prompt: Copy the folder `site` to a new folder `site.bak`, with all that is in it. Each copy must keep its permissions and each file its modification time, and symbolic links must stay links.
    setup: |
      mkdir -p site/pages
      page=pages/$(word).html
      word > "site/$page"; word > site/.htaccess; word > "site/$(word).sh"
      chmod 666 "site/$page"; chmod 750 site/*.sh
      ln -s "$page" site/index.html
      touch -d @$((NOW - $(number 2 90) * 86400)) "site/$page" site/.htaccess
    compare:
      - modes
      - times
    ignore: site.bak/index.html
    scratch: .
    inspect: |
      about 'The copy of the link index.html'
      if [ -L site.bak/index.html ]; then echo "a link to $(readlink site.bak/index.html)"; else echo 'not a link'; fi
    hints:
      - "`cp -r` makes new files, dated now, with permissions trimmed by the umask."
      - One option of `cp`, short for "archive", keeps all it can.
    solutions:
      - cp -a site site.bak
      - rsync -a site/ site.bak
      - cp -rp site site.bak
    wrong:
      - cp -r site site.bak
      - mkdir site.bak; cp -a site/* site.bak
    breaks:
      Copy the folder: mv site site.bak
      its permissions: cp -r --preserve=timestamps site site.bak
      its modification time: cp -r --preserve=mode site site.bak
      symbolic links must stay links: cp -aL site site.bak
    explanation: "`cp -a` copies recursively, keeps links as links, and preserves modes and times. Copy the folder itself: `site/*` leaves out hidden files."

  - id: delete-stale-temp-files
    level: 2
    title: Clear out old temporary files
    prompt: Delete every regular file under `cache`, at any depth, whose name ends in `.tmp` and that was last modified more than a week ago. No file is within two days of that limit. Delete nothing else.
    setup: |
      deep=cache/$(word) odd=cache/$(word).tmp
      mkdir -p "$deep" "$odd"
      touch -d @$((NOW - $(number 10 60) * 86400)) "cache/$(word).tmp" "$deep/$(word) $(word).tmp" "$deep/$(word).db" "$odd"
      touch -d @$((NOW - $(number 1 4) * 86400)) "cache/$(word).tmp" "$deep/$(word).tmp"
      link=cache/$(word).tmp
      ln -s "../$deep" "$link"
      touch -hmd @$((NOW - 30 * 86400)) "$link"
      touch -md @$((NOW - 30 * 86400)) "$deep/$(word).tmp" "cache/$(word).tmp.keep" "$(word).tmp"
    compare: files
    scratch: .
    hints:
      - "`find` can test the kind, the name and the age at once. Try it without deleting first."
      - "`-mtime` counts days: `+7` is more than seven, and `-7` is fewer."
    solutions:
      - find cache -type f -name '*.tmp' -mtime +7 -delete
      - find cache -type f -name '*.tmp' ! -newermt '7 days ago' -exec rm {} +
    wrong:
      - find cache -name '*.tmp' -mtime +7 -delete
      - find cache -type f -name '*.tmp' -mtime -7 -delete
      - find cache -type f -name '*.tmp' -mtime +7 | xargs rm
    breaks:
      regular file: find cache ! -type d -name '*.tmp' -mtime +7 -delete
      under cache: find . -type f -name '*.tmp' -mtime +7 -delete
      at any depth: find cache -maxdepth 1 -type f -name '*.tmp' -mtime +7 -delete
      ends in .tmp: find cache -type f -name '*.tmp*' -mtime +7 -delete
      last modified: find cache -type f -name '*.tmp' -atime +7 -delete
      more than a week ago: find cache -type f -name '*.tmp' -mtime +0 -delete
      Delete nothing else: find cache -type f -name '*.tmp' -mtime +7 -delete; find cache -type d -empty -delete
    explanation: All of `find`'s tests must hold before an action to their right is taken, so `-delete` goes last. It removes empty folders too, which is why `-type f` matters.

  - id: find-large-files
    level: 2
    title: Find the large files
    prompt: Print the path of every regular file under `data`, at any depth, that is larger than 100 KiB (102,400 bytes). Print them as `data/...`, one a line, in any order.
    setup: |
      deep=data/$(word)
      mkdir -p "$deep"
      fill() { head -c "$1" /dev/zero > "$2"; }
      fill "$(number 110 150)K" "data/$(word).db"
      fill 102401 "$deep/$(word) $(word).img"
      fill 102400 "$deep/$(word).img"
      fill "$(number 60 90)K" "data/$(word).db"
      outside=$(word).iso
      fill 200K "$outside"
      ln -s "../$outside" "data/$(word).iso"
    hints:
      - '`find -size` takes a number and a unit. A `+` means "more than".'
      - With no unit it counts blocks of 512 bytes. `k` is KiB and `c` is bytes.
    solutions:
      - find data -type f -size +100k
      - find data -type f -printf '%s %p\n' | awk '$1 > 102400' | cut -d' ' -f2-
    wrong:
      - find data -type f -size +100
      - find data -type f -size 100k
    breaks:
      regular file: find -L data -type f -size +100k
      under data: find * -type f -size +100k
      at any depth: find data -maxdepth 1 -type f -size +100k
      larger than 100 KiB: find data -type f -size +99k
      Print them as data/...: find data -type f -size +100k -printf '%P\n'
      one a line: find data -type f -size +100k | paste -sd' '
    explanation: "`-size +100k` rounds each size up to whole KiB and asks for more than 100. Without the `+` it asks for exactly 100, and without the `k` the unit is 512 bytes."

  - id: archive-without-objects
    level: 2
    title: Pack a project
    prompt: Make `project.tar.gz`, a gzip-compressed tar archive of the folder `project`, leaving out the files whose names end in `.o`, at any depth. Paths in it must start with `project/`. The names and contents of the files in the archive are compared; entries for folders are not.
    setup: |
      mkdir -p project/src
      for name in "$(word).o" "src/$(word).o" "src/$(word).c" "$(word) $(word).md" ".$(word)rc" "$(word).org"; do word > "project/$name"; done
    inspect: |
      about 'The file project.tar.gz'
      gzip -t project.tar.gz 2>/dev/null && echo 'compressed with gzip' || echo 'missing, or not compressed with gzip'
      # Unpacked, since a file that was named twice is stored as a link the second time.
      copy=$(mktemp -d)
      tar -xf project.tar.gz -C "$copy" 2>/dev/null
      about 'The list of files in the archive'
      tar -tf project.tar.gz 2>/dev/null | grep -v '/$' | sort -u | while IFS= read -r name; do
        if [ -L "$copy/$name" ]; then echo "$name, a link"; else echo "$name, holding \"$(cat "$copy/$name" 2>/dev/null)\""; fi
      done
    hints:
      - "`tar -c` creates, `-z` compresses with gzip, and `-f` is followed by the archive's name."
      - "`--exclude=PATTERN` must come before the folder's name."
    solutions:
      - tar -czf project.tar.gz --exclude='*.o' project
      - find project -type f ! -name '*.o' | tar -cf - -T - | gzip > project.tar.gz
    wrong:
      - tar -cf project.tar.gz --exclude='*.o' project
      - tar -czf project.tar.gz project
      - tar -czf project.tar.gz --exclude='*.o' project/*
      - find project -type f -exec truncate -s 0 {} +; tar -czf project.tar.gz --exclude='*.o' project
    breaks:
      end in .o: tar -czf project.tar.gz --exclude='*.o*' project
      at any depth: tar -czf project.tar.gz --exclude="$(echo project/*.o)" project
      must start with project/: tar -czf project.tar.gz --exclude='*.o' -C project .
    explanation: "The name `.tar.gz` compresses nothing by itself: `-z` does, or `-a`, which goes by the name. Naming the folder and not `project/*` takes its hidden files along."

  - id: restore-one-file
    level: 3
    title: Restore a single file
    prompt: "`backup.tar.xz` holds many files. One is named exactly `settings.ini`, in a folder whose name varies. Restore that file alone as `restored/settings.ini`, with none of its folders. `restored` exists already. Leave no other new files."
    setup: |
      deep=srv/$(word)/$(word)
      mkdir -p "$deep" restored
      for name in settings.ini settings.ini.bak old-settings.ini "$(word).log"; do echo "name=$(word)" > "$deep/$name"; done
      tar --sort=name -cf - srv | xz -0 > backup.tar.xz
      rm -r srv
    compare: files
    ignore: backup.tar.xz
    hints:
      - "`tar -tf` lists an archive. Names after the archive's choose what is extracted, and `--wildcards` lets them be patterns."
      - "`-O` extracts to standard output, and `--strip-components` drops leading folders."
    solutions:
      - tar -xOf backup.tar.xz --wildcards '*/settings.ini' > restored/settings.ini
      - tar -xJf backup.tar.xz -C restored --strip-components=3 "$(tar -tf backup.tar.xz | grep '/settings\.ini$')"
    wrong:
      - tar -xf backup.tar.xz -C restored settings.ini
      - tar -xf backup.tar.xz -C restored --wildcards '*/settings.ini'
      - tar -xOf backup.tar.xz --wildcards '*settings.ini' > restored/settings.ini
    breaks:
      that file alone: tar -xf backup.tar.xz -C restored --strip-components=3
      as restored/settings.ini: tar -xOf backup.tar.xz --wildcards '*/settings.ini' > settings.ini
      Leave no other new files: tar -xf backup.tar.xz; cp srv/*/*/settings.ini restored/
    explanation: A member is named by its whole path in the archive, and is extracted with that path unless you say otherwise. When reading a file, GNU tar recognises the compression by itself.

  - id: compress-each-log
    level: 1
    title: Compress the logs
    prompt: Compress with gzip each file directly in `logs` whose name ends in `.log`, so that `NAME.log` is replaced by `NAME.log.gz`. Leave the other files as they are.
    setup: |
      mkdir -p logs/old
      for name in "$(word).log" "$(word) $(word).log" "$(word).log" "$(word).txt" "$(word).log.1" "old/$(word).log"; do words 3 > "logs/$name"; done
    compare: files
    ignore: logs/*.gz
    scratch: .
    inspect: for f in logs/*.gz; do [ -f "$f" ] && about "The text that gzip unpacks from $f" && zcat "$f" 2>/dev/null; done
    hints:
      - "`gzip` takes any number of files, and compresses each by itself."
    solutions:
      - gzip logs/*.log
      - find logs -maxdepth 1 -name '*.log' -exec gzip -9 {} \;
    wrong:
      - gzip -r logs
      - gzip -k logs/*.log
      - tar -czf logs/logs.gz logs/*.log
    breaks:
      with gzip: for f in logs/*.log; do bzip2 "$f"; mv "$f.bz2" "$f.gz"; done
      directly in logs: find logs -name '*.log' -exec gzip {} +
      ends in .log: gzip logs/*.log*
      Leave the other files as they are: gzip logs/*.log; rm logs/*.txt
    explanation: "`gzip` is not an archiver: it turns each file into one compressed file and removes the original, unless `-k` keeps it. Gathering files into one is the job of `tar`."

  - id: patch-a-sector
    level: 3
    title: Overwrite one sector
    prompt: "`disk.img` is made of sectors of 512 bytes, numbered from 0. Overwrite sector 3 with `sector.bin`, which is 512 bytes long. The rest of the image, and its size, must stay as they are."
    setup: |
      printf '%-511s\n' $(words 8) > disk.img
      printf '%-511s\n' "repaired $(word)" > sector.bin
    compare: files
    spacing: exact
    scratch: .
    inspect: |
      for sector in {0..7}; do
        about "The text in sector $sector"; dd if=disk.img skip="$sector" count=1 status=none | tr -d '\0'
      done
    hints:
      - "`dd` has `skip=` for blocks of its input and `seek=` for blocks of its output."
      - It cuts the output file short unless a `conv=` tells it not to.
    solutions:
      - dd if=sector.bin of=disk.img bs=512 seek=3 conv=notrunc
      - "{ head -c 1536 disk.img; cat sector.bin; tail -c +2049 disk.img; } > new.img && mv new.img disk.img"
    wrong:
      - dd if=sector.bin of=disk.img bs=512 seek=3
      - dd if=sector.bin of=disk.img bs=512 skip=3 conv=notrunc
    breaks:
      numbered from 0: dd if=sector.bin of=disk.img bs=512 seek=2 conv=notrunc
      with sector.bin: dd if=/dev/zero count=1 of=disk.img bs=512 seek=3 conv=notrunc
      and its size: dd if=sector.bin of=disk.img bs=512 seek=3 conv=notrunc; truncate -s +512 disk.img
    explanation: "`seek=3` starts writing three blocks into the output. A regular file would then end where the writing ends, and `conv=notrunc` keeps what follows."
