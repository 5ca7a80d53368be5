# Installs system packages, after saying which and asking. The caller sets assume_yes.

needed=

on_debian() { have apt-get && [ -e /etc/debian_version ]; }

need_package() {
  case "$needed " in *" $1 "*) ;; *) needed="$needed $1" ;; esac
}

# need COMMAND PACKAGE
need() { have "$1" || need_package "$2"; }

# better-sqlite3 is compiled wherever no ready-made binary can be fetched.
need_compiler() { need python3 python3; need make make; need c++ g++; }

confirm() {
  local answer
  if $assume_yes; then say "$1 Yes (--yes)."; return; fi
  [ -t 0 ] || fail "$1 There is no terminal to ask at: run this again with --yes."
  read -r -p "$1 [y/N] " answer || answer=
  case $answer in [yY]*) ;; *) fail "Nothing was changed." ;; esac
}

install_needed() {
  [ -n "$needed" ] || return 0
  on_debian || fail "Install these with your system's package manager, then try again:$needed"
  # Without AppArmor's tools, Docker starts no container on a kernel that has AppArmor on.
  case "$needed " in *" docker.io "*) grep -qs Y /sys/module/apparmor/parameters/enabled && need apparmor_parser apparmor ;; esac
  confirm "These packages are missing:$needed. Install them with apt-get?"
  # One source that cannot be reached need not stop an install from the others.
  as_root apt-get update -qq </dev/null >&2 || true
  # shellcheck disable=SC2086 # a list of plain names
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends $needed </dev/null >&2
}
