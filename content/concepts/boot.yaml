- id: boot-steps
  title: What happens when Linux boots?
  asks: |
    explain the boot process
    what are the stages from power on to login
    what is a bootloader
    what is the boot sequence
    what starts first when I switch the computer on
  answer: |
    Each stage loads the next. `systemd-analyze` shows how long they took.
  sides: |
    Firmware :: UEFI or BIOS starts the hardware and finds the boot loader.
    Boot loader :: Usually GRUB, which offers a menu and loads the kernel and the initramfs.
    Kernel :: Starts the drivers and, with the initramfs, mounts the root filesystem.
    Init :: systemd starts the services and the login screen.
  related: boot process, systemd-analyze, grub-install

- id: bios-or-uefi
  title: What is the difference between BIOS and UEFI?
  asks: |
    UEFI vs legacy boot
    what is the EFI system partition
    what is /boot/efi
    can I delete the EFI partition
    what is CSM
  answer: |
    Both are firmware that starts the computer, and UEFI is the modern one. If `/sys/firmware/efi` exists, you
    booted with UEFI. Install all systems on a machine in the same mode.
  sides: |
    BIOS, legacy, CSM :: Runs the code in the first sector of a disk.
    UEFI :: Runs a boot loader file from the EFI system partition, a small FAT partition usually at `/boot/efi`. Without it, nothing boots.
  related: boot process, partitioning

- id: secure-boot
  title: What is Secure Boot?
  asks: |
    do I need to disable Secure Boot for Linux
    what is MOK enrolment
    why does Secure Boot block my NVIDIA or VirtualBox driver
    what is the blue MOK management screen
    what is shim
  answer: |
    Secure Boot makes the firmware start only signed boot loaders. Ubuntu, Debian and Fedora work with it on,
    through a small signed loader called shim. Modules built on your machine, such as NVIDIA's or VirtualBox's, then
    load only if you enrol a Machine Owner Key (MOK) on the blue screen at boot. `mokutil --sb-state` shows whether
    it is on.
  related: boot process, modprobe

- id: initramfs
  title: What is the initramfs?
  asks: |
    what is initrd
    why does Linux need an initial ramdisk
    what does update-initramfs do
    why did I boot into a BusyBox initramfs prompt
    what is dracut
  answer: |
    It is a small temporary system, loaded with the kernel, that holds the drivers and tools needed to find, unlock
    and mount the real root filesystem. `update-initramfs` or `dracut` rebuilds it. An `(initramfs)` prompt means
    that the mount failed: type `exit` to see why. Often the filesystem needs `fsck`.
  related: boot process, /boot, fsck

- id: kernel
  title: What is the kernel?
  asks: |
    what does the Linux kernel do
    kernel vs operating system
    kernel vs shell
    is the kernel version the same as the distro version
    what does the kernel do
  answer: |
    The kernel is the core of the system: it shares out the CPU and memory, and drives the hardware for all other
    programs, the shell included. Strictly, "Linux" is only this part. Its version, from `uname -r`, is separate
    from your distribution's. A kernel panic is a fault that it cannot survive; if one follows an update, pick the
    previous kernel in the boot menu.
  try: |
    # Show both versions
    uname -r; grep PRETTY /etc/os-release
  related: uname, boot process

- id: kernel-module
  title: What is a kernel module, and do I need to install drivers?
  asks: |
    how do drivers work on Linux
    modprobe vs insmod
    what is DKMS
    what does blacklisting a module mean
    driver vs firmware
  answer: |
    Most drivers come with the kernel as modules, pieces that load by themselves when the hardware is found. The
    usual exceptions are NVIDIA cards and some Wi-Fi chips, and some devices also need a firmware package.
    `modprobe` loads a module with those that it depends on, and `insmod` loads one file. Blacklisting stops
    automatic loading, and DKMS rebuilds outside modules for each new kernel.
  related: modprobe, lsmod, lspci

- id: grub-edits
  title: Why do my changes to GRUB have no effect?
  asks: |
    grub.cfg vs /etc/default/grub
    what does update-grub do
    why shouldn't I edit grub.cfg
    update-grub vs grub-install
    GRUB Legacy vs GRUB 2
  answer: |
    GRUB 2 reads `grub.cfg`, which is generated from `/etc/default/grub` and overwritten at each kernel update. Edit
    `/etc/default/grub`, and then run `sudo update-grub`, or `grub2-mkconfig -o /boot/grub2/grub.cfg` on Red Hat.
    `grub-install` is different: it writes the loader itself to the disk. The old GRUB Legacy used `menu.lst`,
    edited by hand.
  related: /etc/default/grub, grub-mkconfig, grub-install

- id: kernel-parameters
  title: What do quiet, splash and nomodeset mean?
  asks: |
    what are kernel boot parameters
    what does nomodeset do
    why do I get a black screen after the boot menu
    what is the kernel command line
    is pressing e in GRUB permanent
  answer: |
    They are options that the boot loader passes to the kernel, and `/proc/cmdline` shows the current ones. Pressing
    `e` in GRUB changes them for one boot only.
  sides: |
    `quiet`, `splash` :: Hide the messages and show a logo. Remove them to see where a boot stops.
    `nomodeset` :: Keeps the graphics driver from taking over. It often gets past a black screen, so that you can install the right driver.
  related: /etc/default/grub, boot process

- id: dual-boot
  title: Should I dual boot, use a virtual machine or use WSL?
  asks: |
    what is dual booting
    can I keep Windows and install Linux
    what is the safest way to practise Linux
    WSL vs VirtualBox
    should I install Linux beside Windows or in a virtual machine
  answer: |
    For learning, a virtual machine is the safest, because you can break it and go back to a snapshot.
  sides: |
    Virtual machine :: A whole Linux in a window, with its own boot and disks.
    WSL 2 :: A real Linux kernel inside Windows. It is good for the shell and programming, but not for boot loaders or hardware.
    Dual boot :: Both systems on the disk, chosen at start-up. It gives full speed, but means repartitioning, so back up first.
  related: virtualization, partitioning

- id: missing-from-boot-menu
  title: Why is Windows or Linux missing from the boot menu?
  asks: |
    GRUB doesn't show Windows
    computer boots straight into Windows after installing Linux
    GRUB menu does not appear
    Windows update removed GRUB
    what is os-prober
  answer: |
    If Windows starts directly, move Linux to the top of the boot order in the firmware's settings. If GRUB lacks
    Windows, install `os-prober`, set `GRUB_DISABLE_OS_PROBER=false` in `/etc/default/grub` and run
    `sudo update-grub`. Both systems must use the same mode, UEFI or legacy. Esc or Shift during boot shows a hidden
    menu.
  related: /etc/default/grub, grub-mkconfig

- id: shutdown-commands
  title: What is the difference between shutdown, poweroff, halt and reboot?
  asks: |
    halt vs poweroff
    shutdown -h now vs poweroff
    is reboot the same as shutdown -r now
    suspend vs hibernate
    is it bad to turn off with the power button
  answer: |
    With systemd, all of them stop the services and unmount the disks cleanly. Holding the power button does not,
    and can lose data.
  sides: |
    `poweroff`, `reboot` :: Act now.
    `shutdown` :: Does the same at a given time, by default in one minute, and warns users.
    `halt` :: Stops the system but may leave the power on.
    Suspend, hibernate :: Keep your session in RAM, or save it to swap and switch off.
  related: shutdown, reboot, systemctl

- id: settings-lost-at-reboot
  title: Why are my changes lost after a reboot?
  asks: |
    sysctl setting resets after restart
    IP address set with ip addr add disappears
    iptables rules are gone after reboot
    runtime vs persistent configuration
    my route or hostname does not survive a reboot
  answer: |
    Many commands change only the running kernel. To last, a setting must also be in a file that is read at boot.
  sides: |
    `sysctl -w` :: A `.conf` file in `/etc/sysctl.d`.
    `ip address`, `ip route` :: NetworkManager, Netplan or `/etc/network/interfaces`.
    `iptables`, `nft` :: The package `iptables-persistent`, or `/etc/nftables.conf`.
    `hostname` :: Use `hostnamectl set-hostname`.
    `mount`, `swapon` :: `/etc/fstab`.
  related: sysctl, ip, iptables, /etc/fstab

- id: clocks
  title: Why is the time wrong after I switch between Windows and Linux?
  asks: |
    hardware clock vs system clock
    clock is off by hours in dual boot
    what is the RTC
    what is NTP
    why do servers use UTC
  answer: |
    The hardware clock (RTC) keeps time while the machine is off, and the system clock is set from it at boot. Linux
    stores UTC there and Windows stores local time, so each shifts the other. Make Windows use UTC, or run
    `timedatectl set-local-rtc 1`. NTP corrects the clock over the network, and servers use UTC as it has no
    daylight saving.
  related: timedatectl, hwclock, chronyc

- id: epoch
  title: What is Unix time?
  asks: |
    what is the epoch
    why is a file dated 1 January 1970
    what is a timestamp like 1700000000
    what is the year 2038 problem
    what does date +%s print
  answer: |
    It is the number of seconds since the epoch, midnight UTC on 1 January 1970. A date in 1970 usually means that
    the value was 0 or the clock was not set. A signed 32-bit counter runs out in January 2038; 64-bit systems do
    not have that limit.
  try: |
    # Convert a timestamp
    date -u -d @1700000000
  related: date

- id: udev
  title: What are udev and D-Bus?
  asks: |
    what is a udev rule
    what creates the files in /dev
    what is dbus
    hotplug vs coldplug
    what happens when I plug in a USB device
  answer: |
    When the kernel finds a device, at boot (coldplug) or later (hotplug), udev sets its permissions, names and
    links in `/dev`, by rules such as those in `/etc/udev/rules.d`. D-Bus is the message bus over which programs
    then tell each other about it, so that the desktop can offer to open a USB stick.
  related: udevadm, /dev/, /sys/

- id: login-loop
  title: Why does the login screen come back after I enter my password?
  asks: |
    stuck in a login loop
    desktop flashes and returns to the login screen
    correct password but the desktop won't start
    I can log in on the tty but not the GUI
    only a text login appears after an update
    I am stuck in a login loop
  answer: |
    The password was accepted, but the desktop could not start. Log in on a text console with Ctrl+Alt+F3. The usual
    causes are a full disk (`df -h`), files in your home that belong to root, such as `.Xauthority`, an error in
    `~/.profile`, and a broken graphics driver. `journalctl -b -p err` and `~/.xsession-errors` say which.
  related: ~/.xsession-errors, df, journalctl

- id: no-wifi
  title: Why does Linux not find my Wi-Fi?
  asks: |
    no wifi adapter after installing Linux
    wifi option is missing from the settings
    what does soft blocked or hard blocked mean
    wireless card is not detected
    wifi stopped working after a kernel update
    my Wi-Fi stopped working after an update
  answer: |
    Usually the chip's driver or firmware is missing. `lspci -k` or `lsusb` names the chip, and
    `sudo dmesg | grep -i firmware` shows missing files; install them over a cable or your phone's USB tethering.
    `rfkill list` shows whether the radio is off: "soft blocked" by software, or "hard blocked" by a switch or key.
  related: lspci, dmesg, nmcli

- id: frozen-system
  title: What can I do when Linux freezes?
  asks: |
    what is the Linux equivalent of ctrl alt delete
    my desktop is completely frozen
    what is REISUB
    what is the magic SysRq key
    screen is stuck and the mouse does not move
    my computer freezes randomly
  answer: |
    Try Ctrl+Alt+F3 for a text console, or SSH from another machine, and end the culprit from `top`. If nothing
    responds, hold Alt and SysRq (Print Screen) and slowly type R, E, I, S, U and B: where it is enabled, that
    writes out the disks and reboots. The power button is the last resort. Afterwards, `journalctl -b -1 -e` may
    show the cause, which is often a lack of memory.
  related: top, journalctl
