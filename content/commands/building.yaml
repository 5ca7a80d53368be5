- command: make
  summary: Build what a Makefile describes, redoing only what is out of date
  examples: |
    # Build a project from source
    or: compile with a Makefile
    before: cd project
    make
    after: build/hello

    # Remove the files that a build made
    or: run the clean target
    before: cd project
    make clean

    # Show what a build would do, without doing it
    or: dry run
    make -n -C project

    # Rebuild everything, several jobs at a time
    or: force a full parallel build
    make -B -j 4 -C project

    # Install a program built from source
    or: copy it into /usr/local
    needs: system
    sudo make install
  pitfalls: |
    "Missing separator" means that a recipe line starts with spaces. It must start with a tab.
    Each recipe line runs in its own shell, so a `cd` does not carry over.
  related: gcc, install, patch
  objectives: building

- command: gcc
  summary: Compile C source code into programs
  examples: |
    # Compile a C program
    or: build an executable from source
    gcc -o hello project/src/hello.c
    after: ./hello

    # Compile with warnings and debugging information
    or: catch mistakes; prepare for gdb
    gcc -Wall -Wextra -g -o hello project/src/hello.c
    after: file hello

    # Compile to an object file without linking
    or: make a .o
    gcc -c project/src/hello.c
    after: file hello.o

    # Compile with optimisation and link a library
    or: release build with the maths library
    gcc -O2 -o hello project/src/hello.c -lm
    after: ./hello
  pitfalls: |
    Without `-o` the program is named `a.out`. Run it as `./a.out`.
    Put `-l` libraries after the source files, or you get "undefined reference".
  related: make, strip, ldd
  objectives: building

- command: strip
  summary: Remove symbols from a compiled program, to make it smaller
  examples: |
    # Make an executable smaller
    or: discard the symbol table
    before: gcc -g -o hello project/src/hello.c; wc -c hello
    strip hello
    after: wc -c hello

    # Remove only debugging information, into a copy
    or: keep the original binary
    before: gcc -g -o hello project/src/hello.c
    strip --strip-debug -o hello-small hello
    after: wc -c hello hello-small

    # Shrink a shared library without breaking the programs that use it
    or: drop unneeded symbols from a .so file
    before: gcc -g -shared -fPIC -o libhello.so project/src/hello.c; wc -c libhello.so
    strip --strip-unneeded libhello.so
    after: wc -c libhello.so

    # Save a program's debugging information in a separate file
    or: split off debug symbols before shipping a binary
    before: gcc -g -o hello project/src/hello.c
    strip --only-keep-debug -o hello.debug hello
    after: file hello.debug
  pitfalls: |
    It changes the file in place, and makes crashes much harder to debug.
  related: gcc, file, strings
  objectives: building

- command: install
  summary: Copy files and set their permissions and owner in one step
  examples: |
    # Put a script in your own bin directory
    or: copy and make executable, creating parent folders
    install -Dv scripts/countdown.sh ~/.local/bin/countdown
    after: ~/.local/bin/countdown

    # Copy a file with a given owner and permissions
    or: deploy a config file
    sudo install -o root -g staff -m 640 data/settings.json /etc/shop.json
    after: ls -l /etc/shop.json

    # Create a directory with given permissions
    or: make a folder and set its mode
    install -d -m 700 ~/.ssh
    after: ls -ld ~/.ssh

    # Copy several files into a new directory, all with the same permissions
    or: deploy data files with a fixed mode
    install -Dv -m 644 -t public data/*.txt
  pitfalls: |
    It does not install packages: that is `apt install` or `dnf install`.
    The mode is 755 unless you give `-m`, so even data files become executable.
  related: cp, chmod, make
  objectives: building

- command: git
  summary: Track the history of a project's files, and share changes
  examples: |
    # Download a repository
    or: clone source code from a remote
    needs: network
    git clone https://example.org/hello.git

    # Start tracking a directory with version control
    or: create a new repository
    git init -b main project

    # See which files have changed since the last commit
    or: status of the working tree
    before: cd project; git init -q -b main; git add src
    git status --short

    # Save your changes as a commit
    or: stage and record a snapshot
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    git add . && git commit -m 'Add the project'

    # Show the history of commits
    or: log of past changes
    before: cd project; git init -q -b main; git add .; git -c user.name=Learner -c user.email=learner@example.org commit -qm 'Add the project'
    git log --oneline

    # Show edits that are not yet staged
    or: uncommitted differences
    before: cd project; git init -q -b main; git add .; sed -i s/make/Git/ src/greeting.h
    git diff

    # Create a branch and switch to it
    or: start work on a feature
    before: cd project; git init -q -b main
    git switch -c feature

    # Fetch others' commits and upload yours
    or: sync with the remote
    needs: network
    git pull && git push
  pitfalls: |
    A commit holds what you last added. Edit a file again, and you must add it again.
    `git reset --hard` and `git restore` throw uncommitted work away for good.
  related: diff, patch, make
  objectives: building
