# A branch joins the main line at West box. East box is too far off for a driver there to see.
lineclear: 1
name: Two Boxes

lines:
  main:
    row: 0
    span: 0..10000
    direction: right
    speed: 50 mph
    tracks:
      AA: 0..800
      AB: 800..1050
      AC: 1050..1250
      AD: 1250..2000
      AE: 2000..2200
      AF: 2200..7000
      AG: 7000..7200
      AH: 7200..8000
      AJ: 8000..8200
      AK: 8200..8400
      AL: 8400..10000
  branch:
    row: 1
    span: 0..1100
    direction: right
    speed: 30 mph
    tracks: { BA: 0..700, BB: 700..1050, AC: 1050..1100 }
  docks:
    row: 1
    span: 8330..10000
    direction: right
    speed: 30 mph
    tracks: { AK: 8330..8400, CA: 8400..10000 }

edges:
  Upton: [main@0]
  Hilltop: [branch@0]
  Downham: [main@10000]
  Docks: [docks@10000]

points:
  101: { joins: [branch@1100, main@1180], speed: 30 mph }
  201: { joins: [main@8250, docks@8330], speed: 30 mph }

signals:
  1: { at: main@800, aspects: 3 }
  5: { at: branch@700, aspects: 3 }
  3: { at: main@2000, aspects: 3 }
  7: { at: main@7000, aspects: 3 }
  9: { at: main@8000, aspects: 3 }

boxes:
  west: { name: West, span: 0..5000 }
  east: { name: East, span: 5000..10000 }
