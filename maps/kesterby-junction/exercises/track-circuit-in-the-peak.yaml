lineclear: 1
title: A track circuit failure in the peak
summary: A track shows occupied with no train on it, and the expresses keep coming.
level: hard
briefing: |
  The peak is building at Kesterby, and the technician has been chasing a bad bond wire all week.

  If a signal will not clear, find out why. A train may be authorised past it only when you know that the line ahead is
  clear and its points are held, so set the route first. Keep the other line moving meanwhile.
start: 07:39
limit: 25 min
posts: [{ box: panel }]
aids: [why]
triggers:
  - between: 07:39:10..07:39:40
    fail: { fault: stuck-occupied, track: AY }
objectives:
  - { text: Get 1N09 away from Kesterby by 07:49, when: { train: 1N09, passes: D9 }, by: 07:49 }
  - { text: Send 2M10 on towards Marlchester, when: { train: 2M10, leaves: Kesterby } }
  - { text: Get 1N13 away from Kesterby, when: { train: 1N13, passes: D9 } }
  - text: Send for the technician to track AY
    after: { action: call-technician, track: AY }
    hidden: true
    optional: true
