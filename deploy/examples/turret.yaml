# A turret winder that changes rolls at full speed, on a Siemens S7. One load cell serves both reels. docs/turret.md has the PLC's
# sequence. Try it: opcgateway simulate --config turret.yaml --line Coater
lines:
  - name: Coater
    loops: [A, B]
    turrets:
      - { name: Turret, reels: [A, B], predrive: 101 %, cutTension: 115 %, cutTime: 0.5 s }

loops:
  - name: A
    kind: winder
    device: &clutch { model: ZKB-5BN }
    drive: &drive { slip: 30 r/min, motorRatio: 3 }
    reel: &reel { coreDiameter: 110 mm, maxDiameter: 450 mm, frictionTorque: 0.4 N·m }
    material: &film { thickness: 100 µm, width: 600 mm, density: 910 kg/m³ }
    tension: &tension { setpoint: 180 N, feedback: true }
  - { name: B, kind: winder, device: *clutch, drive: *drive, reel: *reel, material: *film, tension: *tension }

links:
  - name: Plc1
    protocol: s7
    endpoint: plc1.example
    read:
      Coater.Inputs.LineSpeed: { address: DB7.DBD0, type: float32 }
      Coater.Inputs.Heartbeat: DB7.DBW4
      Coater.Inputs.Run: DB7.DBX6.0
      Coater.Inputs.Acknowledge: DB7.DBX6.1
      Turret.Inputs.Prepare: DB7.DBX6.2
      Turret.Inputs.Cut: DB7.DBX6.3
      A.Inputs.ReelSpeed: { address: DB7.DBD8, type: float32 }
      B.Inputs.ReelSpeed: { address: DB7.DBD12, type: float32 }
      A.Inputs.MeasuredTension: { address: DB7.DBD16, type: float32 }   # B takes it from A
    write:
      A.Outputs.SetCurrent: { address: DB7.DBD20, type: float32 }
      B.Outputs.SetCurrent: { address: DB7.DBD24, type: float32 }
      A.Outputs.InverterSpeed: { address: DB7.DBD28, type: float32 }
      B.Outputs.InverterSpeed: { address: DB7.DBD32, type: float32 }
      Coater.Outputs.AlarmWord: DB7.DBD36
      Coater.Outputs.StatusWord: DB7.DBW40
      Turret.Outputs.StatusWord: DB7.DBW42
      Turret.Outputs.ActiveReel: DB7.DBW44
      Coater.Outputs.ScanCount: { address: DB7.DBW46, type: int16 }
      Coater.Outputs.Valid: DB7.DBX48.0
