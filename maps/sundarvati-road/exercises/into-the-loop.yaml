lineclear: 1
title: Into the loop
summary: A first drive. Read the distants, slow for the turnout, and stop at the platform.
level: easy
briefing: |
  You are driving 561, a stopping passenger, which is put into the loop at Sundarvati Road for the mail to pass.

  Acknowledge the AWS horn at each distant. The turnout into the loop is good for only 30 km/h, and the starter at the far
  end of the platform will be at danger.
start: 10:01
limit: 8 min
trains: ['561', '1202']
posts: [{ train: '561' }]
aids: [prompts, route-strip, pause]
objectives:
  - { text: Stop at Sundarvati Road by 10:08, when: { train: '561', arrives: Sundarvati Road }, by: 10:08 }
