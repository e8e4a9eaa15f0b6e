# A gateway that reports to a Mosquitto beside it. Run tools/publish first.
name: opcgateway

services:
  gateway:
    build:
      context: ../../artifacts/release/${RUNTIME:-linux-x64}
      dockerfile: ../../../deploy/docker/Dockerfile
    # The gateway's certificate holds this name, so it must not change with the container.
    hostname: opcgateway
    restart: unless-stopped
    depends_on: [broker]
    ports: ["4840:4840", "8080:8080"]
    volumes:
      - state:/var/lib/opcgateway
      - ./gateway.yaml:/var/lib/opcgateway/gateway.yaml:ro
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    ulimits: { rtprio: 10 }
    logging: { driver: local }

  broker:
    image: eclipse-mosquitto:2
    restart: unless-stopped
    # The broker has no login, so it is open to this machine alone.
    ports: ["127.0.0.1:1883:1883"]
    volumes:
      - broker:/mosquitto/data
      - ./mosquitto.conf:/mosquitto/config/mosquitto.conf:ro
    logging: { driver: local }

volumes:
  state:
  broker:
