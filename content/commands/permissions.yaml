- command: chmod
  summary: Change who may read, write and execute a file
  examples: |
    # Make a script executable
    or: allow a file to be run; fix permission denied
    chmod +x scripts/countdown.sh
    after: scripts/countdown.sh

    # Make a file private to its owner
    or: only I can read and write it; restrict access to a key
    chmod 600 notes/poem.txt
    after: ls -l notes/poem.txt

    # Let everyone read a file and only the owner change it
    or: set normal permissions; world-readable
    chmod -v 644 notes/private.txt

    # Make a file read-only
    or: remove write permission; protect from changes
    chmod -v a-w data/servers.csv

    # Change permissions on a directory and all inside it
    or: recursively give the group write access to a folder
    chmod -R g+rwX project
    after: ls -l project

    # Make new files in a directory inherit its group
    or: set the setgid or SGID bit on a shared folder
    chmod -v g+s project

    # Let users delete only their own files in a directory
    or: set the sticky bit, as on /tmp
    before: mkdir dropbox
    chmod -v 1777 dropbox

    # Make a program run as its owner
    or: set the setuid or SUID bit
    before: cp /usr/bin/id myid
    chmod -v u+s myid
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
    or: give a file to another user
    sudo chown -v root notes/poem.txt

    # Change the owner and group together
    or: set user and group ownership
    sudo chown -v www-data:www-data data/settings.json

    # Take ownership of a directory and all inside it
    or: recursively make a folder mine
    before: sudo chown -R root: project
    sudo chown -R "$USER": project
    after: ls -l project

    # Give a file the same owner as another
    or: copy ownership from a reference
    sudo chown -v --reference=/etc/shadow notes/private.txt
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
    or: assign group ownership
    sudo chgrp -v staff data/servers.csv

    # Share a directory with a group
    or: recursively hand a folder to a team
    sudo chgrp -R users project
    after: ls -l project

    # Give a file the same group as another
    or: copy group ownership from a reference file
    before: sudo chgrp staff data/servers.csv
    sudo chgrp -v --reference=data/servers.csv data/fruit.txt

    # Hand a directory to a group, so that new files in it belong to the group too
    or: set up a shared team folder
    sudo chgrp users project && sudo chmod g+ws project
    after: ls -ld project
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
    or: current file creation mask
    umask

    # Show the file creation mask in letters
    or: symbolic form of what is allowed
    umask -S

    # Make new files private by default
    or: change default permissions so only I can read
    umask 077
    after: touch secret; mkdir vault; ls -ld secret vault

    # Let your group write to the files you create
    or: group-writable by default
    umask 002
    after: touch shared; ls -l shared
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
    or: add an ACL entry; grant a specific person read and write
    setfacl -m u:www-data:rw data/settings.json
    after: getfacl data/settings.json

    # Show the access control list of a file
    or: view ACLs; what the plus sign in ls -l hides
    before: setfacl -m g:staff:r notes/private.txt
    getfacl notes/private.txt

    # Give a group access to all future files in a directory
    or: default ACL; inherited permissions
    setfacl -d -m g:staff:rwX project
    after: getfacl project

    # Take away one user's extra access
    or: remove an ACL entry
    before: setfacl -m u:www-data:r README
    setfacl -x u:www-data README
    after: getfacl README

    # Remove every ACL entry from a file
    or: reset to plain permissions
    before: setfacl -m u:www-data:r README; ls -l README
    setfacl -b README
    after: ls -l README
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
    or: make it immutable; lock a file
    sudo chattr +i /etc/resolv.conf

    # Unlock an immutable file
    or: remove the flag; operation not permitted as root
    sudo chattr -i /etc/resolv.conf

    # Allow a file only to be added to
    or: append-only log
    sudo chattr +a /var/log/audit.log

    # Show the attributes of files
    or: check whether a file is immutable
    needs: nothing
    before: chattr +d notes/poem.txt
    lsattr notes
  pitfalls: |
    `ls -l` does not show attributes. When root is refused, look with `lsattr`.
    Not every filesystem supports them, and copies do not keep them.
  related: chmod, setfacl
  objectives: 104.5
