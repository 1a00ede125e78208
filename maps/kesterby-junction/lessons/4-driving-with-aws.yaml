lineclear: 1
title: Driving with AWS
summary: Start a train, answer the warning horn, and stop at a red.
start: 07:00:22
limit: 15 min
trains: [2N01]
posts: [{ train: 2N01 }]
steps:
  - text: >-
      You are driving 2N01, at Brayfold, and your next stop is Kesterby. The train waits whenever it is your turn. This
      card gives a close view of the next signal, once you are near enough to read it.
    show: { part: signal-ahead }
  - text: >-
      A driver must know the road. This strip knows it for you, with the signals, speed limits and stations ahead.
    show: { part: route-strip }
  - text: The doors have just shut. Wait for the guard to give you the right away.
    wait: 3 s
  - text: The guard is ready, and the signal is green. Release the brake.
    do: { action: brake, to: 0 }
  - text: Now open the power handle all the way.
    do: { action: power, to: 5 }
  - text: You are away. The next thing to listen for is the AWS, just before signal D7.
    show: { part: speedometer }
    until: { speed: 60 mph }
    pace: 4
  - text: Look for a yellow ramp between the rails. That is the AWS magnet.
    until: { aws: bell }
    wait: 2 s
  - text: >-
      That bell was the AWS, the Automatic Warning System. A magnet lies 183 metres before each signal. At a green it
      rings a bell, this indicator stays black, and you need do nothing.
    show: { part: sunflower }
    aspects: green
  - text: You are nearly up to this train's top speed of 75 mph, so ease the power.
    show: { part: speedometer }
    do: { action: power, to: 2 }
  - text: The next signal will not be green. Listen for a different sound.
    show: { part: signal-ahead }
    until: { aws: horn }
    wait: 1 s
    pace: 2
  - text: >-
      The horn! It sounds at anything but a green, and this is a double yellow. On a real run you would have three seconds
      to acknowledge it.
    aspects: double-yellow
    do: { action: aws }
  - text: >-
      The indicator now shows the sunflower, to remind you that you have been warned and that the braking is up to you.
      There is a red two signals beyond this one, so shut off power.
    show: { part: sunflower }
    do: { action: power, to: 0 }
  - text: At the next signal, find out what happens to a driver who does nothing.
    show: { part: signal-ahead }
    until: { aws: horn }
    wait: 6 s
    pace: 2
  - text: >-
      Nobody answered the horn, so the AWS has put the brakes on, and would stop the train. Acknowledge it, late as you
      are, to take charge again.
    show: { part: speedometer }
    aspects: yellow
    do: { action: aws }
  - text: The brakes are letting go, and the train is yours again.
    wait: 3 s
  - text: >-
      That signal was one yellow, which means that the next is at danger. It stands at the far end of your platform.
      Brakes take time to bite, so start now.
    do: { action: brake, to: 3 }
  - text: The strip marks where you will stop with the brake as it is.
    show: { part: route-strip }
    until: { aws: horn }
    wait: 1 s
    pace: 2
  - text: >-
      The horn is just the same for a red as for a yellow. That is the danger of AWS, since answering it can become a
      habit. Always look at the signal, and then acknowledge.
    show: { part: signal-ahead }
    aspects: red
    do: { action: aws }
  - text: Run gently up the platform, and stop short of the signal.
    until: { stopped: true }
    wait: 2 s
learnt:
  - To start, release the brake and take power.
  - The AWS rings a bell at a green, and sounds a horn at anything else.
  - Acknowledge the horn within three seconds, or the brakes go on. The sunflower then reminds you to brake.
