- command: lscpu
  summary: Describe the processor, with its model, cores, caches and features
  examples: |
    # Show the CPU model and how many cores it has
    or: what processor does this machine have; cpu information and architecture
    lscpu

    # List each logical CPU with its core and socket
    or: see hyperthreading and processor topology
    lscpu -e

    # Check whether the processor supports virtualization
    or: is VT-x or AMD-V available; am I inside a virtual machine or hypervisor
    needs: hardware
    lscpu | grep -iE 'virtualization|hypervisor'

    # Show only the processor's model
    or: which CPU does this machine have
    lscpu | grep 'Model name'
  pitfalls: |
    `CPU(s)` counts threads. For real cores, multiply `Core(s) per socket` by `Socket(s)`.
  related: nproc, uname, free, /proc/
  objectives: 101.1, 102.6

- command: lspci
  summary: List the PCI devices, such as graphics, network and storage cards
  needs: hardware
  examples: |
    # List the PCI devices in the computer
    or: what hardware cards and controllers are installed
    lspci

    # Find out which graphics card is installed
    or: identify the GPU or video adapter
    lspci | grep -iE 'vga|3d'

    # Show which kernel driver each device uses
    or: what module handles my network or wifi card
    lspci -k

    # Show the vendor and device IDs of PCI cards
    or: numeric hardware codes to look for a driver
    lspci -nn

    # Show the details of one PCI device
    or: interrupt IRQ and memory addresses of a card
    sudo lspci -v -s 00:02.0
  pitfalls: |
    Being listed does not mean that a device works. Look for `Kernel driver in use` with `-k`.
  related: lsusb, lsmod, dmesg
  objectives: 101.1

- command: lsusb
  summary: List the USB buses and the devices plugged into them
  needs: hardware
  examples: |
    # List the connected USB devices
    or: is my webcam, mouse or stick detected
    lsusb

    # Show USB devices as a tree, with their drivers and speeds
    or: which port or hub is a device plugged into
    lsusb -t

    # Show all the details of one USB device
    or: descriptors by vendor and product ID
    sudo lsusb -v -d 046d:c52b

    # Check whether a USB device from some maker is detected
    or: is my mouse, webcam or dongle recognised
    lsusb | grep -i logitech
  pitfalls: |
    It does not show a stick's name in `/dev`. `lsblk` does.
  related: lspci, lsblk, udevadm, dmesg
  objectives: 101.1

- command: dmesg
  summary: Show the kernel's recent messages about booting, drivers and hardware
  needs: kernel
  examples: |
    # Read the kernel's messages with readable times
    or: show boot messages; view the kernel ring buffer
    sudo dmesg -T

    # Watch kernel messages while plugging in a device
    or: follow the kernel log live; see what name a USB drive gets
    sudo dmesg -w

    # Show only the kernel's errors and warnings
    or: look for hardware failures or disk I/O problems
    sudo dmesg --level=err,warn

    # Check whether a process was killed for lack of memory
    or: find OOM killer messages
    sudo dmesg -T | grep -i 'out of memory'

    # Empty the kernel's message buffer
    or: clear the ring buffer
    sudo dmesg -C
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
    or: enable or insert a driver by name
    sudo modprobe vfat

    # Unload a kernel module and its unused dependencies
    or: remove a driver from the running kernel
    sudo modprobe -r pcspkr

    # Load a kernel module with a parameter
    or: pass an option to a driver
    sudo modprobe nbd max_part=8

    # See which modules would be loaded, without loading them
    or: show a driver's dependencies
    sudo modprobe --show-depends vfat

    # Stop a kernel module from loading automatically
    or: blacklist or disable a driver for good
    echo 'blacklist pcspkr' | sudo tee /etc/modprobe.d/no-beep.conf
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
    or: which drivers are in use
    lsmod

    # Check whether a particular kernel module is loaded
    or: is a driver active
    lsmod | grep kvm

    # List the loaded kernel modules that nothing is using
    or: idle drivers with a use count of zero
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
    or: a driver's description, licence and version
    sudo modinfo e1000e

    # List the parameters that a kernel module accepts
    or: what options can I give a driver
    sudo modinfo -p loop

    # Find the file of a kernel module
    or: where is the .ko for a driver
    sudo modinfo -n ext4

    # Show which other modules a kernel module needs
    or: dependencies of a driver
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
    or: insert a driver that I compiled myself
    sudo insmod ./hello.ko

    # Remove a single module from the kernel
    or: unload one driver
    sudo rmmod hello

    # Load a kernel module file with a parameter
    or: pass an option to a driver being inserted
    sudo insmod ./hello.ko debug=1

    # Reload a kernel module that you have just rebuilt
    or: swap in a new build of a driver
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
    or: check swappiness or another tunable
    sudo sysctl vm.swappiness

    # List the kernel parameters that match a word
    or: search all kernel settings
    sudo sysctl -a --pattern 'ipv4.*keepalive'

    # Turn on IP forwarding until the next boot
    or: change a kernel setting now; make the machine route packets
    needs: kernel
    sudo sysctl -w net.ipv4.ip_forward=1

    # Change a kernel parameter permanently
    or: keep a tunable after a reboot; reload sysctl.conf
    needs: kernel
    echo 'vm.swappiness = 10' | sudo tee /etc/sysctl.d/90-swap.conf
    sudo sysctl --system
  pitfalls: |
    A change with `-w` is lost at a reboot.
    Each name is a file: `vm.swappiness` is `/proc/sys/vm/swappiness`.
  related: /proc/, modprobe
  objectives: 101.1, storage-sharing

- command: udevadm
  summary: Query and control udev, which names devices and reacts when they come and go
  needs: hardware
  examples: |
    # Show what udev knows about a device
    or: serial number, model and properties of a disk
    udevadm info /dev/sda

    # Watch device events as hardware is plugged in
    or: monitor hotplug
    udevadm monitor

    # List a device's attributes for writing a udev rule
    or: keys to match a device and its parents
    udevadm info --attribute-walk --name=/dev/ttyUSB0

    # Apply changed udev rules without rebooting
    or: reload device rules
    sudo udevadm control --reload
    sudo udevadm trigger
  pitfalls: |
    Put your rules in `/etc/udev/rules.d/`, in files ending in `.rules`. Upgrades overwrite those in `/usr/lib/udev/rules.d/`.
  related: lsusb, /dev/, /sys/
  objectives: 101.1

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
    or: total and available memory according to the kernel
    head -n 3 /proc/meminfo

    # Show the state of a process from its PID
    or: read a process's parent and owner from procfs
    head /proc/$$/status

    # Show the parameters that the kernel was booted with
    or: kernel command line; boot options
    needs: kernel
    cat /proc/cmdline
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
    or: hardware address from sysfs
    cat /sys/class/net/eth0/address

    # Find out whether the machine booted with UEFI or BIOS
    or: check the firmware mode
    test -d /sys/firmware/efi && echo UEFI || echo BIOS

    # Show the battery's charge
    or: laptop power percentage left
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
    or: tell character devices from block devices
    ls -l /dev/null /dev/zero /dev/urandom

    # Read a few random bytes
    or: get random data from the kernel
    od -An -N8 -tx1 /dev/urandom
  pitfalls: |
    Disk letters follow the order of detection, and can change. The links in `/dev/disk/by-uuid/` do not.
  related: lsblk, udevadm, /sys/
  objectives: 101.1

- file: /etc/os-release
  summary: The name and version of the installed distribution
  manual: os-release(5)
  fields: |
    PRETTY_NAME :: The name and version, for people
    ID, ID_LIKE :: The distribution for scripts, such as `debian`, and those it resembles
    VERSION_ID, VERSION_CODENAME :: Such as `12` and `bookworm`
  examples: |
    # Find out which Linux distribution and version this is
    or: what operating system or distro release am I running
    cat /etc/os-release

    # Get the release's code name in a script
    or: detect the Debian or Ubuntu version
    . /etc/os-release && echo "$VERSION_CODENAME"
  pitfalls: |
    It says nothing of the kernel, whose version `uname -r` shows.
  related: uname, hostnamectl
  objectives: 101.1
