lineclear: 1
name: My Signal Boxes
practice: midland

# Positions are metres, and grow to the right.
# Between two boxes the block protects the line, so it needs no track circuits.
lines:
  down:
    span: 0..11000
    direction: right
    speed: 50 mph
    tracks:
      WA: 0..3317
      WB: 3317..3500
      WC: 3500..4110
      EA: 6817..7000
      EB: 7000..7610
      EC: 7610..11000
  up:
    span: 0..11000
    direction: left
    speed: 50 mph
    tracks:
      ED: 7683..11000
      EE: 7500..7683
      EF: 6890..7500
      WD: 4000..4183
      WE: 3390..4000
      WF: 0..3390

edges:
  West: [down@0, up@0]
  East: [down@11000, up@11000]

# Each box has a distant, a home and a starter each way. Its levers follow from them.
signals:
  W1: { at: down@2500, type: distant }
  W3: { at: down@3500 }
  W5: { at: down@4100 }
  W2: { at: up@5000, type: distant }
  W4: { at: up@4000 }
  W6: { at: up@3400 }
  E1: { at: down@6000, type: distant }
  E3: { at: down@7000 }
  E5: { at: down@7600 }
  E2: { at: up@8500, type: distant }
  E4: { at: up@7500 }
  E6: { at: up@6900 }

boxes:
  westby: { name: Westby, span: 0..5500, at: 3750 }
  easton: { name: Easton, span: 5500..11000, at: 7250 }
