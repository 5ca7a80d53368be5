- command: python3
  summary: Run Python programs
  examples: |
    # Run a Python script
    or: execute a .py file; start a python program from the terminal; launch python code; run a py script with arguments; start my Python program from the terminal
    before: echo 'print("hello")' > hello.py
    python3 hello.py
    fill: file=hello.py

    # Show which version of Python is installed
    or: check the python version; do I have Python 3; is python installed; python release number
    python3 --version

    # Create a Python virtual environment
    or: make a venv; isolate a project's python packages; set up virtualenv; externally-managed-environment from pip; set up a virtualenv; isolated Python for a project
    needs: package
    python3 -m venv .venv
    note: Then enter it with `source .venv/bin/activate`. Debian and Ubuntu need the package `python3-venv`.

    # Enter or leave a Python virtual environment
    or: activate a venv; deactivate virtualenv; exit a python environment; switch into my project's venv; activate my venv; deactivate a virtualenv
    needs: package
    source .venv/bin/activate
    note: Type `deactivate` to leave it.

    # Serve the current directory over HTTP
    or: quick web server; share a folder on the network with python; simple http server; preview a static site locally; quick web server for a folder; share files over HTTP; host a local site
    needs: network
    python3 -m http.server 8000
    fill: port=8000
    note: Anyone who can reach the machine can read the files. Add `--bind 127.0.0.1` to keep them to yourself.

    # Run one line of Python
    or: python one-liner; inline python in a shell script; evaluate a python expression; python -c
    python3 -c 'print(2 ** 0.5)'

    # Leave the Python prompt
    or: exit the python interpreter; stuck at >>>; quit the REPL; start interactive python
    needs: terminal
    python3
    note: Type `exit()`, or press Ctrl+D.

    # Make the python command run Python 3
    or: python command not found; python is python3; default python version; alias python to python3; python: command not found but python3 works; point python at python3; python-is-python3; default python on Ubuntu; change the default python
    needs: system
    sudo apt install python-is-python3

    # Find where a Python module is installed
    or: location of site-packages; path of a python library; check if a module can be imported; where does python load a package from
    python3 -c 'import json; print(json.__file__)'

    # Show a Python script's output as it is printed
    or: unbuffered python; print does not appear in the log; nohup.out stays empty; flush python output in a pipe
    before: echo 'print("hello")' > hello.py
    python3 -u hello.py | tee run.log
    fill: file=hello.py

    # Install a newer Python on Ubuntu
    or: I need a later Python than my distro has; get Python 3.12 or 3.13; upgrade Python to the latest version; install another version of Python beside the system's; deadsnakes
    sudo add-apt-repository ppa:deadsnakes/ppa
    sudo apt install python3.13 python3.13-venv
    note: This PPA is not run by Ubuntu. Start the new version as `python3.13`, and leave `python3` as it is, because system tools depend on it.
    needs: system
  pitfalls: |
    On Debian and Ubuntu the command is `python3`. There is no `python` unless you add it.
    Do not remove or replace the system's Python: system tools depend on it.
  related: pip, bash
  objectives: building

- command: pip, pip3
  summary: Install and remove Python packages
  needs: package
  examples: |
    # Install a Python package
    or: pip install a library; add a python module; no module named error; get a package from PyPI; get a module such as requests or numpy
    pip install requests
    fill: package=requests
    note: Enter a virtual environment first: `python3 -m venv .venv && source .venv/bin/activate`.

    # Install pip
    or: pip command not found; get pip3 on Ubuntu; no module named pip; set up the python package manager; install pip and venv for Python 3; get pip3; pip command is missing; set up the Python package installer; install python3-pip; get pip for Python 3
    sudo apt install python3-pip python3-venv

    # Install the packages in requirements.txt
    or: pip install from a file; install a python project's dependencies; restore requirements; set up a cloned python repo; install from requirements.txt
    pip install -r requirements.txt

    # Write a requirements.txt
    or: pip freeze; save installed python packages; export python dependencies; pin package versions; freeze my pip packages
    pip freeze > requirements.txt

    # Install a given version of a Python package
    or: pip specific version; downgrade a python library; pin a module's version; older release with pip
    pip install 'requests==2.31.0'
    fill: package=requests; version=2.31.0

    # Upgrade a Python package
    or: update a module with pip; upgrade pip itself; newest version of a python library; pip update; update pip or a pip package
    pip install --upgrade requests
    fill: package=requests

    # Remove a Python package
    or: pip uninstall; delete a python module; get rid of a library installed with pip; uninstall from a venv; uninstall with pip
    pip uninstall requests
    fill: package=requests
    harm: removes the package

    # List the installed Python packages
    or: show pip packages; which python modules do I have; versions of python libraries; pip list; see my pip packages
    pip list

    # Show the version and location of a Python package
    or: pip show; details of an installed module; which version of a python library; dependencies of a pip package
    pip show requests
    fill: package=requests
  pitfalls: |
    Debian 12 and recent Ubuntu refuse to let it change the system's Python. Use a virtual environment.
    Do not run it with `sudo`: it can break packages that the system needs.
  related: python3, apt
  objectives: building

- command: npm
  summary: Install JavaScript packages and run a project's scripts
  relatives: |
    node :: Run JavaScript programs
  needs: package
  examples: |
    # Install a Node.js project's dependencies
    or: npm install from package.json; create node_modules; set up a cloned javascript repo; cannot find module after cloning
    npm install

    # Add a package to a Node.js project
    or: npm install a library; add a javascript dependency; get a module from npm; install a node package locally
    npm install express
    fill: package=express

    # Install a Node.js tool for all projects
    or: npm global install; install a CLI with npm; npm -g; make a node command available everywhere; install an npm package globally
    npm install -g typescript
    fill: package=typescript

    # Install global npm packages without sudo
    or: EACCES from npm install -g; npm permission denied; change the npm prefix; global node modules in my home
    npm config set prefix ~/.local
    note: The commands then go to `~/.local/bin`, which must be on your PATH.

    # Run a script from package.json
    or: npm run build; start a node project; run the dev server; execute an npm script
    npm run-script build
    note: `npm run build` is the usual short form.

    # Start a new Node.js project
    or: create package.json; npm init; initialise a javascript project; new npm package
    npm init -y

    # Remove a package from a Node.js project
    or: npm uninstall; delete a javascript dependency; drop a node module; take a library out of package.json
    npm uninstall express
    fill: package=express
    harm: removes the package

    # List the installed npm packages
    or: show node modules; which version of an npm package; top-level dependencies; npm list
    npm ls

    # Update a Node.js project's packages
    or: npm update; upgrade javascript dependencies; newer node modules; refresh outdated npm packages
    npm update

    # Reinstall node_modules from the lock file
    or: clean npm install; fix broken node_modules; exact dependencies for CI; delete and reinstall node packages
    npm ci

    # Run a JavaScript file
    or: execute a .js file in the terminal; start a node script; run node.js code; launch a node server
    node app.js
    fill: file=app.js

    # Show which version of Node.js is installed
    or: check the node version; is nodejs installed; node release number; which npm version
    node --version && npm --version

    # Install a newer Node.js
    or: the node from apt is too old; upgrade Node to the latest version; get the current LTS of nodejs; update my node version; switch to another version of Node; upgrade nodejs; update Node.js
    sudo snap install node --classic --channel=22
    note: The channel is the major version. Remove the `nodejs` package first, or its older `node` is found before this one. To keep several versions without root, use nvm.
    needs: system
  pitfalls: |
    Do not use `sudo` with it inside a project: the files then belong to root.
  related: pip, git
  objectives: building

- command: java
  summary: Run Java programs
  needs: package
  examples: |
    # Run a .jar file
    or: execute a jar; open a Java application; start a Minecraft server jar; launch a java archive; open or execute a jar
    java -jar app.jar
    fill: file=app.jar

    # Show which version of Java is installed
    or: check the java version; is java installed; which JDK do I have; JRE release number
    java -version

    # Run a Java source file
    or: compile and run a .java file; execute Hello.java; try java code in the terminal; single-file java program
    java Hello.java
    fill: file=Hello.java

    # Switch between installed versions of Java
    or: change the default java; choose a JDK; use Java 17 instead of 11; java alternatives
    sudo update-alternatives --config java
  pitfalls: |
    To compile, you need a JDK (`default-jdk`), not only a JRE.
  related: gcc, python3
  objectives: building
