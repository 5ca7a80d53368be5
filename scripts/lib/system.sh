# What the set-up scripts need to know about the machine.

# Debian keeps dockerd in sbin, which an ordinary user's PATH lacks.
PATH=$PATH:/usr/sbin:/sbin

say() { printf '%s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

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
