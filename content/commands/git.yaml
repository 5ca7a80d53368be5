- command: git
  summary: Track the history of a project's files, and share changes
  examples: |
    # Download a repository
    or: clone source code from a remote; git clone; get a project from GitHub; copy a git repo to my computer; download the source code from a GitHub link
    needs: network
    git clone https://example.org/hello.git
    fill: url=https://example.org/hello.git

    # Start tracking a directory with version control
    or: create a new repository; git init; turn a folder into a git repo; set up git for a project; new repo from an existing folder; turn my project into a Git repository
    git init -b main project
    fill: dir=project

    # See which files have changed since the last commit
    or: status of the working tree; git status; list modified and untracked files; what have I changed in the repo; what is modified or untracked; show the changed files in Git
    before: cd project; git init -q -b main; git add src
    git status --short

    # Save your changes as a commit
    or: stage and record a snapshot; git commit; commit all my changes with a message; add and commit files; commit my work; make a commit with a message; git add and commit; commit changes
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    git add . && git commit -m 'Add the project'

    # Show the history of commits
    or: log of past changes; git log; list recent commits; view commit messages one per line; see the previous commits; list my commits
    before: cd project; git init -q -b main; git add .; git -c user.name=Learner -c user.email=learner@example.org commit -qm 'Add the project'
    git log --oneline

    # Show edits that are not yet staged
    or: uncommitted differences; git diff; see what I changed before committing; view my local modifications; see what I changed in Git; review my uncommitted edits; show my modifications before committing
    before: cd project; git init -q -b main; git add .; sed -i s/make/Git/ src/greeting.h
    git diff

    # Create a branch and switch to it
    or: start work on a feature; make a new git branch; git checkout -b; branch off from here; start a feature branch; branch off from main; create a branch
    before: cd project; git init -q -b main
    git switch -c feature
    fill: branch=feature

    # Fetch others' commits and upload yours
    or: sync with the remote; git pull and push; synchronise with GitHub; exchange commits with the server
    needs: network
    git pull && git push

    # Set your name and email for Git
    or: configure git user; please tell me who you are; change my git identity; first-time git setup; configure my Git username; Git asks who I am
    git config --global user.name 'Learner'
    git config --global user.email learner@example.org
    after: cat ~/.gitconfig

    # Stage all changes
    or: git add everything; add new, modified and deleted files; put all files in the next commit; track new files
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    git add -A
    after: git status --short

    # Make Git ignore files
    or: add to gitignore; exclude a folder from version control; do not commit log files; keep node_modules out of a repo; add a folder to .gitignore; keep files out of the repository
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    echo '*.log' >> .gitignore
    after: touch debug.log; git status --short
    fill: ext=log
    note: A file that is already committed also needs `git rm --cached FILE`.

    # Show your Git settings
    or: list git config; check my git username and email; where is a git option set; view the global configuration; see my Git config
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git config --list --show-origin

    # Choose the editor that Git opens
    or: use nano for commit messages; change git's default editor; stop git opening vim; set core.editor
    git config --global core.editor nano
    after: cat ~/.gitconfig

    # Finish a commit message when Git opens vim
    or: stuck in the git commit editor; please enter a commit message to explain this merge; save and exit the merge message; get out of the commit screen
    needs: terminal
    git commit
    note: Press `i`, type the message, press Esc, type `:wq` and press Enter. In nano, press Ctrl+O, Enter and Ctrl+X.

    # Stage only part of a file
    or: git add patch; commit some lines only; pick hunks interactively; split changes into several commits
    needs: terminal
    git add -p
    note: For each change, press `y` to stage it, `n` to skip it or `s` to split it.

    # Rename or move a file in Git
    or: git mv; move a tracked file and keep its history; change the case of a file name in a repo; rename a folder in a repository
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git mv docs/guide.md docs/manual.md
    after: git status --short

    # Delete a file from a repository
    or: git rm; remove a tracked file; delete a folder from git and disk; stage a deletion; git rm a file
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git rm -r docs/guide.md
    fill: file=docs/guide.md
    harm: deletes the file

    # Add an empty directory to Git
    or: commit an empty folder; git does not track my directory; gitkeep; keep a blank folder in a repo
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    touch build/.gitkeep && git add build/.gitkeep
    after: git status --short
    fill: dir=build

    # Tag a release
    or: create a git tag; mark a version; annotated tag; label the current commit; create a tag
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git tag -a v1.0 -m 'First release'
    after: git tag
    fill: version=v1.0

    # List the tags of a repository
    or: show git tags; see released versions; latest tag; tags in version order
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git tag v1.9; git tag v1.10
    git tag --sort=-version:refname

    # Delete a tag
    or: remove a git tag locally and remotely; drop a wrong tag; untag a release; delete a tag from GitHub
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    before: git tag v1.0; git push -q --tags
    git tag -d v1.0 && git push origin --delete v1.0
    fill: version=v1.0
    harm: deletes the tag, on the remote too

    # List the files that Git tracks
    or: show all files in a repo; which files are under version control; git ls-files; tracked file list
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git ls-files

    # Find out why Git ignores a file
    or: which gitignore rule matches; file does not show in git status; debug gitignore; check if a path is ignored
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo '*.log' > .gitignore
    git check-ignore -v debug.log
    fill: file=debug.log

    # Print the top directory of a repository
    or: git root folder; path of the project root; am I inside a git repo; find the repository's base
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git rev-parse --show-toplevel

    # Save your changes as a Git patch and apply it
    or: create a patch from git diff; git apply; send changes as a file; move uncommitted edits to another clone
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    git diff > ../changes.patch
    after: git restore .; git apply -v ../changes.patch
    note: In the other copy, run `git apply changes.patch`.

    # Export a repository without its history
    or: git archive; zip the source code; copy a project without .git; make a release tarball
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git archive -o ../hello.zip HEAD
    after: unzip -l ../hello.zip

    # Make Git ignore permission changes
    or: old mode 100644 new mode 100755; chmod shows files as modified; turn off filemode; git sees every file changed
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git config core.fileMode false

    # Make a short name for a Git command
    or: git alias; abbreviate git status; custom git shortcut; define git st
    git config --global alias.st status
    after: cat ~/.gitconfig

    # Make a commit with no changes
    or: empty git commit; trigger CI again; commit nothing; rerun a pipeline with a push
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git commit --allow-empty -m 'Run the checks again'

    # Commit without running the hooks
    or: skip pre-commit; bypass git hooks; no verify; a hook blocks my commit
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    git commit -a --no-verify -m 'Save a draft'

    # Download a GitHub pull request
    or: check out a PR locally; fetch a pull request by number; test someone's PR; get a PR's branch
    needs: network
    git fetch origin pull/42/head:pr-42 && git switch pr-42
    fill: number=42

    # Add another repository as a submodule
    or: nest a git repo in my project; include a library repository; git submodule add; repo inside a repo
    needs: network
    git submodule add https://example.org/hello.git vendor/hello
    fill: url=https://example.org/hello.git

    # Search the files of a repository
    or: git grep; find text in tracked files; search code skipping ignored files; look for a string in a repo
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git grep -n GREETING
    fill: text=GREETING

    # Make new repositories start on main
    or: set the default git branch name; main instead of master; init.defaultBranch; silence the initial branch hint
    git config --global init.defaultBranch main
    after: cat ~/.gitconfig
    fill: branch=main

    # Make Git keep Unix line endings
    or: LF will be replaced by CRLF; autocrlf; git shows ^M; normalise newlines in a repo
    git config --global core.autocrlf input
    after: cat ~/.gitconfig

    # Commit a script as executable
    or: git chmod +x; set the execute bit in a repo; script loses its permission after clone; change file mode in git
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git add --chmod=+x Makefile
    after: git status --short
    fill: file=Makefile

    # Add a file that Git ignores
    or: force git add; commit an ignored file; override gitignore once; paths are ignored by one of your gitignore files
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo '*.log' > .gitignore; touch keep.log
    git add -f keep.log
    after: git status --short
    fill: file=keep.log

    # Commit only one file
    or: git commit a single file; leave other changes out of a commit; commit specific files; partial commit by path
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    git commit -m 'Update the guide' docs/guide.md
    fill: file=docs/guide.md

    # Create a repository for others to push to
    or: bare git repo; host git on my own server; central repository; set up a git remote over ssh
    git init --bare -b main hello.git

    # Shrink a repository
    or: git gc; .git folder is too big; compress git objects; garbage collect a repo
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git gc
    after: git count-objects -vH

    # Install Git
    or: git command not found; get git on Ubuntu; set up git; add the git package
    needs: system
    sudo apt install git
  pitfalls: |
    A commit holds what you last added. Edit a file again, and you must add it again.
    `git reset --hard` and `git restore` throw uncommitted work away for good.
  related: diff, patch, make
  objectives: building

- idea: git undo, undoing in git
  summary: How to take back edits, staged files and commits in Git
  fields: |
    git restore :: Put files back as they were
    git reset :: Move the branch back to an earlier commit
    git revert :: Add a commit that cancels an earlier one
    git reflog :: List where you have been, lost commits included
  examples: |
    # Undo the last commit and keep its changes
    or: undo a git commit; uncommit; take back a commit that is not pushed; committed by mistake; soft reset one commit; take back my last commit; I committed by mistake and have not pushed
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git reset --soft HEAD~1
    after: git status --short

    # Delete the last commit and its changes
    or: hard reset one commit back; remove a commit completely; drop my last local commit; git reset --hard HEAD~1
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git reset --hard HEAD~1
    harm: discards the last commit and all uncommitted edits

    # Undo a commit that is already pushed
    or: revert a git commit; roll back a published change safely; reverse a commit without rewriting history; cancel a commit on the remote; revert a pushed commit; roll back a bad commit on GitHub
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git revert --no-edit HEAD
    note: Put a commit's ID in place of `HEAD` to undo an older one, then push.

    # Discard your changes to one file in Git
    or: revert a file to the last commit; undo uncommitted edits to a file; reset a single file; git checkout a modified file; undo my edits to one file; restore a file to the last commit; git checkout a file; get back a file that I changed in Git
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    git restore docs/guide.md
    after: git status
    fill: file=docs/guide.md
    harm: discards the file's uncommitted edits

    # Discard all uncommitted changes in Git
    or: throw away local modifications; reset the working tree to the last commit; start again from HEAD; undo all unstaged and staged edits; throw away everything I changed since the last commit; reset my working copy to a clean state; drop all local edits; start over from the last commit
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    git reset --hard
    harm: discards all uncommitted edits

    # Unstage a file
    or: undo git add; remove a file from the staging area; added a file by mistake before committing; take a file out of the index but keep the edits; I did git add by accident; take a file out of the staging area; unstage everything; unstage changes
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    before: git add .
    git restore --staged docs/guide.md
    after: git status --short
    fill: file=docs/guide.md

    # Change the message of the last commit
    or: fix a typo in a git commit message; amend a commit message; reword the latest commit; rename a commit; fix a typo in my commit message; amend the message; reword my commit
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git commit --amend -m 'Add the hello project'

    # Add a forgotten file to the last commit
    or: amend a commit without changing its message; include more changes in the previous commit; update the latest commit; forgot to git add something; add more changes to my last commit; amend a commit
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'A draft.' >> docs/guide.md
    git add docs/guide.md && git commit --amend --no-edit
    fill: file=docs/guide.md

    # Delete untracked files from a repository
    or: git clean; remove new files that are not in git; get rid of untracked folders; clean the working tree; clean untracked files
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: touch scratch.txt
    git clean -fd
    note: `git clean -nd` shows what would go.
    harm: deletes the files that Git does not track

    # Get a file back as it was in an earlier commit
    or: restore an old version of a file in git; check out one file from a previous revision; roll back a single file; reset a file to a specific commit; restore a file from an old commit
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git restore --source=HEAD~1 docs/guide.md
    after: git status --short
    fill: file=docs/guide.md
    harm: replaces the file's uncommitted edits

    # Bring back a file that a commit deleted
    or: recover a deleted file in git; undelete from history; restore a removed file from the repository; find the commit that deleted a file
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git rm -q Makefile; git commit -qm 'Drop the Makefile'
    git restore --source="$(git rev-list -n 1 HEAD -- Makefile)~1" Makefile
    after: ls
    fill: file=Makefile

    # Find a commit that was lost
    or: undo git reset --hard; recover a deleted branch; undo a rebase; get back lost commits; I deleted a branch by accident; get my commits back after a hard reset; reflog
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    before: git reset -q --hard HEAD~1
    git reflog
    note: Find the commit's ID in the list, then keep it with `git branch rescued ID`.

    # Make your branch the same as the remote one
    or: force git pull to overwrite local files; reset to origin; discard local commits and match the server; hard reset to the remote branch; overwrite local with remote; force pull
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git init -q --bare -b main ~/remote.git; git remote add origin ~/remote.git; git push -qu origin main
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git fetch origin && git reset --hard origin/main
    fill: branch=main
    harm: discards your unpushed commits and uncommitted edits

    # Move a branch back to a given commit
    or: roll back a repository to an earlier commit; reset to a commit hash; return to a previous version in git; remove the last several commits; go back to an older commit; roll my repository back to a previous version; reset to a specific commit
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git reset --hard HEAD~2
    note: A commit's ID from `git log` can stand in place of `HEAD~2`.
    harm: discards the later commits and uncommitted edits

    # Squash the last commits into one
    or: combine several git commits; merge my commits together; flatten commit history; join multiple commits before pushing; combine several commits; merge my commits into one
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    before: echo 'More help.' >> docs/guide.md; git commit -qam 'Extend the guide'
    git reset --soft HEAD~2 && git commit -m 'Extend the guide'
    fill: number=2

    # Edit, reorder or drop older commits
    or: interactive rebase; change an old commit message; remove a commit from the middle of history; rewrite git history; change the commit before last; edit an older commit
    needs: terminal
    git rebase -i HEAD~3
    note: In the list, change `pick` to `reword`, `edit`, `squash` or `drop`, then save and quit.

    # Change the author of the last commit
    or: committed with the wrong name or email; fix the git author; reset commit identity; amend the author; wrong email or name in my commit
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git commit --amend --no-edit --author='Learner <learner@example.com>'

    # Undo a merge that is already committed
    or: revert a merge commit; back out a merged branch; unmerge in git; roll back a pull request
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    before: git switch -qc feature; echo idea > idea.txt; git add .; git commit -qm 'Add an idea'; git switch -q main
    before: git merge -q --no-ff --no-edit feature
    git revert -m 1 --no-edit HEAD

    # Stop tracking a file but keep it on disk
    or: remove a file from git without deleting it; untrack a committed file; gitignore is not working for a tracked file; git rm cached; my .env got committed; I pushed a file that should be ignored; untrack a file
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    git rm -r --cached docs/guide.md
    fill: file=docs/guide.md

    # Stop using Git in a directory
    or: undo git init; delete a local repository but keep the files; remove version control from a folder; erase the .git directory; remove Git from a folder
    before: cd project; git init -q -b main; git config user.name Learner; git config user.email learner@example.org
    before: git add .; git commit -qm 'Add the project'
    rm -rf .git
    after: ls -A
    harm: deletes the project's whole local history
  pitfalls: |
    Do not reset or amend commits that others have pulled. Revert them instead.
    Git cannot bring back edits that were never committed or staged.
  related: git, git history, git branches
  objectives: building
