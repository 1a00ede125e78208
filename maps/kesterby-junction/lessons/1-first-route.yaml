lineclear: 1
title: A first route
summary: Read the panel, and signal a train into Kesterby and out again.
start: 07:00
limit: 15 min
trains: [2N01]
posts: [{ box: panel }]
steps:
  - text: >-
      You are the signaller at Kesterby, and this panel is a map of your railway. No train moves past a signal of yours
      until you let it. Take your time, for the clock stands still whenever it is your turn. Any word with a dotted line
      under it, like route, will explain itself.
  - text: >-
      Here is your first train, a stopping service that will run from left to right. Red lamps in the line show where it
      is. The window beside them holds its headcode, 2N01, and that moves along with it.
    show: { berth: D6 }
  - text: >-
      This list says what is due, and where it is booked to go. 2N01 wants platform 2 at Kesterby, and then the main line
      to Norhaven.
    show: { part: trains }
  - text: >-
      Automatic signals will bring it as far as signal 11, which guards the station. That one is yours. Its red lamp says
      that it is at danger, and there it stays until you set a route from it.
    show: { signal: 11 }
  - text: >-
      A route runs from one signal to the next, and takes two pushes. First comes the entrance, where the train will
      start. Then comes the exit, where it is to get to. Platform 2 ends at signal 13.
    do: { action: set-route, signal: 11, to: 13 }
  - text: >-
      The interlocking has found the line clear, locked the points and cleared signal 11. White lights mark the route.
      While they are lit, nothing else can be sent across it.
    show: [{ signal: 11 }, { signal: 13 }]
  - text: Here comes 2N01. Watch the red lamps step along towards signal 11.
    show: { berth: D8 }
    when: { train: 2N01, passes: D8 }
    pace: 8
  - text: The white lights will turn red under the train. Keep an eye on the signal as it goes by.
    show: { signal: 11 }
    when: { train: 2N01, passes: 11 }
    wait: 8 s
    pace: 4
  - text: >-
      The train has put signal 11 back to danger behind it, and it will not clear again by itself. One clearance is for
      one train. Now pull its button, to say that you have finished with the route. The part in front of the train stays
      locked.
    do: { action: cancel-route, signal: 11 }
  - text: As 2N01 runs into the platform, the route is freed behind it.
    show: { signal: 13 }
    when: { train: 2N01, arrives: Kesterby }
    pace: 4
  - text: >-
      While the passengers get on, give it the road out. Signal 13 is the starter at the end of the platform. It was the
      exit last time, and now the same button is the entrance.
    do: { action: set-route, signal: 13, to: D9 }
  - text: >-
      A good signaller thinks ahead, so that the driver sees only greens. Signal 21 guards the junction, and has two
      routes. Choose the one straight on, for Norhaven. You never have to move the points, since the exit that you push
      does that.
    do: { action: set-route, signal: 21, to: D10 }
  - text: The road is set, but a train never leaves before its time. 2N01 is due away at 07:05.
    show: { signal: 13 }
    when: { train: 2N01, passes: 13 }
    wait: 10 s
    pace: 8
  - text: It has gone past signal 13, which is back at danger. Tidy up behind it, as you did before.
    do: { action: cancel-route, signal: 13 }
  - text: Away it goes, over the junction and on to the automatic signals beyond.
    show: { signal: 21 }
    when: { train: 2N01, passes: 21 }
    wait: 15 s
    pace: 8
learnt:
  - Red lamps and a headcode show where a train is, and white lights show a route.
  - To set a route, push its entrance and then its exit. The interlocking sees to the points.
  - A train puts each signal back to danger. Pull the button once it has gone by.
