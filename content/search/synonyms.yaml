# How the search widens a question. Plurals, -ed and -ing are taken off, so one form of each word is enough.
# The index learns more such pairs from the wordings of the examples.

# Each of a group stands for the others.
same:
  - vs, versus, difference
  - my, me, mine, own
  - delete, remove, erase, get rid of, purge, discard, drop, wipe, clean up
  - show, display, print, view, see, list, output
  - create, make, generate, new, set up, build
  - change, modify, alter, edit, set, update
  - directory, folder, dir
  - subdirectory, subfolder, recursive, directory tree
  - find, search, look for, locate, hunt
  - copy, duplicate, clone
  - run, execute, launch, start, invoke
  - stop, kill, terminate, end, quit, abort, cancel
  - big, large, huge, bigger, larger, biggest, largest
  - small, tiny, smaller, smallest
  - old, older, oldest
  - recent, newest, latest, newer
  - check, verify, test, validate
  - fix, repair, mend, recover
  - broken, corrupt, damaged, dangling
  - compress, shrink, zip
  - extract, unpack, decompress, uncompress, unzip
  - combine, merge, join, concatenate, glue
  - split, chop, break up, divide
  - piece, chunk, part
  - replace, substitute
  - convert, turn into, transform, translate
  - compare, difference, differ, diff
  - identical, same, equal
  - count, how many, number of
  - sum, add up, total
  - sort, order, arrange, rank
  - duplicate, repeated, unique, distinct
  - reverse, backwards, flip
  - random, shuffle
  - column, field
  - line, row
  - text, string, word, pattern
  - contain, mention, match, include
  - blank, empty
  - space, whitespace
  - uppercase, upper case, capitals
  - lowercase, lower case
  - ignore case, case insensitive, regardless of case
  - exclude, skip, ignore, except, omit, leave out
  - first, beginning, top
  - last, end, bottom, final
  - hide, suppress, silence, quiet
  - hidden, dotfile, invisible
  - symlink, symbolic link, soft link
  - extension, suffix, ending
  - absolute path, full path
  - permission, mode, rights, access
  - owner, belong, ownership, own
  - executable, binary, program
  - program, command, application, app, tool, utility
  - process, program, task, job
  - pid, process id
  - uid, user id
  - gid, group id
  - service, daemon, unit
  - package, software
  - uninstall, remove package
  - upgrade, update, up to date
  - repository, repo
  - depend, need, require, dependency
  - user, account
  - username, user name, login name
  - root, superuser, administrator, admin
  - log in, login, sign in, logon, log on
  - log out, logout, sign out, disconnect, log off
  - password, passphrase, secret
  - computer, machine, system, host, server, box, pc
  - remote, another machine, another computer, another host
  - disk, drive, storage, block device
  - filesystem, file system
  - usb stick, usb drive, flash drive, pendrive, thumb drive
  - memory, ram
  - cpu, processor, core
  - module, driver
  - graphics card, gpu, video card
  - interface, network card, nic, adapter
  - wifi, wi fi, wireless, wlan
  - ip, ip address
  - hostname, host name, computer name
  - gateway, router, default route
  - dns, resolve, name server, nameserver
  - lookup, look up, query
  - website, web, url, site, http, web page
  - download, fetch, retrieve
  - upload, transfer, send
  - mail, email, e mail
  - tls, ssl, https
  - certificate, cert
  - checksum, hash, digest, fingerprint
  - gpg, pgp, gnupg
  - allow, permit, grant, let
  - block, deny, forbid, prevent, reject, ban
  - enable, turn on, activate, switch on
  - disable, turn off, deactivate, switch off
  - shut down, shutdown, power off, poweroff, power down, turn off, halt
  - reboot, restart
  - boot, startup, start up
  - bootloader, boot loader, boot manager, grub
  - reload, reread, refresh
  - pause, suspend, freeze
  - wait, sleep, delay, pause
  - resume, continue, carry on
  - frozen, hung, stuck, unresponsive
  - watch, monitor, follow, live, real time
  - permanent, persistent, survive reboot
  - temporary, temp, scratch, tmp
  - schedule, recurring, periodic, cron
  - daily, every day, every night, nightly
  - timezone, time zone
  - timestamp, modification time, mtime
  - sync, synchronize, synchronise, mirror
  - backup, back up
  - configuration, config, settings, conf
  - option, flag, switch
  - argument, parameter, arg
  - variable, var
  - environment, env
  - exit status, exit code, return code, return value
  - stderr, standard error, error message
  - stdout, standard output
  - stdin, standard input
  - regex, regexp, regular expression
  - wildcard, glob
  - loop, iterate, repeat
  - manual, man page, manpage, documentation, docs, help
  - terminal, console, tty
  - gui, graphical, desktop
  - free, available, left, remaining, unused
  - usage, consume, use, take up, occupy
  - grow, extend, enlarge, increase, expand, resize
  - reduce, decrease, lower
  - limit, maximum, restrict, cap
  - calculate, compute, arithmetic, math
  - hex, hexadecimal
  - colour, color
  - information, info, details
  - type, kind
  - save, write, store
  - keep, preserve, retain
  - ask, prompt, confirm, interactive
  - unmount, umount, eject, detach
  - setuid, suid
  - setgid, sgid
  - acl, access control list
  - lvm, logical volume
  - mbr, master boot record
  - encoding, charset, character set
  - newline, line break, line ending
  - delimiter, separator
  - character, char, letter
  - undo, revert, roll back
  - parallel, concurrent, simultaneous, at the same time
  - localisation, localization, locale, language

# What is left of the colon also finds what is right of it, but not the other way round.
leads:
  kb, mb, gb, tb, kilobyte, megabyte, gigabyte, byte: size
  bigger, larger, smaller, biggest, largest, smallest, how big, how large: size
  room, full, capacity: space
  hog, eat, greedy, heavy: usage, most
  hour, minute, week, month, year, yesterday, ago: day, time
  changed, edited, touched: modified
  called, named: name
  filename: file name
  ubuntu, mint, deb: debian, apt
  fedora, centos, rhel, redhat, red hat, rocky, alma: rpm, dnf, yum
  opensuse, suse, sles: zypper
  apache, nginx, httpd, mysql, postgres, sshd: service
  firefox, chrome, python, java, node: program
  tarball, tgz: tar, archive
  bundle, pack: archive
  gzipped: gz, gzip, compressed
  somebody, someone, person, people, colleague, everybody, everyone: user
  document: file
  photo, picture, jpg, png, mp3, pdf, txt, php, html: extension
  lan, subnet, internet: network
  reachable, online, alive, connectivity: ping, reach
  sniff: capture, packet
  shortcut, abbreviation, nickname: alias
  typo, misspelled: spelling
  bios, cmos, rtc: hardware clock
  csv, tsv: column, comma
  readable, writable, writeable: permission
  logfile: log
  bash, sh: shell
  automatically: boot, schedule
  relocate: move
  swapped, swap out: replace
  not allow, not let, not permit: forbid, deny, prevent
  runnable: executable
  nuke, trash, zap: delete
  msg, msgs: message
  mem: memory
  lib, libs: library
  proc, procs: process
  perm, perms: permission
  deps: dependency
  sec, secs: second
  min, mins: minute
  col: column
  pkg: package
  cmd: command
  conf: configuration
  pw, pwd, passwd: password
  db: database
  mon, tue, wed, thu, fri, monday, friday: weekday
  utf8, latin1: encoding
  vps, droplet, pi, nas: server
  am i: current

# A question that has none of these is taken to be about Debian or Ubuntu.
other-systems: >
  dnf yum rpm rpm2cpio zypper pacman apk chkconfig firewalld fedora centos rhel redhat hat rocky alma opensuse suse sles
  arch manjaro alpine

# Only a question with one of these gets a harmful example as its first answer.
destructive: >
  delete, remove, erase, rid, purge, discard, drop, wipe, clean, clear, cleanup, empty, truncate, destroy, nuke, shred,
  prune, trash, throw, uninstall, overwrite, replace, format, reformat, reset, revert, undo, kill, terminate, stop, end,
  quit, close, cancel, abort, force, forcibly, forcefully, kick, flush, forget, reboot, restart, shutdown, shut, power,
  poweroff, halt, turn off, switch off, log out, logout, free up, reclaim, flash, burn, bootable, clone, restore, mirror,
  partition, encrypt, zero, blank, rm, rmdir, dd, mkfs, pkill, killall, userdel, deluser, autoremove, vacuum, shrink,
  iso to, iso on, iso onto, gone, go away, removal, deletion, filesystem, squash, rewrite

# Words that say nothing about which answer is meant.
noise: >
  a about actually advance again ah also am an and any anybody anyone anyway apparently appreciate are as at basically be
  because been being bit bro btw but by can cheers coz could cuz dear did do does doing done dumb either else even ever
  exactly folks for from gonna got guess guys had haha has have having he hello her here hes hey hi him his hmm how i idea
  idk if im in into is it its ive just kinda kindly know like linux ll lol m mate may maybe might must need
  newb newbie noob of oh ok okay on or our please pls plz possible possibly pretty probably question quite r rather re
  really s she should simply so some somehow something sorry stuff stupid such supposed sure t tbh than thank thanks that
  thats the their them then there these they thing think this tho those though thx to too tried try trying u ugh um ur
  us ve very via wanna want was way we well were wat what whats when whether which will with wonder would ya yeah yet
  yo you your
