- id: tar-leading-slash
  says: |
    tar: Removing leading `/' from member names
  rank: notice
  means: This is harmless. `tar` stores relative paths, so that unpacking cannot overwrite the system's own files.
  causes: |
    To avoid the notice, change directory with `-C` and give a relative path. :: tar -czf backup.tar.gz -C / etc/hosts
  check: |
    tar -tf {archive} | head :: It shows the paths as they were stored.
  asks: tar warns about slashes; is my backup ok after the leading slash message
  proof: |
    $ tar -czf backup.tar.gz /etc/hosts

- id: not-gzip
  says: |
    gzip: stdin: not in gzip format
    gzip: {archive}: not in gzip format
  means: The data is not compressed with gzip, whatever its name says.
  causes: |
    It has another compression, or none. Without `-z`, `tar` finds out by itself. :: tar -xf {archive}
    The download is really an HTML page, such as a redirect or a login. Fetch it again with `curl -LO`.
  check: |
    file {archive} :: It says what the file really is.
  asks: cannot extract my tar.gz download; tarball is not gzip
  proof: |
    tar -cf a.tar.gz notes
    $ tar -xzf a.tar.gz
    @fix archive=a.tar.gz

- id: tar-not-archive
  says: |
    tar: This does not look like a tar archive
  means: The file is not a tar archive.
  causes: |
    It is a single compressed file. Use `gunzip`, or `unzip` for a zip file. :: gunzip -k {archive}
    The download is damaged, or is an HTML page.
  check: |
    file -z {archive} :: It says what the file is, and what is inside.
  asks: tar cannot open my gz file; tar fails on a zip
  proof: |
    seq 999 | gzip >list.gz
    $ tar -xf list.gz
    @fix archive=list.gz

- id: tar-cannot-open
  says: |
    tar: {archive}: Cannot open: No such file or directory
    tar (child): {archive}: Cannot open: No such file or directory
  means: |
    `tar` cannot find {archive}. The word straight after `-f` is taken as the archive's name.
  causes: |
    It is in another directory, such as `~/Downloads`, or its name differs. :: find ~ -name '*.tar*'
    The `f` is not the last of the letters, as in `-xfz`. Put it last. :: tar -xzf ARCHIVE
    The directory after `-C` does not exist yet. Create it first.
  check: |
    ls -l {archive} :: It shows whether the file is here.
  asks: tar does not find my archive; order of tar options
  proof: |
    cp project.tar.gz ARCHIVE
    $ tar -xfz ARCHIVE
    @fix 2

- id: tar-cannot-stat
  says: |
    tar: {file}: Cannot stat: No such file or directory
  means: |
    `tar` was told to pack {file}, which does not exist.
  causes: |
    The archive's name must come straight after `-f`, and the files after that. :: tar -czf backup.tar.gz {dir}
    The path is misspelt, or has spaces and no quotes.
  check: |
    ls -ld {file} :: It shows whether the path exists.
  asks: creating a tar fails on a missing file; tar made a file called z
  proof: |
    $ tar -cfz backup.tar.gz notes
    @fix dir=notes

- id: tar-empty-archive
  says: |
    tar: Cowardly refusing to create an empty archive
  means: You named the archive, but nothing to put into it.
  causes: |
    Add the files or directories after the archive's name. :: tar -czf backup.tar.gz {dir}
    You meant to unpack, which is `-x` and not `-c`.
  check: |
    ls :: It shows what there is to pack.
  asks: tar refuses to make my archive; cowardly tar
  proof: |
    $ tar -czf backup.tar.gz
    @fix dir=notes

- id: tar-no-mode
  says: |
    tar: You must specify one of the '-Acdtrux', '--delete' or '--test-label' options
    tar: You may not specify more than one '-Acdtrux', '--delete' or '--test-label' option
    tar: Old option 'g' requires an argument
  means: |
    `tar` needs exactly one action: `-x` to unpack, `-c` to create, or `-t` to list.
  causes: |
    To unpack: :: tar -xf {archive}
    If you gave one, its dash may be a long one from a web page. `-C` for a directory is a capital letter.
  check: |
    tar -tf {archive} :: It lists the contents and changes nothing.
  asks: tar wants some option; cannot remember the tar flags and it fails
  proof: |
    $ tar -f project.tar.gz
    @fix archive=project.tar.gz

- id: tar-refusing-terminal
  says: |
    tar: Refusing to read archive contents from terminal (missing -f option?)
    tar: Refusing to write archive contents to terminal (missing -f option?)
  means: Without `-f`, `tar` uses the keyboard or the screen as the archive.
  causes: |
    Put `-f` before the archive's name. :: tar -xf {archive}
  check: |
    tar -tf {archive} :: It lists the contents and changes nothing.
  asks: tar hangs and does nothing; forgot the f in tar
  proof: |
    $ script -qc 'tar -x project.tar.gz' /dev/null
    @fix archive=project.tar.gz

- id: tar-not-found-in-archive
  says: |
    tar: {file}: Not found in archive
  means: Names after the archive choose what to unpack from it, and it holds no {file}.
  causes: |
    You meant it as the destination, which needs `-C`. :: mkdir -p {file} && tar -xf {archive} -C {file}
    A wildcard matched several archives. Unpack them one at a time.
    The member's path must be exactly as the archive lists it.
  check: |
    tar -tf {archive} :: It lists the exact paths.
  asks: cannot extract into another directory; extracting several tar files at once fails
  proof: |
    $ tar -xf project.tar.gz out
    @fix archive=project.tar.gz

- id: archive-truncated
  says: |
    gzip: stdin: unexpected end of file
    gzip: {archive}: unexpected end of file
    tar: Unexpected EOF in archive
    xz: {archive}: Unexpected end of input
    gzip: {archive}: invalid compressed data--crc error
  means: The archive is cut short or damaged.
  causes: |
    The download or copy did not finish. Fetch it again, or continue it. :: wget -c {url}
    The disk was full when it was made.
    It is one part of a split archive. Join the parts first. :: cat {archive}.part* > {archive}
  check: |
    ls -l {archive}; df -h . :: Compare the size with the original's.
  asks: extraction stops halfway; my tar.gz is corrupt
  proof: |
    split -n 2 project.tar.gz a.tgz.part; cp a.tgz.partaa a.tgz
    $ gzip -t a.tgz
    @fix 3
    @retry

- id: tar-file-changed
  says: |
    tar: {file}: file changed as we read it
  means: Something wrote to {file} while it was being packed. The archive was still made.
  causes: |
    The archive lies inside the directory being packed. Write it somewhere else. :: tar -czf /tmp/backup.tar.gz .
    It is a log or a database in use. Stop its program first, or leave it out with `--exclude`.
  check: |
    fuser -v {file} :: It shows who has the file open.
  asks: tar backup warns that a file changed; tar exits with 1 on a live folder
  proof: |
    cd notes; head -c 2M /dev/urandom >big
    $ tar -czf backup.tar.gz .

- id: tar-is-archive
  says: |
    tar: {file}: archive cannot contain itself; not dumped
    tar: {file}: file is the archive; not dumped
  rank: notice
  means: The archive lies inside the directory being packed, so `tar` left it out. That is harmless.
  causes: |
    Write the archive somewhere else. :: tar -cf /tmp/backup.tar .
  check: |
    tar -tf {file} | head :: It shows what was packed.
  asks: tar of the current directory warns; archive includes itself
  proof: |
    $ tar -cf backup.tar .

- id: tar-cannot-change-ownership
  says: |
    tar: {file}: Cannot change ownership to uid {number}, gid {_}: Operation not permitted
  means: The files were unpacked, but their owners could not be set. That happens on FAT, NTFS and network drives, and in containers.
  causes: |
    Tell `tar` not to try. :: tar --no-same-owner -xf {archive}
  check: |
    df -T . :: It shows the type of the file system.
  asks: untar complains about ownership; extracting on a mounted share fails
  proof: |
    tar --owner=0 --group=0 -cf a.tar README
    $ tar --same-owner -xf a.tar
    @fix archive=a.tar

- id: tar-exiting
  says: |
    tar: Exiting with failure status due to previous errors
    tar: Error is not recoverable: exiting now
    tar: Child returned status {number}
  rank: follow-on
  means: This line only sums up. The real error was printed earlier, perhaps among many file names.
  causes: |
    Most often a file could not be read. Use `sudo`, or leave that file out. :: tar -czf backup.tar.gz --exclude={file} {dir}
    The disk is full, or the archive is damaged.
  check: |
    tar -czf backup.tar.gz {dir} :: Without `-v`, only the errors are printed.
  asks: tar ends with a failure but I see no error; tar backup fails at the end
  proof: |
    chmod 000 notes/private.txt
    $ tar -cvzf backup.tar.gz notes 2>&1 | tail -n 1
    @fix file=private.txt dir=notes

- id: tar-missing-compressor
  says: |
    tar (child): {command=bzip2|xz|zstd|lbzip2|lzip}: Cannot exec: No such file or directory
  means: |
    `tar` needs the program {command} for this archive, and it is not installed.
  causes: |
    Install the usual compressors. :: sudo apt install bzip2 xz-utils zstd
  check: |
    command -v {command} :: It prints nothing while the program is missing.
  asks: cannot unpack tar.bz2 on a minimal system; tar.xz does not extract

- id: tar-remote-colon
  says: |
    tar: Cannot connect to {host}: resolve failed
  means: The archive's name has a colon, perhaps from a time, so `tar` took the part before it for another machine.
  causes: |
    Tell it that the file is local. :: tar --force-local -cf {archive} {dir}
  check: |
    date +%F_%H-%M :: This form of the time has no colon.
  asks: tar tries to connect somewhere; archive name with a timestamp fails
  proof: |
    $ tar -cf backup-12:30.tar notes
    @fix archive=backup-12:30.tar dir=notes

- id: unzip-no-signature
  says: |
    End-of-central-directory signature not found.
    unzip: cannot find zipfile directory in one of {archive}
  means: The file is not a complete zip archive.
  causes: |
    The download did not finish, or is an HTML page. Fetch it again.
    It is another kind of archive. :: tar -xf {archive}
  check: |
    file {archive}; ls -l {archive} :: They show what it really is, and its size.
  asks: my zip file will not open; unzip says it is not a zipfile
  proof: |
    cp project.tar.gz a.zip
    $ unzip a.zip
    @fix 2 archive=a.zip

- id: unzip-cannot-find
  says: |
    unzip: cannot find or open {archive}, {_}.zip or {_}.ZIP.
  means: There is no {archive} here, or you may not read it.
  causes: |
    It is in another directory, or has spaces in its name and needs quotes. :: find ~ -iname '*.zip'
  check: |
    ls -l {archive} :: It shows whether the file is here.
  asks: unzip does not find my file; cannot unzip a name with spaces
  proof: |
    zip -q notes/photos.zip README
    $ unzip photos.zip
    unzip -t notes/photos.zip

- id: unzip-not-matched
  says: |
    caution: filename not matched: {file}
  means: Names after the first archive choose files inside it, and it holds no {file}.
  causes: |
    A wildcard matched several archives. Quote it, so that `unzip` expands it. :: unzip '*.zip'
    You meant it as the destination, which needs `-d`.
  check: |
    unzip -l {archive} :: It lists what the archive holds.
  asks: cannot unzip several files at once; unzip star fails
  proof: |
    mkdir z; zip -q z/a README; zip -q z/b notes/todo.txt; cd z
    $ unzip *.zip

- id: zip-nothing-to-do
  says: |
    zip error: Nothing to do!
    zip warning: name not matched: {file}
  means: |
    `zip` found no files to add. The archive's name comes first, and the files after it.
  causes: |
    Give both, and `-r` for a directory. :: zip -r archive.zip {dir}
  check: |
    ls :: It shows what there is to pack.
  asks: zipping a folder does nothing; zip needs a name
  proof: |
    $ zip -r notes
    @fix dir=notes

- id: gzip-unknown-suffix
  says: |
    gzip: {file}: unknown suffix -- ignored
  means: |
    `gunzip` works only on names that end in `.gz` or the like.
  causes: |
    If it is gzip data under another name, read it as a stream. :: gunzip < {file} > OUTPUT
    A `.zip` file needs `unzip`.
  check: |
    file {file} :: It says what the file really is.
  asks: gunzip ignores my file; gunzip on a zip
  proof: |
    gzip <README >data.bin
    $ gunzip data.bin

- id: gzip-directory
  says: |
    gzip: {dir} is a directory -- ignored
  means: |
    `gzip` compresses single files.
  causes: |
    Pack the directory with `tar`, which can compress too. :: tar -czf archive.tar.gz {dir}
  check: |
    du -sh {dir} :: It shows how much there is to pack.
  asks: cannot gzip a folder; compressing a directory is ignored
  proof: |
    $ gzip notes
