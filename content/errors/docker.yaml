- id: docker-socket-denied
  says: |
    permission denied while trying to connect to the Docker daemon socket at {url}
    dial unix /var/run/docker.sock: connect: permission denied
    permission denied while trying to connect to the docker API at {url}
    Permission denied :: docker ps, docker run, docker says, docker gives, docker commands, docker without sudo
  means: Only root and the `docker` group may use Docker.
  causes: |
    Join the group, and then log out and in. Its members can in effect become root. :: sudo usermod -aG docker "$USER"
    You have joined it, but this session began before that. :: newgrp docker
  check: |
    id; ls -l /var/run/docker.sock :: The socket's group must be among yours.
  asks: docker only works with sudo; not allowed to use docker as my user

- id: docker-not-running
  says: |
    Cannot connect to the Docker daemon at {url}. Is the docker daemon running?
  means: The Docker service is not running, or the client looks for it in the wrong place.
  causes: |
    Start it. In WSL without systemd, use `sudo service docker start`. :: sudo systemctl enable --now docker
    `DOCKER_HOST` or the context points elsewhere, such as to Docker Desktop. :: docker context use default
  check: |
    systemctl status docker; docker context ls :: They show the service, and where the client connects.
  asks: docker commands cannot reach the daemon; docker is not started

- id: docker-port-allocated
  says: |
    Bind for {address}:{port} failed: port is already allocated
    Ports are not available: exposing port TCP {address}:{port}
  means: Another container or program already has port {port} on this machine.
  causes: |
    Stop that container. :: docker ps --filter publish={port}
    Or change the left number in the mapping, as in `-p 8081:80`.
  check: |
    sudo ss -tlnp sport = :{port} :: It names the process that has the port.
  asks: container will not start because the port is taken; docker compose port conflict

- id: docker-name-in-use
  says: |
    Conflict. The container name "/{container}" is already in use by container
  means: A container of that name exists, even if it is stopped.
  causes: |
    Start it again. :: docker start {container}
    Or remove it, with whatever it holds outside volumes. :: docker rm {container}
  check: |
    docker ps -a :: It also lists stopped containers.
  asks: cannot run a container with the same name twice; docker name conflict

- id: docker-pull-denied
  says: |
    pull access denied for {image}, repository does not exist or may require 'docker login'
    denied: requested access to the resource is denied
  means: There is no public image of that name, or you are not logged in to an account that may use it.
  causes: |
    The name is misspelt, or you have not built it under that tag yet.
    It is private. For a push, the name must also start with your account. :: docker login
  check: |
    docker images :: It lists the images that you have.
  asks: docker cannot pull my image; docker push is denied

- id: docker-manifest-unknown
  says: |
    manifest for {image} not found: manifest unknown
    no matching manifest for {_} in the manifest list entries
  means: The image exists, but not with this tag or for your processor.
  causes: |
    Choose a tag from the image's page. Not every image has `latest`. :: docker pull {name}:TAG
  check: |
    uname -m :: It prints your processor's type.
  asks: docker tag does not exist; no image for arm64

- id: docker-invalid-reference
  says: |
    docker: invalid reference format
    invalid reference format: repository name must be lowercase
  means: Docker took the wrong word for the image's name, or the name has capital letters.
  causes: |
    A path with spaces was split. Quote it. :: docker run -v "$PWD":/app {image}
    A `\` at a line's end has a space after it, or a variable in the name is empty.
  check: |
    set -x :: The shell then prints each command as Docker receives it. `set +x` ends that.
  asks: docker run rejects my command; copied a multi line docker command and it fails

- id: docker-exec-not-found
  says: |
    exec: "{command}": executable file not found in $PATH
  means: The image has no program {command}.
  causes: |
    Small images have `sh` but no `bash`. :: docker exec -it {container} sh
    Docker's options must come before the image's name. What follows it is taken as the command.
  check: |
    docker inspect -f '{{.Config.Entrypoint}} {{.Config.Cmd}}' {image} :: It shows what the image runs.
  asks: cannot open bash in an alpine container; oci runtime exec fails

- id: docker-container-not-running
  says: |
    Error response from daemon: Container {container} is not running
    Error response from daemon: No such container: {container}
  means: No container of that name is running. A container stops when its main program ends.
  causes: |
    See why it ended, and start it again. :: docker logs --tail 20 {container}
    You gave an image's name. `docker run` makes a container from an image.
  check: |
    docker ps -a :: It lists all containers with their exit codes.
  asks: my container exits at once; cannot exec into a container

- id: docker-image-in-use
  says: |
    conflict: unable to {_} - image is being used by {_} container {container}
    conflict: unable to remove repository reference "{image}" (must force) - container {container} is using its referenced image
  means: A container, perhaps a stopped one, was made from this image.
  causes: |
    Remove that container first. :: docker rm {container}
  check: |
    docker ps -a :: It lists the containers and their images.
  asks: cannot delete a docker image; rmi fails

- id: docker-no-dockerfile
  says: |
    failed to read dockerfile: open {file}: no such file or directory
    unable to prepare context: unable to evaluate symlinks in Dockerfile path
    "docker build" requires exactly 1 argument
    "docker buildx build" requires exactly 1 argument
  means: Docker needs a directory that holds a file named exactly `Dockerfile`.
  causes: |
    Go to that directory, and end the command with a dot. :: docker build -t {image} .
  check: |
    ls Dockerfile* :: The name must have no extension.
  asks: docker build cannot find my dockerfile; docker build wants an argument

- id: docker-copy-failed
  says: |
    COPY failed: file not found in build context or excluded by .dockerignore
    failed to compute cache key: {_} not found
  means: |
    `COPY` sees only files inside the directory given to `docker build`.
  causes: |
    Make the path relative to that directory. To reach higher, build from there. :: docker build -f {file} .
    `.dockerignore` leaves the file out.
  check: |
    cat .dockerignore :: It lists what is left out.
  asks: dockerfile copy does not find my file; cannot copy from a parent directory

- id: compose-missing
  says: |
    {command=docker-compose}: command not found
    docker: '{name=compose}' is not a docker command.
    Command '{command=docker-compose}' not found
    sudo: {command=docker-compose}: command not found
  means: Compose is now a plug-in, called as `docker compose` with a space.
  causes: |
    Use that form. If it is missing too, install it. Ubuntu's own package is `docker-compose-v2`. :: sudo apt install docker-compose-plugin
  check: |
    docker compose version :: It prints a version once it is installed.
  asks: docker compose is not installed; docker-compose with a dash is gone

- id: compose-no-file
  says: |
    no configuration file provided: not found
  means: There is no `compose.yaml` or `docker-compose.yml` here.
  causes: |
    Change to the project's directory, or name the file. :: docker compose -f {file} up
  check: |
    ls *.y*ml :: It lists the candidates.
  asks: docker compose up finds no file; compose does not see my yaml

- id: yaml-syntax
  says: |
    yaml: line {line}: did not find expected key
    mapping values are not allowed in this context
    mapping values are not allowed here
    found character that cannot start any token
  means: The YAML file is not well formed at that line, or just above it.
  causes: |
    Indent with spaces only, and line up the keys of one level.
    A value that holds `: ` or starts with a special sign needs quotes.
  check: |
    cat -A {file} :: A tab shows as `^I`.
  asks: my compose file has a yaml error; yaml indentation problem
