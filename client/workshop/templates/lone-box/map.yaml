lineclear: 1
name: My Lone Box
practice: midland

# Positions are metres, and grow to the right.
# Track circuits prove both main lines from end to end, and there is no block section. So each has a king lever,
# which leaves its signals to clear by themselves behind every train.
lines:
  down-loop:
    row: 0
    span: 3120..3740
    direction: right
    speed: 20 mph
    tracks: { DC: 3120..3160, LA: 3160..3660, DE: 3660..3740 }
  down:
    row: 1
    span: 0..7000
    direction: right
    speed: 50 mph
    tracks: { DA: 0..2817, DB: 2817..3000, DC: 3000..3160, DD: 3160..3660, DE: 3660..3860, DF: 3860..7000 }
  up:
    row: 2
    span: 0..7000
    direction: left
    speed: 50 mph
    tracks: { UA: 3983..7000, UB: 3800..3983, UC: 3100..3800, UD: 0..3100 }

edges:
  West: [down@0, up@0]
  East: [down@7000, up@7000]

points:
  11: { joins: [down@3060, down-loop@3120], speed: 20 mph }
  12: { joins: [down-loop@3740, down@3800], speed: 20 mph }

signals:
  1: { at: down@2000, type: distant }
  3: { at: down@3000 }
  5: { at: down@3660 }
  7: { at: down-loop@3660 }
  2: { at: up@4800, type: distant }
  4: { at: up@3800 }
  6: { at: up@3100 }

stations:
  Goods Loop:
    yard: true
    platforms: { Loop: down-loop@3200..3650 }

boxes:
  midway: { name: Midway, span: 0..7000, at: 3330 }
