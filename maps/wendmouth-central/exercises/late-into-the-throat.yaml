lineclear: 1
title: Late into the throat
summary: Two units must be joined in platform 4, the first of them is late, and everything shares one throat.
level: hard
briefing: |
  2W02 and 2W04 join in platform 4, to leave as 2M07. The second must be called on behind the first. Empty stock has to
  come from the sidings to platform 5 for 2M05, and departures cross every arrival.

  Think before you set a route: the throat stays locked until its train has cleared it. A call-on is the only way into a
  platform that is occupied.
start: 07:32
limit: 28 min
trains: [5M05, 2M05, 2M03, 2W02, 2W04, 2M07, 1W06]
posts: [{ box: panel }]
aids: [why, pause]
triggers:
  - at: 07:32:30
    fail: { fault: late, train: 2W02, by: 3 min }
    say: { from: Control, text: 2W02 has a door sticking at Salthouse Road. Expect it three minutes late. }
objectives:
  - { text: Get 2M05 away by 07:43, when: { train: 2M05, leaves: Wendmouth }, by: 07:43 }
  - { text: Bring 1W06 into the station, when: { train: 1W06, arrives: Wendmouth } }
  - { text: 'Join the two units, and get 2M07 away', when: { train: 2M07, leaves: Wendmouth } }
