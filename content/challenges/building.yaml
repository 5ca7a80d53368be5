objective: building
challenges:
  - id: install-under-prefix
    level: 3
    title: From tarball to installed
    prompt: The current folder holds one source archive, `NAME-VERSION.tar.gz`. Unpack it, configure it with the prefix `/home/learner/.local`, build it and install it. What ends up under `.local` is compared.
    setup: |
      name=$(word)
      source=$name-$(number 1 4).$(number 0 12)
      mkdir "$source"
      cat > "$source/configure" <<'END'
      #!/bin/sh
      prefix=/usr/local
      while [ $# -gt 0 ]; do
        case $1 in
          --prefix=*) prefix=${1#*=} ;;
          --prefix) shift; prefix=$1 ;;
          *) echo "usage: ./configure [--prefix=DIR]" >&2; exit 1 ;;
        esac
        shift
      done
      case $prefix in
        /*) ;;
        *) echo "configure: the prefix must be an absolute path: $prefix" >&2; exit 1 ;;
      esac
      sed "s|@prefix@|${prefix%/}|" Makefile.in > Makefile && echo "configure: wrote Makefile"
      END
      chmod +x "$source/configure"
      printf '#!/bin/sh\ncat @data@/greeting\n' > "$source/main.in"
      echo "Hello from $name" > "$source/greeting"
      printf '%b\n' 'prefix = @prefix@' "name = $name" '$(name): main.in' \
        '\tsed "s|@data@|$(prefix)/share/$(name)|" main.in > $@' 'install: $(name)' \
        '\tinstall -D $(name) $(DESTDIR)$(prefix)/bin/$(name)' \
        '\tinstall -D -m 644 greeting $(DESTDIR)$(prefix)/share/$(name)/greeting' > "$source/Makefile.in"
      tar -czf "$source.tar.gz" "$source"
      rm -r "$source"
    inspect: |
      about 'The list of files under .local'; find .local -type f 2>/dev/null | sort
      about 'The installed program, which has the prefix built in,'; cat .local/bin/* 2>/dev/null
    hints:
      - The archive unpacks into a folder of its own, which `cd */` enters. Three commands follow there.
      - "`./configure --prefix=DIR` writes the Makefile, `make` builds, and `make install` copies."
    solutions:
      - tar -xzf *.tar.gz && cd */ && ./configure --prefix="$HOME/.local" && make && make install
      - mkdir build; tar -xf *.tar.gz -C build --strip-components=1; (cd build && sh configure --prefix /home/learner/.local); make -C build install
    wrong:
      - tar -xzf *.tar.gz && cd */ && ./configure --prefix="$HOME/.local" && make
      - tar -xzf *.tar.gz && cd */ && ./configure && make && make install DESTDIR="$HOME/.local"
    breaks:
      with the prefix /home/learner/.local:
        - tar -xzf *.tar.gz && cd */ && ./configure --prefix="$HOME/local" && make && make install
        - tar -xzf *.tar.gz && cd */ && ./configure && make && make install prefix="$HOME/.local"
    explanation: "The prefix is where the program will live, and is often built into it. One inside your home needs no root. `DESTDIR` is different: it is put in front of the prefix, to stage files for a package."

  - id: write-a-make-rule
    level: 3
    title: Rebuild only when needed
    prompt: Submit a makefile, not a shell command. Its default target must make `book.txt` by joining all of `chapters/*.txt` in name order. It must rebuild when any chapter is newer than `book.txt`, and leave it alone otherwise. A recipe line starts with a tab; if you cannot type one, put the recipe on the rule's own line, after a `;`.
    setup: |
      mkdir chapters
      for ((n = 1, last = $(number 3 5); n <= last; n++)); do echo "Chapter $n: the $(word)" > "chapters/$n-$(word).txt"; done
      touch -d @$((NOW - 86400)) chapters/*
    run: |
      make -f "$answer" >&2
      about 'After the first run, book.txt'; cat book.txt
      touch -d '1 hour ago' book.txt
      make -f "$answer" >&2
      about 'When no chapter has changed, book.txt'; [ -n "$(find book.txt -mmin +30)" ] && echo 'left alone' || echo rebuilt
      for chapter in chapters/*; do
        touch -d '1 day ago' chapters/*; touch -cd '1 hour ago' book.txt
        echo 'A new paragraph.' >> "$chapter"
        make -f "$answer" >&2
        about "After a change to $chapter, book.txt"; cat book.txt
      done
    compare: order
    hints:
      - "A rule is `TARGET: PREREQUISITES`, and then the recipe. make runs it if the target is missing or older than a prerequisite."
      - Prerequisites may be a file pattern. In the recipe, `$@` is the target and `$^` is all the prerequisites.
    solutions:
      - "book.txt: $(sort $(wildcard chapters/*.txt)) ; cat $^ > $@"
      - |
        book.txt: chapters/*.txt
        	cat chapters/*.txt > book.txt
    wrong:
      - "book.txt: ; cat chapters/*.txt > book.txt"
      - "book: chapters/*.txt ; cat $^ > book.txt"
      - "book.txt: chapters/*.txt ; cat $< > $@"
    breaks:
      Its default target: |
        help: ; @echo make book.txt
        book.txt: $(sort $(wildcard chapters/*.txt)) ; cat $^ > $@
      in name order: "book.txt: $(sort $(wildcard chapters/*.txt)) ; ls -r $^ | xargs cat > $@"
      any chapter: "book.txt: chapters/2-*.txt ; cat chapters/*.txt > $@"
      It must rebuild: "book.txt: $(sort $(wildcard chapters/*.txt)) ; cat $^ >> $@"
    explanation: make compares modification times, and knows only what the rule tells it. With no prerequisites an existing target is never rebuilt, and a target that names no real file is rebuilt every time. `$<` is only the first prerequisite.
