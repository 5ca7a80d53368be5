# Debian's manual pages as HTML, in /manuals.tar.gz, and the means to render an operator's own.
ARG BASE=debian:bookworm-slim
FROM ${BASE}

COPY packages.txt unwanted.txt fetch-pages render-pages /usr/local/share/manuals/

# One layer, so that neither the packages nor the unpacked pages stay in the image or in the build cache.
RUN cd /usr/local/share/manuals \
 && apt-get update \
 && apt-get install --yes --no-install-recommends mandoc \
 && bash fetch-pages packages.txt unwanted.txt /tmp/pages \
 && bash render-pages --with-builtins /tmp/pages /manuals.tar.gz \
 && rm -rf /tmp/* /var/lib/apt/lists/* /var/cache/apt/*
