objective: building
questions:
  - id: build-three-steps-order
    level: 1
    prompt: You unpacked a source release that has a `configure` script and no `Makefile` yet. Which line builds and installs it?
    right: ./configure && make && make install
    wrong:
      - choice: make && ./configure && make install
        why: "`make` has nothing to read until `configure` has written the `Makefile`."
      - choice: configure && make && make install
        why: The current folder is not in `PATH`, so the script needs `./`.
      - choice: ./configure && make && install
        why: "`install` alone is a program that copies files, and it needs arguments."
    explanation: "`configure` examines the system and writes a `Makefile`. `make` compiles, and `make install` copies the result into place. Only that last step may need root."
    proof:
      kind: works
      setup: |
        printf 'app:\n\ttouch app\ninstall: app\n\tcp app installed\n' > Makefile.in
        printf '#!/bin/sh\ncp Makefile.in Makefile\n' > configure; chmod +x configure
      check: test -f installed

  - id: configure-prefix-home
    type: fill
    level: 2
    prompt: You have no root access, and want `make install` to put everything under `~/.local`. Which option of an Autoconf `configure` script goes in the blank?
    code: ./configure ___="$HOME/.local"
    right:
      - --prefix
      - prefix
    wrong:
      - choice: --exec-prefix
        why: That moves only the machine-dependent files. Manuals and data would still go to `/usr/local`.
    explanation: The prefix is the folder under which `bin`, `lib` and `share` are filled. It is `/usr/local` by default, which keeps your builds apart from the distribution's files in `/usr`.
    proof: none

  - id: make-recipe-needs-tab
    level: 1
    prompt: '`make` stops with "missing separator" at line 2 of this `Makefile`. Why?'
    listing: |
      hello: hello.c
          gcc -o hello hello.c
    choices: prose
    right: The recipe is indented with spaces, not a tab.
    wrong:
      - choice: The recipe does not end in a semicolon.
        why: The end of the line ends the command.
      - choice: The file `hello.c` does not exist.
        why: That gives "No rule to make target".
      - choice: The file has no target named `all`.
        why: "`all` is only a custom. The first target is the default."
    explanation: Each line of a recipe must begin with a tab. Editors that turn tabs into spaces, and text pasted from the web, often cause this error.
    proof:
      kind: claims
      setup: echo "$listing" > Makefile; echo 'int main(){}' > hello.c; make 2>&1 | grep 'missing separator' >/dev/null
      tests:
        with spaces: sed -i 's/^  */\t/' Makefile && make
        semicolon: sed -i '2s/$/;/' Makefile && make

  - id: make-default-is-first-target
    level: 2
    prompt: With this `Makefile`, whose recipes follow the semicolons, what does `make` print?
    listing: |
      docs: ; @echo docs
      all: app docs ; @echo all
      app: ; @echo app
    code: make
    right: docs
    wrong:
      - choice: all
        why: The name `all` is not special. It is the default only when it comes first.
      - choice: app
        why: That is built only if it is asked for, or needed by a target that is.
      - choice: (nothing)
        why: With no argument, `make` still has a default goal.
    explanation: With no target named, `make` builds the first one in the file. That is why authors put `all` at the top.
    proof:
      kind: prints
      setup: echo "$listing" > Makefile

  - id: make-rebuilds-by-time
    type: multiple
    level: 2
    prompt: Everything is up to date under this `Makefile`. You then edit `util.h` and run `make`. Which files are rebuilt?
    listing: |
      app: main.o util.o ; gcc -o app main.o util.o
      main.o: main.c ; gcc -c main.c
      util.o: util.c util.h ; gcc -c util.c
    right:
      - util.o
      - app
    wrong:
      - choice: main.o
        why: Its rule does not list `util.h`, so `make` sees no reason to rebuild it.
      - choice: util.c
        why: That is a source file, and no rule makes it.
    explanation: "`make` rebuilds a target that is older than one of its prerequisites, and then whatever depends on that target. It goes by the rules and the files' times, and does not read `#include` lines."
    proof:
      kind: works
      setup: echo "$listing" > Makefile; touch -d '3 hours ago' main.c util.c; touch -d '2 hours ago' main.o util.o; touch -d '1 hour ago' app; touch util.h
      run: make -n --trace | grep -cF "target '___'"
      output: "1"

  - id: make-dry-run
    level: 2
    prompt: Which command shows what `make install` would run, without running it?
    right: make -n install
    wrong:
      - choice: make -s install
        why: "`-s` runs the commands without showing them."
      - choice: make -k install
        why: "`-k` runs them, and keeps going after errors."
      - choice: make -d install
        why: "`-d` adds debugging output, but still runs them."
    explanation: "`make -n`, or `--dry-run`, prints the recipes instead of running them. It is a quick way to see where files will go before you use `sudo`."
    proof:
      kind: works
      setup: printf 'install:\n\ttouch copied\n' > Makefile
      check: "[ ! -e copied ] && grep -q 'touch copied' <<<\"$output\""

  - id: make-command-line-variable-wins
    level: 3
    prompt: With this `Makefile`, what do these commands print?
    listing: |
      PREFIX = /usr/local
      where: ; @echo $(PREFIX)
    code: echo $(PREFIX=/opt make) $(make PREFIX=/srv)
    right: /usr/local /srv
    wrong:
      - choice: /opt /srv
        why: An assignment in the `Makefile` overrides the environment, unless you use `make -e`.
      - choice: /opt /usr/local
        why: "It is the other way round: the argument wins, and the environment loses."
      - choice: /usr/local /usr/local
        why: A variable given as an argument overrides the `Makefile`.
    explanation: Arguments to `make` beat the `Makefile`, which beats the environment. So write `make PREFIX=...`, with the assignment after the command.
    proof:
      kind: prints
      setup: echo "$listing" > Makefile

  - id: make-phony-clean
    type: fill
    level: 3
    prompt: A file named `clean` exists, so `make clean` says it is up to date and does nothing. Which special target goes in the blank to mend that?
    listing: |
      ___: clean
      clean: ; rm -f *.o
    right: .PHONY
    wrong:
      - choice: PHONY
        why: Without the leading dot, it is an ordinary target.
    explanation: "`make` takes a target to be a file, and one that exists and has no prerequisites is up to date. Listing it under `.PHONY` says that it names an action, to be run every time."
    proof:
      kind: works
      setup: touch clean a.o
      run: "printf '%s\\n' '___: clean' 'clean: ; rm -f *.o' > Makefile; make clean"
      check: "[ ! -e a.o ]"

  - id: strip-removes-symbols
    type: fill
    level: 1
    prompt: Which command from binutils makes the compiled program `app` smaller, by discarding its symbols and debugging data in place? Give the command alone.
    code: ___ app
    right: strip
    explanation: "`strip` removes what debuggers use and the program does not need in order to run. Keep an unstripped copy if you may have to examine a crash."
    proof:
      kind: works
      setup: echo 'int main(){}' | gcc -g -xc - -o app
      check: ./app && file app | grep ', stripped'

  - id: source-archive-unpack-xz
    level: 1
    prompt: Which command unpacks the source release `app-2.1.tar.xz` into its files, with GNU tar?
    right: tar -xf app-2.1.tar.xz
    wrong:
      - choice: tar -xzf app-2.1.tar.xz
        why: "`-z` insists on gzip, and this is xz."
      - choice: tar -tf app-2.1.tar.xz
        why: "`-t` only lists the contents."
      - choice: unxz app-2.1.tar.xz
        why: That leaves `app-2.1.tar`, still to be unpacked.
    explanation: When it reads a file, GNU tar recognises the compression by itself. By custom, a source release unpacks into one folder named for the project and its version.
    proof:
      kind: works
      setup: mkdir app-2.1; touch app-2.1/configure; tar -cJf app-2.1.tar.xz app-2.1; rm -r app-2.1
      check: test -f app-2.1/configure

  - id: build-missing-header
    level: 2
    prompt: On Debian, a build stops with this message, although the library package `zlib1g` is installed. What is the usual cure?
    listing: "main.c:1:10: fatal error: zlib.h: No such file or directory"
    choices: prose
    right: Install the package `zlib1g-dev`.
    wrong:
      - choice: Run `ldconfig` as root.
        why: That refreshes the cache of shared libraries, and has no bearing on headers.
      - choice: Set `LD_LIBRARY_PATH`.
        why: That is for finding shared libraries, not headers.
      - choice: Run `make` with `sudo`.
        why: The file is absent, not unreadable.
      - choice: Install the package `zlib1g` again.
        why: That package holds only the library that programs load. The header was never in it.
    explanation: "Distributions split a library in two: what programs need to run, and the headers needed to compile against it. The second package ends in `-dev` on Debian, and in `-devel` on Red Hat systems."
    proof: none

  - id: build-undefined-reference-libm
    level: 3
    prompt: '`root.c` includes `math.h` and calls `sqrt` on a variable. On Debian, linking fails with "undefined reference to sqrt". Which command works?'
    right: gcc root.c -o root -lm
    wrong:
      - choice: gcc root.c -o root -llibm
        why: "`-l` adds `lib` itself, so this looks for `liblibm`."
      - choice: gcc root.c -o root -I/usr/include
        why: The header was found. It is the function's code that is missing.
      - choice: gcc root.c -o root -L/usr/lib
        why: "`-L` adds a folder to search, but names no library."
    explanation: "A header only declares a function. The linker must also be told which library holds it: `-lm` means `libm`, and belongs after the files that use it."
    proof:
      kind: works
      setup: printf '#include <math.h>\nint main(int n,char**v){return sqrt(n)-1;}\n' > root.c
      check: ./root
