- command: docker
  summary: Build images, and run and manage containers made from them
  needs: service
  examples: |
    # List the containers, running or stopped
    or: what is running in Docker
    docker ps -a

    # Try a shell in a throwaway container
    or: run an image interactively
    docker run --rm -it debian:12 bash

    # Run a container in the background with a published port
    or: start a web server in Docker
    docker run -d --name web -p 127.0.0.1:8080:80 nginx

    # Open a shell inside a running container
    or: enter or get into a container
    docker exec -it web sh

    # Follow the logs of a container
    or: see a container's output
    docker logs -f web

    # Stop and remove a container
    or: delete a Docker instance
    docker stop web && docker rm web

    # Build an image from a Dockerfile
    or: package an application as a container
    docker build -t myapp .

    # Free the space that unused containers and images take
    or: clean up Docker
    docker system prune
  pitfalls: |
    Whoever is in the `docker` group can become root on the machine.
    What a container wrote goes when it is removed, unless it is in a volume.
    `-p 8080:80`, with no address, opens the port to the whole network.
  related: chroot, systemctl, ss
  objectives: 102.6
