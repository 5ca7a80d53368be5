- command: snap
  summary: Install and manage snaps, which are applications packed with their own libraries
  needs: package
  examples: |
    # Install a snap
    or: get an app from the Snap Store; install software with snap; add a snap package; install a snap with classic confinement
    sudo snap install vlc
    fill: package=vlc
    note: Add `--classic` if snap says that the application needs it.

    # List the installed snaps
    or: which snap packages do I have; is this app a snap; show snap versions; see all snap applications
    snap list

    # Remove a snap
    or: uninstall a snap package; delete a snap application and its data; get rid of a snap; purge a snap
    sudo snap remove --purge vlc
    fill: package=vlc
    harm: removes the snap and its data

    # Update all snaps
    or: refresh snap packages; upgrade snap apps now; pending update of snap; get the latest snap versions
    sudo snap refresh

    # Search for a snap
    or: find an app in the Snap Store; is there a snap for this; look up snap packages; browse available snaps
    snap find editor
    fill: text=editor

    # Stop snaps from updating automatically
    or: disable snap auto refresh; hold snap updates; keep a snap at its version; turn off background snap upgrades
    sudo snap refresh --hold

    # Go back to the previous version of a snap
    or: revert a snap update; downgrade a snap; roll back a snap revision; undo a snap refresh
    sudo snap revert firefox
    fill: package=firefox

    # Keep fewer old revisions of snaps
    or: snaps use too much disk space; shrink /var/lib/snapd; clean up old snap versions; too many snap loop devices; remove old snaps
    sudo snap set system refresh.retain=2
    note: `snap list --all` marks old revisions as disabled. Remove one with `sudo snap remove NAME --revision=N`.

    # Let a snap reach USB drives and other disks
    or: snap cannot access /media; give a snap permission; connect a snap interface; snap app does not see my external drive
    sudo snap connect vlc:removable-media
    fill: package=vlc

    # Remove snap support altogether
    or: uninstall snapd; get rid of snaps completely; disable snap on Ubuntu; purge the snap daemon
    sudo apt purge snapd
    harm: removes every snap and its data

    # Show the versions and channels of a snap
    or: snap details; which tracks are available; who publishes this snap; stable, beta or edge versions
    snap info vlc
    fill: package=vlc

    # Switch a snap to another channel
    or: use the beta or edge version of a snap; change the snap track; install a specific snap version; go back to stable
    sudo snap refresh --channel=beta vlc
    fill: package=vlc
  pitfalls: |
    Snaps update themselves, and old revisions take space under /var/lib/snapd.
    A snap is confined, so it may not see hidden files or other disks.
  related: apt, flatpak
  objectives: 102.4

- command: flatpak
  summary: Install and run desktop applications that come with their own libraries
  needs: package
  examples: |
    # Install a Flatpak application
    or: get an app from Flathub; install software with flatpak; add a flatpak package; install a flatpakref
    flatpak install flathub org.gimp.GIMP
    fill: package=org.gimp.GIMP

    # Add the Flathub repository
    or: set up flatpak; enable flathub; no remote refs found; add a flatpak remote
    flatpak remote-add --if-not-exists flathub https://dl.flathub.org/repo/flathub.flatpakrepo

    # List the installed Flatpak applications
    or: which flatpaks do I have; show flatpak app IDs; see flatpak packages; is this program a flatpak
    flatpak list --app

    # Run a Flatpak application from the terminal
    or: launch a flatpak; start a flatpak app by its ID; open a flatpak program; flatpak command is not on my PATH
    flatpak run org.gimp.GIMP
    fill: package=org.gimp.GIMP

    # Update all Flatpak applications
    or: upgrade flatpaks; get new flatpak versions; refresh Flathub apps; update flatpak runtimes
    flatpak update

    # Remove a Flatpak application
    or: uninstall a flatpak; delete a flatpak and its data; get rid of a Flathub app; purge a flatpak package
    flatpak uninstall --delete-data org.gimp.GIMP
    fill: package=org.gimp.GIMP
    harm: removes the application and its settings

    # Remove unused Flatpak runtimes
    or: flatpak takes too much space; clean up /var/lib/flatpak; delete old flatpak dependencies; free disk space used by flatpak
    flatpak uninstall --unused
    harm: removes runtimes that no application uses

    # Let a Flatpak application reach a folder
    or: flatpak cannot see my files; grant filesystem permission; give a sandboxed app access to another drive; flatpak override
    flatpak override --user --filesystem=/data org.gimp.GIMP
    fill: dir=/data; package=org.gimp.GIMP

    # Search for a Flatpak application
    or: find an app on Flathub; look up a flatpak's ID; is there a flatpak for this; browse flatpaks
    flatpak search gimp
    fill: text=gimp
  pitfalls: |
    Applications go by IDs such as org.gimp.GIMP. `flatpak list` shows them.
  related: snap, apt
  objectives: 102.4

- idea: AppImage, installing by hand
  summary: Software that comes as a single file or an archive, outside the package manager
  fields: |
    .AppImage :: A whole application in one file. Make it executable and run it
    .run, .bin, .sh :: An installer. It can do anything, so trust its source first
    .tar.gz :: Either a ready program or source code. Its README says which
    /opt, /usr/local :: Where software goes that no package manages
  examples: |
    # Run an AppImage
    or: install an AppImage file; open a downloaded .AppImage; launch an appimage from the terminal; appimage does not start when clicked
    needs: display
    chmod +x app.AppImage
    fill: file=app.AppImage
    note: Then start it with `./` before its name. If it complains about FUSE, install the package libfuse2.

    # Run a .run or .bin installer
    or: install a downloaded .run file; execute a .bin setup file; install from an installer script; start a vendor's driver installer
    needs: system
    chmod +x installer.run
    fill: file=installer.run
    note: Then start it with `./` before its name, and with `sudo` if it installs for all users.

    # Install a program that comes as a .tar.gz archive
    or: set up software from a tarball; install a downloaded tgz application; put a prebuilt program in /opt; what to do with a tar.gz download
    needs: system
    sudo tar -xf app.tar.gz -C /opt
    sudo ln -s /opt/app/bin/app /usr/local/bin/
    note: This suits a ready-built program. If the archive holds source code, follow its README: usually `./configure`, `make` and `sudo make install`.

    # Install an .rpm file on Debian or Ubuntu
    or: convert rpm to deb; use a Red Hat package on Ubuntu; alien; only an rpm is offered
    needs: package
    sudo alien -i app.rpm
    fill: file=app.rpm
    note: A converted package may not work. Look for a .deb first.

    # Add a program to the applications menu
    or: create a desktop launcher; make a .desktop file; shortcut icon for an AppImage or script; put my app in the start menu
    mkdir -p ~/.local/share/applications
    printf '[Desktop Entry]\nType=Application\nName=My app\nExec=/opt/app/bin/app\n' > ~/.local/share/applications/myapp.desktop
    after: cat ~/.local/share/applications/myapp.desktop

    # Install a font
    or: add a ttf or otf file; use a downloaded font; refresh the font cache; install fonts for my user
    needs: package
    mkdir -p ~/.local/share/fonts && cp font.ttf ~/.local/share/fonts/
    fc-cache -f
    fill: file=font.ttf

    # Install Visual Studio Code
    or: install vscode; get VS Code on Ubuntu; set up the code editor from Microsoft; add vscode with snap
    sudo snap install code --classic
    note: Without snap, download the .deb file from its website and install that with `sudo apt install ./FILE.deb`.
    needs: system
  pitfalls: |
    The package manager neither updates nor removes such software. Prefer a package if there is one.
  related: apt, chmod, tar, make
  objectives: 102.4, 104.7
