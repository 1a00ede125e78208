# A siding beside a one-way line, behind a semi-automatic signal; and then a junction that is worked remotely.
lineclear: 1
name: Quarry
aspects: 3
lines:
  main:
    row: 0
    span: 0..7000
    direction: right
    speed: 50 mph
    tracks:
      {
        A: 0..1500,
        B: 1500..1700,
        C: 1700..1840,
        D: 1840..2420,
        E: 2420..2700,
        F: 2700..2900,
        G: 2900..4000,
        H: 4000..4200,
        J: 4200..4400,
        K: 4400..5500,
        L: 5500..5700,
        M: 5700..7000,
      }
  siding:
    {
      row: 1,
      span: 1800..2560,
      direction: right,
      speed: 15 mph,
      siding: true,
      tracks: { C: 1800..1840, S: 1840..2420, T: 2420..2560 },
    }
  branch:
    { row: 1, span: 4320..7000, direction: right, speed: 50 mph, tracks: { J: 4320..4400, P: 4400..7000 } }
edges: { West: [main@0], East: [main@7000], Branch: [branch@7000] }
overruns: [siding@2560]
points:
  111: { joins: [main@1740, siding@1800], worked-by: siding-key }
  112: { joins: [siding@2480, main@2540], worked-by: ground-frame }
  120: { joins: [main@4260, branch@4320] }
signals:
  1: { at: main@1500, semi-automatic: true }
  71: { at: siding@2420, type: shunt }
  3: { at: main@2700, type: auto, replacement: true }
  5: { at: main@4000 }
  7: { at: main@5500, type: auto }
stations:
  Quarry: { yard: true, platforms: { 1: siding@1850..2410 } }
hot-box-detectors: [main@300]
remote-interlockings: { Far: { span: 2600..5000 } }
