- command: diff
  summary: Show how two files or directories differ, line by line
  examples: |
    # Compare two files
    or: show the differences or what changed between versions
    before: sed 's/fig/kiwi/' data/fruit.txt > new.txt
    diff -u data/fruit.txt new.txt
    status: 1

    # Compare two directories
    or: which files differ between folders, recursively
    before: cp -r data copy; echo 5 >> copy/numbers.txt; rm copy/fruit.txt
    diff -rq data copy
    status: 1

    # Compare two files side by side
    or: differences in two columns
    before: sed 's/fig/kiwi/' data/fruit.txt > new.txt
    diff -y -W 30 data/fruit.txt new.txt
    status: 1

    # Compare the output of two commands
    or: process substitution
    diff <(sort data/fruit.txt) <(sort -u data/fruit.txt)
    status: 1

    # Compare files, ignoring white space
    or: disregard spaces and indentation
    before: expand project/Makefile > spaced
    diff -sw project/Makefile spaced

    # Create a patch file
    or: save changes for someone to apply
    before: sed 's/fig/kiwi/' data/fruit.txt > new.txt
    diff -u data/fruit.txt new.txt > fruit.patch
    status: 1
    after: cat fruit.patch
  pitfalls: |
    Status 1 means that the files differ. Only 2 is an error.
    Give the old file first: `-` and `<` mark its lines, `+` and `>` those of the new one.
  related: patch, cmp, comm, git
  objectives: text

- command: patch
  summary: Apply the changes in a diff to files
  examples: |
    # Apply a patch to a file
    or: update a file from a diff
    before: sed 's/fig/kiwi/' data/fruit.txt | diff -u data/fruit.txt - > fix.patch || true
    patch data/fruit.txt fix.patch
    after: cat data/fruit.txt

    # Apply a patch to a source tree
    or: strip the a/ and b/ of a git diff
    before: printf '%s\n' '--- a/data/numbers.txt' '+++ b/data/numbers.txt' '@@ -1 +1 @@' -10 +11 > fix.patch
    patch -p1 < fix.patch

    # Test whether a patch applies
    or: dry run without changing anything
    before: sed 's/fig/kiwi/' data/fruit.txt | diff -u data/fruit.txt - > fix.patch || true
    patch --dry-run data/fruit.txt fix.patch

    # Undo a patch
    or: revert or reverse applied changes
    before: sed 's/fig/kiwi/' data/fruit.txt | diff -u - data/fruit.txt > fix.patch || true
    patch -R data/fruit.txt fix.patch
  pitfalls: |
    "File to patch:" usually means the wrong `-p` number or the wrong directory.
    Changes that do not fit go to a `.rej` file, while the rest are applied.
  related: diff, git
  objectives: text, building

- command: cmp
  summary: Compare two files byte by byte
  examples: |
    # Check whether two files are identical
    or: same content, as a test in a script
    cmp -s notes/todo.txt notes/todo-hardlink.txt && echo same

    # Find the first byte where two files differ
    or: compare binary files
    before: sed 's/fig/fog/' data/fruit.txt > new.txt
    cmp data/fruit.txt new.txt
    status: 1

    # List every byte that differs between two files
    or: all positions where binaries disagree
    before: sed 's/fig/fog/' data/fruit.txt > new.txt
    cmp -l data/fruit.txt new.txt
    status: 1

    # Check that an image was written correctly to a USB stick
    or: compare only as many bytes as the ISO has
    needs: disk
    sudo cmp -n "$(stat -c %s debian.iso)" debian.iso /dev/sdX
  pitfalls: |
    Silence means that they are the same.
  related: diff, sha256sum
  objectives: text

- command: comm
  summary: Show which lines two sorted files share, and which they do not
  examples: |
    # Show the lines that two files have in common
    or: intersection of two lists
    before: sort -u data/fruit.txt > a; printf 'apple\nfig\nkiwi\n' > b
    comm -12 a b

    # Show the lines that are only in the first file
    or: set difference; missing from the second list
    before: sort -u data/fruit.txt > a; printf 'apple\nfig\nkiwi\n' > b
    comm -23 a b

    # Compare two unsorted lists
    or: three columns for first, second and both
    before: printf 'kiwi\napple\n' > basket
    comm <(sort -u data/fruit.txt) <(sort basket)

    # Show the lines that are only in the second of two files
    or: what was added to a list; new entries
    before: sort -u data/fruit.txt > a; printf 'apple\nfig\nkiwi\n' > b
    comm -13 a b
  pitfalls: |
    Both inputs must be sorted.
    The digits hide columns: 1 is the first file's own lines, 2 the second's, 3 those in both.
  related: diff, join, sort
  objectives: text

- command: sha256sum
  summary: Compute or check SHA-256 checksums
  relatives: |
    sha512sum :: Compute or check SHA-512 checksums
  examples: |
    # Compute the checksum of a file
    or: SHA-256 hash, digest or fingerprint
    sha256sum project.tar.gz

    # Verify a download against its checksum file
    or: check integrity; has a file been corrupted or altered
    before: sha256sum project.tar.gz > SHA256SUMS
    sha256sum -c --ignore-missing SHA256SUMS

    # Record the checksums of all files in a directory
    or: manifest of hashes for later
    find data -type f -exec sha256sum {} + > SHA256SUMS
    after: cat SHA256SUMS

    # Hash a string
    or: digest of some text
    printf '%s' hello | sha256sum

    # Compute the SHA-512 checksum of a file
    or: longer hash
    sha512sum project.tar.gz
  pitfalls: |
    `echo` adds a newline, which changes the hash. Use `printf '%s'`.
    A checksum from the same place as the file reveals damage, not forgery. That takes a signature.
  related: md5sum, gpg, cmp
  objectives: 103.2

- command: md5sum
  summary: Compute or check MD5 checksums
  examples: |
    # Compute the MD5 checksum of a file
    or: hash or digest
    md5sum project.tar.gz

    # Check files against a list of MD5 sums
    or: verify a copy
    before: md5sum data/* > MD5SUMS
    md5sum -c MD5SUMS

    # Find duplicate files
    or: same content under different names
    find . -type f -exec md5sum {} + | sort | uniq -w 32 -D

    # Get the MD5 hash of a piece of text
    or: digest of a string without a newline
    printf '%s' hello | md5sum
  pitfalls: |
    Two files with the same MD5 can be made on purpose. Where tampering matters, use `sha256sum`.
  related: sha256sum, cmp
  objectives: 103.2

- command: base64
  summary: Encode data as printable text, or decode it
  examples: |
    # Encode a string in Base64
    or: convert text for an HTTP header
    printf '%s' 'hello world' | base64

    # Decode Base64 text
    or: turn an encoded string back
    echo aGVsbG8gd29ybGQK | base64 -d

    # Encode a file on one line
    or: binary to text without wrapping
    base64 -w 0 logs/app.log.1.gz

    # Generate a random password
    or: secret token or random string
    head -c 18 /dev/urandom | base64
  pitfalls: |
    It is not encryption: anyone can decode it.
    `echo` adds a newline, which is encoded too.
  related: xxd, openssl
  objectives: text

- command: od
  summary: Show the bytes of a file as octal, hex or characters
  examples: |
    # Show each character of a file, invisible ones too
    or: inspect newlines and control characters
    od -c awkward/windows.txt

    # Show the bytes of a file in hexadecimal
    or: dump with hex offsets
    od -A x -t x1z data/numbers.txt

    # Show the numeric codes of characters
    or: ASCII value of a letter
    printf ABC | od -An -t u1

    # Show a file as octal bytes
    or: octal dump
    od -b data/numbers.txt
  pitfalls: |
    By default it shows two-byte words, and offsets, in octal. Ask for `-c` or `-t x1`.
  related: xxd, strings, cat
  objectives: 103.2

- command: xxd
  summary: Make a hex dump, or turn one back into bytes
  examples: |
    # View a binary file as a hex dump
    or: first bytes or magic number; hexdump
    xxd -l 48 project.tar.gz

    # Convert text to hexadecimal
    or: plain hex string
    printf hello | xxd -p

    # Convert hexadecimal back to text
    or: decode hex to bytes
    echo 68656c6c6f0a | xxd -r -p

    # Show bytes as bits
    or: binary ones and zeros
    printf Hi | xxd -b
  pitfalls: |
    A second file name is the output, and is overwritten.
  related: od, strings, base64
  objectives: 103.2, text

- command: strings
  summary: Print the readable text inside a binary file
  examples: |
    # Search for readable text in a binary file
    or: messages inside an executable
    strings /usr/bin/ls | grep -i copyright

    # Show only the longer pieces of text in a binary
    or: minimum length, to cut noise
    strings -n 20 /usr/bin/true | head -n 5

    # Show where in a binary file each piece of text is
    or: hex offsets of embedded strings
    strings -t x /usr/bin/true | grep GLIBC

    # Find text in a file that came from a Windows program
    or: extract UTF-16 strings
    before: echo 'hidden message' | iconv -t UTF-16LE > report.bin
    strings -e l report.bin
  pitfalls: |
    It misses UTF-16 text, common in Windows files, unless you add `-e l`.
  related: file, xxd, grep
  objectives: text, building
