lineclear: 1
title: Points that will not detect
summary: The junction points lose their detection with a branch express on its way.
level: medium
briefing: |
  1H07 is due through Kesterby at 07:33 for the Holmsea branch, and there is no other way there than over 109 points.

  Points that are not detected may be lying open. Before any train goes over them, take out the crank handle and have them
  wound and clipped. Then set the route, to hold the rest, and authorise the driver.
start: 07:29
limit: 20 min
trains: [1M90, 1H07, 1M08]
posts: [{ box: panel }]
aids: [why, pause]
triggers:
  - at: 07:29:05
    fail: { fault: no-detection, points: 109 }
objectives:
  - { text: Get 1H07 on to the branch by 07:43, when: { train: 1H07, passes: DB1 }, by: 07:43 }
  - { text: Get 1M08 through Kesterby, when: { train: 1M08, leaves: Kesterby } }
  - text: Send for the technician to 109 points
    after: { action: call-technician, points: 109 }
    hidden: true
    optional: true
