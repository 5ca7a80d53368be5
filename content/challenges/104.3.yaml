objective: 104.3
challenges:
  - id: fstab-line-by-uuid
    level: 2
    title: An fstab line by UUID
    prompt: "`data.img` stands in for a new partition. Append one line to the file `fstab` that mounts its filesystem on `/srv/data`. Name it by `UUID=`, give its real type (not `auto`) and the option `noexec`, with no dump, and have it checked after the root filesystem, in pass 2. Keep the lines that are there."
    setup: |
      truncate -s 3M data.img
      mke2fs -q -t "$(pick ext2 ext3)" -U "$(number 10000000 99999999)-7a1c-4e02-9b3d-5f60c4d2e8a1" data.img
      printf '%s\n' "LABEL=$(word) / ext4 errors=remount-ro 0 1" > fstab
    inspect: |
      entries() { awk 'NF && $1 !~ /^#/ { gsub(/"/, "", $1); sub(/data\/$/, "data", $2); gsub(/(defaults|rw),|,(defaults|rw)/, "", $4); print }' fstab; }
      about 'The list of mount points in fstab'; entries | awk '{ print $2 }'
      entries | while read -r device place type options dump pass; do
        about "The device for $place"; echo "$device"
        about "The type for $place"; echo "$type"
        about "The options field for $place"; echo "$options"
        about "The dump field for $place"; echo "$dump"
        about "The pass field for $place"; echo "$pass"
      done
    hints:
      - "`blkid -o value -s UUID data.img` prints the UUID alone, and `-s TYPE` the type."
      - The six fields are device, mount point, type, options, dump and pass.
    solutions:
      - echo "UUID=$(blkid -o value -s UUID data.img) /srv/data $(blkid -o value -s TYPE data.img) noexec 0 2" >> fstab
      - eval "$(blkid -o export data.img)"; printf 'UUID="%s"\t/srv/data\t%s\tdefaults,noexec\t0\t2\n' "$UUID" "$TYPE" >> fstab
    wrong:
      - echo "$(blkid -o value -s UUID data.img) /srv/data $(blkid -o value -s TYPE data.img) noexec 0 2" >> fstab
      - echo "UUID=$(blkid -o value -s UUID data.img) /srv/data $(blkid -o value -s TYPE data.img) noexec 2 0" >> fstab
      - echo "UUID=$(blkid -o value -s UUID data.img) /srv/data ext4 noexec 0 2" >> fstab
    breaks:
      Append one line: echo "UUID=$(blkid -o value -s UUID data.img) /srv/data $(blkid -o value -s TYPE data.img) noexec 0 2" >> fstab; tac fstab > new; mv new fstab
      on /srv/data: echo "UUID=$(blkid -o value -s UUID data.img) /data $(blkid -o value -s TYPE data.img) noexec 0 2" >> fstab
      not auto: echo "UUID=$(blkid -o value -s UUID data.img) /srv/data auto noexec 0 2" >> fstab
      the option noexec: echo "UUID=$(blkid -o value -s UUID data.img) /srv/data $(blkid -o value -s TYPE data.img) defaults 0 2" >> fstab
      with no dump: echo "UUID=$(blkid -o value -s UUID data.img) /srv/data $(blkid -o value -s TYPE data.img) noexec 1 2" >> fstab
      in pass 2: echo "UUID=$(blkid -o value -s UUID data.img) /srv/data $(blkid -o value -s TYPE data.img) noexec 0 1" >> fstab
      Keep the lines that are there: echo "UUID=$(blkid -o value -s UUID data.img) /srv/data $(blkid -o value -s TYPE data.img) noexec 0 2" > fstab
    explanation: "A UUID stays with a filesystem when device names change. The last field orders the checks at boot: 1 for the root filesystem, 2 for the others, and 0 for none."
