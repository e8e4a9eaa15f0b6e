# yaml-language-server: $schema=opcgateway.schema.json
# OpcGateway configuration. Check it with: opcgateway validate --config FILE
# A bare number is in the unit that its comment names. Any unit of the same kind may follow it: 3.5 in, 40 lbf, 400 ft/min.
# Relative paths start at this file's folder.

server:
  host: 127.0.0.1   # this machine only; 0.0.0.0 for every network
  port: 4840
  security: secure  # secure: signed and encrypted only | none: an unsecured endpoint as well
  anonymous: none   # the role of clients that do not log in: none | observer | operator | controller
  browseCatalog: false  # true lists the catalogue's thousands of tags, which swamp an "import all"

web:
  host: 127.0.0.1   # any other address brings HTTPS and a login with it
  port: 8080        # the dashboard; 0 turns it off

dataDirectory: data          # retained state, history and logs
certificateDirectory: certs
scanPeriod: 10               # ms
# catalog: models.yaml       # your own models and datasheet values

# report:
#   timeZone: Europe/Berlin
#   shifts: { Early: "06:00", Late: "14:00", Night: "22:00" }

# mqtt:
#   host: broker.example
#   topicPrefix: plant/slitter3
#   username: slitter3
#   passwordFile: mqtt-password

# links:                     # for a PLC that is a server itself
#   - name: Plc1
#     protocol: opcua        # opcua | modbus | modbusRtu | s7 | slmp | ethernetip
#     endpoint: opc.tcp://192.168.0.10:4840
#     read:                  # opcgateway browse lists a PLC's addresses
#       Winder1.Inputs.LineSpeed: nsu=urn:plc;s=LineSpeed
#       Winder1.Inputs.Run: nsu=urn:plc;s=Run
#     write:
#       Winder1.Outputs.SetCurrent: nsu=urn:plc;s=Current
#       Winder1.Outputs.Valid: nsu=urn:plc;s=Valid

loops:
  - name: Winder1            # letters, digits, _ and -; clients see ns=3;s=Winder1.Outputs.SetCurrent
    kind: winder             # winder | unwinder | reverseUnwinder | infeed | outfeed
    device:
      model: ZKB-5BN         # opcgateway catalog lists the models
      cooling: natural       # natural | forcedAir | blower | thermoblock | heatPipe
    gearRatio: 1             # device turns per reel turn
    drive:
      mode: constantSlip     # constantSlip | fixedSpeed, which also needs inputSpeed
      slip: 30               # r/min at the clutch
      motorRatio: 1          # motor turns per clutch input turn
      ratedSpeed: 1800       # r/min of the motor at ratedFrequency
      ratedFrequency: 60     # Hz
    reel:
      coreDiameter: 90       # mm
      maxDiameter: 540       # mm
      # inertia: 0.06        # kg·m² of the empty reel
      # frictionTorque: 0.5  # N·m at the reel
    # material:
    #   thickness: 50        # µm
    #   width: 600           # mm
    #   density: 1390        # kg/m³
    diameter:
      source: speedRatio     # speedRatio | thickness | sensor
    tension:
      setpoint: 180          # N
      feedback: false        # true: trim from the input MeasuredTension
      # taper: { profile: linear, amount: 30 % }
    inputTimeout: 500        # ms without LineSpeed or Heartbeat until the setpoints are held
