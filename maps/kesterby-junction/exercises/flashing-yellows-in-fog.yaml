lineclear: 1
title: Flashing yellows in fog
summary: Take an express on to the branch at Kesterby Junction, with 200 m to read each signal.
level: medium
briefing: |
  You are driving 1H07, non-stop to Holmsea. The fog is thick, so the AWS will tell you of each signal before you see it.

  The branch leaves the main line 2.5 km beyond Kesterby, at 50 mph. Flashing yellows mean that the road is set that way:
  two flash first, and then one. Be down to 50 by the points, and ready for the signal beyond them to be at danger.
start: 07:30
limit: 12 min
trains: [1H07]
posts: [{ train: 1H07 }]
aids: [pause]
weather: { fog: true }
objectives:
  - { text: Take 1H07 over the junction, when: { train: 1H07, passes: DB1 } }
  - { text: Reach Holmsea by 07:41, when: { train: 1H07, arrives: Holmsea }, by: 07:41 }
