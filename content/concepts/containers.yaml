- id: container-or-vm
  title: What is the difference between a container and a virtual machine?
  asks: |
    docker vs virtual machine
    what is a container
    what is a hypervisor
    container vs VM
    does a container have its own kernel
    what is KVM
  answer: |
    A container shares the host's kernel, and a virtual machine has its own.
  sides: |
    Container :: Ordinary processes with their own view of files and the network. It starts in a moment and is small, but is less isolated.
    Virtual machine :: A whole computer, provided by a hypervisor such as KVM or VirtualBox. It can run any operating system, and needs its own memory.
  related: virtualization, docker

- id: image-or-container
  title: What is the difference between an image and a container?
  asks: |
    docker image vs container
    docker run vs docker start
    what is a Dockerfile
    docker rm vs rmi
    docker run vs exec
    what is Docker Hub
  answer: |
    An image is a read-only template, built from a Dockerfile or pulled from a registry such as Docker Hub. A
    container is one instance of it, with its own writable layer. `rm` removes a container and `rmi` an image.
  sides: |
    `docker run` :: Makes a new container each time.
    `docker start` :: Starts a stopped one again, with its files.
    `docker exec` :: Runs a further command in one that is running.
  related: docker

- id: container-exits
  title: Why does my container exit immediately?
  asks: |
    docker container stops right after starting
    docker ps shows nothing after docker run
    what does Exited (0) mean
    why won't my ubuntu container stay running
    what do -it and -d mean in docker run
  answer: |
    A container lives only as long as its main process. A shell with no input ends at once, so run it with `-it`,
    which gives it input and a terminal; `-d` only puts it in the background. A server must stay in the foreground.
    `docker ps -a` shows the exit status, where 0 is a normal end, and `docker logs NAME` shows why.
  related: docker

- id: volume-or-bind-mount
  title: What is the difference between a volume and a bind mount?
  asks: |
    why is my data gone after I recreate the container
    docker volume vs bind mount
    where does docker store volumes
    does stopping a container delete its data
    does docker compose down remove volumes
  answer: |
    A container's own files survive a stop, but are deleted with the container. Keep data outside it.
    `docker compose down` keeps named volumes, unless you add `-v`.
  sides: |
    Volume, `-v name:/data` :: Managed by Docker, in `/var/lib/docker/volumes`. It suits databases.
    Bind mount, `-v /host/dir:/data` :: A directory of the host. It suits code and settings.
  related: docker

- id: docker-ports
  title: What does -p 8080:80 mean in Docker?
  asks: |
    which side is the host port
    EXPOSE vs publish
    why can't I reach my container from the browser
    why does docker bypass ufw
    what does 0.0.0.0:8080->80/tcp mean
  answer: |
    It publishes the container's port 80 as the host's port 8080: the host comes first. `EXPOSE` in a Dockerfile
    only documents a port. The program inside must listen on `0.0.0.0`. Docker's own firewall rules come before
    ufw's, so write `-p 127.0.0.1:8080:80` to keep a port private.
  related: docker, ufw

- id: container-localhost
  title: Why does localhost not work inside a container?
  asks: |
    container can't connect to the database on localhost
    how do containers talk to each other
    what is host.docker.internal
    bridge vs host network in docker
    my app in docker can't reach a service on the host
  answer: |
    Each container has its own network, so `localhost` is the container itself. Reach another container by its name
    or Compose service name, on a network that you or Compose created. Reach the host as `host.docker.internal`,
    which on Linux needs `--add-host host.docker.internal:host-gateway`. `--network host` shares the host's network
    instead.
  related: docker

- id: cmd-or-entrypoint
  title: What is the difference between RUN, CMD and ENTRYPOINT?
  asks: |
    CMD vs ENTRYPOINT
    RUN vs CMD in a Dockerfile
    what are docker image layers
    why does my container not have my latest code
    should my Dockerfile use ADD or COPY
  answer: |
    Build steps are saved as layers of the image, so after changing your code you must build again and make a new
    container.
  sides: |
    `RUN` :: Runs while the image is built.
    `CMD` :: The default command, replaced by anything after the image's name in `docker run`.
    `ENTRYPOINT` :: The fixed program, to which `CMD` gives default arguments.
    `COPY`, `ADD` :: Copy files in. `ADD` also unpacks archives and fetches URLs.
  related: docker

- id: docker-group
  title: Why does Docker need sudo?
  asks: |
    is it safe to add myself to the docker group
    is the docker group the same as root
    docker vs podman
    what is rootless docker
    why are files created by my container owned by root
    why does docker need sudo every time
  answer: |
    The Docker daemon runs as root, and only root and the `docker` group may use its socket. Joining that group is
    as good as being root, since a container can mount the whole disk. Files that a container writes belong to root
    too, unless you pass `--user`. Podman and rootless Docker run containers as your own user.
  related: docker, usermod

- id: compose-or-kubernetes
  title: What is the difference between Docker, Compose and Kubernetes?
  asks: |
    what is docker compose
    docker-compose vs docker compose
    what is Kubernetes
    docker vs kubernetes
    Dockerfile vs compose file
  answer: |
    They work at three scales. `docker-compose`, with a hyphen, is the old separate program, and `docker compose`
    replaces it.
  sides: |
    Docker :: Builds an image from a Dockerfile, and runs single containers.
    Compose :: Starts several containers on one machine, as a YAML file describes them.
    Kubernetes :: Runs containers across many machines, and replaces those that fail.
  related: docker

- id: docker-disk
  title: Why does Docker use so much disk space?
  asks: |
    /var/lib/docker is huge
    what is overlay2
    is docker system prune safe
    what are dangling <none> images
    can I delete /var/lib/docker/overlay2
  answer: |
    It keeps old images, stopped containers, build cache and logs until you remove them; `docker system df` shows
    the shares. `docker system prune` deletes stopped containers, with any data inside them, unused networks, build
    cache and dangling `<none>` images. It leaves volumes alone unless you add `--volumes`. Never delete from
    `overlay2`, the layers' store, by hand.
  related: docker, du

- id: namespaces
  title: What are namespaces and cgroups?
  asks: |
    how do containers work under the hood
    what is a cgroup
    chroot vs container
    what is a chroot jail
    what isolates a container
  answer: |
    They are the two kernel features from which containers are made. Namespaces limit what a process can see: its
    own processes, mounts, network and users. Control groups (cgroups) limit how much CPU and memory it can use.
    `chroot` changes only the root directory, and root can escape from it.
  try: |
    # List this shell's namespaces
    ls /proc/self/ns
  related: chroot, containers, docker

- id: container-lacks-tools
  title: Why are sudo, systemctl and ping missing in my container?
  asks: |
    why is there no systemd in docker
    why doesn't bash exist in alpine
    what is Alpine or BusyBox
    why are basic commands missing in the docker image
    why does apt find no packages in a fresh container
  answer: |
    Images hold as little as possible. You are usually root already, so leave out `sudo`, and there is no systemd
    because a container runs one program. Run `apt update` before you install anything. Alpine images have `sh` and
    `apk` in place of Bash and apt, and their commands come from BusyBox, one small program with fewer options.
  related: docker, apt

- id: latest-tag
  title: What does the latest tag mean in Docker?
  asks: |
    does latest update automatically
    what is a docker image tag
    why is my container still on the old version after docker pull
    should I pin image versions
    does docker restart use the new image
  answer: |
    `latest` is only the tag that is used when you name none, and nothing updates by itself. A container keeps the
    image that it was made from, even across restarts. To update, pull the image and make a new container, as
    `docker compose up -d` does. Name a version, such as `postgres:16`, to avoid surprises.
  related: docker

- id: restart-policy
  title: Do containers start again after a reboot?
  asks: |
    what does restart: unless-stopped mean
    restart always vs unless-stopped
    why did my containers not come back after a reboot
    docker stop vs docker kill
    what does --rm do in docker run
  answer: |
    Only with a restart policy. `docker stop` sends SIGTERM, and after ten seconds SIGKILL, which `docker kill`
    sends at once. `--rm` deletes a container as soon as it ends.
  sides: |
    `no` :: The default: it stays stopped.
    `on-failure` :: Restarts it after an exit status other than 0.
    `always` :: Also starts it whenever Docker starts.
    `unless-stopped` :: The same, unless you had stopped it yourself.
  related: docker
