# Which Debian packages have each command, in /commands.tar.gz.
ARG BASE=debian:bookworm-slim
FROM ${BASE}

COPY list-commands /usr/local/bin/

# One layer, so that Debian's large index does not stay in the image.
RUN cd /tmp \
 && bash /usr/local/bin/list-commands >commands.tsv \
 && tar -czf /commands.tar.gz commands.tsv \
 && rm -rf /tmp/* /var/lib/apt/lists/* /var/cache/apt/*
