ARG BASE=debian:bookworm-slim
FROM ${BASE}

COPY packages.txt /usr/share/shellcoach/
# The slim image drops manual pages through a dpkg setting; reinstalling brings them back.
RUN export DEBIAN_FRONTEND=noninteractive \
 && apt-get update \
 && if grep -qs 'path-exclude.*/usr/share/man' /etc/dpkg/dpkg.cfg.d/*; then \
      sed -i '/^path-exclude.*\/usr\/share\/\(man\|info\|groff\)/d' /etc/dpkg/dpkg.cfg.d/* \
      && apt-get install -y --reinstall $(dpkg-query -W -f '${Package}\n'); \
    fi \
 && apt-get install -y --no-install-recommends $(sed 's/#.*//' /usr/share/shellcoach/packages.txt) \
 && apt-get clean && rm -rf /var/lib/apt/lists/* \
 && localedef -i en_US -f UTF-8 en_US.UTF-8 && localedef -i de_DE -f UTF-8 de_DE.UTF-8 \
 && mandb --quiet

COPY . /usr/share/shellcoach/
RUN cd /usr/share/shellcoach \
 && gcc -O2 -Wall -Wextra -Werror -o /usr/sbin/supervisor supervisor/*.c \
 && bash furnish.sh

USER 1000:1000
ENTRYPOINT ["/usr/sbin/supervisor"]
