lineclear: 1
title: Cancelling and approach locking
summary: Take a route back, and find out why that is slow once a driver may have seen it.
start: 07:44:30
limit: 15 min
trains: [2N11]
posts: [{ box: panel }]
steps:
  - text: >-
      Every signaller sets a wrong route some day, so here is how to take one back. 2N11 is booked into platform 1, on the
      loop. It is still a long way off, short of Brayfold.
    show: { part: trains }
  - text: Make the mistake on purpose, and set its route into platform 2 instead.
    do: { action: set-route, signal: 11, to: 13 }
  - text: To cancel a route, pull the button at its entrance. The signal always goes back to danger at once.
    do: { action: cancel-route, signal: 11 }
  - text: >-
      The white lights went out straight away. No train was near enough to have seen a signal that this route had
      cleared, so nobody was relying on it.
    show: { signal: 11 }
  - text: Now make the same mistake again. This time you will notice it too late.
    do: { action: set-route, signal: 11, to: 13 }
  - text: 2N11 calls at Brayfold, and sets off towards you under green signals.
    show: { berth: D7 }
    when: { train: 2N11, passes: D6 }
    wait: 12 s
    pace: 8
  - text: >-
      From here the driver may have seen a green at D7, which promised him a clear run past signal 11. Cancel the route,
      and see what is different.
    show: { berth: D7 }
    do: { action: cancel-route, signal: 11 }
  - text: >-
      The signal is at danger, but the white lights are still lit. This is approach locking. The interlocking cannot know
      whether the train has room to stop, so it keeps the route safe for it to run into.
    show: [{ signal: 11 }, { signal: 13 }]
  - text: >-
      101 points lead into the loop. If they moved now, a train that could not stop might meet them half way over, or take
      them far too fast. Try their key.
    show: { points: 101 }
    do: { action: key-points, points: 101, to: R, refused: true }
  - text: They are held. Ask signal 11 how long that will last.
    do: { action: why, signal: 11 }
  - text: >-
      A timer is running, and the signal's red lamp flashes until it ends. After two minutes the train must either have
      stopped, or have run into the route, where it holds the points itself.
    show: { part: why }
  - text: Watch the seconds run down. Meanwhile the driver has met a double yellow and a yellow, and is braking.
    show: [{ signal: 11 }, { part: why }]
    wait: 121 s
    pace: 8
  - text: Time is up and the lights are out, so the route is free. Set the right one, into the loop.
    do: { action: set-route, signal: 11, to: 15 }
  - text: The points go over, the signal clears, and 2N11 runs into platform 1.
    show: { signal: 15 }
    when: { train: 2N11, arrives: Kesterby }
    pace: 8
  - text: >-
      You were lucky, for this driver still had two warning signals ahead of him. Any later, and he could have met a red
      with no room to stop. Except in an emergency, never put a signal back in front of a train until you have spoken to
      its driver.
learnt:
  - Pulling the entrance button puts its signal to danger at once.
  - With no train near, the route is freed at once too.
  - With a train approaching, approach locking holds it for two minutes, or until the train has gone through.
