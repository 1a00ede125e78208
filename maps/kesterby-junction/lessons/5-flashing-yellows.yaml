lineclear: 1
title: Flashing yellows
summary: Take an express off the main line at a fast junction.
start: 07:32:33
limit: 15 min
trains: [1H07]
posts: [{ train: 1H07 }]
steps:
  - text: >-
      You have taken over 1H07 at nearly 100 mph. Beyond Kesterby it leaves the main line for Holmsea, over points that are
      good for only 50. A driver does not steer, so the signals must tell you in time which way you are going.
    show: { part: speedometer }
  - text: >-
      At a slow junction, the signal is kept at red until the train is close, to make sure that it brakes. That is
      approach release. Here it would waste time, so you will be given these aspects instead.
    aspects: [green, flashing-double-yellow, flashing-yellow, yellow]
  - text: Signal 11 is green, and the AWS will ring its bell. Watch for the one after it, at the end of the platform.
    show: { part: signal-ahead }
    until: { aws: horn }
    wait: 1 s
    pace: 2
  - text: >-
      Two flashing yellows mean that the junction, two signals on, is set for the branch. It is not a green, so the AWS
      sounds its horn.
    show: { part: signal-ahead }
    aspects: flashing-double-yellow
    do: { action: aws }
  - text: You have two and a half kilometres in which to lose 50 mph. Shut off power.
    do: { action: power, to: 0 }
  - text: A steady brake is enough, and will not spill anybody's tea.
    do: { action: brake, to: 4 }
  - text: The 50 limit at the junction is coming up on the strip. Look out for the next signal.
    show: { part: route-strip }
    until: { aws: horn }
    wait: 1 s
    pace: 2
  - text: >-
      One flashing yellow means that the next signal is the junction signal, and that it is off for the branch. A steady
      yellow here would have meant a red ahead.
    show: { part: signal-ahead }
    aspects: flashing-yellow
    do: { action: aws }
  - text: Keep braking, and look for the junction signal, with a row of white lights above it.
    show: { part: signal-ahead }
    until: { speed: 58 mph }
    pace: 2
  - text: >-
      Its junction indicator points to the right, the way that you will go. It was held at one yellow until you passed the
      flashing signal, and has stepped up to two only because the line beyond is clear. The flashing promised nothing
      about that.
    show: { part: signal-ahead }
    aspects: [yellow, double-yellow]
  - text: Keep your eye on the signal as you cross its magnet.
    show: { part: signal-ahead }
    until: { aws: horn }
    wait: 1 s
  - text: >-
      The horn is for the double yellow. Now that you have been warned, the signal has stepped up again, to green. Had it
      stayed at one yellow, you would have had to be ready to stop at the next.
    show: { part: signal-ahead }
    aspects: green
    do: { action: aws }
  - text: The limit still applies, whatever the signal shows. Watch the needle come down to 50.
    show: { part: speedometer }
    until: { speed: 51 mph }
  - text: That will do, since the brakes take a moment to let go. Release them, and let the train coast.
    do: { action: brake, to: 0 }
  - text: Over the points, across the other main line, and away to Holmsea.
    when: { train: 1H07, enters: EB }
    wait: 4 s
    pace: 2
learnt:
  - Two flashing yellows, and then one, mean that a fast junction is set for you to turn off.
  - Brake for the speed of the points. The junction indicator shows which way they lead.
  - The junction signal's yellow is a real one. Unless it steps up, be ready for a red beyond it.
