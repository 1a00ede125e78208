lineclear: 1
title: A train divided in the section
summary: A loose-coupled goods is climbing to the summit, with an express not far behind it.
level: hard
briefing: |
  You have Swarth Summit. 8C51 is coming up the 1 in 150 from Tenter Sidings, and the couplings of an unfitted goods are
  never to be trusted on it.

  Watch every train go by. If one has no tail lamp, part of it may still be in the section: send 4-5 to the box in rear,
  warn the box ahead, and keep the instrument at Train on Line until the line is known to be clear.
start: 09:24
limit: 35 min
trains: [8C51, 1M06]
posts: [{ box: swarth-summit }]
aids: [why, pause]
triggers:
  - when: { train: 8C51, passes: S1 }
    fail: { fault: divided, train: 8C51 }
objectives:
  - { text: Pass 1M06 on to Tenter Sidings, when: { train: 1M06, passes: T4 } }
  - text: Tell Tenter Sidings that 8C51 has no tail lamp
    after: { action: bell, code: no-tail-lamp-rear }
    hidden: true
