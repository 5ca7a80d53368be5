- command: chmod
  summary: Change who may read, write and execute a file
  examples: |
    # Make a script executable
    or: allow a file to be run; fix permission denied; add execute permission; chmod +x a file; make my script runnable; give exec rights to a .sh file; a downloaded sh file will not let me run it; set the executable bit; turn on the x permission; make a binary or file executable; let a shell script be executed; give a file permission to run; make a .sh file executable; make a script launchable; set execute permission on a file; my script is not executable; make a file executable; a script will not run because I lack permission; let my user run a file; flag or mark a script as runnable
    chmod +x scripts/countdown.sh
    after: scripts/countdown.sh
    fill: file=scripts/countdown.sh

    # Make a file private to its owner
    or: only I can read and write it; restrict access to a key; chmod 600; stop other users reading a file; chmod so that just I can open a file; only me can read it; hide a file's contents from other users
    chmod 600 notes/poem.txt
    after: ls -l notes/poem.txt
    fill: file=notes/poem.txt

    # Let everyone read a file and only the owner change it
    or: set normal permissions; world-readable; chmod 644; default permissions for a file
    chmod -v 644 notes/private.txt
    fill: file=notes/private.txt

    # Make a file read-only
    or: remove write permission from a file; remove write permission; protect from changes; write-protect a file; stop a file being edited
    chmod -v a-w data/servers.csv
    fill: file=data/servers.csv

    # Change permissions on a directory and all inside it
    or: recursively give the group write access to a folder; let a group edit a whole tree; group read and write on all subfolders; make a directory group-writable; give permissions to all the files in a folder; apply chmod to subfolders too
    chmod -R g+rwX project
    after: ls -l project
    fill: dir=project

    # Make new files in a directory inherit its group
    or: set the setgid or SGID bit on a shared folder; chmod g+s; keep the same group for created files; group inheritance in a folder
    chmod -v g+s project
    fill: dir=project

    # Let users delete only their own files in a directory
    or: set the sticky bit, as on /tmp; chmod +t; stop users removing each other's files; restricted deletion in a shared folder; set the sticky bit
    before: mkdir dropbox
    chmod -v 1777 dropbox

    # Make a program run as its owner
    or: set the setuid or SUID bit; chmod u+s; run a binary with root's rights for any user; setuid executable; set the setuid bit
    before: cp /usr/bin/id myid
    chmod -v u+s myid

    # Set one mode on a directory and everything in it
    or: chmod recursively; change permissions of a folder, its subfolders and files; apply 755 to a whole tree; chmod 777 all subdirectories and files; chmod -R 755 a folder; change permissions for a folder and all subfolders
    chmod -R 755 project
    after: ls -lR project
    fill: mode=755; dir=project
    note: This makes plain files executable too. `chmod -R u=rwX,go=rX` does not.

    # Set directories to 755 and files to 644
    or: chmod only directories or only files; different permissions for files and folders; reset a web root to default permissions; fix permissions after chmod 777
    find project -type d -exec chmod 755 {} +
    find project -type f -exec chmod 644 {} +
    after: ls -lR project
    fill: dir=project

    # Give everyone full access to a file or directory
    or: chmod 777; read, write and execute for all users; make a folder writable by anyone; grant all permissions; let everybody read and write a folder; open up permissions for all users; make a file writable by anyone
    chmod -v 777 data
    fill: dir=data
    note: Any account or service can then change it. Changing the owner or the group is nearly always the better fix.

    # Give yourself read and write permission
    or: make a file or directory writable; change a folder to read/write; remove read-only from a file; add write access for the owner; unlock a write-protected file; make a file writable; I cannot edit my own read-only file; add write permission
    before: chmod a-w notes
    chmod -v u+rw notes
    fill: dir=notes

    # Remove execute permission from a file
    or: make a file not executable; take away the x bit; undo chmod +x; stop a script from being runnable
    chmod -v a-x scripts/greet.sh
    fill: file=scripts/greet.sh

    # Keep other users out of a directory
    or: make a folder private; stop others from reading my home directory; only the owner may open a folder; deny access to everyone else; make my home folder private
    chmod -v 700 notes
    fill: dir=notes

    # Let the group write to a file
    or: add group write permission; make a file editable by my team; give group members access; chmod g+w; give the group write permission
    chmod -v g+w README
    fill: file=README

    # Let everyone read a directory and all inside it
    or: make a folder readable by all users; give other users read access recursively; let the web server read my files; share a folder read-only; make a folder readable by all
    chmod -R a+rX notes
    after: ls -l notes
    fill: dir=notes

    # Make all scripts in a tree executable
    or: chmod +x every .sh file; add execute permission recursively by extension; chmod many scripts in all subfolders; all shell files executable at once
    find . -name '*.sh' -exec chmod -v +x {} +
    fill: ext=sh

    # Give a file the same permissions as another
    or: copy permissions between files; clone a file's mode; chmod from a reference; match the rights of another file; copy permissions from one file to another
    chmod -v --reference=notes/private.txt README

    # Remove the setuid and setgid bits
    or: clear the s in permissions; turn off SUID; unset special bits; drop SGID from a directory
    before: chmod g+s project
    chmod -v ug-s project

    # Set a file's permissions by number
    or: change the permissions of a file; chmod with an octal mode; set rwxr-xr-x; change access rights numerically; chmod 644 or 755 a file; set the mode with digits; change permissions; set who may read, write and run a file; use chmod
    chmod -v 755 scripts/countdown.sh
    fill: mode=755; file=scripts/countdown.sh
    note: The digits are for the owner, the group and others. Add 4 to read, 2 to write and 1 to execute.

    # Show the permissions of every directory in a path
    or: why can I not reach this file; trace permission denied along a path; check parent folder permissions; which directory blocks access
    namei -l /var/log/dpkg.log
    fill: file=/var/log/dpkg.log

    # Remove all access for other users, in a whole tree
    or: take away world permissions; chmod o-rwx recursively; stop everyone else reading a folder's files; revoke public read access
    chmod -R o-rwx notes
    after: ls -l notes
    fill: dir=notes

    # Let the group do what the owner can
    or: copy user permissions to the group; g=u; same rights for group as owner; mirror owner bits
    chmod -v g=u README
    fill: file=README

    # Let a program be run by its owner only
    or: execute permission just for me; chmod u+x; private script; only I can run a file
    chmod -v 700 scripts/countdown.sh
    fill: file=scripts/countdown.sh
  pitfalls: |
    `chmod -R 644` makes directories impossible to enter. Use `u=rwX,go=rX`: capital `X` suits both.
    `777` lets every user change the file. Find out who needs access, and mend the owner or group.
    Linux ignores the setuid bit on scripts.
  related: permissions, chown, umask, setfacl
  objectives: 104.5, basics

- command: chown
  summary: Change the owner and group of files
  examples: |
    # Change the owner of a file
    or: give a file to another user; chown a file; set who owns a file; transfer file ownership; make a file belong to another user; transfer ownership of a file; change owner; change ownership
    sudo chown -v root notes/poem.txt
    fill: user=root; file=notes/poem.txt

    # Change the owner and group together
    or: set user and group ownership; chown user:group; assign both owner and group; give a file to www-data
    sudo chown -v www-data:www-data data/settings.json
    fill: file=data/settings.json

    # Take ownership of a directory and all inside it
    or: recursively make a folder mine; become the owner of copied files; files are owned by root and I want them; chown -R to myself; make a folder and everything in it mine; chown -R to my own user; recursively change the owner of a folder; the whole folder is owned by root and I want it back; become the owner of all the files and subfolders; I copied files with sudo and my normal user cannot touch them; everything is owned by another UID and I want it back; make the files belong to me again
    before: sudo chown -R root: project
    sudo chown -R "$USER": project
    after: ls -l project
    fill: dir=project

    # Give a file the same owner as another
    or: copy ownership from a reference; match the owner of another file; chown by reference; clone user and group
    sudo chown -v --reference=/etc/shadow notes/private.txt

    # Give a directory and all inside it to another user
    or: chown recursively; change the owner of a folder and its subfolders; hand a web directory to www-data; set user and group on a whole tree; make www-data own a folder and all under it; change the owner and group of a directory and its contents; hand a whole tree over to a user; change ownership of all files and subfolders; all the files in a folder should belong to one user
    sudo chown -R www-data:www-data project
    after: ls -l project
    fill: user=www-data; dir=project

    # Change the owner of a symbolic link itself
    or: chown a symlink; chown has no effect on a link; ownership of the link and not its target; no dereference when changing owner
    sudo chown -hv root latest.log
    fill: user=root; file=latest.log
  pitfalls: |
    Only root can give a file away, even one of your own.
    On a symbolic link it changes the target. `-h` changes the link.
    It clears the setuid bit of a program, so run `chmod` afterwards.
  related: chgrp, chmod, permissions, id
  objectives: 104.5

- command: chgrp
  summary: Change the group of files
  examples: |
    # Change the group of a file
    or: assign group ownership; chgrp a file; set a folder's group; move a file to another group; make a file belong to another group; chgrp
    sudo chgrp -v staff data/servers.csv
    fill: group=staff; file=data/servers.csv

    # Share a directory with a group
    or: recursively hand a folder to a team; change the group recursively; chgrp a whole tree; set the group of all files in a folder; give a group access to a folder
    sudo chgrp -R users project
    after: ls -l project
    fill: group=users; dir=project

    # Give a file the same group as another
    or: copy group ownership from a reference file; match another file's group; chgrp by reference; clone the group
    before: sudo chgrp staff data/servers.csv
    sudo chgrp -v --reference=data/servers.csv data/fruit.txt

    # Hand a directory to a group, so that new files in it belong to the group too
    or: set up a shared team folder; directory that several users can write; collaborative folder for a group; share files between local users
    sudo chgrp users project && sudo chmod g+ws project
    after: ls -ld project
    fill: group=users; dir=project
  pitfalls: |
    Without root you must own the file and belong to the new group.
    The group gets only what its permission bits allow. You may need `chmod g+w` too.
  related: chown, chmod, groups
  objectives: 104.5

- command: umask
  summary: Show or set the permissions that new files are denied
  fields: |
    022 :: New files get 644 and directories 755
    002 :: 664 and 775: the group can write
    027 :: 640 and 750: nothing for others
    077 :: 600 and 700: private
  examples: |
    # Show the default permissions for new files
    or: current file creation mask; check my umask; what mode do new files get; print the umask value
    umask

    # Show the file creation mask in letters
    or: symbolic form of what is allowed; umask as rwx; readable umask; umask in symbolic notation
    umask -S

    # Make new files private by default
    or: change default permissions so only I can read; set a strict umask; umask 077; hide newly created files from other users; change the default permissions of new files; set the umask
    umask 077
    after: touch secret; mkdir vault; ls -ld secret vault

    # Let your group write to the files you create
    or: group-writable by default; umask 002; new files should be g+w; default mode 664
    umask 002
    after: touch shared; ls -l shared
    note: Put the line in `~/.profile` to keep it.
  pitfalls: |
    The mask removes bits; it is not subtracted. With `033`, a file gets 644, not 633.
    It lasts for this shell and leaves existing files alone. Put it in `~/.profile` to keep it.
  related: chmod, permissions, ~/.profile
  objectives: 104.5, 105.1

- command: setfacl
  summary: Give particular users or groups their own permissions on a file
  relatives: |
    getfacl :: Show a file's access control list
  examples: |
    # Give one user access to a file without changing its owner
    or: add an ACL entry; grant a specific person read and write; let another user read my file; per-user permission; let one other user read my file; grant access to a specific person
    setfacl -m u:www-data:rw data/settings.json
    after: getfacl data/settings.json
    fill: user=www-data; file=data/settings.json

    # Show the access control list of a file
    or: view ACLs; what the plus sign in ls -l hides; getfacl; list extended permissions; see a file's ACL
    before: setfacl -m g:staff:r notes/private.txt
    getfacl notes/private.txt
    fill: file=notes/private.txt

    # Give a group access to all future files in a directory
    or: default ACL; inherited permissions; new files should inherit a folder's permissions; set default rights for a directory
    setfacl -d -m g:staff:rwX project
    after: getfacl project
    fill: group=staff; dir=project

    # Take away one user's extra access
    or: remove an ACL entry; revoke a user's ACL; undo setfacl for someone; delete one access entry
    before: setfacl -m u:www-data:r README
    setfacl -x u:www-data README
    after: getfacl README
    fill: user=www-data

    # Remove every ACL entry from a file
    or: reset to plain permissions; clear all ACLs; get rid of the plus in ls; strip extended permissions
    before: setfacl -m u:www-data:r README; ls -l README
    setfacl -b README
    after: ls -l README

    # Give one user access to a directory and all inside it
    or: let a specific user write to a folder; recursive ACL; grant another account read and write on a tree; share a directory with one person
    setfacl -R -m u:www-data:rwX project
    after: getfacl project
    fill: user=www-data; dir=project

    # Save permissions and restore them later
    or: back up file modes and owners; snapshot permissions before chmod; undo a recursive chmod; dump ACLs to a file
    getfacl -R project > permissions.acl
    after: chmod -R 777 project; setfacl --restore=permissions.acl; ls -l project
    note: `setfacl --restore=permissions.acl` puts them back.
  pitfalls: |
    On a file with an ACL, the group bits of `ls -l` and `chmod` are the mask, which caps all named users and groups.
    The user also needs `x` on every directory on the way to the file.
  related: chmod, permissions, chattr
  objectives: 104.5

- command: chattr
  summary: Set filesystem attributes on a file, such as immutable or append-only
  relatives: |
    lsattr :: Show the filesystem attributes of files
  needs: system
  examples: |
    # Stop a file from being changed or deleted, even by root
    or: make it immutable; lock a file; chattr +i; prevent a file from being overwritten; make a file undeletable; make a file immutable; protect a file from deletion
    sudo chattr +i /etc/resolv.conf
    fill: file=/etc/resolv.conf

    # Unlock an immutable file
    or: remove the flag; operation not permitted as root; chattr -i; root cannot delete or edit a file
    sudo chattr -i /etc/resolv.conf
    fill: file=/etc/resolv.conf

    # Allow a file only to be added to
    or: append-only log; chattr +a; stop a log being truncated; permit appending but no edits
    sudo chattr +a /var/log/audit.log

    # Show the attributes of files
    or: check whether a file is immutable; lsattr; list file flags; see the i attribute
    needs: nothing
    before: chattr +d notes/poem.txt
    lsattr notes
  pitfalls: |
    `ls -l` does not show attributes. When root is refused, look with `lsattr`.
    Not every filesystem supports them, and copies do not keep them.
  related: chmod, setfacl
  objectives: 104.5
