lineclear: 1
name: My Two Stations
practice: indian

lines:
  up:
    span: 0..12000
    direction: right
    speed: 100 km/h
    tracks:
      UA: 0..2200
      UB: 2200..2400
      UC: 2400..3000
      UD: 3000..3200
      UE: 3200..8200
      UF: 8200..8400
      UG: 8400..9000
      UH: 9000..9200
      UJ: 9200..12000

edges: { West: up@0, East: up@12000 }

# Two distants precede each home. The last stop signal, 3, needs Line Clear from the next station.
signals:
  1D: { at: up@200, type: distant }
  1ID: { at: up@1200, type: distant }
  1: { at: up@2200 }
  3: { at: up@3000 }
  5D: { at: up@6200, type: distant }
  5ID: { at: up@7200, type: distant }
  5: { at: up@8200 }
  7: { at: up@9000 }

boxes:
  pahalpur: { name: Pahalpur, span: 0..5000 }
  dujapur: { name: Dujapur, span: 5000..12000 }

stations:
  Pahalpur: { platforms: { 1: up@2600..2990 } }
  Dujapur: { platforms: { 1: up@8600..8990 } }
