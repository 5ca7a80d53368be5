objective: "106.2"
questions:
  - id: kde-is-built-on-qt
    level: 1
    prompt: Which desktop environment is built on the Qt toolkit?
    choices: prose
    right: KDE Plasma
    wrong:
      - choice: GNOME
        why: Its applications use GTK.
      - choice: Xfce
        why: It is lighter than GNOME, but uses GTK too.
      - choice: Cinnamon
        why: It began as a fork of GNOME's shell, and uses GTK.
    explanation: A desktop environment bundles a window manager, panels and applications around one toolkit. Programs made with another toolkit still run in it, if their libraries are installed.
    proof: none

  - id: xfce-for-old-hardware
    level: 1
    prompt: An old laptop needs a complete but light desktop environment, with a panel, a file manager and settings. Which of these is one?
    choices: prose
    right: Xfce
    wrong:
      - choice: LightDM
        why: That is a display manager, which only handles logging in.
      - choice: Openbox
        why: That is a window manager alone, with no panel or file manager.
      - choice: Xorg
        why: That is the display server on which a desktop runs.
    explanation: Xfce is a full desktop, designed to use few resources. It includes the window manager Xfwm and the file manager Thunar.
    proof: none

  - id: rdp-for-windows-desktop
    type: fill
    level: 1
    prompt: Which protocol, on TCP port 3389 by default, does a Linux client use to reach the remote desktop built into Windows? Give the abbreviation.
    right:
      - RDP
      - rdp
    wrong:
      - choice: VNC
        why: That uses ports from 5900 upwards, and is not built into Windows.
    explanation: The Remote Desktop Protocol is Microsoft's. Remmina and FreeRDP are clients for Linux, and `xrdp` is a server.
    proof: none

  - id: vnc-display-port
    type: fill
    level: 3
    prompt: A VNC server reports that it started display `:2`. On which TCP port does it listen for viewers, by default? Give the number.
    right: "5902"
    wrong:
      - choice: "6002"
        why: That would be the X11 port of display 2.
      - choice: "5900"
        why: That is the port of display 0.
    explanation: VNC listens on 5900 plus the display's number. Its traffic is often unencrypted, so it is commonly carried through an SSH tunnel.
    proof: none

  - id: xdmcp-remote-login
    level: 2
    prompt: A thin client runs `X -query apps` to get a graphical login screen from the host `apps`. Which protocol makes that request?
    choices: prose
    right: XDMCP
    wrong:
      - choice: VNC
        why: That sends pictures of a remote screen to a viewer.
      - choice: SPICE
        why: That connects to the console of a virtual machine.
      - choice: X11 over SSH
        why: That forwards applications once you have logged in with `ssh`.
    explanation: With XDMCP, an X server asks a remote display manager to run a login on it. Nothing is encrypted, so it is fit only for a trusted network.
    proof:
      kind: manual
      page: Xserver(1)
      says:
        -query: enables XDMCP

  - id: spice-for-virtual-machines
    level: 2
    prompt: Which remote display protocol was designed for QEMU/KVM guests, and carries sound and redirected USB devices as well as the screen?
    choices: prose
    right: SPICE
    wrong:
      - choice: VNC
        why: QEMU offers it too, but it is a general protocol for screens, and has no USB redirection.
      - choice: XDMCP
        why: That only arranges logins to X display managers.
      - choice: Wayland
        why: That is a local protocol between applications and the compositor.
    explanation: SPICE is served by QEMU on the host, so it works even before the guest has a network. `remote-viewer` and `virt-manager` are common clients.
    proof: none
