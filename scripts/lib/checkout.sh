# Makes a checkout able to run dist/src/cli/main.js.
. scripts/lib/packages.sh

require_node() {
  have node && have npm || fail "Shellcoach needs Node.js 20.19 or later, with npm. Install the current LTS from nodejs.org."
  node -e 'const [a, b] = process.versions.node.split(".").map(Number); process.exit(a * 100 + b < 2019 ? 1 : 0)' ||
    fail "Shellcoach needs Node.js 20.19 or later, and this is $(node --version). Install the current LTS from nodejs.org."
}

# Hashes the files and folders named, so that a step can be skipped while its inputs stay the same.
fingerprint() {
  { node -p 'process.versions.modules'; find "$@" -type f -print0 | LC_ALL=C sort -z | xargs -0 cksum; } | cksum
}
is_done() { [ "$(cat "$1" 2>/dev/null)" = "$2" ]; }

npm_ci() { JOBS=${JOBS:-max} npm ci --include=dev </dev/null >&2; }

install_node_modules() {
  local inputs
  inputs=$(fingerprint package-lock.json)
  is_done node_modules/.installed "$inputs" && return
  say "Installing Node packages. Compiling SQLite can take a few minutes."
  if ! npm_ci; then
    need_compiler
    [ -n "$needed" ] || exit 1
    say "That failed. If no ready-made SQLite could be fetched, it has to be compiled."
    install_needed
    npm_ci
  fi
  echo "$inputs" >node_modules/.installed
}

build() {
  local inputs
  inputs=$(fingerprint src commands package-lock.json tsconfig.json tsconfig.build.json)
  is_done dist/.built "$inputs" && return
  say "Building Shellcoach"
  npm run --silent build </dev/null >&2
  echo "$inputs" >dist/.built
}

# prepare_checkout SCRIPT OPTION...
# scripts/host runs the script anew, as only its own children have a group that it has just joined.
prepare_checkout() {
  local script=scripts/$1 flags=()
  shift
  read_options "$@"
  if [ -z "${SHELLCOACH_HOST_READY:-}" ]; then
    require_node
    if $assume_yes; then flags+=(--yes); fi
    if $for_tests; then flags+=(--for-tests); fi
    SHELLCOACH_HOST_READY=1 exec scripts/host ${flags[@]+"${flags[@]}"} -- "$script" "$@"
  fi
  unset SHELLCOACH_HOST_READY
  install_node_modules
  build
}
