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

  - id: cp-keep-mode-and-times
    level: 2
    prompt: Which command copies the directory `site` to a new `backup`, keeping modification times, permissions and symbolic links as they are?
    right: cp -a site backup
    wrong:
      - choice: cp -r site backup
        why: The tree is copied, but every file gets the present time.
      - choice: cp -p site backup
        why: "`-p` preserves attributes but does not recurse, so the directory is skipped."
      - choice: cp -u site backup
        why: "`-u` copies only what is newer, and does not recurse either."
    explanation: "`-a`, for archive, recurses, copies links as links and preserves all the attributes that it can."
    proof:
      kind: works
      setup: mkdir site; touch -d 2020-01-01 site/a; ln -s a site/b
      check: "[[ -L backup/b && $(date -r backup/a +%Y) == 2020 ]]"

  - id: cp-into-existing-directory
    level: 3
    prompt: The working directory is empty at first. What does this print?
    code: |
      mkdir src dest; touch src/a
      cp -r src dest
      find dest -type f
    right: dest/src/a
    wrong:
      - choice: dest/a
        why: That happens when `dest` does not exist yet, or with `cp -r src/. dest`.
      - choice: src/a
        why: The original is still there, but `find` looks only under `dest`.
      - choice: (nothing)
        why: "`cp` does not refuse an existing directory. It copies into it."
    explanation: If the last argument is an existing directory, `cp` puts the source inside it. If it does not exist, it becomes the copy.
    proof: prints

  - id: mkdir-make-parents
    type: fill
    level: 1
    prompt: None of these directories exists yet. Which option makes them all?
    code: mkdir ___ photos/2024/june
    right:
      - -p
      - --parents
    wrong:
      - choice: -r
        why: "`mkdir` has no `-r`, although `cp` and `rm` do."
    explanation: "`-p` creates any missing parents. It also stays quiet if the directory is there already, which suits scripts."
    proof:
      kind: works
      check: "[ -d photos/2024/june ]"

  - id: mv-overwrites-silently
    level: 1
    prompt: With no aliases in force, what does this print?
    code: |
      echo draft > a; echo final > b
      mv a b
      cat b
    right: draft
    wrong:
      - choice: final
        why: "`b` would be kept with `mv -n`, or by answering no to `mv -i`."
      - choice: final draft
        why: "`mv` never joins files. It replaces one with the other."
      - choice: "mv: cannot move 'a' to 'b': File exists"
        why: An existing file is no error for `mv`.
    explanation: "`mv` replaces a writable destination without a word. Use `-i` to be asked first, or `-n` never to overwrite."
    proof: prints

  - id: touch-keeps-contents
    level: 1
    prompt: "`notes` is an old file of yours with text in it. What does this do?"
    code: touch notes
    choices: prose
    right: It sets the file's timestamps to the present time.
    wrong:
      - choice: It empties the file but keeps its name.
        why: That is what `> notes` does. `touch` never changes contents.
      - choice: It fails because the file already exists.
        why: Existing files are what `touch` is meant for.
      - choice: It adds an empty line at the end.
        why: That is what `echo >> notes` does.
    explanation: "`touch` updates the access and modification times. Only when the file is missing does it create an empty one."
    proof:
      kind: claims
      setup: echo text > notes; touch -d 2020-01-01 notes
      tests:
        timestamps: '[ -n "$(find notes -mmin -5)" ]'
        empties: "[ ! -s notes ]"
        empty line: '[ "$(wc -l < notes)" = 2 ]'

  - id: ls-directory-itself
    type: fill
    level: 2
    prompt: Which option, added to `-l`, makes `ls` describe the directory `logs` itself instead of what is in it?
    code: ls -l ___ logs
    right:
      - -d
      - --directory
      - -ld
    explanation: Given a directory, `ls` lists its contents. `-d` treats it like any other file, so you can see its own owner and permissions.
    proof:
      kind: works
      setup: mkdir logs; touch logs/a
      check: "[[ $output == d*logs ]]"

  - id: rm-star-spares-dot-files
    level: 2
    prompt: The directory holds `a.txt`, `.env` and a subdirectory `old`. With Bash's default options, what does this print?
    code: |
      rm -r *
      ls -A
    right: .env
    wrong:
      - choice: (nothing)
        why: "`*` does not match names that start with a dot."
      - choice: old
        why: "`-r` removes directories with all that is in them."
      - choice: .env old
        why: "`old` would survive only without `-r`."
    explanation: The shell expands `*` before `rm` runs, and leaves hidden names out. Hidden files inside `old` do go, because `rm` finds those itself.
    proof:
      kind: prints
      setup: mkdir old; touch a.txt .env old/.x

  - id: find-modified-in-last-day
    level: 2
    prompt: Which command lists the regular files whose contents changed within the last 24 hours?
    right: find . -type f -mtime -1
    wrong:
      - choice: find . -type f -mtime 1
        why: "That means one whole day old: from 24 to 48 hours."
      - choice: find . -type f -mtime +1
        why: That means at least two whole days old.
      - choice: find . -type f -mtime -24
        why: "`-mtime` counts days, not hours."
    explanation: "`-mtime` counts whole periods of 24 hours, dropping any fraction. A minus means fewer than the number, and a plus means more."
    proof:
      kind: works
      setup: touch -d '2 hours ago' new; touch -d '30 hours ago' mid; touch -d '5 days ago' old
      output: ./new

  - id: find-size-rounds-up
    level: 3
    prompt: "`empty` has 0 bytes, `small` has 500 and `big` has 2 MiB. What does GNU find print?"
    code: find . -type f -size -1M | sort | xargs
    right: ./empty
    wrong:
      - choice: ./empty ./small
        why: 500 bytes is rounded up to one whole MiB, which is not less than 1.
      - choice: ./small
        why: An empty file is 0 units, so it does match, while `small` counts as 1.
      - choice: ./big
        why: Larger than is written with a plus.
    explanation: "`-size` rounds each size up to the unit you give before it compares. For files under a mebibyte, use bytes: `-size -1048576c`."
    proof:
      kind: prints
      setup: touch empty; truncate -s 500 small; truncate -s 2M big

  - id: find-exec-terminator
    type: multiple
    level: 2
    prompt: Which commands compress every `.log` file below the current directory?
    right:
      - find . -name '*.log' -exec gzip {} \;
      - find . -name '*.log' -exec gzip {} +
    wrong:
      - choice: find . -name '*.log' -exec gzip {} ;
        why: The shell takes the bare semicolon for itself, so `-exec` has no end.
      - choice: find . -name '*.log' | gzip > logs.gz
        why: This compresses the list of names, not the files.
    explanation: "`{}` stands for the name found. A quoted `;` runs the command once for each file, and `+` passes many files at a time."
    proof:
      kind: works
      setup: mkdir d; touch a.log d/b.log
      check: "[[ -f a.log.gz && -f d/b.log.gz ]]"

  - id: tar-bzip2-letter
    type: fill
    level: 2
    prompt: Which option tells `tar` explicitly to compress with bzip2?
    code: tar ___ -cf docs.backup docs
    right:
      - -j
      - j
      - --bzip2
      - -I bzip2
    wrong:
      - choice: -z
        why: That is gzip.
      - choice: -J
        why: The capital letter is xz.
    explanation: "`tar` only bundles files, and calls a compressor when asked: `-z` for gzip, `-j` for bzip2 and `-J` for xz."
    proof:
      kind: works
      setup: mkdir docs
      check: bzip2 -t docs.backup

  - id: tar-extract-elsewhere
    level: 2
    prompt: The directory `restore` exists. Which command unpacks `site.tar` into it?
    right: tar -xf site.tar -C restore
    wrong:
      - choice: tar -xf site.tar restore
        why: A name after the archive picks a member to extract, and there is none called `restore`.
      - choice: tar -xf site.tar -d restore
        why: That is how `unzip` does it. To `tar`, `-d` means compare.
      - choice: tar -xf site.tar > restore
        why: The shell cannot redirect output onto a directory.
    explanation: "`tar` extracts into the current directory. `-C` makes it change to another one first."
    proof:
      kind: works
      setup: touch page; tar -cf site.tar page; rm page; mkdir restore
      check: "[ -f restore/page ]"

  - id: cpio-names-from-input
    level: 2
    prompt: Which command makes a cpio archive of the tree `docs`?
    right: find docs | cpio -o > docs.cpio
    wrong:
      - choice: find docs | cpio -i > docs.cpio
        why: "`-i` is copy-in, which extracts from an archive."
      - choice: find docs | cpio -p > docs.cpio
        why: "`-p` copies files to another directory, and makes no archive."
      - choice: cpio -o docs/* > docs.cpio
        why: "`cpio -o` takes the names from standard input, not from arguments."
    explanation: In copy-out mode, `cpio -o` reads a list of names and writes the archive to standard output. `cpio -i` reads it back.
    proof:
      kind: works
      setup: mkdir docs; touch docs/a
      check: cpio -t < docs.cpio | grep -x docs/a

  - id: dd-size-from-blocks
    type: fill
    level: 2
    prompt: How many bytes does this report? Give the number alone.
    code: |
      dd if=/dev/zero of=blank bs=512 count=4 status=none
      wc -c < blank
    right: ["2048", "2,048"]
    explanation: "`dd` copies `count` blocks of `bs` bytes from `if` to `of`. Four blocks of 512 bytes make 2,048."
    proof: prints

  - id: file-ignores-extension
    level: 1
    prompt: What does this print?
    code: |
      echo hello > photo.jpg
      file -b photo.jpg
    right: ASCII text
    wrong:
      - choice: JPEG image data
        why: "`file` looks at the bytes, and pays no heed to the name."
      - choice: data
        why: That is its answer when it recognises nothing, but this is plain text.
      - choice: regular file
        why: That is how `stat` describes it. `file` looks inside.
    explanation: "`file` identifies a file by its contents. Linux attaches no meaning to an extension, so a name can mislead."
    proof: prints

  - id: gzip-replaces-original
    level: 1
    prompt: The directory holds only `report`. What does this print?
    code: |
      gzip report
      echo *
    right: report.gz
    wrong:
      - choice: report report.gz
        why: The original stays only with `-k`, or with `-c` and a redirection.
      - choice: report.gzip
        why: The suffix is `.gz`.
      - choice: report.tar.gz
        why: gzip compresses single files, and makes no tar archive.
    explanation: "`gzip` replaces a file with its compressed form, and `gunzip` reverses that. `bzip2` and `xz` behave in the same way."
    proof:
      kind: prints
      setup: seq 100 > report

  - id: gunzip-leaves-the-tar
    level: 2
    prompt: The directory holds only `site.tar.gz`, an archive of one file, `index.html`. What does this print?
    code: |
      gunzip site.tar.gz
      echo *
    right: site.tar
    wrong:
      - choice: index.html
        why: "`gunzip` undoes only the compression. Unpacking the archive is a job for `tar`."
      - choice: site.tar site.tar.gz
        why: The compressed file is removed unless you add `-k`.
      - choice: site
        why: Only the `.gz` is taken off the name.
    explanation: "A `.tar.gz` file has two layers: tar bundles the files and gzip compresses the bundle. `tar -xzf` undoes both in one step."
    proof:
      kind: prints
      setup: touch index.html; tar -czf site.tar.gz index.html; rm index.html

  - id: undo-xz-compression
    type: multiple
    level: 1
    prompt: Which commands turn the xz file `dump.xz` back into a file called `dump`?
    right:
      - unxz dump.xz
      - xz -d dump.xz
    wrong:
      - choice: gunzip dump.xz
        why: "`gunzip` cannot read the xz format."
      - choice: xzcat dump.xz
        why: That prints the contents, and creates no file.
      - choice: xz -t dump.xz
        why: That only tests whether the file is sound.
    explanation: "`unxz` is the same as `xz -d`. Each compressor has its own format and its own tool to undo it."
    proof:
      kind: works
      setup: echo rows > dump; xz -0 dump
      check: grep rows dump

  - id: bunzip2-keep-archive
    type: fill
    level: 2
    prompt: "`data.bz2` was made by `bzip2`. Which option unpacks it to `data` and leaves `data.bz2` in place too?"
    code: bunzip2 ___ data.bz2
    right:
      - -k
      - --keep
    wrong:
      - choice: -c
        why: That keeps the input, but writes to standard output instead of `data`.
    explanation: "`bunzip2` removes its input once it has unpacked it. `-k` keeps it, and works with `gzip` and `xz` too."
    proof:
      kind: works
      setup: echo rows > data; bzip2 data
      check: "[[ -f data && -f data.bz2 ]]"

  - id: glob-negated-set
    level: 2
    prompt: The directory holds `a1`, `b2`, `c3` and `d4`. What does this print?
    code: echo [!a-b]*
    right: c3 d4
    wrong:
      - choice: a1 b2
        why: That is `[a-b]*`. The `!` turns the set around.
      - choice: b2 c3 d4
        why: The `!` applies to the whole set, not only to `a`.
      - choice: a1 b2 c3 d4
        why: The `*` matches the rest of the name, but the first character must still pass the brackets.
    explanation: Brackets match one character from a set or a range. With `!` first, they match one character that is not in it.
    proof:
      kind: prints
      setup: touch a1 b2 c3 d4
