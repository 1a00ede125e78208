lineclear: 1
title: The token
summary: Cross two trains on a single line, with one token between them.
start: 09:19:09
limit: 15 min
trains: [2K01, 2M04]
posts: [{ box: ellerwath }]
steps:
  - text: >-
      Ellerwath is a passing loop on a single line, where a mistake means two trains head on. So no driver may go between
      here and Orrendale Junction without a token. Two trains are arriving to cross, and 2M04 needs the line that 2K01 has
      just come over.
    show: { part: diagram }
  - text: >-
      The tokens are locked in this instrument and its twin at Orrendale Junction. Between them they let only one out at a
      time. The driver of 2K01 has just given his up to you.
    show: { section: &line orrendale-ellerwath }
  - text: Watch both trains run in, and see that 2K01 has its tail lamp.
    show: { part: window }
    when: { train: 2M04, arrives: Ellerwath }
    pace: 4
  - text: 2M04 is in the loop, so put the home signal back behind it.
    do: { action: lever, lever: 13, to: N }
  - text: >-
      2K01 is complete, so the single line is empty. You must not simply pass its token to the other driver. Put it
      through the instrument, so that both boxes know where they stand.
    do: { action: token, section: *line, to: replace }
  - text: Now tell Orrendale Junction that his train has arrived. Call his attention.
    do: { action: bell, section: *line, code: call-attention }
  - text: Send Train Out of Section.
    do: { action: bell, section: *line, code: out-of-section }
  - text: Next, set the road for 2M04 to leave the loop. Unbolt the points at the Orrendale end.
    do: { action: lever, lever: 6, to: N }
  - text: Move them over. The train will trail through them, so they need no bolt this way.
    do: { action: lever, lever: 7, to: R }
  - text: The road is set and the line is empty. Try the starter.
    do: { action: lever, lever: 16, to: R, refused: true }
  - text: It is locked until a token has been drawn for this train. So try to take one.
    do: { action: token, section: *line, to: withdraw, refused: true }
  - text: You cannot do that alone either, for it takes both signalmen. Call Orrendale Junction's attention.
    do: { action: bell, section: *line, code: call-attention }
  - text: Offer him 2M04, which is a stopping passenger train. That is three beats, a pause, and one.
    do: { action: bell, section: *line, code: stopping }
  - text: He repeats the code, and then holds his tapper down. Watch the needle.
    show: { section: *line }
    wait: 3 s
  - text: His current has freed your instrument. Take a token out, and both instruments will lock until it goes back in one of them.
    do: { action: token, section: *line, to: withdraw }
  - text: The token is the driver's authority to be on the single line. He will not start without it, whatever the signal shows.
    do: { action: token, section: *line, to: hand-over }
  - text: Drawing the token has also freed the starter, for one pull.
    do: { action: lever, lever: 16, to: R }
  - text: 2M04 is due away at 09:23.
    show: { part: window }
    when: { train: 2M04, leaves: Ellerwath }
    pace: 16
  - text: There it goes, with the token in its cab.
    show: { part: window }
    when: { train: 2M04, passes: E6 }
    wait: 6 s
    pace: 2
  - text: Send Train Entering Section.
    do: { action: bell, section: *line, code: entering }
  - text: >-
      Put the starter back. Nothing can follow 2M04, or come the other way, until its token is in the instrument at
      Orrendale Junction. Your relief will send 2K01 on to Kirk Sallow.
    do: { action: lever, lever: 16, to: N }
learnt:
  - Only one token can be out for a single line, and no driver goes without it.
  - It takes both signalmen to draw one, and that frees the section signal.
  - A token goes back through an instrument before the next train can have one.
