lineclear: 1
name: Carrowby
description: Where the colour lights begin. Goods trains off the moors end in its loops, and others start from them.

lines:
  down-loop:
    row: 0
    span: 2180..3060
    direction: right
    speed: 30 mph
    tracks: { AD: 2180..2220, CA: 2220..2860, CB: 2860..3060 }
  down:
    row: 1
    span: 0..4000
    direction: right
    speed: 70 mph
    tracks:
      {
        AA: 0..1517,
        AB: 1517..1700,
        AC: 1700..2040,
        AD: 2040..2220,
        AE: 2220..2860,
        AF: 2860..3080,
        AG: 3080..4000,
      }
  up:
    row: 2
    span: 0..4000
    direction: left
    speed: 70 mph
    tracks:
      {
        BH: 0..1000,
        BG: 1000..1200,
        BF: 1200..2060,
        BE: 2060..2280,
        BD: 2280..2920,
        BC: 2920..3100,
        BB: 3100..3400,
        BA: 3400..4000,
      }
  up-loop:
    row: 3
    span: 2080..2960
    direction: left
    speed: 30 mph
    tracks: { DB: 2080..2280, DA: 2280..2920, BC: 2920..2960 }

edges:
  West: [down@0, up@0]
  East: [down@4000, up@4000]

overruns: [down-loop@3060, up-loop@2080]

points:
  201: { joins: [down@2100, down-loop@2180], speed: 30 mph }
  202: { joins: [down-loop@2920, down@3000], speed: 30 mph }
  203: { joins: [up-loop@2960, up@3040], speed: 30 mph }
  204: { joins: [up@2140, up-loop@2220], speed: 30 mph }

signals:
  31R: { at: down@500, type: distant }
  31: { at: down@1700, aspects: 3 }
  33: { at: down@2860, aspects: 3 }
  35: { at: down-loop@2860, aspects: 3 }
  32: { at: up@3400, aspects: 3 }
  34: { at: up@2280, aspects: 3 }
  36: { at: up-loop@2280, aspects: 3 }
  38: { at: up@1200, aspects: 2 }

stations:
  Carrowby:
    platforms: { 1: down-loop@2300..2850, 2: down@2540..2850, 3: up@2290..2600, 4: up-loop@2290..2840 }

scenery:
  - { kind: town, name: Carrowby, span: 1800..3500 }
  - { kind: overbridge, name: Wool Street, span: 3250..3266 }
