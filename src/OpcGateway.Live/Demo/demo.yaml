# The demo's machine: heavy paper runs from a braked unwinder to a constant-slip winder, a roll every few minutes.
server: { security: none, anonymous: controller }
history: { interval: 250 ms, maxSize: 200 MB }
lines:
  - { name: Rewinder, loops: [Unwinder1, Winder1] }
loops:
  - name: Unwinder1
    kind: unwinder
    device: { model: ZKB-5XN, cooling: forcedAir }
    reel: &reel { coreDiameter: 90, maxDiameter: 400, inertia: 0.04, frictionTorque: 0.3 }
    material: &paper { thickness: 300, width: 500, density: 750 }
    tension: { setpoint: 150 }
    inputTimeout: 2 s
  - name: Winder1
    kind: winder
    device: { model: ZKB-5BN }
    drive: { slip: 30 }
    reel: *reel
    material: *paper
    tension: { setpoint: 180, taper: { profile: linear, amount: 20 % } }
    inputTimeout: 2 s
