# Three lever frames on a double line. Birch has a goods loop and can switch out, and a tunnel lies beyond it.
lineclear: 1
name: Three Boxes
practice: midland

lines:
  down-loop:
    row: 0
    span: 6520..7140
    direction: right
    speed: 20 mph
    tracks: { LA: 6520..6560, LB: 6560..7060, LC: 7060..7140 }
  down:
    row: 1
    span: 0..14000
    direction: right
    speed: 60 mph
    tracks:
      AA: 1917..2100
      AB: 2100..2710
      BA: 6217..6400
      LA: 6400..6560
      BB: 6560..7060
      LC: 7060..7260
      BC: 7260..7810
      CA: 11117..11300
      CB: 11300..11910
      CE: 11910..14000
  up:
    row: 2
    span: 0..14000
    direction: left
    speed: 60 mph
    tracks:
      AE: 0..1890
      AD: 1890..2500
      AC: 2500..2683
      BE: 6490..7200
      BD: 7200..7383
      CD: 11090..11700
      CC: 11700..11883

edges:
  Upton: [down@0, up@0]
  Downham: [down@14000, up@14000]

points:
  11: { joins: [down@6460, down-loop@6520], speed: 20 mph }
  12: { joins: [down-loop@7140, down@7200], speed: 20 mph }

signals:
  A1: { at: down@900, type: distant }
  A2: { at: down@2100 }
  A3: { at: down@2700 }
  B1: { at: down@5200, type: distant }
  B2: { at: down@6400 }
  B3: { at: down@7050 }
  B4: { at: down-loop@7050 }
  B5: { at: down@7800 }
  C1: { at: down@10100, type: distant }
  C2: { at: down@11300 }
  C3: { at: down@11900 }
  C9: { at: up@12900, type: distant }
  C8: { at: up@11700 }
  C7: { at: up@11100 }
  B9: { at: up@8400, type: distant }
  B8: { at: up@7200 }
  B7: { at: up@6500 }
  A9: { at: up@3700, type: distant }
  A8: { at: up@2500 }
  A7: { at: up@1900 }

stations:
  Birch:
    platforms: { 1: down@6750..6950, 2: up@6750..6950 }

boxes:
  ashby: { name: Ashby, span: 0..4500, at: 2300 }
  birch: { name: Birch, span: 4500..9000, at: 6700, switch-out: true }
  crane: { name: Crane, span: 9000..14000, at: 11500 }

scenery:
  - { kind: tunnel, name: Crane Tunnel, span: 8800..9500 }
