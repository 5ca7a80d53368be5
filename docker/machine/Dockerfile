# A booted Debian, saved, and the QEMU that restores it. The slow steps come first, so that they stay cached.
ARG BASE=debian:bookworm-slim
ARG SANDBOX

# QEMU comes from Debian 13: that of Debian 12 cannot restore from a read-only memory file.
FROM ${BASE} AS emulator
RUN export DEBIAN_FRONTEND=noninteractive \
 && find /etc/apt/sources.list* -type f -exec sed -i 's/bookworm/trixie/g' {} + \
 && apt-get update \
 && apt-get install -y --no-install-recommends qemu-system-x86 qemu-utils zstd \
 && apt-get clean && rm -rf /var/lib/apt/lists/*

FROM ${SANDBOX} AS sandbox
USER root
RUN tar --sort=name -C /home -cf /home.tar learner

FROM ${BASE} AS packages
COPY guest/install-packages guest/packages.txt /build/
RUN bash /build/install-packages /build/packages.txt
COPY --from=sandbox /usr/share/shellcoach/packages.txt /build/sandbox-packages.txt
RUN bash /build/install-packages /build/sandbox-packages.txt \
 && localedef -i en_US -f UTF-8 en_US.UTF-8 && localedef -i de_DE -f UTF-8 de_DE.UTF-8 \
 && mandb --quiet

FROM packages AS repository
COPY repository /build/repository
RUN bash /build/repository/make-apt-repository /repository/apt
RUN bash /build/repository/make-rpm-repository /repository/rpm

FROM packages AS supervisor
COPY emulator/supervisor /build/supervisor
RUN gcc -O2 -Wall -Wextra -Werror -o /supervisor /build/supervisor/*.c

FROM packages AS disk
COPY --from=repository /repository /usr/share/shellcoach/repository
COPY --from=sandbox /home.tar /build/
COPY guest /build/guest
RUN bash /build/guest/configure
COPY make-disk /build/
RUN bash /build/make-disk /out

FROM emulator AS saved
COPY --from=disk /out /build
RUN mkdir /machine && zstd -q -d --rm /build/disk.raw.zst \
 && qemu-img convert -c -W -O qcow2 -o compression_type=zstd /build/disk.raw /machine/packages.qcow2 \
 && rm /build/disk.raw
COPY emulator/run-qemu /usr/local/bin/
COPY save/save-step save/qemu-control.sh save/kernel-parameters save/install-grub.sh /build/
RUN bash /build/save-step grub
COPY save/prepare-neighbours.sh /build/
RUN bash /build/save-step neighbours
COPY save/prepare-machine.sh /build/
RUN bash /build/save-step machine

FROM emulator
COPY --from=saved /machine /machine
COPY emulator/run-qemu emulator/restore-guest /usr/local/bin/
COPY --from=supervisor /supervisor /usr/local/bin/
USER 1000:1000
ENTRYPOINT ["/usr/local/bin/supervisor"]
