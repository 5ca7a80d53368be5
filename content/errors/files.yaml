- id: cp-omitting-directory
  says: |
    cp: -r not specified; omitting directory '{dir}'
    cp: omitting directory '{dir}'
  means: |
    `cp` copies a directory only when you ask for it.
  causes: |
    Add `-r`. With `-a` instead, it also keeps dates, permissions and links. :: cp -r {dir} {target}
  check: |
    ls -ld {dir} :: A `d` at the start marks a directory.
  asks: cp skips my folder; copying a directory does not work
  proof: |
    $ cp notes /tmp
    @fix target=/tmp

- id: cannot-stat
  says: |
    {program}: cannot stat '{file}': No such file or directory
  means: The source, {file}, does not exist, seen from the current directory.
  causes: |
    It is in another directory, or its name differs. Capital letters count. Search for it. :: find ~ -iname '*part-of-name*'
    The name has spaces, and was split. Put it in quotes. :: cp 'two words.txt' {target}
    It has a wildcard that matched nothing, or that stands inside quotes.
  check: |
    pwd; ls -la {parent} :: They show where you are, and what is really there.
  asks: cp cannot find the file that I want to copy; mv says the source is missing
  proof: |
    cd awkward
    $ cp two words.txt /tmp
    @fix 2 target=/tmp

- id: ls-cannot-access
  says: |
    ls: cannot access '{file}': No such file or directory
    {program=chmod|chown|du|chgrp}: cannot access '{file}': No such file or directory
  means: There is no {file}, seen from the current directory.
  causes: |
    It is in another directory, or its name differs. Capital letters count. :: find ~ -iname '*part-of-name*'
    The name has spaces and needs quotes. :: ls -l 'two words.txt'
    It has a wildcard that matched nothing, so the shell passed the pattern on as it is.
  check: |
    pwd; ls -la {parent} :: They show where you are, and what is really there.
  asks: ls cannot find my file; chmod says the file is not there
  proof: |
    cd awkward
    $ ls two words.txt
    @fix 2

- id: cp-no-target-directory
  says: |
    cp: cannot create regular file '{file}': No such file or directory
    touch: cannot touch '{file}': No such file or directory
    mv: cannot move '{_}' to '{file}': No such file or directory
  means: The directory that should hold {file} does not exist. The command does not create it.
  causes: |
    Create it first. :: mkdir -p {parent}
    The path is misspelt, or lacks its leading `/` or `~/`.
  check: |
    namei {file} :: It stops at the first step that is missing.
  asks: cannot copy into a folder that does not exist yet; touch fails in a new path
  proof: |
    $ cp README backup/2024/README
    @retry

- id: cannot-create-denied
  says: |
    cp: cannot create regular file '{file}': Permission denied
    touch: cannot touch '{file}': Permission denied
    mv: cannot move '{_}' to '{file}': Permission denied
    ln: failed to create symbolic link '{file}': Permission denied
  means: You may not create files in {parent}. That takes write permission on the directory.
  causes: |
    It is a system directory. Run the command as root. :: sudo {typed}
    It is meant to be yours, such as a project or a data disk. Take it over. :: sudo chown "$USER": {parent}
    It is yours, but write-protected. :: chmod u+w {parent}
  check: |
    ls -ld {parent}; id :: They show the directory's owner and permissions, and who you are.
  asks: cannot copy files into a system folder; not allowed to create a file on my second drive
  proof: |
    chmod 555 notes
    $ cp README notes/
    @fix 3
    @retry

- id: same-file
  says: |
    {program}: '{file}' and '{target}' are the same file
  means: The source and the destination are one file, so there is nothing to do.
  causes: |
    Give the copy another name or another directory. :: cp {file} {file}.bak
    One of them is a link to the other, or an empty variable shortened the destination.
  check: |
    ls -li {file} {target} :: The same first number means the same file.
  asks: cp refuses to copy a file onto itself; copy in the same folder fails
  proof: |
    $ cp README .

- id: into-itself
  says: |
    cp: cannot copy a directory, '{dir}', into itself, '{target}'
    mv: cannot move '{dir}' to a subdirectory of itself, '{target}'
  means: The destination lies inside the source. With `*`, everything else was still copied or moved.
  causes: |
    Leave the destination out of the list. :: find . -mindepth 1 -maxdepth 1 ! -name {dir} -exec mv -t {dir} {} +
    Or choose a destination outside the source.
  check: |
    ls {dir} :: It shows what has arrived.
  asks: moving everything into a subfolder complains; copy a folder into its own subfolder
  proof: |
    cd data; mkdir old
    $ mv * old

- id: target-not-directory
  says: |
    {program=cp|mv|ln}: target '{target}' is not a directory
    {program=cp|mv|ln}: target '{target}': No such file or directory
    {program=cp|mv|ln}: target '{target}': Not a directory
  means: The command got more than two names, so the last one, {target}, must be an existing directory.
  causes: |
    Create the directory first. :: mkdir -p {target}
    A name has spaces and was split. Put it in quotes.
    You want to rename many files, as in `mv *.txt *.md`. That takes a loop. :: for f in *.txt; do mv -n -- "$f" "${f%.txt}.md"; done
  check: |
    ls -ld {target} :: It must exist and start with `d`.
  asks: renaming several files with a wildcard fails; copying many files to a new folder fails
  proof: |
    $ cp data/*.txt backup
    @retry

- id: missing-destination
  says: |
    {program}: missing destination file operand after '{file}'
  means: |
    The command needs two names: the source, and where it should go.
  causes: |
    Add the destination, with a space before it. A dot means the current directory. :: cp {file} {target}
    In a script, the variable with the destination is empty.
  check: |
    bash -x {script} :: For a script, it shows the command with its values.
  asks: cp wants another argument; forgot where to copy to
  proof: |
    $ cp notes/todo.txt
    @fix target=.

- id: missing-operand
  says: |
    {program}: missing operand
    {program}: missing file operand
    {program}: missing operand after '{value}'
  means: The command was given too few arguments.
  causes: |
    Add the file's name. `chmod` and `chown` need both the setting and the file, as here. :: chmod +x {file}
    A variable is empty, or `xargs` got no input. With `-r`, `xargs` then runs nothing. :: find . -name '*.tmp' -print0 | xargs -0 -r ls -l
  check: |
    {program} --help :: Its first lines show what it needs.
  asks: command says an operand is missing; xargs runs even when nothing is found
  proof: |
    $ chmod +x
    @fix file=README

- id: extra-operand
  says: |
    {program}: extra operand '{value}'
  means: The command got more arguments than it takes. The first one too many is {value}.
  causes: |
    A name has spaces, or a wildcard matched several files. Quote the name, or use a loop.
    `tr` takes no file name. Give it the file with `<`. :: tr a-z A-Z < {file}
  check: |
    {program} --help :: Its first lines show what it takes.
  asks: tr does not accept a file; too many operands for basename
  proof: |
    $ tr a-z A-Z README
    @fix 2 file=README

- id: invalid-option
  says: |
    {program}: invalid option -- '{token}'
    {program}: unrecognized option '{option}'
    {program}: illegal option -- {token}
    {program}: unknown option -- {token}
  means: The command has no such option.
  causes: |
    It is misspelt, or comes from a guide for macOS or another version. A long option needs two plain dashes. :: {program} --help
    It is a file name or a pattern that starts with a dash. Put `--` before it, or write `./-name`. :: ls -l -- -name
  check: |
    man {program} :: It lists the options of your version.
  asks: cannot delete a file whose name starts with a dash; an option from a tutorial is not accepted
  proof: |
    touch ./-name
    $ ls -l -name
    @fix 2

- id: option-needs-argument
  says: |
    {program}: option requires an argument -- '{token}'
    {program}: option '{option}' requires an argument
  means: An option that takes a value was the last thing on the line.
  causes: |
    Put the value straight after the option. :: head -n 5 {file}
    In a script, the variable with the value is empty.
  check: |
    {program} --help :: It shows what the option takes.
  asks: an option wants a value; flag is missing its parameter
  proof: |
    $ head README -n
    @fix file=README

- id: rm-is-a-directory
  says: |
    rm: cannot remove '{dir}': Is a directory
  means: Plain `rm` removes only files.
  causes: |
    To remove the directory and all that it holds, add `-r`. This cannot be undone. :: rm -r {dir}
    To remove it only if it is empty: :: rmdir {dir}
  check: |
    ls -lA {dir} :: It shows what would be deleted.
  asks: rm will not delete a folder; cannot remove a directory
  proof: |
    $ rm notes

- id: rmdir-not-empty
  says: |
    rmdir: failed to remove '{dir}': Directory not empty
  means: |
    `rmdir` removes only empty directories. Hidden files count too.
  causes: |
    To remove it with all that it holds, use `rm -r`. This cannot be undone. :: rm -r {dir}
  check: |
    ls -lA {dir} :: It shows what is inside, with hidden files.
  asks: rmdir refuses to delete my folder; folder looks empty but will not go
  proof: |
    $ rmdir notes

- id: rm-denied
  says: |
    rm: cannot remove '{file}': Permission denied
  means: To delete a file you need write permission on its directory, {parent}. The file's own permissions do not matter.
  causes: |
    The directory belongs to root or another user. If you are sure, delete it as root. :: sudo rm {file}
    The directory is yours, but write-protected. :: chmod u+w {parent}
  check: |
    ls -ld {parent}; id :: They show the directory's owner and permissions, and who you are.
  asks: not allowed to delete a file that I own; cannot delete files made by docker
  proof: |
    chmod 555 notes
    $ rm notes/poem.txt
    @fix 2
    @retry

- id: rm-not-permitted
  says: |
    rm: cannot remove '{file}': Operation not permitted
  means: Something other than the usual permissions protects {file}.
  causes: |
    It is another user's file in a shared directory such as `/tmp`. Only its owner or root may delete it. :: sudo rm {file}
    If root is refused too, it is immutable. :: sudo chattr -i {file}
  check: |
    ls -ld {parent}; lsattr -d {file} :: A `t` in the first, or an `i` in the second, tells which.
  asks: cannot delete a file even as root; cannot remove someone else's file in tmp
  proof: |
    sudo touch /tmp/theirs
    $ rm -f /tmp/theirs

- id: rm-no-such-file
  says: |
    rm: cannot remove '{file}': No such file or directory
  means: There is no {file} to delete.
  causes: |
    It is gone already, or a wildcard matched nothing. In a script, `-f` keeps quiet about that. :: rm -f {file}
    The name has spaces or odd characters. Type its start and press Tab.
  check: |
    ls -lAb {parent} :: It shows the exact names, with hidden characters.
  asks: cannot delete a file that ls shows; rm does not find a file with a strange name
  proof: |
    $ rm old.log

- id: rm-preserve-root
  says: |
    rm: it is dangerous to operate recursively on '/'
    use --no-preserve-root to override this failsafe
  means: The command was about to work on the whole system, and refused. Do not override this.
  causes: |
    A variable was empty, so `$dir/` became `/`. Written like this, the shell stops instead. :: ls "${dir:?}/"
    A stray space made `/` an argument of its own. The other arguments may have been deleted.
  check: |
    history 3 :: It shows the command as you typed it.
  asks: rm refuses to delete root; accidentally ran rm on slash

- id: mkdir-exists
  says: |
    mkdir: cannot create directory '{dir}': File exists
  means: Something named {dir} is already there.
  causes: |
    It is the directory that you want. With `-p`, `mkdir` accepts that. :: mkdir -p {dir}
    It is a file or a broken link of the same name. Rename it, or choose another name.
  check: |
    ls -ld {dir} :: A `d` at the start marks a directory.
  asks: mkdir fails when the folder is already there; script stops because the directory exists
  proof: |
    $ mkdir notes

- id: mkdir-no-parent
  says: |
    mkdir: cannot create directory '{dir}': No such file or directory
  means: A directory above it does not exist, and plain `mkdir` makes only the last one.
  causes: |
    Add `-p` to create the whole path. :: mkdir -p {dir}
    The path is misspelt, or you meant `~/` at its start.
  check: |
    namei {dir} :: It stops at the first step that is missing.
  asks: cannot make nested folders; mkdir with a long path fails
  proof: |
    $ mkdir a/b/c

- id: mkdir-denied
  says: |
    mkdir: cannot create directory '{dir}': Permission denied
  means: You may not write to {parent}.
  causes: |
    You meant a folder in your home. A path that starts with `/` begins at the top of the system. :: mkdir -p ~/NAME
    It does belong there. Create it as root, and make it yours. :: sudo install -d -o "$USER" {dir}
  check: |
    ls -ld {parent} :: It shows who may write there.
  asks: not allowed to create a folder; cannot make a directory in opt
  proof: |
    sudo true
    $ mkdir /srv/app
    @fix 2

- id: overwrite-directory
  says: |
    {program}: cannot overwrite non-directory '{target}' with directory '{dir}'
    {program}: cannot overwrite directory '{target}' with non-directory
  means: A file and a directory have the same name, {target}, and one cannot replace the other.
  causes: |
    Rename what is in the way, or choose another destination. :: mv {target} {target}.old
  check: |
    ls -ld {target} :: It shows which kind is there.
  asks: copy fails because a file has the folder's name; cannot replace a file with a folder
  proof: |
    touch backup
    $ cp -r notes backup
    @retry

- id: preserve-ownership
  says: |
    {program}: failed to preserve ownership for '{file}': Operation not permitted
    cp: preserving permissions for '{file}': Operation not supported
    cp: preserving times for '{file}': Operation not permitted
  rank: notice
  means: The data was copied, but the destination cannot store its owner, permissions or dates.
  causes: |
    The drive uses FAT, exFAT or NTFS, or is a network share. That is harmless. A plain copy does not try. :: cp -r SOURCE {target}
    To keep them on such a drive, pack the files with `tar`.
  check: |
    df -T {file} :: It shows the type of the file system.
  asks: warnings about ownership when moving files to usb; copy to a windows share complains about permissions

- id: ln-exists
  says: |
    ln: failed to create symbolic link '{file}': File exists
  means: The name {file} is taken. The order is `ln -s TARGET LINK_NAME`.
  causes: |
    It is an old link that you want to replace. This would also replace a real file. :: ln -sfn {target} {file}
    The two names are the wrong way round.
  check: |
    ls -ld {file} :: An `l` at the start marks a link.
  asks: cannot change where a symlink points; symlink is already there
  proof: |
    $ ln -s README latest.log
    @fix target=README

- id: ln-directory
  says: |
    ln: {dir}: hard link not allowed for directory
  means: A directory can have only symbolic links.
  causes: |
    Add `-s`. :: ln -s {dir} LINK_NAME
  check: |
    ls -ld {dir} :: A `d` at the start marks a directory.
  asks: cannot link to a folder; ln refuses a directory
  proof: |
    $ ln notes LINK_NAME

- id: dangling-symlink
  says: |
    chmod: cannot operate on dangling symlink '{file}'
    cp: not writing through dangling symlink '{file}'
    {file}: broken symbolic link to {target}
  means: |
    {file} is a symbolic link, and what it points to does not exist.
  causes: |
    Point it at the right place. :: ln -sfn {target} {file}
    If it is no longer needed, delete the link.
  check: |
    readlink {file} :: It prints where the link points.
  asks: my symlink is red and does not work; link points to nothing
  proof: |
    $ chmod 644 awkward/broken-link
    @fix target=../README
    @retry

- id: chown-not-permitted
  says: |
    chown: changing ownership of '{file}': Operation not permitted
    chgrp: changing group of '{file}': Operation not permitted
  means: Only root may give a file to another user. You may change its group only to one that you are in.
  causes: |
    Run it as root. :: sudo chown {user} {file}
    If root is refused too, the drive is FAT, exFAT, NTFS or a network share. There the mount option `uid=` sets the owner.
  check: |
    df -T {file} :: It shows the type of the file system.
  asks: cannot change the owner of a file; chown does nothing on my usb drive
  proof: |
    $ chown root README
    @fix user=root

- id: chmod-not-permitted
  says: |
    chmod: changing permissions of '{file}': Operation not permitted
  means: Only a file's owner and root may change its permissions.
  causes: |
    It belongs to someone else. Run the command as root. :: sudo {typed}
    If root is refused too, the file is immutable, or is on a FAT, NTFS or network file system.
  check: |
    ls -ld {file}; lsattr -d {file} :: They show the owner, and an `i` if it is immutable.
  asks: chmod is refused; cannot change permissions on a file
  proof: |
    sudo touch theirs
    $ chmod 600 theirs

- id: chmod-invalid-mode
  says: |
    chmod: invalid mode: '{value}'
  means: |
    `chmod` takes the mode first and the file second, and {value} is not a mode.
  causes: |
    Swap them. :: chmod +x {file}
    A number has only the digits 0 to 7. Letters read like `u+x` or `go-w`, without spaces.
  check: |
    stat -c '%a %A' {file} :: It prints the file's mode in both forms.
  asks: chmod does not accept my permissions; wrong order of chmod arguments
  proof: |
    $ chmod README +x
    @fix file=README

- id: chown-invalid-user
  says: |
    chown: invalid user: '{user}'
    chown: invalid group: '{value}'
    chgrp: invalid group: '{value}'
  means: This system has no user or group of that name.
  causes: |
    You copied a guide's example name, or swapped the owner and the file. For yourself: :: sudo chown "$USER": {file}
    The account has another name here. The web server is `www-data` on Debian, and `apache` or `nginx` on Red Hat.
  check: |
    cut -d: -f1 /etc/passwd /etc/group | sort -u :: It lists the names that exist.
  asks: chown does not know the user; www-data does not exist
  proof: |
    $ chown username README
    @fix file=README

- id: ls-cannot-open-directory
  says: |
    ls: cannot open directory '{dir}': Permission denied
    du: cannot read directory '{dir}': Permission denied
  means: You lack the read permission on {dir}, so you cannot list it.
  causes: |
    It belongs to root or another user. Run the command as root. :: sudo {typed}
    It is yours. Give yourself the permission back. :: chmod u+rx {dir}
  check: |
    ls -ld {dir} :: It shows the owner and the permissions.
  asks: cannot list a folder; du prints many permission errors
  proof: |
    chmod 300 notes
    $ ls notes
    @fix 2
    @retry

- id: date-invalid
  says: |
    date: invalid date '{text}'
    touch: invalid date format '{text}'
  means: |
    `date` could not read this as a date.
  causes: |
    Write it as year-month-day. With slashes, the month comes first. :: date -d 2024-12-31
    You meant an output format, which needs a `+` before it. :: date +%F
    It is a Unix timestamp, which needs an `@`. :: date -d @1700000000
  check: |
    date --debug -d {text} :: It shows how each part is read.
  asks: date does not understand my format; cannot parse day month year
  proof: |
    $ date -d 31/12/2024

- id: sleep-invalid
  says: |
    sleep: invalid time interval '{value}'
  means: |
    `sleep` takes a number, with `s`, `m`, `h` or `d` straight after it if you like.
  causes: |
    Write the unit as one letter, without a space. :: sleep 0.1s
    The script has Windows line endings, if the message shows `\r`. :: dos2unix {script}
  check: |
    bash -x {script} :: It shows the value that was given.
  asks: sleep does not accept my time; sleep 5 seconds fails
  proof: |
    $ sleep 1 second

- id: kill-no-such-process
  says: |
    kill: ({pid}) - No such process
    kill: ({pid}): No such process
  means: No process has the ID {pid}.
  causes: |
    It has ended, or was restarted with a new ID. Look it up by name. :: pgrep -a {name}
    The number came from `ps | grep`, and belonged to the `grep` itself.
  check: |
    ps -p {pid} :: It prints only a heading if the process is gone.
  asks: cannot kill a process because its pid keeps changing; pid does not exist
  proof: |
    cp /bin/sleep napper; ./napper 9 & sleep 0.2
    $ kill 99999
    @fix name=napper
    kill $(pgrep napper)

- id: kill-not-permitted
  says: |
    kill: ({pid}) - Operation not permitted
    pkill: killing pid {pid} failed: Operation not permitted
  means: You may signal only your own processes.
  causes: |
    Check what it is, and then end it as root. :: sudo kill {pid}
    It is a service, which would be started again. Stop it with `sudo systemctl stop`.
  check: |
    ps -o user,cmd -p {pid} :: It shows the owner and the command.
  asks: not allowed to kill a process; cannot stop a process owned by root

- id: kill-needs-pid
  says: |
    kill: {name}: arguments must be process or job IDs
  means: |
    `kill` takes process numbers, not names.
  causes: |
    To end a program by name, use `pkill`. :: pkill -x {name}
  check: |
    pgrep -a {name} :: It lists the matching processes with their numbers.
  asks: kill does not work with a program name; kill firefox fails
  proof: |
    cp /bin/sleep napper; ./napper 9 & sleep 0.2
    $ kill napper

- id: killall-no-process
  says: |
    {name}: no process found
  means: |
    `killall` needs the exact name of a running process, and none is called {name}.
  causes: |
    The name differs, or it is a script run by `python3` or `java`. Search the whole command lines. :: pgrep -af {name}
    It has already ended.
  check: |
    ps -e -o pid,comm :: It lists the names that `killall` knows.
  asks: killall does not find my script; cannot kill by name
  proof: |
    echo 'sleep 9; true' >worker.sh; bash worker.sh & sleep 0.1
    $ killall worker
    pkill -f worker.sh

- id: nice-denied
  says: |
    nice: cannot set niceness: Permission denied
    renice: failed to set priority for {pid} (process ID): Permission denied
  means: Only root may raise a priority, which means lowering the nice value.
  causes: |
    Use `sudo` for a negative value. Anyone may lower a priority, as here. :: nice -n 10 ls
  check: |
    ps -o pid,ni,cmd :: The NI column has the nice values.
  asks: cannot give a process a higher priority; negative nice is refused
  proof: |
    $ nice -n -5 true

- id: nohup-notice
  says: |
    nohup: ignoring input and appending output to 'nohup.out'
    nohup: redirecting stderr to stdout
  rank: notice
  means: This is only a notice. The command is running, and its output goes to the file `nohup.out`.
  causes: |
    Press Enter to get your prompt back. To choose the file yourself: :: nohup {command} > out.log 2>&1 < /dev/null &
  check: |
    tail nohup.out :: It shows the latest output.
  asks: nohup prints a message and seems stuck; where does nohup output go
  proof: |
    $ script -qc 'nohup true' /dev/null
    @fix command=true

- id: no-manual-entry
  says: |
    No manual entry for {command}
    {command}: nothing appropriate.
  means: There is no manual page of that name.
  causes: |
    It is built into the shell, like `cd`. Use `help`. :: help {command}
    The program is not installed, or has no page. Try its `--help`.
    Pages were left out of this system, as in containers. On Ubuntu, `sudo unminimize` restores them.
  check: |
    type {command} :: It says whether it is a builtin or a program.
  asks: man does not work for cd; man pages are missing
  proof: |
    $ man cd

- id: checksum-mismatch
  says: |
    WARNING: {number} computed checksum did NOT match
    WARNING: {number} computed checksums did NOT match
  means: The file is not the one that the checksum was made from. Do not use it.
  causes: |
    The download is incomplete or damaged. Download it again. :: curl -fLO {url}
    The checksum is for another version of the file.
  check: |
    ls -l {file}; sha256sum {file} :: Compare the size and the sum with those on the download page.
  asks: my iso fails the checksum; sha256 is different from the website
  proof: |
    cp README /tmp; sha256sum README >SUMS; truncate -s 9 README
    $ sha256sum -c SUMS
    @fix url=file:///tmp/README
    @retry

- id: checksum-format
  says: |
    {file}: no properly formatted checksum lines found
    {file}: no properly formatted SHA256 checksum lines found
  means: With `-c`, the command expects a list of checksums and names, and {file} is not such a list.
  causes: |
    You gave it the download itself. Leave out `-c`, and compare the sum by eye. :: sha256sum {file}
    The list is for another algorithm, or has the sum without a file name.
  check: |
    head -c 200 {file} :: Each line must have a sum, two spaces and a name.
  asks: sha256sum -c does not work on my iso; cannot verify a download
  proof: |
    $ sha256sum -c project.tar.gz

- id: tail-invalid-context
  says: |
    tail: option used in invalid context -- {token}
    head: invalid number of lines: '{value}'
    tail: invalid number of lines: '{value}'
  means: The number of lines is missing, or is in the short form that works for only one file.
  causes: |
    Write it with `-n`. :: tail -n 5 {file}
  check: |
    tail --help :: It shows the forms of the number.
  asks: tail fails with several files; head -n wants a number
  proof: |
    $ tail -5 README notes/todo.txt
    @fix file=README

- id: dd-unrecognized-operand
  says: |
    dd: unrecognized operand '{value}'
    dd: invalid number: '{value}'
  means: |
    `dd` takes settings of the form `name=value`, with no spaces and no dashes.
  causes: |
    Quote paths that have spaces, and write sizes with a capital, such as `4M`. A small `m` is for macOS. :: dd if={file} of={target} bs=4M
  check: |
    lsblk :: Before writing to a device, make sure that it is the right one.
  asks: dd does not accept bs=1m; dd command from a mac guide fails
  proof: |
    $ dd if=README of=copy bs=1m
    @fix file=README target=copy

- id: input-is-output
  says: |
    {program}: {file}: input file is output file
    grep: {file}: input file is also the output
  means: The file being written is also one of those being read, usually through a wildcard. `>` has already emptied it.
  causes: |
    Write the result to a place that the wildcard does not match. :: cat *.txt > ../all.txt
  check: |
    ls -l {file} :: It shows what the file now holds.
  asks: joining all files into one in the same folder complains; grep output file is searched too
  proof: |
    cd data; touch z.txt
    $ cat *.txt > z.txt

- id: rm-write-protected
  says: |
    rm: remove write-protected regular file '{file}'?
    rm: remove write-protected regular empty file '{file}'?
  means: This is a question, not an error. The file is marked read-only, but you may still delete it.
  causes: |
    Answer `y` or `n`. With `-f`, `rm` does not ask. :: rm -f {file}
  check: |
    ls -l {file} :: It shows the owner and the permissions.
  asks: rm keeps asking about every file; deleting a git folder asks many questions
  proof: |
    chmod 444 README
    $ script -qc 'rm README' /dev/null <<<n
    ! [ -e README ]

- id: rm-dot
  says: |
    rm: refusing to remove '.' or '..' directory: skipping '{dir}'
  means: |
    `rm` never removes the current or the parent directory. The pattern `.*` matches both in older shells. Other files were deleted.
  causes: |
    To match only hidden files, use this pattern. Try it with `ls` first. :: ls -d .[!.]*
  check: |
    ls -A :: It shows what is left.
  asks: cannot delete the folder I am in; removing hidden files complains about dots
  proof: |
    cd awkward
    $ rm -r .

- id: rmdir-not-directory
  says: |
    rmdir: failed to remove '{file}': Not a directory
  means: |
    {file} is a file or a symbolic link, and `rmdir` removes only directories.
  causes: |
    Use `rm`. For a link, leave out any `/` at the end. :: rm {file}
  check: |
    ls -ld {file} :: An `l` at the start marks a link.
  asks: cannot remove a symlink to a folder; rmdir on a file
  proof: |
    ln -s notes link
    $ rmdir link

- id: chmod-cannot-access
  says: |
    {program=chmod|chown|ls|stat}: cannot access '{file}': Permission denied
  means: You may not enter one of the directories on the way to {file}. A directory needs the execute (`x`) permission for that.
  causes: |
    A `chmod -R 644` or the like took it away. A capital `X` gives it back to directories only. :: chmod -R u+X {parent}
    The directory belongs to another user. Use `sudo`.
  check: |
    namei -l {file} :: It shows the permissions of each step.
  asks: ls shows question marks instead of permissions; locked out of my folder after chmod
  proof: |
    chmod 644 notes
    $ ls -l notes/todo.txt
    @retry

- id: ln-no-target
  says: |
    ln: failed to access '{file}': No such file or directory
  means: A hard link needs a file that exists, and its name comes first.
  causes: |
    The two names are the wrong way round, or you meant a symbolic link. :: ln -s {target} LINK_NAME
  check: |
    ls -l {file} :: It shows whether the file exists.
  asks: ln cannot find my file; wrong order of ln arguments
  proof: |
    $ ln LINK_NAME README
    @fix target=README

- id: mktemp-template
  says: |
    mktemp: too few X's in template '{name}'
  means: A template for `mktemp` must have at least three `X`, which become random characters.
  causes: |
    Add them, or give no template. :: mktemp -t {name}.XXXXXX
  check: |
    mktemp -u :: It prints a sample name and creates nothing.
  asks: mktemp from a mac script fails; temporary file name is rejected
  proof: |
    $ mktemp -t backup

- id: ps-bad-syntax
  says: |
    error: unsupported option (BSD syntax)
    error: process ID list syntax error
    error: unsupported SysV option
    error: list of process IDs must follow -p
  means: |
    `ps` could not read its options. They mean different things with and without a dash.
  causes: |
    Use `ps aux` or `ps -ef`. To look for a name: :: pgrep -a {name}
    After `-p`, a variable was empty.
  check: |
    ps --help simple :: It lists the basic options.
  asks: ps with a program name fails; ps does not accept my options
  proof: |
    $ ps -p ''
    @fix name=bash

- id: pgrep-long-name
  says: |
    pattern that searches for process name longer than 15 characters will result in zero matches
  means: The kernel keeps only the first 15 characters of a process's name.
  causes: |
    Match the whole command line. :: pgrep -af {name}
  check: |
    ps -e -o comm :: It shows the shortened names.
  asks: pgrep does not find a process with a long name; pkill misses my program
  proof: |
    cp /bin/sleep a-very-long-program; ./a-very-long-program 9 & sleep 0.2
    $ pgrep a-very-long-program
    @fix name=a-very-long-program
