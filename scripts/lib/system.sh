# What the set-up scripts need to know about the machine.

# Debian keeps dockerd in sbin, which an ordinary user's PATH lacks.
PATH=$PATH:/usr/sbin:/sbin

say() { printf '%s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# Sets assume_yes, for_tests, for_bootstrap and command, which is all that follows "--".
read_options() {
  local usage="This script takes only --yes, to install system packages without asking.
For doctor, backup and the rest, run it once, and then: node dist/src/cli/main.js --help"
  # So that an earlier --yes also covers what set-up later finds that it needs.
  if [ -n "${SHELLCOACH_ASSUME_YES:-}" ]; then assume_yes=true; else assume_yes=false; fi
  for_tests=false
  for_bootstrap=false
  while [ $# -gt 0 ]; do
    case $1 in
      --yes | -y) assume_yes=true; export SHELLCOACH_ASSUME_YES=true ;;
      --for-tests) for_tests=true ;;
      --for-bootstrap) for_bootstrap=true ;;
      --) shift; break ;;
      --help | -h) echo "$usage"; exit ;;
      *) fail "Unknown option $1. $usage" ;;
    esac
    shift
  done
  command=("$@")
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; return; fi
  have sudo || fail "This step needs root, and sudo is not installed: $*"
  sudo "$@"
}

# Prints "up", "denied" or "absent". Node does the asking, as it is the one tool sure to be there.
engine_state() {
  node -e '
    const finish = (state) => { console.log(state); process.exit(); };
    require("node:http")
      .get({ socketPath: process.argv[1], path: "/_ping", timeout: 5000 }, () => finish("up"))
      .on("timeout", () => finish("absent"))
      .on("error", (error) => finish(error.code === "EACCES" ? "denied" : "absent"));
  ' "$1"
}

engine_answers() { [ "$(engine_state "$1")" = up ]; }
