# A Siemens S7-1200 or S7-1500. Permit PUT/GET in the CPU, and make DB7 a data block that is not optimized.
# For an S7-300 add slot: 2. For an S7-200 SMART write VD0, VW8, V10.0 and so on.
# See what it holds with: opcgateway validate --config s7-link.yaml --connect
links:
  - name: Plc1
    protocol: s7
    endpoint: plc1.example
    read:
      Winder1.Inputs.LineSpeed: { address: DB7.DBD0, type: float32 }         # Real, m/min
      Winder1.Inputs.ReelSpeed: { address: DB7.DBD4, type: float32 }         # Real, r/min
      Winder1.Inputs.Heartbeat: DB7.DBW8                                     # Int
      Winder1.Inputs.Run: DB7.DBX10.0                                        # Bool
    write:
      Winder1.Outputs.SetCurrent: { address: DB7.DBD12, type: float32 }      # Real, A
      Winder1.Outputs.InverterSpeed: { address: DB7.DBD16, type: float32 }   # Real, r/min
      Winder1.Outputs.ScanCount: { address: DB7.DBW20, type: int16 }         # Int
      Winder1.Outputs.Valid: DB7.DBX22.0                                     # Bool

loops:
  - name: Winder1
    kind: winder
    device: { model: ZKB-5BN }
    reel: { coreDiameter: 90, maxDiameter: 540 }
    tension: { setpoint: 180 }
