# The objectives of LPIC-1 version 5.0. Shellcoach is not affiliated with LPI.
- id: 101.1
  title: Determine and configure hardware settings
- id: 101.2
  title: Boot the system
- id: 101.3
  title: Change runlevels / boot targets and shutdown or reboot system
- id: 102.1
  title: Design hard disk layout
- id: 102.2
  title: Install a boot manager
- id: 102.3
  title: Manage shared libraries
- id: 102.4
  title: Use Debian package management
- id: 102.5
  title: Use RPM and YUM package management
- id: 102.6
  title: Linux as a virtualization guest
- id: 103.1
  title: Work on the command line
- id: 103.2
  title: Process text streams using filters
- id: 103.3
  title: Perform basic file management
- id: 103.4
  title: Use streams, pipes and redirects
- id: 103.5
  title: Create, monitor and kill processes
- id: 103.6
  title: Modify process execution priorities
- id: 103.7
  title: Search text files using regular expressions
- id: 103.8
  title: Basic file editing
- id: 104.1
  title: Create partitions and filesystems
- id: 104.2
  title: Maintain the integrity of filesystems
- id: 104.3
  title: Control mounting and unmounting of filesystems
- id: 104.5
  title: Manage file permissions and ownership
- id: 104.6
  title: Create and change hard and symbolic links
- id: 104.7
  title: Find system files and place files in the correct location
- id: 105.1
  title: Customize and use the shell environment
- id: 105.2
  title: Customize or write simple scripts
- id: 106.1
  title: Install and configure X11
- id: 106.2
  title: Graphical Desktops
- id: 106.3
  title: Accessibility
- id: 107.1
  title: Manage user and group accounts and related system files
- id: 107.2
  title: Automate system administration tasks by scheduling jobs
- id: 107.3
  title: Localisation and internationalisation
- id: 108.1
  title: Maintain system time
- id: 108.2
  title: System logging
- id: 108.3
  title: Mail Transfer Agent (MTA) basics
- id: 108.4
  title: Manage printers and printing
- id: 109.1
  title: Fundamentals of internet protocols
- id: 109.2
  title: Persistent network configuration
- id: 109.3
  title: Basic network troubleshooting
- id: 109.4
  title: Configure client side DNS
- id: 110.1
  title: Perform security administration tasks
- id: 110.2
  title: Setup host security
- id: 110.3
  title: Securing data with encryption
