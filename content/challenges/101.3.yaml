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
      systemctl get-default
      cd /etc/systemd/system
      for unit in site-*.service; do echo "$unit $(systemctl is-enabled "$unit")"; done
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
    explanation: What starts at boot is kept as symbolic links under `/etc/systemd/system`. `default.target` points to the target to reach, and an enabled service has a link in the `.wants` directory of the target that its `[Install]` section names.
