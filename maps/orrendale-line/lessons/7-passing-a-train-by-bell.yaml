lineclear: 1
title: Passing a train by bell
summary: Accept an express from one box, and hand it on to the next.
start: 09:20:40
limit: 15 min
trains: [1C03]
posts: [{ box: swarth-summit }]
steps:
  - text: >-
      You have Swarth Summit, and cannot see the miles of line on either side. Absolute block keeps them safe, by letting
      only one train at a time into the section between two boxes. You agree each train with your neighbours by bell.
    show: [{ section: &rear tenter-sidings-swarth-summit }, { section: &ahead swarth-summit-orrendale }]
  - text: Listen for Tenter Sidings.
    show: { section: *rear }
    until: { code: call-attention }
  - text: One beat calls your attention. A bell code is agreed by repeating it, so answer with one beat on the tapper.
    do: { action: bell, section: *rear, code: call-attention }
  - text: Count the beats.
    show: { section: *rear }
    until: { code: express }
  - text: >-
      Four beats ask, "Is line clear for an express passenger train?" Yours is clear as far as the clearing point, a
      quarter of a mile past your home signal. So accept the train, by repeating the code.
    do: { action: bell, section: *rear, code: express }
  - text: Turn your block instrument to Line Clear. That shows in his box too, and unlocks his section signal.
    do: { action: peg, section: *rear, to: line-clear }
  - text: The express, 1C03, is on its way to Tenter Sidings. He will ring as it leaves him.
    show: { section: *rear }
    until: { code: entering }
    pace: 16
  - text: Two beats are Train Entering Section, which needs no call for attention. Repeat them.
    do: { action: bell, section: *rear, code: entering }
  - text: Turn the instrument to Train on Line. It will remind you both that the section is occupied.
    do: { action: peg, section: *rear, to: train-on-line }
  - text: Now it is your turn to ask. Call the attention of Orrendale Junction, the box ahead.
    do: { action: bell, section: *ahead, code: call-attention }
  - text: He has answered, so offer him the express.
    do: { action: bell, section: *ahead, code: express }
  - text: He has accepted it. Watch his needle.
    show: { section: *ahead }
    wait: 3 s
  - text: Line Clear. Now you may pull off, starting with the home signal.
    show: { section: *ahead }
    do: { action: lever, lever: 2, to: R }
  - text: Next is the starter, which leads into the section ahead. His Line Clear has freed it for one pull.
    do: { action: lever, lever: 3, to: R }
  - text: The distant comes last, and tells the driver that he has a clear run through.
    do: { action: lever, lever: 1, to: R }
  - text: 1C03 is climbing towards you.
    show: { part: diagram }
    when: { train: 1C03, passes: S3 }
    pace: 8
  - text: Watch it go by, and look for the red tail lamp on its last coach.
    show: { part: window }
    when: { train: 1C03, passes: S5 }
  - text: It is going into the section ahead, so send Train Entering Section to Orrendale Junction.
    do: { action: bell, section: *ahead, code: entering }
  - text: Put your signals back behind it. The distant must go first.
    do: { action: lever, lever: 1, to: N }
  - text: Then the home.
    do: { action: lever, lever: 2, to: N }
  - text: Let the last coach get clear of the starter.
    wait: 6 s
  - text: And now the starter.
    do: { action: lever, lever: 3, to: N }
  - text: >-
      The tail lamp proved that no coach was left behind in the section. Only now may you tell Tenter Sidings that it is
      empty. Call his attention.
    do: { action: bell, section: *rear, code: call-attention }
  - text: Send Train Out of Section. That is two beats, a clear pause, and one more.
    do: { action: bell, section: *rear, code: out-of-section }
  - text: Turn the instrument back to Normal, ready for the next train. The train register has every code, with its time.
    show: { part: register }
    do: { action: peg, section: *rear, to: normal }
learnt:
  - Call attention first, and agree each code by repeating it.
  - The box ahead works the block instrument, from Line Clear to Train on Line to Normal.
  - Clear the home, the starter and then the distant. See the tail lamp before you send Train Out of Section.
