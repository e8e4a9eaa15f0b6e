# A PLC and an inverter on one RS-485 line, each with a link of its own. Addresses count from 0.
# See what they hold with: opcgateway validate --config modbus-rtu-link.yaml --connect
links:
  - name: Plc1
    protocol: modbusRtu
    endpoint: /dev/ttyUSB0   # on Windows, such as COM3
    baudRate: 38400
    parity: even
    unit: 1
    read:
      Winder1.Inputs.LineSpeed: { address: 'holding:0', type: int16, scale: 0.1 }         # in 0.1 m/min
      Winder1.Inputs.ReelSpeed: { address: 'holding:1', type: int16, scale: 0.1 }         # in 0.1 r/min
      Winder1.Inputs.Heartbeat: holding:2
      Winder1.Inputs.Run: holding:3
    write:
      Winder1.Outputs.SetCurrent: { address: 'holding:10', type: uint16, scale: 1000 }    # in mA
      Winder1.Outputs.ScanCount: holding:11
      Winder1.Outputs.Valid: holding:12
  - name: Inverter1
    protocol: modbusRtu
    endpoint: /dev/ttyUSB0
    baudRate: 38400
    parity: even
    unit: 2
    write:
      # Take the register from the inverter's manual: the frequency command in RAM, never the one in EEPROM.
      Winder1.Outputs.InverterFrequency: { address: 'holding:13', type: uint16, scale: 100 }   # in 0.01 Hz

loops:
  - name: Winder1
    kind: winder
    device: { model: ZKB-5BN }
    reel: { coreDiameter: 90, maxDiameter: 540 }
    tension: { setpoint: 180 }
