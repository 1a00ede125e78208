lineclear: 1
name: My Balloon Loop
aspects: 3

lines:
  main:
    span: 0..2600
    speed: 40 mph
    tracks:
      A: 0..600
      B: 600..1000
      C: 1000..1200
      D: 1200..1600
      P: 1600..1720
      F: 1720..2200
      G: 2200..2400
      H: 2400..2600
  back:
    span: 1700..2600
    direction: left
    speed: 25 mph
    tracks: { P: 1700..1720, K: 1720..1920, J: 1920..2400, H: 2400..2600 }

edges: { West: main@0 }

points:
  101: { joins: [main@1640, back@1700] }
  # It runs out to 2800 and comes back, so a train that goes in heading right comes out heading left.
  loop: { joins: [main@2600, back@2600], turns-at: 2800, speed: 20 mph }

signals:
  1: { at: main@1000, facing: right }
  3: { at: main@2200, facing: right }
  4: { at: back@1920 }
  2: { at: main@600, facing: left }

stations:
  Quay: { platforms: { 1: back@1930..2200 } }
