lineclear: 1
title: A dark signal
summary: Drive a stopping train into Kesterby on a morning when the lamps are not to be trusted.
level: medium
briefing: |
  You are driving 2N01, from Brayfold to Kesterby.

  A signal that shows no light is at danger: stop at it, and tell the signaller. If he authorises you past a signal, repeat
  his words back, and go no faster than 15 mph to the next.
start: 07:00
limit: 18 min
trains: [2N01]
posts: [{ train: 2N01 }]
aids: [prompts, pause]
triggers:
  - at: 07:00
    fail: { fault: lamp-out, signal: D8 }
objectives:
  - { text: Bring 2N01 into Kesterby, when: { train: 2N01, arrives: Kesterby } }
  - text: Report that D8 is dark
    after: { action: call, phrase: signal-dark }
    hidden: true
    optional: true
