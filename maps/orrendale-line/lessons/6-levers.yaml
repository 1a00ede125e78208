lineclear: 1
title: Levers
summary: Work points, locks and signals by hand, to put a goods train into the loop.
start: 09:13
limit: 15 min
trains: [8C51]
posts: [{ box: tenter-sidings }]
steps:
  - text: >-
      This is Tenter Sidings, a mechanical box. Here nothing sets a route for you. A slow goods train, 8C51, is coming
      from the left, and you are to put it in the loop out of the way. The diagram gives the number of each lever.
    show: { part: diagram }
  - text: >-
      A lever's colour tells its job. Yellow works a distant signal and red a stop signal. Blue works a facing-point
      lock, and black moves points. A lever standing back in the frame is normal, and one pulled towards you is reversed.
    show: [{ lever: 1 }, { lever: 2 }, { lever: 8 }, { lever: 9 }]
  - text: Lever 2 works the home signal into the loop. Try it straight away.
    do: { action: lever, lever: 2, to: R, refused: true }
  - text: >-
      It will not move. Steel bars under the floor lock it until the road is set, and they are this box's interlocking.
      Its brass plate lists what to pull first, 9 and then 8. So try the points.
    do: { action: lever, lever: 9, to: R, refused: true }
  - text: >-
      Locked as well! These are facing points, so a bolt holds them fast while trains run over them. Lever 8 is reversed,
      which means that the bolt is in. Draw it out.
    do: { action: lever, lever: 8, to: N }
  - text: Now the points are free. Set them for the loop.
    do: { action: lever, lever: 9, to: R }
  - text: The indicator above the lever has swung to R, so the points are over. Bolt them again, in their new position.
    do: { action: lever, lever: 8, to: R }
  - text: >-
      The distant gives the driver his early warning, and clearing it tells him that he can run straight through at full
      speed. See whether the frame will let you tell him that.
    do: { action: lever, lever: 1, to: R, refused: true }
  - text: >-
      No, for it needs every stop signal along the main line off first. So 8C51 will find the distant at caution. It has
      to stop in the loop, and the rule is to keep the home on until such a train is nearly at a stand.
    show: [{ lever: 1 }, { lever: 2 }]
  - text: Watch the diagram. A lamp lights when 8C51 comes up to your home signal.
    show: { part: diagram }
    when: { train: 8C51, enters: TA }
    wait: 35 s
    pace: 8
  - text: It is down to a crawl. Points, then lock, then signal, is always the order, and now the home will come off.
    do: { action: lever, lever: 2, to: R }
  - text: The locking works both ways. Try to unbolt the points while your signal is off.
    do: { action: lever, lever: 8, to: N, refused: true }
  - text: The signal holds the bolt, and the bolt holds the points. So 8C51 can come on in safety.
    show: { part: window }
    when: { train: 8C51, passes: T3 }
    pace: 4
  - text: Here it comes, over your points and into the loop.
    show: { part: window }
    when: { train: 8C51, enters: TG }
    wait: 55 s
    pace: 4
  - text: The train is in. Put everything back in the opposite order, starting with the signal, to protect it.
    do: { action: lever, lever: 2, to: N }
  - text: Next, draw the bolt.
    do: { action: lever, lever: 8, to: N }
  - text: Set the points for the main line again.
    do: { action: lever, lever: 9, to: N }
  - text: Bolt them, and the main line is ready for an express to overtake.
    do: { action: lever, lever: 8, to: R }
learnt:
  - Red levers work stop signals, yellow ones distants, black ones points and blue ones their locks.
  - Set the points, bolt them, and then clear the signal. Put them back the other way round.
  - The locking refuses anything unsafe, and each lever's plate says what to pull first.
