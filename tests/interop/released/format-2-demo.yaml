history: { interval: 1 s, maxSize: 200 MB }
loops:
  - name: Unwinder1
    kind: unwinder
    device: { model: ZKB-5XN, cooling: forcedAir }
    reel: &reel { coreDiameter: 90, maxDiameter: 400, inertia: 0.04, frictionTorque: 0.3 }
    material: &paper { thickness: 300, width: 500, density: 750 }
    tension: { setpoint: 150, feedback: true }
    inputTimeout: 9 s
  - name: Winder1
    kind: winder
    device: { model: ZKB-5BN }
    drive: { slip: 30 }
    reel: *reel
    material: *paper
    tension: { setpoint: 180, taper: { profile: linear, amount: 20 % }, feedback: true }
    inputTimeout: 9 s
