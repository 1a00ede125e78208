# Down trains run to the right, from Marlchester. A signal is named for its box: odd numbers down, even numbers up.
lineclear: 1
name: Orrendale Line
description: >-
  Seven mechanical boxes on a Midland main line over the moors, and its single-line branch. Pass trains from box to box
  by bell, put the goods aside for the expresses, and hand out the token for Ellerwath.
practice: midland
lateness: 2 min

lines:
  down-goods:
    row: 0
    span: 8020..8640
    direction: right
    speed: 20 mph
    tracks: { TC: 8020..8060, TG: 8060..8560, TE: 8560..8640 }
  down:
    row: 1
    span: 0..25500
    direction: right
    speed: 70 mph
    gradients: &main-line
      4600..7600: 1/330
      9300..12100: 1/150
      13000..16000: -1/260
      18200..20600: -1/400
    tracks:
      CA: 0..3517
      CB: 3517..3700
      CC: 3700..4310
      TA: 7717..7900
      TC: 7900..8060
      TD: 8060..8560
      TE: 8560..8760
      TF: 8760..9210
      SA: 12017..12200
      SB: 12200..12810
      JA: 16117..16300
      JB: 16300..16750
      JC: 16750..17100
      JD: 17100..17340
      JE: 17340..17910
      NA: 20817..21000
      NB: 21000..21610
      NC: 21610..25500
  up:
    row: 2
    span: 0..25500
    direction: left
    speed: 70 mph
    gradients: *main-line
    tracks:
      CU: 0..3490
      CT: 3490..4100
      CS: 4100..4283
      TV: 7690..8100
      TU: 8100..8240
      TT: 8240..8700
      TS: 8700..8883
      ST: 12090..12700
      SS: 12700..12883
      JW: 16290..16800
      JV: 16800..17140
      JU: 17140..17430
      JT: 17430..17850
      JS: 17850..18033
      NW: 20390..20840
      NV: 20840..21040
      NU: 21040..21540
      NT: 21540..21700
      NS: 21700..21883
      NR: 21883..25500
  up-refuge:
    row: 3
    span: 8210..8640
    speed: 15 mph
    siding: true
    tracks: { TU: 8210..8250, TR: 8250..8640 }
  up-goods:
    row: 3
    span: 20960..21580
    direction: left
    speed: 20 mph
    tracks: { NV: 20960..21040, NG: 21040..21540, NT: 21540..21580 }
  down-branch:
    row: 3
    span: 17420..17940
    direction: right
    speed: 30 mph
    tracks: { JF: 17420..17470, JG: 17470..17740, JH: 17740..17940 }
  branch:
    row: 4
    span: 17400..27000
    speed: 40 mph
    speeds: { 17400..18100: 30 mph, 26500..27000: 20 mph }
    gradients: { 18400..22200: 1/200, 23700..26200: 1/260 }
    tracks:
      JU: 17400..17450
      JM: 17450..17650
      JL: 17650..17900
      JH: 17900..18140
      JK: 18140..18323
      EA: 22317..22500
      EB: 22500..22790
      EC: 22790..23210
      ED: 23210..23500
      EE: 23500..23683
      KA: 26217..26400
      KB: 26400..26760
      KC: 26760..27000
  loop:
    row: 5
    span: 22660..23340
    direction: left
    speed: 25 mph
    tracks: { EB: 22660..22790, EF: 22790..23210, ED: 23210..23340 }
  bay:
    row: 5
    span: 26720..27000
    speed: 15 mph
    tracks: { KB: 26720..26760, KD: 26760..27000 }

edges:
  Marlchester: [down@0, up@0]
  Carrowby: [down@25500, up@25500]

# On the climb to Swarth Summit, a train's length beyond the last signal at Tenter Sidings.
catch-points: [down@9700]

points:
  # Tenter Sidings: the down goods loop, and the trailing points of the up refuge siding.
  11: { joins: [down@7960, down-goods@8020], speed: 20 mph }
  12: { joins: [down-goods@8640, down@8700], speed: 20 mph }
  13: { joins: [up@8150, up-refuge@8210], speed: 15 mph }
  # Orrendale Junction. 22 leads across the up line on a diamond, and the branch becomes single at 23.
  21: { joins: [up@17200, branch@17400], speed: 30 mph }
  22: { joins: [down@17220, down-branch@17420], speed: 30 mph }
  23: { joins: [down-branch@17940, branch@18000], speed: 30 mph }
  # Nether Askel: the up goods loop.
  31: { joins: [up@20900, up-goods@20960], speed: 20 mph }
  32: { joins: [up-goods@21580, up@21640], speed: 20 mph }
  # The passing loop at Ellerwath, and the bay at Kirk Sallow.
  41: { joins: [branch@22600, loop@22660], speed: 25 mph }
  42: { joins: [loop@23340, branch@23400], speed: 25 mph }
  51: { joins: [branch@26660, bay@26720], speed: 15 mph }

signals:
  # Cawder Bridge
  C1: { at: down@2400, type: distant }
  C3: { at: down@3700 }
  C5: { at: down@4300 }
  C2: { at: up@5450, type: distant }
  C4: { at: up@4100 }
  C6: { at: up@3500 }
  # Tenter Sidings. An up goods draws up to T6, and sets back past disc T8 into the refuge.
  T1: { at: down@6600, type: distant }
  T3: { at: down@7900 }
  T5: { at: down@8550 }
  T7: { at: down-goods@8550 }
  T9: { at: down@9200 }
  T2: { at: up@10150, type: distant }
  T4: { at: up@8700 }
  T6: { at: up@7700 }
  T8: { at: up@8100, facing: right, type: shunt }
  T10: { at: up-refuge@8250, facing: left }
  # Swarth Summit
  S1: { at: down@11000, type: distant }
  S3: { at: down@12200 }
  S5: { at: down@12800 }
  S2: { at: up@13900, type: distant }
  S4: { at: up@12700 }
  S6: { at: up@12100 }
  # Orrendale Junction. J3 is an outer home: a train can be accepted while another stands in the platform.
  J1: { at: down@14950, type: distant }
  J3: { at: down@16300 }
  J5: { at: down@16750 }
  J7: { at: down@17100 }
  J9: { at: down@17900 }
  J11: { at: down-branch@17730 }
  J2: { at: up@19100, type: distant }
  J4: { at: up@17850 }
  J6: { at: up@16800 }
  J8: { at: up@16300 }
  J10: { at: branch@18840, facing: left, type: distant }
  J12: { at: branch@18140, facing: left }
  J14: { at: branch@17650, facing: left }
  # Nether Askel
  N1: { at: down@19650, type: distant }
  N3: { at: down@21000 }
  N5: { at: down@21600 }
  N2: { at: up@23000, type: distant }
  N4: { at: up@21700 }
  N6: { at: up@21050 }
  N8: { at: up-goods@21050 }
  N10: { at: up@20400 }
  # Ellerwath
  E1: { at: branch@21850, facing: right, type: distant }
  E3: { at: branch@22500, facing: right }
  E5: { at: branch@23200, facing: right }
  E2: { at: branch@24200, facing: left, type: distant }
  E4: { at: branch@23500, facing: left }
  E6: { at: loop@22800 }
  E8: { at: branch@22800, facing: left }
  # Kirk Sallow, whose distant is fixed at caution because the line ends there.
  K1: { at: branch@25750, facing: right, type: distant }
  K3: { at: branch@26400, facing: right }
  K2: { at: branch@26770, facing: left }
  K4: { at: bay@26770, facing: left }

stations:
  Cawder Bridge:
    platforms: { 1: down@3800..4000, 2: up@3800..4000 }
  Tenter Sidings:
    yard: true
    platforms: { Loop: down-goods@8100..8545, Up: up@7705..8090, Refuge: up-refuge@8260..8635 }
  Orrendale:
    platforms: { 1: down@16820..17090, 2: up@16810..17080 }
  Nether Askel:
    platforms: { 1: down@21200..21400, 2: up@21200..21400 }
  Askel Loop:
    yard: true
    platforms: { Loop: up-goods@21055..21500 }
  Ellerwath:
    platforms: { 1: branch@22930..23070, 2: loop@22930..23070 }
  Kirk Sallow:
    platforms: { 1: branch@26790..26995, 2: bay@26790..26995 }

# The branch runs beside the main line's chainage, so the boxes there name their lines.
boxes:
  cawder-bridge: { name: Cawder Bridge, span: 0..6000, at: 4030 }
  tenter-sidings: { name: Tenter Sidings, span: 6000..10600, at: 8200 }
  swarth-summit: { name: Swarth Summit, span: 10600..14400, at: 12450, switch-out: true }
  orrendale: { name: Orrendale Junction, span: 14400..19400, at: 17090 }
  nether-askel: { name: Nether Askel, span: 19400..25500, lines: [down, up, up-goods], at: 21170 }
  ellerwath: { name: Ellerwath, span: 20500..25000, lines: [branch, loop], at: 22900 }
  kirk-sallow: { name: Kirk Sallow, span: 25000..27000, lines: [branch, bay], at: 26700 }

sections:
  - { between: [ellerwath, kirk-sallow], working: tokenless }

stock:
  express: { like: hauled, name: Express engine and nine coaches, length: 200, mass: 420 t, speed: 90 mph }
  local:
    {
      like: suburban,
      name: Three-car diesel unit,
      length: 58,
      mass: 95 t,
      speed: 70 mph,
      power: 560 kW,
      effort: 60 kN,
    }
  parcels: { like: hauled, name: Parcels vans, passenger: false, length: 150, mass: 300 t, speed: 70 mph }
  fitted: { like: freight, name: Fitted vans, length: 280, mass: 620 t, speed: 50 mph }
  pick-up: { like: unfitted, name: Pick-up goods, length: 110, mass: 240 t }

scenery:
  - { kind: town, name: Marlchester, span: 0..1100 }
  - { kind: viaduct, name: Cawder Viaduct, span: 2950..3200 }
  - { kind: town, name: Cawder Bridge, span: 3450..4500 }
  - { kind: overbridge, name: Fulling Lane, span: 5800..5812 }
  - { kind: wood, name: Tenter Wood, span: 6100..7300 }
  - { kind: underbridge, name: Swarth Beck, span: 10600..10625 }
  - { kind: overbridge, name: Peat Road, span: 11500..11510 }
  - { kind: tunnel, name: Swarth Tunnel, span: 14000..14700 }
  - { kind: viaduct, name: Orren Viaduct, span: 15450..15800 }
  - { kind: town, name: Orrendale, span: 16300..17500 }
  - { kind: wood, name: Askel Hagg, span: 19200..20200 }
  - { kind: underbridge, name: Eller Beck, span: 24500..24520 }
  - { kind: town, name: Kirk Sallow, span: 26300..27000 }
