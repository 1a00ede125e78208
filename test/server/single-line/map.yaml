# A single line with a passing loop at each of three boxes: key token west of Moor, and tokenless block east of it.
lineclear: 1
name: Single Line
practice: midland

lines:
  down:
    row: 0
    span: 0..1700
    direction: right
    speed: 40 mph
    tracks: { WA: 817..1000, WB: 1000..1510, WP: 1510..1700 }
  single:
    row: 1
    span: 0..12000
    speed: 40 mph
    tracks:
      WE: 0..1190
      WD: 1190..1510
      WP: 1510..1900
      WC: 1900..2083
      MA: 5317..5500
      MP: 5500..5790
      MD: 5790..6210
      MQ: 6210..6500
      MC: 6500..6683
      EA: 9917..10100
      EP: 10100..10490
      ED: 10490..11000
      EC: 11000..11183
      EE: 11183..12000
  loop:
    row: 0
    span: 5660..6340
    direction: right
    speed: 20 mph
    tracks: { MP: 5660..5790, MB: 5790..6210, MQ: 6210..6340 }
  east:
    row: 0
    span: 10300..12000
    direction: right
    speed: 40 mph
    tracks: { EP: 10300..10490, EB: 10490..10810, EF: 10810..12000 }

edges:
  Weston: [down@0, single@0]
  Easton: [east@12000, single@12000]

points:
  1: { joins: [down@1700, single@1760], speed: 25 mph }
  2: { joins: [single@5600, loop@5660], speed: 20 mph }
  3: { joins: [loop@6340, single@6400], speed: 20 mph }
  4: { joins: [single@10240, east@10300], speed: 25 mph }

signals:
  W1: { at: down@200, type: distant }
  W2: { at: down@1000 }
  W3: { at: down@1500 }
  M1: { at: single@4800, facing: right, type: distant }
  M2: { at: single@5500, facing: right }
  M3: { at: loop@6200 }
  E1: { at: single@9400, facing: right, type: distant }
  E2: { at: single@10100, facing: right }
  E3: { at: east@10800 }
  E9: { at: single@11800, facing: left, type: distant }
  E8: { at: single@11000, facing: left }
  E7: { at: single@10500, facing: left }
  M9: { at: single@7200, facing: left, type: distant }
  M8: { at: single@6500, facing: left }
  M7: { at: single@5800, facing: left }
  W9: { at: single@2600, facing: left, type: distant }
  W8: { at: single@1900, facing: left }
  W7: { at: single@1200, facing: left }

stations:
  Moor:
    platforms: { 1: loop@5950..6150, 2: single@5850..6050 }

boxes:
  west: { name: West, span: 0..4000, at: 1550 }
  moor: { name: Moor, span: 4000..8000, at: 6000 }
  east: { name: East, span: 8000..12000, at: 10450 }

sections:
  - { between: [moor, east], working: tokenless }
