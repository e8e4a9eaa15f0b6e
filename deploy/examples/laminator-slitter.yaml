# A whole machine on a Siemens S7: two unwinders, an in-feed behind the laminating nip, and two winding shafts on one inverter.
# The PLC writes the line's speed and Run once, and they reach all five loops in the same scan. See docs/lines.md.
# Check it for its top speed with: opcgateway validate --config laminator-slitter.yaml --speed 100
lines:
  - name: Laminator
    title: Laminator-slitter
    loops: [UnwindA, UnwindB, Infeed, Upper, Lower]
    drives:
      - { name: Rewind, loops: [Upper, Lower] }

loops:
  - name: UnwindA
    kind: unwinder
    device: { model: ZKB-2.5XN, cooling: forcedAir }
    reel: { coreDiameter: 96 mm, maxDiameter: 450 mm }
    material: { thickness: 12 µm, width: 800 mm, density: 1390 kg/m³ }
    tension: { setpoint: 80 N, fastStopTime: 5 s }
  - name: UnwindB
    kind: unwinder
    device: { model: ZKB-2.5XN, cooling: forcedAir }
    reel: { coreDiameter: 96 mm, maxDiameter: 450 mm }
    material: { thickness: 40 µm, width: 800 mm, density: 920 kg/m³ }
    tension: { setpoint: 60 N, fastStopTime: 5 s }
  - name: Infeed
    kind: infeed
    device: { model: ZKB-2.5XN }
    reel: { coreDiameter: 160 mm }
    tension: { setpoint: 180 N, adjacentLoops: [UnwindA, UnwindB], feedback: true, fastStopTime: 5 s }
  - name: Upper
    kind: winder
    device: { model: ZKB-5BN, cooling: forcedAir }
    drive: { slip: 30 r/min, motorRatio: 3 }
    reel: { coreDiameter: 96 mm, maxDiameter: 450 mm }
    material: { thickness: 54 µm, width: 400 mm, density: 1030 kg/m³ }
    tension: { setpoint: 90 N, fastStopTime: 5 s }
  - name: Lower
    kind: winder
    device: { model: ZKB-5BN, cooling: forcedAir }
    drive: { slip: 30 r/min, motorRatio: 3 }
    reel: { coreDiameter: 96 mm, maxDiameter: 450 mm }
    material: { thickness: 54 µm, width: 400 mm, density: 1030 kg/m³ }
    tension: { setpoint: 90 N, fastStopTime: 5 s }

links:
  - name: Plc1
    protocol: s7
    endpoint: plc1.example
    read:
      Laminator.Inputs.LineSpeed: { address: DB7.DBD0, type: float32 }
      Laminator.Inputs.Heartbeat: DB7.DBW4
      Laminator.Settings.ProductNumber: DB7.DBW6
      Laminator.Inputs.Run: DB7.DBX8.0
      Laminator.Inputs.FastStop: DB7.DBX8.1
      Laminator.Inputs.Acknowledge: DB7.DBX8.2
      UnwindA.Inputs.NewRoll: DB7.DBX8.3
      UnwindB.Inputs.NewRoll: DB7.DBX8.4
      Upper.Inputs.NewRoll: DB7.DBX8.5
      Lower.Inputs.NewRoll: DB7.DBX8.6
      UnwindA.Inputs.ReelSpeed: { address: DB7.DBD10, type: float32 }
      UnwindB.Inputs.ReelSpeed: { address: DB7.DBD14, type: float32 }
      Upper.Inputs.ReelSpeed: { address: DB7.DBD18, type: float32 }
      Lower.Inputs.ReelSpeed: { address: DB7.DBD22, type: float32 }
      Infeed.Inputs.MeasuredTension: { address: DB7.DBD26, type: float32 }
    write:
      UnwindA.Outputs.SetCurrent: { address: DB7.DBD30, type: float32 }
      UnwindB.Outputs.SetCurrent: { address: DB7.DBD34, type: float32 }
      Infeed.Outputs.SetCurrent: { address: DB7.DBD38, type: float32 }
      Upper.Outputs.SetCurrent: { address: DB7.DBD42, type: float32 }
      Lower.Outputs.SetCurrent: { address: DB7.DBD46, type: float32 }
      Rewind.Outputs.InverterSpeed: { address: DB7.DBD50, type: float32 }
      Laminator.Outputs.MaxLineSpeed: { address: DB7.DBD54, type: float32 }
      Laminator.Outputs.AlarmWord: DB7.DBD58
      Laminator.Outputs.StatusWord: DB7.DBW62
      UnwindA.Outputs.StatusWord: DB7.DBW64   # these four answer NewRoll
      UnwindB.Outputs.StatusWord: DB7.DBW66
      Upper.Outputs.StatusWord: DB7.DBW68
      Lower.Outputs.StatusWord: DB7.DBW70
      Laminator.Outputs.ScanCount: { address: DB7.DBW72, type: int16 }
      Laminator.Outputs.Valid: DB7.DBX74.0
