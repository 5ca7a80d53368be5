- command: shutdown
  summary: Power off or restart the machine, now or at a set time, warning its users
  needs: kernel
  examples: |
    # Shut the computer down now
    or: turn off the machine; shut down Linux from the terminal; power off the PC properly; halt the server immediately; turn off my PC; power down the server; shutdown command; switch the laptop off from the terminal; power off; power off the machine
    sudo shutdown -h now
    harm: stops the machine

    # Restart in ten minutes, with a message to users
    or: schedule a delayed reboot with a warning; reboot after some minutes; warn users and then restart; timed reboot; schedule a reboot
    sudo shutdown -r +10 'Kernel upgrade'
    fill: number=10
    harm: restarts the machine

    # Power off at a given time
    or: switch the computer off tonight; shut down at a specific hour; schedule a shutdown for 11 pm; automatic power off at a set time
    sudo shutdown -h 23:00
    harm: stops the machine

    # Cancel a scheduled shutdown
    or: abort a pending reboot; stop a timed shutdown; undo the shutdown command; call off a planned restart; abort a shutdown
    sudo shutdown -c

    # Shut down after a number of minutes
    or: sleep timer for the computer; power off in an hour; delayed shutdown; turn off the PC after some time; turn off the computer in an hour; shutdown timer; power off after two hours
    sudo shutdown -h +60
    fill: number=60
    harm: stops the machine

    # Power off when a running process has ended
    or: shut down after a download finishes; turn off the computer once a job is done; wait for a PID and then halt; shutdown when a program exits
    sudo sh -c 'tail --pid=1234 -f /dev/null; poweroff'
    fill: pid=1234
    harm: stops the machine

    # Check whether a shutdown is scheduled
    or: is a reboot pending; show the planned shutdown time; when will the machine go down; see a delayed shutdown
    shutdown --show
  pitfalls: |
    With systemd, no time means in one minute, not now.
    Over SSH, check which machine you are on. One that is off cannot be started the same way.
  related: reboot, systemctl, wall
  objectives: 101.3

- command: reboot
  summary: Stop all services and restart the machine
  relatives: |
    poweroff :: Stop all services and switch the machine off
    halt :: Stop the system, which may leave the power on
  needs: kernel
  examples: |
    # Restart the computer
    or: reboot the server right away; restart Linux from the terminal; reboot my machine by command; restart the system over ssh; reboot; bounce the box; reboot now; restart my PC or laptop; power cycle the server; command to reboot; reboot a remote server or VM; restart the machine with a command
    sudo reboot
    harm: restarts the machine

    # Switch the machine off at once
    or: power down; poweroff immediately; turn the PC off by command; cut the power after stopping the system
    sudo poweroff
    harm: stops the machine

    # Stop the system without cutting the power
    or: halt the CPU; halt the machine but leave it on; stop the operating system only; bring the system to a halt
    sudo halt
    harm: stops the machine

    # Restart a machine whose normal shutdown hangs
    or: force an immediate reboot without stopping services; hard reboot; reboot command hangs; forced restart; the system will not shut down; force a reboot
    sudo reboot -f
    harm: restarts at once, and unsaved data is lost

    # Suspend the computer
    or: put the laptop to sleep; sleep mode from the terminal; suspend to RAM; standby by command
    systemctl suspend

    # Hibernate the computer
    or: suspend to disk; save the session and power off; hibernation from the terminal; deep sleep without battery use; hibernate
    sudo systemctl hibernate
    note: It needs enough swap to hold what is in memory.

    # Stop the machine from ever going to sleep
    or: disable suspend and hibernation; server keeps suspending; prevent automatic sleep; keep the computer awake; stop the laptop from suspending; disable sleep and suspend
    sudo systemctl mask sleep.target suspend.target hibernate.target hybrid-sleep.target

    # Restart into the BIOS or UEFI settings
    or: enter the firmware setup from Linux; get into the BIOS without pressing a key; boot to the UEFI menu; open the BIOS screen; get into the BIOS from Linux; reboot to the firmware setup; enter UEFI without pressing a key
    sudo systemctl reboot --firmware-setup
    harm: restarts the machine

    # Suspend now and wake up at a set time
    or: wake the computer automatically; RTC alarm; sleep for some hours and resume; scheduled power on
    sudo rtcwake -m mem -s 3600
    fill: number=3600

    # Restart a completely frozen machine safely
    or: REISUB; magic SysRq keys; system hangs and nothing responds; emergency reboot without the power button
    cat /proc/sys/kernel/sysrq
    note: Hold Alt and SysRq (Print Screen), and slowly press R, E, I, S, U and B. The command shows whether these keys are allowed: 0 is none, and 1 is all.
  pitfalls: |
    `-f` skips stopping the services, and can lose data.
  related: shutdown, systemctl, last
  objectives: 101.3

- command: wall
  summary: Write a message on the terminals of everyone logged in
  needs: system
  examples: |
    # Send a message to all logged-in users
    or: broadcast a warning before maintenance; notify everyone on the server; write to all terminals; tell users about a reboot; message all users
    sudo wall 'Rebooting at 18:00. Please save your work.'

    # Broadcast the text of a file to every terminal
    or: announce a notice to everybody; wall a file; send a prepared announcement to all users; show a file on everyone's screen
    sudo wall notice.txt
    fill: file=notice.txt
  pitfalls: |
    Users who ran `mesg n` get it only if root sends it, and some terminal windows never show it.
  related: who, shutdown, write
  objectives: 101.3

- command: init
  summary: Start and watch over everything else as process 1, or change the runlevel
  relatives: |
    telinit :: Tell init to change the runlevel or reread its configuration
  needs: system
  examples: |
    # Switch to single-user mode
    or: go to runlevel 1 for maintenance or rescue; enter maintenance mode with init; telinit to single user; drop to runlevel one
    sudo telinit 1
    harm: stops the network and most services

    # Show the current runlevel
    or: which run level is the system in; print the runlevel; am I in runlevel 3 or 5; check the init level
    runlevel

    # Reboot by changing the runlevel
    or: restart the SysV way; init 6; go to runlevel six; reboot through init
    sudo init 6
    harm: restarts the machine

    # Make init reread /etc/inittab
    or: reload the SysV init configuration; apply inittab changes without a reboot; telinit q; refresh init's table
    sudo telinit q

    # Find out which init system is in use
    or: is this systemd or SysVinit; what is PID 1; do I have systemd; detect the init system; which service manager does this machine run
    ps -p 1 -o comm=
  pitfalls: |
    Runlevel 1 stops the network, and your SSH session with it.
    With systemd these commands switch to the matching target, and `/etc/inittab` is ignored.
  related: systemctl, /etc/inittab, shutdown
  objectives: 101.2, 101.3

- file: /etc/inittab
  summary: What SysV init starts in each runlevel, and which runlevel it boots to
  sample: |
    id:3:initdefault:
    1:2345:respawn:/sbin/getty 38400 tty1
  fields: |
    1 id :: A unique label of up to four characters
    2 runlevels :: Those in which the line applies, run together
    3 action :: `initdefault` sets the boot runlevel, `respawn` restarts the process, `wait` waits for it, `sysinit` runs at boot, `ctrlaltdel` on those keys
    4 process :: The command to run
  needs: system
  examples: |
    # Show the default runlevel of a SysV system
    or: which runlevel does it boot into; read initdefault; boot runlevel in inittab; default run level without systemd
    grep initdefault /etc/inittab
  pitfalls: |
    A default of 0 or 6 halts or reboots the machine at every start.
    systemd does not read it. Use `systemctl set-default`.
  related: init, /etc/init.d/, systemctl
  objectives: 101.3

- file: /etc/init.d/
  summary: The SysV scripts that start and stop services, one for each
  fields: |
    NAME :: A script that takes `start`, `stop`, `restart` or `status`
    /etc/rc3.d/S01NAME :: A link that starts it on entering runlevel 3; lower numbers go first
    /etc/rc0.d/K01NAME :: A link that stops it on entering runlevel 0
  examples: |
    # List the SysV init scripts
    or: old-style startup scripts and their runlevel links; see what is in /etc/init.d; which rc scripts run at boot; services on a SysV system
    ls /etc/init.d /etc/rc3.d

    # Restart a service through its init script
    or: control a daemon without systemctl; run an init.d script; start or stop a service by its script; restart with /etc/init.d
    needs: system
    sudo /etc/init.d/cron restart
    fill: service=cron
  pitfalls: |
    A script here does not run at boot until it has links, which `update-rc.d` or `chkconfig` makes.
  related: service, update-rc.d, /etc/inittab
  objectives: 101.3

- command: grub-install
  summary: Put the GRUB boot loader on a disk or an EFI system partition
  needs: system
  examples: |
    # Install the boot loader on a BIOS machine's disk
    or: write GRUB to the MBR; repair a broken bootloader; reinstall GRUB on legacy BIOS; put grub on a hard drive; restore the master boot record's loader
    sudo grub-install /dev/sda
    fill: device=/dev/sda

    # Install the boot loader on a UEFI machine
    or: reinstall GRUB in the EFI system partition; install grub-efi; fix the EFI boot loader; restore the UEFI GRUB entry
    sudo grub-install --target=x86_64-efi --efi-directory=/boot/efi

    # Reinstall GRUB from a live USB, with the system mounted on /mnt
    or: rescue a BIOS machine that will not boot; fix GRUB from a live CD; restore the boot loader after installing Windows on BIOS; grub-install without chroot; fix GRUB after Windows overwrote it; restore the boot loader; repair grub
    sudo grub-install --boot-directory=/mnt/boot /dev/sda
    fill: device=/dev/sda

    # Make a USB drive boot on any UEFI machine
    or: put the boot loader at the fallback path of removable media; portable GRUB on an external disk; install GRUB as removable; boot a USB install on other computers
    sudo grub-install --target=x86_64-efi --efi-directory=/mnt/efi --boot-directory=/mnt/boot --removable
  pitfalls: |
    Name the disk, `/dev/sda`, and not a partition such as `/dev/sda1`.
    It does not write the menu: `grub-mkconfig` does. Red Hat and SUSE call them `grub2-install` and `grub2-mkconfig`.
  related: grub-mkconfig, grub.cfg, chroot
  objectives: 102.2

- command: grub-mkconfig
  summary: Generate GRUB's boot menu from your settings and the installed kernels
  relatives: |
    update-grub :: Regenerate /boot/grub/grub.cfg on Debian and Ubuntu
  needs: system
  examples: |
    # Rebuild the boot menu after changing GRUB's settings
    or: regenerate grub.cfg; apply new kernel parameters; generate a new GRUB configuration; update-grub is not found; grub2-mkconfig equivalent; run update-grub
    sudo grub-mkconfig -o /boot/grub/grub.cfg

    # Update the boot loader's menu on Debian or Ubuntu
    or: apply changes to /etc/default/grub; refresh the GRUB menu; run update-grub; make GRUB notice a new kernel
    sudo update-grub

    # Preview the boot menu without saving it
    or: which kernels will GRUB offer; test the GRUB configuration; dry run of grub-mkconfig; see the menu entries that would be generated
    sudo grub-mkconfig | grep menuentry

    # Rebuild the boot menu of a system mounted from a rescue disk
    or: regenerate grub.cfg from a live USB; update-grub in a chroot; fix the boot menu from a live system; rebuild GRUB's menu for an unbootable install
    sudo chroot /mnt update-grub

    # Boot another menu entry just once
    or: reboot into Windows from Linux; choose the system for the next start only; grub-reboot; try another kernel once
    sudo grub-reboot 2 && sudo reboot
    note: Entries are counted from 0.
    harm: restarts the machine
  pitfalls: |
    Without `-o` it only prints, and the menu stays as it was.
    Debian 12 looks for other systems only if `/etc/default/grub` has `GRUB_DISABLE_OS_PROBER=false`.
  related: grub.cfg, /etc/default/grub, grub-install
  objectives: 102.2

- file: grub.cfg, /boot/grub/grub.cfg
  summary: The generated boot menu of GRUB 2
  sample: |
    menuentry 'Debian' {
      set root=(hd0,1)
      linux /vmlinuz root=/dev/sda1 ro quiet
      initrd /initrd.img
    }
  fields: |
    menuentry :: One choice in the menu
    set root :: The partition that holds the kernel. Disks count from 0, partitions from 1
    linux :: The kernel and its parameters; `root=` here is the root filesystem
    initrd :: The initramfs to load with it
    set default, set timeout :: The entry to boot, and the seconds to wait
  needs: system
  examples: |
    # List the entries of the boot menu
    or: which systems and kernels can GRUB start; show the GRUB menu entries from the terminal; titles of boot options; find the number of a GRUB entry
    sudo grep 'menuentry ' /boot/grub/grub.cfg
  pitfalls: |
    Edits are lost at the next kernel upgrade. Change `/etc/default/grub` or `/etc/grub.d/40_custom`, then run `grub-mkconfig`.
  related: /etc/default/grub, grub-mkconfig, menu.lst
  objectives: 102.2

- file: /etc/default/grub
  summary: Your settings for GRUB 2, from which the boot menu is generated
  fields: |
    GRUB_DEFAULT :: The entry to boot, counting from 0, or `saved`
    GRUB_TIMEOUT :: Seconds before it boots; -1 waits for ever
    GRUB_CMDLINE_LINUX :: Kernel parameters for every entry
    GRUB_CMDLINE_LINUX_DEFAULT :: More of them, for all but the recovery entries
  needs: system
  examples: |
    # Change how long the boot menu waits
    or: set the GRUB timeout; shorten or lengthen the GRUB countdown; boot menu disappears too quickly; seconds before the default entry boots; change the GRUB timeout; shorten the boot menu delay
    sudo sed -i 's/^GRUB_TIMEOUT=.*/GRUB_TIMEOUT=10/' /etc/default/grub
    sudo update-grub
    fill: number=10

    # Add a kernel parameter permanently
    or: set nomodeset at every boot; change the kernel command line; add a boot option in GRUB; edit GRUB_CMDLINE_LINUX; add nomodeset or another boot option
    sudo sed -i 's/^GRUB_CMDLINE_LINUX="/&nomodeset /' /etc/default/grub
    sudo update-grub
    fill: text=nomodeset
    note: To try it for one boot, press `e` in the boot menu, add it to the `linux` line and press Ctrl+X.

    # Change which system boots by default
    or: make Windows the default in GRUB; change the boot order in dual boot; boot an older kernel by default; set the default menu entry; boot Windows first by default; change the GRUB default entry; change the dual boot order
    sudo sed -i 's/^GRUB_DEFAULT=.*/GRUB_DEFAULT=saved/' /etc/default/grub
    sudo update-grub && sudo grub-set-default 2
    note: Entries are counted from 0. You can give an entry's title instead.

    # Show the GRUB menu at every boot
    or: boot menu is hidden; get to the grub screen; choose an older kernel or recovery mode at startup; unhide GRUB
    sudo sed -i 's/^GRUB_TIMEOUT_STYLE=.*/GRUB_TIMEOUT_STYLE=menu/; s/^GRUB_TIMEOUT=.*/GRUB_TIMEOUT=5/' /etc/default/grub
    sudo update-grub
    note: For one boot, hold Shift on a BIOS machine, or press Esc on a UEFI one.

    # Add Windows to the boot menu
    or: GRUB does not show Windows; dual boot entry is missing; enable os-prober; detect other operating systems; make GRUB detect Windows; get Windows back in the GRUB menu
    echo 'GRUB_DISABLE_OS_PROBER=false' | sudo tee -a /etc/default/grub
    sudo update-grub
    note: The package os-prober must be installed.

    # Show the boot messages instead of the splash screen
    or: verbose boot; remove quiet splash; disable the boot logo; see text while starting up
    sudo sed -i 's/^GRUB_CMDLINE_LINUX_DEFAULT=.*/GRUB_CMDLINE_LINUX_DEFAULT=""/' /etc/default/grub
    sudo update-grub
    note: This clears any other parameters on that line too.
  pitfalls: |
    Nothing changes until you regenerate the menu. To try a parameter for one boot, press `e` in the menu.
  related: grub-mkconfig, grub.cfg
  objectives: 101.2, 102.2

- file: menu.lst, grub.conf
  summary: The hand-written boot menu of GRUB Legacy, in /boot/grub/
  sample: |
    default 0
    timeout 5
    title Linux
      root (hd0,0)
      kernel /vmlinuz root=/dev/sda1 ro
      initrd /initrd.img
  fields: |
    default, timeout :: The entry to boot, counting from 0, and the seconds to wait
    title :: Starts an entry
    root :: The partition that holds the kernel
    kernel, initrd :: The kernel with its parameters, and the initial RAM disk
    chainloader +1 :: Hands over to another boot loader, such as that of Windows
  needs: system
  examples: |
    # List the entries of a GRUB Legacy menu
    or: boot choices on an old system; read menu.lst; titles in grub.conf; GRUB 1 boot entries
    sudo grep '^title' /boot/grub/menu.lst
  pitfalls: |
    Partitions count from 0 here but from 1 in GRUB 2: `/dev/sda1` is `(hd0,0)` here and `(hd0,1)` there.
  related: grub.cfg, grub-install
  objectives: 102.2

- command: efibootmgr
  summary: List and change the boot entries that UEFI firmware keeps
  relatives: |
    mokutil :: Show the state of Secure Boot and manage its keys
  needs: system
  examples: |
    # List the UEFI boot entries
    or: show the firmware boot order; which loaders does the EFI know; see NVRAM entries; EFI boot menu items
    sudo efibootmgr -v

    # Change the UEFI boot order
    or: computer boots straight into Windows; make GRUB start first; put Linux first in the firmware; reorder EFI entries
    sudo efibootmgr -o 0002,0000
    note: Use the numbers that `sudo efibootmgr` lists.

    # Delete a UEFI boot entry
    or: remove an old Ubuntu entry from the BIOS menu; clean up EFI entries; get rid of a leftover boot option; drop a stale loader
    sudo efibootmgr -b 0003 -B
    harm: removes the boot entry

    # Check whether Secure Boot is on
    or: secure boot status; is secure boot enabled; unsigned driver is rejected; see the UEFI secure boot state
    mokutil --sb-state
  pitfalls: |
    It works only if the system was started in UEFI mode.
  related: grub-install, boot process
  objectives: 101.2, 102.2
