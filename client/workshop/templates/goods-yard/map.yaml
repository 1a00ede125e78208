lineclear: 1
name: My Goods Yard
aspects: 3

lines:
  siding:
    span: 1900..2500
    speed: 15 mph
    siding: true
    tracks: { SA: 1900..2220, SB: 2220..2320, SC: 2320..2500 }
  loop:
    span: 2160..2700
    direction: right
    speed: 25 mph
    tracks: { DE: 2160..2200, LA: 2200..2380, LB: 2380..2480, LC: 2480..2700 }
  down:
    span: 0..6000
    direction: right
    speed: 50 mph
    tracks:
      DA: 0..1200
      DB: 1200..1400
      DC: 1400..2000
      DD: 2000..2060
      DE: 2060..2200
      DF: 2200..2480
      DG: 2480..2700
      DH: 2700..3300
      DJ: 3300..3700
      DK: 3700..3900
      DL: 3900..6000
  branch:
    span: 2200..3740
    direction: right
    speed: 40 mph
    tracks: { BA: 2200..3200, BD: 3200..3450, BE: 3450..3740 }
  colliery:
    span: 2800..3500
    direction: right
    speed: 20 mph
    tracks: { CA: 2800..3400, BE: 3400..3500 }

edges:
  West: down@0
  East: down@6000
  Branch: branch@2200
  Colliery: colliery@2800

overruns: [loop@2700]

points:
  101: { joins: [down@2100, loop@2160] }
  102: { joins: [siding@2260, loop@2320] }
  103: { joins: [loop@2560, down@2620] }
  # Signal 9 proves track BD clear, unless 105 points lie reverse: see its route under Routes.
  104: { joins: [branch@3740, down@3800] }
  105: { joins: [colliery@3500, branch@3560] }

signals:
  1: { at: down@1200 }
  # It has shunt routes as well, and a button for them.
  3: { at: down@2000, shunt: true }
  # It faces a main route, so it clears with signal 3.
  51: { at: down@2060, type: shunt }
  5: { at: down@2480 }
  # It is held at red until signal 3 has cleared for the loop, lest a driver read it by mistake.
  7: { at: loop@2480 }
  # A yellow shunt signal may be passed when on, into the headshunt.
  53: { at: siding@2220, facing: right, type: shunt, yellow: true }
  52: { at: loop@2380, facing: left, type: shunt }
  9: { at: down@3300 }
  11: { at: branch@3200 }
  13: { at: colliery@3400 }

stations:
  Yard:
    yard: true
    platforms:
      Siding: siding@1950..2210
      Loop: loop@2385..2475
