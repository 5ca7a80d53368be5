objective: 104.2
questions:
  - id: df-out-of-inodes
    type: fill
    level: 2
    prompt: Creating an empty file fails with "No space left on device", yet `df -h` shows gigabytes free. Which option of `df` shows whether the filesystem has run out of inodes?
    code: df ___ .
    right:
      - -i
      - --inodes
      - -ih
    wrong:
      - choice: -T
        why: That adds the filesystem's type, and still counts blocks.
    explanation: Every file needs an inode, and ext4 fixes their number when it is created. Millions of tiny files can use them all while most blocks are free.
    proof:
      kind: works
      check: grep -q IFree <<< "$output"

  - id: du-one-readable-total
    level: 1
    prompt: "`photos` holds several subdirectories. Which command prints just one line, the space they all take, in units such as K or M?"
    right: du -sh photos
    wrong:
      - choice: df -h photos
        why: That reports on the whole filesystem that `photos` is on.
      - choice: du -ah photos
        why: "`-a` prints a line for every file and directory."
      - choice: ls -ldh photos
        why: That shows the size of the directory's own list of names, not of what is in it.
    explanation: "`du` walks a tree and adds up the blocks in use. `-s` prints only the total for each argument, and `-h` picks a readable unit."
    proof:
      kind: works
      setup: mkdir -p photos/{a,b}; head -c 1M /dev/zero > photos/a/p
      check: "[[ $output == 1.?M?photos ]]"

  - id: du-limit-report-depth
    level: 2
    prompt: Which command shows a total for `site` and for each directory directly inside it, with no lines for deeper directories?
    right: du --max-depth=1 site
    wrong:
      - choice: du --summarize site
        why: That prints the grand total alone.
      - choice: du --separate-dirs site
        why: That leaves subdirectories out of each figure, but still lists every level.
      - choice: du --total site
        why: That adds a line called `total` to the full listing.
      - choice: du --max-depth=2 site
        why: "`site` itself is at depth 0, so this also shows the directories one level too deep."
    explanation: "`-d`, or `--max-depth`, limits what is printed and not what is counted. Deeper files are still part of their parents' totals."
    proof:
      kind: works
      setup: mkdir -p site/{a/deep,b}
      check: "[ \"$(cut -f2 <<< \"$output\" | sort | xargs)\" = 'site site/a site/b' ]"

  - id: tune2fs-check-every-20-mounts
    level: 2
    prompt: Which command makes the ext4 filesystem in `fs.img` due for a check after every 20 mounts?
    right: tune2fs -c 20 fs.img
    wrong:
      - choice: tune2fs -C 20 fs.img
        why: Capital `-C` sets how many mounts have happened so far, not the limit.
      - choice: tune2fs -i 20 fs.img
        why: "`-i` sets an interval of time, here 20 days."
      - choice: tune2fs -m 20 fs.img
        why: "`-m` reserves 20% of the blocks for root."
    explanation: An ext superblock holds a mount count and a maximum, and `e2fsck` does a full check once the maximum is reached. `-c` sets that maximum, and `tune2fs -l` shows both.
    proof:
      kind: works
      setup: truncate -s 2M fs.img; mkfs.ext4 -q fs.img
      check: "tune2fs -l fs.img | grep -q 'Maximum mount count: *20'"

  - id: add-journal-keep-data
    type: fill
    level: 2
    prompt: "`old.img` holds an ext2 filesystem full of data. Which command, with `-j`, adds a journal and keeps the files?"
    code: ___ -j old.img
    right: tune2fs
    wrong:
      - choice: mke2fs
        why: That makes a new, empty filesystem with a journal, and the files are lost.
    explanation: "`tune2fs` changes the settings of an existing ext filesystem. Adding a journal turns ext2 into ext3, with no need to reformat."
    proof:
      kind: works
      setup: mkdir d; echo kept > d/f; truncate -s 4M old.img; mke2fs -q -d d old.img
      check: "[ \"$(blkid -p -o value -s TYPE old.img)\" = ext3 ] && debugfs -R 'cat f' old.img | grep -q kept"

  - id: e2fsck-force-when-clean
    level: 2
    prompt: '`e2fsck fs.img` answers "clean" at once, but you suspect damage. Which option forces all five passes of the check?'
    code: e2fsck -n ___ fs.img
    right: -f
    wrong:
      - choice: -v
        why: That asks for more detail, but a filesystem marked clean is still skipped.
      - choice: -t
        why: That prints timing figures, and forces nothing.
      - choice: -C 0
        why: That draws a progress bar if a check takes place.
    explanation: '"Clean" means only that the superblock records no problem and no check is due. `-f` checks anyway, and `-n` keeps it read-only. Unmount a filesystem before you let `e2fsck` repair it.'
    proof:
      kind: works
      setup: truncate -s 2M fs.img; mkfs.ext4 -q fs.img
      check: grep -q 'Pass 5' <<< "$output"

  - id: e2fsck-backup-superblock
    level: 3
    prompt: The primary superblock of an ext2 filesystem is damaged. `mke2fs -n` suggests that there is a copy at block 8193. Which option tells `e2fsck` to use that copy?
    right: -b 8193
    wrong:
      - choice: -B 8193
        why: Capital `-B` gives the block size, not a place.
      - choice: -l 8193
        why: "`-l` names a file that lists bad blocks."
      - choice: -j 8193
        why: "`-j` gives the path of an external journal."
    explanation: ext filesystems keep spare superblocks at known places, and `-b` names one. `mke2fs -n`, given the original options, prints those places without writing anything.
    proof:
      kind: manual
      page: e2fsck(8)
      says:
        -b: use an alternative superblock

  - id: fsck-all-of-fstab
    type: fill
    level: 1
    prompt: Which option makes `fsck` go through `/etc/fstab` and check the filesystems listed there, in one run?
    right:
      - -A
      - fsck -A
    wrong:
      - choice: -a
        why: Lower-case `-a` is handed to the checker, and asks for repairs without questions.
    explanation: "`fsck` is a front end that runs the right checker for each type. With `-A` it follows the sixth field of `/etc/fstab`, and skips lines where that is 0."
    proof:
      kind: manual
      page: fsck(8)
      says:
        -A: Walk through the /etc/fstab file

  - id: xfs-repair-dry-run
    level: 2
    prompt: You want to know whether the unmounted XFS filesystem on `/dev/sdb1` is damaged, without changing it. Which command tells you?
    right: xfs_repair -n /dev/sdb1
    wrong:
      - choice: xfs_repair -L /dev/sdb1
        why: "`-L` wipes the log and then repairs, which can lose recent changes."
      - choice: fsck.xfs /dev/sdb1
        why: It exists to satisfy boot scripts, and exits without checking.
      - choice: xfs_fsr -v /dev/sdb1
        why: That defragments a mounted filesystem, and checks nothing.
    explanation: XFS replays its log when it is mounted, so it has no routine check at boot. Real checking is done by `xfs_repair`, and `-n` makes it report without mending.
    proof:
      kind: manual
      page: xfs_repair(8)
      says:
        -n: No modify mode

  - id: xfs-defragment-mounted
    level: 2
    prompt: "`xfs_db -r -c frag` shows that the files on a mounted XFS filesystem are badly fragmented. Which tool reorganizes them while it stays in use?"
    right: xfs_fsr
    wrong:
      - choice: xfs_repair
        why: It mends damaged metadata, on a filesystem that is not mounted.
      - choice: xfs_growfs
        why: It enlarges a filesystem, and moves no files.
      - choice: e4defrag
        why: It does the same job, but only on ext4.
    explanation: "`xfs_fsr`, the filesystem reorganizer, copies each fragmented file into fewer extents and swaps them in. `xfs_db` is the debugger, for looking at the structures on disk."
    proof:
      kind: manual
      page: xfs_fsr(8)
      says:
        xfs_fsr: improves the organization of mounted filesystems

  - id: df-used-plus-free-falls-short
    level: 3
    prompt: On `/dev/sdb1`, an ext4 data disk made with default options, `df` shows Used and Avail adding up to about 5% less than Size. Which command hands most of the difference to ordinary users?
    right: tune2fs -m 1 /dev/sdb1
    wrong:
      - choice: tune2fs -c 1 /dev/sdb1
        why: That asks for a check after every mount, and frees nothing.
      - choice: e2fsck -fp /dev/sdb1
        why: The blocks are not lost, so there is nothing to repair.
      - choice: tune2fs -i 1 /dev/sdb1
        why: That sets the time between checks to one day.
    explanation: "`mke2fs` reserves 5% of the blocks for root, so that the system can go on when users fill the disk. `df` leaves them out of Avail, and `tune2fs -m` changes the percentage."
    proof:
      kind: claims
      setup: truncate -s 4M f; mkfs.ext4 -q f; less_reserved() { [ "$(tune2fs -l f | awk '/^Reserved block count/ {print $4}')" -lt 100 ]; }
      tests:
        -m 1: tune2fs -m 1 f && less_reserved
        -c 1: tune2fs -c 1 f && less_reserved
        -fp: e2fsck -fp f && less_reserved

  - id: df-show-filesystem-type
    level: 1
    prompt: Which command shows both the free space and the type, such as ext4 or tmpfs, of the filesystem you are in?
    right: df -T .
    wrong:
      - choice: df -t .
        why: Lower-case `-t` selects filesystems of a given type, and takes `.` for that type.
      - choice: df -h .
        why: That makes the sizes readable, and adds no column.
      - choice: du -x .
        why: "`du` adds up files. `-x` only keeps it from entering other filesystems."
    explanation: Given a path, `df` reports on the filesystem that holds it. `-T` adds a Type column, while `-t` and `-x` include or exclude types.
    proof:
      kind: works
      check: grep -q 'Type.*Avail' <<< "$output"
