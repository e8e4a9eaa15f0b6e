# On a slow line a brake has too little slip, so a clutch is driven against the web. Its duty:
# opcgateway size reverse-unwinder --tension 100 --diameter 110..400 --line-speed 1..5 --slip 15 --model ZKB-2.5BN
loops:
  - name: Unwinder1
    kind: reverseUnwinder
    device: { model: ZKB-2.5BN }
    drive: { mode: fixedSpeed, inputSpeed: 15 r/min, motorRatio: 100 }
    reel: { coreDiameter: 110 mm, maxDiameter: 400 mm }
    material: { thickness: 200 µm }
    diameter: { source: thickness }
    tension: { setpoint: 100 N }
