- command: tar
  summary: Pack files into one archive, list it, or unpack it
  examples: |
    # Create a compressed archive of a directory
    or: make a tar.gz tarball; pack or back up a folder
    tar -czvf notes.tar.gz notes

    # Extract a tar archive
    or: unpack, untar or open a tar.gz, tgz, tar.bz2 or tar.xz file
    before: rm -r project
    tar -xvf project.tar.gz

    # List what is in a tar archive without extracting it
    or: view the contents of a tarball
    tar -tvf project.tar.gz

    # Extract an archive into another directory
    or: unpack a tarball to a given destination folder
    tar -xf project.tar.gz -C /tmp
    after: ls /tmp/project

    # Extract one file from an archive
    or: restore a single member of a tarball
    tar -xvf project.tar.gz project/src/hello.c

    # Archive a directory but leave some files out
    or: exclude a pattern from a backup
    tar --exclude='*.gz' -czvf logs.tar.gz logs

    # Create an archive compressed with xz
    or: make a smaller tar.xz tarball
    tar -cJvf data.tar.xz data

    # Add a file to an existing tar archive
    or: append to an uncompressed tarball
    before: tar -cf data.tar data
    tar -rvf data.tar README
  pitfalls: |
    The word after `-f` is the archive. `tar -cf a.txt b.txt` overwrites `a.txt`, and `-cfz` makes an archive named `z`.
    Extracting overwrites files without asking. Look first with `-t`.
    The name does not compress anything: give `-z` (gzip), `-j` (bzip2) or `-J` (xz) when creating.
  related: gzip, xz, bzip2, zip, cpio
  objectives: 103.3

- command: bzip2
  summary: Compress files, replacing each with a .bz2 file
  relatives: |
    bunzip2 :: Decompress .bz2 files, replacing each with the original
    bzcat :: Print what .bz2 files hold, leaving them compressed
  examples: |
    # Compress a file to .bz2 and keep the original
    or: shrink with bzip
    bzip2 -k logs/access.log
    after: ls -l logs

    # Decompress a .bz2 file
    or: unpack or extract bzip
    before: bzip2 logs/app.log
    bunzip2 -v logs/app.log.bz2

    # Read a .bz2 file without unpacking it
    or: view or search bzip contents
    before: bzip2 logs/app.log
    bzcat logs/app.log.bz2 | grep ERROR

    # Check that a .bz2 file is not damaged
    or: test bzip integrity
    before: bzip2 logs/app.log
    bzip2 -tv logs/app.log.bz2
  pitfalls: |
    The original is removed unless you add `-k`. For a directory, use `tar -cjf`.
  related: gzip, xz, tar
  objectives: 103.2, 103.3

- command: xz
  summary: Compress files tightly, replacing each with a .xz file
  relatives: |
    unxz :: Decompress .xz files, replacing each with the original
    xzcat :: Print what .xz files hold, leaving them compressed
  examples: |
    # Compress a file to .xz and keep the original
    or: strongest compression; smallest file
    xz -k logs/access.log
    after: ls -l logs

    # Decompress a .xz file
    or: unpack or extract xz
    before: xz -1 logs/app.log
    unxz logs/app.log.xz
    after: ls logs

    # Read a .xz file without unpacking it
    or: view xz contents
    before: xz -1 notes/poem.txt
    xzcat notes/poem.txt.xz

    # Show the unpacked size of a .xz file
    or: xz compression ratio
    before: xz -1 logs/app.log
    xz -l logs/app.log.xz
  pitfalls: |
    It is slow, and `-9` needs about 700 MB of memory. `-T0` uses every core.
    The original is removed unless you add `-k`. For a directory, use `tar -cJf`.
  related: gzip, bzip2, zstd, tar
  objectives: 103.2, 103.3
  keywords: lzma

- command: zstd
  summary: Compress or decompress files quickly, in the .zst format
  examples: |
    # Compress a file quickly to .zst
    or: fast Zstandard compression
    zstd logs/access.log
    after: ls -l logs

    # Decompress a .zst file
    or: unpack or extract Zstandard
    before: zstd -q --rm logs/app.log
    zstd -d logs/app.log.zst

    # Read a .zst file without unpacking it
    or: view Zstandard contents
    before: zstd -q notes/poem.txt
    zstd -dc notes/poem.txt.zst

    # Pack a directory into a .tar.zst archive
    or: tarball with Zstandard
    tar -cf - project | zstd -o project.tar.zst
  pitfalls: |
    Unlike `gzip`, it keeps the original. `--rm` removes it.
  related: gzip, xz, tar
  objectives: 103.3

- command: compress
  summary: Compress files in the old Unix .Z format
  relatives: |
    uncompress :: Decompress .Z files, replacing each with the original
  examples: |
    # Compress a file to .Z
    or: legacy LZW format
    compress -v logs/access.log

    # Decompress a .Z file
    or: unpack or uncompress an old Unix file
    before: compress logs/access.log
    uncompress logs/access.log.Z
    after: ls logs
  pitfalls: |
    It is seldom installed now. `gunzip` and `zcat` read .Z files too.
  related: gzip, tar
  objectives: 103.3

- command: zip
  summary: Pack files into a compressed .zip archive
  examples: |
    # Zip a directory
    or: compress a folder to send to Windows
    zip -r project.zip project

    # Zip several files, or add them to an existing zip
    or: put or update files in an archive
    zip data.zip data/fruit.txt data/servers.csv

    # Zip a directory but leave some files out
    or: exclude a pattern
    zip -r logs.zip logs -x '*.gz'

    # Make a zip file with a password
    or: encrypted, protected archive
    needs: terminal
    zip -e secret.zip notes/private.txt

    # Delete a file from a zip archive
    or: remove one entry
    before: zip -qr data.zip data
    zip -d data.zip data/fruit.txt
  pitfalls: |
    Without `-r` you get the directory's name and none of its files.
    Its password protection is weak. Use `gpg -c` for secrets.
  related: unzip, tar, gzip
  objectives: 103.3

- command: unzip
  summary: List or extract the files in a .zip archive
  examples: |
    # Extract a zip file
    or: unpack, open or decompress a .zip
    before: zip -qrm data.zip data
    unzip data.zip

    # Extract a zip file into another directory
    or: unpack to a destination folder
    before: zip -qr data.zip data
    unzip data.zip -d restored

    # List what is in a zip file
    or: view contents without extracting
    before: zip -qr data.zip data
    unzip -l data.zip

    # Print one file from a zip archive
    or: read a single member without unpacking
    before: zip -qr data.zip data
    unzip -p data.zip data/servers.csv
  pitfalls: |
    `unzip *.zip` looks for the other archives inside the first. Write `unzip '*.zip'`.
  related: zip, tar
  objectives: 103.3

- command: cpio
  summary: Pack the files named on its input into an archive, or unpack one
  examples: |
    # Create a cpio archive from a list of files
    or: archive what find prints; copy-out mode
    find notes | cpio -ov > notes.cpio

    # List what is in a cpio archive
    or: view contents
    before: find notes | cpio -o --quiet > notes.cpio
    cpio -itv < notes.cpio

    # Extract a cpio archive
    or: unpack an initramfs; copy-in mode
    before: find notes | cpio -o --quiet > notes.cpio; rm -r notes
    cpio -idv < notes.cpio

    # Copy chosen files and keep their directory structure
    or: pass-through mode
    find project -name '*.[ch]' | cpio -pdv backup
  pitfalls: |
    `-o` makes an archive and `-i` extracts, which many guess the wrong way round.
    Absolute paths are restored to the same place. Add `--no-absolute-filenames` for an archive you did not make.
  related: tar, find, rpm2cpio
  objectives: 103.3

- command: zgrep
  summary: Search compressed files as grep searches plain ones
  relatives: |
    zless :: Page through a compressed text file
  examples: |
    # Search for text in a compressed file
    or: grep a .gz without unpacking
    zgrep ERROR logs/app.log.1.gz

    # Search current and rotated logs together
    or: count matches in plain and gzipped files
    zgrep -c ERROR logs/app.log*

    # Scroll through a compressed file
    or: page a gzipped log
    needs: terminal
    zless logs/app.log.1.gz

    # Show the lines around a match in a compressed log
    or: context from a rotated .gz file without unpacking it
    zgrep -i -B 1 -A 1 error logs/app.log.1.gz
  pitfalls: |
    It has no `-r`. Use `find` with `-exec zgrep`. For other formats there are `bzgrep` and `xzgrep`.
  related: grep, zcat, less
  objectives: 103.2, 103.7
