- command: shutdown
  summary: Power off or restart the machine, now or at a set time, warning its users
  needs: kernel
  examples: |
    # Shut the computer down now
    or: turn off the machine
    sudo shutdown -h now

    # Restart in ten minutes, with a message to users
    or: schedule a delayed reboot with a warning
    sudo shutdown -r +10 'Kernel upgrade'

    # Power off at a given time
    or: switch the computer off tonight
    sudo shutdown -h 23:00

    # Cancel a scheduled shutdown
    or: abort a pending reboot
    sudo shutdown -c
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
    or: reboot the server right away
    sudo reboot

    # Switch the machine off at once
    or: power down
    sudo poweroff

    # Stop the system without cutting the power
    or: halt the CPU
    sudo halt

    # Restart a machine whose normal shutdown hangs
    or: force an immediate reboot without stopping services
    sudo reboot -f
  pitfalls: |
    `-f` skips stopping the services, and can lose data.
  related: shutdown, systemctl, last
  objectives: 101.3

- command: wall
  summary: Write a message on the terminals of everyone logged in
  needs: system
  examples: |
    # Send a message to all logged-in users
    or: broadcast a warning before maintenance
    sudo wall 'Rebooting at 18:00. Please save your work.'

    # Broadcast the text of a file to every terminal
    or: announce a notice to everybody
    sudo wall notice.txt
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
    or: go to runlevel 1 for maintenance or rescue
    sudo telinit 1

    # Show the current runlevel
    or: which run level is the system in
    runlevel

    # Reboot by changing the runlevel
    or: restart the SysV way
    sudo init 6

    # Make init reread /etc/inittab
    or: reload the SysV init configuration
    sudo telinit q

    # Find out which init system is in use
    or: is this systemd or SysVinit; what is PID 1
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
    or: which runlevel does it boot into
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
    or: old-style startup scripts and their runlevel links
    ls /etc/init.d /etc/rc3.d

    # Restart a service through its init script
    or: control a daemon without systemctl
    needs: system
    sudo /etc/init.d/cron restart
  pitfalls: |
    A script here does not run at boot until it has links, which `update-rc.d` or `chkconfig` makes.
  related: service, update-rc.d, /etc/inittab
  objectives: 101.3

- command: grub-install
  summary: Put the GRUB boot loader on a disk or an EFI system partition
  needs: system
  examples: |
    # Install the boot loader on a BIOS machine's disk
    or: write GRUB to the MBR; repair a broken bootloader
    sudo grub-install /dev/sda

    # Install the boot loader on a UEFI machine
    or: reinstall GRUB in the EFI system partition
    sudo grub-install --target=x86_64-efi --efi-directory=/boot/efi

    # Reinstall GRUB from a live USB, with the system mounted on /mnt
    or: rescue a BIOS machine that will not boot
    sudo grub-install --boot-directory=/mnt/boot /dev/sda

    # Make a USB drive boot on any UEFI machine
    or: put the boot loader at the fallback path of removable media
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
    or: regenerate grub.cfg; apply new kernel parameters
    sudo grub-mkconfig -o /boot/grub/grub.cfg

    # Update the boot loader's menu on Debian or Ubuntu
    or: apply changes to /etc/default/grub
    sudo update-grub

    # Preview the boot menu without saving it
    or: which kernels will GRUB offer
    sudo grub-mkconfig | grep menuentry

    # Rebuild the boot menu of a system mounted from a rescue disk
    or: regenerate grub.cfg from a live USB
    sudo chroot /mnt update-grub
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
    or: which systems and kernels can GRUB start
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
    or: set the GRUB timeout
    sudo sed -i 's/^GRUB_TIMEOUT=.*/GRUB_TIMEOUT=10/' /etc/default/grub
    sudo update-grub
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
    or: boot choices on an old system
    sudo grep '^title' /boot/grub/menu.lst
  pitfalls: |
    Partitions count from 0 here but from 1 in GRUB 2: `/dev/sda1` is `(hd0,0)` here and `(hd0,1)` there.
  related: grub.cfg, grub-install
  objectives: 102.2
