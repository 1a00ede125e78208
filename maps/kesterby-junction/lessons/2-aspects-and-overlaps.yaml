lineclear: 1
title: Aspects and overlaps
summary: See how a driver is warned of a red, and why the line beyond it is locked too.
start: 07:00
limit: 15 min
trains: [2N01]
posts: [{ box: panel }]
steps:
  - text: >-
      An express needs two kilometres to stop, and its driver cannot see that far. So each signal tells him about the
      ones ahead. What it shows is its aspect. Coming up to a red, he meets these four in turn.
    aspects: [green, double-yellow, yellow, red]
  - text: >-
      The panel only says whether a signal is at danger or not, but you can ask any signal what it shows and why. Start
      with 11, which has no route set.
    do: { action: why, signal: 11 }
  - text: Signal 11 is on, which is the railway's word for at danger. Now ask D8, the automatic signal in rear of it.
    show: { part: why }
    aspects: red
    do: { action: why, signal: D8 }
  - text: D8 shows one yellow, which means be ready to stop at the next signal. Go back one more.
    show: { part: why }
    aspects: [yellow, red]
    do: { action: why, signal: D7 }
  - text: >-
      D7 shows double yellow, the first warning, with two sections left to stop in. Leave the question open, set the
      route into platform 2, and see what that does to D7.
    show: { part: why }
    aspects: [double-yellow, yellow, red]
    do: { action: set-route, signal: 11, to: 13 }
  - text: >-
      D7 has gone green. The red is now at 13, so 11 shows yellow and D8 double yellow. The warnings always move with the
      red, and you never have to choose an aspect.
    show: { part: why }
    aspects: [green, double-yellow, yellow, red]
  - text: >-
      Now look just beyond signal 13. The route ends there, but the lights go on a little further. That is its overlap, at
      least 183 metres kept clear in case a driver misjudges his braking and slides past the red.
    show: [{ signal: 13 }, { track: AX }]
  - text: >-
      104 points lie in that overlap. They let trains out of the loop, on to the very rails where 2N01 might overrun. Try
      to move them with their key.
    show: { points: 104 }
    do: { action: key-points, points: 104, to: R, refused: true }
  - text: >-
      They will not go, and the refusal says what holds them. The overlap stops a route out of the loop for the same
      reason. Try that too, for you can do no harm by asking.
    do: { action: set-route, signal: 15, to: D9, refused: true }
  - text: The overlap is needed for as long as the train could still overrun. Let 2N01 come in.
    show: { signal: 11 }
    when: { train: 2N01, passes: 11 }
    wait: 8 s
    pace: 8
  - text: 2N01 is past signal 11, so pull the button. Neither the route in front of it nor the overlap will be let go.
    do: { action: cancel-route, signal: 11 }
  - text: Watch the overlap. It is freed once the train has been in the platform long enough to have stopped.
    show: { track: AX }
    when: { train: 2N01, arrives: Kesterby }
    wait: 45 s
    pace: 4
  - text: Its lights have gone out, because a train at a stand cannot overrun. Try the key of 104 points again.
    do: { action: key-points, points: 104, to: R }
  - text: >-
      This time they have moved. A key holds its points where you put them, and no route can call them back. So return it
      to the centre, where it normally lives.
    do: { action: key-points, points: 104, to: C }
  - text: Now send 2N01 on its way. The route will put 104 points back for you.
    do: { action: set-route, signal: 13, to: D9 }
  - text: Signal 13 clears once the points are proved to be over, and 2N01 leaves on time.
    show: { signal: 13 }
    when: { train: 2N01, passes: 13 }
    wait: 10 s
    pace: 4
learnt:
  - Towards a red, a driver meets green, double yellow and yellow. The aspects follow your routes by themselves.
  - A route also locks an overlap beyond its exit, until the train has stopped or gone on.
  - Push the name of any signal to ask why it shows what it does.
