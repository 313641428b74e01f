x-application: &application
  build: .
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # A worker that is asked to stop takes up to 20 s to finish its chunks.
  stop_grace_period: 30s
  # Every setting in this file reaches the containers. Those below take precedence.
  env_file: .env
  environment:
    BRANDCONCEPT_DATA_DIR: /data
    BRANDCONCEPT_URL: ${BRANDCONCEPT_URL:?set the address at which users reach the server}
    BRANDCONCEPT_SECRET_KEY: ${BRANDCONCEPT_SECRET_KEY:?set 50 or more random characters}
    DATABASE_URL: postgres://brandconcept:${POSTGRES_PASSWORD:?set random letters and digits}@postgres/brandconcept
    REDIS_URL: redis://redis:6379/0
    EMAIL_URL: ${EMAIL_URL:-}
    BRANDCONCEPT_FROM_EMAIL: ${BRANDCONCEPT_FROM_EMAIL:-brandconcept@localhost}
  volumes: ["data:/data"]
  depends_on:
    postgres: {condition: service_healthy}
    redis: {condition: service_healthy}

services:
  web:
    <<: *application
    command: [brandconcept, serve, --host, 0.0.0.0, --port, "8000", --no-worker]
    ports: ["127.0.0.1:8000:8000"]

  worker:
    <<: *application
    command: [brandconcept, worker, --alive-file, /tmp/alive]
    healthcheck:
      test: [CMD-SHELL, "find /tmp/alive -mmin -1 | grep -q ."]
      start_period: 120s

  postgres:
    image: postgres:17
    user: postgres
    restart: unless-stopped
    environment:
      POSTGRES_USER: brandconcept
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set random letters and digits}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, brandconcept]
      interval: 5s
      retries: 12

  # It keeps nothing: the jobs are rows in the database.
  redis:
    image: redis:7
    user: redis
    restart: unless-stopped
    command: [redis-server, --save, ""]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  data:
  database:
