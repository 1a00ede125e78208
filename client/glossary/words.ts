/** The railway's words, in plain ones. This is the only glossary: whatever explains a word explains it from here. */

export interface Word {
  name: string;
  meaning: string;
  /** How it is written, where that is not just its name with or without an s. Letter case does not matter. */
  forms?: string[];
}

export const GLOSSARY: Word[] = [
  // Signals
  { name: 'Aspect', meaning: 'What a signal shows to a driver: red, yellow, double yellow or green.' },
  {
    name: 'At danger',
    meaning: 'Showing stop: a red light, or a level arm. Signallers also call this "on".',
  },
  {
    name: 'On',
    forms: ['is on.', 'kept on', 'arm on'],
    meaning: 'A signal that is on says stop, or a distant says caution. Its light has nothing to do with it.',
  },
  {
    name: 'Off',
    forms: ['pull off', 'pulled off', 'come off', 'is off', 'arm off'],
    meaning: 'A signal that is off has been cleared, and lets a train pass.',
  },
  {
    name: 'Double yellow',
    meaning: 'The first warning. The next signal is yellow, and the one after it is red.',
  },
  {
    name: 'Flashing yellow',
    meaning: 'A fast junction ahead is set for the train to turn off. Two yellows flash first, and then one.',
  },
  {
    name: 'Automatic signal',
    meaning: 'A signal on plain line that the trains work by themselves. It needs no route.',
  },
  {
    name: 'Distant',
    meaning:
      'A signal that only warns. At caution, it tells a driver to be ready to stop at the signals beyond it.',
  },
  { name: 'Stop signal', meaning: 'Any signal that can show danger, and must then not be passed.' },
  {
    name: 'Home signal',
    forms: ['home signal', 'the home'],
    meaning: 'The first stop signal that a train meets at a box.',
  },
  {
    name: 'Starter',
    meaning: 'The stop signal that lets a train leave a platform, a loop, or the lines of a box.',
  },
  {
    name: 'Section signal',
    meaning: "A box's last stop signal, which leads into the section to the next box.",
  },
  {
    name: 'Junction indicator',
    meaning: 'A row of white lights over a signal, pointing the way that the train will turn.',
  },
  {
    name: 'Call-on',
    forms: ['call-on', 'calling-on'],
    meaning: 'Two white lights under a red. The driver may creep into a platform that already holds a train.',
  },
  {
    name: 'Shunt',
    forms: ['shunt', 'shunting'],
    meaning: 'A short, slow move, made on sight, such as into a siding.',
  },
  { name: 'SPAD', meaning: 'A signal passed at danger, without authority.' },
  { name: 'In rear', meaning: 'Before a place, as a train comes up to it. Beyond it is "ahead".' },

  // Routes and locking
  {
    name: 'Route',
    meaning: 'The way from one signal to the next, with its points set and locked for one train.',
  },
  {
    name: 'Entrance',
    meaning: 'The signal where a route starts. Its button is pushed first, and pulled to cancel.',
  },
  {
    name: 'Interlocking',
    meaning: 'The equipment that refuses any mix of points and signals that would be unsafe.',
  },
  {
    name: 'Overlap',
    meaning: 'A length of line beyond a signal, kept clear in case a train slides past the red.',
  },
  {
    name: 'Approach locking',
    forms: ['approach locking', 'approach locked'],
    meaning: 'A cancelled route stays locked for a time if a driver may already have seen its signal clear.',
  },
  {
    name: 'Approach release',
    forms: ['approach release', 'approach released'],
    meaning:
      'A junction signal is held at red until the train is close, so that it slows down for the points.',
  },
  {
    name: 'Flank',
    meaning: 'The side of a route. Flank points are set to turn any stray train away from it.',
  },
  { name: 'Foul', meaning: 'Standing so near another line that a train on it would be hit.' },
  { name: 'Slot', meaning: "Another box's leave to signal one train into its area." },
  {
    name: 'Collar',
    forms: ['collar', 'collars', 'collared'],
    meaning: 'A reminder put on a button or lever, which stops it being worked.',
  },
  {
    name: 'Automatic route setting',
    forms: ['automatic route setting', 'ARS'],
    meaning: 'A computer that sets each booked route from the timetable.',
  },

  // The line
  { name: 'Points', forms: ['points'], meaning: 'Movable rails that send a train one way or the other.' },
  {
    name: 'Facing points',
    forms: ['facing points'],
    meaning: 'Points met from the end where the line divides.',
  },
  {
    name: 'Trailing points',
    forms: ['trailing points', 'trail through'],
    meaning: 'Points met from the end where two lines join.',
  },
  {
    name: 'Trap points',
    forms: ['trap points'],
    meaning: 'Points that derail a runaway before it reaches the main line.',
  },
  {
    name: 'Facing-point lock',
    meaning: 'A bolt that holds points fast, so that they cannot move under a train.',
  },
  {
    name: 'Normal',
    meaning: 'The usual position of points, a lever or an instrument. Points are mostly straight on.',
  },
  {
    name: 'Reverse',
    forms: ['reverse', 'reversed'],
    meaning:
      'Of points or a lever, the position that is not normal: a reversed lever has been pulled. Of a train, backwards.',
  },
  {
    name: 'Detected',
    forms: ['detected', 'detection'],
    meaning: 'Proved by contacts on the rails to be fully over.',
  },
  {
    name: 'Crank handle',
    meaning: 'A handle for winding failed points over by hand. Signals stay at danger while it is out.',
  },
  { name: 'Clipped', meaning: 'Clamped in place by hand, so that trains can go over failed points.' },
  {
    name: 'Ground frame',
    meaning: "A few levers beside the line, which a train's crew work when the box releases them.",
  },
  {
    name: 'Track circuit',
    forms: ['track circuit', 'track circuits', 'track'],
    meaning: 'A length of rail that senses wheels on it. When it fails, it shows occupied.',
  },
  {
    name: 'Loop',
    meaning: 'A line beside the main one, joined at both ends, where a train can wait for another to pass.',
  },
  { name: 'Single line', meaning: 'One pair of rails that trains use in both directions.' },
  {
    name: 'Headcode',
    meaning: "A train's name, such as 1A23. The figure in front is its class: 1 is an express.",
  },
  {
    name: 'Berth',
    meaning: "The track just before a signal, and the panel's window for the headcode of a train there.",
  },
  {
    name: 'Describer',
    meaning: 'The equipment that moves headcodes from window to window as their trains run.',
  },

  // Boxes and bells
  {
    name: 'Absolute block',
    meaning: 'The rule that only one train at a time may be on each line between two boxes.',
  },
  {
    name: 'Block instrument',
    meaning:
      'A needle, seen in both boxes, that shows the state of the line between them. The box ahead works it.',
  },
  { name: 'Line Clear', meaning: 'The box ahead has accepted a train, which may now be sent to it.' },
  { name: 'Train on Line', meaning: 'A train is in the section, so no other may be accepted.' },
  { name: 'Train Entering Section', meaning: 'Two beats, sent to the box ahead as a train leaves for it.' },
  {
    name: 'Train Out of Section',
    meaning: 'The code 2-1, sent to the box in rear once the whole train has arrived.',
  },
  {
    name: 'Clearing point',
    meaning:
      'A place 440 yards past the home signal. A train is accepted only if the line is clear to there.',
  },
  {
    name: 'Bell code',
    meaning: 'A message to the next box in beats and pauses. It is agreed by being repeated.',
  },
  { name: 'Tapper', meaning: 'The key that rings the bell in the next box, one beat to a tap.' },
  { name: 'Peg', forms: ['peg', 'pegged'], meaning: "To turn a block instrument's handle." },
  {
    name: 'Token',
    meaning: 'A metal key that a driver must carry on a single line. Only one can be out at a time.',
  },
  {
    name: 'Tail lamp',
    meaning: 'The red lamp on the last vehicle. Seeing it proves that none has been left behind.',
  },
  { name: 'Train register', meaning: 'The book in which a box writes every bell code, with its time.' },

  // The cab
  {
    name: 'AWS',
    meaning:
      'The Automatic Warning System: a bell at a green signal, and at any other a horn that must be answered.',
  },
  {
    name: 'Sunflower',
    meaning: 'The black and yellow disc that reminds a driver that he has acknowledged a warning.',
  },
  {
    name: 'TPWS',
    meaning:
      'The Train Protection and Warning System. It brakes a train that passes a red, or nears one too fast.',
  },
  { name: 'Reverser', meaning: 'The handle that chooses forward, neutral or reverse.' },
  { name: 'Right away', meaning: "The guard's signal to the driver that the train may start." },
];
