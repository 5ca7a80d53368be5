- id: git-or-github
  title: What is the difference between Git and GitHub?
  asks: |
    git vs github
    do I need GitHub to use git
    what is version control
    what is a git repository
    GitHub vs GitLab
  answer: |
    Git is a program on your computer that records the history of a folder, called a repository; this is version
    control. GitHub and GitLab are web sites that host repositories and add reviews and issues. Git works without
    them, and without a network.
  related: git

- id: git-staging
  title: What is the difference between git add, commit and push?
  asks: |
    what is the staging area
    commit vs push
    why do I need git add before commit
    why is my commit not on GitHub
    what does untracked or staged mean
    what is the index or working tree in git
  answer: |
    A change goes through three steps. An untracked file is one that Git has never been told to add.
  sides: |
    `git add` :: Copies changes from your files, the working tree, into the staging area (the index), to choose what the next commit holds.
    `git commit` :: Records them in the history, on your computer only.
    `git push` :: Sends your commits to the server.
  try: |
    # Stage one of two files
    cd project; git init -q; git add Makefile; git status --short
  related: git

- id: fetch-or-pull
  title: What is the difference between git fetch and git pull?
  asks: |
    fetch vs pull
    does git fetch change my files
    git clone vs git pull
    why does git say up to date when the remote has new commits
    what does git pull --rebase do
  answer: |
    `git pull` is `git fetch` followed by a merge. `git status` compares only with what was last fetched.
  sides: |
    `fetch` :: Downloads new commits into `origin/main`, and leaves your files alone.
    `pull` :: Also merges them into your branch, or with `--rebase` puts your commits on top of them.
    `clone` :: Makes the first copy of a repository.
  related: git

- id: merge-or-rebase
  title: What is the difference between merge and rebase?
  asks: |
    git merge vs git rebase
    when should I rebase
    is rebasing dangerous
    what is a fast-forward
    what does squashing or cherry-picking mean
  answer: |
    Both bring two branches together. Do not rebase commits that others already have.
  sides: |
    Merge :: Keeps both histories and joins them with a merge commit. If only one side has moved, it just advances: a fast-forward.
    Rebase :: Replays your commits on top of the other branch, as new commits, which gives a straight history.
    Squash, cherry-pick :: Join several commits into one; copy a single commit.
  related: git

- id: reset-or-revert
  title: What is the difference between git reset, revert and restore?
  asks: |
    reset vs revert
    git reset --soft vs --hard
    is git reset --hard safe
    git checkout vs switch vs restore
    what does git reset --mixed do
  answer: |
    Use `revert` for commits that you have pushed, and `reset` for those that you have not. `switch` and `restore`
    are the newer names for the two jobs of `checkout`.
  sides: |
    `revert` :: Adds a commit that undoes an earlier one.
    `reset --soft`, `reset` :: Move the branch back and keep your changes, staged or unstaged.
    `reset --hard` :: Also throws away uncommitted changes, for good.
    `restore FILE` :: Throws away the unstaged changes to a file.
  related: git

- id: git-head
  title: What is HEAD, and what is a detached HEAD?
  asks: |
    what does HEAD mean in git
    what does HEAD~1 mean
    what is detached HEAD state
    HEAD^ vs HEAD~
    why am I not on any branch
  answer: |
    HEAD is the commit that you are on, normally by way of a branch. `HEAD~1` and `HEAD^` are its parent, and
    `HEAD~2` is the one before that. It is detached when you check out a commit or a tag directly, so that new
    commits belong to no branch. `git switch -c NAME` keeps them, and `git switch main` goes back.
  related: git

- id: git-branch
  title: What is a branch, and what is origin?
  asks: |
    what is a git branch
    main vs master
    what does origin/main mean
    origin vs upstream
    what is a remote
    what does git push -u do
  answer: |
    A branch is a movable name for a line of commits; the first is called `main`, or `master` in older setups. A
    remote is another copy of the repository, and `origin` is the one that you cloned. `origin/main` is your record
    of its `main` at the last fetch. A branch's upstream, set by `push -u`, is where it pulls and pushes; in a fork,
    `upstream` often names the original.
  related: git

- id: merge-conflict
  title: What is a merge conflict?
  asks: |
    what do <<<<<<< and >>>>>>> mean in my file
    why do conflicts happen in git
    what are conflict markers
    ours vs theirs
    what is the ======= line in my code
  answer: |
    Both sides changed the same lines, so Git asks you to choose. In a merge, your version ("ours") is between
    `<<<<<<<` and `=======`, and theirs runs from there to `>>>>>>>`; a rebase swaps the two. Edit the file to what
    it should be, remove the markers, and run `git add` and `git commit`. `git merge --abort` goes back.
  related: git

- id: gitignore-ignored
  title: Why does Git still track a file in .gitignore?
  asks: |
    gitignore is not working
    ignored file still shows as modified
    what is .gitignore for
    why doesn't git add my empty folder
    what does git rm --cached do
  answer: |
    `.gitignore` lists files that Git should not add, and has no effect on those that are already tracked.
    `git rm --cached FILE` stops tracking one and keeps it on your disk. Git tracks only files, so an empty folder
    needs a placeholder such as `.gitkeep`.
  related: git

- id: force-push
  title: Is git push --force safe?
  asks: |
    what does force push do
    --force vs --force-with-lease
    why do I have to force push after a rebase or amend
    can force pushing lose commits
    what does it mean that branches have diverged
  answer: |
    It replaces the server's branch with yours, and drops any commits that only the server had. You need it after a
    rebase or `--amend`, as those make new commits and the two branches diverge. Do it only on your own branch, and
    use `--force-with-lease`, which refuses if someone has pushed since your last fetch.
  related: git

- id: git-stash
  title: What do git stash and the reflog keep?
  asks: |
    where did my changes go after git stash
    stash pop vs stash apply
    what is the reflog
    are my commits lost after a reset
    does git stash include untracked files
  answer: |
    `git stash` puts uncommitted changes aside, and untracked files too with `-u`. `git stash pop` brings them back
    and drops the entry, while `apply` keeps it. `git reflog` lists where HEAD has been, so a commit lost by a reset
    or rebase can normally be found for at least 30 days. Work that was never added or stashed is not in either.
  related: git

- id: fork-or-clone
  title: What is the difference between a fork, a clone and a pull request?
  asks: |
    fork vs clone
    what is a pull request
    fork vs branch
    what is a merge request
    git clone vs downloading the zip
  answer: |
    A clone is a copy on your computer, with the whole history, which a downloaded zip lacks. A fork is your own
    copy on the hosting site, to which you may push. A pull request, or merge request, asks a project to merge a
    branch of yours.
  related: git

- id: dot-git
  title: What is the .git folder?
  asks: |
    can I delete the .git directory
    where does git store history
    why is .git so large
    I committed a password, is deleting the file enough
    I ran git init in the wrong folder
  answer: |
    It is the repository itself: all commits, branches and settings. Deleting it leaves your current files but loses
    any history that you have not pushed; that is also how to undo a mistaken `git init`. A deleted file stays in
    the history, which is why the folder can be large, and why a committed password must be changed.
  related: git

- id: git-https-or-ssh
  title: Should I use HTTPS or SSH with Git?
  asks: |
    why does git ask for my password on every push
    https vs ssh clone URL
    what is a personal access token
    why doesn't my GitHub password work in the terminal
    I added an ssh key but git still asks for a username
  answer: |
    Either works, and the remote's URL decides: see `git remote -v`.
  sides: |
    `https://...` :: Asks for a user name and, on GitHub, a personal access token in place of your password. A credential helper remembers it.
    `git@host:...` :: Uses your SSH key. Change to it with `git remote set-url origin URL`.
  related: git, ssh-keygen
