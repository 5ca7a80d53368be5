objective: 107.1
questions:
  - id: passwd-home-field
    level: 1
    prompt: Which field number makes this print root's home directory?
    code: getent passwd root | cut -d ':' -f ___
    right: "6"
    wrong:
      - choice: "5"
        why: Field 5 is the comment, usually the user's full name.
      - choice: "7"
        why: Field 7, the last, is the login shell.
      - choice: "4"
        why: Field 4 is the number of the user's primary group.
    explanation: A line of `/etc/passwd` has seven fields. They are the name, a password placeholder, the user ID, the group ID, a comment, the home directory and the shell.
    proof:
      kind: works
      output: /root

  - id: add-group-keeping-others
    level: 2
    prompt: The user `mina` is in the group `audio`. Which command adds her to `video` and leaves her other groups as they are?
    right: usermod -aG video mina
    wrong:
      - choice: usermod -G video mina
        why: Without `-a`, the list replaces her supplementary groups, so she loses `audio`.
      - choice: usermod -g video mina
        why: Lower-case `-g` replaces her primary group.
      - choice: groupmod -a video mina
        why: "`groupmod` takes one group as its operand. Users are named with `-U`."
    explanation: "`-G` sets the whole list of supplementary groups, and `-a` turns that into an addition. She gets the new group at her next login."
    proof:
      kind: works
      root: true
      setup: useradd -G audio mina
      check: '[ "$(id -Gn mina)" = "mina audio video" ]'

  - id: useradd-make-home-option
    type: fill
    level: 1
    prompt: On Debian, `useradd` makes no home directory unless asked. Which option asks for one?
    code: useradd ___ omar
    right:
      - -m
      - --create-home
    wrong:
      - choice: -d
        why: That takes a path to record as the home. It does not create it.
    explanation: "`-m` creates the home directory and fills it from `/etc/skel`. Red Hat systems do so by default, because of `CREATE_HOME` in `/etc/login.defs`."
    proof:
      kind: works
      root: true
      check: test -d /home/omar

  - id: set-many-passwords-from-file
    type: fill
    level: 2
    prompt: Each line of `list` is a user's name, a colon and a new password in plain text. Which command, made for just this job, lets root set them all? Give its name alone.
    code: ___ < list
    right: chpasswd
    wrong:
      - choice: passwd
        why: That changes one account's password, and does not read names from its input.
    explanation: "`chpasswd` hashes each password and stores it in `/etc/shadow`. The accounts must exist already, and `-e` says that the passwords are hashes."
    proof:
      kind: works
      root: true
      setup: useradd ana; useradd ben; printf 'ana:Tulip42\nben:Aster17\n' > list
      check: '[ "$(grep -cE "^(ana|ben):[$]" /etc/shadow)" = 2 ]'

  - id: skel-copied-only-once
    level: 3
    prompt: Root runs this on Debian. Neither account exists yet. What does it print?
    code: |
      useradd -m ana
      touch /etc/skel/welcome
      useradd -m ben
      useradd cleo
      echo /home/*/welcome
    right: /home/ben/welcome
    wrong:
      - choice: /home/ana/welcome /home/ben/welcome
        why: Ana's home was filled before the file existed, and is never updated.
      - choice: /home/ben/welcome /home/cleo/welcome
        why: Without `-m`, Debian's `useradd` gives Cleo no home directory.
      - choice: /home/*/welcome
        why: The pattern does match, as all of `/etc/skel` is copied, not only its dot files.
    explanation: "`/etc/skel/` is copied once, when a home directory is created. Later changes reach only later accounts."
    proof:
      kind: prints
      root: true

  - id: default-files-for-new-homes
    type: fill
    level: 1
    prompt: Each home directory made by `useradd -m` should start with a company `.vimrc`. In which directory do you put the file? Give the default full path.
    right: /etc/skel/
    wrong:
      - choice: /etc/profile.d
        why: Scripts there are run at login. Nothing is copied from it.
    explanation: The skeleton directory is the model for a new home. Its files are copied and given to the new user, and `useradd -k` chooses another model.
    proof:
      kind: works
      root: true
      run: touch ___/.vimrc && useradd -m omar
      check: test -f /home/omar/.vimrc

  - id: userdel-with-home
    level: 1
    prompt: Which command removes the account `temp` together with its home directory?
    right: userdel -r temp
    wrong:
      - choice: userdel temp
        why: The account goes, but its files stay, owned by a number with no name.
      - choice: userdel -m temp
        why: "`-m` belongs to `useradd` and `usermod`. `userdel` has no such option."
      - choice: passwd -d temp
        why: That deletes only the password.
    explanation: "`userdel -r` also removes the home directory and the mail spool. Files elsewhere remain, and `find / -nouser` finds them."
    proof:
      kind: works
      root: true
      setup: useradd -m temp
      check: "! id temp && [ ! -e /home/temp ]"

  - id: two-ways-to-lock-password
    type: multiple
    level: 2
    prompt: Which commands lock Omar's password, so that it can later be unlocked unchanged?
    right:
      - passwd -l omar
      - usermod -L omar
    wrong:
      - choice: usermod -l omar
        why: Lower-case `-l` renames an account, and needs the new name too.
      - choice: passwd -d omar
        why: That erases the password, which may let him in with none.
      - choice: chage -l omar
        why: That only lists his password ageing settings.
    explanation: Both put a `!` before the hash in `/etc/shadow`, so no password can match. `passwd -u` or `usermod -U` takes it off again.
    proof:
      kind: works
      root: true
      setup: useradd -p '$6$salt$hash' omar
      check: grep -qF 'omar:!$6$salt$hash:' /etc/shadow

  - id: shadow-exclamation-before-hash
    level: 2
    prompt: What does the `!` in this line of `/etc/shadow` mean? The hash is shortened.
    listing: "omar:!$6$salt$hash:19800:0:99999:7:::"
    choices: prose
    right: His password is locked, but can be restored later.
    wrong:
      - choice: He must change his password at next login.
        why: That is shown by a `0` in the third field.
      - choice: His account has passed its expiry date.
        why: The expiry date is the eighth field, which is empty here.
      - choice: He has an empty password.
        why: Then the second field would be empty.
    explanation: A leading `!` makes the hash impossible to match while keeping it for later. It stops password logins only, so an SSH key may still work.
    proof:
      kind: claims
      root: true
      setup: useradd -p '!$6$salt$hash' omar
      tests:
        is locked: passwd -S omar | grep '^omar L '
        empty password: passwd -S omar | grep '^omar NP '
        must change: chage -l omar | grep 'must be changed'

  - id: shadow-last-change-unit
    level: 2
    prompt: What does `19800` record in this line of `/etc/shadow`?
    listing: "ines:$6$salt$hash:19800:0:90:7:::"
    choices: prose
    right: The last password change, in days since 1970.
    wrong:
      - choice: The last password change, in seconds since 1970.
        why: The system clock counts seconds, but this file counts whole days.
      - choice: The account's expiry date, in days since 1970.
        why: That is the eighth field, which is empty here.
      - choice: The user ID of the account.
        why: That is the third field of `/etc/passwd`. This file holds no IDs.
    explanation: Dates in `/etc/shadow` are days since 1 January 1970, so this is 18 March 2024. The password expires 90 days later, by the fifth field.
    proof:
      kind: claims
      root: true
      setup: useradd ines; sed -i '/^ines:/d' /etc/shadow; echo "$listing" >> /etc/shadow
      tests:
        change, in days: chage -l ines | grep '^Last password change.*Mar 18, 2024'
        in seconds: chage -l ines | grep '^Last password change.*1970'
        expiry date: chage -l ines | grep '^Account expires.*2024'
        user ID: '[ "$(id -u ines)" = 19800 ]'

  - id: chage-inactive-grace-period
    type: fill
    level: 3
    prompt: Once her password has expired, Ines should have 14 days in which she can still log in and change it. Which option goes in the blank?
    code: chage ___ 14 ines
    right:
      - -I
      - --inactive
    wrong:
      - choice: -W
        why: That is the days of warning before the password expires.
      - choice: -M
        why: That is how long each password stays valid.
    explanation: "`-I` sets the inactivity period, the seventh field of `/etc/shadow`. After it the old password is no longer accepted, and she needs an administrator."
    proof:
      kind: works
      root: true
      setup: useradd ines
      check: '[ "$(getent shadow ines | cut -d: -f7)" = 14 ]'

  - id: contractor-account-expiry
    level: 2
    prompt: A contractor's account, `kai`, must stop working on 30 June 2040, however often he changes his password. Which command arranges that?
    right: chage -E 2040-06-30 kai
    wrong:
      - choice: chage -d 2040-06-30 kai
        why: That sets the date of the last password change.
      - choice: chage -M 2040-06-30 kai
        why: "`-M` takes a number of days, and limits the password's life."
      - choice: passwd -e 2040-06-30 kai
        why: "`passwd -e` takes no date. It expires the password at once."
    explanation: Account expiry is a fixed date, separate from password ageing. `chage -E` and `usermod -e` both set it, and `chage -E -1` removes it.
    proof:
      kind: works
      root: true
      setup: useradd kai
      check: chage -l kai | grep 'Account expires.*Jun 30, 2040'

  - id: shadow-read-warning-days
    type: fill
    level: 3
    prompt: With this line in `/etc/shadow`, how many days before her password expires do Lena's warnings start? Give the number.
    listing: "lena:$6$salt$hash:19800:3:60:10:14::"
    right: "10"
    wrong:
      - choice: "14"
        why: That is how long after expiry the old password is still accepted, so as to change it.
      - choice: "3"
        why: That is the least number of days between changes.
    explanation: After the hash come the day of the last change, the minimum age, the maximum age, the warning period, the inactivity period and the account's expiry date.
    proof:
      kind: works
      root: true
      setup: useradd lena; sed -i '/^lena:/d' /etc/shadow; echo "$listing" >> /etc/shadow
      run: 'chage -l lena | grep -c "warning.*: $choice$"'
      output: "1"

  - id: primary-group-not-in-member-list
    level: 3
    prompt: Root runs this, and none of the names is in `/etc/passwd` or `/etc/group` yet. What does it print?
    code: |
      groupadd lab
      useradd -g lab ana
      useradd -G lab ben
      getent group lab | cut -d: -f4
    right: ben
    wrong:
      - choice: ana,ben
        why: Ana is in `lab`, but only through the group ID on her line of `/etc/passwd`.
      - choice: ana
        why: "`-g` sets the primary group, which is not written into the member list."
      - choice: (nothing)
        why: "`-G` does add its user to the member list."
    explanation: The last field of `/etc/group` lists supplementary members. A primary group is recorded in `/etc/passwd`, so use `id` to see all of a user's groups.
    proof:
      kind: prints
      root: true

  - id: groupdel-refuses-primary
    level: 2
    prompt: Root runs this on a system that has a group `lab`, and it is refused. Which reason fits?
    code: groupdel lab
    choices: prose
    right: It is still the primary group of an existing user.
    wrong:
      - choice: It still has supplementary members.
        why: They simply lose the membership.
      - choice: Some files still belong to it.
        why: "`groupdel` does not look at files. They keep the bare number."
      - choice: Its ID is in the range for system groups.
        why: System groups can be removed like any other.
    explanation: Every account needs a primary group, so `groupdel` will not remove one in use as such. Move the user with `usermod -g` first.
    proof:
      kind: claims
      root: true
      setup: groupadd lab; useradd -g lab ana
      tests:
        primary group: "! groupdel lab && usermod -g users ana && groupdel lab"
        supplementary: groupadd g2; usermod -aG g2 ana; ! groupdel g2
        files still: groupadd g3; touch f; chgrp g3 f; ! groupdel g3
        system groups: groupadd -r g4; ! groupdel g4

  - id: groupmod-new-name-first
    level: 2
    prompt: Which command renames the group `devs` to `builders`?
    right: groupmod -n builders devs
    wrong:
      - choice: groupmod -n devs builders
        why: The new name is the value of `-n`. The existing group comes last.
      - choice: groupmod -g builders devs
        why: "`-g` takes a new numeric ID."
      - choice: usermod -l builders devs
        why: That renames a user.
    explanation: "`groupmod -n NEW OLD` changes only the name. Files record the group's number, so they show the new name at once."
    proof:
      kind: works
      root: true
      setup: groupadd -g 2500 devs
      check: "getent group 2500 | grep ^builders:"

  - id: groupadd-chosen-gid
    type: fill
    level: 1
    prompt: Which command creates the group `media` with the ID 2500? Give the standard low-level command found on every major distribution, its name alone.
    code: ___ -g 2500 media
    right: groupadd
    wrong:
      - choice: groupmod
        why: That changes a group that already exists.
    explanation: "`groupadd` adds a line to `/etc/group`. Without `-g` it picks a free ID, but a fixed one helps when several machines share files."
    proof:
      kind: works
      root: true
      check: "getent group media | grep :2500:"

  - id: getent-sees-directory-users
    level: 2
    prompt: The LDAP user `nadia` can log in, but has no line in `/etc/passwd`. Which command looks her account up in the sources that the system is configured to use?
    right: getent passwd nadia
    wrong:
      - choice: grep nadia /etc/shadow
        why: That is another local file, with no LDAP users in it.
      - choice: getent group nadia
        why: That looks for a group of that name, not an account.
      - choice: pwck -r /etc/passwd
        why: That checks the local file for faults.
    explanation: "`getent` asks the sources named in `/etc/nsswitch.conf`, as other programs do. It prints the answer in the format of the matching local file."
    proof:
      kind: manual
      page: getent(1)
      says:
        getent: databases supported by the Name Service Switch

  - id: usermod-move-home
    level: 2
    prompt: Which command makes `/srv/omar` Omar's home and moves his files there? The directory does not exist yet.
    right: usermod -d /srv/omar -m omar
    wrong:
      - choice: usermod -d /srv/omar omar
        why: Only `/etc/passwd` changes. His files stay where they were.
      - choice: usermod -m /srv/omar omar
        why: "`-m` takes no value, and works only together with `-d`."
      - choice: useradd -d /srv/omar -m omar
        why: "`useradd` refuses a name that already exists."
    explanation: "`-d` records the new home directory, and `-m` moves the contents of the old one into it."
    proof:
      kind: works
      root: true
      setup: useradd -m omar
      check: "test -f /srv/omar/.bashrc && getent passwd omar | grep :/srv/omar:"

  - id: rename-user-keeps-home
    level: 3
    prompt: Root runs this with the usual defaults. What does it print?
    code: |
      useradd -m -U sam
      usermod -l samira sam
      echo ~samira "$(id -gn samira)"
    right: /home/sam sam
    wrong:
      - choice: /home/samira samira
        why: "`-l` renames neither the home directory nor the group."
      - choice: /home/samira sam
        why: The home changes only with `-d`, and moves only with `-m`.
      - choice: /home/sam samira
        why: The private group keeps its name until `groupmod -n` changes it.
    explanation: "`usermod -l` changes the login name and little else. A full rename also needs `usermod -d ... -m` and `groupmod -n`."
    proof:
      kind: prints
      root: true

  - id: service-account-no-login
    level: 2
    prompt: Which command makes a system account, with an ID from the system range, that cannot get a login shell?
    right: useradd -r -s /usr/sbin/nologin metrics
    wrong:
      - choice: useradd -M -s /usr/sbin/nologin metrics
        why: "`-M` only skips the home directory. The ID is an ordinary user's."
      - choice: useradd -r -d /usr/sbin/nologin metrics
        why: "`-d` sets the home directory, so the shell is still the default one."
      - choice: useradd -r -c /usr/sbin/nologin metrics
        why: "`-c` sets the comment, so the shell is still the default one."
    explanation: "`-r` takes an ID from the system range, usually below 1000. `nologin` as the shell prints a refusal and exits, while services can still run as that user."
    proof:
      kind: works
      root: true
      check: "[ \"$(id -u metrics)\" -lt 1000 ] && getent passwd metrics | grep 'nologin$'"

  - id: passwd-line-primary-gid
    type: fill
    level: 1
    prompt: What is the ID of this user's primary group, by this line of `/etc/passwd`?
    listing: tariq:x:1204:1310:Room 1415:/home/tariq:/bin/bash
    right: "1310"
    wrong:
      - choice: "1204"
        why: The third field is the user ID.
    explanation: The user ID comes third and the primary group's ID fourth. The group's name is looked up in `/etc/group`.
    proof:
      kind: works
      root: true
      setup: echo "$listing" >> /etc/passwd
      run: id -g tariq | grep -cx ___
      output: "1"

  - id: useradd-change-default-shell
    level: 2
    prompt: On Debian, `useradd` gives new accounts the shell `/bin/sh`. Which command makes Bash its default from now on?
    right: useradd -D -s /bin/bash
    wrong:
      - choice: useradd -s /bin/bash
        why: Without `-D`, that is the shell of one new account, whose name is missing.
      - choice: chsh -s /bin/bash
        why: That changes the shell of the user who runs it.
      - choice: export SHELL=/bin/bash
        why: "`useradd` takes the shell from its own defaults, not from the environment."
    explanation: "`useradd -D` alone prints the defaults, and with another option it saves a new one in `/etc/default/useradd`. Existing accounts are not changed."
    proof:
      kind: works
      root: true
      check: useradd pia && getent passwd pia | grep ':/bin/bash$'

  - id: new-uid-reaches-home-only
    level: 3
    prompt: Root runs this. Which two owner IDs does it print?
    code: |
      useradd -m -u 3000 noor
      touch ~noor/notes /srv/data
      chown noor ~noor/notes /srv/data
      usermod -u 4000 noor
      stat -c %u ~noor/notes /srv/data | xargs
    right: 4000 3000
    wrong:
      - choice: 4000 4000
        why: "`usermod` does not search the whole system for her files."
      - choice: 3000 3000
        why: "`usermod -u` does update the files that she owns in her home directory."
      - choice: 4000 0
        why: Files left behind keep the old number. They do not pass to root.
    explanation: "`usermod -u` gives the new ID to the user's mailbox and her files in her home directory. Find the rest with `find / -uid 3000`, and `chown` them yourself."
    proof:
      kind: prints
      root: true

  - id: remove-one-membership
    level: 2
    prompt: Noor is in the groups `audio` and `video`. Which command takes her out of `video` alone, leaving the group in place?
    right: gpasswd -d noor video
    wrong:
      - choice: groupdel video
        why: That removes the group for everyone.
      - choice: usermod -G video noor
        why: That keeps `video` and drops `audio`.
      - choice: gpasswd -r video
        why: That removes the group's password, not a member.
    explanation: "`gpasswd -d USER GROUP` removes one member, and `-a` adds one. Sessions that are already open keep their old groups."
    proof:
      kind: works
      root: true
      setup: useradd -G audio,video noor
      check: getent group video && [ "$(id -Gn noor)" = 'noor audio' ]

  - id: set-login-shell-usermod
    level: 1
    prompt: Which command makes Bash the login shell of the existing user `pia`?
    right: usermod -s /bin/bash pia
    wrong:
      - choice: usermod -c /bin/bash pia
        why: "`-c` sets the comment field."
      - choice: useradd -s /bin/bash pia
        why: "`useradd` is for new accounts only."
      - choice: passwd -S /bin/bash pia
        why: "`passwd -S` reports the status of a password."
    explanation: The login shell is the last field of `/etc/passwd`. Root sets it with `usermod -s`, and users can change their own with `chsh`.
    proof:
      kind: works
      root: true
      setup: useradd -s /bin/sh pia
      check: getent passwd pia | grep ':/bin/bash$'

  - id: uid-range-settings-file
    type: fill
    level: 2
    prompt: New users should get IDs from 5000 up. In which file do you set `UID_MIN` for `useradd`? Give the full path.
    right: /etc/login.defs
    wrong:
      - choice: /etc/default/useradd
        why: That holds defaults such as the shell and the base of home directories, not ID ranges.
    explanation: "`/etc/login.defs` holds the ID ranges and the password ageing given to new accounts. Changing it does not alter existing ones."
    proof:
      kind: works
      root: true
      run: sed -i 's/^UID_MIN.*/UID_MIN 5000/' ___ && useradd pia && id -u pia
      output: "5000"

  - id: useradd-p-wants-a-hash
    level: 3
    prompt: Root runs this, but Pia cannot log in with the password `Tulip42`. Why?
    code: useradd -m -p Tulip42 pia
    choices: prose
    right: The text was stored unchanged, as if it were already a hash.
    wrong:
      - choice: The password is locked until root runs `passwd -u`.
        why: It is locked when no password is given. Here no `!` was written.
      - choice: The password expired as soon as it was set.
        why: The last change is recorded as today, and nothing has expired.
      - choice: That option sets the primary group, not the password.
        why: The primary group is `-g`.
    explanation: "`-p` copies its value into `/etc/shadow` unchanged, so it must be a hash. Use `passwd pia`, or `chpasswd` in a script."
    proof:
      kind: claims
      root: true
      tests:
        already a hash: grep '^pia:Tulip42:' /etc/shadow
        is locked: passwd -S pia | grep '^pia L '
        expired: chage -l pia | grep 'must be changed'

  - id: files-follow-reused-uid
    level: 3
    prompt: Root runs this. What does it print?
    code: |
      useradd -u 3000 old
      touch report; chown old report
      userdel old
      useradd -u 3000 new
      stat -c %U report
    right: new
    wrong:
      - choice: old
        why: A file stores its owner's number, never the name.
      - choice: root
        why: "`userdel` does not hand files over to root."
      - choice: UNKNOWN
        why: That was so only while no account had the ID 3000.
    explanation: Ownership is a number, so a new account with a reused ID inherits whatever was left behind. Find and deal with a user's files before reusing the ID.
    proof:
      kind: prints
      root: true

  - id: view-own-password-expiry
    level: 1
    prompt: Which command shows when Kai's password and account expire, without changing anything?
    right: chage -l kai
    wrong:
      - choice: passwd -l kai
        why: For `passwd`, `-l` locks the password.
      - choice: getent passwd kai
        why: The passwd entry holds no dates.
      - choice: id kai
        why: That shows IDs and groups.
    explanation: "`chage -l` turns the day counts of `/etc/shadow` into dates. Users may run it on their own account."
    proof:
      kind: works
      root: true
      setup: useradd -e 2040-06-30 kai
      check: grep 'Jun 30, 2040' <<< "$output"
