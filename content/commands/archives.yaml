- command: tar
  summary: Pack files into one archive, list it, or unpack it
  examples: |
    # Create a compressed archive of a directory
    or: make a tar.gz tarball; pack or back up a folder; compress a folder into a tgz; tar and gzip a directory; bundle files into one compressed file; bundle a folder into one file; make a tar.gz; tar up a folder; make a tarball; compress a folder; pack a directory to send it; squash a folder into a single file; archive a folder; create a tar archive
    tar -czvf notes.tar.gz notes
    fill: dir=notes

    # Extract a tar archive
    or: unpack, untar or open a tar.gz, tgz, tar.bz2 or tar.xz file; decompress a tarball; unzip a .tar.gz; get the files out of a tar; untar a file; open a tar.gz; unzip a tgz; unpack a tarball; get the files out of a .tar.gz; extract an archive; extract a tar.gz
    before: rm -r project
    tar -xvf project.tar.gz
    fill: file=project.tar.gz

    # List what is in a tar archive without extracting it
    or: view the contents of a tarball; look inside a tar.gz; show the files in a tar; browse a tgz without unpacking; peek inside a tarball; view the files in a tar.gz without unpacking
    tar -tvf project.tar.gz
    fill: file=project.tar.gz

    # Extract an archive into another directory
    or: unpack a tarball to a given destination folder; untar to a specific directory; extract a tar.gz somewhere else; choose where tar puts the files; untar to a specific folder; choose where tar extracts
    tar -xf project.tar.gz -C /tmp
    after: ls /tmp/project
    fill: file=project.tar.gz; dir=/tmp

    # Extract one file from an archive
    or: restore a single member of a tarball; untar only a specific file; pull one file out of a tar.gz; get a single folder from a tar; extract a single file from a tar; get one file out of a tarball
    tar -xvf project.tar.gz project/src/hello.c
    fill: file=project.tar.gz

    # Archive a directory but leave some files out
    or: exclude a pattern from a backup; tar a folder except a subdirectory; skip files when making a tarball; ignore .git or node_modules in tar; tar without node_modules or .git; exclude a folder from a tarball
    tar --exclude='*.gz' -czvf logs.tar.gz logs

    # Create an archive compressed with xz
    or: make a smaller tar.xz tarball; compress a folder as tar.xz; pack a directory with xz; best compression for a tar
    tar -cJvf data.tar.xz data

    # Add a file to an existing tar archive
    or: append to an uncompressed tarball; put another file into a tar; update a tar with new files; extend an archive
    before: tar -cf data.tar data
    tar -rvf data.tar README

    # Extract a .tar.bz2 archive
    or: unpack a tbz2 file; untar bzip2; open a tar.bz2; decompress a bzipped tarball; unpack a tar.bz2
    before: tar -cjf data.tar.bz2 data
    tar -xjvf data.tar.bz2
    fill: file=data.tar.bz2

    # Extract a .tar.xz archive
    or: unpack a txz file; untar xz; open a tar.xz; decompress an xz tarball; unpack a tar.xz; open a tar.xz file
    before: tar -cJf data.tar.xz data
    tar -xJvf data.tar.xz
    fill: file=data.tar.xz

    # Extract a .tar.zst archive
    or: unpack a Zstandard tarball; untar zst; open a tar.zst; decompress a zstd tar file
    before: tar --zstd -cf data.tar.zst data
    tar --zstd -xvf data.tar.zst
    fill: file=data.tar.zst

    # Create a tar archive without compression
    or: make a plain .tar; bundle files into one; tar a folder uncompressed; pack several files together; tar without gzip
    tar -cvf data.tar data
    fill: dir=data

    # Create an archive compressed with bzip2
    or: make a tar.bz2; bzip a folder; pack a directory as tbz2; tarball with bzip2
    tar -cjvf data.tar.bz2 data

    # Extract an archive without its top directory
    or: strip the first folder when untarring; unpack the contents directly here; remove leading path components; skip the parent folder in a tarball
    tar -xvf project.tar.gz --strip-components=1
    fill: file=project.tar.gz

    # Archive the contents of a directory without its path
    or: tar without the parent folders; leave out the full path in a tarball; removing leading slash from member names; pack files relative to a directory
    tar -czvf src.tar.gz -C project/src .
    fill: dir=project/src

    # Back up a directory to an archive with the date in its name
    or: timestamped tarball; daily backup of a folder; back up my home directory; make a dated tar.gz; make a dated backup of a folder; back up a folder with a timestamp; make a backup with today's date
    tar -czvf "/tmp/backup-$(date +%F).tar.gz" notes
    fill: dir=notes

    # Extract several tar archives at once
    or: untar all tar.gz files in a folder; unpack multiple tarballs; tar with a wildcard says not found in archive; batch extract tgz files
    for f in *.tar.gz; do tar -xvf "$f"; done

    # Extract only the files that match a pattern
    or: untar with a wildcard; pull one file type out of a tarball; extract a subfolder from an archive; unpack selected members
    tar -xvf project.tar.gz --wildcards '*.c'

    # Print a file from a tar archive without extracting it
    or: cat a file inside a tarball; read one member to stdout; grep inside a tar.gz; view a file in an archive
    tar -xOf project.tar.gz project/docs/guide.md

    # Archive the files that find finds
    or: tar from a list of files; pipe find into tar; pack only files of one type; create a tarball from search results
    find . -name '*.log' -print0 | tar -czvf logs.tar.gz --null -T -
    fill: ext=log

    # Check that a tar archive is not damaged
    or: test a tarball; verify a tar.gz backup; is my archive corrupt; integrity of a tgz; test a tar file
    tar -tf project.tar.gz > /dev/null && echo intact
    fill: file=project.tar.gz

    # Split an archive into parts of a given size
    or: multi-volume tar; compress a folder into several pieces; break a big backup into chunks; tarball too large for one file; split a tar into several volumes
    tar -czf - project | split -b 100M - project.tar.gz.part-
    after: ls project.tar.gz.*
    fill: size=100M
    note: Unpack it with `cat project.tar.gz.part-* | tar -xzf -`.

    # Extract an archive with its owners and permissions
    or: preserve permissions with tar; restore a backup keeping ownership; untar as root with the same modes; keep file rights when unpacking
    sudo tar -xpvf project.tar.gz --same-owner -C /srv

    # Make an incremental backup with tar
    or: archive only what changed since last time; differential tarball; snapshot file backup; back up new and modified files
    tar -czvf monday.tar.gz -g backup.snar notes
    note: Run it again with a new archive name and the same `.snar` file to save only the changes.

    # Compress a directory using all processor cores
    or: multithreaded tar; faster compression in parallel; speed up making a tarball; multi-core xz
    tar -I 'xz -T0 -1' -cvf project.tar.xz project

    # Compress each subdirectory into its own archive
    or: one tarball per folder; archive folders separately; tar every directory individually; batch compress directories
    for d in */; do tar -czf "${d%/}.tar.gz" "$d"; done
    after: ls *.tar.gz

    # Check whether a tar archive holds a given name
    or: is a file in this tarball; grep a tar listing; search the members of a tarball; locate a path inside a backup
    tar -tf project.tar.gz | grep hello
    fill: text=hello; file=project.tar.gz

    # Extract an archive without replacing existing files
    or: untar but keep my files; skip old files in tar; no overwrite when extracting; restore only what is missing
    tar -xvf project.tar.gz --skip-old-files
    fill: file=project.tar.gz

    # Show a progress bar while archiving
    or: tar with progress; how far along is my tarball; pv with tar; see compression speed
    tar -cf - project | pv | gzip > backup.tar.gz
    fill: dir=project

    # Download and extract an archive in one step
    or: pipe curl into tar; untar from a URL; unpack without saving the tarball; fetch and extract a tar.gz; download an archive and unpack it in one step; extract a tar.gz from a URL; fetch and untar without saving; stream a tarball
    needs: network
    curl -fsSL https://example.org/hello.tar.gz | tar -xzf -
    fill: url=https://example.org/hello.tar.gz

    # Compare an archive with the files on disk
    or: verify a backup against the originals; what changed since the tarball; tar diff; check a tar matches a folder
    tar -dvf project.tar.gz
    fill: file=project.tar.gz

    # Move files into an archive, leaving no originals
    or: move files into a tarball; compress then remove the source; tar with remove-files; pack up logs to free their space
    tar -czvf logs.tar.gz --remove-files logs
    fill: dir=logs
    harm: deletes the files once they are archived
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
    or: shrink with bzip; make a bz2 file; bzip2 a log; pack a file with bzip2
    bzip2 -k logs/access.log
    after: ls -l logs
    fill: file=logs/access.log

    # Decompress a .bz2 file
    or: unpack or extract bzip; open a bz2; bunzip a file; unzip a .bz2; unpack a bz2 file
    before: bzip2 logs/app.log
    bunzip2 -v logs/app.log.bz2
    fill: file=logs/app.log.bz2

    # Read a .bz2 file without unpacking it
    or: view or search bzip contents; cat a bz2; grep inside a bzip2 file; print a compressed bz2 log
    before: bzip2 logs/app.log
    bzcat logs/app.log.bz2 | grep ERROR

    # Check that a .bz2 file is not damaged
    or: test bzip integrity; is this bz2 corrupt; verify a bzip2 archive; validate a bz2 download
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
    or: strongest compression; smallest file; make an xz file; pack a file with xz
    xz -k logs/access.log
    after: ls -l logs
    fill: file=logs/access.log

    # Decompress a .xz file
    or: unpack or extract xz; open an xz file; unzip a .xz; uncompress an img.xz
    before: xz -1 logs/app.log
    unxz logs/app.log.xz
    after: ls logs
    fill: file=logs/app.log.xz

    # Read a .xz file without unpacking it
    or: view xz contents; cat an xz file; grep inside an xz; print an xz compressed log; view an xz file
    before: xz -1 notes/poem.txt
    xzcat notes/poem.txt.xz

    # Show the unpacked size of a .xz file
    or: xz compression ratio; how big is an xz when extracted; list xz details; original size of an xz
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
    or: fast Zstandard compression; make a zst file; pack a file with zstd; fastest way to compress
    zstd logs/access.log
    after: ls -l logs
    fill: file=logs/access.log

    # Decompress a .zst file
    or: unpack or extract Zstandard; open a zst file; unzstd; uncompress a .zst
    before: zstd -q --rm logs/app.log
    zstd -d logs/app.log.zst
    fill: file=logs/app.log.zst

    # Read a .zst file without unpacking it
    or: view Zstandard contents; cat a zst; grep inside a zstd file; print a zst log
    before: zstd -q notes/poem.txt
    zstd -dc notes/poem.txt.zst

    # Pack a directory into a .tar.zst archive
    or: tarball with Zstandard; compress a folder with zstd; make a tar.zst; fast compressed archive of a directory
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
    or: legacy LZW format; make a .Z file; use the old Unix compress; pack with LZW
    compress -v logs/access.log

    # Decompress a .Z file
    or: unpack or uncompress an old Unix file; open a capital Z file; extract a .Z; expand an LZW file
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
    or: compress a folder to send to Windows; create a zip of a folder; make a zip archive recursively; pack a directory with subfolders as zip; make a zip of a folder; compress a folder into a .zip; zip up some files for a Windows user
    zip -r project.zip project
    fill: dir=project

    # Zip several files, or add them to an existing zip
    or: put or update files in an archive; make a zip from multiple files; append a file to a zip; compress some files as zip; zip multiple files; add files to a zip
    zip data.zip data/fruit.txt data/servers.csv

    # Zip a directory but leave some files out
    or: exclude a pattern; zip a folder except .git; skip files when zipping; omit a subdirectory from a zip; zip a folder minus node_modules or .git; zip with an exclusion
    zip -r logs.zip logs -x '*.gz'

    # Make a zip file with a password
    or: encrypted, protected archive; password-protect a zip; lock a zip archive; encrypt files in a zip; zip with a password; password protect a zip; create an encrypted zip
    needs: terminal
    zip -e secret.zip notes/private.txt

    # Delete a file from a zip archive
    or: remove one entry; take a file out of a zip; drop a member from a zip; erase something inside a zip
    before: zip -qr data.zip data
    zip -d data.zip data/fruit.txt
    harm: removes the file from the archive

    # Zip files without their directory paths
    or: junk paths in a zip; flat zip with no folders; store only file names; zip without the parent directory
    zip -j data.zip data/*

    # Split a zip archive into parts
    or: multi-part zip; zip into pieces of a given size; spanned archive for email; break a large zip into volumes
    zip -r -s 100m parts.zip project
  pitfalls: |
    Without `-r` you get the directory's name and none of its files.
    Its password protection is weak. Use `gpg -c` for secrets.
  related: unzip, tar, gzip
  objectives: 103.3

- command: unzip
  summary: List or extract the files in a .zip archive
  examples: |
    # Extract a zip file
    or: unpack, open or decompress a .zip; unzip a folder; get the files out of a zip; uncompress a zip archive; unzip a file; open a zip archive; unpack a .zip
    before: zip -qrm data.zip data
    unzip data.zip
    fill: file=data.zip

    # Extract a zip file into another directory
    or: unpack to a destination folder; unzip to a specific directory; choose where unzip puts files; extract a zip somewhere else; unzip to a specific folder; choose where to unzip
    before: zip -qr data.zip data
    unzip data.zip -d restored
    fill: file=data.zip; dir=restored

    # List what is in a zip file
    or: view contents without extracting; look inside a zip; show the files in a zip archive; browse a zip; view a zip's contents without extracting
    before: zip -qr data.zip data
    unzip -l data.zip
    fill: file=data.zip

    # Print one file from a zip archive
    or: read a single member without unpacking; cat a file inside a zip; unzip to stdout; view a zipped file's text
    before: zip -qr data.zip data
    unzip -p data.zip data/servers.csv

    # Extract all the zip files in a directory
    or: unzip multiple files at once; batch unzip; unzip with a wildcard says filename not matched; unpack every zip into its own folder; unzip many zips at once; unzip every zip in a folder
    before: zip -qr a.zip data; zip -qr b.zip notes
    for z in *.zip; do unzip "$z" -d "${z%.zip}"; done

    # Extract zip files that have a password
    or: unzip an encrypted archive; open a protected zip; give unzip the password; several zips with the same password; extract a password-protected zip
    before: zip -qr -P secret data.zip data; rm -r data
    for z in *.zip; do unzip -P secret "$z"; done
    note: Without `-P` it asks for the password, which keeps it out of your history.

    # Extract a zip file and overwrite without asking
    or: force unzip to replace files; unzip yes to all; no prompt when unzipping; non-interactive unzip
    before: zip -qr data.zip data
    unzip -o data.zip
    fill: file=data.zip
    harm: replaces files of the same names

    # Extract one file from a zip archive
    or: unzip a single file; pull a specific folder out of a zip; unpack only some entries; selective unzip
    before: zip -qr data.zip data
    unzip -j data.zip data/fruit.txt

    # Check that a zip file is not damaged
    or: test a zip; verify zip integrity; is this zip corrupt; validate a zip download; test a zip file
    before: zip -qr data.zip data
    unzip -t data.zip
    fill: file=data.zip
  pitfalls: |
    `unzip *.zip` looks for the other archives inside the first. Write `unzip '*.zip'`.
  related: zip, tar
  objectives: 103.3

- command: cpio
  summary: Pack the files named on its input into an archive, or unpack one
  examples: |
    # Create a cpio archive from a list of files
    or: archive what find prints; copy-out mode; pack files with cpio; make a .cpio
    find notes | cpio -ov > notes.cpio

    # List what is in a cpio archive
    or: view contents; show the files in a cpio; look inside a cpio file; table of contents of a cpio
    before: find notes | cpio -o --quiet > notes.cpio
    cpio -itv < notes.cpio

    # Extract a cpio archive
    or: unpack an initramfs; copy-in mode; open a .cpio; restore files from cpio
    before: find notes | cpio -o --quiet > notes.cpio; rm -r notes
    cpio -idv < notes.cpio

    # Copy chosen files and keep their directory structure
    or: pass-through mode; copy find results with their folders; cpio copy to another directory; replicate selected files in a tree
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
    or: grep a .gz without unpacking; find a word in a gzipped log; search inside gz files; look for a string in a zipped log; grep inside gz files; search gzipped logs
    zgrep ERROR logs/app.log.1.gz
    fill: text=ERROR; file=logs/app.log.1.gz

    # Search current and rotated logs together
    or: count matches in plain and gzipped files; grep all logs including old ones; search archived and live logs; look through log.1.gz and the rest
    zgrep -c ERROR logs/app.log*
    fill: text=ERROR

    # Scroll through a compressed file
    or: page a gzipped log; open a gz in less; browse a compressed log; read a .gz page by page
    needs: terminal
    zless logs/app.log.1.gz
    fill: file=logs/app.log.1.gz

    # Show the lines around a match in a compressed log
    or: context from a rotated .gz file without unpacking it; zgrep with lines before and after; surrounding lines in a gz; see what came near an error in a gzipped file
    zgrep -i -B 1 -A 1 error logs/app.log.1.gz
  pitfalls: |
    It has no `-r`. Use `find` with `-exec zgrep`. For other formats there are `bzgrep` and `xzgrep`.
  related: grep, zcat, less
  objectives: 103.2, 103.7

- command: 7z
  summary: Create and extract 7-Zip archives, and extract many other kinds
  needs: package
  examples: |
    # Extract a .7z file
    or: open a 7-Zip archive; unpack 7z; decompress a 7zip file; unzip a 7z; open a 7z archive
    7z x archive.7z
    fill: file=archive.7z

    # Create a .7z archive
    or: compress a folder with 7-Zip; make a 7z file; pack with 7zip; add files to a 7z
    7z a project.7z project

    # List what is in a .7z file
    or: view a 7-Zip archive's contents; look inside a 7z; show 7zip entries; browse 7z without extracting
    7z l archive.7z
    fill: file=archive.7z

    # Create a .7z archive with a password
    or: encrypt a folder with 7-Zip; AES protected archive; password on a 7z; strongly encrypted archive for Windows
    7z a -p secret.7z notes

    # Extract the files from an ISO image
    or: unpack an iso without mounting; open an iso file; copy the contents out of a disc image; unzip an iso
    7z x debian.iso
    fill: file=debian.iso
  pitfalls: |
    On Debian 12 it comes in the package `p7zip-full`.
    No space may follow `-o` or `-p`.
  related: zip, tar, unar
  objectives: 103.3

- command: unar
  summary: Extract archives of nearly any kind, RAR among them
  relatives: |
    lsar :: List the contents of archives of nearly any kind
  needs: package
  examples: |
    # Extract a .rar file
    or: open a rar; unrar an archive; unpack a WinRAR file; decompress rar; extract a multi-part rar; unrar a file; open a rar archive
    unar archive.rar
    fill: file=archive.rar
    note: Install it with `sudo apt install unar`. For an archive in parts, name the first part.

    # List what is in a .rar file
    or: view rar contents; look inside a WinRAR archive; show the files in a rar; browse rar without extracting
    lsar archive.rar
    fill: file=archive.rar

    # Extract a .rar file that has a password
    or: open an encrypted rar; unrar with a password; unpack a protected WinRAR archive; give the password for a rar
    unar -p secret archive.rar
    fill: file=archive.rar
  pitfalls: |
    Install it with `sudo apt install unar`. The non-free `unrar x FILE` does the same for RAR files.
  related: 7z, unzip, tar
  objectives: 103.3
