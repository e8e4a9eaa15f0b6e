# The machines that the closed-loop tests run. The curves and allowances are made up for them, and are no maker's figures.
loops:
  - name: LightFilm
    kind: winder
    device: { model: ZKB-1.2BN, ratedCurrent: 1, hysteresis: 2 %, allowableDissipation: 110,
              torqueCurve: [[0, 0.24], [0.1, 0.9], [0.2, 2.1], [0.4, 5.4], [0.6, 9.2], [0.8, 12.8], [1, 15.5]] }
    drive: { slip: 30 }
    reel: { coreDiameter: 90, maxDiameter: 300, inertia: 0.015, frictionTorque: 0.12 }
    material: { thickness: 30, width: 400, density: 910 }
    tension: { setpoint: 45, taper: { profile: hyperbolic, amount: 20 % } }

  - name: Polyester
    kind: winder
    device: &fifty { model: ZKB-5BN, hysteresis: 2 %, allowableDissipation: 260,
              torqueCurve: [[0, 1], [0.2, 4.2], [0.45, 10.5], [0.8, 24], [1.2, 41], [1.6, 56], [2.15, 70]] }
    drive: { slip: 30 }
    reel: { coreDiameter: 90, maxDiameter: 540, inertia: 0.06, frictionTorque: 0.5 }
    material: { thickness: 100, width: 600, density: 1390 }
    tension: { setpoint: 180, taper: { profile: linear, amount: 30 % } }

  - name: HeavyPaper
    kind: winder
    device: { model: ZKB-10BN, ratedCurrent: 2.4, hysteresis: 2 %, allowableDissipation: 450,
              torqueCurve: [[0, 2], [0.25, 8], [0.5, 21], [0.9, 48], [1.4, 84], [1.9, 116], [2.4, 142]] }
    gearRatio: 2
    drive: { slip: 30 }
    reel: { coreDiameter: 100, maxDiameter: 1000, inertia: 0.3, frictionTorque: [[0, 1], [400, 2]] }
    material: { thickness: 400, width: 900, density: 800 }
    tension: { setpoint: 550, taper: { profile: linear, amount: 40 % } }

  - name: FilmUnwinder
    kind: unwinder
    device: { model: ZKB-2.5XN, ratedCurrent: 1.25, hysteresis: 2 %, allowableDissipation: 250,
              torqueCurve: [[0, 0.5], [0.12, 2], [0.3, 6.2], [0.6, 15], [0.96, 25], [1.25, 32]] }
    reel: { coreDiameter: 96, maxDiameter: 400, inertia: 0.03, frictionTorque: 0.2 }
    material: { thickness: 60, width: 500, density: 920 }
    tension: { setpoint: 90 }

  - name: TwinBrakes
    kind: unwinder
    device: { model: ZKB-10XN, count: 2, ratedCurrent: 2.4, hysteresis: 2 %, allowableDissipation: 600,
              torqueCurve: [[0, 2], [0.25, 8], [0.5, 21], [0.9, 48], [1.4, 84], [1.9, 116], [2.4, 142]] }
    reel: { coreDiameter: 100, maxDiameter: 900, inertia: 0.2, frictionTorque: 1 }
    material: { thickness: 300, width: 800, density: 750 }
    tension: { setpoint: 380 }

  - name: SlowFoil
    kind: reverseUnwinder
    device: *fifty
    drive: { mode: fixedSpeed, inputSpeed: 30 }
    reel: { coreDiameter: 150, maxDiameter: 400, inertia: 0.08, frictionTorque: 0.4 }
    material: { thickness: 500, width: 400, density: 2700 }
    tension: { setpoint: 200 }

  - name: Infeed
    kind: infeed
    device: { model: ZA-1.2Y1, ratedCurrent: 0.4, hysteresis: 2 %, allowableDissipation: 220,
              torqueCurve: [[0, 0.24], [0.04, 0.9], [0.08, 2.1], [0.16, 5.4], [0.24, 9.2], [0.4, 15.5]] }
    bias: { force: 50, device: { model: ZKB-0.3AN, ratedCurrent: 0.5, allowableDissipation: 50 } }
    drive: { slip: 50 }
    reel: { coreDiameter: 110, inertia: 0.02, frictionTorque: 0.1 }
    tension: { setpoint: 90, adjacent: 100 }

  - name: Outfeed
    kind: outfeed
    device: { model: ZKB-0.6AN, ratedCurrent: 0.8, hysteresis: 2 %, allowableDissipation: 70,
              torqueCurve: [[0, 0.12], [0.08, 0.45], [0.16, 1.05], [0.32, 2.7], [0.48, 4.6], [0.8, 7.8]] }
    bias: { force: 40, device: { model: ZA-0.6Y, ratedCurrent: 0.3, allowableDissipation: 110 } }
    drive: { slip: 50 }
    reel: { coreDiameter: 110, inertia: 0.02, frictionTorque: 0.1 }
    tension: { setpoint: 80, adjacent: 70 }

  - name: Winder150
    kind: winder
    device: *fifty
    drive: { slip: 30 }
    reel: { coreDiameter: 90, maxDiameter: 540, inertia: 0.06, frictionTorque: 0.5 }
    material: { thickness: 83, width: 600, density: 1390 }
    tension: { setpoint: 150 }

  - name: Unwinder150
    kind: unwinder
    device: { model: ZKB-5XN, ratedCurrent: 2.15, hysteresis: 2 %, allowableDissipation: 500,
              torqueCurve: [[0, 1], [0.2, 4.2], [0.45, 10.5], [0.8, 24], [1.2, 41], [1.6, 56], [2.15, 70]] }
    reel: { coreDiameter: 90, maxDiameter: 540, inertia: 0.06, frictionTorque: 0.5 }
    material: { thickness: 83, width: 600, density: 1390 }
    tension: { setpoint: 150 }

  - name: SlowClutchDancer
    kind: winder
    device: { model: POC-40, hysteresis: 2.5 %, torqueCurve: [[0, 10], [0.35, 48], [0.8, 126], [1.4, 250], [2.15, 403], [2.85, 535]] }
    dancer: { storage: 1100 }
    reel: { coreDiameter: 170, maxDiameter: 720, inertia: 0.22, frictionTorque: 1.2 }
    material: { thickness: 70, width: 1250, density: 1670 }
    tension: { setpoint: 370 }

  - name: LightReelDancer
    kind: unwinder
    device: { model: ZKB-0.6YN }
    dancer: { storage: 1000 }
    reel: { coreDiameter: 90, maxDiameter: 420 }
    material: { width: 220, density: 130 }
    tension: { setpoint: 20 }
