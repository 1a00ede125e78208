lineclear: 1
name: My Terminus
aspects: 3
train-operated-release: true # each train pulls its own button

# Positions are metres, and grow to the right.
lines:
  down:
    row: 0
    span: 0..2200
    direction: right
    speed: 40 mph
    tracks: { DA: 0..1400, DB: 1400..1600, DC: 1600..2000, DD: 2000..2200 }
  up:
    row: 1
    span: 0..2200
    direction: left
    speed: 40 mph
    tracks: { UC: 2000..2200, UD: 1800..2000, UE: 0..1800 }
  # With no direction, a line is used both ways.
  one:
    row: 0
    span: 2200..2860
    speed: 15 mph
    tracks: { AA: 2200..2400, AB: 2400..2600, AC: 2600..2860 }
  two:
    row: 1
    span: 2200..2860
    speed: 15 mph
    tracks: { BA: 2200..2400, BB: 2400..2600, BC: 2600..2860 }

# Where trains come in and leave. Any other free end is a buffer stop.
edges:
  City: [down@0, up@0]

points:
  # A link between two ends is plain track.
  A: { joins: [down@2200, one@2200] }
  B: { joins: [up@2200, two@2200] }
  101: { joins: [two@2260, one@2340] }
  102: { joins: [one@2460, two@2540] }

signals:
  D1: { at: down@1400, type: auto }
  11: { at: down@2000 }
  12: { at: one@2600, facing: left }
  14: { at: two@2600, facing: left }
  U2: { at: up@2000, type: auto }

stations:
  Seaton:
    platforms:
      1: one@2620..2860
      2: two@2620..2860
