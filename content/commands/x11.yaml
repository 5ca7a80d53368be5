- command: X, Xorg
  summary: Run the display server on which graphical X11 programs draw
  about: Programs find it through `DISPLAY`, written `host:display.screen`. `:0` is the first display of this machine.
  needs: display
  examples: |
    # Show the version of the X server
    or: which Xorg is installed
    X -version

    # Generate a first xorg.conf
    or: probe the graphics hardware and write a configuration
    sudo Xorg :1 -configure

    # Find out whether my session uses X11 or Wayland
    or: which display server am I running
    echo "$XDG_SESSION_TYPE"

    # Find the errors in the X server's log
    or: why does the graphical screen not start
    grep -F '(EE)' /var/log/Xorg.0.log
  pitfalls: |
    Started alone it shows an empty screen. A display manager or `startx` starts it with a session.
    When it does not run as root, its log is in `~/.local/share/xorg/`.
  related: /etc/X11/xorg.conf, xhost, xauth
  objectives: 106.1

- command: xhost
  summary: Choose which hosts or local users may use your X display
  needs: display
  examples: |
    # Show who may connect to my X display
    or: access control list of the screen
    xhost

    # Let another local user open windows on my display
    or: fix cannot open display for root
    xhost +si:localuser:root

    # Let another machine use my X display
    or: allow a remote host's graphical programs
    xhost +192.0.2.10

    # Take away a machine's access to my X display
    or: revoke a remote host
    xhost -192.0.2.10
  pitfalls: |
    `xhost +` lets anyone who can reach the display read your keys and screen. Prefer `ssh -X`.
  related: xauth, X, ssh
  objectives: 106.1

- command: xauth
  summary: Manage the secret cookies that admit programs to an X display
  needs: display
  examples: |
    # List my X authorisation cookies
    or: show what is in .Xauthority
    xauth list

    # Save my display's cookie to a file
    or: export X credentials for another account
    xauth extract cookie.xauth "$DISPLAY"

    # Add a display's cookie from a file
    or: import X credentials
    xauth merge cookie.xauth

    # Show which file holds your X cookies
    or: where is .Xauthority, and is it locked
    xauth info
  pitfalls: |
    A cookie is as good as a password to your screen and keyboard.
    `ssh -X` needs `xauth` to be installed on the server.
  related: xhost, X, ssh
  objectives: 106.1

- file: /etc/X11/xorg.conf, /etc/X11/xorg.conf.d/
  summary: Settings for the X server, where what it detects by itself is not enough
  sample: |
    Section "InputClass"
        Identifier "keyboard"
        MatchIsKeyboard "on"
        Option "XkbLayout" "de"
    EndSection
  fields: |
    InputClass, InputDevice :: Keyboards and mice: all of a kind, or a single one
    Device :: A graphics card and its `Driver`
    Monitor :: A monitor and its modes
    Screen :: Joins a Device to a Monitor, with a colour depth
    ServerLayout :: Joins screens and input devices
    Files, Module :: Paths for fonts and modules; modules to load
  needs: display
  examples: |
    # List the sections of the X server's configuration
    or: which keyboard, monitor or graphics settings are overridden
    grep -r '^Section' /etc/X11/xorg.conf.d
  pitfalls: |
    Most systems have no `xorg.conf`, and need none. Put a small file ending in `.conf` in `xorg.conf.d`.
    Wayland does not read these.
  related: X, ~/.xsession-errors
  objectives: 106.1

- file: ~/.xsession-errors
  summary: The messages of the programs in your graphical X session
  fields: |
    each line :: Whatever a program printed, in no fixed form; the newest is last
  needs: display
  examples: |
    # Find out why my desktop session fails
    or: graphical login loops back to the greeter
    tail -n 30 ~/.xsession-errors
  pitfalls: |
    A noisy program can make it huge. Some desktops, GNOME among them, log to the journal instead.
  related: X, journalctl
  objectives: 106.1
