lineclear: 1
title: Passing trains by bell
summary: One train each way through a small box on the moors, with the whole exchange of bells.
level: easy
briefing: |
  You have Swarth Summit, between Tenter Sidings and Orrendale Junction. Repeat each code that you hear. When you accept a
  train, peg Line Clear; then offer it on, and pull off once the box ahead has accepted it.

  Send Train Entering Section as it goes by, and look for its tail lamp. Only when you have seen that may you send Train
  Out of Section, and clear the instrument.
start: 09:02
limit: 15 min
trains: [2K01, 1M02]
posts: [{ box: swarth-summit }]
aids: [prompts, why, pause]
objectives:
  - { text: Pass 1M02 on to Tenter Sidings, when: { train: 1M02, passes: T4 } }
  - { text: Pass 2K01 on to Orrendale, when: { train: 2K01, arrives: Orrendale } }
  - { text: Send Train Out of Section, after: { action: bell, code: out-of-section }, optional: true }
