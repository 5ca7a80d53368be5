- command: lscpu
  summary: Describe the processor, with its model, cores, caches and features
  examples: |
    # Show the CPU model and how many cores it has
    or: what processor does this machine have; cpu information and architecture; get CPU info; processor specifications; details of my CPU from the terminal; what CPU do I have; processor details; CPU specs
    lscpu

    # List each logical CPU with its core and socket
    or: see hyperthreading and processor topology; map CPUs to cores; which threads share a core; CPU layout table
    lscpu -e

    # Check whether the processor supports virtualization
    or: is VT-x or AMD-V available; am I inside a virtual machine or hypervisor; can I run KVM; is virtualization enabled in the BIOS; hardware virtualisation support; VT-x or AMD-V flags for KVM; vmx or svm flag; can this CPU host virtual machines; check for hardware virtualisation
    needs: hardware
    lscpu | grep -iE 'virtualization|hypervisor'

    # Show only the processor's model
    or: which CPU does this machine have; CPU model name; is it Intel or AMD; processor name in one line
    lscpu | grep 'Model name'

    # Check whether the processor is 32-bit or 64-bit
    or: can my CPU run 64-bit Linux; is it x86_64 or ARM; processor architecture; CPU op-modes
    lscpu | grep -E 'Architecture|op-mode'

    # Show the current speed of the CPU
    or: processor clock frequency; how many GHz; MHz of each core; is the CPU throttled; check the CPU frequency
    needs: hardware
    grep MHz /proc/cpuinfo

    # Count the physical CPU cores
    or: real cores without hyperthreading; cores against threads; how many sockets; threads per core
    lscpu | grep -E '^(Thread|Core|Socket)'

    # Check whether the CPU supports an instruction set
    or: does my processor have AVX2; look for SSE4 or AES flags; CPU features; illegal instruction, is a flag missing
    grep -qw avx2 /proc/cpuinfo && echo yes || echo no
    fill: text=avx2
  pitfalls: |
    `CPU(s)` counts threads. For real cores, multiply `Core(s) per socket` by `Socket(s)`.
  related: nproc, uname, free, /proc/
  objectives: 101.1, 102.6

- command: lspci
  summary: List the PCI devices, such as graphics, network and storage cards
  needs: hardware
  examples: |
    # List the PCI devices in the computer
    or: what hardware cards and controllers are installed; show expansion cards; lspci; list internal devices and chipsets
    lspci

    # Find out which graphics card is installed
    or: identify the GPU or video adapter; what GPU do I have; is my video card NVIDIA, AMD or Intel; graphics card model; check my GPU
    lspci | grep -iE 'vga|3d'

    # Show which kernel driver each device uses
    or: what module handles my network or wifi card; kernel driver in use; does this device have a driver; list devices with their drivers
    lspci -k

    # Show the vendor and device IDs of PCI cards
    or: numeric hardware codes to look for a driver; PCI ID of a device; identify an unknown card; vendor:device code
    lspci -nn

    # Show the details of one PCI device
    or: interrupt IRQ and memory addresses of a card; verbose lspci for one slot; resources of a PCI card; capabilities of a device
    sudo lspci -v -s 00:02.0

    # Show which graphics driver is in use
    or: am I on nvidia or nouveau; check the video driver; is the GPU driver loaded; amdgpu or radeon; check which GPU driver is loaded
    lspci -k | grep -EA 3 'VGA|3D'

    # Check that 3D acceleration works
    or: which GPU is rendering; OpenGL version; amount of video memory; am I on software rendering
    needs: display
    glxinfo -B
    note: It is in the package mesa-utils. A renderer named llvmpipe means that the GPU is not used.
  pitfalls: |
    Being listed does not mean that a device works. Look for `Kernel driver in use` with `-k`.
  related: lsusb, lsmod, dmesg
  objectives: 101.1

- command: lsusb
  summary: List the USB buses and the devices plugged into them
  needs: hardware
  examples: |
    # List the connected USB devices
    or: is my webcam, mouse or stick detected; what is plugged into USB; show USB hardware; find a USB vendor and product ID; is my USB device recognised; what is plugged in
    lsusb

    # Show USB devices as a tree, with their drivers and speeds
    or: which port or hub is a device plugged into; is it running at USB 2 or USB 3 speed; USB bus topology; driver of a USB device
    lsusb -t

    # Show all the details of one USB device
    or: descriptors by vendor and product ID; verbose lsusb; power draw and serial of a USB device; USB descriptor dump
    sudo lsusb -v -d 046d:c52b

    # Check whether a USB device from some maker is detected
    or: is my mouse, webcam or dongle recognised; search lsusb by brand; does Linux see my USB adapter; find one USB device in the list
    lsusb | grep -i logitech
    fill: text=logitech

    # Find the port of a USB serial device
    or: which tty is my Arduino on; list serial or COM ports; find ttyUSB or ttyACM; name of a USB to serial adapter
    ls -l /dev/serial/by-id/

    # List the webcams
    or: is my camera detected; which /dev/video is which; show video capture devices; find the webcam device
    v4l2-ctl --list-devices
  pitfalls: |
    It does not show a stick's name in `/dev`. `lsblk` does.
  related: lspci, lsblk, udevadm, dmesg
  objectives: 101.1

- command: udevadm
  summary: Query and control udev, which names devices and reacts when they come and go
  needs: hardware
  examples: |
    # Show what udev knows about a device
    or: serial number, model and properties of a disk; udev properties of a device; udevadm info; identifiers of a device node
    udevadm info /dev/sda
    fill: device=/dev/sda

    # Watch device events as hardware is plugged in
    or: monitor hotplug; see udev events live; what happens when I plug something in; debug device detection
    udevadm monitor

    # List a device's attributes for writing a udev rule
    or: keys to match a device and its parents; find idVendor and serial for a rule; udevadm attribute walk; match keys for udev
    udevadm info --attribute-walk --name=/dev/ttyUSB0

    # Apply changed udev rules without rebooting
    or: reload device rules; restart udev; make a new udev rule take effect; retrigger devices
    sudo udevadm control --reload
    sudo udevadm trigger

    # Let ordinary users access a USB device
    or: write a udev rule; no permissions for adb or a programmer; use a device without sudo; set permissions by vendor ID
    echo 'SUBSYSTEM=="usb", ATTR{idVendor}=="18d1", MODE="0660", GROUP="plugdev"' | sudo tee /etc/udev/rules.d/70-device.rules
    sudo udevadm control --reload
    note: `lsusb` shows the vendor ID. You must be in the group plugdev. Plug the device in again.
  pitfalls: |
    Put your rules in `/etc/udev/rules.d/`, in files ending in `.rules`. Upgrades overwrite those in `/usr/lib/udev/rules.d/`.
  related: lsusb, /dev/, /sys/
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
    or: what operating system or distro release am I running; check my Linux version; which distro is installed; OS name and version from the terminal; which version of Ubuntu or Debian is this; what OS is this server running; which distro am I on; check the operating system version; what flavour of Linux is this; is this Ubuntu or CentOS; what Linux do I have; get the OS name; what version of Linux do I have; find out my Linux version
    cat /etc/os-release

    # Get the release's code name in a script
    or: detect the Debian or Ubuntu version; distribution codename; is it bookworm, jammy or noble; detect the distro in a shell script; is this focal, jammy or noble; is this bullseye or bookworm; what is my Ubuntu codename
    . /etc/os-release && echo "$VERSION_CODENAME"

    # Show which Ubuntu or Debian release this is
    or: what version of Ubuntu am I on; lsb_release; check my Mint or Debian version; release number and code name; which Ubuntu am I on; what Ubuntu do I have; find my Ubuntu version; am I running 22.04 or 24.04; which Debian is installed; which release am I running; tell which Mint I have; no idea which Ubuntu I am on
    needs: package
    lsb_release -a
    note: `cat /etc/os-release` works on every distribution.

    # Show the exact point release of Debian
    or: Debian minor version; is it 12.4 or 12.5; debian_version; full Debian version number
    cat /etc/debian_version
  pitfalls: |
    It says nothing of the kernel, whose version `uname -r` shows.
  related: uname, hostnamectl
  objectives: 101.1

- command: lshw
  summary: List the machine's hardware in detail
  relatives: |
    inxi :: Summarise the hardware and the system, for help forums
  needs: hardware
  examples: |
    # Show a summary of all the hardware
    or: what are my computer's specs; system information like Device Manager; list all components; full hardware inventory; show my PC's specs; what hardware do I have; system information; Device Manager equivalent; check my specs
    sudo lshw -short

    # Show which network cards there are, and their drivers
    or: what wifi adapter do I have; identify my wireless or Ethernet chipset; wifi card is not detected; network hardware is unclaimed; find my Wi-Fi card model; identify the network adapter
    sudo lshw -C network
    note: UNCLAIMED means that no driver has taken the card.

    # Print my system's details for a support request
    or: share my specs on a forum; inxi report; overview of CPU, GPU, RAM and drivers; system summary without private data
    inxi -Fxz

    # Save the hardware list as a web page
    or: export system specs to a file; HTML hardware report; document a machine's components; write an inventory report
    sudo lshw -html > hardware.html
  pitfalls: |
    Without `sudo` it misses much.
  related: lspci, lscpu, dmidecode
  objectives: 101.1

- command: dmidecode
  summary: Show what the firmware says about the board, BIOS and memory
  needs: hardware
  examples: |
    # Show the type and speed of the RAM
    or: is my memory DDR3 or DDR4; how many RAM slots are free; memory modules installed; maximum RAM the board supports; check whether my RAM is DDR4 or DDR5; see the RAM slots
    sudo dmidecode -t memory

    # Show the motherboard's make and model
    or: which mainboard do I have; identify the board without opening the case; baseboard information; motherboard manufacturer; find my motherboard model
    sudo dmidecode -t baseboard

    # Show the BIOS version
    or: which UEFI firmware is installed; BIOS release date; check the firmware version without rebooting; do I need a BIOS update
    sudo dmidecode -t bios

    # Show the computer's model and serial number
    or: what laptop is this; find the service tag; manufacturer and product name; server serial from the command line; find my laptop's model
    sudo dmidecode -t system
  pitfalls: |
    It repeats what the maker wrote into the firmware, which may be blank or wrong.
  related: lshw, lscpu, free
  objectives: 101.1

- idea: laptop power, battery, temperature
  summary: Where Linux reports the battery, heat and screen brightness, and how to change them
  fields: |
    /sys/class/power_supply :: Batteries and chargers
    /sys/class/thermal :: Temperatures, in thousandths of a degree Celsius
    /sys/class/backlight :: The brightness of a built-in screen
  needs: hardware
  examples: |
    # Show the CPU temperature
    or: how hot is my processor; check for overheating; read thermal sensors and fan speed; monitor temps; is my PC overheating; see the temps; read the sensors
    sensors
    note: It is in the package lm-sensors. If it shows little, run `sudo sensors-detect` once.

    # Show the battery's health and remaining time
    or: battery status and wear; design capacity against full charge; is the laptop charging; how long will the battery last; check battery health
    upower -i "$(upower -e | grep BAT)"

    # Change the screen brightness
    or: dim the laptop display; set the backlight from the terminal; brightness keys do not work; make the screen brighter
    brightnessctl set 50%
    fill: number=50

    # Keep a laptop running when the lid is closed
    or: do not suspend on lid close; use a laptop as a server; ignore the lid switch; stop sleep when closing the screen
    sudo sed -i 's/^#\?HandleLidSwitch=.*/HandleLidSwitch=ignore/' /etc/systemd/logind.conf
    note: It counts after a reboot.

    # Find what drains the battery
    or: power consumption by process; improve battery life; powertop; which device uses the most energy
    sudo powertop

    # Set the CPU to full speed
    or: performance governor; disable CPU frequency scaling; turn off powersave mode; change the cpufreq governor
    echo performance | sudo tee /sys/devices/system/cpu/cpu*/cpufreq/scaling_governor
  pitfalls: |
    A virtual machine shows none of these.
  related: /sys/, lscpu, systemctl
  objectives: 101.1

- idea: sound, audio, bluetooth
  summary: The layers between a program and the speakers, and the tools for each
  fields: |
    ALSA :: The kernel's sound drivers. Its tools are `aplay`, `amixer` and `alsamixer`
    PipeWire, PulseAudio :: A server that mixes the sound of all programs. `pactl` controls either
    BlueZ :: The Bluetooth service, controlled with `bluetoothctl`
  needs: hardware
  examples: |
    # List the sound cards
    or: is my audio device detected; no sound, only dummy output; which sound card do I have; show playback devices
    aplay -l

    # Change the volume from the terminal
    or: turn the sound up or down; set the audio level by command; make it louder; adjust the speaker volume
    pactl set-sink-volume @DEFAULT_SINK@ 50%
    fill: number=50
    note: `+5%` and `-5%` change it by steps.

    # Mute or unmute the sound
    or: silence the speakers by command; toggle mute; audio is muted; turn the sound off
    pactl set-sink-mute @DEFAULT_SINK@ toggle

    # Restart the sound system
    or: audio stopped working; reload PipeWire or PulseAudio; get sound back without rebooting; reset audio
    systemctl --user restart pipewire pipewire-pulse wireplumber
    note: With PulseAudio, run `systemctl --user restart pulseaudio`.

    # Test the speakers
    or: play a test sound; check the left and right channels; does audio output work; make a test noise
    speaker-test -c 2 -t wav -l 1

    # Record from the microphone
    or: test my mic; capture audio to a wav file; record sound in the terminal; check the audio input
    arecord -d 5 -f cd test.wav && aplay test.wav

    # Pair a Bluetooth device from the terminal
    or: connect bluetooth headphones; scan for bluetooth devices; add a wireless mouse or keyboard; bluetoothctl
    bluetoothctl
    note: At its prompt type `power on` and `scan on`. Then type `pair`, `trust` and `connect`, each with the device's address.

    # Choose which device plays the sound
    or: switch audio to HDMI or headphones; set the default output; change the sound sink; audio comes from the wrong speakers
    pactl list short sinks
    pactl set-default-sink 1
    note: Use the number or the name from the list.

    # Open a sound mixer in the terminal
    or: alsamixer; a channel is muted; adjust microphone and headphone levels; no sound from the jack
    alsamixer
    note: `MM` marks a muted channel, and `m` unmutes it. F6 chooses the card, and Esc leaves.
  pitfalls: |
    The sound server runs as you, so do not use `sudo` with `pactl`.
  related: lspci, lsusb, systemctl
  objectives: 101.1
