- id: make-no-makefile
  says: |
    make: *** No targets specified and no makefile found. Stop.
  means: There is no `Makefile` in this directory.
  causes: |
    You are in the wrong directory. :: cd {dir} && make
    It must be generated first, by `./configure` or `cmake -B build`. If that step ended with an error, mend that first.
  check: |
    ls :: Look for `Makefile`, `configure` or `CMakeLists.txt`, and read the README.
  asks: make does not find anything to build; make fails after configure; make says no targets
  proof: |
    $ make
    @fix dir=project

- id: make-no-rule
  says: |
    make: *** No rule to make target '{target}', needed by '{_}'. Stop.
    make: *** No rule to make target '{target}'. Stop.
  means: |
    {target} is neither a file here nor a target in the Makefile.
  causes: |
    You are in the wrong directory, or `./configure` has not made the Makefile yet. :: cd {dir} && make {target}
    The Makefile names a source file that is missing or misspelt, or the project has no such target.
  check: |
    grep -E '^[A-Za-z0-9_.-]+:' Makefile :: It lists the targets.
  asks: make install does not work; make cannot find a source file
  proof: |
    mkdir app; printf 'install:\n\ttrue\n' >app/Makefile
    $ make install
    @fix dir=app

- id: make-missing-separator
  says: |
    {file}:{line}: *** missing separator. Stop.
    *** missing separator (did you mean TAB instead of 8 spaces?). Stop.
  means: The commands of a rule must start with a tab, and this line starts with spaces.
  causes: |
    Replace the spaces with a tab. :: sed -i {line}'s/^ */\t/' {file}
  check: |
    cat -A {file} :: A tab shows as `^I`.
  asks: my makefile does not work after pasting it; tabs and spaces in a makefile
  proof: |
    printf 'all:\n    true\n' >Makefile
    $ make
    @retry

- id: make-error
  says: |
    make: *** [{_}] Error {number}
    make[{number}]: *** [{_}] Error {_}
  rank: follow-on
  means: A command that `make` ran has failed. The real error is further up.
  causes: |
    Find the first line with "error". It often names a missing header or library. :: make 2>&1 | grep -i -m 3 -B 2 error
    "Error 127" means that a program is not installed.
  check: |
    make -j1 :: With one job at a time, the real error is the last thing printed.
  asks: compiling from source fails with error 1 or 2; make stops with an error

- id: make-nothing-to-do
  says: |
    make: Nothing to be done for '{target}'.
    make: '{target}' is up to date.
  rank: notice
  means: This is not an error. `make` thinks that {target} is already built.
  causes: |
    To build it anyway: :: make -B {target}
    A file has the same name as the target. Declare the target under `.PHONY:`.
  check: |
    make -n {target} :: It prints what would be run.
  asks: make does nothing; make does not rebuild
  proof: |
    printf 'test:\n\ttrue\n' >Makefile; touch test
    $ make test

- id: make-clock-skew
  says: |
    make: warning: Clock skew detected. Your build may be incomplete.
    make: Warning: File '{file}' has modification time {_} in the future
  rank: notice
  means: Some files are dated in the future, so `make` cannot tell what is new.
  causes: |
    Give them the present time, and build again. :: find . -type f -newermt now -exec touch {} +
  check: |
    date; ls -lt | head :: Compare the clock with the newest files.
  asks: make warns about the time; files are from the future
  proof: |
    cd project; touch -d tomorrow Makefile
    $ make
    @retry

- id: gcc-missing-header
  says: |
    fatal error: {header}: No such file or directory
    fatal error: '{header}' file not found
  means: The compiler cannot find the header {header}.
  causes: |
    The library's development package is missing. Its name ends in `-dev`, or `-devel` on Fedora. Find it with the tool `apt-file`. :: apt-file search {header}
    It is your own header, in another directory. :: gcc -I {dir} {file}
    For `stdio.h` and the like, install `build-essential`. `conio.h` and `windows.h` exist only on Windows.
  check: |
    find /usr/include . -path \*/{header} :: It shows whether you have it, and where.
  asks: compiler cannot find an include file; missing .h file when building; make fails with a missing header; the build cannot find a .h file
  proof: |
    cp project/src/hello.c .
    $ gcc hello.c
    @fix 2 dir=project/src file=hello.c

- id: python-header
  says: |
    fatal error: Python.h: No such file or directory
  means: The package has C code, and building it needs Python's headers.
  causes: |
    Install them. On Fedora, the package is `python3-devel`. :: sudo apt install python3-dev build-essential
  check: |
    python3-config --includes :: It prints their place once they are installed.
  asks: pip install fails while compiling; python headers are missing

- id: ld-undefined-reference
  says: |
    undefined reference to `{name}'
    undefined symbol: {name}
  means: The code uses {name}, but the linker was given no file or library that defines it.
  causes: |
    A library is missing. Name it after your source files, such as `-lm` for mathematics or `-lpthread`. :: gcc {file} -lm
    One of your source files is missing from the command, or the name is misspelt.
    It is C++, which needs `g++` and not `gcc`.
  check: |
    grep -rn {name} . :: It shows whether your own code defines it.
  asks: linker cannot find sqrt; my program compiles but does not link
  proof: |
    printf '#include <math.h>\nint main(int n){return sqrt(n);}' >a.c
    $ gcc a.c
    @fix file=a.c

- id: ld-no-main
  says: |
    undefined reference to `main'
  means: A program must have a function `main`, and none of the files given has one.
  causes: |
    The file is only a part. Compile it with `-c`, or name all the files together. :: gcc -c {file}
    The file was not saved, or `main` is misspelt.
  check: |
    grep -n main *.c :: It shows where `main` is.
  asks: gcc cannot find main; linker error about _start
  proof: |
    echo 'int f(void){return 0;}' >a.c
    $ gcc a.c
    @fix file=a.c

- id: ld-cannot-find-library
  says: |
    ld: cannot find {option=-l*}: No such file or directory
    ld: cannot find {option=-l*}
  means: The linker cannot find the library of {option}. For `-lname`, it looks for `libname.so` or `libname.a`.
  causes: |
    Its development package is missing. It is usually called `libname-dev`.
    It is in a directory of your own. Name that with `-L`. :: gcc {file} -L {dir} {option}
  check: |
    ldconfig -p | grep NAME :: A file such as `libname.so.1` alone means that only the `-dev` package is missing.
  asks: linker does not find my library; missing lib when compiling
  proof: |
    echo 'int main(){}' >a.c; mkdir lib; ar rc lib/libown.a
    $ gcc a.c -lown
    @fix 2 file=a.c dir=lib

- id: ld-multiple-definition
  says: |
    multiple definition of `{name}'
  means: |
    {name} is defined in more than one of the files being linked.
  causes: |
    A header defines it. Write `extern` there, and define it in one `.c` file. Old code can be built with this option. :: gcc -fcommon *.c
    Two programs, each with a `main`, are compiled together.
  check: |
    grep -n {name} *.c *.h :: It shows each place.
  asks: variable is defined twice when linking; old code no longer links with new gcc
  proof: |
    echo 'int n; int main(){}' >a.c; echo 'int n;' >b.c
    $ gcc a.c b.c

- id: ld-returned
  says: |
    collect2: error: ld returned 1 exit status
    linker command failed with exit code 1
  rank: follow-on
  means: The code compiled, but could not be linked into a program. The reason is in the lines above.
  causes: |
    "undefined reference" means that a source file or a library is missing from the command. Name them all. :: gcc *.c -o program -lm
    "cannot find -l…" means that a library's `-dev` package is not installed.
  check: |
    make 2>&1 | grep -E 'undefined|cannot find|multiple' :: It picks those lines out.
  asks: ld fails at the end of my build; linking error
  proof: |
    echo 'int f(void); int main(){return f();}' >a.c; echo 'int f(void){return 0;}' >b.c
    $ gcc a.c 2>&1 | tail -n 1

- id: gcc-implicit-declaration
  says: |
    warning: implicit declaration of function '{name}'
    error: implicit declaration of function '{name}'
  means: |
    {name} is called before the compiler has seen it declared.
  causes: |
    An `#include` is missing. The function's manual page names the header. :: sed -i '1i #include <'{header}'>' {file}
    It is your own function, defined further down. Declare it at the top.
  check: |
    man 3 {name} :: The header is under SYNOPSIS.
  asks: gcc warns about printf; function used before it is declared
  proof: |
    echo 'int main(){puts("a");}' >a.c
    $ gcc -c a.c
    @fix header=stdio.h file=a.c
    @retry

- id: gcc-undeclared
  says: |
    error: '{name}' undeclared (first use in this function)
    error: '{name}' was not declared in this scope
  means: The compiler does not know {name} at this place.
  causes: |
    It is misspelt, or declared inside another block.
    The header that declares it is not included. :: sed -i '1i #include <'{header}'>' {file}
  check: |
    grep -n {name} {file} :: It shows where it is used and declared.
  asks: variable is not declared in c; compiler does not know a name
  proof: |
    echo 'int main(){return EXIT_SUCCESS;}' >a.c
    $ gcc -c a.c
    @fix 2 header=stdlib.h file=a.c
    @retry

- id: gcc-no-input
  says: |
    gcc: fatal error: no input files
  means: The compiler was given no source file that exists.
  causes: |
    The word after `-o` is the output's name, so the source must come separately. :: gcc {file} -o program
    You are in another directory than the file.
  check: |
    ls *.c :: It lists the source files here.
  asks: gcc does not see my file; wrong order of gcc arguments
  proof: |
    echo 'int main(){}' >a.c
    $ gcc -o a.c
    @fix file=a.c

- id: gcc-no-cxx
  says: |
    cannot execute 'cc1plus': execvp: No such file or directory
    error trying to exec 'cc1plus': execvp: No such file or directory
  means: The C compiler is installed, but its C++ part is not.
  causes: |
    Install it. On Fedora, the package is `gcc-c++`. :: sudo apt install g++
  check: |
    g++ --version :: It must be the same version as `gcc`.
  asks: cannot compile c++ with gcc; cc1plus is missing

- id: gcc-werror
  says: |
    cc1: all warnings being treated as errors
    cc1: some warnings being treated as errors
  means: The project builds with `-Werror`, and your compiler warns about more than the author's did.
  causes: |
    Mend the warning, or let warnings pass. :: make CFLAGS=-Wno-error
  check: |
    grep -rn Werror . :: It shows where the option is set.
  asks: old project fails on warnings; turn off werror
  proof: |
    echo 'int main(){int n;}' >a.c; printf 'CFLAGS=-Wall -Werror\na:\n' >Makefile
    $ make

- id: ld-needs-pic
  says: |
    can not be used when making a shared object; recompile with -fPIC
  means: Code for a shared library must be position-independent, and one object file is not.
  causes: |
    Compile every part again with that option. :: gcc -shared -fPIC {file} -o libname.so
  check: |
    make clean :: Run it first, so that no old object file is reused.
  asks: building a shared library fails with a relocation error; what is fpic
  proof: |
    echo 'int n; int f(void){return n;}' >a.c; gcc -c a.c
    $ gcc -shared a.o
    @fix file=a.c

- id: shared-library-missing
  says: |
    {program}: error while loading shared libraries: {library}: cannot open shared object file: No such file or directory
    {library}: cannot open shared object file: No such file or directory
  means: The program needs the library {library}, and the loader cannot find it.
  causes: |
    It is not installed. Find its package with the tool `apt-file`. :: apt-file search {library}
    You have just installed it from source. Refresh the loader's list. :: sudo ldconfig
    It is in a directory of its own. :: export LD_LIBRARY_PATH={dir}
  check: |
    ldd {program} | grep 'not found' :: It lists every missing library.
  asks: program will not start because a .so file is missing; shared library not found
  proof: |
    gcc -shared -xc /dev/null -o libown.so; echo 'int main(){}' | gcc -xc - -Wl,--no-as-needed -L. -lown
    $ ./a.out
    @fix 3 dir=/home/learner
    @retry

- id: glibc-version
  says: |
    version `{version=GLIBC*|CXXABI*}' not found (required by {program})
    version {version=GLIBC*|CXXABI*} not found
  means: The program was built for a newer system library than yours. Do not replace that library by hand, as everything depends on it.
  causes: |
    Get a build for your release, or a static one, or compile it on this machine.
    Run it in a container with a newer system, or upgrade your distribution.
  check: |
    ldd --version | head -n 1 :: It prints your version of the C library.
  asks: binary needs a newer glibc; program does not run on my older ubuntu

- id: wrong-elf-class
  says: |
    wrong ELF class: ELFCLASS32
    wrong ELF class: ELFCLASS64
  means: A 32-bit library was offered to a 64-bit program, or the other way round.
  causes: |
    Install the library for the program's architecture. :: sudo dpkg --add-architecture i386 && sudo apt update && sudo apt install {package}:i386
    If the message is about `LD_PRELOAD` and ends in "ignored", it is harmless.
  check: |
    file {program} :: It says 32-bit or 64-bit.
  asks: 32 bit library problem; steam prints elf class errors

- id: ld-preload-ignored
  says: |
    ERROR: ld.so: object '{library}' from LD_PRELOAD cannot be preloaded ({_}): ignored.
  rank: notice
  means: |
    `LD_PRELOAD` names a library that cannot be loaded. Programs run without it.
  causes: |
    Unset it, and remove the line from your start-up files. :: unset LD_PRELOAD
  check: |
    grep -s LD_PRELOAD ~/.bashrc ~/.profile /etc/environment :: It shows where it is set.
  asks: every command prints an ld.so error; preload warning in my terminal
  proof: |
    export LD_PRELOAD=libgone.so
    $ ls notes
    @retry

- id: stack-smashing
  says: |
    *** stack smashing detected ***: terminated
    *** buffer overflow detected ***: terminated
  means: The program wrote past the end of an array, and was stopped.
  causes: |
    Make the array larger, or limit what is copied into it. This build reports the line when you run it. :: gcc -g -fsanitize=address {file}
  check: |
    grep -nE 'strcpy|strcat|sprintf|gets|scanf' {file} :: These calls are the usual causes.
  asks: my c program aborts at the end of a function; buffer overflow crash

- id: heap-corruption
  says: |
    free(): double free detected in tcache 2
    double free or corruption ({_})
    free(): invalid pointer
    malloc(): corrupted top size
  means: The program freed memory twice, or wrote outside a block that it had allocated.
  causes: |
    This build reports the line when you run it. :: gcc -g -fsanitize=address {file}
  check: |
    valgrind {program} :: It finds the same without a new build.
  asks: program aborts in free; heap corruption in c

- id: configure-missing-package
  says: |
    No package '{package}' found
    Package {package} was not found in the pkg-config search path
    configure: error: Package requirements ({_}) were not met
    Could NOT find {package} (missing: {_})
    Could not find a package configuration file provided by "{package}"
    Could NOT find {package} :: cmake
  means: The build needs the development files of {package}. The library alone is not enough.
  causes: |
    Install its package that ends in `-dev`, or `-devel` on Fedora. :: apt search {package} | grep -e -dev
    You installed it somewhere else. Add its `pkgconfig` directory to `PKG_CONFIG_PATH`.
  check: |
    pkg-config --modversion {package} :: It prints a version once the files are found.
  asks: configure says a library is missing but it is installed; cmake cannot find a dependency

- id: compiler-cannot-create
  says: |
    configure: error: C compiler cannot create executables
  means: The compiler failed on the simplest test program.
  causes: |
    Parts of the toolchain are missing. :: sudo apt install build-essential
    `CC`, `CFLAGS` or `LDFLAGS` holds something wrong.
  check: |
    grep -i -m 5 error config.log :: It shows the compiler's own message.
  asks: configure says my compiler does not work; gcc is installed but configure fails

- id: cmake-no-lists
  says: |
    CMake Error: The source directory "{dir}" does not appear to contain CMakeLists.txt.
  means: CMake was pointed at a directory that is not the top of the project.
  causes: |
    Go to the directory with `CMakeLists.txt`, and run: :: cmake -S . -B build
  check: |
    find .. -maxdepth 2 -name CMakeLists.txt :: It shows where the file is.
  asks: cmake does not find the project; cmake dot dot fails

- id: kernel-headers-missing
  says: |
    {dir=/lib/modules/*/build}: No such file or directory
    Your kernel headers for kernel {version} cannot be found
  means: Building a driver needs the headers of the running kernel.
  causes: |
    Install them. If there are none for your version, upgrade and restart first. :: sudo apt install "linux-headers-$(uname -r)"
  check: |
    ls /lib/modules/"$(uname -r)"/build :: It lists files once they are installed.
  asks: cannot build a wifi driver; dkms or virtualbox needs kernel headers
