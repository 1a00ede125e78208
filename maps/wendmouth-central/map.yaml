# Up trains run to the right, into the terminus. Signals that face that way have odd numbers.
lineclear: 1
name: Wendmouth Central
description: >-
  A six-platform terminus in the morning peak. Thread arrivals and departures through the slips, call units on to
  join, run engines round their trains, and clear the empty stock to the carriage sidings.
lateness: 2 min
tpws: true

lines:
  up:
    row: 3
    span: 0..4980
    direction: right
    speed: 75 mph
    speeds: { 3300..4580: 50 mph, 4580..4980: 35 mph }
    restrictions: &viaduct-repairs { 1600..1800: 40 mph }
    gradients: &to-the-sea { 0..1400: -1/330, 2900..4300: -1/264 }
    tracks:
      AA: 0..580
      AB: 580..780
      AC: 780..1280
      AD: 1280..1480
      AE: 1480..1980
      AF: 1980..2180
      AG: 2180..2680
      AH: 2680..2880
      AJ: 2880..3380
      AK: 3380..3580
      AL: 3580..4080
      AM: 4080..4280
      AN: 4280..4580
      AP: 4580..4780
      AR: 4780..4980
  down:
    row: 4
    span: 0..4980
    direction: left
    speed: 75 mph
    speeds: { 3300..4580: 50 mph, 4580..4980: 35 mph }
    restrictions: *viaduct-repairs
    gradients: *to-the-sea
    tracks:
      BR: 0..160
      BP: 160..360
      BN: 360..860
      BM: 860..1060
      BL: 1060..1560
      BK: 1560..1760
      BJ: 1760..2260
      BH: 2260..2460
      BG: 2460..2960
      BF: 2960..3160
      BE: 3160..3660
      BD: 3660..3860
      BC: 3860..4360
      BB: 4360..4560
      BA: 4560..4980

  # The platform lines, each with its share of the throat.
  platform-1:
    row: 0
    span: 5400..5830
    speed: 15 mph
    speeds: { 5400..5480: 25 mph }
    tracks: { CE: 5400..5480, PA: 5480..5750, EA: 5750..5830 }
  platform-2:
    row: 2
    span: 5140..5830
    speed: 15 mph
    speeds: { 5140..5480: 25 mph }
    tracks: { CC: 5140..5230, CD: 5230..5480, PB: 5480..5750, EB: 5750..5830 }
  platform-3:
    row: 3
    span: 4980..5870
    speed: 15 mph
    speeds: { 4980..5480: 25 mph }
    tracks: { CA: 4980..5180, CB: 5180..5480, PC: 5480..5870 }
  platform-4:
    row: 4
    span: 4980..5870
    speed: 15 mph
    speeds: { 4980..5480: 25 mph }
    tracks: { DA: 4980..5180, DB: 5180..5480, PD: 5480..5870 }
  platform-5:
    row: 5
    span: 4990..5870
    speed: 15 mph
    speeds: { 5180..5480: 25 mph }
    tracks: { DC: 4990..5180, DD: 5180..5480, PE: 5480..5870 }
  platform-6:
    row: 6
    span: 5440..5870
    speed: 15 mph
    speeds: { 5440..5480: 25 mph }
    tracks: { DD: 5440..5480, PF: 5480..5870 }

  # An engine runs round by a headshunt, the middle road and the neck.
  headshunt-1: { row: 0, span: 5830..5870, speed: 10 mph, siding: true, tracks: { EC: 5830..5870 } }
  headshunt-2: { row: 2, span: 5830..5870, speed: 10 mph, siding: true, tracks: { ED: 5830..5870 } }
  middle-road:
    row: 1
    span: 5320..5775
    speed: 15 mph
    speeds: { 5320..5340: 25 mph }
    siding: true
    tracks: { CE: 5320..5480, EE: 5480..5750, EF: 5750..5775 }
  engine-neck:
    row: 1
    span: 4980..5150
    speed: 15 mph
    siding: true
    tracks: { EG: 4980..5050, EH: 5050..5150 }

  carriage-1:
    row: 6
    span: 4440..5000
    speed: 15 mph
    siding: true
    tracks: { FA: 4440..4740, FD: 4740..5000 }
  carriage-2:
    row: 7
    span: 4440..4840
    speed: 15 mph
    siding: true
    tracks: { FB: 4440..4740, FD: 4740..4840 }
  carriage-3:
    row: 8
    span: 4440..4760
    speed: 15 mph
    siding: true
    tracks: { FC: 4440..4740, FD: 4740..4760 }

edges:
  Marlchester: [up@0, down@0]

# The neck and the sidings each run on into a spur, which traps whatever overruns their signals.
overruns: [engine-neck@5150, carriage-1@5000]

points:
  # Plain track, where one line becomes another
  up-end: { joins: [up@4980, platform-3@4980] }
  down-end: { joins: [down@4980, platform-4@4980] }
  end-1: { joins: [platform-1@5830, headshunt-1@5830] }
  end-2: { joins: [platform-2@5830, headshunt-2@5830] }
  # The first ladder has a single slip at 5080 and a double slip at 5140.
  201: { joins: [platform-5@5020, platform-4@5080], speed: 15 mph, requires: { 202: R } }
  202: { joins: [platform-4@5080, platform-3@5140], speed: 25 mph }
  203: { joins: [platform-3@5140, platform-2@5200], speed: 25 mph }
  # The second has a double slip at 5280.
  204: { joins: [platform-3@5220, platform-4@5280], speed: 25 mph }
  205: { joins: [platform-4@5280, platform-5@5340], speed: 25 mph }
  206: { joins: [platform-5@5380, platform-6@5440], speed: 25 mph }
  207: { joins: [platform-2@5260, middle-road@5320], speed: 25 mph }
  208: { joins: [middle-road@5340, platform-1@5400], speed: 25 mph }
  # The engine release, and the neck
  209: { joins: [middle-road@5765, platform-1@5815], speed: 10 mph }
  210: { joins: [middle-road@5775, platform-2@5820], speed: 10 mph }
  211: { joins: [engine-neck@5080, platform-2@5140], speed: 15 mph }
  # The carriage sidings
  212: { joins: [carriage-1@4930, platform-5@4990], speed: 15 mph }
  213: { joins: [carriage-2@4840, carriage-1@4900], speed: 15 mph }
  214: { joins: [carriage-3@4760, carriage-2@4820], speed: 15 mph }

signals:
  # Up line
  U1: { at: up@580, type: auto }
  U2: { at: up@1280, type: auto }
  U3: { at: up@1980, type: auto }
  U4: { at: up@2680, type: auto }
  U5: { at: up@3380, type: auto }
  U6: { at: up@4080, type: auto, replacement: true }
  21: { at: up@4780, call-on: true }
  # Platform starters
  22: { at: platform-1@5480, facing: left }
  24: { at: platform-2@5480, facing: left }
  26: { at: platform-3@5480, facing: left }
  28: { at: platform-4@5480, facing: left }
  30: { at: platform-5@5480, facing: left }
  32: { at: platform-6@5480, facing: left }
  # Down line
  D1: { at: down@4560, type: auto, replacement: true }
  D2: { at: down@3860, type: auto }
  D3: { at: down@3160, type: auto }
  D4: { at: down@2460, type: auto }
  D5: { at: down@1760, type: auto }
  D6: { at: down@1060, type: auto }
  D7: { at: down@360, type: auto }
  # These two always show red. Their position lights let an engine on into the headshunt.
  23: { at: platform-1@5750, facing: right, aspects: 2 }
  25: { at: platform-2@5750, facing: right, aspects: 2 }
  # Shunt signals
  51: { at: engine-neck@5050, facing: right, type: shunt }
  52: { at: headshunt-1@5830, facing: left, type: shunt }
  54: { at: headshunt-2@5830, facing: left, type: shunt }
  56: { at: middle-road@5480, facing: left, type: shunt }
  61: { at: carriage-1@4740, facing: right, type: shunt }
  63: { at: carriage-2@4740, facing: right, type: shunt }
  65: { at: carriage-3@4740, facing: right, type: shunt }

stations:
  Salthouse Road:
    platforms: { 1: up@2475..2670, 2: down@2475..2670 }
  Wendmouth:
    platforms:
      1: platform-1@5490..5745
      2: platform-2@5490..5745
      3: platform-3@5490..5868
      4: platform-4@5490..5868
      5: platform-5@5490..5868
      6: platform-6@5490..5868
  Headshunts:
    yard: true
    platforms: { 1: headshunt-1@5836..5870, 2: headshunt-2@5836..5870 }
  Middle Road:
    yard: true
    platforms: { M: middle-road@5490..5745 }
  Engine Neck:
    yard: true
    platforms: { N: engine-neck@4985..5045 }
  Carriage Sidings:
    yard: true
    platforms: { 1: carriage-1@4445..4735, 2: carriage-2@4445..4735, 3: carriage-3@4445..4735 }

stock:
  diesel-unit:
    like: suburban
    name: Three-car diesel unit
    length: 60
    mass: 95 t
    speed: 70 mph
    power: 560 kW
    effort: 62 kN

scenery:
  - { kind: wood, name: Hanger Wood, span: 100..900 }
  - { kind: overbridge, name: Carters Lane, span: 1000..1012 }
  - { kind: viaduct, name: Estuary Viaduct, span: 1580..1820 }
  - { kind: town, name: Salthouse, span: 2250..3000 }
  - { kind: overbridge, name: Salthouse Road, span: 2760..2774 }
  - { kind: tunnel, name: Beacon Hill Tunnel, span: 3520..3800 }
  - { kind: town, name: Wendmouth, span: 3900..5870 }
  - { kind: underbridge, name: Dock Canal, span: 4020..4050 }
  - { kind: overbridge, name: Ropewalk, span: 4300..4316 }
