perl.1:
  borrow: [{ from: perlrun.1 }]
  options:
    -e PROGRAM: Run this text as the program, instead of a file.
    -n: Run the program once for each line of input, with the line in $_.
    -p: Run the program once for each line of input, with the line in $_, and print $_ afterwards.
    -l[OCTAL]: Take the newline off each line that is read, and add one to each that is printed.
    -a: With -n or -p, split each line into fields, in the array @F.
    -M MODULE: Load this module first, as with use.
    -m MODULE: Load this module first, importing nothing from it.
make.1:
  options:
    -E, --eval TEXT: Read this text as if it were a makefile, before the real ones.
    -q, --question: Run nothing, and tell by the exit status whether the targets are up to date.
  summary: build what is out of date, by the rules in a makefile
java.1:
  options:
    -jar FILE: Run the program that is packed in this JAR file.
    -m, --module MODULE: Run the main class of this module.
git-diff.1:
  options:
    --cached, --staged: Compare the staged changes with the last commit, or with the commit that is named.
    --no-index: Compare two paths on disk, whether or not they are in a repository.
    --merge-base: Compare with the common ancestor of the commits instead.
git-commit.1:
  options:
    --interactive: Choose from a menu what goes into the commit.
git-reset.1:
  options:
    --hard: Move the branch, and make the index and the working tree match it. Uncommitted changes are lost.
    --soft: Move the branch, but leave the index and the working tree as they are.
    -p, --patch: Choose, piece by piece, which changes to unstage.
    -N: With --mixed, mark the files that leave the index as still to be added.
git-stash.1:
  options:
    -m, --message MESSAGE: Describe the stash with this message.
git-show.1:
  borrow: [{ from: git-log.1, only: --decorate --no-walk }]
docker-run.1:
  heads: ['--rm[=BOOLEAN]', --storage-opt OPTION, --stop-timeout SECONDS]
  options:
    -v, --volume MOUNT: Make a directory of the host, or a volume, appear inside the container.
docker-container-run.1: { page: docker-run.1 }
docker-build.1:
  heads:
    - -q, --quiet[=BOOLEAN]
    - --no-cache[=BOOLEAN]
    - --pull[=BOOLEAN]
    - --rm[=BOOLEAN]
    - --force-rm[=BOOLEAN]
    - --squash[=BOOLEAN]
    - --compress[=BOOLEAN]
    - --add-host HOST
    - --ulimit LIMIT
npm.1:
  summary: install and manage JavaScript packages
  options: &npm
    -g, --global: Work on the packages of the whole system instead of this project's.
    -S, --save: Record the change in package.json. This is the default.
    -y, --yes: Answer yes to every question.
    -f, --force: Go ahead where npm would protect you from a conflict or a loss.
    -s, --silent: Print nothing of npm's own.
    -w, --workspace NAME: Run in this workspace of the project.
    --prefix DIRECTORY: Work on the project in this directory.
    --omit TYPE: 'Leave out one type of dependency: dev, optional or peer.'
    --production: Leave out the development dependencies; now spelled --omit=dev.
    --depth N: Show dependencies only this many levels down.
    --dry-run: Report what would be done, and change nothing.
    --ignore-scripts: Do not run the packages' installation scripts.
    --legacy-peer-deps: Ignore peer dependencies, as npm did up to version 6.
    --json: Print the result as JSON.
    -v, --version: Print npm's version.
npm-install.1: { options: *npm }
npm-uninstall.1: { options: *npm }
npm-ci.1: { options: *npm }
npm-update.1: { options: *npm }
npm-init.1: { options: *npm }
npm-ls.1: { options: *npm }
npm-run-script.1: { options: *npm }
npm-test.1: { options: *npm }
npm-outdated.1: { options: *npm }
svn.1:
  options:
    -m, --message MESSAGE: Use this log message.
    -r, --revision REVISION: Work on this revision, or on a range written first:last.
    -q, --quiet: Print as little as possible.
    -v, --verbose: Print more details.
    -R, --recursive: Go down into directories.
    -u, --show-updates: With status, also show what has changed in the repository.
    --depth DEPTH: 'Go only this far down: empty, files, immediates or infinity.'
    --force: Do it even where svn would refuse.
    --no-ignore: Include the files that are normally ignored.
    --username USER: Log in to the repository as this user.
    --password PASSWORD: Log in with this password.
  terms:
    add: Put files under version control at the next commit.
    checkout, co: Make a working copy from a repository.
    commit, ci: Send the changes of the working copy to the repository.
    update, up: Bring the repository's changes into the working copy.
    status, stat, st: List the files that have changed in the working copy.
    diff, di: Show changes line by line.
    log: Show the log messages of revisions.
    info: Show the address, revision and other details of an item.
    list, ls: List a directory of the repository.
    delete, del, remove, rm: Remove files from version control, and from the working copy.
    copy, cp: Copy files with their history, which is also how branches are made.
    move, mv, rename, ren: Move or rename files with their history.
    revert: Throw away local changes.
    export: Copy out a tree without its version control files.
    propset, pset, ps: Set a property of files or directories.
    propget, pget, pg: Print a property of files or directories.

# Debian keeps GCC's manual out of its main archive.
gcc.1:
  summary: compile and link C programs with the GNU compiler
  synopsis: ['gcc [options] file...']
  options:
    -o FILE: Write the result to this file. A linked program is otherwise called a.out.
    -c: Compile each source file to an object file, and do not link.
    -S: Stop after translating to assembly language.
    -E: Run only the preprocessor, and print its output.
    -x LANGUAGE: Treat the files that follow as this language, whatever their names.
    -std=STANDARD: Follow this version of the language, such as c11 or c++17.
    -ansi: Follow the 1990 standard of C, or the 1998 standard of C++.
    -g[LEVEL]: Include the information that a debugger needs.
    -ggdb[LEVEL]: Include debugging information in the form that suits GDB best.
    -pg: Make the program record a profile for gprof.
    -O[LEVEL]: Optimise the code, from 0 (not at all) to 3 (most), or for size with s.
    -I DIRECTORY: Look in this directory for header files.
    -L DIRECTORY: Look in this directory for libraries.
    -l LIBRARY: Link with this library; -lm stands for libm.
    -D MACRO: Define this macro, as 1 or as the value after an equals sign.
    -U MACRO: Remove the definition of this macro.
    -include FILE: Read this header before the first line of the source.
    -M: Print a rule for make that lists the headers which the source includes.
    -MM: Print a rule for make that lists the included headers, except the system's.
    -MD: Compile, and also write a rule for make that lists the included headers.
    -MMD: Compile, and also write a rule for make that lists the included headers, except the system's.
    -MF FILE: Write the rule for make to this file.
    -Wall: Turn on the warnings that nearly every program should heed.
    -Wextra: Turn on further warnings that -Wall leaves out.
    -Werror[=WARNING]: Treat warnings as errors.
    -W[WARNING]: Turn on the named warning, or turn it off if the name starts with no-. With l and a comma, pass options to the linker.
    -w: Print no warnings.
    -pedantic, -Wpedantic: Warn of all that the standard requires a warning for, including GNU extensions.
    -fPIC, -fpic: Make code that runs at any address, as a shared library needs.
    -fsanitize=CHECKS: Add checks that catch faults while the program runs, such as address or undefined.
    -f FEATURE: Turn on the named feature of the compiler, or turn it off if the name starts with no-.
    -m32: Make code for a 32-bit x86 system.
    -m64: Make code for a 64-bit x86 system.
    -march=CPU: Use the instructions of this kind of processor.
    -shared: Make a shared library instead of a program.
    -static: Copy the libraries into the program, so that it needs none when it runs.
    -pthread: Compile and link for POSIX threads.
    -s: Leave the symbol table out of the program.
    -pipe: Pass data between the stages through pipes instead of temporary files.
    -v: Print the version and each command that the compiler runs.
    --version: Print the version.
    --help: Print a short help.
cc.1: { page: gcc.1, summary: "compile and link C programs with the system's compiler, usually GCC" }
g++.1: { page: gcc.1, summary: compile and link C++ programs with the GNU compiler }
c++.1: { page: gcc.1, summary: "compile and link C++ programs with the system's compiler, usually GCC" }
cpp.1: { page: gcc.1, summary: run the C preprocessor and print its output }
clang.1: { page: clang-14.1 }

# These pages run each option and its description together.
convert.1:
  page: convert-im6.q16.1
  options: &imagemagick
    -resize GEOMETRY: Scale the image to this size, such as 800x600 or 50%.
    -compress TYPE: Compress the pixels with this method, such as JPEG or Zip.
    -monitor: Show progress while working.
    -thumbnail GEOMETRY: Scale the image quickly, and drop its metadata.
    -scale GEOMETRY: Scale the image by averaging or repeating its pixels.
    -crop GEOMETRY: Cut out this rectangle.
    -extent GEOMETRY: Set the size of the canvas, padding or cutting the image.
    -geometry GEOMETRY: Set the size and position that the image should get.
    -gravity DIRECTION: Measure positions from this side or corner.
    -rotate DEGREES: Turn the image clockwise.
    -flip: Turn the image upside down.
    -flop: Mirror the image from left to right.
    -trim: Cut off the edges that have the colour of the corners.
    -auto-orient: Turn the image upright, as its metadata says.
    -quality LEVEL: Set the level of compression.
    -density DPI: Set the resolution, at which a PDF is read, for example.
    -depth BITS: Use this many bits for each channel.
    -colorspace NAME: Convert to this colour space, such as Gray.
    -background COLOR: Use this colour for the background.
    -fill COLOR: Use this colour for drawing and text.
    -flatten: Merge the layers into one image.
    -append: Join the images from top to bottom.
    +append: Join the images from left to right.
    -blur GEOMETRY: Blur the image.
    -negate: Turn each colour into its opposite.
    -strip: Remove profiles and comments.
    -size GEOMETRY: Give this size to an image that is created or has none.
    -delay TICKS: Show each frame of an animation for this many hundredths of a second.
    -loop COUNT: Play the animation this many times; 0 means for ever.
    -format FORMAT: Print the image's properties in this format, or with mogrify, convert to this type.
    -verbose: Print details about the image.
mogrify.1: { page: mogrify-im6.q16.1, options: *imagemagick }
identify.1: { page: identify-im6.q16.1, options: *imagemagick }
montage.1: { page: montage-im6.q16.1, options: *imagemagick }
git-restore.1:
  options:
    -S, --staged: Restore the index, which unstages the changes, and leave the working tree alone.
    -W, --worktree: Restore the working tree. This is the default.
git-merge.1:
  options:
    --ff: Only move the branch forward if that is enough, and otherwise make a merge commit. This is the default.
    --no-ff: Make a merge commit, even where moving the branch forward would do.
    --ff-only: Only move the branch forward, and refuse if the histories have diverged.
git-clean.1:
  options:
    -f, --force: Really delete the files, which git otherwise refuses to do.
    -d: Delete untracked directories too.
    -x: Delete ignored files too.
git-rebase.1:
  options:
    -i, --interactive: Edit the list of commits first, to reorder, squash, reword or drop them.
git-push.1:
  options:
    -u, --set-upstream: Make the remote branch the one that this branch pushes to and pulls from by default.
    --force-with-lease[=REF]: Overwrite the remote branch, but only if it has not changed since you last fetched it.
git-pull.1:
  options:
    --ff-only: Only move the branch forward, and refuse if the histories have diverged.
    --no-ff: Make a merge commit, even where moving the branch forward would do.
docker-compose.1:
  terms:
    down: Stop and remove the project's containers and networks.
    exec SERVICE: Run a command in a service's running container.
  under:
    up:
      options:
        --build: Build the images before starting the containers.
    down:
      options:
        -v, --volumes: Remove the project's volumes too, with the data in them.
    logs:
      options:
        -f, --follow: Keep printing new output as it comes.
git-config.1:
  options:
    --global: Use your own settings in ~/.gitconfig instead of this repository's.
git-log.1:
  options:
    --oneline: Show each commit on one line, with its short ID and subject.
    --all: Show the commits of every branch and tag, not only the current branch.
ffmpeg.1:
  options:
    -ab BITRATE: Set the bit rate of the audio. This is the older spelling of -b:a.
