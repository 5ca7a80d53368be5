# An empty package database, and a repository in /tmp/repo. The real ones are read-only.
mkdir -p /tmp/repo /tmp/apt/{lists/partial,archives/partial,dpkg/{info,updates},root}
touch /tmp/apt/dpkg/status
sudo sh -c 'rm -f /etc/apt/apt.conf.d/* /etc/apt/sources.list.d/*
echo "Dir::State /tmp/apt; Dir::State::status /tmp/apt/dpkg/status; Dir::Cache /tmp/apt; Dir::Log /tmp/apt;
APT::Get::Assume-Yes true; APT::Sandbox::User root; Dpkg::Use-Pty false; Acquire::Retries 0;" |
  sed -E "s/ ([^ ;]+);/ \"\\1\";/g" >/etc/apt/apt.conf
printf "%s\n" admindir=/tmp/apt/dpkg instdir=/tmp/apt/root force-script-chrootless >/etc/dpkg/dpkg.cfg
echo "deb [trusted=yes] copy:/tmp/repo ./" >/etc/apt/sources.list'

# package NAME VERSION [CONTROL LINE]: builds /tmp/NAME into the repository.
package() {
  local deb=/tmp/repo/$1_$2.deb
  mkdir -p "/tmp/$1/DEBIAN"
  printf 'Package: %s\nVersion: %s\nArchitecture: %s\nMaintainer: none\nDescription: none\n%s\n' \
    "$1" "$2" "${ARCH:-all}" "$3" | grep . >"/tmp/$1/DEBIAN/control"
  dpkg-deb -Zgzip --build "/tmp/$1" "$deb" >/dev/null
  cat "/tmp/$1/DEBIAN/control" - >>/tmp/repo/Packages <<END
Filename: $1_$2.deb
Size: $(stat -c %s "$deb")
SHA256: $(sha256sum <"$deb" | cut -c 1-64)

END
}

# release [LINE]: writes the repository's Release file.
release() {
  printf '%s\n' "Date: $(date -Ru -d '-1 hour')" "$@" SHA256: \
    " $(sha256sum </tmp/repo/Packages | cut -c 1-64) $(stat -c %s /tmp/repo/Packages) Packages" >/tmp/repo/Release
}
