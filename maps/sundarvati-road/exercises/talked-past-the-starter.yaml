lineclear: 1
title: Talked past the starter
summary: A signaller and a driver get a mail train away when its signal will not clear.
level: medium
briefing: |
  One of you has the panel at Sundarvati Road, and the other is driving 1808, which calls there at 10:34.

  If a signal fails, the driver calls the signaller. The signaller makes sure that the line is clear and the points are
  held, and gives his authority. The driver repeats it back, and goes at caution. Neither moves on a guess.
start: 10:31
limit: 15 min
trains: ['1623', '1808']
posts: [{ box: panel }, { train: '1808' }]
aids: [prompts, why, route-strip, pause]
triggers:
  - when: { train: '1808', arrives: Sundarvati Road }
    fail: { fault: stuck-occupied, track: 3/4T }
objectives:
  - { text: Get 1623 away to Amravali, when: { train: '1623', arrives: Amravali } }
  - { text: Get 1808 past the advanced starter by 10:42, when: { train: '1808', passes: '6' }, by: 10:42 }
