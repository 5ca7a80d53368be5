objective: 102.3
challenges:
  - id: run-with-a-private-library
    level: 2
    title: A library in an odd place
    prompt: "`./report` will not start, because it cannot find a shared library. A copy of it is somewhere under `vendor`. Run the program so that it prints its message. This needs no root rights."
    setup: |
      name=$(word) dir=vendor/$(word)/lib other=vendor/$(word)/lib
      mkdir -p "$dir" "$other"
      echo "const char *message(void) { return \"$(word) $(number 100 999)\"; }" |
        gcc -pipe -xc -shared -fPIC -nostdlib -Wl,-soname,"lib$name.so.2" -o "$dir/lib$name.so.2" -
      echo 'int puts(const char *); const char *message(void); int main(void) { puts(message()); }' |
        gcc -pipe -xc - -xnone "$dir/lib$name.so.2" -o report
      touch "$other/lib$name.so.1"
    hints:
      - "`ldd ./report` names the library that is not found."
      - "`LD_LIBRARY_PATH` lists directories, not files, and they are not searched recursively."
    solutions:
      - lib=$(ldd ./report | awk '/not found/ { print $1 }'); LD_LIBRARY_PATH=$(dirname "$(find vendor -name "$lib")") ./report
      - export LD_LIBRARY_PATH=$(find vendor -type d | paste -sd:); ./report
    wrong:
      - LD_LIBRARY_PATH=vendor ./report
      - LD_LIBRARY_PATH=$(find vendor -type d | paste -sd:); ./report
      - PATH=$PATH:$(find vendor -type d | paste -sd:) ./report
    breaks:
      prints its message: export LD_LIBRARY_PATH=$(find vendor -type d | paste -sd:); ldd ./report
    explanation: The loader looks in `LD_LIBRARY_PATH` before its cache, and the variable must be in the program's environment. For the whole system, root would name the directory in `/etc/ld.so.conf.d` and run `ldconfig`.
