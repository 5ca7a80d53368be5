- command: diff
  summary: Show how two files or directories differ, line by line
  examples: |
    # Compare two files
    or: show the differences or what changed between versions; diff two text files; see which lines differ; like fc on Windows; what is different between two configs; see the differences between two text files; what changed between the old and the new version of a file; diff two files; diff files
    before: sed 's/fig/kiwi/' data/fruit.txt > new.txt
    diff -u data/fruit.txt new.txt
    status: 1
    fill: file=data/fruit.txt; file=new.txt

    # Compare two directories
    or: which files differ between folders, recursively; diff two folders; are two directory trees the same; check a copy against the original; what differs between two folders; diff directories recursively
    before: cp -r data copy; echo 5 >> copy/numbers.txt; rm copy/fruit.txt
    diff -rq data copy
    status: 1
    fill: dir=data; dir=copy

    # Compare two files side by side
    or: differences in two columns; parallel diff view; left and right comparison; diff -y; diff side by side
    before: sed 's/fig/kiwi/' data/fruit.txt > new.txt
    diff -y -W 30 data/fruit.txt new.txt
    status: 1

    # Compare the output of two commands
    or: process substitution; diff without temporary files; compare two pipelines; use command output as a file; diff two commands
    diff <(sort data/fruit.txt) <(sort -u data/fruit.txt)
    status: 1

    # Compare files, ignoring white space
    or: disregard spaces and indentation; diff ignoring blanks; whitespace-insensitive comparison; skip spacing changes
    before: expand project/Makefile > spaced
    diff -sw project/Makefile spaced

    # Create a patch file
    or: save changes for someone to apply; make a unified diff; generate a .patch; write differences to a file; make a patch
    before: sed 's/fig/kiwi/' data/fruit.txt > new.txt
    diff -u data/fruit.txt new.txt > fruit.patch
    after: cat fruit.patch
    status: 1

    # Compare two files in colour
    or: colored diff; highlight differences; red and green diff output; easier to read comparison
    diff -u --color=always data/fruit.txt data/numbers.txt
    status: 1
    fill: file=data/fruit.txt; file=data/numbers.txt

    # Compare two files word by word
    or: show changed words; character level differences; inline diff; what changed within a line
    before: sed s/hallway/corridor/ notes/poem.txt > new.txt
    git diff --no-index --word-diff notes/poem.txt new.txt
    status: 1

    # List the files that are in one directory but not another
    or: which files are missing from a copy; compare folder listings by name; files only in the first folder; difference of two directories' names
    before: cp -r data copy; rm copy/fruit.txt
    comm -23 <(ls data) <(ls copy)
  pitfalls: |
    Status 1 means that the files differ. Only 2 is an error.
    Give the old file first: `-` and `<` mark its lines, `+` and `>` those of the new one.
  related: patch, cmp, comm, git
  objectives: text

- command: patch
  summary: Apply the changes in a diff to files
  examples: |
    # Apply a patch to a file
    or: update a file from a diff; use a .patch file; apply a diff; run patch
    before: sed 's/fig/kiwi/' data/fruit.txt | diff -u data/fruit.txt - > fix.patch || true
    patch data/fruit.txt fix.patch
    after: cat data/fruit.txt

    # Apply a patch to a source tree
    or: strip the a/ and b/ of a git diff; patch -p1; patch a project directory; apply a multi-file diff
    before: printf '%s\n' '--- a/data/numbers.txt' '+++ b/data/numbers.txt' '@@ -1 +1 @@' -10 +11 > fix.patch
    patch -p1 < fix.patch

    # Test whether a patch applies
    or: dry run without changing anything; check a patch first; will this diff apply cleanly; simulate patching
    before: sed 's/fig/kiwi/' data/fruit.txt | diff -u data/fruit.txt - > fix.patch || true
    patch --dry-run data/fruit.txt fix.patch

    # Undo a patch
    or: revert or reverse applied changes; unapply a diff; patch -R; back out a patch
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
    or: same content, as a test in a script; are these files the same; byte-for-byte equality; if two files match; see if two files are the same
    cmp -s notes/todo.txt notes/todo-hardlink.txt && echo same

    # Find the first byte where two files differ
    or: compare binary files; binary diff; where do two files start to differ; offset of a mismatch
    before: sed 's/fig/fog/' data/fruit.txt > new.txt
    cmp data/fruit.txt new.txt
    status: 1

    # List every byte that differs between two files
    or: all positions where binaries disagree; byte-level differences; count differing bytes; cmp -l
    before: sed 's/fig/fog/' data/fruit.txt > new.txt
    cmp -l data/fruit.txt new.txt
    status: 1

    # Check that an image was written correctly to a USB stick
    or: compare only as many bytes as the ISO has; verify a flashed drive; compare an ISO with a device; validate a bootable USB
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
    or: intersection of two lists; common lines; entries in both files; matching rows of two files; the overlap of two lists; intersection of two files; entries that are in both lists; find the duplicate lines across two files
    before: sort -u data/fruit.txt > a; printf 'apple\nfig\nkiwi\n' > b
    comm -12 a b

    # Show the lines that are only in the first file
    or: set difference; missing from the second list; lines unique to file one; what was removed from a list; find the lines unique to one file
    before: sort -u data/fruit.txt > a; printf 'apple\nfig\nkiwi\n' > b
    comm -23 a b

    # Compare two unsorted lists
    or: three columns for first, second and both; comm with sort; which entries are in which list; overlap of two files
    before: printf 'kiwi\napple\n' > basket
    comm <(sort -u data/fruit.txt) <(sort basket)

    # Show the lines that are only in the second of two files
    or: what was added to a list; new entries; lines unique to file two; missing from the first list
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
    or: SHA-256 hash, digest or fingerprint; get a sha256; hash a file; checksum of an ISO; get the checksum of a file; get the SHA256 of a file
    sha256sum project.tar.gz
    fill: file=project.tar.gz

    # Verify a download against its checksum file
    or: check integrity; has a file been corrupted or altered; check SHA256SUMS; validate an ISO; check that my ISO is not corrupt; verify the SHA256 of a download
    before: sha256sum project.tar.gz > SHA256SUMS
    sha256sum -c --ignore-missing SHA256SUMS

    # Record the checksums of all files in a directory
    or: manifest of hashes for later; hash every file recursively; create a checksum list; generate SHA256SUMS
    find data -type f -exec sha256sum {} + > SHA256SUMS
    after: cat SHA256SUMS

    # Hash a string
    or: digest of some text; sha256 of a word; hash text from the command line; checksum of a variable; get the hash of some text
    printf '%s' hello | sha256sum
    fill: text=hello

    # Compute the SHA-512 checksum of a file
    or: longer hash; get a sha512; sha512sum of a download; 512-bit digest
    sha512sum project.tar.gz
    fill: file=project.tar.gz

    # Check a file against a checksum that you were given
    or: compare an ISO with the hash on the website; verify a sha256 string; does this hash match; validate a download with a pasted checksum
    before: sum=$(sha256sum < README | cut -c1-64)
    echo "$sum  README" | sha256sum -c
    fill: file=README

    # Compute the SHA-1 checksum of a file
    or: sha1 hash; get a sha1sum; SHA1 digest of a download; older checksum type
    sha1sum project.tar.gz
    fill: file=project.tar.gz

    # Compute one checksum for a whole directory
    or: hash a folder; fingerprint a directory tree; detect if anything in a folder changed; single digest of many files
    find data -type f -print0 | sort -z | xargs -0 sha256sum | sha256sum
    fill: dir=data
  pitfalls: |
    `echo` adds a newline, which changes the hash. Use `printf '%s'`.
    A checksum from the same place as the file reveals damage, not forgery. That takes a signature.
  related: md5sum, gpg, cmp
  objectives: 103.2

- command: md5sum
  summary: Compute or check MD5 checksums
  examples: |
    # Compute the MD5 checksum of a file
    or: hash or digest; get a file's md5; md5sum of a download; md5 fingerprint; get the MD5 of a file
    md5sum project.tar.gz
    fill: file=project.tar.gz

    # Check files against a list of MD5 sums
    or: verify a copy; md5sum -c; validate with an .md5 file; confirm md5 hashes
    before: md5sum data/* > MD5SUMS
    md5sum -c MD5SUMS

    # Find duplicate files
    or: same content under different names; detect identical files; list copies by hash; duplicate photos in a folder; find identical files or photos
    find . -type f -exec md5sum {} + | sort | uniq -w 32 -D

    # Get the MD5 hash of a piece of text
    or: digest of a string without a newline; md5 of a string; hash a word with md5; md5 of a variable
    printf '%s' hello | md5sum
    fill: text=hello
  pitfalls: |
    Two files with the same MD5 can be made on purpose. Where tampering matters, use `sha256sum`.
  related: sha256sum, cmp
  objectives: 103.2

- command: base64
  summary: Encode data as printable text, or decode it
  examples: |
    # Encode a string in Base64
    or: convert text for an HTTP header; text to base64; base64 a password; b64 encode; base64 encode a string
    printf '%s' 'hello world' | base64
    fill: text=hello world

    # Decode Base64 text
    or: turn an encoded string back; base64 to text; b64 decode; read a base64 secret; base64 decode a string
    echo aGVsbG8gd29ybGQK | base64 -d
    fill: text=aGVsbG8gd29ybGQK

    # Encode a file on one line
    or: binary to text without wrapping; base64 an image; base64 with no line breaks; file to a base64 string
    base64 -w 0 logs/app.log.1.gz
    fill: file=logs/app.log.1.gz

    # Turn random bytes into printable text
    or: encode bytes from /dev/urandom as Base64; random Base64 token; make a secret from urandom without openssl; printable random data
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
    or: inspect newlines and control characters; dump characters with escapes; od -c; see \r and \n in a file
    od -c awkward/windows.txt

    # Show the bytes of a file in hexadecimal
    or: dump with hex offsets; hex view with od; raw bytes of a file; hexadecimal listing
    od -A x -t x1z data/numbers.txt

    # Show the numeric codes of characters
    or: ASCII value of a letter; character to decimal code; ord in bash; byte values of a string
    printf ABC | od -An -t u1

    # Show a file as octal bytes
    or: octal dump; od in octal; bytes in base 8; octal values of a file
    od -b data/numbers.txt
  pitfalls: |
    By default it shows two-byte words, and offsets, in octal. Ask for `-c` or `-t x1`.
  related: xxd, strings, cat
  objectives: 103.2

- command: xxd
  summary: Make a hex dump, or turn one back into bytes
  examples: |
    # View a binary file as a hex dump
    or: first bytes or magic number; hexdump; open a file in hex; inspect binary contents; view a file in hex
    xxd -l 48 project.tar.gz
    fill: file=project.tar.gz

    # Convert text to hexadecimal
    or: plain hex string; string to hex; hex encode; ASCII to hex
    printf hello | xxd -p
    fill: text=hello

    # Convert hexadecimal back to text
    or: decode hex to bytes; hex to ASCII; reverse a hex dump; hex string to binary
    echo 68656c6c6f0a | xxd -r -p

    # Show bytes as bits
    or: binary ones and zeros; text to binary digits; bit dump; view a file in base 2
    printf Hi | xxd -b
  pitfalls: |
    A second file name is the output, and is overwritten.
  related: od, strings, base64
  objectives: 103.2, text

- command: strings
  summary: Print the readable text inside a binary file
  examples: |
    # Search for readable text in a binary file
    or: messages inside an executable; extract strings from a program; read text in a binary; grep an executable
    strings /usr/bin/ls | grep -i copyright

    # Show only the longer pieces of text in a binary
    or: minimum length, to cut noise; strings with a length limit; filter short junk from strings; long strings only
    strings -n 20 /usr/bin/true | head -n 5

    # Show where in a binary file each piece of text is
    or: hex offsets of embedded strings; strings with offsets; position of text in a binary; address of a string
    strings -t x /usr/bin/true | grep GLIBC

    # Find text in a file that came from a Windows program
    or: extract UTF-16 strings; wide-character strings; Unicode text in an exe; little-endian strings
    before: echo 'hidden message' | iconv -t UTF-16LE > report.bin
    strings -e l report.bin
  pitfalls: |
    It misses UTF-16 text, common in Windows files, unless you add `-e l`.
  related: file, xxd, grep
  objectives: text, building
