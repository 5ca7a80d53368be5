- command: gzip
  summary: Compress files, replacing each with a smaller .gz file
  relatives: |
    gunzip :: Decompress .gz files, replacing each with the original
    zcat :: Print what .gz files hold, leaving them compressed
  examples: |
    # Compress a file
    or: make a file smaller; shrink a log to save space
    gzip logs/app.log
    after: ls -l logs

    # Compress a file as tightly as possible and keep the original
    or: maximum compression level, without deleting the source
    gzip -9 -k logs/access.log
    after: ls -l logs

    # Compress the output of a command
    or: gzip a stream from a pipe into a file
    sort logs/app.log | gzip > sorted.log.gz

    # Decompress a .gz file
    or: unpack, extract or uncompress a gzipped file
    gunzip logs/app.log.1.gz
    after: ls -l logs

    # Read a .gz file without unpacking it
    or: view the contents of a compressed log
    zcat logs/app.log.1.gz

    # Show how big a .gz file is when unpacked
    or: compression ratio and original size
    gzip -l logs/app.log.1.gz

    # Check that a .gz file is not damaged
    or: test the integrity of a compressed file; is it corrupt
    before: gzip data/fruit.txt
    gzip -tv data/fruit.txt.gz
  pitfalls: |
    The original is gone afterwards, unless you add `-k` or write to standard output with `-c`.
    `gzip -r dir` compresses each file on its own. For one archive of a directory, use `tar -czf`.
  related: tar, bzip2, xz, zip, zgrep
  objectives: 103.2, 103.3
  keywords: gz, compression, deflate
