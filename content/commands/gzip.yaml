- command: gzip
  summary: Compress files, replacing each with a smaller .gz file
  relatives: |
    gunzip :: Decompress .gz files, replacing each with the original
    zcat :: Print what .gz files hold, leaving them compressed
  examples: |
    # Compress a file
    or: make a file smaller; shrink a log to save space; gzip a file; make a .gz
    gzip logs/app.log
    after: ls -l logs
    fill: file=logs/app.log

    # Compress a file as tightly as possible and keep the original
    or: maximum compression level, without deleting the source; gzip but keep the file; best gzip compression; smallest gz
    gzip -9 -k logs/access.log
    after: ls -l logs

    # Compress the output of a command
    or: gzip a stream from a pipe into a file; pipe into gzip; compress a database dump on the fly; save output as gz
    sort logs/app.log | gzip > sorted.log.gz

    # Decompress a .gz file
    or: unpack, extract or uncompress a gzipped file; open a gz file; gunzip; unzip a .gz; gunzip a file; extract a gz file
    gunzip logs/app.log.1.gz
    after: ls -l logs
    fill: file=logs/app.log.1.gz

    # Read a .gz file without unpacking it
    or: view the contents of a compressed log; cat a gz file; print a gzipped file; show a .gz as text; look at a gz log; view a gzipped file
    zcat logs/app.log.1.gz
    fill: file=logs/app.log.1.gz

    # Show how big a .gz file is when unpacked
    or: compression ratio and original size; uncompressed size of a gz; list gzip details; how much did gzip save
    gzip -l logs/app.log.1.gz

    # Check that a .gz file is not damaged
    or: test the integrity of a compressed file; is it corrupt; verify a gz archive; validate a gzip download
    before: gzip data/fruit.txt
    gzip -tv data/fruit.txt.gz

    # Decompress a .gz file and keep the original
    or: gunzip without deleting the archive; extract gz but keep the compressed copy; unpack a gz leaving it in place; gunzip keep
    gunzip -k logs/app.log.1.gz
    after: ls logs
    fill: file=logs/app.log.1.gz

    # Decompress a .gz file to another name or directory
    or: gunzip to a different location; choose the output file for gunzip; extract gz into a folder; unpack gz elsewhere
    gunzip -c logs/app.log.1.gz > /tmp/old.log
    after: ls -l /tmp/old.log
    fill: file=logs/app.log.1.gz

    # Compress every file in a directory separately
    or: gzip all files recursively; gzip each log individually; compress many files one by one; gzip a whole folder's files
    gzip -rv data
    fill: dir=data

    # Decompress all the .gz files in a directory
    or: gunzip recursively; extract multiple gz files; unpack every gzipped file; batch gunzip
    find logs -name '*.gz' -exec gunzip -v {} +
    fill: dir=logs
  pitfalls: |
    The original is gone afterwards, unless you add `-k` or write to standard output with `-c`.
    `gzip -r dir` compresses each file on its own. For one archive of a directory, use `tar -czf`.
  related: tar, bzip2, xz, zip, zgrep
  objectives: 103.2, 103.3
  keywords: gz, compression, deflate
