/** Reads what a signaller types. Names may be in either case, and may have spaces in them. */

import type { Chart, RouteClass } from '../../../shared/chart.ts';
import type { Key, SignallerCommand } from '../../../shared/commands.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import { slotCommand } from './slots.ts';
import { allOf, idOf, type Subject } from './subject.ts';

export type Typed =
  | { kind: 'commands'; commands: SignallerCommand[] }
  | { kind: 'why'; subject: Subject }
  | { kind: 'find'; code: string }
  | { kind: 'mistake'; text: string };

const CLASSES: RouteClass[] = ['main', 'warning', 'call-on', 'shunt'];
const KEYS: [Key, string][] = [
  ['N', 'normal'],
  ['C', 'centre'],
  ['R', 'reverse'],
];

class Mistake extends Error {}

class Words {
  private rest: string[];

  constructor(text: string) {
    this.rest = text.split(/\s+/).filter((word) => word !== '');
  }

  get done(): boolean {
    return this.rest.length === 0;
  }

  /** Takes the longest of these names that comes next and returns its index, or else NONE. */
  take(names: readonly string[]): number {
    for (let count = this.rest.length; count > 0; count--) {
      const phrase = this.rest.slice(0, count).join(' ');
      const found = names.includes(phrase)
        ? names.indexOf(phrase)
        : names.findIndex((name) => name.toLowerCase() === phrase.toLowerCase());
      if (found === NONE) continue;

      this.rest = this.rest.slice(count);
      return found;
    }

    return NONE;
  }

  /** Takes the next word, whatever it is. */
  any(what: string): string {
    if (this.done) throw this.missing(what);

    return this.rest.shift()!;
  }

  has(...words: string[]): boolean {
    return this.take(words) !== NONE;
  }

  missing(what: string): Mistake {
    if (this.done) return new Mistake(`Say which ${what}.`);

    return new Mistake(`There ${what === 'points' ? 'are' : 'is'} no ${what} “${this.rest[0]}”.`);
  }

  finish(): void {
    if (!this.done) throw new Mistake(`“${this.rest.join(' ')}” makes no sense there.`);
  }
}

/** `box` is the typist's, or NONE. */
export function readTyped(chart: Chart, text: string, box = NONE): Typed {
  const words = new Words(text);

  try {
    const typed = read(chart, words, box);
    words.finish();

    return typed;
  } catch (error) {
    if (error instanceof Mistake) return { kind: 'mistake', text: error.message };
    throw error;
  }
}

function read(chart: Chart, words: Words, box: number): Typed {
  if (words.has('why'))
    return { kind: 'why', subject: readSubject(chart.layout, words, ['signal', 'points', 'track']) };
  if (words.has('find')) return { kind: 'find', code: asHeadcode(chart, words.any('headcode')) };

  const atDesk = box === NONE ? undefined : readAtDesk(chart, words, box);

  return { kind: 'commands', commands: atDesk ? [atDesk] : readCommands(chart, words) };
}

/** As the timetable spells it, or else in capitals. */
export const asHeadcode = ({ timetable }: Chart, text: string): string =>
  timetable.workings.find(({ headcode }) => headcode.toUpperCase() === text.toUpperCase())?.headcode ??
  text.toUpperCase();

/** Slots, exits' collars and the describer, whose commands name the box that gives them. */
function readAtDesk(chart: Chart, words: Words, box: number): SignallerCommand | undefined {
  const { exits, boxes } = chart.layout;
  const readExit = (what: string): number => {
    const exit = words.take(exits.map(({ id }) => id));
    if (exit === NONE) throw words.missing(what);

    return exit;
  };
  const readBerth = () => ({ box: boxes[box].id, berth: exits[readExit('berth')].id });

  if (words.has('slot')) return slotCommand(chart, box, readExit('exit'), readOn(words));
  if (words.has('collar exit'))
    return { kind: 'collar-exit', box: boxes[box].id, exit: exits[readExit('exit')].id, on: readOn(words) };
  if (words.has('interpose'))
    return { kind: 'interpose', ...readBerth(), code: asHeadcode(chart, words.any('headcode')) };

  return words.has('erase') ? { kind: 'cancel-description', ...readBerth() } : undefined;
}

function readCommands(chart: Chart, words: Words): SignallerCommand[] {
  const { layout } = chart;
  const named = (kind: Subject['kind']): string => idOf(layout, readSubject(layout, words, [kind]));

  if (words.has('cancel', 'pull')) return [{ kind: 'cancel-route', signal: named('signal') }];
  if (words.has('auto')) return [{ kind: 'auto-working', signal: named('signal'), on: readOn(words) }];
  if (words.has('replace')) return [{ kind: 'replace-signal', signal: named('signal'), on: readOn(words) }];
  if (words.has('key')) return [{ kind: 'key-points', points: named('points'), key: readKey(words) }];
  if (words.has('collar')) return [readCollar(layout, words)];

  return readRoutes(chart, words);
}

const readOn = (words: Words): boolean => words.take(['off', 'on']) !== 0;

function readKey(words: Words): Key {
  const found = KEYS.find((spellings) => words.has(...spellings));
  if (!found) throw new Mistake('Say where to turn the key: N, C or R.');

  return found[0];
}

function readCollar(layout: Layout, words: Words): SignallerCommand {
  const subject = readSubject(layout, words, ['signal', 'points']);
  const [id, on] = [idOf(layout, subject), readOn(words)];

  return subject.kind === 'signal'
    ? { kind: 'collar-signal', signal: id, on }
    : { kind: 'collar-points', points: id, on };
}

/** Where a signal and points share a number, the signal is meant unless the word "points" comes first. */
function readSubject(layout: Layout, words: Words, kinds: Subject['kind'][]): Subject {
  const said = words.take(kinds);
  const possible = said === NONE ? kinds : [kinds[said]];

  for (const kind of possible) {
    const index = words.take(allOf(layout, kind).map(({ id }) => id));
    if (index !== NONE) return { kind, index };
  }

  throw words.missing(new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(possible));
}

/** An entrance, then one exit after another. A class or an overlap applies to the route just before it. */
function readRoutes({ layout, routes }: Chart, words: Words): SignallerCommand[] {
  const exits = layout.exits.map(({ id }) => id);
  const commands: SignallerCommand[] = [];
  let entrance = readSubject(layout, words, ['signal']).index;

  do {
    const exit = words.take(exits);
    if (exit === NONE) throw words.missing('exit');

    const command: SignallerCommand = {
      kind: 'set-route',
      signal: layout.signals[entrance].id,
      exit: exits[exit],
    };
    const overlaps = routes.filter((route) => route.exit === exit).map((route) => route.overlap);
    const routeClass = words.take(CLASSES);
    const overlap = words.take(overlaps);
    if (routeClass !== NONE) command.class = CLASSES[routeClass];
    if (overlap !== NONE) command.overlap = overlaps[overlap];

    commands.push(command);
    entrance = layout.exits[exit].signal;
  } while (!words.done && entrance !== NONE);

  return commands;
}
