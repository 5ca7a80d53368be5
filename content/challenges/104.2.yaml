objective: 104.2
challenges:
  - id: tune-an-ext2-image
    level: 2
    title: Add a journal, schedule checks
    prompt: "`data.img` holds an ext2 filesystem whose data is still needed, so it must not be made anew. Give it a journal, and have it checked after every 25 mounts."
    setup: |
      truncate -s 3M data.img
      mkdir files; word > files/notes.txt
      mke2fs -q -t ext2 -d files -L "$(word)" -U "$(number 10000000 99999999)-1111-4222-8333-444455556666" data.img
      rm -r files
    inspect: |
      field() { dumpe2fs -h data.img 2>/dev/null | sed -n "s/^$1: *//p"; }
      about 'The journal'; field 'Filesystem features' | grep -qw has_journal && echo present || echo absent
      about 'The number of mounts between checks'; field 'Maximum mount count'
      about 'The text of notes.txt in the filesystem'; debugfs -R 'cat notes.txt' data.img 2>/dev/null
      about 'The UUID of the filesystem'; field 'Filesystem UUID'
    hints:
      - "`tune2fs` changes a filesystem that exists, and `tune2fs -l` shows its settings."
      - "`-j` adds a journal. Mind the difference between `-c` and `-C`."
    solutions:
      - tune2fs -j -c 25 data.img
      - tune2fs -O has_journal data.img; debugfs -w -R 'ssv max_mnt_count 25' data.img
    wrong:
      - tune2fs -j -C 25 data.img
      - mke2fs -F -j data.img; tune2fs -c 25 data.img
      - tune2fs -j -i 25 data.img
    breaks:
      must not be made anew: mke2fs -F -j -U "$(blkid -o value -s UUID data.img)" -L "$(e2label data.img)" data.img; tune2fs -c 25 data.img
      Give it a journal: tune2fs -c 25 data.img
    explanation: "`tune2fs -j` turns ext2 into ext3 and keeps the data, where `mke2fs -j` would wipe it. `-c` sets the number of mounts between checks, `-C` the count so far, and `-i` a time between checks."

  - id: who-uses-the-inodes
    level: 2
    title: Who is using up the inodes?
    prompt: A disk has space left but no free inodes. Of the directories directly inside `spool`, find the one that holds the most files and directories at any depth. Print its path as `spool/NAME`.
    setup: |
      many=spool/$(word) big=spool/$(word) wide=spool/$(word)
      mkdir -p "$many"/new "$many"/.old/d{1..12} "$big"/d{1..18} "$wide"
      touch "$many"/new/{1..4} "$many"/.old/{1..10} "$wide"/{1..18}
      head -c 200000 /dev/zero > "$big/dump"
    hints:
      - Every file takes one inode, whatever its size. Hidden ones count.
      - "`du` has an option to count inodes in place of blocks."
    solutions:
      - du -s --inodes spool/* | sort -n | tail -n 1 | cut -f2
      - find spool -mindepth 2 | cut -d/ -f1,2 | sort | uniq -c | sort -rn | awk 'NR == 1 { print $2 }'
    wrong:
      - du -s spool/* | sort -n | tail -n 1 | cut -f2
      - for d in spool/*; do echo "$(ls -R "$d" | wc -l) $d"; done | sort -n | tail -n 1 | cut -d' ' -f2
    breaks:
      directly inside spool: du --inodes spool | sort -n | tail -n 1 | cut -f2
      files and directories:
        - find spool -mindepth 2 -type f | cut -d/ -f1,2 | sort | uniq -c | sort -rn | awk 'NR == 1 { print $2 }'
        - find spool -mindepth 2 -type d | cut -d/ -f1,2 | sort | uniq -c | sort -rn | awk 'NR == 1 { print $2 }'
      at any depth: find spool -mindepth 2 -maxdepth 2 | cut -d/ -f1,2 | sort | uniq -c | sort -rn | awk 'NR == 1 { print $2 }'
      as spool/NAME: du -s --inodes spool/* | sort -n | tail -n 1 | cut -f2 | cut -d/ -f2
    explanation: "`df -i` shows that inodes have run out, and `du --inodes` shows where they went. The culprit is a heap of tiny files, which a search by size overlooks."
