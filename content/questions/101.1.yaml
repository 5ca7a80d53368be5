objective: "101.1"
questions:
  - id: lsmod-used-by-column
    level: 2
    prompt: "`lsmod` prints these lines. What do they tell you?"
    listing: |
      Module      Size  Used by
      fat        90112  1 vfat
      vfat       24576  0
    choices: prose
    right: "`vfat` depends on `fat`."
    wrong:
      - choice: "`fat` depends on `vfat`."
        why: The last column names the modules that use this one, not those that it uses.
      - choice: "`vfat` failed to load."
        why: Only loaded modules are listed. 0 is its count of users.
      - choice: "`fat` is built into the kernel."
        why: Built-in code does not appear in `lsmod`.
    explanation: "`lsmod` shows each loaded module with a count of its users, and the names of the modules among them. `fat` cannot be unloaded until `vfat` has been."
    proof: none

  - id: modprobe-remove-with-dependencies
    level: 2
    prompt: Which command unloads the idle module `vfat`, and also the modules that it depends on if nothing else uses them?
    right: modprobe -r vfat
    wrong:
      - choice: rmmod vfat
        why: That unloads only the module named.
      - choice: modprobe -c vfat
        why: "`-c` prints the configuration."
      - choice: modprobe -f vfat
        why: "`-f` forces a module to load, in spite of a mismatch of versions."
    explanation: "`modprobe` knows the dependencies between modules, both when it loads and when it removes. `insmod` and `rmmod` handle only the modules that you name."
    proof:
      kind: manual
      page: modprobe(8)
      says:
        -r: If the modules it depends on are also unused

  - id: lspci-driver-in-use
    level: 2
    prompt: A PCI network card does not work. Which command shows whether a kernel driver has claimed that card?
    right: lspci -k
    wrong:
      - choice: lspci -n
        why: That shows vendor and device codes as numbers.
      - choice: lspci -t
        why: That draws the buses and bridges as a tree.
      - choice: lsmod
        why: That lists loaded modules, but not the devices that they drive.
    explanation: '`lspci` lists a card whether or not it has a driver. With `-k`, a line "Kernel driver in use" appears under each device that has one.'
    proof:
      kind: manual
      page: lspci(8)
      says:
        -k: Show kernel drivers handling each device

  - id: lsusb-vendor-and-product
    level: 2
    prompt: "`lsusb` prints this line. What is `046d:c52b`, which you could also give to `lsusb -d`?"
    listing: "Bus 001 Device 004: ID 046d:c52b Logitech, Inc. Unifying Receiver"
    choices: prose
    right: The ids of the vendor and of the product
    wrong:
      - choice: The major and minor device numbers
        why: Those belong to the file in `/dev`, and `ls -l` shows them.
      - choice: The serial number of this one unit
        why: Every unit of the model shows the same pair.
      - choice: The interrupt and the I/O port
        why: Those belong to the host controller, not to a USB device.
    explanation: A USB device identifies itself by a vendor id and a product id, in hexadecimal. Drivers and udev rules match on them, and `lsusb -v -d 046d:c52b` shows the details of that model.
    proof:
      kind: manual
      page: lsusb(8)
      says:
        -d: vendor and product ID

  - id: lsusb-tree-option
    type: fill
    level: 1
    prompt: Which option makes `lsusb` show the devices as a hierarchy, under the hubs that they are plugged into?
    right:
      - -t
      - --tree
      - lsusb -t
      - lsusb --tree
    explanation: "`lsusb -t` draws each bus with its hubs and ports. It also gives each device's driver and speed, which reveals a fast disk in a slow port."
    proof:
      kind: manual
      page: lsusb(8)
      says:
        -t: hierarchy as a tree

  - id: proc-interrupts-file
    type: fill
    level: 1
    prompt: Which file under `/proc/` shows the IRQs in use, with a count for each CPU and the device's name? Give the full path.
    right: /proc/interrupts
    wrong:
      - choice: /proc/ioports
        why: That lists the ranges of I/O ports.
    explanation: "`/proc/interrupts` has a line for each interrupt. `/proc/ioports` and `/proc/dma` show the other classic hardware resources."
    proof:
      kind: manual
      page: proc(5)
      says:
        /proc/interrupts: number of interrupts per CPU per IO device

  - id: sysfs-holds-device-attributes
    level: 1
    prompt: Under which folder does the kernel present devices, buses and drivers as a tree of small attribute files, such as `class/net/eth0/address`?
    right: /sys/
    wrong:
      - choice: /dev/
        why: That holds the device files through which data is read and written. Network interfaces have none.
      - choice: /proc/sys/
        why: That holds the kernel settings that `sysctl` changes.
      - choice: /etc/udev/
        why: That holds udev's configuration, on disk.
    explanation: "`/sys/` is sysfs, a view of the kernel's objects that takes no space on disk. udev reads these attributes when it decides how to name a device."
    proof:
      kind: manual
      page: sysfs(5)
      says:
        /sys: information about devices, kernel modules

  - id: dev-zero-is-character-device
    level: 1
    prompt: What kind of file does this report, for a file under `/dev/`?
    code: stat -c %F /dev/zero
    right: character special file
    wrong:
      - choice: block special file
        why: Block devices are storage, such as disks and partitions.
      - choice: regular empty file
        why: It has no size, but reading it calls a driver, which supplies zeros without end.
      - choice: fifo
        why: A named pipe connects two processes, with no device behind it.
    explanation: Files in `/dev/` are doors to drivers. Character devices, marked `c` by `ls -l`, carry a stream of bytes. Block devices, marked `b`, hold blocks that can be reached in any order.
    proof: prints

  - id: modprobe-blacklist-keyword
    type: fill
    level: 2
    prompt: This line in `/etc/modprobe.d/gpu.conf` is to stop `nouveau` being loaded automatically for the hardware, yet still allow `modprobe nouveau`. Which keyword goes in the blank?
    listing: ___ nouveau
    right: blacklist
    explanation: "`blacklist` makes `modprobe` ignore the module's own aliases, by which hardware is matched to drivers. It can still be loaded by name, or as another module's dependency."
    proof:
      kind: manual
      page: modprobe.d(5)
      says:
        blacklist: internal aliases are to be ignored

  - id: udevadm-watch-hotplug
    level: 2
    prompt: Which command prints device events as they happen, while you plug in a USB stick?
    right: udevadm monitor
    wrong:
      - choice: udevadm trigger
        why: That asks the kernel to replay events for the devices already present.
      - choice: udevadm settle
        why: That waits silently until the queue of events is empty.
      - choice: udevadm control --reload
        why: That has udev read its rules again.
    explanation: The kernel announces new hardware with a uevent. udev applies its rules to set permissions and make links in `/dev/`, and services can then tell desktop programs over D-Bus.
    proof:
      kind: manual
      page: udevadm(8)
      says:
        monitor: Listens to the kernel uevents

  - id: modprobe-options-persist
    level: 3
    prompt: The module `loop` is to get `max_loop=16` whenever `modprobe` loads it. Which line belongs in `/etc/modprobe.d/loop.conf`?
    right: options loop max_loop=16
    wrong:
      - choice: loop.max_loop=16
        why: That is the form for the kernel's command line.
      - choice: modprobe loop max_loop=16
        why: That is a shell command, and lasts only until the module is unloaded.
      - choice: install loop max_loop=16
        why: "`install` names a shell command to run instead of loading the module."
    explanation: An `options` line gives a module its parameters each time it is loaded, even as a dependency. `modinfo -p` lists the parameters that a module takes.
    proof:
      kind: manual
      page: modprobe.d(5)
      says:
        options: every time it is inserted into the kernel

  - id: nvme-partition-name
    level: 3
    prompt: A machine has one NVMe drive, with one namespace. What is the usual device file for its second partition?
    right: /dev/nvme0n1p2
    wrong:
      - choice: /dev/nvme0n2
        why: That would be a second namespace, which acts as a whole disk.
      - choice: /dev/nvme0n1p1
        why: Controllers are counted from 0, but partitions from 1.
      - choice: /dev/sda2
        why: "`sd` names are for SATA, SCSI and USB storage."
    explanation: NVMe names give the controller, the namespace and the partition. When a disk's name ends in a digit, a `p` goes before the partition's number, as in `/dev/mmcblk0p2` for an SD card.
    proof: none
