objective: "102.3"
questions:
  - id: ldd-lists-libraries
    type: fill
    level: 1
    prompt: Which command lists the shared libraries that a program needs, each with the path at which it is found? Give the command alone.
    code: ___ /usr/bin/ls
    right: ldd
    wrong:
      - choice: ldconfig
        why: That maintains the cache of libraries for the whole system.
    explanation: "`ldd` has the dynamic loader resolve a program's libraries and prints the result. A line that ends in `not found` names the library that keeps the program from starting."
    proof:
      kind: works
      check: grep -q 'libc.so.6 => /' <<<"$output"

  - id: library-folder-needs-ldconfig
    level: 2
    prompt: You put a library in `/srv/geo/lib` and listed that folder in `/etc/ld.so.conf`. Programs still cannot find it. What must root run?
    right: ldconfig
    wrong:
      - choice: ldconfig -p
        why: That prints the cache as it is, without rebuilding it.
      - choice: ldd /srv/geo/lib/libgeo.so.1
        why: That shows what the library itself needs, and changes nothing.
      - choice: source /etc/ld.so.conf
        why: The file is a list of folders, not a shell script.
    explanation: The loader does not read `/etc/ld.so.conf`. It reads `/etc/ld.so.cache`, which `ldconfig` builds from the folders listed there and the standard ones.
    proof:
      kind: works
      root: true
      setup: |
        mkdir -p /srv/geo/lib; echo 'int geo;' | gcc -shared -Wl,-soname,libgeo.so.1 -xc - -o /srv/geo/lib/libgeo.so.1
        echo /srv/geo/lib >> /etc/ld.so.conf
      check: ldconfig -p | grep libgeo

  - id: library-path-for-one-run
    type: fill
    level: 2
    prompt: Without root, you want `./map` to find its shared library in the folder `lib`. Which environment variable goes in the blank?
    code: ___=$PWD/lib ./map
    right: LD_LIBRARY_PATH
    wrong:
      - choice: PATH
        why: That is searched for commands, not for libraries.
      - choice: LIBRARY_PATH
        why: GCC reads that when it links a program. The loader ignores it.
    explanation: "`LD_LIBRARY_PATH` is a colon-separated list of folders that the loader searches before its cache. It suits a test or a private install, as it affects only the processes that inherit it."
    proof:
      kind: works
      setup: |
        mkdir lib; echo 'int geo(){return 0;}' | gcc -shared -xc - -o lib/libgeo.so
        echo 'int geo(); int main(){return geo();}' | gcc -xc - -Llib -lgeo -o map
      check: '[ "$status" = 0 ]'

  - id: ldconfig-prints-cache
    level: 2
    prompt: Which command shows whether `libz.so.1` is in the dynamic loader's cache?
    right: /sbin/ldconfig -p | grep libz.so.1
    wrong:
      - choice: grep libz.so.1 /etc/ld.so.conf
        why: That file names folders and other configuration files, not libraries.
      - choice: ldd /etc/ld.so.cache | grep libz.so.1
        why: "`ldd` examines programs and libraries. The cache is neither."
      - choice: /sbin/ldconfig -n /srv | grep libz.so.1
        why: "`-n` updates the links in the folders given, and does not look at the cache."
    explanation: "`ldconfig -p` prints each library in `/etc/ld.so.cache` with its path. It only reads, so any user can run it."
    proof:
      kind: works
      check: grep -q 'libz.so.1 .*=>' <<<"$output"

  - id: static-program-has-no-libraries
    level: 1
    prompt: '`./tool` runs well, but `ldd ./tool` says "not a dynamic executable". It is a compiled program for this machine. Why?'
    choices: prose
    right: It was linked statically, with the library code inside.
    wrong:
      - choice: Its symbols were stripped.
        why: "`strip` keeps what the loader needs, so `ldd` still lists the libraries."
      - choice: One of its libraries is missing.
        why: Then it would not run, and `ldd` would print `not found` beside the name.
      - choice: The loader's cache is out of date.
        why: The cache affects where libraries are found, not whether a program needs any.
    explanation: A statically linked program carries its own copy of the library code that it uses. It needs no `.so` files at start-up, but it is larger, and must be linked again to get a library's fixes.
    proof:
      kind: claims
      setup: echo 'int main(){}' > t.c; gcc -static t.c -o tool; gcc -s t.c -o bare
      tests:
        statically: ./tool && ldd ./tool 2>&1 | grep 'not a dynamic'
        stripped: ldd ./bare 2>&1 | grep 'not a dynamic'

  - id: program-asks-for-soname
    level: 3
    prompt: A program was linked with `-lgeo` against the file `libgeo.so.2.4.1`, whose SONAME is `libgeo.so.2`. Which file name does the loader look for when the program starts?
    right: libgeo.so.2
    wrong:
      - choice: libgeo.so
        why: That link is for the linker, when a program is built with `-lgeo`.
      - choice: libgeo.so.2.4.1
        why: The program does not record the real file's name, or every small update would break it.
      - choice: libgeo.a
        why: That would be a static archive, which is used only at build time.
    explanation: The linker copies the library's SONAME into the program. `ldconfig` keeps a link of that name pointing at the newest matching file, so compatible updates need no rebuild.
    proof:
      kind: works
      setup: |
        echo 'int geo(){return 0;}' | gcc -shared -Wl,-soname,libgeo.so.2 -xc - -o libgeo.so.2.4.1; ln -s libgeo.so.2.4.1 libgeo.so
        echo 'int geo(); int main(){return geo();}' | gcc -xc - -L. -lgeo -o map; mkdir lib
      run: cp libgeo.so.2.4.1 lib/___ && LD_LIBRARY_PATH=lib ./map && echo started
      output: started
