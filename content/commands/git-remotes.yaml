- idea: git remotes
  summary: How to share commits with a repository on another machine
  fields: |
    origin :: The usual name of the repository that you cloned
    git fetch :: Download commits, and change none of your files
    git pull :: Fetch, then merge or rebase
    git push :: Upload your commits
  examples: |
    # Upload your commits
    or: git push; send my changes to GitHub; publish commits to the remote; update the server's repository; get my code onto GitHub; push my changes; send my commits to the remote; publish my work to GitLab; push changes; push commits
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git push

    # Get the latest commits from the remote repository
    or: git pull; update my local repository; download new commits from GitHub; refresh a cloned repo; get my teammates' changes; update my local repository from GitHub; bring my clone up to date; pull changes
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    git pull

    # Push a new branch for the first time
    or: set the upstream branch; current branch has no upstream; publish a local branch; create a remote branch; set the upstream of a branch
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    git push -u origin feature
    fill: branch=feature

    # Check out a branch from the remote
    or: switch to a remote git branch; get a colleague's branch; track a branch from origin; fetch a branch that I do not have locally; copy a branch from origin
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    before: git push -q origin feature; git branch -qD feature
    git fetch && git switch feature
    fill: branch=feature

    # Delete a branch on the remote
    or: remove a branch from GitHub; delete a remote git branch; drop a branch on origin; push a branch deletion; remove a remote branch
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    before: git push -q origin feature
    git push origin --delete feature
    fill: branch=feature
    harm: deletes the branch for everyone

    # Show the address of the remote
    or: which URL was this repo cloned from; list git remotes; see the origin url; where does git push to; see the remote URL; see where origin points
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    git remote -v

    # Change the address of the remote
    or: set a new origin URL; switch git from https to ssh; the repository moved; remote origin already exists; change the remote URL; point origin at another repository; switch the remote from HTTPS to SSH; git remote set-url
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    git remote set-url origin https://example.org/hello.git
    after: git remote -v
    fill: url=https://example.org/hello.git

    # Connect a local repository to a remote
    or: add origin; link my project to GitHub; put an existing project on GitLab; add a git remote; add a remote; link my local repo to GitHub
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git remote add origin https://example.org/hello.git
    after: git remote -v
    fill: url=https://example.org/hello.git
    note: Then upload it with `git push -u origin main`.

    # Remove a remote
    or: delete origin; disconnect a repo from GitHub; unlink a git remote; forget an upstream repository
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    git remote remove origin

    # Push after rewriting commits
    or: force push; overwrite the remote branch; push after amend or rebase; git push force safely; overwrite the remote branch with mine
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    before: git commit -q --amend -m 'Start the project'
    git push --force-with-lease
    harm: replaces the branch's commits on the remote

    # Pull without making a merge commit
    or: git pull rebase; push rejected as non-fast-forward; my branch and origin have diverged; put my commits after the remote ones
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git pull --rebase

    # Pull while you have uncommitted changes
    or: local changes would be overwritten by merge; stash, pull and pop; update but keep my edits; git pull with a dirty tree; pull without losing my local changes
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    before: echo 'A draft.' >> docs/guide.md
    git pull --rebase --autostash

    # Forget remote branches that were deleted
    or: prune stale origin branches; clean up remote-tracking branches; deleted branch still shows; refresh the list of remote branches
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    git fetch --prune

    # Show the commits that you have not pushed
    or: unpushed git commits; what will be pushed; how far ahead of origin am I; local commits missing on the remote; see my unpushed commits
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git log --oneline '@{upstream}..'

    # Update a fork from the original repository
    or: sync a GitHub fork; pull from upstream; get new commits from the parent repo; my fork is behind; sync my fork
    needs: network
    git remote add upstream https://example.org/hello.git
    git pull upstream main
    fill: url=https://example.org/hello.git

    # Clone one branch
    or: git clone a specific branch; download a particular tag; clone something other than main; single branch checkout
    needs: network
    git clone -b develop --single-branch https://example.org/hello.git
    fill: branch=develop; url=https://example.org/hello.git

    # Clone without the history
    or: shallow clone; download only the latest commit; faster git clone of a big repo; clone with depth 1; do a shallow clone
    needs: network
    git clone --depth 1 https://example.org/hello.git
    fill: url=https://example.org/hello.git

    # Clone into a directory of your choice
    or: git clone to a specific folder; clone under a different name; clone into the current directory; set the clone destination
    needs: network
    git clone https://example.org/hello.git my-folder
    fill: url=https://example.org/hello.git; dir=my-folder

    # Download a repository's submodules
    or: submodule folders are empty; init and update git submodules; clone recursively afterwards; fetch nested repositories
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git submodule update --init --recursive

    # Use a particular SSH key with Git
    or: choose the private key for a repository; git with a different identity file; two GitHub accounts; specify an ssh key for push
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git config core.sshCommand 'ssh -i ~/.ssh/work_key -o IdentitiesOnly=yes'

    # Stop Git asking for your password every time
    or: remember git credentials; cache my GitHub token; save the username and password for push; credential helper; save my Git credentials; make Git remember my token
    git config --global credential.helper 'cache --timeout=28800'
    after: cat ~/.gitconfig

    # Upload your tags
    or: push git tags; tag is missing on GitHub; publish a release tag; send tags to the remote
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    before: git tag v1.0
    git push origin --tags
  pitfalls: |
    A push is rejected when the remote has commits that you lack. Pull first, rather than force it.
  related: git, git branches, ssh-keygen
  objectives: building
