- command: cp
  summary: Copy files and directories
  examples: |
    # Copy a file
    or: make a duplicate under a new name; duplicate a file; copy and rename a file; clone a document; make a copy of a file; duplicate a file under a new name; copy and paste a file; copy files
    cp notes/todo.txt todo-copy.txt
    fill: file=notes/todo.txt; file=todo-copy.txt

    # Copy several files into a directory
    or: put copies in another folder; copy multiple files at once; copy all txt files to a folder; cp with a wildcard; copy multiple files
    cp -v data/*.txt notes/
    fill: ext=txt

    # Copy a directory and everything in it
    or: duplicate a folder recursively; copy a folder with its subfolders; cp says omitting directory; like xcopy; copy a folder; cp -r; duplicate a whole directory somewhere else
    cp -r project project-copy
    after: ls project-copy
    fill: dir=project; dir=project-copy

    # Copy a directory keeping permissions, dates and links
    or: preserve attributes, ownership and timestamps; exact backup; cp in archive mode; copy without changing owner or dates; copy and preserve ownership and timestamps
    cp -a notes notes-backup
    after: ls -l notes-backup
    fill: dir=notes

    # Copy the contents of a directory, hidden files too
    or: everything inside a folder into another, dotfiles included; copy all files from one folder to another; copy what is inside but not the folder itself; cp misses hidden files; copy everything inside a folder to another; copy a folder's contents but not the folder; copy a whole folder including the hidden files
    before: mkdir target
    cp -a awkward/. target/
    after: ls -A target

    # Copy without overwriting existing files
    or: skip what is already there; no clobber; do not replace files when copying; copy only if it does not exist; copy and skip the files that already exist
    before: cp data/fruit.txt notes/
    cp -nv data/*.txt notes/

    # Copy only files that are newer or missing
    or: update a copy with what changed; copy only changed files; cp update; skip files that are up to date; copy only new files; copy just what has changed
    before: cp data/fruit.txt notes/
    cp -uv data/*.txt notes/

    # Make a backup copy of a file before editing it
    or: save a .bak version; quick backup of a config; keep a safety copy of a file; duplicate with a .bak suffix; back up a file
    cp -v data/settings.json{,.bak}
    fill: file=data/settings.json

    # Copy a file into another directory
    or: put a copy of a file in a different folder; copy and paste a file in the terminal; copy a file from one place to another; cp a file to a destination; copy a file to a different folder; put a copy of a file somewhere else; copy files between folders; copy a file from one folder to another
    cp README notes/
    after: ls notes
    fill: file=README; dir=notes

    # Copy a file into the current directory
    or: copy a file to here; bring a file into this folder; cp to where I am; fetch a copy into the working directory
    cp /etc/passwd .
    after: ls
    fill: file=/etc/passwd

    # Copy only the hidden files and directories
    or: copy just the dotfiles; back up the dot files of my home folder; cp names starting with a dot; copy hidden config files and nothing else
    before: mkdir /tmp/dotfiles
    cp -av .[!.]* /tmp/dotfiles/

    # Copy a file into a system directory
    or: copy as root; permission denied when copying to /usr or /etc; paste a file into a protected folder; cp with administrator rights; permission denied when pasting into /usr or /opt; put a file in a root-owned folder; move files as administrator; cannot copy to /etc
    sudo cp data/settings.json /etc/
    after: ls -l /etc/settings.json
    fill: file=data/settings.json; dir=/etc

    # Copy and overwrite without being asked
    or: force cp to replace existing files; stop cp prompting to overwrite; answer yes to all when copying; copy over the old files; force cp to overwrite
    command cp -rf data/. notes/
    after: ls notes
    note: `command` skips an alias such as `cp -i`, which is what asks.
    harm: replaces files of the same names

    # Copy a file along with its directory path
    or: keep the folder structure when copying files; cp creating parent directories; preserve the relative path in a copy; copy with parents; copy and keep the folder path
    before: mkdir backup
    cp -v --parents project/src/hello.c backup/

    # Copy one file into several directories
    or: same file to multiple folders; distribute a file to every subdirectory; cp to many destinations; put a copy in each folder
    for d in data logs notes; do cp -v README "$d"/; done
    fill: file=README

    # Copy a directory but leave some files out
    or: cp excluding a folder; copy everything except one subdirectory; skip node_modules or .git when copying; copy with an exclude pattern; copy everything except one folder; cp with exclude
    rsync -av --exclude=build project/ project-copy/

    # Copy files with a progress bar
    or: show progress while copying; see the speed and percentage of cp; how far along is a large copy; copy a big folder with time remaining; see how far a copy has got; cp shows no progress; copy with percent and speed
    rsync -ah --info=progress2 project/ project-copy/

    # Copy the files that links point to, not the links
    or: dereference symlinks when copying; follow symbolic links with cp; replace a symlink by the real file in a copy; copy the target of a link; copy and follow symlinks
    cp -L latest.log real.log
    after: ls -l real.log

    # Copy the directory structure without the files
    or: duplicate a folder tree empty; replicate only the directories; clone a folder hierarchy with no contents; copy folders only
    rsync -av --include='*/' --exclude='*' project/ skeleton/

    # Copy the files named in a list
    or: copy files listed in a text file; read names from a file and cp each; copy a list of paths to a folder; bulk copy from a manifest; copy a list of files
    before: mkdir chosen; ls data/*.txt > list.txt
    xargs -d '\n' cp -vt chosen/ < list.txt

    # Merge one directory into another
    or: combine two folders; mv says directory not empty; join the contents of two directory trees; add one folder's files to another with subfolders
    rsync -av notes/ data/
    note: Files of the same name in the second directory are replaced.

    # Ask before a copy overwrites a file
    or: confirm replacing with cp; interactive copy; prompt when the target exists; warn before overwriting
    needs: terminal
    cp -i data/fruit.txt notes/poem.txt

    # Keep numbered backups of files that a copy replaces
    or: cp with versioned backups; do not lose overwritten files; auto-rename duplicates when copying; keep both files
    cp -v --backup=numbered data/fruit.txt notes/poem.txt

    # Copy files to a USB stick
    or: put a file on a flash drive; transfer to an external disk from the terminal; save a folder to a pen drive; back up to USB
    needs: disk
    cp -r notes "/media/$USER/STICK/" && sync
    fill: dir=notes
    note: `lsblk` shows where the stick is mounted. Unmount it before you pull it out.

    # Copy a file to a directory that does not exist yet
    or: cp and create the destination folder; make missing directories when copying; cp cannot create regular file; mkdir and copy
    mkdir -p backup/2024 && cp -v README backup/2024/
    fill: file=README; dir=backup/2024

    # Copy only the first few files of a directory
    or: copy N files; take a sample of files from a folder; cp the first ten; limit how many files are copied
    before: mkdir sample
    find data -type f | sort | head -n 2 | xargs -d '\n' cp -vt sample/
    fill: number=2
  pitfalls: |
    An existing file is overwritten without a word. `-i` asks first.
    `cp -r a b` makes `b/a` if `b` exists, and a copy named `b` if it does not.
  related: mv, rsync, scp, install, ln
  objectives: 103.3, basics

- command: mv
  summary: Move or rename files and directories
  examples: |
    # Rename a file
    or: change the name of a file; give a file a new name; like ren on Windows; change a filename; give a file a different name; rename files
    mv notes/poem.txt notes/verse.txt
    after: ls notes
    fill: file=notes/poem.txt; file=notes/verse.txt

    # Move files into another directory
    or: put or relocate files in a different folder; cut and paste files; move a file from one place to another; transfer files to a folder; move all jpg files into a folder; move every file with one extension; put all the PDFs in another folder; move a file somewhere else; cut and paste a file; move files of one type with a wildcard; move a file from Downloads to Documents; move several files at once; all the zips should go to another folder; move only the mp3 or png files to a folder; move files by extension; move multiple files; move a file; move files; move all the .csv or .txt files into a folder
    mv -v data/*.txt notes/

    # Rename a directory
    or: change the name of a folder; move a whole folder; give a folder a new name; mv a directory to another name; change a folder's name; give a directory a new name; fix a folder that has the wrong name
    mv -v project hello
    fill: dir=project; dir=hello

    # Move a file without overwriting one of the same name
    or: never replace or clobber the target; mv only if it does not exist; safe move; keep existing files when moving; move without overwriting
    mv -nv data/fruit.txt notes/

    # Move a file and keep a backup of the one it replaces
    or: save the overwritten version; mv with backup; keep the old target when moving; do not lose a replaced file
    mv -bv data/fruit.txt notes/poem.txt

    # Change the extension of many files
    or: rename all .txt files to .md in a loop; batch change file suffix; convert file endings in a folder; switch the extension of all files; I have many .jpeg files and need them to be .jpg; rename all .txt files to .md; bulk change the file ending; swap one extension for another on every file in a folder; rename all .htm files to .html
    for f in data/*.txt; do mv -v "$f" "${f%.txt}.md"; done
    fill: ext=txt; ext=md

    # Hide a file or directory
    or: make a file hidden; turn a folder invisible; put a dot before a name; set the hidden attribute
    mv README .README
    after: ls -A
    fill: file=README
    note: A name that starts with a dot is hidden. `ls -a` still shows it.

    # Unhide a hidden file
    or: make a dotfile visible; remove the dot from the start of a name; turn a hidden folder into a normal one; stop a file being hidden
    before: cd awkward
    mv .hidden hidden
    after: ls

    # Move a directory into another directory
    or: move a folder with all its contents; relocate a whole folder; cut and paste a directory; put one folder inside another; move a folder; put a folder with its contents somewhere else
    mv -v notes project/
    fill: dir=notes; dir=project

    # Move all files up to the parent directory
    or: move everything one level up; empty a folder into the one above; move the contents of this folder to its parent; pull files out of a subfolder; move the contents of a subfolder up one level
    before: cd data
    mv -v ./* ..
    note: `*` leaves hidden files behind, unless you run `shopt -s dotglob` first.

    # Move everything in a directory, hidden files too
    or: mv including dotfiles; move all contents of one folder to another; star does not move hidden files; transfer all files between folders; move all the files from one folder to another
    before: mkdir target
    shopt -s dotglob
    mv -v awkward/* target/
    fill: dir=awkward; dir=target

    # Move files out of all subdirectories into one directory
    or: flatten a folder tree; collect nested files in a single folder; move all files from subfolders; gather files recursively into one place; photos in many subfolders and I want them all in one place; flatten a folder structure; gather the files from nested folders
    before: mkdir flat
    find project -type f -exec mv -nvt flat/ {} +

    # Move everything except one file
    or: mv all but one folder; exclude a name when moving; move all other files into a subdirectory; move files not matching a pattern; move all files except one
    find data -mindepth 1 -maxdepth 1 ! -name fruit.txt -exec mv -vt notes/ {} +
    fill: file=fruit.txt

    # Add a prefix to many file names
    or: prepend text to all files in a folder; put a word in front of every file name; batch rename with a prefix; start each name with a string; put a prefix on every filename
    before: cd data
    for f in *.txt; do mv -v -- "$f" "old-$f"; done
    fill: ext=txt; text=old-

    # Add an extension to many files
    or: append a suffix to all file names; give files without an extension one; put .txt on the end of every file; batch add text after names
    for f in logs/*; do mv -v "$f" "$f.bak"; done
    fill: ext=bak

    # Remove the extension from many files
    or: strip the suffix off all file names; drop .txt from every file; batch remove file endings; rename files to have no extension; strip the extension from filenames
    for f in data/*.txt; do mv -v "$f" "${f%.txt}"; done
    fill: ext=txt

    # Rename files with sequential numbers
    or: number files 1, 2, 3; rename photos in sequence; batch rename with a counter; give files consecutive zero-padded names; number files in order; rename files to 1, 2, 3
    before: touch beach.jpg city.jpg
    n=1
    for f in *.jpg; do mv -nv "$f" "$(printf 'photo-%03d.jpg' "$n")"; n=$((n + 1)); done
    fill: ext=jpg

    # Swap the names of two files
    or: exchange two files; switch file contents by renaming; trade places of two files; interchange file names
    before: cd data
    mv fruit.txt swap.tmp && mv numbers.txt fruit.txt && mv swap.tmp numbers.txt
    after: head -n 2 *.txt

    # Sort files into directories by extension
    or: organise a folder by file type; move files to folders named after their suffix; tidy up downloads automatically; group files by kind
    before: cd data
    for f in *.*; do mkdir -p "${f##*.}" && mv -v "$f" "${f##*.}/"; done

    # Rename files after their modification date
    or: put the date in photo names; prefix files with their timestamp; name files by mtime; date-based batch rename; rename photos by date
    before: cd data
    for f in *.txt; do mv -nv "$f" "$(date -r "$f" +%F)-$f"; done
    fill: ext=txt

    # Rename files from a list of old and new names
    or: batch rename from a CSV; mapping file for renames; mv pairs of names; rename according to a table
    before: echo 'README,README.txt' > names.csv
    while IFS=, read -r old new; do mv -nv "$old" "$new"; done < names.csv

    # Rename a file without typing its path twice
    or: mv with braces; change only the end of a long name; brace expansion rename; quick suffix change
    mv -v project/docs/guide.{md,txt}
  pitfalls: |
    It replaces an existing file silently. `-i` asks first.
    `mv file dir` renames the file to `dir` if there is no such directory. Write `dir/` to get an error.
    `mv *.txt *.md` does not rename in bulk. Use a loop or `rename`.
  related: cp, rename, rm
  objectives: 103.3, basics

- command: rename
  summary: Rename many files by a pattern
  examples: |
    # Rename many files at once
    or: bulk or batch rename; replace text in file names; mass rename with a pattern; rename multiple files by regex; batch rename; bulk rename with a pattern; change part of the name of many files; replace text in filenames; replace a word in the names of files
    rename -v 's/\.txt$/.md/' data/*.txt

    # Preview a bulk rename without doing it
    or: dry run; add a prefix to file names; test a rename first; see what rename would do
    rename -n 's|/|/old-|' logs/*

    # Replace the spaces in file names with underscores
    or: remove whitespace from names; get rid of spaces in file names; change blanks to underscores in a folder; clean up names with spaces; strip the spaces out of filenames; remove spaces from the names of many files; rename files so that they have no spaces
    rename -v 's/ /_/g' awkward/*.txt

    # Make file names lower case
    or: convert names from capitals; lowercase all file names; rename uppercase files to small letters; change the case of filenames; rename files to lowercase
    before: touch PHOTO1.JPG PHOTO2.JPG
    rename -v 'y/A-Z/a-z/' *.JPG

    # Remove part of the name from many files
    or: strip a prefix from file names; delete a string from all file names; cut the same text out of every name; batch remove characters from names
    before: touch IMG_001.jpg IMG_002.jpg
    rename -v 's/IMG_//' ./*.jpg
    fill: text=IMG_; ext=jpg

    # Rename files in all subdirectories
    or: recursive rename; change extensions recursively; find and rename files in a tree; batch rename through nested folders; rename files recursively
    find . -name '*.txt' -exec rename -v 's/\.txt$/.md/' {} +
  pitfalls: |
    This is Debian's Perl `rename`. Red Hat's has another syntax: `rename old new files`.
  related: mv, sed
  objectives: 103.3

- command: rm
  summary: Delete files and directories for good
  examples: |
    # Delete a file
    or: remove or erase a file; get rid of a file; like del on Windows; rm a document; remove a file; erase one file from the terminal; delete something; delete files; remove files; rm a file; delete files from the terminal
    rm notes/poem.txt
    after: ls notes
    fill: file=notes/poem.txt
    harm: deletes the file

    # Delete a directory and everything in it
    or: remove a non-empty folder recursively; delete a folder with files in it; rmdir says directory not empty; get rid of a whole folder; toss a folder with stuff in it; remove a folder that is not empty; delete a folder; rm -r; get rid of a directory with all its files; nuke a whole folder; delete a directory; remove a directory
    rm -rv project
    fill: dir=project
    harm: deletes the directory and all in it

    # Delete all files with one extension
    or: remove files matching a wildcard pattern; delete every log file in a folder; erase multiple files of a type; rm with a star; remove all the .tmp or .log files here; delete by file type; delete with a wildcard
    rm -v logs/*.log
    fill: ext=log
    harm: deletes the matching files

    # Delete without questions, or errors for what is missing
    or: force removal; ignore nonexistent files; force delete a folder; remove write-protected files without confirming; force delete a file
    rm -rf project/build old-build
    harm: deletes the directories and all in them

    # Ask before deleting each file
    or: confirm removal interactively; prompt before rm; choose which files to delete; delete with a yes or no for each; confirm before deleting
    needs: terminal
    rm -i data/*.txt
    harm: deletes the files that you confirm

    # Delete a file whose name starts with a dash
    or: remove a file that looks like an option; rm says invalid option; erase a name beginning with a hyphen; delete a file with a leading minus; remove a file named -rf or --help
    before: cd awkward
    rm -v -- -dash.txt
    harm: deletes the file

    # Remove a symbolic link but not its target
    or: delete or unlink a symlink; get rid of a soft link; delete a link to a directory safely; undo ln -s; delete a symlink without touching the original; unlink a soft link; get rid of a link to a folder safely
    rm -v latest.log
    after: ls logs
    fill: file=latest.log
    harm: deletes the link

    # Delete everything in a directory but keep the directory
    or: empty a folder; remove all files inside a directory including hidden ones; clear the contents of a folder; wipe what is in a directory; clear out a directory; remove all the files inside a folder; wipe the contents but not the folder itself; empty a folder of its files but let the folder stay; delete all files in a directory; remove all files in a folder
    find data -mindepth 1 -delete
    after: ls -A data
    fill: dir=data
    harm: deletes everything in the directory

    # Delete all files except one
    or: remove everything but certain files; keep one file and delete the rest; rm with an exception; delete files not matching a pattern; delete everything but one file; remove all apart from a few; keep one file and erase the rest
    find data -type f ! -name fruit.txt -delete
    after: ls data
    fill: file=fruit.txt
    harm: deletes all the other files

    # Delete a file whose name has spaces or odd characters
    or: rm a name with a space; remove a file with special characters; cannot delete a strangely named file; erase a file with quotes or brackets in its name; remove a file with a weird name
    rm -v 'awkward/two words.txt'
    fill: file=awkward/two words.txt
    harm: deletes the file

    # Delete more files than rm can take at once
    or: argument list too long with rm; remove millions of files; delete a huge number of files quickly; too many files to delete; delete millions of files
    find logs -maxdepth 1 -name '*.log' -delete
    after: ls logs
    fill: ext=log
    harm: deletes the matching files

    # Delete a file or directory that belongs to root
    or: remove a locked folder; permission denied when deleting; delete a protected file as administrator; force remove a folder I do not own; cannot delete a folder because of permissions; force delete a protected file
    before: sudo mkdir /srv/old-site
    sudo rm -rv /srv/old-site
    fill: dir=/srv/old-site
    harm: deletes the directory and all in it

    # Delete a file only if it exists
    or: remove a file without an error when it is missing; rm quietly in a script; check and delete a file; suppress no such file from rm
    rm -f old.txt
    fill: file=old.txt
    harm: deletes the file

    # Delete all but the newest files
    or: keep only the last five backups; remove the oldest files in a folder; retain the most recent N files; prune old backups by count; keep only the latest few backups
    before: mkdir backups; cd backups; touch day{1..8}.tar
    ls -t | tail -n +6 | xargs -r -d '\n' rm -v --
    note: This keeps five: the number after `+` is one more than you keep.
    harm: deletes the older files in this directory

    # Move a file to the trash instead of deleting it
    or: send to the recycle bin; safe delete that can be undone; trash a file from the terminal; recoverable alternative to rm; send a file to the recycle bin
    needs: package
    gio trash notes/poem.txt
    fill: file=notes/poem.txt

    # Empty the trash
    or: clear the recycle bin; delete everything in the wastebasket; free the space used by trashed files; purge the rubbish bin
    needs: package
    gio trash --empty
    harm: deletes the files in the trash for good

    # Get back a deleted file from the trash
    or: recover a deleted file; undo rm; undelete something removed by accident; restore from the recycle bin; where is the trash folder; restore a deleted file
    needs: display
    ls ~/.local/share/Trash/files
    note: Move it back with `mv`. `rm` does not use the trash and has no undo: restore from a backup, or stop writing to the disk and try `photorec`.

    # Delete several files at once
    or: remove multiple files by name; rm two files; erase a few named files; delete more than one file; delete multiple files
    rm -v data/fruit.txt data/numbers.txt
    harm: deletes the files

    # Delete files whose names start with some text
    or: remove files by prefix; rm names beginning with a word; erase files matching the start of a name; delete with a trailing star; delete the files starting with tmp or another prefix; remove everything that begins with a word
    rm -v logs/app*
    fill: text=app
    harm: deletes the matching files

    # Delete the hidden files in a directory
    or: remove dotfiles; rm star leaves hidden files; erase names starting with a dot; clear hidden files only
    find awkward -maxdepth 1 -type f -name '.*' -print -delete
    fill: dir=awkward
    harm: deletes the hidden files

    # Delete a file by its inode number
    or: remove a file whose name cannot be typed; erase a file with a corrupt name; rm by inode; get rid of an undeletable garbled filename
    before: inode=$(stat -c %i awkward/empty)
    find . -xdev -inum "$inode" -print -delete
    note: `ls -i` shows the number.
    harm: deletes the file, and its hard links here

    # Delete the files that contain some text
    or: remove files by content; rm the results of grep; erase every file mentioning a word; delete matches of a text search
    grep -rlZ TODO notes | xargs -0 -r rm -v
    fill: text=TODO; dir=notes
    harm: deletes the matching files
  pitfalls: |
    There is no bin and no undo. Try a pattern with `ls` first.
    With `dir` unset, `rm -rf "$dir"/*` means `/*`. Write `"${dir:?}"/*`.
    Deleting needs write permission on the directory, not on the file.
  related: rmdir, find, shred, mv
  objectives: 103.3, basics, gotchas

- command: shred
  summary: Overwrite a file so that its content is hard to recover
  examples: |
    # Securely delete a file
    or: wipe or destroy sensitive data beyond recovery; erase a file permanently; shred a document; delete so it cannot be undeleted; delete a file so that it cannot be recovered
    shred -uv notes/private.txt
    fill: file=notes/private.txt
    harm: destroys the file beyond recovery

    # Wipe a whole disk
    or: erase a drive before selling it; securely erase a hard drive; destroy all data on a disk; overwrite a USB stick
    needs: disk
    sudo shred -v -n 1 /dev/sdX
    fill: device=/dev/sdX
    harm: destroys everything on the disk

    # Overwrite a file and finish with zeros
    or: blank a file's contents but keep the file; zero out a file; shred without removing; hide that a file was shredded
    shred -v -n 1 -z notes/private.txt
    after: od -c notes/private.txt
    harm: destroys the file's contents

    # Securely delete every file in a directory
    or: wipe a folder of sensitive files recursively; shred a folder; permanently erase a directory's files; secure recursive delete
    find data -type f -exec shred -u {} +
    after: ls -l data
    fill: dir=data
    harm: destroys the files beyond recovery
  pitfalls: |
    SSDs, snapshots and copy-on-write filesystems can keep old copies that it never reaches.
  related: rm, dd
  objectives: 103.3

- command: mkdir
  summary: Create directories
  examples: |
    # Create a directory
    or: make a new folder; add a folder; like md on Windows; make a subdirectory; add a subfolder; mkdir; make a directory; create a folder
    mkdir reports
    fill: dir=reports

    # Create a directory along with its missing parents
    or: nested folders; whole path; no error if it already exists; make directories recursively; mkdir -p; make nested folders in one go; create a whole path at once; create a folder when the parent does not exist; make a folder inside a folder that is not there yet; create several levels of directories; make intermediate directories automatically; create nested directories; create a nested folder structure at once; make a deep folder path in a single command
    mkdir -pv archive/2024/march
    fill: dir=archive/2024/march

    # Create several directories at once
    or: make a project skeleton of subfolders; make multiple folders; mkdir with braces; many subdirectories in one command
    mkdir -pv site/{css,js,img}

    # Create a directory that only you can enter
    or: private folder with given permissions; mkdir with a mode; make a folder others cannot open; create a 700 directory
    mkdir -m 700 secrets
    after: ls -ld secrets

    # Create a directory with today's date as its name
    or: make a dated folder; mkdir with a timestamp; new backup folder for each day; folder named after the current date; make a folder named after the date
    mkdir -v "$(date +%F)"

    # Create many numbered directories
    or: make folders 1 to 10; mkdir a sequence; bulk create directories with a counter; generate a range of folders
    mkdir -v week{01..10}

    # Create a directory only if it does not exist
    or: mkdir if not exists; make sure a folder is there; avoid file exists from mkdir; ensure a directory in a script; check if a folder is there before making it
    mkdir -p reports
    after: ls -d reports
    fill: dir=reports
  pitfalls: |
    `mkdir my files` makes two directories. Quote a name with spaces.
    With `-p`, the mode of `-m` goes to the last directory alone.
  related: rmdir, cd, install, mktemp
  objectives: 103.3, basics

- command: rmdir
  summary: Delete directories that are empty
  examples: |
    # Delete an empty directory
    or: remove a folder only if nothing is in it; rmdir a folder; get rid of an unused blank folder; safe directory removal
    rmdir -v project/build
    fill: dir=project/build
    harm: deletes the empty directory

    # Delete a chain of empty directories
    or: remove a folder and its empty parents; rmdir with parents; remove nested empty folders; delete an empty path
    before: mkdir -p a/b/c
    rmdir -pv a/b/c
    harm: deletes the empty directories

    # Delete the empty directories here and leave the others
    or: remove unused folders without errors about full ones; rmdir only the empty ones; ignore directory not empty; clear blank folders at this level
    rmdir --ignore-fail-on-non-empty project/*/
    after: ls project
    harm: deletes the empty directories

    # Delete every empty directory in a tree
    or: prune empty folders recursively, the deepest first; find and remove empty folders; clean up blank subdirectories; recursively delete folders with no files; remove empty folders recursively
    before: mkdir -p project/old/a/b
    find project -depth -type d -empty -exec rmdir -v {} \;
    harm: deletes the empty directories
  pitfalls: |
    "Directory not empty" for one that looks empty means hidden files. `ls -A` shows them.
  related: rm, mkdir, find
  objectives: 103.3, basics

- command: touch
  summary: Set a file's times, creating it empty if it is missing
  examples: |
    # Create an empty file
    or: make a new blank file; create a file; new text file from the terminal; touch a file into existence; make a new file; create a text file from the terminal; new blank file
    touch new.txt
    after: ls -l new.txt
    fill: file=new.txt

    # Set a file's modification time to now
    or: update or refresh the timestamp; mark a file as just changed; bump the mtime; make a file look new; update a file's timestamp
    touch notes/poem.txt
    after: ls -l notes
    fill: file=notes/poem.txt

    # Give a file a chosen date and time
    or: backdate; change the modified timestamp; set a file's date; fake the modification time; change a file's modified date; backdate a file
    touch -d '2020-06-01 14:30' notes/poem.txt
    after: ls -l notes/poem.txt
    fill: file=notes/poem.txt

    # Give a file the same timestamp as another
    or: copy dates from a reference file; match another file's mtime; transfer a modification time; sync the dates of two files
    touch -r notes/poem.txt data/fruit.txt
    after: ls -l notes/poem.txt data/fruit.txt

    # Create many numbered files at once
    or: generate test files; make multiple empty files; create 100 files quickly; touch a range of names
    touch file{1..5}.txt
    after: ls file*

    # Update the timestamps of all files in a tree
    or: touch recursively; set every file's date to now; refresh modification times in subfolders; touch all files in a directory
    find project -type f -exec touch {} +
    after: ls -lR project
    fill: dir=project
  pitfalls: |
    It never empties an existing file. `> file` does that.
    A mistyped name makes a new file, unless you add `-c`.
  related: stat, mkdir, truncate
  objectives: 103.3, basics
  keywords: mtime, atime
