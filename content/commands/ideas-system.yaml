- idea: permissions, file modes, suid, sgid, setuid, setgid, sticky bit
  summary: 'Who may read, write and execute a file: its owner, its group, and others'
  about: >
    In `rwxr-x---`, the first three letters are the owner's, the next the group's and the last everyone
    else's. Add up each three for the number: 750.
  fields: |
    r = 4 :: Read a file; list a directory
    w = 2 :: Change a file; create, rename and delete in a directory
    x = 1 :: Run a file; enter a directory
    setuid = 4000 :: The program runs as its owner: `s` in the owner's `x` place
    setgid = 2000 :: It runs with its group; in a directory, new files get that group
    sticky = 1000 :: In a directory, users can delete only their own files: `t`
  examples: |
    # Show permissions as letters and as a number
    or: what rwx and 644 or 755 mean; see a file's permissions in octal; numeric mode of a file; convert rwx to a chmod number
    stat -c '%A %a %n' README notes/private.txt scripts/greet.sh

    # Find out why permission is denied
    or: check every directory along a path; cannot access a file although its mode is right; permissions of all parent directories; trace a permission problem; debug a permission denied; see why I cannot access a file
    namei -l /home/learner/notes/private.txt

    # See the setuid and sticky bits on real files
    or: special permissions s and t; what does the s in rws look like; example of the sticky bit on /tmp; spot a setuid program
    ls -ld /usr/bin/passwd /tmp
  pitfalls: |
    Only the first class that fits you counts: an owner without `r` is refused even if others may read.
    A capital `S` or `T` means that the special bit is set but `x` is not.
  related: chmod, chown, umask, setfacl
  objectives: 104.5

- idea: links, hard link, symbolic link, symlink, soft link, inode
  summary: Two ways for a file to have more than one name
  manual: symlink(7)
  fields: |
    inode :: The file itself: its owner, mode, times and data, but no name
    hard link :: A name for an inode. All are equal, and the data stays until the last is gone
    symbolic link :: A small file that holds a path. It can cross filesystems and point to directories
  examples: |
    # Check whether two names are the same file
    or: compare inode numbers and link counts; show inode numbers; are these hard links of each other; see the link count
    ls -li notes

    # List the other names that share a file's inode
    or: which paths point at the same inode; find -samefile; the link count is above one and I want the other names; names for the same data
    find . -samefile notes/todo.txt
    fill: file=notes/todo.txt

    # List all symbolic links and their targets
    or: find symlinks under a folder; show every symlink recursively; where do the links point; list soft links in a tree
    find . -type l -printf '%p -> %l\n'
  pitfalls: |
    A hard link cannot cross filesystems or name a directory.
    A symbolic link breaks when its target is moved or deleted. Its own `rwxrwxrwx` means nothing.
  related: ln, readlink, stat
  objectives: 104.6

- idea: signals, signal, SIGHUP, SIGINT, SIGKILL, SIGTERM, SIGSTOP
  summary: Short notices that tell a process to end, pause or reload
  manual: signal(7)
  fields: |
    HUP 1 :: The terminal has closed; many daemons reload their settings
    INT 2 :: Ctrl+C
    QUIT 3 :: Ctrl+\, which ends it with a core dump
    KILL 9 :: End at once; cannot be caught
    TERM 15 :: Please end; the default of `kill`
    CONT 18 :: Carry on after a pause
    STOP 19, TSTP 20 :: Pause. TSTP is Ctrl+Z; STOP cannot be caught
  examples: |
    # Pause a process and resume it later
    or: freeze or suspend with SIGSTOP, then SIGCONT; temporarily stop a process by PID; pause a running program and continue; unfreeze a stopped process; freeze and unfreeze a process
    before: sleep 60 & pid=$!; sleep 0.2
    kill -STOP "$pid"
    ps -o stat,comm -p "$pid"
    kill -CONT "$pid"
    fill: pid="$pid"

    # Find out which signal ended a command
    or: what exit code 137 means; exit status 139 or 143; convert an exit code to a signal name; status above 128
    kill -l 137
    fill: number=137
  pitfalls: |
    Some numbers, such as 18 to 20, differ between processor types. Names are always safe.
    A process in state `D` may ignore even KILL until its device answers.
  related: kill, pkill, trap, job control
  objectives: 103.5
  keywords: sigterm, sigkill, sighup, sigint

- idea: directory tree, fhs, filesystem hierarchy
  summary: Where things belong on a Linux system
  manual: hier(7)
  fields: |
    /etc :: The system's configuration
    /home, /root :: Users' files; root's
    /usr/bin, /usr/sbin, /usr/lib :: Programs, administrators' programs, libraries; `/bin`, `/sbin` and `/lib` now link here
    /usr/local, /opt :: Software from outside the distribution
    /var, /srv :: Data that changes, such as logs and queues; data being served
    /tmp, /var/tmp, /run :: Temporary files; those that outlast a reboot; state since boot
    /boot :: The kernel and the boot loader
    /dev, /proc, /sys :: Devices, processes and hardware, as the kernel shows them
    /media, /mnt :: Removable media; temporary mounts
  examples: |
    # See the top-level directories of the system
    or: standard Linux folder layout; what folders are under /; overview of the Linux filesystem; show the root directory's layout
    ls -F /

    # Read what each standard directory is for
    or: where should a file go; purpose of /usr, /var and /opt; manual of the filesystem hierarchy; explanation of system folders
    man 7 hier
  pitfalls: |
    Put your own programs in `/usr/local/bin`. `/usr/bin` belongs to the package manager.
    `/` is the root directory, and `/root` is root's home.
  related: find, whereis, mount
  objectives: 104.7, 102.1

- idea: runlevels, run level, targets, target
  summary: 'The states that a system can boot into: numbered in SysV init, named in systemd'
  fields: |
    0 poweroff.target :: Shut down
    1 rescue.target :: Single user, for repairs
    2, 3, 4 multi-user.target :: Services and text logins
    5 graphical.target :: The same, with a graphical login
    6 reboot.target :: Restart
    emergency.target :: A root shell and almost nothing else
  needs: systemd
  examples: |
    # Show which target the system boots into
    or: default runlevel; systemctl get-default; does it boot to the GUI or to text; current default target; see the default target
    needs: nothing
    systemctl get-default

    # Boot to a text console from now on
    or: disable the graphical login; runlevel 3; boot without the GUI; start in command-line mode; stop the desktop from starting at boot
    sudo systemctl set-default multi-user.target

    # Switch to single-user mode now
    or: change runlevel for maintenance; enter rescue mode with systemd; isolate rescue.target; go to maintenance mode
    sudo systemctl isolate rescue.target
    harm: stops the desktop, the network and most services

    # Show the previous and current runlevel
    or: which state is the system in; runlevel command; what does N 5 mean; last run level
    runlevel
  pitfalls: |
    `set-default` takes effect at the next boot, and `isolate` at once.
    Rescue mode stops the network and ends your SSH session.
    Under SysV init, Debian treated 2 to 5 alike and booted into 2.
  related: systemctl, telinit, /etc/inittab, boot process
  objectives: 101.3

- idea: boot process, booting, initramfs, uefi, bios
  summary: What happens between power-on and the login prompt
  manual: bootup(7)
  fields: |
    1 firmware :: BIOS runs code from the disk's first sector; UEFI runs a file from the EFI system partition
    2 boot loader :: GRUB loads the kernel and the initramfs, and passes on parameters
    3 kernel :: Sets up the hardware and unpacks the initramfs
    4 initramfs :: A small system in memory, with the drivers to mount the real root
    5 init :: Process 1, usually systemd, starts services and logins
  needs: system
  examples: |
    # Show the parameters that the kernel was started with
    or: boot options; kernel command line; see the boot flags; which options did GRUB pass; running kernel's arguments
    cat /proc/cmdline

    # Check whether the machine booted with UEFI or BIOS
    or: legacy or EFI firmware; firmware type of this boot; am I in EFI mode; BIOS or UEFI test; tell if I am on UEFI or legacy boot
    [ -d /sys/firmware/efi ] && echo UEFI || echo BIOS

    # Find out why booting is slow
    or: start-up time of each service; slow startup; what takes so long at boot; speed up booting; startup takes for ever; speed up the boot
    needs: systemd
    systemd-analyze blame

    # Rebuild the initramfs
    or: regenerate the initial RAM disk on Debian; update-initramfs; recreate initrd; apply a driver blacklist to early boot
    sudo update-initramfs -u

    # Look inside the initramfs
    or: list the contents of initrd; is a driver in the initial RAM disk; lsinitramfs; inspect the boot image
    lsinitramfs "/boot/initrd.img-$(uname -r)"

    # Start in recovery mode
    or: boot to a root shell for repairs; safe mode for Linux; rescue mode from GRUB; single-user boot; get into recovery mode; boot into safe mode; boot an older kernel; boot into rescue mode
    sudo systemctl rescue
    note: If the system does not start, choose "Advanced options" in the boot menu and then a recovery entry. Shift or Esc shows a hidden menu.
    harm: stops the desktop, the network and most services
  pitfalls: |
    Parameters edited with `e` in GRUB's menu last for one boot only.
    "Unable to mount root fs" usually means a wrong `root=`, or a missing or broken initramfs.
  related: dmesg, journalctl, grub-mkconfig, runlevels
  objectives: 101.2

- idea: partitioning, partitions, mbr, gpt, disk layout
  summary: How a disk is divided, and which parts of the system get their own share
  fields: |
    MBR :: The old table: disks up to 2 TiB, four primary partitions, or three and an extended one holding logical ones from number 5
    GPT :: The modern table: huge disks, normally 128 partitions, and a spare copy at the end
    EFI system partition :: FAT, for UEFI boot loaders; usually at `/boot/efi`
    /home, /var :: Kept apart so that users or logs cannot fill `/`
    swap :: Disk space that stands in for memory
    LVM :: Pools disks into a volume group, and cuts resizable volumes from it
  examples: |
    # Practise partitioning on an image file
    or: try a GPT layout safely without a real disk; partition a file with sfdisk; learn partitioning without risk; sandbox disk for practice
    truncate -s 16M disk.img
    printf 'label: gpt\n,4M\n,\n' | sfdisk -q disk.img
    after: fdisk -l disk.img

    # See how the disks are divided and mounted
    or: current layout with filesystems; my partition scheme; do I have a separate /home; which partition is mounted where
    needs: disk
    lsblk -f
  pitfalls: |
    A new partition is of no use until it has a filesystem and is mounted.
    `/etc` must be on the root filesystem, since it says how to mount the rest.
  related: fdisk, parted, mkfs, /etc/fstab, lvcreate
  objectives: 102.1, 104.1

- idea: subnets, subnet, cidr, netmask, ip addresses
  summary: How an IP address divides into a network part and a host part
  about: >
    The number after the slash counts the network's bits. Machines in one subnet talk directly, and reach all
    others through a gateway.
  fields: |
    /24 :: 255.255.255.0: 254 hosts
    /25, /26, /27 :: The mask ends in 128, 192, 224: 126, 62, 30 hosts
    /28, /29, /30 :: It ends in 240, 248, 252: 14, 6, 2 hosts
    private :: 10.0.0.0/8, 172.16.0.0/12 and 192.168.0.0/16
    loopback :: 127.0.0.0/8 and ::1
    link-local :: 169.254.0.0/16 and fe80::/10
    IPv6 :: 128 bits, usually in /64 subnets; `::` stands for one run of zeros
  examples: |
    # Show your addresses with their prefix lengths
    or: which subnet am I in; what is my netmask; find my subnet mask; my address in CIDR form
    ip -brief address

    # Work out how many hosts fit in a subnet
    or: usable addresses in a /26; number of IPs in a CIDR block; size of a /24 or /26; hosts per prefix length
    echo $((2 ** (32 - 26) - 2))

    # Work out the network address from an address and a mask
    or: subnet calculation; AND an address with its mask; which network does this IP belong to; find the network ID
    echo "192.168.1.$((130 & 192))"

    # Calculate the range of a subnet
    or: first and last address of a CIDR block; convert a prefix to a netmask; broadcast address of a network; ipcalc
    needs: package
    ipcalc 192.0.2.130/26
  pitfalls: |
    In IPv4 the first address names the network and the last is the broadcast, so hosts get neither.
    The private 172 range ends at 172.31.255.255.
  related: ip, ports, ping
  objectives: 109.1

- idea: ports, port, tcp, udp
  summary: The numbers that tell apart the services on one machine
  about: >
    TCP makes a connection and delivers data complete and in order. UDP sends single packets with no such
    promise. ICMP, which `ping` uses, has no ports.
  manual: services(5)
  fields: |
    20, 21, 22, 23 :: FTP data, FTP control, SSH, Telnet
    25, 465, 587 :: SMTP; submission over TLS; submission
    53, 123 :: DNS, NTP
    80, 443 :: HTTP, HTTPS
    110, 995 :: POP3; over TLS
    143, 993 :: IMAP; over TLS
    139, 445 :: NetBIOS sessions, SMB
    161, 162, 514 :: SNMP, its traps, syslog
    389, 636 :: LDAP; over TLS
  examples: |
    # Look up which service a port number belongs to
    or: well-known ports; what is port 443 for; name of a port number; protocol that goes with a port
    getent services 443
    fill: port=443

    # Look up the port number of a service
    or: default port of a protocol; what port does ssh use; standard port of a named service; service name to port
    getent services ssh
    fill: service=ssh

    # List the ports that are open on this machine
    or: listening TCP and UDP sockets; check open ports locally; what is listening; show listening sockets
    before: nc -l 127.0.0.1 8080 &
    before: until ss -tln | grep -q :8080; do sleep 0.1; done
    ss -tuln

    # Check that a service listens on all addresses
    or: works on localhost but not from another computer; bound to 127.0.0.1 or 0.0.0.0; cannot reach my server from the network; connection refused from outside
    ss -ltn
    note: `127.0.0.1` in the local address means this machine only. If it shows `0.0.0.0` or `*`, look at the firewall next.
  pitfalls: |
    Listening on a port below 1024 normally takes root.
    A service that listens on 127.0.0.1 cannot be reached from other machines.
  related: /etc/services, ss, nc, subnets
  objectives: 109.1

- idea: virtualization, virtualisation, virtual machines, containers, cloud-init
  summary: 'Running Linux as a guest: in a virtual machine, a container or a cloud'
  fields: |
    virtual machine :: Has its own kernel, on hardware that a hypervisor such as KVM or Xen provides
    container :: Isolated processes that share the host's kernel: a whole system, or one application
    guest drivers :: Such as virtio: faster than imitated disks and network cards
    IaaS :: Rented machines, block storage and networks
    cloud-init :: Sets the host name, users and SSH keys at an image's first boot
  needs: system
  examples: |
    # Find out whether this is a virtual machine or a container
    or: detect the hypervisor; am I in a VM; is this server physical or virtual; am I inside Docker
    systemd-detect-virt

    # Look for the vmx or svm flag in /proc/cpuinfo
    or: count the cores with the vmx flag; grep cpuinfo for svm; what the vmx and svm CPU flags show; virtualization flags in cpuinfo
    needs: hardware
    grep -Ec 'vmx|svm' /proc/cpuinfo

    # Show the ID that must differ between cloned machines
    or: D-Bus machine ID; read /etc/machine-id; unique identifier of this system; clones get the same DHCP address
    cat /etc/machine-id

    # Give a cloned machine its own SSH host keys
    or: regenerate after copying a template; new host keys for a VM clone; reset the SSH server identity; duplicate host keys
    sudo rm /etc/ssh/ssh_host_* && sudo ssh-keygen -A
    harm: deletes the host keys, so clients will warn of a change

    # List the KVM virtual machines
    or: show libvirt guests; virsh list; which VMs are running; see stopped virtual machines
    sudo virsh list --all

    # Start a KVM virtual machine
    or: boot a libvirt guest; virsh start; power on a VM from the terminal; launch a qemu domain
    sudo virsh start guest1
    note: `virsh shutdown` stops it, and `virsh autostart` starts it at every boot.

    # Convert a virtual disk to another format
    or: vmdk or vdi to qcow2; raw image from a qcow2; move a VM from VirtualBox to KVM; qemu-img convert
    qemu-img convert -O qcow2 disk.vmdk disk.qcow2
    fill: file=disk.vmdk

    # Enlarge a virtual machine's disk image
    or: resize a qcow2; add space to a VM disk; grow a KVM image; qemu-img resize
    qemu-img resize disk.qcow2 +10G
    fill: file=disk.qcow2; size=10G
    note: Shut the guest down first. Then grow the partition and the filesystem inside it.

    # Find out whether this is WSL
    or: am I on Windows Subsystem for Linux; detect WSL in a script; WSL 1 or WSL 2; Microsoft kernel check
    grep -i microsoft /proc/version
  pitfalls: |
    A clone keeps the original's machine ID, SSH host keys and host name until you change them.
  related: docker, lscpu, ssh-keygen
  objectives: 102.6

- idea: desktops, desktop environments, wayland, remote desktop
  summary: The layers of a graphical session, and ways to reach one from afar
  fields: |
    X11, Wayland :: How programs draw windows and get input; Wayland is the newer
    window manager :: Places and frames windows: Openbox, i3
    desktop environment :: A whole suite: GNOME and Xfce use GTK, and KDE Plasma uses Qt
    display manager :: The graphical login: GDM, SDDM, LightDM
    VNC, RDP :: Remote desktops, on ports from 5900 and on 3389
    SPICE, XDMCP :: The screen of a virtual machine; old, unencrypted remote X logins
  needs: display
  examples: |
    # Check whether you are using X11 or Wayland
    or: session type; display server; am I on Wayland; is this an Xorg session; XDG_SESSION_TYPE
    echo "$XDG_SESSION_TYPE"

    # Show which desktop environment is running
    or: GNOME, KDE or Xfce; what desktop am I using; name of my DE; find my desktop environment from the terminal; see which desktop I use
    echo "$XDG_CURRENT_DESKTOP"

    # Reach a VNC desktop safely
    or: tunnel a remote screen through SSH; VNC over SSH; secure a VNC connection; forward the VNC port
    needs: network
    ssh -L 5901:localhost:5901 server.example.org
    fill: host=server.example.org
  pitfalls: |
    Plain VNC and XDMCP are not encrypted. Keep them off open networks.
  related: X, xhost, ssh, accessibility
  objectives: 106.2

- idea: accessibility, a11y, assistive technology
  summary: Aids for people who find a screen, keyboard or mouse hard to use
  fields: |
    screen reader :: Speaks what is shown: Orca, Emacspeak
    braille display :: Driven by the `brltty` daemon
    magnifier, high contrast :: Enlarge part of the screen; make text stand out
    sticky keys :: Press Ctrl, Alt or Shift before a key rather than with it
    slow keys, bounce keys :: Ignore brief presses; ignore quick repeats
    toggle keys :: Sound when Caps Lock or Num Lock changes
    mouse keys :: Move the pointer with the number pad
    on-screen keyboard :: Type by pointing or touch; gestures and voice recognition are other ways in
  needs: package
  examples: |
    # Turn on the screen reader in GNOME
    or: speech for blind users; start Orca; have the screen read aloud; enable Orca; text to speech for the desktop
    gsettings set org.gnome.desktop.a11y.applications screen-reader-enabled true

    # Turn on sticky keys in GNOME
    or: type shortcuts one key at a time; enable sticky keys; press modifiers one after another; keyboard accessibility
    gsettings set org.gnome.desktop.a11y.keyboard stickykeys-enable true

    # Make text larger in GNOME
    or: bigger fonts for low vision; increase the desktop's font size; text scaling; everything is too small to read
    gsettings set org.gnome.desktop.interface text-scaling-factor 1.5
  pitfalls: |
    Slow keys turned on by accident make a keyboard seem dead. Holding Shift for eight seconds can do it.
  related: desktops, X
  objectives: 106.3
