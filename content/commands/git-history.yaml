- idea: git history
  summary: How to read a repository's commits and compare versions
  fields: |
    HEAD :: The commit that you are on
    HEAD~2 :: Two commits before it
    main..feature :: The commits on feature that main lacks
  examples: |
    # Show the changes that are staged
    or: git diff of added files; what am I about to commit; diff cached; git diff shows nothing after add; see which files are staged
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    before: git add .
    git diff --staged

    # Show what a commit changed
    or: view a git commit's diff; see the last commit; inspect a commit by hash; details of one commit; view a commit's diff
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git show HEAD

    # List the files that a commit changed
    or: names of files in a git commit; which files were modified; changed files only; commit file list
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git show --name-status --oneline HEAD

    # Compare two branches
    or: git diff between branches; what differs from main; changes on my feature branch; differences between master and another branch; see the difference between my branch and main
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    git diff main feature
    fill: branch=main; branch=feature

    # Compare two commits
    or: git diff between revisions; what changed since an earlier commit; difference from the previous version; diff two hashes
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git diff HEAD~1 HEAD

    # Show the history of one file
    or: git log for a file; all commits that touched a file; how a file changed over time; follow a file through renames; see the commits that touched a file
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git log --follow -p -- docs/guide.md
    fill: file=docs/guide.md

    # Show who changed each line of a file
    or: git blame; who wrote this line; find the commit behind a line; annotate a file with authors; run git blame; see who wrote a line
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git blame docs/guide.md
    fill: file=docs/guide.md

    # Show the branches as a graph
    or: git log tree view; visualise commit history; pretty branch diagram; see merges in the terminal; see a graph of commits
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git log --oneline --graph --all --decorate

    # Search commit messages
    or: find a git commit by its message; grep the log; look for a commit mentioning a word; filter history by text
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git log --all -i --grep=guide
    fill: text=guide

    # Find the commit that added or removed some text
    or: search git history for code; pickaxe search; when was this string introduced; find deleted code; which commit added this function; when was this line of code introduced; search the history for a string
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git log -S 'More help' --oneline
    fill: text=More help

    # Show one person's recent commits
    or: git log by author; my commits this week; filter history by date; commits since yesterday
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git log --author=Learner --since='1 week ago' --oneline
    fill: user=Learner

    # Print the ID of the current commit
    or: get the git hash; latest commit SHA; short revision for a build; which commit is checked out; get the current commit hash
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git rev-parse --short HEAD

    # Show a file as it was in an earlier commit
    or: view an old version without checkout; print a file from another branch; cat a file at a revision; see the previous contents in git; see an old version of a file in Git; view a file from a previous commit
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git show HEAD~1:docs/guide.md
    fill: file=docs/guide.md

    # List the commits that one branch has and another lacks
    or: commits not yet merged; log between branches; what is new on a feature branch; compare branch histories
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    git log --oneline main..feature

    # Count the commits of each author
    or: git contributors; who committed most; number of commits; list the authors of a repo
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git shortlog -sn HEAD

    # Find which branches have a commit
    or: is this commit in main; which branch contains a hash; where was a commit merged; branches including a fix
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    git branch -a --contains HEAD

    # Find the commit that introduced a bug
    or: git bisect; binary search the history; which commit broke it; track down a regression; use git bisect; find which commit broke the build
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git bisect start HEAD HEAD~3
    note: Name a bad commit, then a good one. Test, and answer `git bisect good` or `git bisect bad` until Git names the commit. `git bisect reset` ends it.

    # Leave git log or git diff
    or: exit the git pager; stuck at END after git log; quit git diff; print git output without paging
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git --no-pager log
    note: Press `q` to leave the pager. `--no-pager` prints without one.
  pitfalls: |
    Long output opens in a pager. Press `q` to leave it.
  related: git, git undo, diff
  objectives: building
