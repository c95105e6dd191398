# A base station and two device nodes, over TLS. In this folder, with the image built:
#   airfed certs certs bs device1 device2
#   mkdir -p runs data
#   AIRFED_USER=$(id -u):$(id -g) docker compose up
name: airfed

x-member: &member
  image: airfed:0.1.0
  pull_policy: never
  # The keys can be read only by the user who made them.
  user: ${AIRFED_USER:?set it to your user and group ids}
  init: true
  restart: on-failure:3
  cap_drop: [ALL]

services:
  airfed-bs:
    <<: *member
    command: [bs, /etc/airfed/scenario.conf, --bind, "0.0.0.0:7355", --advertise, "airfed-bs:7355",
              --tls, /etc/airfed/tls, --wait-for, "2", --out, /var/lib/airfed/runs/lab]
    volumes:
      - ${AIRFED_SCENARIO:-../conf/quickstart.conf}:/etc/airfed/scenario.conf:ro
      - ./certs/bs:/etc/airfed/tls:ro
      - ./runs:/var/lib/airfed/runs

  device1:
    <<: *member
    command: [device, --join, "airfed-bs:7355", --bind, "0.0.0.0:7356", --advertise, "device1:7356",
              --tls, /etc/airfed/tls, --name, device1, --data-dir, /var/lib/airfed/data]
    volumes:
      - ./certs/device1:/etc/airfed/tls:ro
      - ./data:/var/lib/airfed/data

  device2:
    <<: *member
    command: [device, --join, "airfed-bs:7355", --bind, "0.0.0.0:7356", --advertise, "device2:7356",
              --tls, /etc/airfed/tls, --name, device2, --data-dir, /var/lib/airfed/data]
    volumes:
      - ./certs/device2:/etc/airfed/tls:ro
      - ./data:/var/lib/airfed/data
