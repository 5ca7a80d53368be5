- command: X, Xorg
  summary: Run the display server on which graphical X11 programs draw
  about: Programs find it through `DISPLAY`, written `host:display.screen`. `:0` is the first display of this machine.
  needs: display
  examples: |
    # Show the version of the X server
    or: which Xorg is installed; check the Xorg version; X11 release; X -version
    X -version

    # Generate a first xorg.conf
    or: probe the graphics hardware and write a configuration; create xorg.conf; there is no xorg.conf; Xorg -configure
    sudo Xorg :1 -configure

    # Find out whether my session uses X11 or Wayland
    or: which display server am I running; X11 or Wayland; is Xorg running my desktop; check the session's display protocol
    echo "$XDG_SESSION_TYPE"

    # Find the errors in the X server's log
    or: why does the graphical screen not start; read Xorg.0.log; no screens found; debug a black screen in X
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
    or: access control list of the screen; is X access control on; list xhost entries; authorised X clients
    xhost

    # Let another local user open windows on my display
    or: fix cannot open display for root; run a GUI program as root; authorization required, but no protocol specified; allow a local user on X
    xhost +si:localuser:root

    # Let another machine use my X display
    or: allow a remote host's graphical programs; xhost plus a host; permit remote X clients; show another computer's windows here
    xhost +192.0.2.10
    fill: host=192.0.2.10

    # Take away a machine's access to my X display
    or: revoke a remote host; xhost minus a host; block remote X clients; remove a host from the X list
    xhost -192.0.2.10
    fill: host=192.0.2.10
  pitfalls: |
    `xhost +` lets anyone who can reach the display read your keys and screen. Prefer `ssh -X`.
  related: xauth, X, ssh
  objectives: 106.1

- command: xauth
  summary: Manage the secret cookies that admit programs to an X display
  needs: display
  examples: |
    # List my X authorisation cookies
    or: show what is in .Xauthority; xauth list; see the MIT-MAGIC-COOKIE; display's auth entries
    xauth list

    # Save my display's cookie to a file
    or: export X credentials for another account; xauth extract; copy my X cookie; hand X access to another user
    xauth extract cookie.xauth "$DISPLAY"

    # Add a display's cookie from a file
    or: import X credentials; xauth merge; use X forwarding after su; load a magic cookie
    xauth merge cookie.xauth

    # Show which file holds your X cookies
    or: where is .Xauthority, and is it locked; xauth info; path of the authority file; error in locking authority file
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
    or: which keyboard, monitor or graphics settings are overridden; what is in xorg.conf.d; custom X settings; find X configuration snippets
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
    or: graphical login loops back to the greeter; login loop; read .xsession-errors; desktop crashes right after logging in
    tail -n 30 ~/.xsession-errors
  pitfalls: |
    A noisy program can make it huge. Some desktops, GNOME among them, log to the journal instead.
  related: X, journalctl
  objectives: 106.1

- idea: virtual terminals, virtual consoles, virtual console, virtual terminal
  summary: The text screens that the kernel offers beside the desktop, each with a login of its own
  about: They work even when the desktop has frozen. A terminal window or an SSH login uses a pseudo-terminal, `/dev/pts/N`, instead.
  fields: |
    Ctrl+Alt+F3 :: Go to the third console. F1 to F6 usually work, and the desktop is on F1, F2 or F7
    Alt+Left, Alt+Right :: Go to the neighbouring console, from a text console
    /dev/tty1, /dev/tty2 :: The device of each console
    getty :: The program that shows the login prompt on a console
  needs: system
  examples: |
    # Go back to the desktop from a text console
    or: return to the GUI from a tty; stuck on a black login screen after Ctrl+Alt+F3; exit the virtual console; switch back to the graphical session
    sudo chvt 2
    note: Or press Ctrl+Alt+F2. If the desktop is not there, try F1 and F7.

    # Show which virtual console is on the screen
    or: number of the active vt; which tty is in the foreground; current console; fgconsole
    cat /sys/class/tty/tty0/active

    # Make the font of the text console larger
    or: tty text is too small; change the console font; bigger letters on a server's screen; console font size on a HiDPI display
    sudo dpkg-reconfigure console-setup

    # Log in automatically on a text console
    or: autologin on tty1; skip the login prompt at boot; getty auto login; start a kiosk without a password
    sudo systemctl edit getty@tty1
    note: Add three lines: `[Service]`, `ExecStart=` and `ExecStart=-/sbin/agetty --autologin alice --noclear %I $TERM`.

    # Change the keyboard layout of the text console for now
    or: loadkeys; wrong keys in the tty; switch the console keymap; German or French layout in a rescue shell
    sudo loadkeys de
  pitfalls: |
    Changing to another console does not log you out or lock the one that you leave.
  related: tty, who, runlevels, systemctl
  objectives: 101.3, 103.1, 106.1
  keywords: vt, tty1, chvt, getty

- command: xrandr
  summary: Show and change the resolution, rotation and arrangement of screens under X11
  needs: display
  examples: |
    # List the monitors and their resolutions
    or: what is my screen resolution; is the second display detected; supported modes and refresh rates; names of video outputs; see my screen resolution
    xrandr

    # Change the screen resolution
    or: set the display to 1920x1080; switch video mode from the terminal; set the refresh rate; screen size is wrong
    xrandr --output HDMI-1 --mode 1920x1080
    note: `xrandr` alone lists your outputs and their modes.

    # Extend the desktop to a second monitor
    or: set up dual screens; turn on an external display; place one monitor beside the other; use HDMI output
    xrandr --output HDMI-1 --auto --right-of eDP-1

    # Mirror the screen to a projector
    or: duplicate the display; same picture on both monitors; clone the laptop screen to a TV; presentation mode
    xrandr --output HDMI-1 --auto --same-as eDP-1

    # Rotate the screen
    or: portrait monitor; display is upside down or sideways; change the screen orientation; flip the picture
    xrandr --output HDMI-1 --rotate left
    note: The other values are `right`, `inverted` and `normal`.

    # Turn one monitor off
    or: disable the laptop's own screen; use only the external display; switch off an output; deactivate a second screen
    xrandr --output eDP-1 --off
  pitfalls: |
    Changes last until you log out. Under Wayland, use the desktop's own settings.
  related: X, /etc/X11/xorg.conf
  objectives: 106.1

- idea: desktop settings, keyboard layout, screen blanking
  summary: Changing how a graphical session behaves, from its terminal
  fields: |
    gsettings :: Reads and writes the settings of GNOME
    setxkbmap, xset :: Change the keyboard and the screen saver of an X11 session, until you log out
    ~/.config/autostart :: Launchers that start when you log in
  needs: display
  examples: |
    # Change the keyboard layout in X
    or: switch to a US or German keyboard; keys type the wrong characters; set the keymap for this session; setxkbmap
    setxkbmap us
    note: To keep it, use the desktop's settings, or `sudo dpkg-reconfigure keyboard-configuration`.

    # Turn Caps Lock into Ctrl or Escape
    or: remap the caps lock key; disable capslock; swap caps and escape; change what a key does
    setxkbmap -option ctrl:nocaps
    note: `caps:escape` makes it Escape, and `caps:none` turns it off.

    # Stop the screen from going blank
    or: disable the screensaver; keep the monitor on; turn off display power saving; prevent screen timeout; disable screen blanking
    xset s off -dpms
    note: In GNOME, run `gsettings set org.gnome.desktop.session idle-delay 0`.

    # Turn the monitor off from the terminal
    or: blank the screen now; put the display to sleep; switch off the backlight by command; dpms off
    xset dpms force off

    # Start a program when I log in to the desktop
    or: add a startup application; autostart an app in GNOME, KDE or Xfce; run a script after graphical login; Startup folder equivalent
    needs: nothing
    mkdir -p ~/.config/autostart
    printf '[Desktop Entry]\nType=Application\nName=My app\nExec=/opt/app/bin/app\n' > ~/.config/autostart/myapp.desktop
    after: cat ~/.config/autostart/myapp.desktop
    fill: command=/opt/app/bin/app

    # Take a screenshot from the terminal
    or: capture the screen to a file; print screen by command; screenshot with a delay; save an image of the desktop
    scrot -d 3 screen.png
    note: This is for X11. Under Wayland, press Print Screen.

    # Show a desktop notification
    or: pop up a message from a script; alert me when a command finishes; notify-send; toast message; pop-up message from a script; toast on the desktop; get notified when a long command finishes; pop up an alert when a job is done
    notify-send 'Backup' 'Finished'
    fill: text=Finished

    # Set the default web browser
    or: change which browser opens links; make Firefox the default; default browser from the terminal; xdg-settings
    xdg-settings set default-web-browser firefox.desktop

    # Reset GNOME to its default settings
    or: restore the default desktop; undo all my tweaks; factory reset of GNOME; desktop is messed up
    dconf reset -f /org/gnome/
    harm: discards your GNOME settings

    # Turn the touchpad off
    or: disable the trackpad; stop the touchpad while using a mouse; touchpad setting from the terminal; enable or disable the touchpad
    gsettings set org.gnome.desktop.peripherals.touchpad send-events disabled
    note: Use `enabled` to turn it on again.

    # Open a program on the machine's own screen from SSH or cron
    or: set DISPLAY; cannot open display from a script; launch a GUI app on the remote monitor; run an X program from a tty
    DISPLAY=:0 xclock
    fill: command=xclock
    note: You must be the user who is logged in on that screen.

    # Type text or press keys from a script
    or: simulate the keyboard; send keystrokes to a window; AutoHotkey equivalent; automate key presses
    xdotool type 'hello'
    fill: text=hello
    note: `xdotool key ctrl+s` presses a shortcut. It works only on X11.

    # Show which display manager is in use
    or: is it GDM, LightDM or SDDM; which login screen do I have; find the login manager; current greeter
    systemctl status display-manager

    # Switch to another display manager
    or: change from GDM to LightDM; choose the default login screen; use SDDM; replace the login manager
    sudo dpkg-reconfigure lightdm
  pitfalls: |
    Run these as the logged-in user, not with `sudo`.
  related: X, desktops, xrandr
  objectives: 106.1, 106.2
