# Down trains run to the right, from Marlchester. Their signals have odd numbers, and those of up trains even.
lineclear: 1
name: Kesterby Junction
description: >-
  A power box on a 100 mph main line, in the morning peak. Loop the freights at Kesterby to let the expresses by,
  turn the Holmsea shuttle round in the bay, and find gaps for branch trains across the diamond.
lateness: 2 min

lines:
  down-siding:
    row: 0
    span: 10620..11180
    speed: 15 mph
    siding: true
    permissive: true
    tracks: { GD: 11050..11180 }
  down-loop:
    row: 1
    span: 11020..11900
    direction: right
    speed: 30 mph
    tracks: { AV: 11020..11060, GA: 11060..11190, GB: 11190..11700, GC: 11700..11900 }
  down:
    row: 2
    span: 0..25000
    direction: right
    speed: 100 mph
    speeds: { 3900..4700: 90 mph } # the curve through Scarth Tunnel
    gradients:
      0..3200: 1/330
      3200..5400: 1/264
      6200..9800: -1/300
      12600..14000: -1/500
      15400..19000: 1/330
      21200..25000: -1/400
    tracks:
      AA: 0..1400
      AB: 1400..1600
      AC: 1600..2550
      AD: 2550..2750
      AE: 2750..3700
      AF: 3700..3900
      AG: 3900..4850
      AH: 4850..5050
      AJ: 5050..6000
      AK: 6000..6200
      AL: 6200..7150
      AM: 7150..7350
      AN: 7350..8300
      AP: 8300..8500
      AR: 8500..9450
      AS: 9450..9650
      AT: 9650..10650
      AU: 10650..10880
      AV: 10880..11060
      AW: 11060..11700
      AQ: 11700..11760 # a short overlap, for a warning route while a freight leaves the loop
      AX: 11760..11920
      AY: 11920..12160
      AZ: 12160..12300
      BA: 12300..12850
      BB: 12850..13050
      BC: 13050..14000
      BD: 14000..14200
      BE: 14200..14340
      BF: 14340..15150
      BG: 15150..15350
      BH: 15350..16300
      BJ: 16300..16500
      BK: 16500..17450
      BL: 17450..17650
      BM: 17650..18600
      BN: 18600..18800
      BP: 18800..19750
      BR: 19750..19950
      BS: 19950..20900
      BT: 20900..21100
      BU: 21100..22050
      BV: 22050..22250
      BW: 22250..23200
      BX: 23200..23400
      BY: 23400..24350
      BZ: 24350..24550
      BQ: 24550..25000
  up:
    row: 3
    span: 0..25000
    direction: left
    speed: 100 mph
    speeds: { 3900..4700: 90 mph }
    gradients:
      0..3200: 1/330
      3200..5400: 1/264
      6200..9800: -1/300
      12600..14000: -1/500
      15400..19000: 1/330
      21200..25000: -1/400
    tracks:
      DQ: 0..800
      DZ: 800..1000
      DY: 1000..1950
      DX: 1950..2150
      DW: 2150..3100
      DV: 3100..3300
      DU: 3300..4250
      DT: 4250..4450
      DS: 4450..5400
      DR: 5400..5600
      DP: 5600..6550
      DN: 6550..6750
      DM: 6750..7700
      DL: 7700..7900
      DK: 7900..8850
      DJ: 8850..9050
      DH: 9050..10000
      DG: 10000..10200
      DF: 10200..11160
      DE: 11160..11370
      DD: 11370..11980
      DC: 11980..12120
      DB: 12120..12260
      DA: 12260..12480
      CZ: 12480..13400
      CY: 13400..13600
      CX: 13600..14140
      CW: 14140..14290
      CV: 14290..14440
      CU: 14440..14700
      CT: 14700..15650
      CS: 15650..15850
      CR: 15850..16800
      CP: 16800..17000
      CN: 17000..17950
      CM: 17950..18150
      CL: 18150..19100
      CK: 19100..19300
      CJ: 19300..20250
      CH: 20250..20450
      CG: 20450..21400
      CF: 21400..21600
      CE: 21600..22550
      CD: 22550..22750
      CC: 22750..23700
      CB: 23700..23900
      CA: 23900..25000
  up-loop:
    row: 4
    span: 11170..12000
    direction: left
    speed: 30 mph
    permissive: true
    tracks: { HC: 11170..11370, HB: 11370..11840, HA: 11840..12000 }
  bay:
    row: 5
    span: 11560..11860
    speed: 20 mph
    permissive: true
    tracks: { HD: 11560..11820, HA: 11820..11860 }
  down-branch:
    row: 4
    span: 14460..20300
    direction: right
    speed: 70 mph
    speeds: { 14460..14800: 50 mph }
    gradients: { 15400..17000: -1/400, 17400..20300: -1/330 }
    tracks:
      EA: 14460..14520
      EB: 14520..15150
      EC: 15150..15350
      ED: 15350..16180
      EE: 16180..16380
      EF: 16380..17210
      EG: 17210..17410
      EH: 17410..18300
      EJ: 18300..18500
      EK: 18500..19400
      EL: 19400..19600
      EM: 19600..20300
  up-branch:
    row: 5
    span: 14400..20300
    direction: left
    speed: 70 mph
    speeds: { 14400..14800: 50 mph }
    gradients: { 15400..17000: -1/400, 17400..20300: -1/330 }
    tracks:
      CW: 14400..14480
      FK: 14480..14700
      FJ: 14700..15650
      FH: 15650..15850
      FG: 15850..16800
      FF: 16800..17000
      FE: 17000..17950
      FD: 17950..18150
      FC: 18150..19100
      FB: 19100..19300
      FA: 19300..20300

edges:
  Marlchester: [down@0, up@0]
  Norhaven: [down@25000, up@25000]
  Holmsea: [down-branch@20300, up-branch@20300]

# Each loop, and the siding, runs on past its exit into a spur that traps whatever overruns the signal.
overruns: [down-siding@11180, down-loop@11900, up-loop@11170]

points:
  # Kesterby station. These turnouts are slow, so the signals that lead over them are released from red.
  101: { joins: [down@10940, down-loop@11020], speed: 30 mph }
  102: { joins: [down-siding@11090, down-loop@11150], speed: 15 mph }
  103: { joins: [up@11230, up-loop@11310], speed: 30 mph }
  104: { joins: [down-loop@11760, down@11840], speed: 30 mph }
  105: { joins: [bay@11860, up-loop@11920], speed: 20 mph }
  106: { joins: [up-loop@12000, up@12080], speed: 30 mph }
  107: { joins: [up@12160, down@12240], speed: 30 mph }
  # The junction, which is fast enough for flashing yellows. 109 leads across the up line on a diamond.
  108: { joins: [up@14200, up-branch@14400], speed: 50 mph }
  109: { joins: [down@14260, down-branch@14460], speed: 50 mph }

signals:
  # Down main
  D1: { at: down@1400, type: auto }
  D2: { at: down@2550, type: auto }
  D3: { at: down@3700, type: auto }
  D4: { at: down@4850, type: auto }
  D5: { at: down@6000, type: auto }
  D6: { at: down@7150, type: auto }
  D7: { at: down@8300, type: auto }
  D8: { at: down@9450, type: auto, replacement: true }
  11: { at: down@10650 }
  13: { at: down@11700 }
  D9: { at: down@12850, type: auto, replacement: true }
  21: { at: down@14000 }
  D10: { at: down@15150, type: auto }
  D11: { at: down@16300, type: auto }
  D12: { at: down@17450, type: auto }
  D13: { at: down@18600, type: auto }
  D14: { at: down@19750, type: auto }
  D15: { at: down@20900, type: auto }
  D16: { at: down@22050, type: auto }
  D17: { at: down@23200, type: auto }
  D18: { at: down@24350, type: auto }
  # Down loop, siding and bay
  15: { at: down-loop@11700 }
  17: { at: bay@11820, facing: right }
  51: { at: down-siding@11050, facing: right, type: shunt }
  52: { at: down-loop@11190, facing: left, type: shunt }
  # Up main
  U1: { at: up@23900, type: auto }
  U2: { at: up@22750, type: auto }
  U3: { at: up@21600, type: auto }
  U4: { at: up@20450, type: auto }
  U5: { at: up@19300, type: auto }
  U6: { at: up@18150, type: auto }
  U7: { at: up@17000, type: auto }
  U8: { at: up@15850, type: auto, replacement: true }
  22: { at: up@14700 }
  U9: { at: up@13600, type: auto, replacement: true }
  12: { at: up@12480, call-on: true }
  14: { at: up@11370 }
  U10: { at: up@10200, type: auto }
  U11: { at: up@9050, type: auto }
  U12: { at: up@7900, type: auto }
  U13: { at: up@6750, type: auto }
  U14: { at: up@5600, type: auto }
  U15: { at: up@4450, type: auto }
  U16: { at: up@3300, type: auto }
  U17: { at: up@2150, type: auto }
  U18: { at: up@1000, type: auto }
  # Up loop
  16: { at: up-loop@11370 }
  # Holmsea branch
  DB1: { at: down-branch@15150, type: auto, aspects: 3 }
  DB2: { at: down-branch@16180, type: auto, aspects: 3 }
  DB3: { at: down-branch@17210, type: auto, aspects: 3 }
  DB4: { at: down-branch@18300, type: auto, aspects: 3 }
  DB5: { at: down-branch@19400, type: auto, aspects: 3 }
  UB1: { at: up-branch@19300, type: auto, aspects: 3 }
  UB2: { at: up-branch@18150, type: auto, aspects: 3 }
  UB3: { at: up-branch@17000, type: auto, aspects: 3 }
  UB4: { at: up-branch@15850, type: auto, aspects: 3 }
  24: { at: up-branch@14700 }

stations:
  Brayfold:
    platforms: { 1: down@6830..7080, 2: up@6830..7080 }
  Kesterby:
    platforms:
      1: down-loop@11380..11690
      2: down@11380..11690
      3: up@11380..11690
      4: up-loop@11380..11690
      5: bay@11565..11810
  Ottersham:
    platforms: { 1: down@20550..20800, 2: up@20550..20800 }
  Withy Cross:
    platforms: { 1: down-branch@17030..17180, 2: up-branch@17030..17180 }

stock:
  branch-unit:
    {
      like: suburban,
      name: Two-car diesel unit,
      length: 41,
      mass: 62 t,
      speed: 70 mph,
      power: 380 kW,
      effort: 42 kN,
    }
  parcels: { like: hauled, name: Parcels vans, passenger: false, length: 170, mass: 330 t, speed: 90 mph }

scenery:
  - { kind: town, name: Marlchester, span: 0..900 }
  - { kind: overbridge, name: Gallows Lane, span: 1850..1862 }
  - { kind: wood, name: Scarth Wood, span: 2800..3950 }
  - { kind: tunnel, name: Scarth Tunnel, span: 4000..4380 }
  - { kind: overbridge, name: Drovers Bridge, span: 5250..5260 }
  - { kind: town, name: Brayfold, span: 6550..7400 }
  - { kind: overbridge, name: Station Road, span: 7260..7274 }
  - { kind: viaduct, name: Wend Viaduct, span: 8540..8860 }
  - { kind: underbridge, name: Kesterby Canal, span: 9880..9910 }
  - { kind: town, name: Kesterby, span: 10400..12800 }
  - { kind: overbridge, name: Market Street, span: 12600..12618 }
  - { kind: underbridge, name: Mill Brook, span: 13250..13270 }
  - { kind: wood, name: Withy Holt, span: 15400..16700 }
  - { kind: overbridge, name: Holmsea Road, span: 17750..17764 }
  - { kind: town, name: Ottersham, span: 20350..21200 }
  - { kind: viaduct, name: Otter Viaduct, span: 22300..22520 }
  - { kind: overbridge, name: Norhaven Bypass, span: 24200..24226 }
