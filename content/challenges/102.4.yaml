objective: 102.4
challenges:
  - id: which-package-owns-it
    level: 1
    title: Which package put it there?
    prompt: "`paths.txt` lists files on this system, one a line. Print the name of the installed package that each came from, and nothing else, one a line in any order."
    setup: printf '%s\n' "/usr/bin/$(pick pgrep free vmstat xargs cmp)" "/usr/bin/$(pick killall pstree chage gpasswd scp)" "/usr/bin/$(pick tac nl column hexdump objdump chattr)" > paths.txt
    hints:
      - "`dpkg -L` goes from a package to its files. Another option goes the other way."
      - "`dpkg -S` prints `package: path`."
    solutions:
      - "xargs dpkg -S < paths.txt | cut -d: -f1"
      - grep -lxFf paths.txt /var/lib/dpkg/info/*.list | sed 's#.*/##; s/\.list$//'
    wrong:
      - xargs dpkg -L < paths.txt
      - xargs -n1 basename < paths.txt
    breaks:
      and nothing else: xargs dpkg -S < paths.txt
      each came from: "xargs dpkg -S < paths.txt | cut -d: -f1 | head -n 1"
      one a line in any order: "xargs dpkg -S < paths.txt | cut -d: -f1 | xargs"
    explanation: "`dpkg -S` searches the lists of files that dpkg keeps for installed packages. A command is often not named after its package, so this is the way to learn what to reinstall or where to report a bug."

  - id: look-inside-a-deb
    level: 2
    title: Look inside a .deb
    prompt: Without installing `download.deb`, print the value of its `Version` field, and after that the contents of the one file that it would put in `/etc`.
    setup: |
      name=$(word)
      mkdir -p pkg/DEBIAN pkg/etc "pkg/usr/share/$name/etc"
      printf '%s\n' "Package: $name" "Version: $(number 1 9).$(number 0 30)-$(number 1 5)" 'Architecture: all' 'Maintainer: Packaging <root@localhost>' 'Description: Version checker' > pkg/DEBIAN/control
      printf '%s\n' "theme=$(word)" "port=$(number 2000 9000)" > "pkg/etc/$name.conf"
      echo 'theme=sample' > "pkg/usr/share/$name/etc/$name.conf"
      dpkg-deb --root-owner-group -Zgzip -b pkg download.deb >/dev/null
      rm -r pkg
    compare: order
    hints:
      - "`dpkg -s` is for installed packages. `dpkg-deb` works on package files."
      - "`dpkg-deb -f FILE FIELD` prints a field, and `dpkg-deb -x FILE DIR` unpacks the files."
    solutions:
      - dpkg-deb -f download.deb Version; dpkg-deb -x download.deb out; cat out/etc/*
      - dpkg -I download.deb | awk '$1 == "Version:" { print $2 }'; dpkg-deb --fsys-tarfile download.deb | tar -xO ./etc
    wrong:
      - dpkg -s download.deb | grep Version; dpkg -L download.deb
      - dpkg-deb -f download.deb Version; dpkg -c download.deb | grep etc/
      - dpkg-deb -f download.deb Version; dpkg -x download.deb out; find out -name '*.conf' -exec cat {} +
    breaks:
      the value of its Version field: dpkg-deb -I download.deb | grep Version:; dpkg-deb -x download.deb out; cat out/etc/*
      after that: dpkg-deb -x download.deb out; cat out/etc/*; dpkg-deb -f download.deb Version
    explanation: "A `.deb` holds two archives: the control data and the files. `-f` and `-I` read the first, and `-c` and `-x` the second. None of them needs root or runs the package's scripts."
