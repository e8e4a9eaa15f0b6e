# An Allen-Bradley CompactLogix, with a controller tag Web of a user-defined type. For a ControlLogix add the controller's slot.
# List its addresses with: opcgateway browse Plc1 --config ethernetip-link.yaml
links:
  - name: Plc1
    protocol: ethernetip
    endpoint: plc1.example
    read:
      Winder1.Inputs.LineSpeed: Web.LineSpeed            # REAL, m/min
      Winder1.Inputs.ReelSpeed: Web.ReelSpeed            # REAL, r/min
      Winder1.Inputs.Heartbeat: Web.Heartbeat            # DINT
      Winder1.Inputs.Run: Web.Run                        # BOOL
    write:
      Winder1.Outputs.SetCurrent: Web.SetCurrent         # REAL, A
      Winder1.Outputs.InverterSpeed: Web.InverterSpeed   # REAL, r/min
      Winder1.Outputs.ScanCount: Web.ScanCount           # DINT
      Winder1.Outputs.Valid: Web.Valid                   # BOOL

loops:
  - name: Winder1
    kind: winder
    device: { model: ZKB-5BN }
    reel: { coreDiameter: 90, maxDiameter: 540 }
    tension: { setpoint: 180 }
