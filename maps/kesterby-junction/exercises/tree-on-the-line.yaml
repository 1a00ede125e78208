lineclear: 1
title: A wild morning
summary: A gale is blowing, the expresses are running at 100 mph, and the telephone rings.
level: medium
briefing: |
  There is a gale over Withy Holt, and Control has asked everyone to be ready for trouble.

  If the line is reported blocked, stop whatever is making for it before you do anything else. The radio is quicker than a
  signal. Then send for help, and start the trains again once the line is clear.
start: 07:08:30
limit: 25 min
trains: [1N03, 1M06]
posts: [{ box: panel }]
aids: [why]
weather: { rail: wet }
triggers:
  - when: { train: 1N03, passes: '11' }
    fail: { fault: obstruction, at: down@16000 }
objectives:
  - { text: Get 1N03 safely beyond Withy Holt, when: { train: 1N03, passes: D12 } }
  - { text: Run 1M06 through Kesterby by 07:20, when: { train: 1M06, leaves: Kesterby }, by: 07:20 }
