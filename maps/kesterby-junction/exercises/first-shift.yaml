lineclear: 1
title: A first shift on the panel
summary: Four trains and nothing wrong. Set each route in good time, and keep the express on greens.
level: easy
briefing: |
  It is a quiet start to the morning at Kesterby. Set a route by pushing the button of its signal, and then the button
  where it ends. Set it while the train is still three or four signals away, or its driver will have to brake.

  Once a driver has seen a signal clear, he is relying on it. Do not put it back in front of him.
start: 07:00
limit: 15 min
trains: [2N01, 1M02, 2H01, 2M04]
posts: [{ box: panel }]
aids: [prompts, why, pause]
objectives:
  - { text: Run 1M02 through Kesterby by 07:07, when: { train: 1M02, leaves: Kesterby }, by: 07:07 }
  - { text: Send 2N01 on towards Norhaven, when: { train: 2N01, passes: D10 } }
  - { text: Send 2H01 from the bay on to the Holmsea branch, when: { train: 2H01, passes: DB1 } }
  - { text: Bring 2M04 off the branch into Kesterby, when: { train: 2M04, arrives: Kesterby } }
