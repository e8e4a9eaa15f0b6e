# A Mitsubishi FX5, Q, L or iQ-R, with an SLMP (MC protocol) connection on TCP port 5000, in binary code.
# See what it holds with: opcgateway validate --config slmp-link.yaml --connect
links:
  - name: Plc1
    protocol: slmp
    endpoint: plc1.example:5000
    octal: true   # X and Y as on an FX5; false on a Q, L or iQ-R
    read:
      Winder1.Inputs.LineSpeed: { address: D100, type: float32 }        # D100 and D101, m/min
      Winder1.Inputs.ReelSpeed: { address: D102, type: float32 }        # r/min
      Winder1.Inputs.Heartbeat: D104
      Winder1.Inputs.Run: M100
    write:
      Winder1.Outputs.SetCurrent: { address: D110, type: float32 }      # A
      Winder1.Outputs.InverterSpeed: { address: D112, type: float32 }   # r/min
      Winder1.Outputs.ScanCount: { address: D114, type: int16 }
      Winder1.Outputs.Valid: M110

loops:
  - name: Winder1
    kind: winder
    device: { model: ZKB-5BN }
    reel: { coreDiameter: 90, maxDiameter: 540 }
    tension: { setpoint: 180 }
