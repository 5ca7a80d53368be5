- command: dmesg
  summary: Show the kernel's recent messages about booting, drivers and hardware
  needs: kernel
  examples: |
    # Read the kernel's messages with readable times
    or: show boot messages; view the kernel ring buffer; dmesg with human timestamps; see the kernel log; check driver messages
    sudo dmesg -T

    # Watch kernel messages while plugging in a device
    or: follow the kernel log live; see what name a USB drive gets; dmesg follow; is my device detected when I plug it in; tail the kernel log; see what happens when I plug in a device
    sudo dmesg -w

    # Show only the kernel's errors and warnings
    or: look for hardware failures or disk I/O problems; dmesg errors only; check for hardware errors; filter kernel messages by level
    sudo dmesg --level=err,warn

    # Check whether a process was killed for lack of memory
    or: find OOM killer messages; my program just says Killed; did the system run out of memory; which process did the OOM killer end; did the OOM killer hit; was my app killed because RAM ran out
    sudo dmesg -T | grep -i 'out of memory'

    # Empty the kernel's message buffer
    or: clear the ring buffer; clear dmesg; reset the kernel log; wipe kernel messages
    sudo dmesg -C
    harm: discards the kernel's buffered messages

    # Find out which firmware is missing
    or: failed to load firmware; wifi needs a firmware file; driver cannot find its blob; possible missing firmware
    sudo dmesg | grep -i firmware
    note: `apt-file search` with the file's name finds its package.

    # Update the machine's firmware
    or: upgrade the BIOS or UEFI from Linux; fwupd; install vendor firmware updates; flash device firmware; update the BIOS
    needs: hardware
    sudo fwupdmgr refresh && sudo fwupdmgr update
  pitfalls: |
    The buffer has a fixed size and is lost at a reboot. For the boot before, try `journalctl -k -b -1`.
    Debian lets only root read it.
  related: journalctl, lspci, /var/log/
  objectives: 101.1, 101.2

- command: modprobe
  summary: Load or unload a kernel module, together with the modules it needs
  needs: kernel
  examples: |
    # Load a kernel module
    or: enable or insert a driver by name; modprobe a driver; activate a kernel module; load a driver by hand
    sudo modprobe vfat

    # Unload a kernel module and its unused dependencies
    or: remove a driver from the running kernel; modprobe -r; disable a driver until reboot; take a module out of the kernel
    sudo modprobe -r pcspkr

    # Load a kernel module with a parameter
    or: pass an option to a driver; modprobe with options; set a module parameter when loading; try a driver option once
    sudo modprobe nbd max_part=8

    # See which modules would be loaded, without loading them
    or: show a driver's dependencies; modprobe dry run; what does this module pull in; module load order
    sudo modprobe --show-depends vfat

    # Stop a kernel module from loading automatically
    or: blacklist or disable a driver for good; blacklist nouveau or another module; turn off the PC speaker beep for good; prevent a driver from loading at boot; blacklist a driver
    echo 'blacklist pcspkr' | sudo tee /etc/modprobe.d/no-beep.conf
    fill: text=pcspkr

    # Load a kernel module at every boot
    or: autoload a driver on startup; make modprobe permanent; modules-load.d; module is gone after a reboot
    echo br_netfilter | sudo tee /etc/modules-load.d/local.conf

    # Set an option of a kernel module permanently
    or: driver parameter at boot; modprobe.d options line; persistent module setting; configure a wifi driver option
    echo 'options iwlwifi power_save=0' | sudo tee /etc/modprobe.d/local.conf

    # Reload a driver without rebooting
    or: restart the wifi or touchpad driver; unload and load a module; reset a device that hangs after suspend; reinitialise a kernel module
    sudo modprobe -r iwlmvm iwlwifi && sudo modprobe iwlwifi

    # List all the kernel modules that are available
    or: which drivers does this kernel have; find a module that is not loaded; search for .ko files; installed modules
    find "/lib/modules/$(uname -r)" -name '*.ko*'

    # Rebuild third-party drivers for a new kernel
    or: dkms rebuild; NVIDIA or VirtualBox module is missing after an update; recompile out-of-tree modules; kernel driver not installed
    sudo dkms autoinstall
  pitfalls: |
    A module stays only until the next boot. To load it every time, name it in a `.conf` file in `/etc/modules-load.d/`.
    Give the module's name, with no path and no `.ko`.
  related: lsmod, modinfo, insmod
  objectives: 101.1

- command: lsmod
  summary: List the modules now loaded into the kernel
  needs: kernel
  fields: |
    Module :: Its name
    Size :: The memory it takes, in bytes
    Used by :: How many users it has, then the modules among them
  examples: |
    # List the loaded kernel modules
    or: which drivers are in use; show loaded drivers; lsmod; active kernel modules; see the loaded drivers
    lsmod

    # Check whether a particular kernel module is loaded
    or: is a driver active; grep lsmod; did the module load; is this driver loaded
    lsmod | grep kvm
    fill: text=kvm

    # List the loaded kernel modules that nothing is using
    or: idle drivers with a use count of zero; unused kernel modules; which modules can be unloaded; modules with no users
    lsmod | awk '$3 == 0 { print $1 }'
  pitfalls: |
    Drivers built into the kernel are not modules, and never appear here.
  related: modprobe, modinfo, lspci
  objectives: 101.1

- command: modinfo
  summary: Describe a kernel module, with its file, dependencies and parameters
  needs: kernel
  examples: |
    # Show information about a kernel module
    or: a driver's description, licence and version; check a driver's version; modinfo; details of a module
    sudo modinfo e1000e

    # List the parameters that a kernel module accepts
    or: what options can I give a driver; module parameter list; which settings does a driver have; modinfo -p
    sudo modinfo -p loop

    # Find the file of a kernel module
    or: where is the .ko for a driver; path of a driver; location of a module on disk; is this module installed
    sudo modinfo -n ext4

    # Show which other modules a kernel module needs
    or: dependencies of a driver; module depends field; what must be loaded first; required modules
    sudo modinfo -F depends ext4
  pitfalls: |
    It reads the file on disk. A loaded module's current values are in `/sys/module/NAME/parameters/`.
  related: modprobe, lsmod
  objectives: 101.1

- command: insmod
  summary: Load one kernel module from a file, without its dependencies
  relatives: |
    rmmod :: Unload a kernel module, leaving its dependencies loaded
  needs: kernel
  examples: |
    # Load a kernel module from a .ko file
    or: insert a driver that I compiled myself; insmod my module; load a module by its path; test a freshly built .ko
    sudo insmod ./hello.ko
    fill: file=hello.ko

    # Remove a single module from the kernel
    or: unload one driver; rmmod; unload my test module; remove a module without its dependencies
    sudo rmmod hello

    # Load a kernel module file with a parameter
    or: pass an option to a driver being inserted; insmod with arguments; give a .ko a parameter; module_param value at load time
    sudo insmod ./hello.ko debug=1

    # Reload a kernel module that you have just rebuilt
    or: swap in a new build of a driver; rmmod then insmod; replace a loaded module; try my recompiled driver
    sudo rmmod hello && sudo insmod ./hello.ko
  pitfalls: |
    "Unknown symbol in module" usually means that a module it needs is not loaded. `modprobe` sees to that.
    A module in use cannot be removed. `lsmod` shows what holds it.
  related: modprobe, lsmod
  objectives: 101.1

- command: sysctl
  summary: Read or change settings of the running kernel
  examples: |
    # Show the value of a kernel parameter
    or: check swappiness or another tunable; read a sysctl value; current kernel setting; what is my swappiness
    sudo sysctl vm.swappiness

    # List the kernel parameters that match a word
    or: search all kernel settings; grep sysctl -a; find a kernel tunable; list sysctl keys by pattern
    sudo sysctl -a --pattern 'ipv4.*keepalive'

    # Turn on IP forwarding until the next boot
    or: change a kernel setting now; make the machine route packets; enable ip_forward; use Linux as a router; allow packet forwarding; enable IP forwarding
    needs: kernel
    sudo sysctl -w net.ipv4.ip_forward=1

    # Change a kernel parameter permanently
    or: keep a tunable after a reboot; reload sysctl.conf; persistent sysctl; add a setting to sysctl.d; apply sysctl settings from files; make a sysctl setting persistent
    needs: kernel
    echo 'vm.swappiness = 10' | sudo tee /etc/sysctl.d/90-swap.conf
    sudo sysctl --system

    # Make the system swap less
    or: change swappiness; reduce swap use; prefer RAM over swap; tune vm.swappiness
    needs: kernel
    sudo sysctl -w vm.swappiness=10
    fill: number=10
    note: To keep it after a reboot, put the setting in a file under /etc/sysctl.d.

    # Disable IPv6
    or: turn off ipv6 on all interfaces; use only IPv4; switch IPv6 off permanently; remove my IPv6 addresses
    needs: kernel
    echo 'net.ipv6.conf.all.disable_ipv6 = 1' | sudo tee /etc/sysctl.d/90-ipv6.conf
    sudo sysctl --system

    # Clear the memory cache
    or: drop caches; free buff/cache; flush the page cache; release cached RAM; free up cached RAM
    needs: kernel
    sync && sudo sysctl -w vm.drop_caches=3
    note: This helps only for benchmarks. The kernel gives the cache up by itself when programs need the memory.

    # Raise the limit on file watchers
    or: ENOSPC, system limit for number of file watchers reached; increase inotify watches; max_user_watches; editor cannot watch a large project
    needs: kernel
    echo 'fs.inotify.max_user_watches = 524288' | sudo tee /etc/sysctl.d/90-watch.conf
    sudo sysctl --system
  pitfalls: |
    A change with `-w` is lost at a reboot.
    Each name is a file: `vm.swappiness` is `/proc/sys/vm/swappiness`.
  related: /proc/, modprobe
  objectives: 101.1, storage-sharing

- file: /proc/
  summary: A live view of processes and the kernel, shown as files that are on no disk
  manual: proc(5)
  fields: |
    PID/ :: One process: its `cmdline`, `environ`, `status`, `cwd` and open files in `fd/`
    self/ :: Whichever process is looking
    cpuinfo, meminfo :: The processors and the memory
    interrupts, ioports, dma :: The resources that devices use
    cmdline :: The parameters that the kernel was booted with
    mounts, swaps, modules :: What is mounted, used as swap, and loaded
    sys/ :: Kernel settings that root may change
  examples: |
    # Show how much RAM the machine has
    or: total and available memory according to the kernel; how much memory is installed; total RAM size; read /proc/meminfo; how much RAM do I have; total installed memory; how many GB of RAM are in this machine; memory size of the server
    head -n 3 /proc/meminfo

    # Show the state of a process from its PID
    or: read a process's parent and owner from procfs; /proc/PID/status; kernel's details on a process; inspect a process through /proc
    head /proc/$$/status

    # Show the parameters that the kernel was booted with
    or: kernel command line; boot options; read /proc/cmdline; did my kernel parameter take effect; current boot arguments
    needs: kernel
    cat /proc/cmdline

    # Show the environment variables of a running process
    or: read another process's env; /proc/PID/environ; what variables was a daemon started with; inspect a program's environment; see a process's env vars
    before: sleep 60 & pid=$!; sleep 0.2
    tr '\0' '\n' < /proc/$pid/environ
    fill: pid=$pid

    # Show the working directory of a running process
    or: which folder was a program started in; cwd of a PID; pwdx; where is this process running from; see where a process is running from
    before: sleep 60 & pid=$!; sleep 0.2
    readlink /proc/$pid/cwd
    fill: pid=$pid

    # Find the program file of a running process
    or: full path of the executable for a PID; which binary is this process; /proc/PID/exe; locate a running program on disk
    before: sleep 60 & pid=$!; sleep 0.2
    readlink /proc/$pid/exe
    fill: pid=$pid

    # Show the resource limits of a running process
    or: ulimit of another process; max open files of a daemon; did the new limit take effect; /proc/PID/limits
    before: sleep 60 & pid=$!
    cat /proc/$pid/limits
    fill: pid=$pid
  pitfalls: |
    Most files show a size of 0. Their text is made up when you read them.
  related: /sys/, sysctl, ps
  objectives: 101.1

- file: /sys/
  summary: The kernel's view of devices and drivers, with one value to a file
  manual: sysfs(5)
  fields: |
    devices/ :: Every device, arranged by how it is connected
    class/ :: Links to them by kind, such as `net/` and `power_supply/`
    block/ :: Disks
    bus/ :: Devices and drivers by bus, such as `pci/` and `usb/`
    module/ :: Modules and their parameters
    firmware/efi/ :: There only after a UEFI boot
  needs: hardware
  examples: |
    # Show the MAC address of a network card
    or: hardware address from sysfs; what is my MAC address; find the physical address of eth0; Ethernet or wifi hardware address; find my MAC address; what is my MAC; hardware address of my Ethernet or Wi-Fi
    cat /sys/class/net/eth0/address
    fill: interface=eth0

    # Find out whether the machine booted with UEFI or BIOS
    or: check the firmware mode; am I using UEFI or legacy boot; EFI mode check; is this a BIOS install
    test -d /sys/firmware/efi && echo UEFI || echo BIOS

    # Show the battery's charge
    or: laptop power percentage left; battery level from the terminal; how much battery is left; check the battery percentage; battery percent in the terminal; check the battery level
    cat /sys/class/power_supply/BAT0/capacity
  pitfalls: |
    What you write here takes effect at once, and is forgotten at a reboot.
  related: /proc/, /dev/, udevadm
  objectives: 101.1

- file: /dev/
  summary: Device files, through which programs reach disks, terminals and other devices
  fields: |
    sda, sda1 :: The first SATA, SCSI or USB disk, and its first partition
    nvme0n1, nvme0n1p1 :: The first NVMe disk, and its first partition
    vda, sr0 :: A virtual machine's disk, and an optical drive
    mapper/ :: LVM and encrypted volumes
    tty1, pts/0 :: A console, and a terminal window or SSH session
    null :: Discards what is written, and reads as empty
    zero, urandom :: Endless zero bytes, and endless random bytes
  examples: |
    # List device files with their type and their major and minor numbers
    or: tell character devices from block devices; what are major and minor numbers; look at device nodes; what kind of file is /dev/null
    ls -l /dev/null /dev/zero /dev/urandom

    # Read a few random bytes
    or: get random data from the kernel; read from /dev/urandom; random bytes in hex; sample the kernel's random generator
    od -An -N8 -tx1 /dev/urandom
  pitfalls: |
    Disk letters follow the order of detection, and can change. The links in `/dev/disk/by-uuid/` do not.
  related: lsblk, udevadm, /sys/
  objectives: 101.1
