# The bot, a worker and Redis: see docs/install.md. It suits docker-compose 1.29 and `docker compose` alike.

x-service: &service
  restart: unless-stopped
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # Time to finish the runs in hand and remove their containers.
  stop_grace_period: 1m
  logging:
    driver: json-file
    options: { max-size: 10m, max-file: "3" }

x-health: &health
  test:
    - CMD
    - node
    - -e
    - >-
      fetch('http://127.0.0.1:9464/health').then(async (answer) => {
      console.log(await answer.text()); process.exit(answer.ok ? 0 : 1); })
  interval: 30s
  timeout: 15s
  # The first start builds the sandbox image and the manual index.
  start_period: 30m

# These win over ../.env, which may describe an install outside Compose.
x-environment: &environment
  MONITOR_ADDRESS: 127.0.0.1:9464
  DOCKER_HOST: unix:///var/run/docker.sock
  REDIS_URL: ""
  REDIS_CA_FILE: ""

services:
  bot:
    <<: *service
    build: { context: .., dockerfile: docker/bot/Dockerfile, target: bot }
    command: [serve, --no-worker]
    env_file: ../.env
    environment:
      <<: *environment
      SHELLCOACH_DATA_DIR: /data
    volumes:
      - data:/data
      - index:/index:ro
      - secret:/secret:ro
    networks: [outside, queue]
    healthcheck: *health
    # Not on the worker: the bot stays on line while that builds, and takes up a new index by itself.
    depends_on:
      redis: { condition: service_healthy }

  worker:
    <<: *service
    build: { context: .., dockerfile: docker/bot/Dockerfile, target: worker }
    # The manual index takes Docker to build, so the worker builds it for the bot.
    # It builds the machine for /shell later, while it already takes jobs.
    entrypoint: [sh, -c, MACHINES=off shellcoach setup && exec shellcoach worker]
    env_file: ../.env
    environment:
      <<: *environment
      SHELLCOACH_DATA_DIR: /index
      DISCORD_TOKEN: ""
      SLACK_BOT_TOKEN: ""
      SLACK_APP_TOKEN: ""
      PENDING_SLACK_APP_TOKEN: ""
    volumes:
      - ${DOCKER_SOCKET:-/var/run/docker.sock}:/var/run/docker.sock
      - index:/index
      - secret:/secret:ro
    # It is root, as the socket's group differs from host to host. These three let it use the socket and its
    # volume where the engine remaps users or SELinux is on.
    userns_mode: host
    cap_add: [DAC_OVERRIDE]
    security_opt: ["no-new-privileges:true", "label:disable"]
    networks: [queue]
    healthcheck: *health
    depends_on:
      redis: { condition: service_healthy }

  redis:
    <<: *service
    build: { context: .., dockerfile: docker/bot/Dockerfile, target: redis }
    volumes:
      - secret:/secret
    networks: [queue]
    healthcheck:
      test: [CMD-SHELL, REDISCLI_AUTH=$$(cat /secret/redis-password) redis-cli ping | grep -q PONG]
      interval: 5s
      timeout: 5s
      start_period: 30s

networks:
  outside:
  queue:
    internal: true

volumes:
  # The learners' store: the only one worth a backup.
  data:
  index:
  secret:
