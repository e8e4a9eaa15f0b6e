# Values, alarms, rolls and utilization go to a broker over TLS. Add one of the ways to connect a PLC.
mqtt:
  host: broker.example
  topicPrefix: plant/slitter3
  username: slitter3
  passwordFile: mqtt-password
  # caFile: plant-ca.pem   # if the system does not trust the broker's authority
  sparkplug: { group: Plant, node: Slitter3 }   # leave it out for the JSON topics alone

loops:
  - name: Winder1
    kind: winder
    device: { model: ZKB-5BN }
    reel: { coreDiameter: 90, maxDiameter: 540 }
    tension: { setpoint: 180 }
