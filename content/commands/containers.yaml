- command: docker
  summary: Build images, and run and manage containers made from them
  needs: service
  examples: |
    # List the containers, running or stopped
    or: what is running in Docker; show all docker containers; docker ps; find a container's name or ID; see what is running in Docker; which containers are up; show all my containers; list containers
    docker ps -a

    # Try a shell in a throwaway container
    or: run an image interactively; start bash in a new container; temporary Ubuntu or Debian container; docker run with a terminal
    docker run --rm -it debian:12 bash

    # Run a container in the background with a published port
    or: start a web server in Docker; map a container's port to the host; run nginx detached in Docker; expose a port with docker run; expose or map a container's port; run nginx in Docker and open it in my browser; docker run -d -p; run a container; start a container from an image
    docker run -d --name web -p 127.0.0.1:8080:80 nginx

    # Open a shell inside a running container
    or: enter or get into a container; docker exec bash; ssh into a container; attach a terminal to a running container; get into a container; ssh into a Docker container
    docker exec -it web sh

    # Follow the logs of a container
    or: see a container's output; docker logs; tail a container's log live; what is my container printing; view Docker logs
    docker logs -f web

    # Stop and remove a container
    or: delete a Docker instance; docker rm; get rid of a container; destroy one container; delete a container; remove a container
    docker stop web && docker rm web
    harm: deletes the container and the data in it

    # Build an image from a Dockerfile
    or: package an application as a container; docker build with a tag; create my own image; make an image from the current directory; rebuild the image after changing the Dockerfile
    docker build -t myapp .

    # Free the space that unused containers and images take
    or: clean up Docker; docker prune; reclaim disk space from Docker; remove everything unused in Docker; Docker is eating all my disk; docker system prune; Docker takes too much disk space; free space in Docker
    docker system prune
    harm: deletes stopped containers, unused networks, untagged images and the build cache

    # List the Docker images
    or: show downloaded images; which images are on this machine; image sizes and tags; see local docker images
    docker images

    # Download a Docker image
    or: pull from Docker Hub; get the latest version of an image; fetch an image by tag; update a local image; pull an image
    docker pull nginx:stable

    # Delete a Docker image
    or: remove an image; docker rmi; get rid of an old image; untag and delete an image
    docker rmi nginx:stable
    harm: deletes the image

    # Delete all unused Docker images
    or: remove dangling none images; clean up old images; prune images; images take too much space; remove all Docker images; clean up dangling images
    docker image prune -a
    note: Without `-a`, only untagged images go.
    harm: deletes every image that no container uses

    # Stop a container
    or: shut down one Docker container; halt a running container; docker stop; end a container without deleting it; shut down a running container
    docker stop web

    # Stop all running containers
    or: halt every Docker container; shut all containers down at once; kill all containers; stop everything in Docker; stop every container
    docker stop $(docker ps -q)
    harm: stops every container

    # Remove all stopped containers
    or: delete exited containers; clean up old Docker containers; prune containers; clear docker ps -a; clean up exited containers
    docker container prune
    harm: deletes stopped containers and the data in them

    # Start a stopped container again
    or: resume an exited container; rerun an existing container; docker start; container name is already in use; start an existing container
    docker start web

    # Restart a container
    or: reboot a Docker container; bounce a container; stop and start a container; docker restart
    docker restart web

    # Use Docker without sudo
    or: permission denied on docker.sock; add me to the docker group; run docker as a normal user; cannot connect to the Docker daemon socket as non-root; docker needs sudo every time; run docker as my normal user; add myself to the docker group
    sudo usermod -aG docker "$USER"
    note: Log out and in again. Members of this group can become root on the machine.

    # Install Docker
    or: set up Docker on Debian or Ubuntu; get the docker engine; docker command is missing; add container support; set up Docker on Ubuntu
    sudo apt install docker.io

    # Start the Docker daemon
    or: cannot connect to the Docker daemon; is the docker daemon running; start dockerd at boot; docker service is down; start Docker
    sudo systemctl enable --now docker

    # Copy a file out of a container
    or: get files from Docker to the host; docker cp from a container; extract a file from a container; save a container's config locally; copy a file from a container to the host
    docker cp web:/etc/nginx/nginx.conf .
    fill: file=/etc/nginx/nginx.conf

    # Copy a file into a container
    or: put a host file in a running container; docker cp to a container; upload into Docker; add a file without rebuilding; copy a file from the host to a container
    docker cp index.html web:/tmp/
    fill: file=index.html

    # Share a host directory with a container
    or: mount a folder in Docker; bind mount a volume; use the current directory inside a container; keep a container's data on the host; bind mount a folder into a container; let a container see my local files
    docker run --rm -v "$PWD":/data debian:12 ls /data

    # Pass environment variables to a container
    or: set an env var in docker run; use a .env file with Docker; configure a container by variables; docker -e
    docker run --rm -e MODE=test --env-file .env debian:12 env
    fill: variable=MODE

    # Find the IP address of a container
    or: docker container's IP; inspect a container's network address; which address does my container have; get the internal Docker IP; see a container's IP in Docker
    docker inspect -f '{{range .NetworkSettings.Networks}}{{.IPAddress}} {{end}}' web

    # Show the CPU and memory use of containers
    or: docker resource usage; which container uses the most RAM; top for containers; docker stats; see Docker stats
    docker stats --no-stream

    # Show how much disk space Docker uses
    or: /var/lib/docker is huge; size of images, containers and volumes; docker disk usage; what fills overlay2
    docker system df

    # Make a container start at boot
    or: restart a container automatically; set the restart policy; keep a container running after a reboot; autostart in Docker; set a container's restart policy
    docker update --restart unless-stopped web

    # Open a root shell in a container
    or: docker exec as root; permission denied inside a container; enter a container as another user; no sudo in the container
    docker exec -it -u root web sh

    # Leave a container without stopping it
    or: detach from docker attach; exit a container and keep it running; docker detach keys; get out of an interactive container; detach from a container
    docker attach web
    note: Press Ctrl+P and then Ctrl+Q. This works if the container was started with `-it`.

    # Look inside an image whose container exits at once
    or: override the entrypoint; explore an image's files; debug a container that will not start; get a shell in a Docker image
    docker run --rm -it --entrypoint sh nginx

    # Find out why a container stopped
    or: exit code of a container; container keeps exiting or restarting; was it killed for memory; debug a crashed container; see why my container exited
    docker inspect -f '{{.State.ExitCode}} {{.State.OOMKilled}}' web && docker logs --tail 50 web

    # Move a Docker image to another machine without a registry
    or: export an image to a tar file; docker save and load; copy an image offline; back up an image; export a Docker image to a file
    docker save -o myapp.tar myapp
    note: On the other machine, run `docker load -i myapp.tar`.

    # Push an image to a registry
    or: publish to Docker Hub; tag and upload an image; share my Docker image; send an image to a private registry
    docker tag myapp registry.example.org/myapp:1.0 && docker push registry.example.org/myapp:1.0
    note: Run `docker login` first.

    # Rebuild an image without the cache
    or: force a clean docker build; build ignores my changes; no-cache; rerun every Dockerfile step; build with no cache
    docker build --no-cache -t myapp .

    # Build an image from a Dockerfile with another name
    or: choose the Dockerfile path; docker build -f; use Dockerfile.dev; several Dockerfiles in one project
    docker build -f Dockerfile.dev -t myapp .
    fill: file=Dockerfile.dev

    # Save a changed container as an image
    or: docker commit; keep the changes made in a container; snapshot a container; make an image from a running container
    docker commit web myapp:snapshot

    # List the Docker volumes
    or: show named volumes; where is my container's data; see persistent storage in Docker; docker volume ls; find where Docker keeps volumes
    docker volume ls

    # Delete unused Docker volumes
    or: prune volumes; remove dangling volumes; free the space of orphaned volumes; clean up Docker storage
    docker volume prune
    harm: deletes the data in volumes that no container uses

    # Let containers reach each other by name
    or: connect two containers; create a Docker network; link an app to a database container; container to container communication
    docker network create appnet
    docker run -d --name web --network appnet nginx

    # Reach the host from inside a container
    or: connect to localhost of the host machine from Docker; host.docker.internal on Linux; container needs a database on the host; access host services
    docker run --rm -it --add-host host.docker.internal:host-gateway debian:12 bash
    note: The host's service must listen on more than 127.0.0.1.

    # Show the published ports of a container
    or: which host port is mapped; see Docker port mappings; on what port is my container reachable; docker port; check which ports Docker is using
    docker port web

    # Limit the memory and CPU of a container
    or: cap Docker resources; restrict a container's RAM; set a CPU limit; keep a container from using everything
    docker run -d --memory 512m --cpus 1 nginx
    fill: size=512m

    # Keep files made by a container from belonging to root
    or: run a container as my own user; volume files are owned by root; set the UID in docker run; fix bind mount permissions
    docker run --rm -u "$(id -u):$(id -g)" -v "$PWD":/data debian:12 touch /data/made

    # Show the last lines of a container's log
    or: docker logs tail; recent output of a container; container logs with timestamps; too much output from docker logs
    docker logs --tail 100 -t web
    fill: number=100

    # Run one command in a running container
    or: docker exec without a shell; execute something inside a container from the host; run a script in a container; check a container's environment; execute a command in a container
    docker exec web env
    fill: command=env

    # Remove all containers, running ones too
    or: delete every Docker container; force remove containers; wipe all containers; start over with no containers
    docker rm -f $(docker ps -aq)
    harm: deletes every container and the data in it

    # Keep a container running with nothing to do
    or: container exits immediately; start a container to exec into later; idle container; sleep infinity
    docker run -d --name box debian:12 sleep infinity

    # Keep a container's data in a named volume
    or: persist a database in Docker; data is lost when the container is removed; create and attach a volume; permanent storage for a container
    docker run -d --name web -v webdata:/usr/share/nginx/html nginx

    # Back up a Docker volume
    or: save a volume to a tar file; copy a volume to another host; export container data; archive a named volume
    docker run --rm -v webdata:/data:ro debian:12 tar -czf - -C /data . > webdata.tar.gz

    # Show the volumes and settings of a container
    or: docker inspect; which folders are mounted in a container; how was this container started; container configuration as JSON; inspect a container
    docker inspect web

    # Show how an image was built
    or: layers of a Docker image; why is my image so large; see the Dockerfile steps of an image; docker history
    docker history nginx

    # Rename a container
    or: change a Docker container's name; give a container a better name; docker rename; replace a random container name
    docker rename web shop

    # Check that Docker works
    or: test the docker installation; is Docker installed and which version; run hello-world; verify the engine
    docker version && docker run --rm hello-world

    # Pass a value to a Docker build
    or: build argument; set an ARG in a Dockerfile; variable at image build time; build-arg
    docker build --build-arg VERSION=1.0 -t myapp .
    fill: variable=VERSION

    # Move Docker's data directory to another disk
    or: change where Docker stores images; relocate /var/lib/docker; put Docker's storage on a bigger drive; set the Docker data-root; Docker fills my root partition and I have a second disk
    sudo systemctl stop docker.socket docker
    sudo rsync -aHAX /var/lib/docker/ /mnt/data/docker/
    sudo nano /etc/docker/daemon.json
    sudo systemctl start docker
    note: In the file, set `{"data-root": "/mnt/data/docker"}`. If Docker uses containerd's image store, the images are in `/var/lib/containerd`, which this does not move.
    needs: systemd
  pitfalls: |
    Whoever is in the `docker` group can become root on the machine.
    What a container wrote goes when it is removed, unless it is in a volume.
    `-p 8080:80`, with no address, opens the port to the whole network.
  related: chroot, systemctl, ss
  objectives: 102.6

- command: docker-compose
  summary: Start and stop the set of containers that a compose file describes
  about: Current versions are run as `docker compose`, with a space, and take the same commands.
  needs: service
  examples: |
    # Start the containers of a compose file
    or: docker compose up in the background; run docker-compose.yml; bring a stack up; launch all services of a project; docker compose up; run a docker-compose.yml; bring up my stack
    docker-compose up -d
    note: On current versions, write `docker compose` with a space.

    # Stop and remove the containers of a compose project
    or: docker compose down; shut a stack down; tear down the services; stop everything in docker-compose.yml; stop my compose stack
    docker-compose down
    note: Named volumes stay, unless you add `-v`.
    harm: removes the project's containers

    # Follow the logs of a compose project
    or: docker compose logs; see the output of all services; tail a stack's logs; debug a compose service
    docker-compose logs -f

    # Update a compose project to the newest images
    or: upgrade my containers; pull and recreate with docker compose; get the latest version of a stack; refresh running containers; update a Docker container to the latest image
    docker-compose pull && docker-compose up -d

    # Rebuild and restart a compose project
    or: apply code or Dockerfile changes; docker compose up with build; recreate containers after editing; compose still runs the old image
    docker-compose up -d --build

    # Open a shell in a compose service
    or: docker compose exec; run a command in a service's container; get into the db container; bash inside a compose stack
    docker-compose exec web sh
    fill: service=web

    # Restart one service of a compose project
    or: docker compose restart a single container; bounce only the web service; reload one container in a stack; leave the other services running
    docker-compose restart web
    fill: service=web

    # List the containers of a compose project
    or: docker compose ps; status of a stack; which services are up; check compose containers
    docker-compose ps
  pitfalls: |
    `restart` does not apply changes to the file. Run `up -d` again.
  related: docker
  objectives: 102.6
  keywords: docker compose, compose.yaml
