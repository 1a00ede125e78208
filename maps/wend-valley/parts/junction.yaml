lineclear: 1
name: Double junction
description: A branch leaves a double line to the right, across a diamond, at a speed that calls for flashing yellows.

lines:
  down:
    row: 0
    span: 0..6900
    direction: right
    speed: 100 mph
    tracks:
      AA: 0..575
      AB: 575..775
      AC: 775..1725
      AD: 1725..1925
      AE: 1925..2875
      AF: 2875..3075
      AG: 3075..3215
      AH: 3215..4025
      AJ: 4025..4225
      AK: 4225..5175
      AL: 5175..5375
      AM: 5375..6325
      AN: 6325..6525
      AP: 6525..6900
  up:
    row: 1
    span: 0..6900
    direction: left
    speed: 100 mph
    speeds: { 3575..6900: 70 mph }
    tracks:
      BT: 0..175
      BS: 175..375
      BR: 375..2075
      BP: 2075..2275
      BN: 2275..2475
      BM: 2475..2675
      BL: 2675..3015
      BK: 3015..3165
      BJ: 3165..3315
      BH: 3315..3575
      BG: 3575..4425
      BF: 4425..4625
      BE: 4625..5475
      BD: 5475..5675
      BC: 5675..6550
      BB: 6550..6750
      BA: 6750..6900
  down-branch:
    row: 2
    span: 3335..6900
    direction: right
    speed: 70 mph
    speeds: { 3335..3675: 50 mph }
    tracks:
      CA: 3335..3395
      CB: 3395..4025
      CC: 4025..4225
      CD: 4225..5175
      CE: 5175..5375
      CF: 5375..6900
  up-branch:
    row: 3
    span: 3275..6900
    direction: left
    speed: 70 mph
    speeds: { 3275..3675: 50 mph }
    tracks:
      BK: 3275..3355
      DF: 3355..3575
      DE: 3575..4525
      DD: 4525..4725
      DH: 4725..4960
      DC: 4960..5540
      DG: 5540..5675
      DB: 5675..5875
      DA: 5875..6900
  siding:
    row: 4
    span: 4820..5580
    direction: left
    speed: 15 mph
    siding: true
    tracks: { EB: 4820..4960, EA: 4960..5540, DG: 5540..5580 }

edges:
  Trunk: [down@0, up@0]
  Main: [down@6900, up@6900]
  Branch: [down-branch@6900, up-branch@6900]

overruns: [siding@4820]

points:
  101: { joins: [up@3075, up-branch@3275], speed: 50 mph }
  102: { joins: [down@3135, down-branch@3335], speed: 50 mph }
  111: { joins: [siding@5580, up-branch@5640], speed: 15 mph, worked-by: siding-key }
  112: { joins: [up-branch@4840, siding@4900], speed: 15 mph, worked-by: ground-frame }

signals:
  1: { at: down@575, type: auto }
  3: { at: down@1725, type: auto, replacement: true }
  5: { at: down@2875 }
  7: { at: down@4025, type: auto }
  9: { at: down@5175, type: auto }
  11: { at: down@6325, type: auto }
  2: { at: up@6750, type: auto, aspects: 3 }
  4: { at: up@5675, type: auto, aspects: 3 }
  6: { at: up@4625, type: auto, aspects: 3, replacement: true }
  8: { at: up@3575 }
  10: { at: up@2675, type: auto }
  12: { at: up@2275, type: auto }
  14: { at: up@375, type: auto }
  21: { at: down-branch@4025, type: auto, aspects: 3 }
  23: { at: down-branch@5175, type: auto, aspects: 3 }
  22: { at: up-branch@5875, semi-automatic: true, aspects: 3 }
  24: { at: up-branch@4725, type: auto, aspects: 3, replacement: true }
  26: { at: up-branch@3575 }
  72: { at: siding@4960, type: shunt }

stations:
  Siding: { yard: true, platforms: { 1: siding@4970..5530 } }

remote-interlockings:
  Junction: { span: 2400..3900 }
