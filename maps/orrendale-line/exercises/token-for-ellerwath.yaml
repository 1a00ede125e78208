lineclear: 1
title: The token for Ellerwath
summary: Two signalmen and a driver take a local on to the single line, and cross another in the loop.
level: medium
briefing: |
  One of you has Orrendale Junction, one has Ellerwath, and one is driving 2K01. It is to cross 2M04 at Ellerwath.

  Orrendale offers the train. Ellerwath accepts it, and holds the tapper down while Orrendale draws the token and holds it
  out. The driver must not leave without it. At Ellerwath it goes back into the instrument before another can come out for
  2M04.
start: 09:10
limit: 25 min
trains: [2K01, 2M04]
posts: [{ box: orrendale }, { box: ellerwath }, { train: 2K01 }]
aids: [prompts, why, route-strip, pause]
objectives:
  - { text: Bring 2K01 into Ellerwath by 09:25, when: { train: 2K01, arrives: Ellerwath }, by: 09:25 }
  - { text: Send 2K01 on to Kirk Sallow, when: { train: 2K01, leaves: Ellerwath } }
  - { text: Send 2M04 on to the single line, when: { train: 2M04, leaves: Ellerwath } }
