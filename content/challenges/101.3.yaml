objective: 101.3
challenges:
  - id: boot-target-and-service
    level: 2
    root: true
    title: Choose what starts at boot
    prompt: This system is not booted, so only what is on disk can change. Make `multi-user.target` the default target, and enable the service named in `service.txt` so that it starts at boot. Enable nothing else.
    setup: |
      ln -sf /lib/systemd/system/graphical.target /etc/systemd/system/default.target
      for name in $(words 2); do
        printf '[Service]\nExecStart=/bin/true\n[Install]\nWantedBy=multi-user.target\n' > "/etc/systemd/system/site-$name.service"
      done
      echo "site-$name.service" > service.txt
    inspect: |
      about 'The default target'; systemctl get-default
      cd /etc/systemd/system
      about 'The list of enabled units'; find . -mindepth 2 -type l -printf '%f\n' | sort -u
      about 'The list of site services that start at boot'
      find {multi-user,default,basic,sysinit}.target.wants -name 'site-*' -printf '%f\n' 2>/dev/null | sort -u
    hints:
      - "`start` and `isolate` act on a running system. `enable` and `set-default` only make links."
    solutions:
      - systemctl set-default multi-user.target; systemctl enable "$(cat service.txt)"
      - |
        cd /etc/systemd/system
        ln -sf /lib/systemd/system/multi-user.target default.target
        ln -s "$PWD/$(</srv/service.txt)" multi-user.target.wants/
    wrong:
      - systemctl isolate multi-user.target; systemctl enable "$(cat service.txt)"
      - systemctl set-default multi-user.target; systemctl start "$(cat service.txt)"
    breaks:
      starts at boot: systemctl set-default multi-user.target; systemctl add-wants rescue.target "$(cat service.txt)"
      named in service.txt: systemctl set-default multi-user.target; systemctl enable $(ls /etc/systemd/system | grep ^site- | grep -vf service.txt)
      Enable nothing else: systemctl set-default multi-user.target; systemctl enable "$(cat service.txt)"; systemctl enable debug-shell.service
    explanation: What starts at boot is kept as symbolic links under `/etc/systemd/system`. `default.target` points to the target to reach, and an enabled service has a link in the `.wants` directory of the target that its `[Install]` section names.
