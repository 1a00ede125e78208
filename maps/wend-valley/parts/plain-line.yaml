lineclear: 1
name: Plain line
description: Seven miles of double line with four-aspect automatic signals, and a wayside station.

lines:
  down:
    row: 0
    span: 0..11500
    direction: right
    speed: 100 mph
    gradients: &undulating { 1200..4000: 1/400, 7400..10200: -1/400 }
    tracks:
      AA: 0..800
      AB: 800..1000
      AC: 1000..1950
      AD: 1950..2150
      AE: 2150..3100
      AF: 3100..3300
      AG: 3300..4250
      AH: 4250..4450
      AJ: 4450..5400
      AK: 5400..5600
      AL: 5600..6550
      AM: 6550..6750
      AN: 6750..7700
      AP: 7700..7900
      AR: 7900..8850
      AS: 8850..9050
      AT: 9050..10000
      AU: 10000..10200
      AV: 10200..11150
      AW: 11150..11350
      AX: 11350..11500
  up:
    row: 1
    span: 0..11500
    direction: left
    speed: 100 mph
    gradients: *undulating
    tracks:
      BX: 0..200
      BW: 200..400
      BV: 400..1350
      BU: 1350..1550
      BT: 1550..2500
      BS: 2500..2700
      BR: 2700..3650
      BP: 3650..3850
      BN: 3850..4800
      BM: 4800..5000
      BL: 5000..5950
      BK: 5950..6150
      BJ: 6150..7100
      BH: 7100..7300
      BG: 7300..8250
      BF: 8250..8450
      BE: 8450..9400
      BD: 9400..9600
      BC: 9600..10550
      BB: 10550..10750
      BA: 10750..11500

edges:
  West: [down@0, up@0]
  East: [down@11500, up@11500]

signals:
  1: { at: down@800, type: auto }
  3: { at: down@1950, type: auto }
  5: { at: down@3100, type: auto, replacement: true }
  7: { at: down@4250, type: auto }
  9: { at: down@5400, type: auto }
  11: { at: down@6550, type: auto }
  13: { at: down@7700, type: auto }
  15: { at: down@8850, type: auto, replacement: true }
  17: { at: down@10000, type: auto }
  19: { at: down@11150, type: auto }
  2: { at: up@10750, type: auto }
  4: { at: up@9600, type: auto }
  6: { at: up@8450, type: auto, replacement: true }
  8: { at: up@7300, type: auto }
  10: { at: up@6150, type: auto }
  12: { at: up@5000, type: auto }
  14: { at: up@3850, type: auto }
  16: { at: up@2700, type: auto, replacement: true }
  18: { at: up@1550, type: auto }
  20: { at: up@400, type: auto }

hot-box-detectors: [down@1100, up@10400]

stations:
  Halt:
    platforms: { 1: down@5620..5880, 2: up@5620..5880 }

scenery:
  - { kind: wood, span: 1300..2500 }
  - { kind: overbridge, span: 3400..3412 }
  - { kind: town, name: Halt, span: 5300..6200 }
  - { kind: underbridge, span: 8000..8025 }
  - { kind: overbridge, span: 10300..10314 }
