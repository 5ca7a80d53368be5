- command: make
  summary: Build what a Makefile describes, redoing only what is out of date
  examples: |
    # Build a project from source
    or: compile with a Makefile; run make; build the code in this folder; use a Makefile; compile a project that has a Makefile
    before: cd project
    make
    after: build/hello

    # Remove the files that a build made
    or: run the clean target; clean a build; delete compiled objects; start a build from scratch
    before: cd project
    make clean

    # Show what a build would do, without doing it
    or: dry run; preview make's commands; print the recipes only; simulate make
    make -n -C project

    # Rebuild everything, several jobs at a time
    or: force a full parallel build; make says up to date but I want a rebuild; recompile all targets; always make
    make -B -j 4 -C project

    # Install a program built from source
    or: copy it into /usr/local; run make install; install after compiling; put a compiled program on the system
    needs: system
    sudo make install

    # Compile and install a program from source
    or: configure, make, make install; build a tar.gz source package; install software from a tarball; build from source code; build something from GitHub and install it; configure, make and make install
    needs: system
    sh ./configure && make && sudo make install
    note: Unpack the source, go into its directory and read its README first. The compiler comes in the package `build-essential`.

    # Remove a program that was installed from source
    or: undo make install; make uninstall; delete compiled software; uninstall a source build; uninstall after make install
    needs: system
    sudo make uninstall
    note: Run it in the directory where you built the program. Not every Makefile has this target.
    harm: removes the installed program

    # Build with all processor cores
    or: speed up make; parallel compile; make jobs; faster build
    make -j "$(nproc)" -C project

    # Pass a variable to make
    or: override CFLAGS; set a Makefile variable on the command line; choose the compiler for make; make with arguments
    make -C project CFLAGS=-O2

    # Build with a Makefile that has another name
    or: specify the makefile; no makefile found; use a different build file; make -f
    before: cd project; mv Makefile build.mk
    make -f build.mk
    fill: file=build.mk

    # Build a CMake project
    or: compile with cmake; what to do with CMakeLists.txt; configure and build out of source; cmake release build
    needs: package
    cmake -S . -B build && cmake --build build

    # Install a program into my home directory, without root
    or: install software without sudo rights; I have no admin access and need a program; build and install for my user only; install to ~/.local; set the install prefix; install something on a shared or university server
    make install PREFIX="$HOME/.local"
    note: Run this in the program's source directory. If it has a `configure` script, first run `./configure --prefix="$HOME/.local"`. A ready-made binary only needs copying to `~/.local/bin`, which must be on your PATH.
    needs: system
  pitfalls: |
    "Missing separator" means that a recipe line starts with spaces. It must start with a tab.
    Each recipe line runs in its own shell, so a `cd` does not carry over.
  related: gcc, install, patch
  objectives: building

- command: gcc
  summary: Compile C source code into programs
  examples: |
    # Compile a C program
    or: build an executable from source; turn a .c file into a program; compile and run C code; use gcc; build and run a .c file; compile hello.c with gcc
    gcc -o hello project/src/hello.c
    after: ./hello
    fill: file=project/src/hello.c

    # Compile with warnings and debugging information
    or: catch mistakes; prepare for gdb; enable all compiler warnings; build with debug symbols
    gcc -Wall -Wextra -g -o hello project/src/hello.c
    after: file hello

    # Compile to an object file without linking
    or: make a .o; compile only; gcc without the link step; produce an object from C
    gcc -c project/src/hello.c
    after: file hello.o

    # Compile with optimisation and link a library
    or: release build with the maths library; link with libm; undefined reference to sqrt; optimised gcc build
    gcc -O2 -o hello project/src/hello.c -lm
    after: ./hello

    # Compile a C++ program
    or: build a .cpp file; use g++; compile and run C++ code; c++ executable from source; compile a cpp file with g++
    needs: package
    g++ -Wall -o hello hello.cpp
    fill: file=hello.cpp
    note: Run it with `./hello`.

    # Compile several source files into one program
    or: link multiple .c files; build a multi-file C project; undefined reference to my own function; gcc with two files
    before: echo 'int twice(int n) { return 2 * n; }' > project/src/twice.c
    gcc -o hello project/src/*.c
    after: ./hello

    # Tell the compiler where headers and libraries are
    or: add an include path; library search directory; header not found by gcc; cannot find -l library
    gcc -I project/src -L /usr/local/lib -o hello project/src/hello.c
    after: ./hello

    # Build a shared library
    or: make a .so file; compile a dynamic library; position independent code; like a DLL on Linux
    gcc -shared -fPIC -o libhello.so project/src/hello.c
    after: file libhello.so

    # Show the compiler's version
    or: which gcc is installed; check the gcc version; do I have a C compiler; gcc release number
    gcc --version

    # List the symbols in a program or library
    or: functions exported by a .so; nm; does a library define a function; inspect an object file
    before: gcc -c project/src/hello.c
    nm hello.o
    fill: file=hello.o

    # Disassemble a program
    or: show the assembly of a binary; objdump; view machine code; look inside an executable
    before: gcc -c project/src/hello.c
    objdump -d hello.o
    fill: file=hello.o
  pitfalls: |
    Without `-o` the program is named `a.out`. Run it as `./a.out`.
    Put `-l` libraries after the source files, or you get "undefined reference".
  related: make, strip, ldd
  objectives: building

- command: strip
  summary: Remove symbols from a compiled program, to make it smaller
  examples: |
    # Make an executable smaller
    or: discard the symbol table; strip a binary; reduce a compiled program's size; remove symbols
    before: gcc -g -o hello project/src/hello.c; wc -c hello
    strip hello
    after: wc -c hello

    # Remove only debugging information, into a copy
    or: keep the original binary; strip debug symbols to a new file; smaller copy of an executable; drop debug info only
    before: gcc -g -o hello project/src/hello.c
    strip --strip-debug -o hello-small hello
    after: wc -c hello hello-small

    # Shrink a shared library without breaking the programs that use it
    or: drop unneeded symbols from a .so file; strip a shared object; make a .so smaller; safe stripping of libraries
    before: gcc -g -shared -fPIC -o libhello.so project/src/hello.c; wc -c libhello.so
    strip --strip-unneeded libhello.so
    after: wc -c libhello.so

    # Save a program's debugging information in a separate file
    or: split off debug symbols before shipping a binary; make a .debug file; keep symbols apart from the executable; extract debug info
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
    or: copy and make executable, creating parent folders; install a script for my user; add a command to ~/.local/bin; personal scripts folder
    install -Dv scripts/countdown.sh ~/.local/bin/countdown
    after: ~/.local/bin/countdown

    # Copy a file with a given owner and permissions
    or: deploy a config file; copy and chmod in one step; install a file with a mode; cp with owner and group
    sudo install -o root -g staff -m 640 data/settings.json /etc/shop.json
    after: ls -l /etc/shop.json

    # Create a directory with given permissions
    or: make a folder and set its mode; mkdir with owner and mode; create .ssh with 700; directory with the right rights at once
    install -d -m 700 ~/.ssh
    after: ls -ld ~/.ssh

    # Copy several files into a new directory, all with the same permissions
    or: deploy data files with a fixed mode; install many files to a folder; copy and set 644; populate a target directory
    install -Dv -m 644 -t public data/*.txt
  pitfalls: |
    It does not install packages: that is `apt install` or `dnf install`.
    The mode is 755 unless you give `-m`, so even data files become executable.
  related: cp, chmod, make
  objectives: building
