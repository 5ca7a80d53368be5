- id: git-not-a-repository
  says: |
    fatal: not a git repository (or any of the parent directories): .git
    fatal: not a git repository (or any parent up to mount point {dir})
    fatal: not a git repository
  means: Neither the current directory nor one above it holds a repository.
  causes: |
    You are outside the project. After `git clone`, change into the new directory. :: cd {dir}
    The project is new, or was downloaded as a zip file. Start a repository here. :: git init
  check: |
    pwd; ls -a :: The top directory of a repository has a `.git`.
  asks: git does not see my repository; git commands fail right after cloning
  proof: |
    @use git
    cd
    $ git status
    @fix dir=work
    @retry

- id: git-not-a-command
  says: |
    git: '{name}' is not a git command. See 'git --help'. The most similar command is {command}
    git: '{name}' is not a git command. See 'git --help'. The most similar commands are {command}
    git: '{name}' is not a git command. See 'git --help'.
  lookup: git-command
  means: Git has no command called {name}.
  causes: |
    It is a typing mistake. Use the command that you meant. :: git {command}
    It is an extension, such as `lfs` or `flow`, which has its own package, or your Git is too old for it.
  check: |
    git help -a :: It lists all commands.
  asks: git does not know my command; git lfs is not recognised
  proof: |
    @use git
    $ git statu

- id: git-push-rejected
  says: |
    ! [rejected] {branch} -> {_} (non-fast-forward)
    ! [rejected] {branch} -> {_} (fetch first)
    Updates were rejected because the remote contains work that you do not have locally
    Updates were rejected because the tip of your current branch is behind its remote counterpart
    rejected non-fast-forward
  means: The remote branch has commits that yours lacks, and pushing would throw them away.
  causes: |
    Someone pushed before you. Put your work on top of theirs, and push again. :: git pull --rebase && git push
    You amended or rebased commits that you had pushed. If the branch is yours alone, overwrite it. :: git push --force-with-lease
  check: |
    git fetch && git status -sb :: It shows how many commits you are ahead and behind.
  asks: git will not let me push; my push is rejected because the remote is ahead
  proof: |
    @use git
    pushed b two; commit c three
    $ git push

- id: git-push-failed
  says: |
    error: failed to push some refs to '{url}'
  rank: follow-on
  means: The push did not go through. The lines around this one give the reason.
  causes: |
    Most often the remote has newer commits. :: git pull --rebase && git push
    The branch has another name, you have no commit yet, or the branch is protected.
  check: |
    git fetch && git status -sb :: It shows your branch, and whether it is behind.
  asks: cannot push to github; git push fails
  proof: |
    @use git
    pushed b two; commit c three
    $ git push 2>&1 | grep ^error

- id: git-src-refspec
  says: |
    error: src refspec {branch} does not match any
  means: You have no local branch named {branch}.
  causes: |
    Your branch has another name, such as `master` for `main`. Push the one you are on. :: git push -u origin HEAD
    You have not committed yet, so no branch exists. :: git add . && git commit -m 'First commit'
  check: |
    git branch :: It lists your branches. No output means no commits.
  asks: first push to a new repository fails; git push origin main does not match
  proof: |
    @use git
    $ git push origin master

- id: git-no-upstream
  says: |
    fatal: The current branch {branch} has no upstream branch.
  means: This branch has never been pushed, so Git does not know where it should go.
  causes: |
    Say it once. After that, plain `git push` works. :: git push -u origin {branch}
  check: |
    git branch -vv :: It shows each branch's upstream in brackets.
  asks: cannot push a new branch; git asks me to set upstream
  proof: |
    @use git
    git switch -qc topic
    $ git push
    @retry

- id: git-no-tracking
  says: |
    There is no tracking information for the current branch.
  means: This branch is not linked to a remote one, so `git pull` does not know what to fetch.
  causes: |
    Link it once. :: git branch --set-upstream-to=origin/{branch}
  check: |
    git branch -avv :: It lists the local and remote branches, and their links.
  asks: git pull asks which branch; pull does not know where to pull from
  proof: |
    @use git
    git branch --unset-upstream
    $ git pull
    @fix branch=main
    @retry

- id: git-local-changes
  says: |
    error: Your local changes to the following files would be overwritten by merge
    error: Your local changes to the following files would be overwritten by checkout
    Please commit your changes or stash them before you {_}
    error: cannot pull with rebase: You have unstaged changes.
    error: cannot rebase: You have unstaged changes
  means: You have uncommitted edits in files that this command would change. Git stopped so that they are not lost.
  causes: |
    Put them aside, repeat the command, and get them back with `git stash pop`. :: git stash
    Or commit them first. :: git commit -am 'Work in progress'
    If you do not want them, `git restore FILE` discards them for good.
  check: |
    git status -s; git diff :: They show your edits.
  asks: cannot pull because I changed files; git will not switch branch with my changes
  proof: |
    @use git
    pushed a two; echo mine >a
    $ git pull
    @retry

- id: git-untracked-overwritten
  says: |
    error: The following untracked working tree files would be overwritten by {_}
  means: The incoming commits have files with the same names as files of yours that Git does not track.
  causes: |
    Put yours aside, and repeat the command. :: git stash --include-untracked
  check: |
    git status -s :: Untracked files are marked `??`.
  asks: pull is blocked by untracked files; git wants me to move or remove files
  proof: |
    @use git
    pushed b two; echo mine >b
    $ git pull
    @retry

- id: git-merge-conflict
  says: |
    CONFLICT (content): Merge conflict in {file}
    Automatic merge failed; fix conflicts and then commit the result.
    CONFLICT (add/add): Merge conflict in {file}
    Merge conflict in {file}
  means: Both sides changed the same lines, and Git needs you to choose.
  causes: |
    Edit the file. Between `<<<<<<<` and `>>>>>>>`, keep what is right, and delete the markers. Then: :: git add {file} && git commit --no-edit
    To go back to before the merge: :: git merge --abort
  check: |
    git status :: It lists the files under "Unmerged paths".
  asks: how do I get out of a merge conflict; my files have arrows and HEAD in them
  proof: |
    @use git
    pushed notes two; commit notes three
    $ git pull --no-rebase || echo both >notes
    git push -q

- id: git-rebase-conflict
  says: |
    CONFLICT (content): Merge conflict in {file} error: could not apply {_}
    error: could not apply {_} Resolve all conflicts manually
    error: could not apply
  means: A commit could not be replayed, because the same lines have changed. The rebase or cherry-pick is paused.
  causes: |
    Edit the files, delete the conflict markers, and go on. For a cherry-pick, use `git cherry-pick --continue`. :: git add -u && git rebase --continue
    To go back to where you began: :: git rebase --abort
  check: |
    git status :: It lists the files, and says what is in progress.
  asks: stuck in the middle of a rebase; conflict during git pull rebase
  proof: |
    @use git
    pushed a two; commit a three
    $ git pull --rebase || echo both >a
    git push -q

- id: git-unmerged-files
  says: |
    error: {_} is not possible because you have unmerged files.
    error: you need to resolve your current index first
    fatal: Exiting because of an unresolved conflict.
    You have not concluded your merge (MERGE_HEAD exists)
  means: An earlier merge stopped at a conflict, and is still open.
  causes: |
    Edit the files with conflicts, and finish it. :: git add -u && git commit --no-edit
    Or give that merge up. :: git merge --abort
  check: |
    git status :: It lists the files under "Unmerged paths".
  asks: git will not do anything after a failed merge; cannot pull or commit, unmerged files
  proof: |
    @use git
    pushed a two; commit a three; git pull -q --no-rebase || echo both >a
    $ git pull --no-rebase
    @retry

- id: git-divergent
  says: |
    fatal: Need to specify how to reconcile divergent branches.
    You have divergent branches and need to specify how to reconcile them
    fatal: Not possible to fast-forward, aborting.
    Your branch and '{branch}' have diverged
    divergent branches
  means: You and the remote both have new commits, and Git asks how to join them.
  causes: |
    Put your commits on top of the remote's. :: git pull --rebase
    Or join them with a merge commit. :: git pull --no-rebase
  check: |
    git log --oneline --graph HEAD '@{u}' -10 :: It draws both lines of commits.
  asks: git pull asks about rebase or merge; my branch has diverged from origin
  proof: |
    @use git
    pushed b two; commit c three
    $ git pull

- id: git-unrelated-histories
  says: |
    fatal: refusing to merge unrelated histories
    unrelated histories
  means: The two branches have no commit in common. Typically you ran `git init` here, and the website made its own first commit.
  causes: |
    If they are the same project, join them once. :: git pull --no-rebase --allow-unrelated-histories origin {branch}
    The remote's address is that of another project.
  check: |
    git remote -v :: It shows where you pull from.
  asks: cannot pull the readme that github created; two repositories will not merge
  proof: |
    @use git
    git init -q ../new; cd ../new; commit b two; git remote add origin /tmp/origin
    $ git pull --no-rebase origin main
    @fix branch=main

- id: git-identity
  says: |
    Author identity unknown
    *** Please tell me who you are.
    fatal: unable to auto-detect email address
    fatal: empty ident name (for <{_}>) not allowed
  means: Each commit records a name and an address, and you have not set yours.
  causes: |
    Set them once, and commit again. :: git config --global user.name 'Your Name' && git config --global user.email you@example.com
  check: |
    git config --get-regexp '^user' :: It shows what is set.
  asks: git asks who I am; cannot make my first commit
  proof: |
    @use git
    rm ~/.gitconfig
    $ git commit --allow-empty -m x
    @retry

- id: git-dubious-ownership
  says: |
    fatal: detected dubious ownership in repository at '{dir}'
    fatal: unsafe repository ('{dir}' is owned by someone else)
    dubious ownership
  means: The repository belongs to another user. Git refuses it, because its settings could run commands as you.
  causes: |
    It should be yours, and was cloned with `sudo`. :: sudo chown -R "$USER": {dir}
    It is shared or on another drive, and you trust it. :: git config --global --add safe.directory {dir}
  check: |
    ls -ld {dir} :: It shows the owner.
  asks: git does not trust my repository; safe directory warning
  proof: |
    sudo git init -q /srv/app; cd /srv/app
    $ git status
    @retry

- id: git-remote-exists
  says: |
    error: remote {remote} already exists.
  means: This repository already has a remote named {remote}.
  causes: |
    Change its address. :: git remote set-url {remote} {url}
  check: |
    git remote -v :: It shows the present address.
  asks: cannot add origin again; need to change the remote url
  proof: |
    @use git
    $ git remote add origin /tmp/new
    @fix url=/tmp/new

- id: git-no-remote
  says: |
    fatal: '{remote}' does not appear to be a git repository
    fatal: No configured push destination.
    error: No such remote: '{remote}'
  means: Git knows no remote called {remote}, and no repository is at such a path.
  causes: |
    Add the remote, with the address from the project's page. :: git remote add origin {url}
    The name is misspelt, or you left it out, as in `git push main`.
  check: |
    git remote -v :: It lists the remotes.
  asks: git does not know origin; nowhere to push to
  proof: |
    @use git
    git remote remove origin
    $ git push origin main
    @fix url=/tmp/origin
    @retry

- id: git-could-not-read-remote
  says: |
    fatal: Could not read from remote repository.
    Please make sure you have the correct access rights and the repository exists.
  rank: follow-on
  means: Git could not talk to the remote. The line above this one gives the reason.
  causes: |
    Your SSH key is not added to your account. Test the login. :: ssh -T git@{host}
    The address is wrong, or you have no access to that repository. :: git remote set-url origin {address}
  check: |
    git remote -v :: It shows the address in use.
  asks: git cannot reach the remote; access rights problem when cloning
  proof: |
    @use git
    git remote set-url origin /tmp/typo
    $ git fetch 2>&1 | tail -n 4
    @fix 2 address=/tmp/origin
    @retry

- id: git-repository-not-found
  says: |
    remote: Repository not found.
    ERROR: Repository not found.
    fatal: repository '{url}' not found
    fatal: repository '{url}' does not exist
  means: There is no repository at that address, or it is private and this account may not see it.
  causes: |
    The address is misspelt, or the project was renamed. Copy it from the project's page. :: git remote set-url origin {address}
    You are logged in as another account, or your token does not cover it.
  check: |
    git remote -v :: It shows the address in use.
  asks: cannot clone a private repository; github says my repository does not exist
  proof: |
    @use git web
    listen 8080 '404 Not Found'; git remote set-url origin http://127.0.0.1:8080/a.git
    $ git fetch
    @fix address=/tmp/origin
    git fetch

- id: git-authentication
  says: |
    remote: Support for password authentication was removed
    fatal: Authentication failed for '{url}'
    remote: Invalid username or password.
    remote: HTTP Basic: Access denied
    Password authentication is not supported for Git operations
  means: The site did not accept your login. GitHub and others no longer take your account's password for Git.
  causes: |
    Create a personal access token in the site's settings, and enter it as the password. Tokens expire.
    Or add an SSH key to your account, and use the SSH address (`git@…`). :: git remote set-url origin {address}
  check: |
    git config credential.helper :: A helper named here may be sending an old password.
  asks: github does not accept my password when I push; git login fails with the right password
  proof: |
    @use sshd git web
    export GIT_ASKPASS=echo; serve; listen 8080 '401 Unauthorized'; git remote set-url origin http://127.0.0.1:8080/a.git
    $ git push
    @fix 2 address=server:/tmp/origin
    @retry

- id: git-cannot-read-username
  says: |
    fatal: could not read Username for '{url}': {_}
  means: Git wants a login, but it runs where nobody can type, as in a script or a container build.
  causes: |
    Use the SSH address (`git@…`) with a key, or set up a credential helper with a token. :: git remote set-url origin {address}
    The address is misspelt. Sites ask for a login for any repository that is not public.
  check: |
    git remote -v :: It shows the address in use.
  asks: git asks for a username in ci; cloning in a dockerfile fails
  proof: |
    @use sshd git web
    serve; listen 8080 '401 Unauthorized'; git remote set-url origin http://127.0.0.1:8080/a.git
    $ git push
    @fix 1 address=server:/tmp/origin
    @retry

- id: git-forbidden
  says: |
    remote: Permission to {repo} denied to {user}.
    fatal: unable to access '{url}': The requested URL returned error: 403
  means: You are logged in, but this account may not write to the repository.
  causes: |
    It is someone else's project. Fork it, and push to your fork. :: git remote set-url origin {address}
    A saved login of another account is in use, or your token lacks write access.
  check: |
    git remote -v :: It shows where you push to.
  asks: push gives 403; git pushes as the wrong account
  proof: |
    @use git web
    listen 8080 '403 Forbidden'; git remote set-url origin http://127.0.0.1:8080/a.git
    $ git push
    @fix address=/tmp/origin
    @retry

- id: git-pathspec
  says: |
    error: pathspec '{name}' did not match any file(s) known to git
    fatal: invalid reference: {name}
  means: Git knows no branch and no tracked file named {name}.
  causes: |
    The branch is new on the remote. Fetch it first. :: git fetch && git switch {name}
    You want to create it. :: git switch -c {name}
    It is a word of a commit message. Put the whole message in straight quotes.
  check: |
    git branch -a :: It lists the branches that Git knows.
  asks: cannot check out a colleague's branch; git does not find the branch
  proof: |
    @use git
    git -C /tmp/origin branch topic main
    $ git checkout topic

- id: git-add-no-match
  says: |
    fatal: pathspec '{file}' did not match any files
  means: There is no {file} here, or for `git rm`, Git does not track it.
  causes: |
    Use the path as `git status` shows it, with quotes if it has spaces. :: git status -s
  check: |
    pwd; ls :: They show where you are, and the exact names.
  asks: git add cannot find my file; git rm does not match
  proof: |
    @use git
    touch B.txt
    $ git add b.txt
    git add B.txt

- id: git-nothing-added
  says: |
    no changes added to commit (use "git add" and/or "git commit -a")
    nothing added to commit but untracked files present
    Changes not staged for commit
  means: A commit holds only what you have staged, and you have staged nothing.
  causes: |
    Stage your changes, and commit again. :: git add -A && git commit -m 'Describe the change'
  check: |
    git status :: Staged files are under "Changes to be committed".
  asks: git commit does not commit anything; my changes are not in the commit
  proof: |
    @use git
    echo two >a
    $ git commit -m x

- id: git-detached-head
  says: |
    You are in 'detached HEAD' state.
    HEAD detached at {_}
    fatal: You are not currently on a branch.
    detached HEAD
  means: You are on a single commit, not on a branch. Looking around is safe, but new commits here are easily lost.
  causes: |
    To go back to your branch: :: git switch -
    To keep commits that you made here, give them a branch. :: git switch -c {branch}
  check: |
    git log --oneline --decorate -3 :: It shows where you are.
  asks: I am not on any branch; lost after checking out an old commit
  proof: |
    @use git
    git checkout -q --detach
    $ git status
    @retry

- id: git-index-lock
  says: |
    fatal: Unable to create '{file=*.lock}': File exists.
    Another git process seems to be running in this repository
  means: Git locks the repository while it works, and the lock is still there.
  causes: |
    An editor or another Git command is at work. Let it finish.
    If none is running, one crashed. Delete the lock. :: rm {file}
  check: |
    pgrep -a git :: It lists the running Git processes.
  asks: git is locked; index.lock blocks every command
  proof: |
    @use git
    touch .git/index.lock b
    $ git add b
    @fix 2
    @retry

- id: git-destination-exists
  says: |
    fatal: destination path '{dir}' already exists and is not an empty directory.
  means: |
    `git clone` makes a new directory, and {dir} is already there.
  causes: |
    You cloned it before. Update it instead. :: git -C {dir} pull
    Or give the clone another name. :: git clone {url} NEW_NAME
  check: |
    ls -a {dir} :: A `.git` shows that it is a repository.
  asks: cannot clone into an existing folder; cloning twice fails
  proof: |
    @use git
    cd
    $ git clone /tmp/origin work

- id: git-branch-exists
  says: |
    fatal: a branch named '{branch}' already exists
  means: |
    `-b` and `-c` create a branch, and you have {branch} already.
  causes: |
    Switch to it. :: git switch {branch}
  check: |
    git branch :: It lists your branches.
  asks: cannot create a branch that exists; checkout -b fails
  proof: |
    @use git
    git branch topic
    $ git checkout -b topic

- id: git-branch-not-merged
  says: |
    error: The branch '{branch}' is not fully merged.
  means: |
    {branch} has commits that are not on your current branch, and deleting it could lose them.
  causes: |
    If it was squash-merged, or you do not need it, force the deletion. :: git branch -D {branch}
  check: |
    git log --oneline HEAD..{branch} :: It lists the commits that you would lose.
  asks: git will not delete my branch; branch was merged on github but cannot be removed
  proof: |
    @use git
    git switch -qc topic; commit b two; git switch -q main
    $ git branch -d topic

- id: git-delete-current-branch
  says: |
    error: Cannot delete branch '{branch}' checked out at '{dir}'
    error: cannot delete branch '{branch}' used by worktree at '{dir}'
  means: You cannot delete the branch that you are on.
  causes: |
    Switch to another one first. :: git switch main && git branch -d {branch}
  check: |
    git worktree list :: It shows where each branch is checked out.
  asks: cannot delete the current branch; branch is in use
  proof: |
    @use git
    git switch -qc topic
    $ git branch -d topic

- id: git-unknown-revision
  says: |
    fatal: ambiguous argument '{name}': unknown revision or path not in the working tree.
    fatal: bad revision '{name}'
    fatal: Not a valid object name: '{name}'
    merge: {name} - not something we can merge
  means: Git knows no commit, branch or file called {name}.
  causes: |
    It is misspelt, or has not been fetched yet. :: git fetch --all
    There are too few commits. `HEAD` needs one, and `HEAD~1` needs two.
    For a deleted file, put `--` before its name.
  check: |
    git branch -a; git log --oneline -3 :: They show what exists.
  asks: git does not recognise HEAD~1; cannot merge or diff a branch
  proof: |
    @use git
    git -C /tmp/origin branch topic main
    $ git log origin/topic
    @retry

- id: git-no-commits
  says: |
    fatal: your current branch '{branch}' does not have any commits yet
  means: The repository is new, and has no history to show.
  causes: |
    Make the first commit. :: git add . && git commit -m 'First commit'
  check: |
    git status :: It shows what would be committed.
  asks: git log fails in a new repository; no history yet
  proof: |
    @use git
    cd ~/project; git init -q
    $ git log
    @retry

- id: git-remote-ref
  says: |
    fatal: couldn't find remote ref {branch}
    fatal: Remote branch {branch} not found in upstream origin
    from the remote, but no such ref was fetched
  means: The remote has no branch named {branch}.
  causes: |
    It has another name there, such as `main` for `master`, or was deleted after a merge. :: git pull origin main
  check: |
    git ls-remote --heads origin :: It lists the remote's branches.
  asks: git pull origin master fails; remote branch is gone
  proof: |
    @use git
    $ git pull origin master

- id: git-ignored-path
  says: |
    The following paths are ignored by one of your .gitignore files: {file}
  means: A rule in `.gitignore` matches this file, so Git does not add it.
  causes: |
    Make sure that it holds no secrets. Then remove the rule, or add it anyway. :: git add -f {file}
  check: |
    git check-ignore -v {file} :: It names the rule.
  asks: git will not add my file; file is ignored by git
  proof: |
    @use git
    echo '*.log' >.gitignore; touch a.log
    $ git add a.log

- id: git-embedded-repository
  says: |
    warning: adding embedded git repository: {dir}
    error: '{dir}' does not have a commit checked out
  means: |
    {dir} has its own `.git`, so its files are not added to your repository.
  causes: |
    To add them as plain files, move that `.git` away, and add them again. :: git rm -rf --cached --ignore-unmatch {dir} && mv {dir}/.git ~/old-git && git add {dir}
    To keep it as a separate project, use `git submodule add`.
  check: |
    find . -name .git :: It lists the repositories here.
  asks: a folder shows up empty with an arrow on github; repository inside a repository
  proof: |
    @use git
    git clone -q /tmp/origin lib
    $ git add lib
    git ls-files | grep lib/a

- id: git-line-endings
  says: |
    warning: in the working copy of '{file}', LF will be replaced by CRLF the next time Git touches it
    warning: LF will be replaced by CRLF in {file}
    warning: CRLF will be replaced by LF in {file}
  rank: notice
  means: This is only a notice. Git is set to convert line endings.
  causes: |
    On Linux, you do not want CRLF. :: git config core.autocrlf input
  check: |
    git config --show-origin core.autocrlf :: It shows where that is set.
  asks: git warns about line endings; crlf warning on git add
  proof: |
    @use git
    git config core.autocrlf true; echo x >b
    $ git add b
    echo y >b; git add b

- id: git-large-file
  says: |
    remote: error: File {file} is {_} MB; this exceeds GitHub's file size limit of 100.00 MB
    GH001: Large files detected
  means: One of your commits holds a file that is too large for the site. Deleting it in a later commit does not help.
  causes: |
    If it is in the last commit, take it out of that. :: git rm --cached {file} && git commit --amend --no-edit
    For older commits, use `git filter-repo`. To keep large files, use Git LFS.
  check: |
    git log --oneline -- {file} :: It lists the commits with the file.
  asks: cannot push because a file is too big; removed a large file but push still fails

- id: git-hook-declined
  says: |
    ! [remote rejected] {branch} -> {_} (pre-receive hook declined)
    ! [remote rejected] {branch} -> {_} (protected branch hook declined)
    You are not allowed to push code to protected branches
  means: The server's rules refused the push. The lines that start with `remote:` say which rule.
  causes: |
    The branch is protected. Push to a new branch, and open a pull request. :: git push origin HEAD:my-change
  check: |
    git push 2>&1 | grep '^remote:' :: It shows only the server's words.
  asks: cannot push to main, it is protected; server declines my push
  proof: |
    @use git
    mkdir /tmp/origin/hooks; printf '#!/bin/sh\n! grep -q heads/main\n' >/tmp/origin/hooks/pre-receive; chmod +x /tmp/origin/hooks/*; commit b two
    $ git push

- id: git-checked-out-branch
  says: |
    remote: error: refusing to update checked out branch: {branch}
    ! [remote rejected] {branch} -> {_} (branch is currently checked out)
  means: You pushed to a repository with working files, to the very branch that is checked out there.
  causes: |
    A shared repository should be bare (`git init --bare`). To deploy by pushing, run this on the other side. :: git -C {dir} config receive.denyCurrentBranch updateInstead
  check: |
    git -C {dir} rev-parse --is-bare-repository :: On the other side, it prints "false".
  asks: cannot push to the repository on my server; push to a non bare repository
  proof: |
    @use git
    git clone -q . ../site; commit b two
    $ git push ../site main
    @fix dir=../site
    @retry

- id: git-object-permissions
  says: |
    error: insufficient permission for adding an object to repository database {dir}
    error: cannot open {file=.git/*}: Permission denied
    fatal: Unable to create '{file=*.lock}': Permission denied
  means: Some files in `.git` belong to another user, usually because Git was once run with `sudo`.
  causes: |
    In the project's top directory, take them back. :: sudo chown -R "$USER": .git
  check: |
    find .git ! -user "$USER" | head :: It lists the files that are not yours.
  asks: git only works with sudo now; cannot commit because of permissions
  proof: |
    @use git
    sudo chown -R root .git/objects; echo x >b
    $ git add b
    @retry

- id: git-rebase-in-progress
  says: |
    fatal: It seems that there is already a rebase-merge directory
    interactive rebase in progress; onto {_}
  means: An earlier rebase was never finished.
  causes: |
    To give it up and return to where it began: :: git rebase --abort
    To finish it, settle any conflicts first. :: git rebase --continue
  check: |
    git status :: It says how far the rebase got.
  asks: git says a rebase is already going on; prompt shows REBASE
  proof: |
    @use git
    pushed a two; commit a three; git pull -q --rebase || true
    $ git rebase origin/main

- id: git-empty-message
  says: |
    Aborting commit due to empty commit message.
    error: There was a problem with the editor '{_}'
  means: Git got no message from the editor, so nothing was committed.
  causes: |
    Give the message on the command line. :: git commit -m 'Describe the change'
    A graphical editor must wait until you close the file. :: git config --global core.editor 'code --wait'
  check: |
    git var GIT_EDITOR :: It shows which editor Git starts.
  asks: commit is aborted when the editor opens; git editor problem
  proof: |
    @use git
    echo x >a; git add a
    $ git commit

- id: git-corrupt
  says: |
    error: object file {file} is empty
    fatal: loose object {_} is corrupt
    fatal: bad object HEAD
  means: Git's own data is damaged, usually by a crash or a full disk.
  causes: |
    Clone the project again beside this one, and copy your working files over. Commits that you had not pushed must be made again. :: git clone {url} ../fresh
  check: |
    git fsck :: It lists the damaged objects.
  asks: my git repository is corrupted; git broke after a power cut
  proof: |
    @use git
    f=.git/objects/$(git rev-parse HEAD | sed 's|..|&/|'); chmod u+w $f; : >$f
    $ git log
    @fix url=/tmp/origin
    git -C ../fresh log

- id: git-index-corrupt
  says: |
    fatal: index file corrupt
    fatal: .git/index: index file smaller than expected
  means: Git's list of staged files is damaged. Your commits and working files are safe.
  causes: |
    Build it again. You must then stage your changes anew. :: rm .git/index && git reset
  check: |
    git fsck :: It checks the rest of the repository.
  asks: git status fails with a bad index; bad signature in git
  proof: |
    @use git
    : >.git/index
    $ git status
    @retry

- id: git-rpc-failed
  says: |
    error: RPC failed; {_}
    fatal: the remote end hung up unexpectedly
    fatal: early EOF
    fetch-pack: unexpected disconnect while reading sideband packet
  means: The connection broke during a large transfer.
  causes: |
    Clone only the latest state. `git fetch --unshallow` gets the rest later. :: git clone --depth 1 {url}
    A proxy limits the size. Try the SSH address, or another network.
  check: |
    git count-objects -vH :: For a push, it shows how large the repository is.
  asks: cloning a big repository keeps failing; git transfer breaks off

- id: git-gpg-sign
  says: |
    error: gpg failed to sign the data
  means: Git is set to sign commits, and GnuPG could not.
  causes: |
    It cannot ask for your passphrase. :: export GPG_TTY=$(tty)
    The key is missing or expired. If you do not need signatures, turn them off. :: git config commit.gpgsign false
  check: |
    echo test | gpg --clearsign :: It shows GnuPG's own error.
  asks: cannot commit because signing fails; gpg problem with git commit
  proof: |
    @use git
    git config commit.gpgsign true
    $ git commit --allow-empty -m x
    @fix 2
    @retry

- id: git-no-stash
  says: |
    No stash entries found.
  means: Nothing is stashed in this repository.
  causes: |
    It was already applied, or there was nothing to save. New files are stashed only with `-u`. :: git stash -u
  check: |
    git stash list; git status -s :: They show the stashes, and your present changes.
  asks: git stash pop finds nothing; my stash is empty
  proof: |
    @use git
    touch b; git stash -q
    $ git stash pop
    @retry

- id: git-tag-exists
  says: |
    fatal: tag '{name}' already exists
    ! [rejected] {name} -> {_} (would clobber existing tag)
  means: A tag named {name} already points to a commit.
  causes: |
    Choose a new name. If nobody else has the tag yet, you can move it. :: git tag -f {name}
  check: |
    git show -s {name} :: It shows where the tag points.
  asks: cannot create a tag again; need to move a git tag
  proof: |
    @use git
    git tag v1
    $ git tag v1

- id: git-bad-config
  says: |
    fatal: bad config line {line} in file {file}
  means: Git cannot read line {line} of its configuration.
  causes: |
    Correct the line in an editor, or turn it into a comment. :: sed -i {line}'s/^/# /' {file}
  check: |
    cat -n {file} :: It shows the lines with their numbers.
  asks: every git command fails after editing gitconfig; broken git config
  proof: |
    @use git
    echo '=oops' >>~/.gitconfig
    $ git status
    @retry

- id: git-rm-recursive
  says: |
    fatal: not removing '{dir}' recursively without -r
  means: |
    {dir} is a directory.
  causes: |
    Add `-r`. With `--cached`, the files stay on your disk. :: git rm -r --cached {dir}
  check: |
    git ls-files {dir} :: It lists the tracked files in it.
  asks: cannot untrack a folder; git rm fails on a directory
  proof: |
    @use git
    mkdir d; commit d/b two
    $ git rm --cached d

- id: git-upstream-name
  says: |
    fatal: The upstream branch of your current branch does not match the name of your current branch.
  means: Your branch follows a remote branch with another name, so Git does not know which you mean.
  causes: |
    Push it under its own name. :: git push -u origin HEAD
  check: |
    git branch -vv :: It shows each branch's upstream.
  asks: push fails after renaming my branch; branch tracks the wrong remote branch
  proof: |
    @use git
    git branch -m topic
    $ git push
    @retry

- id: git-merge-needs-parent
  says: |
    error: commit {name} is a merge but no -m option was given.
  means: A merge has two parents, and Git must know which side to keep.
  causes: |
    `-m 1` keeps the branch that was merged into. :: git revert -m 1 {name}
  check: |
    git show -s {name} :: The line "Merge:" lists the parents in order.
  asks: cannot revert a merge commit; cherry pick of a merge fails
  proof: |
    @use git
    pushed b two; commit c three; git pull -q --no-rebase
    $ git revert HEAD
    @fix name=HEAD

- id: git-default-branch-hint
  says: |
    hint: Using 'master' as the name for the initial branch. This default branch name is subject to change.
  rank: notice
  means: This is only a hint. The repository was created.
  causes: |
    Choose a name for future repositories, and the hint goes. :: git config --global init.defaultBranch main
  check: |
    git branch --show-current :: It prints this branch's name.
  asks: git init prints a long yellow hint; master or main on git init
  proof: |
    $ git init one
    git init two

- id: git-nothing-specified
  says: |
    Nothing specified, nothing added.
  means: |
    `git add` needs to be told which files to stage.
  causes: |
    Name them, or use a dot for everything in this directory. :: git add .
  check: |
    git status -s :: It lists what has changed.
  asks: git add does nothing; forgot the dot after git add
  proof: |
    @use git
    touch b
    $ git add

- id: git-nothing-to-commit
  says: |
    nothing to commit, working tree clean
  rank: notice
  means: This is not an error. Your files are the same as in the last commit.
  causes: |
    You have committed already, and only need to send it. :: git push
    The file is not saved in your editor, or `.gitignore` matches it.
  check: |
    git log --oneline -3; git status --ignored :: They show the last commits, and the ignored files.
  asks: git does not see my changes; git says my tree is clean but github is not updated
  proof: |
    @use git
    git branch --unset-upstream; git config push.default current; commit b two
    $ git commit -m again
    git diff --exit-code main origin/main

- id: git-branch-ahead
  says: |
    Your branch is ahead of '{branch}' by {number} commit
    Your branch is ahead of '{branch}' by {number} commits
  rank: notice
  means: You have commits that the remote does not have yet.
  causes: |
    Send them. :: git push
  check: |
    git log --oneline '@{u}..' :: It lists them.
  asks: my commits are not on github; what does ahead of origin mean
  proof: |
    @use git
    commit b two
    $ git status
    @retry

- id: git-branch-behind
  says: |
    Your branch is behind '{branch}' by {number} commit, and can be fast-forwarded
    Your branch is behind '{branch}' by {number} commits
  rank: notice
  means: The remote has commits that you do not have yet.
  causes: |
    Bring them in. :: git pull
  check: |
    git log --oneline '..@{u}' :: It lists them.
  asks: my local branch is out of date; what does behind origin mean
  proof: |
    @use git
    pushed b two; git fetch -q
    $ git status
    @retry

- id: git-bare
  says: |
    fatal: this operation must be run in a work tree
  means: You are inside `.git`, or in a bare repository, which has no working files.
  causes: |
    Go up to the project's own directory. :: cd ..
    To work with a bare repository, clone it.
  check: |
    git rev-parse --is-bare-repository :: It prints "true" in a bare one.
  asks: git status fails in a bare repository; no work tree
  proof: |
    @use git
    cd .git
    $ git status
    @retry

- id: git-switch-needs-value
  says: |
    error: switch `{token}' requires a value
  means: The option needs a value after it, such as the message after `-m`.
  causes: |
    Give it, in quotes. A `#` outside quotes starts a comment. :: git commit -m 'Describe the change'
  check: |
    history 2 :: It shows the command as you typed it.
  asks: git commit -m fails; commit message starting with a hash is lost
  proof: |
    @use git
    echo x >a; git add a
    $ git commit -m

- id: git-invalid-branch-name
  says: |
    fatal: '{text}' is not a valid branch name
  means: A branch's name cannot have spaces, `..`, or signs such as `~`, `^`, `:` and `?`.
  causes: |
    Use hyphens. :: git switch -c fix-login-page
  check: |
    git check-ref-format --branch {text} :: It tests a name.
  asks: cannot create a branch with spaces; git rejects my branch name
  proof: |
    @use git
    $ git switch -c 'fix login page'

- id: git-cannot-lock-ref
  says: |
    error: cannot lock ref '{name}': {_}
    error: some local refs could not be updated; try running
  means: Your record of the remote's branches is out of date, as when a branch `fix` was replaced by `fix/login`.
  causes: |
    Drop the records of branches that are gone, and fetch again. :: git remote prune origin
  check: |
    git branch -r :: It lists the remote branches that you know of.
  asks: git fetch is unable to update a local ref; pull fails on a ref
  proof: |
    @use git
    git push -q origin main:fix; git -C /tmp/origin branch -m fix fix/login
    $ git fetch
    @retry

- id: git-hook-not-executable
  says: |
    hint: The '{file}' hook was ignored because it's not set as executable.
  means: Git runs a hook only if its file is executable.
  causes: |
    Make it so. :: chmod +x {file}
  check: |
    ls -l {file} :: There must be an `x` in the permissions.
  asks: my pre-commit hook does not run; git ignores a hook
  proof: |
    @use git
    mkdir .git/hooks; echo true >.git/hooks/pre-commit
    $ git commit --allow-empty -m x
    @retry
