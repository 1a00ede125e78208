# Up trains run to the right. The common loop takes trains either way; the down loop takes only down trains.
lineclear: 1
name: Sundarvati Road
description: >-
  A wayside station on an Indian double line, with double distants, a calling-on signal under each home and a choice
  of overlaps. Put the goods and the passenger away in the loops, and give the mails a run through.
practice: indian
overlap: 300 m # long enough to take a train received on the main line as far as the advanced starter
lateness: 90 s

lines:
  common-loop:
    row: 0
    span: 2660..3540
    direction: both
    speed: 30 km/h
    tracks: { 13AT: 2660..2800, CLT: 2800..3400, 18AT: 3400..3540 }
  up:
    row: 1
    span: 0..6200
    direction: right
    speed: 110 km/h
    tracks:
      UAT: 0..2130
      1AT: 2130..2200
      1T: 2200..2560
      11AT: 2560..2640
      13BT: 2640..2760
      UMT: 2760..3440
      18BT: 3440..3560
      20AT: 3560..3640
      3/4T: 3640..3900
      6T: 3900..6200
  down:
    row: 2
    span: 0..6200
    direction: left
    speed: 110 km/h
    tracks:
      25T: 0..2300
      26-28T: 2300..2520
      11BT: 2520..2620
      12BT: 2620..2780
      DMT: 2780..3400
      19T: 3400..3560
      20BT: 3560..3690
      30T: 3690..4000
      30AT: 4000..4070
      DAT: 4070..6200
  down-loop:
    row: 3
    span: 2660..3440
    direction: left
    speed: 30 km/h
    tracks: { 12AT: 2660..2800, DLT: 2800..3400, 19T: 3400..3440 }

edges:
  Amravali: [up@0, down@0]
  Devnagiri: [up@6200, down@6200]

# Sand humps, into which a train received on a loop has its overlap.
overruns: [common-loop@2660, common-loop@3540, down-loop@2660]

points:
  11: { joins: [down@2540, up@2600], speed: 30 km/h }
  12: { joins: [down@2680, down-loop@2740], speed: 30 km/h }
  13: { joins: [up@2680, common-loop@2740], speed: 30 km/h }
  18: { joins: [common-loop@3460, up@3520], speed: 30 km/h }
  19: { joins: [down-loop@3440, down@3500], speed: 30 km/h }
  20: { joins: [up@3600, down@3660], speed: 30 km/h }

signals:
  # Up: two distants, the home with its calling-on signal, the starters and the advanced starter
  1D2: { at: up@200, type: distant }
  1D1: { at: up@1200, type: distant }
  1: { at: up@2200, call-on: true }
  3: { at: up@3440 }
  4: { at: common-loop@3400, facing: right }
  6: { at: up@3900 }
  # Down, likewise
  30D2: { at: down@6000, type: distant }
  30D1: { at: down@5000, type: distant }
  30: { at: down@4000, call-on: true }
  28: { at: down@2780 }
  27: { at: down-loop@2800 }
  26: { at: common-loop@2800, facing: left }
  25: { at: down@2300 }
  # Shunting
  10: { at: down@2520, facing: right, type: shunt }
  21: { at: up@3640, facing: left, type: shunt }
  23: { at: up@2760, facing: left, type: shunt }
  LS1: { at: down@3400, facing: right, type: limit-of-shunt }
  LS2: { at: down-loop@3400, facing: right, type: limit-of-shunt }

stations:
  Sundarvati Road:
    platforms: { 1: common-loop@2830..3380, 2: up@2830..3380, 3: down@2830..3380, 4: down-loop@2830..3380 }

stock:
  mail:
    {
      like: hauled,
      name: Mail or express,
      length: 420,
      mass: 850 t,
      speed: 110 km/h,
      power: 2900 kW,
      effort: 290 kN,
    }
  passenger:
    { like: hauled, name: Stopping passenger, length: 270, mass: 560 t, speed: 100 km/h, power: 1600 kW }
  local:
    {
      like: suburban,
      name: Local unit,
      length: 170,
      mass: 340 t,
      speed: 100 km/h,
      power: 1700 kW,
      effort: 180 kN,
    }
  goods:
    { like: freight, name: Goods, length: 520, mass: 1900 t, speed: 75 km/h, power: 2300 kW, effort: 380 kN }

scenery:
  - { kind: wood, name: Mango groves, span: 400..1100 }
  - { kind: viaduct, name: Sundari Bridge, span: 1500..1740 }
  - { kind: town, name: Sundarvati, span: 2600..3700 }
  - { kind: overbridge, name: Trunk Road, span: 4400..4416 }
  - { kind: underbridge, name: Irrigation canal, span: 5400..5425 }
