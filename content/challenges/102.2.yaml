objective: 102.2
challenges:
  - id: add-a-kernel-parameter
    level: 2
    title: Add a kernel parameter
    prompt: "`grub` is a copy of `/etc/default/grub`. Edit it so that the parameter in `parameter.txt` is passed to the kernel in every menu entry, recovery entries included. Keep the parameters and settings that are there."
    setup: |
      printf '%s\n' GRUB_DEFAULT=0 "GRUB_TIMEOUT=$(number 2 9)" "GRUB_CMDLINE_LINUX_DEFAULT=\"quiet loglevel=$(number 2 5)\"" "GRUB_CMDLINE_LINUX=\"rootdelay=$(number 3 30)\"" > grub
      pick nomodeset ipv6.disable=1 audit=1 net.ifnames=0 > parameter.txt
    inspect: |
      . ./grub
      about 'The setting GRUB_DEFAULT'; echo "$GRUB_DEFAULT"
      about 'The setting GRUB_TIMEOUT'; echo "$GRUB_TIMEOUT"
      about 'The list of parameters for a normal entry'; printf '%s\n' $GRUB_CMDLINE_LINUX $GRUB_CMDLINE_LINUX_DEFAULT | sort -u
      about 'The list of parameters for a recovery entry'; printf '%s\n' $GRUB_CMDLINE_LINUX | sort -u
    hints:
      - Of the two `GRUB_CMDLINE` settings, the one that ends in `_DEFAULT` is left out of recovery entries.
      - The file is read by a shell, so the new word belongs inside the quotes.
    solutions:
      - sed -i "/^GRUB_CMDLINE_LINUX=/s/\"\$/ $(cat parameter.txt)\"/" grub
      - echo "GRUB_CMDLINE_LINUX=\"\$GRUB_CMDLINE_LINUX $(<parameter.txt)\"" >> grub
    wrong:
      - sed -i "/^GRUB_CMDLINE_LINUX_DEFAULT=/s/\"\$/ $(cat parameter.txt)\"/" grub
      - echo "GRUB_CMDLINE_LINUX=\"$(cat parameter.txt)\"" >> grub
    breaks:
      the parameter in parameter.txt: sed -i "/^GRUB_CMDLINE_LINUX=/s/\"\$/ parameter.txt\"/" grub
      Keep the parameters: sed -i "/^GRUB_CMDLINE_LINUX=/s/\"\$/ $(cat parameter.txt)\"/" grub; sed -i 's/quiet //' grub
      and settings: sed -i "/^GRUB_CMDLINE_LINUX=/s/\"\$/ $(cat parameter.txt)\"/" grub; sed -i /TIMEOUT/d grub
    explanation: "`GRUB_CMDLINE_LINUX` goes into every Linux entry, and `GRUB_CMDLINE_LINUX_DEFAULT` is added for normal boots only. On a real system the change takes effect once `grub-mkconfig -o /boot/grub/grub.cfg` has rebuilt the menu."
