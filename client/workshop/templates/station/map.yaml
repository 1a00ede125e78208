lineclear: 1
name: My Station
aspects: 3

# Positions are metres, and grow to the right.
# Lines are drawn top down, in this order.
lines:
  loop:
    span: 2080..2700
    direction: right
    speed: 25 mph
    # A name used on two lines is one track circuit.
    tracks: { DE: 2080..2120, LA: 2120..2500, LB: 2500..2700 }
  down:
    span: 0..5000
    direction: right
    speed: 60 mph
    # Put a joint at each signal, and another 200 m beyond it.
    tracks:
      DA: 0..950
      DB: 950..1150
      DC: 1150..1750
      DD: 1750..1950
      DE: 1950..2120
      DF: 2120..2500
      DG: 2500..2700
      DH: 2700..5000
  up:
    span: 0..5000
    direction: left
    speed: 60 mph
    tracks:
      UA: 4000..5000
      UB: 3800..4000
      UC: 3100..3800
      UD: 2900..3100
      UE: 2240..2900
      UF: 2040..2240
      UG: 0..2040

# Where trains come in and leave.
edges:
  West: [down@0, up@0]
  East: [down@5000, up@5000]

# A spur that catches a train which overruns the loop's signal.
overruns: [loop@2700]

points:
  101: { joins: [down@2020, loop@2080] }
  102: { joins: [loop@2560, down@2620] }

signals:
  D1: { at: down@950, type: auto }
  11: { at: down@1750 }
  13: { at: down@2500 }
  15: { at: loop@2500 }
  U2: { at: up@4000, type: auto }
  12: { at: up@3100 }
  14: { at: up@2240 }

stations:
  Middleton:
    # For real trains, add its code (tiploc: MIDLTON) and import a CIF file.
    platforms:
      1: loop@2250..2490
      2: down@2250..2490
      3: up@2250..2490
