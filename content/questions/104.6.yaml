objective: 104.6
questions:
  - id: links-after-removing-original
    level: 2
    prompt: What does this print?
    code: |
      echo data > original
      ln original hard
      ln -s original soft
      rm original
      for f in hard soft; do
        cat $f 2>/dev/null || echo gone
      done | xargs
    right: data gone
    wrong:
      - choice: gone gone
        why: "`rm` removes one name. The contents stay for as long as any hard link to them does."
      - choice: gone data
        why: It is the other way round. `ln -s` makes the link that depends on the original name.
      - choice: data data
        why: A symbolic link holds only a path, and nothing is at that path any more.
    explanation: A hard link is a second name for the same inode, as good as the first. A symbolic link points to a name, and dangles when that name goes.
    proof: prints

  - id: ln-symbolic-argument-order
    level: 1
    prompt: Which command creates a symbolic link called `latest` that points to the existing file `v2.tar`?
    right: ln -s v2.tar latest
    wrong:
      - choice: ln -s latest v2.tar
        why: That tries to create a link called `v2.tar`, which exists already.
      - choice: ln v2.tar latest
        why: Without `-s` the link is a hard one.
      - choice: cp -l v2.tar latest
        why: "`cp -l` makes a hard link in place of a copy."
    explanation: As with `cp`, what exists comes first and the new name last. `-s` makes the link symbolic.
    proof:
      kind: works
      setup: touch v2.tar
      check: '[ "$(readlink latest)" = v2.tar ]'

  - id: ls-show-inode-numbers
    type: fill
    level: 1
    prompt: You suspect that `a` and `b`, in one directory, are hard links to the same file. Which option of `ls` prints the number that settles it?
    code: ls ___ a b
    right:
      - -i
      - --inode
      - -li
    wrong:
      - choice: -l
        why: That shows how many links each has, but not that they are links to each other.
    explanation: Names on one filesystem with the same inode number are the same file. A copy has an inode of its own.
    proof:
      kind: works
      setup: touch a; ln a b
      check: grep -qw "$(stat -c %i a)" <<< "$output"

  - id: link-count-after-mixed-links
    type: fill
    level: 2
    prompt: "`%h` is the link count, the number that `ls -l` shows after the mode. What number does this print?"
    code: |
      touch a
      ln a b; ln b c
      ln -s a d; cp a e
      stat -c %h a
    right: "3"
    wrong:
      - choice: "4"
        why: A symbolic link is a separate file, and does not add to its target's count.
    explanation: "The count is the number of names that an inode has: here `a`, `b` and `c`. Symbolic links and copies have inodes of their own."
    proof: prints

  - id: relative-symlink-from-link-directory
    level: 3
    prompt: You are in a directory that holds the file `app.conf` and the empty directory `etc`. Which command makes `cat etc/app.conf` show that file?
    right: ln -s ../app.conf etc/app.conf
    wrong:
      - choice: ln -s app.conf etc/app.conf
        why: Seen from `etc`, `app.conf` is the link itself, so it loops.
      - choice: ln -s ./app.conf etc/
        why: "`./` is stored as typed, and later means `etc`."
      - choice: ln -s etc/app.conf ../app.conf
        why: The arguments are the wrong way round, and nothing is made in `etc`.
    explanation: A relative target is resolved from the directory that holds the link, not from where you ran `ln`. `ln -sr` works out that path for you.
    proof:
      kind: works
      setup: mkdir -p w/etc; cd w; echo ok > app.conf
      check: '[ "$(cat etc/app.conf)" = ok ]'

  - id: hard-link-limits
    type: multiple
    level: 2
    prompt: Which of these can be the target of `ln -s`, but not of plain `ln`?
    choices: prose
    right:
      - A directory
      - A name that does not exist yet
    wrong:
      - choice: An empty file of yours
        why: Size does not matter, as an empty file has an inode too.
      - choice: Your file in a sibling directory on the same filesystem
        why: Hard links can be anywhere within one filesystem.
    explanation: A hard link names an existing inode on the same filesystem, and is not allowed for directories. A symbolic link only stores a path, so it can point at anything, or at nothing.
    proof:
      kind: claims
      setup: mkdir d; touch e d/f; only_soft() { ln -s "$1" soft && ! ln "$1" hard; }
      tests:
        A directory: only_soft d
        not exist: only_soft future
        empty file: only_soft e
        sibling: only_soft d/f

  - id: write-through-hard-link
    level: 1
    prompt: What do the three files hold at the end?
    code: |
      echo old > first
      ln first linked
      cp first copied
      echo new > linked
      cat first linked copied | xargs
    right: new new old
    wrong:
      - choice: old new old
        why: "`linked` is not a copy. It and `first` are one file."
      - choice: new new new
        why: "`cp` made an independent file, which later changes do not reach."
      - choice: old old old
        why: Writing through a hard link is as good as writing through the first name.
    explanation: Hard links share one inode, and so one set of contents, owner and mode. A copy is equal only at the moment it is made.
    proof: prints

  - id: repoint-link-to-directory
    level: 3
    prompt: "`current` is a symbolic link to the directory `v1`. Which command makes it point to the directory `v2`?"
    right: ln -sfn v2 current
    wrong:
      - choice: ln -sf v2 current
        why: "`ln` follows `current` into `v1`, and makes a link called `v1/v2`."
      - choice: ln -sn v2 current
        why: Without `-f`, it refuses to replace the existing link.
      - choice: ln -sfn current v2
        why: That makes a link called `current` inside `v2`.
    explanation: When the last argument leads to a directory, `ln` puts the new link inside it. `-n` treats a link to a directory as a plain name, so that `-f` can replace it.
    proof:
      kind: works
      setup: mkdir v1 v2; ln -s v1 current
      check: '[ "$(readlink current)" = v2 ]'

  - id: symlink-size-is-path-length
    level: 2
    prompt: What size is reported for the link, here and by `ls -l`?
    code: |
      head -c 500 /dev/zero > data.bin
      ln -s data.bin short
      stat -c %s short
    right: "8"
    wrong:
      - choice: "500"
        why: That is the target's size, which `stat -L` or `ls -lL` would show.
      - choice: "0"
        why: "The link does hold something: the path of its target."
      - choice: "5"
        why: That is the length of the link's own name, which is kept in the directory.
    explanation: A symbolic link's contents are the path it points to. `data.bin` has eight characters, so the link is eight bytes long.
    proof: prints

  - id: print-symlink-target
    type: fill
    level: 1
    prompt: "`ls -l` shows `latest -> v2.tar`. Which command prints just `v2.tar`, the path stored in the link? Give the name alone."
    code: ___ latest
    right: readlink
    wrong:
      - choice: realpath
        why: That resolves the link, and prints an absolute path.
      - choice: cat
        why: That follows the link, and prints the contents of the file.
    explanation: "`readlink` prints a symbolic link's target as it was stored, even if nothing is there. With `-f` it follows every link on the way, and prints an absolute path."
    proof:
      kind: works
      setup: echo data > v2.tar; ln -s v2.tar latest
      output: v2.tar

  - id: rename-target-which-link-breaks
    level: 3
    prompt: Some programs save by renaming a new file over the old one. What do the two links show after that?
    code: |
      echo old > report
      ln report hard; ln -s report soft
      echo new > draft; mv draft report
      cat hard soft | xargs
    right: old new
    wrong:
      - choice: new new
        why: That would follow from writing into `report`. `mv` gave its name to another inode.
      - choice: old old
        why: A symbolic link looks its path up afresh each time, and finds the new file.
      - choice: new old
        why: It is the symbolic link that follows the name, and the hard link that stays with the inode.
    explanation: After `mv`, the name `report` belongs to a different inode. `hard` is now the only name of the old one, while `soft` leads to whatever is called `report`. `sed -i` parts hard links in the same way.
    proof: prints

  - id: copy-symlink-as-link
    level: 2
    prompt: "`site.conf` is a symbolic link to `real.conf`. Which command makes `saved` a symbolic link to `real.conf` too, with that same target stored in it?"
    right: cp -P site.conf saved
    wrong:
      - choice: cp site.conf saved
        why: Plain `cp` follows the link, and makes a regular file.
      - choice: cp -p site.conf saved
        why: Lower-case `-p` keeps the mode and times, but still follows the link.
      - choice: cp -L site.conf saved
        why: "`-L` says to follow links always."
    explanation: By default, `cp` without `-R` copies what a link points to. `-P` copies the link itself, and `-d` and `-a` include it.
    proof:
      kind: works
      setup: touch real.conf; ln -s real.conf site.conf
      check: '[ "$(readlink saved)" = real.conf ]'
