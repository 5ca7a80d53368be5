- id: pip-externally-managed
  says: |
    error: externally-managed-environment
    This environment is externally managed
  means: The system's Python belongs to the package manager, and pip may not change it.
  causes: |
    For a project, make a virtual environment, and install there. :: python3 -m venv .venv && . .venv/bin/activate && pip install {package}
    For a command-line tool, use pipx. :: pipx install {package}
    Or install the distribution's package. :: sudo apt install python3-{package}
  check: |
    command -v pip :: Inside a virtual environment, the path is in that directory.
  asks: pip install is blocked on debian 12 or ubuntu 24.04; pip tells me to use apt; pip refuses to install anything on new Ubuntu or Debian

- id: python-no-module
  says: |
    ModuleNotFoundError: No module named '{module}'
    ImportError: No module named {module}
    No module named {module}
  means: The Python that runs your code cannot find {module}.
  causes: |
    It is not installed for this Python. Activate your virtual environment, and install it. The package's name can differ, as `opencv-python` does for `cv2`. :: python3 -m pip install {module}
    It is your own code, in another directory. :: export PYTHONPATH={dir}
    You used `sudo`, cron or an editor, which runs another Python.
  check: |
    python3 -c 'import sys; print(sys.executable)'; pip --version :: Both must belong to the same installation.
  asks: python cannot import a package I installed; import fails although pip says it is there; Python cannot find the module that I just installed; import fails after pip install; Python says no module even though I installed it
  proof: |
    mkdir lib; touch lib/tools.py
    $ python3 -c 'import tools'
    @fix 2 dir=lib
    @retry

- id: python-no-venv
  says: |
    The virtual environment was not created successfully because ensurepip is not available
  means: Debian and Ubuntu ship this part of Python as a separate package.
  causes: |
    Install it, and make the environment again. :: sudo apt install python3-venv
    If the environment needs no pip of its own: :: python3 -m venv --without-pip .venv
  check: |
    python3 -m ensurepip --version :: It fails while the package is missing.
  asks: cannot create a virtualenv; python -m venv fails on ubuntu
  proof: |
    $ python3 -m venv .venv
    @fix 2

- id: pip-no-distribution
  says: |
    ERROR: Could not find a version that satisfies the requirement {package}
    ERROR: No matching distribution found for {package}
  means: Pip found no release of {package} that fits.
  causes: |
    The name is wrong. It can differ from what you import, and modules such as `os` or `tkinter` do not come from pip. For a list of requirements, use `-r`.
    There is no release for your version of Python or your processor.
    Pip cannot reach the index, if warnings about retrying come first.
  check: |
    python3 --version; pip index versions {package} :: They show your Python, and the releases for it.
  asks: pip cannot find a package; pip says no version matches

- id: pip-build-failed
  says: |
    ERROR: Failed building wheel for {package}
    error: subprocess-exited-with-error
    error: metadata-generation-failed
    ERROR: Could not build wheels for {package}
  rank: follow-on
  means: There is no ready-made build for your Python, and compiling it failed. The reason is further up.
  causes: |
    The compiler or a library's headers are missing. :: sudo apt install build-essential python3-dev pkg-config
    The release is too old for your Python. Try a newer release, or an older Python.
  check: |
    pip install {package} 2>&1 | grep -i -m 5 error :: It shows the first errors.
  asks: pip install fails with a long red text; wheel does not build

- id: pip-script-not-on-path
  says: |
    WARNING: The script {command} is installed in '{dir}' which is not on PATH.
  means: The program was installed, but your shell does not look in {dir}.
  causes: |
    Add the directory, and put the same line in `~/.bashrc`. :: export PATH={dir}:"$PATH"
  check: |
    echo "$PATH" :: It must contain that directory.
  asks: installed a tool with pip but cannot run it; local bin is not in my path; pip installed it but the command is not found

- id: pip-requirements-missing
  says: |
    ERROR: Could not open requirements file: [Errno 2] No such file or directory: '{file}'
  means: There is no {file} in the current directory.
  causes: |
    Change to the project's directory first. If it has only a `pyproject.toml`, use `pip install .` there. :: cd {dir}
  check: |
    find . -name 'requirements*.txt' :: It shows where the file is.
  asks: pip does not find requirements.txt; cannot install a project's requirements

- id: python-cannot-open
  says: |
    {program}: can't open file '{script}': [Errno 2] No such file or directory
  means: Python found no script at {script}.
  causes: |
    You are in another directory, or the name differs. :: cd {dir}
  check: |
    pwd; ls :: They show where you are, and the exact names.
  asks: python does not find my script; cannot run my py file
  proof: |
    touch scripts/app.py
    $ python3 app.py
    @fix dir=scripts
    @retry

- id: python-run-by-shell
  says: |
    {command=import|from|def}: command not found
    import-im6.q16: {_}
    from: can't read /var/mail/{name}
  means: The shell is reading Python code as if it were shell commands.
  causes: |
    Run it with Python, or make its first line `#!/usr/bin/env python3`. :: python3 {script}
  check: |
    head -n 1 {script} :: It shows the `#!` line, if there is one.
  asks: my python script fails on the import line in the terminal; cursor turns into a cross when I run my script
  proof: |
    echo 'import os' >app.py; chmod +x app.py
    $ ./app.py
    @fix script=app.py

- id: python-2-print
  says: |
    SyntaxError: Missing parentheses in call to 'print'. Did you mean print(...)?
  means: The code is written for Python 2, and you ran it with Python 3.
  causes: |
    Write `print(…)` with parentheses. This changes the simple cases, and keeps a copy. :: sed -i.bak -E 's/^(\s*)print (.*)/\1print(\2)/' {script}
  check: |
    python3 -m py_compile {script} :: It reports the next line that Python 3 cannot read.
  asks: old python script does not run; print statement is a syntax error
  proof: |
    echo 'print "a"' >app.py
    $ python3 app.py
    @fix script=app.py
    @retry

- id: python-indentation
  says: |
    TabError: inconsistent use of tabs and spaces in indentation
    IndentationError: unindent does not match any outer indentation level
    IndentationError: unexpected indent
    IndentationError: expected an indented block
  means: Python takes its blocks from the indentation, and this line's does not fit.
  causes: |
    Tabs and spaces are mixed. Turn the tabs into spaces. :: sed -i 's/\t/    /g' {script}
    The line has too many or too few spaces, or a block after `:` is empty.
  check: |
    cat -A {script} :: A tab shows as `^I`.
  asks: python complains about indentation that looks right; tabs and spaces in python
  proof: |
    printf 'if 1:\n    a=1\n\tb=2\n' >app.py
    $ python3 app.py
    @fix script=app.py
    @retry

- id: python-decode
  says: |
    UnicodeDecodeError: '{_}' codec can't decode byte {_} in position {number}
  means: The file is not in the encoding that Python assumed.
  causes: |
    It is in an older encoding. Name that in `open()`, or convert the file. :: iconv -f WINDOWS-1252 -t UTF-8 {file} -o {file}.utf8
    It is not text. Open it with the mode `rb`.
  check: |
    file -i {file} :: It guesses the encoding.
  asks: python cannot read my csv because of encoding; utf-8 decode problem
  proof: |
    printf 'caf\351 x' >f
    $ python3 -c 'open("f").read()'
    @fix file=f
    python3 -c 'open("f.utf8").read()'

- id: python-shadowed-module
  says: |
    partially initialized module '{module}' has no attribute '{name}' (most likely due to a circular import)
  means: One of your own files probably has the name of the module {module}, and is imported in its place.
  causes: |
    Rename your file. :: mv {module}.py my_{module}.py
    Two of your modules import each other. Move the shared part to a third.
  check: |
    ls {module}.py :: It shows whether you have such a file.
  asks: import random breaks in my own random.py; circular import
  proof: |
    echo 'import random; random.seed(1)' >random.py
    $ python3 random.py
    python3 my_random.py

- id: python-relative-import
  says: |
    ImportError: attempted relative import with no known parent package
  means: The file is part of a package, but was run as a script of its own.
  causes: |
    Run it as a module, from the directory above the package. :: python3 -m {package}.{module}
  check: |
    pwd; ls :: The package's directory must be listed here.
  asks: from dot import fails; relative import does not work
  proof: |
    mkdir app; touch app/b.py; echo 'from . import b' >app/a.py
    $ python3 app/a.py
    @fix package=app module=a

- id: python-no-apt-pkg
  says: |
    ModuleNotFoundError: No module named 'apt_pkg'
  means: |
    `python3` no longer points to the version that came with the system, which the system's tools need.
  causes: |
    Point it back, and use other versions only in virtual environments. :: sudo update-alternatives --config python3
  check: |
    ls -l /usr/bin/python3*; ls /usr/lib/python3/dist-packages/apt_pkg* :: The version in the second name is the system's own.
  asks: apt tools broke after I changed the python version; terminal errors after upgrading python

- id: npm-global-denied
  says: |
    npm ERR! Error: EACCES: permission denied, {_} '{dir}'
    npm ERR! code EACCES
    npm error code EACCES
    EACCES: permission denied, {_} '{dir=*node_modules*}'
    Permission denied :: npm
  means: Npm may not write to that directory. For `-g`, it belongs to root.
  causes: |
    Keep global packages in your home directory, and add `~/.local/bin` to `PATH`. :: npm config set prefix ~/.local
    An earlier `sudo npm` left files of root's in your cache or project. :: sudo chown -R "$USER": ~/.npm node_modules
  check: |
    npm config get prefix :: It shows where global packages go.
  asks: npm install -g needs sudo; npm permission problem

- id: npm-no-package-json
  says: |
    ENOENT: no such file or directory, open '{file=*package.json}'
    npm error enoent Could not read package.json
    npm ERR! Missing script: "{name}"
  means: Npm found no `package.json` here, or none with that script.
  causes: |
    Change to the project's directory. :: cd {dir}
  check: |
    ls package.json; npm run :: They show whether the file is here, and its scripts.
  asks: npm start does not work; npm cannot find package.json

- id: npm-eresolve
  says: |
    ERESOLVE unable to resolve dependency tree
    ERESOLVE could not resolve
  means: Two packages ask for versions of a third that do not fit together.
  causes: |
    Upgrade the package that the message names. To install anyway, at some risk: :: npm install --legacy-peer-deps
  check: |
    npm outdated :: It lists the packages with newer versions.
  asks: npm install has a peer dependency conflict; npm cannot resolve versions

- id: node-no-module
  says: |
    Error: Cannot find module '{module}'
  means: Node.js cannot find {module}.
  causes: |
    The project's dependencies are not installed. :: npm install
    If it is a path, the file is elsewhere, or its capital letters differ.
  check: |
    npm ls {module} :: It shows whether the package is installed.
  asks: node cannot find a package; require fails after cloning

- id: java-class-version
  says: |
    UnsupportedClassVersionError: {_} has been compiled by a more recent version of the Java Runtime
  means: The program needs a newer Java. Class file version 61 is Java 17, and 65 is Java 21.
  causes: |
    Install a newer one, and choose it. :: sudo update-alternatives --config java
  check: |
    java -version :: It prints the version in use.
  asks: my java is too old for this jar; minecraft server needs a newer java

- id: perl-no-module
  says: |
    Can't locate {file=*.pm} in @INC
  means: Perl cannot find the module {file}.
  causes: |
    Install it. On Debian, `Foo::Bar` is in the package `libfoo-bar-perl`.
    It is your own, in another directory. :: export PERL5LIB={dir}
  check: |
    perl -e 'print "$_\n" for @INC' :: It lists where Perl looks.
  asks: perl script needs a missing module; perl module is not installed
  proof: |
    mkdir lib; echo '1;' >lib/Own.pm
    $ perl -MOwn -e 1
    @fix 2 dir=lib
    @retry
