objective: "106.1"
questions:
  - id: x-server-runs-at-the-screen
    level: 2
    prompt: From a Linux laptop you run `ssh -X lab` and start `xclock` there. Its window opens on the laptop. Where is the X server that draws it?
    choices: prose
    right: On the laptop, and `xclock` is its client
    wrong:
      - choice: On `lab`, and the laptop is its client
        why: That describes the SSH connection. For X, the roles are the other way round.
      - choice: On `lab`, inside the `xclock` process
        why: Applications are X clients.
      - choice: On both, as each end needs an X server
        why: The remote machine needs only the client, its libraries and `xauth`.
    explanation: The X server runs where the screen, keyboard and mouse are. Applications connect to it as clients, from the same machine or another.
    proof: none

  - id: display-variable-name
    type: fill
    level: 1
    prompt: A graphical program fails with "Can't open display". Which environment variable tells X clients which server to use?
    right:
      - DISPLAY
      - $DISPLAY
    explanation: "`DISPLAY` is usually `:0` on a local desktop. `ssh -X` sets it to something like `localhost:10.0`, which leads through the tunnel."
    proof:
      kind: manual
      page: xhost(1)
      says:
        DISPLAY: default host and display

  - id: display-value-parts
    level: 2
    prompt: What does the `1` mean in `DISPLAY=lab:1.0`?
    choices: prose
    right: The display, that is, which X server on `lab`
    wrong:
      - choice: The screen, within the first display on `lab`
        why: The screen is the number after the dot.
      - choice: The virtual console, `tty1`, that is used on `lab`
        why: A display's number need not match its console's.
      - choice: The TCP port that the X server listens on
        why: Over TCP the port would be 6000 plus this number.
    explanation: The form is `host:display.screen`. An empty host means the local machine, and the screen is 0 if it is left out.
    proof: none

  - id: xhost-plus-opens-to-all
    level: 2
    prompt: A forum post tells you to run `xhost +` to cure a display error. What does that do?
    choices: prose
    right: It turns off the X server's access control altogether.
    wrong:
      - choice: It admits only the users of the local machine.
        why: That is `xhost +local:`.
      - choice: It lists the hosts that are allowed to connect.
        why: That is `xhost` with no arguments.
      - choice: It makes a new cookie for the current user.
        why: Cookies are managed with `xauth`.
    explanation: After `xhost +`, anyone who can reach the server can connect, and so read your keystrokes and your screen. `xhost -` turns the checks on again.
    proof:
      kind: manual
      page: xhost(1)
      says:
        +: access control is turned off

  - id: xauth-lists-cookies
    type: fill
    level: 2
    prompt: Which command, followed by `list`, shows the MIT-MAGIC-COOKIE-1 keys with which you can connect to X displays? Give the command alone.
    right: xauth
    wrong:
      - choice: xhost
        why: That grants access by host or user, with no keys.
    explanation: A client proves that it may use a display by presenting a secret cookie. `xauth` manages the file of cookies, which is `~/.Xauthority` unless `XAUTHORITY` names another.
    proof:
      kind: manual
      page: xauth(1)
      says:
        xauth: edit and display the authorization information

  - id: xorg-serverlayout-binds
    level: 2
    prompt: Which section of `/etc/X11/xorg.conf` ties the screens and input devices together into one overall arrangement?
    right: ServerLayout
    wrong:
      - choice: ServerFlags
        why: That holds global options for the server.
      - choice: Screen
        why: That ties one graphics device to a monitor.
      - choice: InputClass
        why: That applies settings to the input devices that match it.
    explanation: "`Device` describes a graphics card and `Monitor` a monitor, and a `Screen` joins the two. `ServerLayout` stands at the top, and combines screens with input devices."
    proof:
      kind: manual
      page: xorg.conf(5)
      says:
        ServerLayout: Overall layout

  - id: xorg-keyboard-snippet-place
    level: 2
    prompt: You wrote an `InputClass` section that sets the keyboard layout. Where should it go, so that Xorg reads it and package upgrades leave it alone?
    right: /etc/X11/xorg.conf.d/00-keyboard.conf
    wrong:
      - choice: /usr/share/X11/xorg.conf.d/40-libinput.conf
        why: That file belongs to a package, and an upgrade replaces it.
      - choice: /etc/X11/xorg.conf.d/00-keyboard
        why: Only names that end in `.conf` are read.
      - choice: /etc/X11/Xsession.d/00-keyboard.conf
        why: That folder is for shell code that is run when a session starts.
    explanation: Xorg works out most settings by itself, so a whole `xorg.conf` is seldom needed. Put just the sections that you want in `.conf` files under `/etc/X11/xorg.conf.d/`.
    proof:
      kind: manual
      page: xorg.conf(5)
      says:
        xorg.conf.d: suffix .conf

  - id: xsession-errors-file
    type: fill
    level: 1
    prompt: On Debian, your X session closes just after you log in. Which hidden file in your home folder traditionally collects the error output of the session's programs?
    right:
      - ~/.xsession-errors
      - .xsession-errors
      - $HOME/.xsession-errors
    wrong:
      - choice: ~/.xsession
        why: That is a script of your own that starts a session.
    explanation: The session's start-up script sends its programs' output to `~/.xsession-errors`. The X server's own troubles go to a different log, `Xorg.0.log`.
    proof: none

  - id: xorg-generate-configuration
    level: 3
    prompt: No X server is running. Which command, as root, probes the hardware and writes a first `xorg.conf` for you to edit?
    right: Xorg -configure
    wrong:
      - choice: Xorg -config xorg.conf
        why: That starts the server with an existing file.
      - choice: xdpyinfo > xorg.conf
        why: That describes a running server, and not in the format of `xorg.conf`.
      - choice: xrandr --auto
        why: That turns on the connected outputs of a running server.
    explanation: "`Xorg -configure` loads the video drivers, sees what they detect, and writes `xorg.conf.new`. Try that file with `-config` before copying it to `/etc/X11/xorg.conf`."
    proof:
      kind: manual
      page: Xorg(1)
      says:
        -configure: writes out an initial xorg.conf

  - id: xorg-log-error-marker
    level: 3
    prompt: "`X` fails to start. Which marker do you search `Xorg.0.log` for, to find the errors?"
    right: (EE)
    wrong:
      - choice: (WW)
        why: That marks warnings, which are often harmless.
      - choice: (II)
        why: That marks information.
      - choice: (**)
        why: That marks a setting taken from a configuration file.
    explanation: Xorg tags each line of its log with the kind of message. The log is in `/var/log`, or in `~/.local/share/xorg` when the server runs without root.
    proof: none

  - id: display-manager-role
    type: multiple
    level: 1
    prompt: Which of these are display managers, which show a graphical login and start the session?
    choices: prose
    right:
      - GDM
      - SDDM
    wrong:
      - choice: Openbox
        why: That is a window manager, which places and decorates windows within a session.
      - choice: GTK
        why: That is a toolkit with which applications draw their controls.
    explanation: A display manager authenticates you, and starts the desktop that you choose. GDM comes with GNOME and SDDM usually with KDE Plasma; LightDM and XDM are others.
    proof: none

  - id: wayland-runs-x-clients
    level: 2
    prompt: In a Wayland session, how does an old program that speaks only X11 show its windows?
    choices: prose
    right: Through Xwayland, an X server that is a Wayland client
    wrong:
      - choice: Directly, as Wayland is a newer version of the X11 protocol
        why: Wayland is a separate protocol, which X clients cannot speak.
      - choice: Through XDMCP, which translates between the two protocols
        why: XDMCP is for remote logins to an X display manager.
      - choice: It cannot, until you log in to an Xorg session instead
        why: Most X programs run unchanged in a Wayland session.
    explanation: Under Wayland, one program, the compositor, is both display server and window manager. Xwayland accepts X clients and passes their windows to it.
    proof: none
