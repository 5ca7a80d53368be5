find.1:
  drop: [+n, -n]
  options:
    -type TYPE: File is of this type, such as f (a regular file), d (a directory) or l (a symbolic link).
    -not: True if the test that follows is false. It is the same as !.
    -O LEVEL: Set how far find may reorder the tests to run faster, from 0 to 3.
    -a, -and: Both the test before and the test after must be true, as when nothing stands between them.
    -o, -or: Either side may be true; the right side is tried only if the left is false.
    -name PATTERN: The file's name, without the directories before it, matches this shell pattern.
    -iname PATTERN: The file's name matches this shell pattern, whether in upper or lower case.
    -path, -wholename PATTERN: The file's whole path matches this shell pattern.
    -ipath, -iwholename PATTERN: The file's whole path matches this shell pattern, whether in upper or lower case.
    -regex PATTERN: The file's whole path matches this regular expression.
    -iregex PATTERN: The file's whole path matches this regular expression, whether in upper or lower case.
    -maxdepth LEVELS: Go at most this many levels of directories below the starting points.
    -mindepth LEVELS: Pass over all that is fewer than this many levels below the starting points.
plocate.1:
  heads: ['-l, -n, --limit LIMIT']
grep.1:
  options:
    -y: An old spelling of -i, which ignores the difference between upper and lower case.
    --exclude GLOB: Skip the files whose names match this pattern.
    --exclude-dir GLOB: Skip the directories whose names match this pattern.
zgrep.1:
  borrow: [{ from: grep.1 }]
bzgrep.1:
  borrow: [{ from: grep.1 }]
xzgrep.1:
  borrow: [{ from: grep.1 }]
zless.1:
  borrow: [{ from: less.1 }]
  summary: show compressed text a screen at a time
zdiff.1:
  borrow: [{ from: diff.1 }]
colordiff.1:
  borrow: [{ from: diff.1 }]
xargs.1:
  options:
    -i[TEXT], --replace[=TEXT]: Run the command once for each line of input, putting the line in place of {}. It is the old form of -I.
man.1:
  drop: ['-a|-b']
  options:
    -k, --apropos: Search the names and short descriptions of all pages for a keyword, as apropos does.
    -f, --whatis: Print the one-line description of each page of this name, as whatis does.
jq.1:
  options:
    -C, --color-output: Colour the output, even when it does not go to a terminal.
    -M, --monochrome-output: Do not colour the output.
cp.1:
  options:
    -p: Keep each file's mode, owner and timestamps.
    -a, --archive: Copy directories with all that is in them, and keep links, modes, owners and timestamps as they are.
sed.1:
  options:
    -b, --binary: Open files in binary mode, which makes no difference on Linux.
diff.1:
  options:
    -L, --label LABEL: Show this label in place of a file's name and time. Give it twice to label both files.
    --old-line-format FORMAT: Print each line that is only in the first file in this format.
    --new-line-format FORMAT: Print each line that is only in the second file in this format.
    --unchanged-line-format FORMAT: Print each line that is in both files in this format.
    --old-group-format FORMAT: Print each run of lines that is only in the first file in this format.
    --new-group-format FORMAT: Print each run of lines that is only in the second file in this format.
    --changed-group-format FORMAT: Print each run of lines that differs between the files in this format.
    --unchanged-group-format FORMAT: Print each run of lines that is in both files in this format.
df.1:
  options:
    -m: Show sizes in blocks of 1 MiB.
date.1:
  heads: ['-R, --rfc-email, --rfc-2822, --rfc-822']
fmt.1:
  options:
    -NUM: Fill lines up to this many columns, as -w does.
less.1:
  drop: [COMMANDS]
  heads: ['-#, --shift N', --line-num-width=N, --rscroll=CHARACTER, --status-col-width=N]
  options:
    -D, --color COLOR: Set the colour of one kind of text, such as search results or the prompt.
  summary: show text a screen at a time, with scrolling and searching
file.1:
  heads: [--exclude-quiet TEST]
  options:
    --mime-type: Print the file's MIME type, such as text/plain, instead of a description.
    --mime-encoding: Print the file's character encoding, such as utf-8, instead of a description.
    -s, --special-files: Read device files too, to tell what a disk or partition holds.
strings.1:
  heads: ['-U, --unicode MODE', '-s, --output-separator TEXT']
  options:
    -o: Print the offset of each string in the file, in octal.
setfacl.1:
  options:
    -m, --modify ACL: Add these entries to the access control list, or change those that are there.
    -M, --modify-file FILE: Add or change the entries that are listed in this file.
    -x, --remove ACL: Remove these entries from the access control list.
    -X, --remove-file FILE: Remove the entries that are listed in this file.
    --set ACL: Replace the whole access control list with this one.
    --set-file FILE: Replace the whole access control list with the one in this file.
clear.1:
  options:
    -T TYPE: Act for this type of terminal instead of the one in TERM.
nroff.1:
  borrow: [{ from: groff.1, only: -C -c -d -i -m -M -n -o -p -r -S -t -T -U -v -w -W }]
vim.1:
  heads: [-d]
  drop: ['-d {device}']
  options:
    -r: Recover the file named from its swap file; with no file, list the swap files.
cal.1:
  options:
    -m MONTH: Show this month, given by name or number.

# Archives
gzip.1:
  drop: ['-# --fast --best']
  options:
    -1, --fast: Compress as fast as possible, which gives the largest result.
    -2, -3, -4, -5, -6, -7, -8: Set the level of compression, from 1 (fastest) to 9 (smallest). The default is 6.
    -9, --best: Compress as far as possible, which takes the longest.
    -l, --list: List each compressed file's size before and after, and the share saved.
bzip2.1:
  options:
    -1, --fast: Use blocks of 100 kB, which needs the least memory and compresses least.
    -2, -3, -4, -5, -6, -7, -8: Set the block size, in units of 100 kB. Larger blocks compress better.
    -9, --best: Use blocks of 900 kB, which compresses best. This is the default.
  summary: compress files into .bz2 files
xz.1:
  options:
    -0, -1, -2, -3, -4, -5, -6, -7, -8, -9: Set the level of compression, from 0 (fastest) to 9 (smallest). The default is 6.
    -f, --force: Overwrite the output file if it exists, and accept input files that are links.
zstd.1:
  options:
    -NUM: Set the level of compression, from 1 (fastest) to 19 (smallest). The default is 3.
    -T, --threads N: Compress with this many threads; 0 means one for each core.
  summary: compress or decompress .zst files
compress.1:
  options:
    -b BITS: Use codes of at most this many bits, from 9 to 16.
    -f: Compress even if nothing is saved, and overwrite an existing file without asking.
    -v: Report by how much each file shrank.
    -d: Decompress, as uncompress does.
cpio.1:
  options:
    -t, --list: List what the archive holds instead of extracting it.
    -V, --dot: Print a dot for each file.
zip.1:
  options:
    '-0': Store the files without compressing them.
    -1, -2, -3, -4, -5, -6, -7, -8, -9: Set the level of compression, from 1 (fastest) to 9 (smallest). The default is 6.
    -r, --recurse-paths: Add directories with all that is in them.
unzip.1:
  options:
    -d DIRECTORY: Extract into this directory instead of the current one.
    -x FILES: Leave out the members of the archive that match.
    -j: Extract all files into one directory, ignoring their paths in the archive.
mail.1:
  page: bsd-mailx.1
  options:
    -u USER: Read this user's mailbox instead of your own.
locale.1:
  options:
    -k, --keyword-name: Print each keyword's name beside its value.
cat.1:
  options:
    -A, --show-all: Make everything visible, with ^I for a tab, $ at each line's end, and ^ or M- before other unprintable characters.
tail.1:
  options:
    -F: Keep printing what is added to the file of this name, even after it is replaced, as when a log is rotated.
cut.1:
  drop: [-M]
sort.1:
  options:
    -u, --unique: Print only the first of the lines that compare equal. With -c, count equal lines as out of order.
    -M, --month-sort: Compare as names of months, from JAN to DEC.
    -t, --field-separator SEP: Separate the fields at this character, instead of at blanks.
ls.1:
  options:
    -F, --classify[=WHEN]: "Mark each name with its kind: / a directory, * a program, @ a symbolic link, = a socket, | a pipe."
    --file-type: Mark each name with its kind, as -F does, but put no * after programs.
    --si: Print sizes such as 1.5k and 230M, in powers of 1000.
    --color[=WHEN]: "Colour the names by kind: always, never, or with auto only on a terminal."
    -A, --almost-all: List hidden files too, but not . and ..
    -i, --inode: Print the inode number of each file.
install.1:
  options:
    -v, --verbose: Print the name of each file and directory as it is installed.
join.1:
  options:
    -v FILENUM: Print only the lines of this file, 1 or 2, that have no partner in the other.
paste.1:
  options:
    -s, --serial: Join all the lines of each file into one line.
    -d, --delimiters LIST: Separate with these characters, in turn, instead of tabs.
split.1:
  options:
    --numeric-suffixes[=FROM]: Number the pieces instead of lettering them, from 0 or from the value given.
    --hex-suffixes[=FROM]: Number the pieces in hexadecimal, from 0 or from the value given.
    -n, --number CHUNKS: Cut the file into this many pieces; l/N keeps lines whole.
