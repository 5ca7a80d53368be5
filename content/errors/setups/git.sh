# Goes to ~/work, a clone of /tmp/origin with one commit of the file a.
export GIT_EDITOR=true
printf '[user]\nname=Learner\nemail=learner@example.org\n[init]\ndefaultBranch=main\n' >.gitconfig
git init -q --bare --template= /tmp/origin
git clone -q --template= /tmp/origin work 2>/dev/null
cd work
# commit FILE TEXT
commit() { echo "$2" >"$1" && git add "$1" && git commit -qm "$2"; }
commit a one
git push -q origin main
# pushed FILE TEXT: someone else pushes a commit.
pushed() { (git clone -q --template= /tmp/origin /tmp/other && cd /tmp/other && commit "$@" && git push -q); }
