lineclear: 1
title: Leaves on the approach to a terminus
summary: A falling gradient, a slippery rail, and a buffer stop at the end of it.
level: hard
briefing: |
  You are driving 2W02, calling at Salthouse Road and Wendmouth Central. It is the first wet morning of the autumn.

  On leaves the brakes have less than half their usual grip, and sliding wheels have less again. Brake much earlier than you
  would, in a low notch. Run into the platform at 15 mph, and be under 10 mph well before the buffers.
start: 07:32
limit: 13 min
trains: [2W02]
posts: [{ train: 2W02 }]
aids: [route-strip]
weather: { rail: leaves }
objectives:
  - { text: Call at Salthouse Road, when: { train: 2W02, arrives: Salthouse Road } }
  - { text: Stop at Wendmouth by 07:44, when: { train: 2W02, arrives: Wendmouth }, by: 07:44 }
