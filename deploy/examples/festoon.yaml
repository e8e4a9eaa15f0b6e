# The unwinder stops for a splice while a festoon feeds the running line. So it has a LineSpeed and a Run of its own: those of the nip
# before the festoon. The winder takes the line's. See docs/turret.md.
lines:
  - name: Press
    loops: [Unwind, Rewind]

loops:
  - name: Unwind
    kind: unwinder
    device: { model: ZKB-5XN, cooling: forcedAir }
    reel: { coreDiameter: 90 mm, maxDiameter: 400 mm }
    material: &paper { thickness: 100 µm, width: 500 mm, density: 750 kg/m³ }
    tension: { setpoint: 150 N }
  - name: Rewind
    kind: winder
    device: { model: ZKB-5BN }
    drive: { slip: 30 r/min, motorRatio: 3 }
    reel: { coreDiameter: 90 mm, maxDiameter: 540 mm }
    material: *paper
    tension: { setpoint: 150 N }

links:
  - name: Plc1
    protocol: s7
    endpoint: plc1.example
    read:
      Press.Inputs.LineSpeed: { address: DB7.DBD0, type: float32 }
      Press.Inputs.Heartbeat: DB7.DBW4
      Press.Inputs.Run: DB7.DBX6.0
      Unwind.Inputs.Run: DB7.DBX6.1
      Unwind.Inputs.NewRoll: DB7.DBX6.2
      Unwind.Inputs.LineSpeed: { address: DB7.DBD8, type: float32 }
      Unwind.Inputs.ReelSpeed: { address: DB7.DBD12, type: float32 }
      Rewind.Inputs.ReelSpeed: { address: DB7.DBD16, type: float32 }
    write:
      Unwind.Outputs.SetCurrent: { address: DB7.DBD20, type: float32 }
      Rewind.Outputs.SetCurrent: { address: DB7.DBD24, type: float32 }
      Rewind.Outputs.InverterSpeed: { address: DB7.DBD28, type: float32 }
      Press.Outputs.AlarmWord: DB7.DBD32
      Unwind.Outputs.StatusWord: DB7.DBW36
      Press.Outputs.ScanCount: { address: DB7.DBW38, type: int16 }
      Press.Outputs.Valid: DB7.DBX40.0
