# See docs/service.md. Only loopback ports are published, and the passwords below are for this network alone.
name: ligase

x-s3: &s3
  AWS_ENDPOINT_URL: http://s3:8333
  AWS_REGION: us-east-1
  AWS_ACCESS_KEY_ID: ligase
  AWS_SECRET_ACCESS_KEY: ${S3_SECRET:-ligase-local}

x-ligase: &ligase
  build: .
  restart: unless-stopped
  stop_grace_period: 2m
  environment:
    <<: *s3
    LIGASE_DATABASE_URL: postgres://ligase:${POSTGRES_PASSWORD:-ligase-local}@postgres/ligase
    LIGASE_REDIS_URL: redis://redis:6379
    LIGASE_TOKEN: ${LIGASE_TOKEN:?set LIGASE_TOKEN to a secret of your choice}
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
    bucket: { condition: service_completed_successfully }
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:7420/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
    interval: 15s
    start_period: 20s

services:
  server:
    <<: *ligase
    command:
      [
        serve,
        "s3://documents",
        --host,
        0.0.0.0,
        --no-work,
        --uploads,
        "s3://documents/uploads",
        --schedule,
        "0 2 * * *",
        --timezone,
        "${TZ:-UTC}",
      ]
    ports: ["127.0.0.1:7420:7420"]

  worker:
    <<: *ligase
    command: [worker, --port, "7420"]
    deploy:
      replicas: 2

  redis:
    image: redis:7-alpine
    command: [redis-server, --save, "", --maxmemory-policy, noeviction]
    restart: unless-stopped
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s

  postgres:
    image: postgres:15-alpine
    restart: unless-stopped
    environment:
      POSTGRES_USER: ligase
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-ligase-local}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, ligase]
      interval: 2s
      retries: 30

  s3:
    image: chrislusf/seaweedfs:3.97
    # The image turns preallocation on, which takes 7 GiB for an empty bucket. The last flag wins.
    command: [server, -s3, -dir=/data, -master.volumePreallocate=false]
    restart: unless-stopped
    environment: *s3
    volumes: ["s3:/data"]
    ports: ["127.0.0.1:8333:8333"]

  bucket:
    image: amazon/aws-cli:2.22.0
    environment: *s3
    depends_on: [s3]
    entrypoint: [sh, -c]
    command:
      - for try in $$(seq 60); do aws s3api head-bucket --bucket documents || aws s3 mb s3://documents && exit 0; sleep 1; done; exit 1

volumes:
  postgres: {}
  s3: {}
