- idea: git branches, git merging
  summary: How to create, switch, merge and delete branches in Git
  fields: |
    git branch :: List, rename and delete branches
    git switch :: Change to a branch
    git merge :: Bring another branch's commits into this one
    git rebase :: Replay this branch's commits on top of another
  examples: |
    # List the branches of a repository
    or: show all git branches; see local and remote branches; what branches exist; view remote branches; see all the branches; show local and remote branches
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    git branch -a

    # Switch to another branch
    or: git checkout a branch; change branch; go back to main or master; move to an existing branch; go back to main; check out an existing branch; switch branch
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    git switch feature
    fill: branch=feature

    # Show which branch you are on
    or: current git branch name; get the branch in a script; print the active branch; what branch is checked out; see my current branch
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git branch --show-current

    # Merge a branch into the current one
    or: git merge a feature into main; combine two branches; bring in changes from another branch; integrate my branch into master; bring my feature into main; git merge
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    git merge feature
    fill: branch=feature

    # Delete a local branch
    or: remove a git branch; get rid of a merged branch; drop an old branch; erase a branch on my machine; remove a branch
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git branch feature
    git branch -d feature
    fill: branch=feature
    note: Git refuses if the branch is not merged. `-D` deletes it anyway.
    harm: deletes the branch

    # Rename a branch
    or: change the name of a git branch; rename master to main; give the current branch a new name; fix a branch name; change a branch's name
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git branch -m trunk
    after: git branch
    fill: branch=trunk

    # Resolve a merge conflict
    or: fix git conflicts; finish a merge after editing; automatic merge failed; mark a conflict as resolved; Git says I have conflicts, what now; deal with the conflict markers
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo theirs > docs/guide.md; git commit -qam Theirs; git switch -q main
    before: echo ours > docs/guide.md; git commit -qam Ours; git merge feature || true
    before: echo both > docs/guide.md
    git add docs/guide.md && git commit --no-edit
    note: First edit each file that `git status` lists: keep the lines you want, and remove the `<<<<<<<`, `=======` and `>>>>>>>` lines.

    # Cancel a merge that has conflicts
    or: abort a git merge; get out of a merge in progress; back out of a conflicted pull; stop merging; abort a merge
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo theirs > docs/guide.md; git commit -qam Theirs; git switch -q main
    before: echo ours > docs/guide.md; git commit -qam Ours; git merge feature || true
    git merge --abort
    after: git status

    # Settle a conflict by taking one side's file
    or: accept theirs in git; keep ours in a merge conflict; use the incoming version; resolve with their changes
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo theirs > docs/guide.md; git commit -qam Theirs; git switch -q main
    before: echo ours > docs/guide.md; git commit -qam Ours; git merge feature || true
    git checkout --theirs docs/guide.md && git add docs/guide.md
    after: cat docs/guide.md
    fill: file=docs/guide.md
    note: `--ours` keeps your own version. During a rebase the two are swapped.

    # List the files that have conflicts
    or: show unmerged paths; which files conflict in git; find remaining merge conflicts; conflicted file names; see which files conflict
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo theirs > docs/guide.md; git commit -qam Theirs; git switch -q main
    before: echo ours > docs/guide.md; git commit -qam Ours; git merge feature || true
    git diff --name-only --diff-filter=U

    # Rebase your branch on main
    or: update a feature branch with the latest master; replay my commits on top of another branch; bring my branch up to date; git rebase; update my branch with the latest main; catch up with master
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    before: git switch -q feature
    git rebase main
    fill: branch=main

    # Cancel a rebase
    or: abort a git rebase; get out of a rebase in progress; stuck rebasing; stop a rebase with conflicts
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo theirs > docs/guide.md; git commit -qam Theirs; git switch -q main
    before: echo ours > docs/guide.md; git commit -qam Ours; git merge feature || true
    before: git merge --abort; git rebase feature || true
    git rebase --abort
    after: git status

    # Copy one commit from another branch
    or: cherry-pick; apply a single commit here; take a specific commit without merging; backport a fix; bring one commit over
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git cherry-pick feature
    note: A branch's name means its last commit. Any commit's ID works too.

    # Copy one file from another branch
    or: git checkout a file from a different branch; take a single file from main; merge just one file; get a branch's version of a file
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    git restore --source=feature idea.txt
    after: ls
    fill: branch=feature; file=idea.txt

    # Merge a branch as one commit
    or: squash merge; combine a feature into a single commit on main; merge without its history; git merge squash
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    git merge --squash feature && git commit -m 'Add the feature'
    fill: branch=feature

    # Move your last commit to a new branch
    or: committed on the wrong branch; committed to main by accident; shift recent commits to another branch; take a commit off master; fix a commit on the wrong branch
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git branch feature && git reset --keep HEAD~1
    after: git log --oneline --all --decorate

    # Create a branch from an earlier commit
    or: branch off a commit hash; start a branch at a tag; new branch from another branch; branch from an old revision; branch from an old commit
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git switch -c fix HEAD~1
    fill: branch=fix

    # Look at the project as it was at an earlier commit
    or: check out an old commit; go to a previous version temporarily; check out a tag; visit a commit by hash
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git switch --detach HEAD~1
    note: `git switch -` takes you back.

    # Keep the work that you did on a detached HEAD
    or: fix detached HEAD; not currently on a branch; save commits made without a branch; reattach HEAD
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -q --detach
    git switch -c rescued

    # List the branches that are already merged
    or: which git branches can be deleted; find merged branches; stale branches to clean up; has a branch been merged
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git branch finished
    git branch --merged main

    # List branches by their latest commit
    or: most recently used git branches; sort branches by date; newest branch first; which branch did I work on last
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    git branch --sort=-committerdate

    # Work on two branches at once
    or: git worktree; check out a branch in another folder; second working copy without cloning; parallel checkouts
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    git worktree add ../project-feature feature
  pitfalls: |
    A merge changes the branch that you are on, so switch to the receiving branch first.
    A rebase makes new commits. Do not rebase a branch that others work on.
  related: git, git remotes, git undo
  objectives: building

- idea: git stashes
  summary: How to put unfinished work aside in Git, and bring it back
  fields: |
    git stash :: Put edits aside
    git stash pop :: Bring the latest back, and forget it
    stash@{1} :: The stash before the latest
  examples: |
    # Put your uncommitted changes aside
    or: git stash; save work temporarily without committing; switch branch with unfinished edits; shelve changes including untracked files; stash my changes; shelve my work for a moment; stash changes
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    git stash push -u -m 'Draft of the guide'

    # Bring back stashed changes
    or: git stash pop; apply a stash; unstash my work; restore shelved edits; unstash
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    before: git stash -q
    git stash pop

    # List your stashes
    or: show saved git stashes; what have I stashed; view the stash stack; find an older stash; see my stashes
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    before: git stash -q
    git stash list

    # Show what a stash holds
    or: view a stash's diff; preview a stash without applying; inspect stashed changes; contents of a git stash
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    before: git stash -q
    git stash show -p

    # Delete a stash
    or: drop a git stash; remove stashed changes; clear the stash; discard shelved work
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    before: git stash -q
    git stash drop
    harm: discards the stashed edits
  pitfalls: |
    New files are left out unless you add `-u`.
  related: git, git branches
  objectives: building
