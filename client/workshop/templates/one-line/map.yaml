lineclear: 1
name: My Railway
aspects: 3

# Positions are metres, and grow to the right.
lines:
  down:
    span: 0..5000
    direction: right
    speed: 60 mph
    # Track circuits. Put a joint at each signal, and another 200 m beyond it.
    tracks:
      AA: 0..1200
      AB: 1200..1400
      AC: 1400..2000
      AD: 2000..2200
      AE: 2200..5000

# Where trains come in and leave.
edges:
  West: down@0
  East: down@5000

signals:
  1: { at: down@1200 }
  3: { at: down@2000 }
