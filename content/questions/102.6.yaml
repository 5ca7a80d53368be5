objective: "102.6"
questions:
  - id: container-shares-kernel
    level: 1
    prompt: A Debian container runs directly on a Fedora host, with an ordinary runtime such as runc. Whose kernel version does `uname -r` show inside it?
    choices: prose
    right: The host's, as the container has no kernel of its own
    wrong:
      - choice: Debian's, which is booted from the image
        why: An image supplies programs and libraries. No kernel is booted.
      - choice: That of the machine that built the image
        why: Nothing of that machine's kernel is in the image.
      - choice: That of the container's own kernel, which the runtime emulates on the host
        why: An ordinary runtime isolates processes, and emulates nothing.
    explanation: A container is a group of the host's processes, kept apart by namespaces and limited by cgroups. A virtual machine boots a kernel of its own, so it can run another operating system.
    proof: none

  - id: clone-needs-new-identity
    type: multiple
    level: 2
    prompt: You are making a template from a virtual machine. Which of these should each clone generate afresh?
    choices: prose
    right:
      - The SSH host keys
      - The D-Bus machine id
    wrong:
      - choice: The trusted CA certificates
        why: Those are public, and rightly the same everywhere.
      - choice: The repositories' signing keys
        why: Those public keys identify the distribution, not your machine.
    explanation: Whatever identifies one machine must not be copied. Clones with the same host keys can impersonate one another, and those with the same machine id can be given the same DHCP lease.
    proof: none

  - id: machine-id-file
    type: fill
    level: 2
    prompt: Which file under `/etc` holds the 32 hexadecimal digits by which systemd and D-Bus identify an installation? Give the full path.
    right: /etc/machine-id
    wrong:
      - choice: /etc/hostname
        why: That holds the machine's name.
    explanation: "`/etc/machine-id` is set at installation or first boot, and then stays the same. Empty it in a template, so that each clone makes its own."
    proof:
      kind: manual
      page: machine-id(5)
      says:
        /etc/machine-id: unique machine ID of the local system

  - id: cloud-init-first-boot
    type: fill
    level: 1
    prompt: Which tool in Debian's and Ubuntu's images reads the provider's user data when an instance first boots, and sets up its host name, users and SSH keys?
    right:
      - cloud-init
      - Cloud-init
    explanation: "`cloud-init` lets one generic image serve many machines. It gets each instance's settings from the cloud provider or an attached disk, and applies them during boot."
    proof: none

  - id: guest-virtio-drivers
    level: 2
    prompt: A KVM guest has slow disk and network I/O on its emulated IDE controller and network card. What is the usual cure?
    choices: prose
    right: Switch both devices to virtio.
    wrong:
      - choice: Load `kvm_intel` in the guest.
        why: That is for a machine that hosts guests of its own.
      - choice: Add more swap in the guest.
        why: Swapping would put more load on the slow disk.
      - choice: Install `cloud-init` in the guest.
        why: That configures an instance at boot, and has no drivers.
    explanation: Imitating real hardware is costly. Paravirtualised drivers such as virtio know that they are in a guest, and pass requests to the hypervisor with much less work.
    proof: none

  - id: detect-virtual-machine
    level: 3
    prompt: Which command prints just the name of the virtualisation that it is running under, such as `kvm`, or else `none`?
    right: systemd-detect-virt
    wrong:
      - choice: grep -o vmx /proc/cpuinfo
        why: That flag says that an Intel CPU can host guests, not that this is one.
      - choice: uname --machine
        why: That prints the architecture, such as `x86_64`.
      - choice: virsh list --name
        why: That lists the guests that a host is running.
      - choice: virt-host-validate
        why: That checks whether this machine could run guests of its own.
    explanation: "`systemd-detect-virt` recognises both virtual machines and containers. It exits with 0 when it finds one, so scripts can use it as a test."
    proof:
      kind: manual
      page: systemd-detect-virt(1)
      says:
        systemd-detect-virt: identifies the virtualization technology
