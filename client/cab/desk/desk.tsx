/** The driver's desk: brake to the left hand, power to the right, and the instruments between. */

import type { Reverser } from '../../../shared/commands.ts';
import { FULL_POWER, FULL_SERVICE } from '../../../shared/stock.ts';
import type { Controls } from '../controls.ts';
import type { Prompt } from '../prompts/advice.ts';
import type { Situation } from '../situation.ts';
import { HeldButton, PushButton } from './buttons.tsx';
import { Handle } from './handle.tsx';
import { AwsIndicator, BrakeGauge, Speedometer } from './instruments.tsx';
import { Lamps } from './lamps.tsx';
import './desk.css';
import './handle.css';
import './narrow-desk.css';
import './occasional-control.css';

const numbered = (count: number, word: string) =>
  Array.from({ length: count }, (_, index) => ({ mark: String(index + 1), name: `${word} ${index + 1}` }));

const POWER_NOTCHES = [{ mark: 'Off', name: 'off' }, ...numbered(FULL_POWER, 'notch')];
const BRAKE_NOTCHES = [
  { mark: 'Off', name: 'released' },
  ...numbered(FULL_SERVICE - 1, 'step'),
  { mark: 'Full', name: 'full service' },
  { mark: 'Emer', name: 'emergency' },
];
const REVERSER_NOTCHES: { mark: string; name: Reverser }[] = [
  { mark: 'Rev', name: 'reverse' },
  { mark: 'N', name: 'neutral' },
  { mark: 'For', name: 'forward' },
];

interface Props {
  now: Situation;
  controls: Controls;
  readOnly: boolean;
  prompted: Prompt['control'];
}

export function Desk({ now, controls, readOnly, prompted }: Props) {
  const { desk } = now;
  const { doorsOpen, horn } = now.train.sight;
  const { power, brake } = controls.handles;

  return (
    <fieldset class="cab-desk" disabled={readOnly} aria-label="Driver's desk">
      <Handle
        name="Brake"
        kind="brake"
        notches={BRAKE_NOTCHES}
        notch={brake}
        prompted={prompted === 'brake'}
        onMove={(notch) => controls.setBrake(notch)}
      />
      <div class="cab-aws" data-sound={desk.awsSound}>
        <AwsIndicator desk={desk} />
        <HeldButton
          name="AWS reset"
          shortcut="Space"
          colour="yellow"
          prompted={prompted === 'aws'}
          held={controls.held.aws}
          onHold={(down) => controls.hold('aws', down)}
        />
      </div>
      <div class="cab-binnacle">
        <BrakeGauge desk={desk} />
        <Speedometer now={now} />
        <Lamps now={now} />
      </div>
      <div class="cab-switches">
        <HeldButton
          name="Horn"
          shortcut="H"
          colour="black"
          held={controls.held.horn || horn}
          onHold={(down) => controls.hold('horn', down)}
        />
        <PushButton
          name="Doors"
          shortcut="D"
          colour="red"
          aria-pressed={doorsOpen}
          disabled={!doorsOpen && !now.train.stock.passenger}
          prompted={prompted === 'doors'}
          onClick={() => controls.workDoors()}
        />
        <PushButton
          name="Change ends"
          shortcut="E"
          colour="blue"
          prompted={prompted === 'change-ends'}
          onClick={() => controls.changeEnds()}
        />
      </div>
      <Handle
        name="Reverser"
        kind="reverser"
        notches={REVERSER_NOTCHES}
        notch={REVERSER_NOTCHES.findIndex(({ name }) => name === desk.reverser)}
        prompted={prompted === 'reverser'}
        onMove={(notch) => controls.setReverser(REVERSER_NOTCHES[notch].name)}
      />
      <Handle
        name="Power"
        kind="power"
        notches={POWER_NOTCHES}
        notch={power}
        prompted={prompted === 'power'}
        onMove={(notch) => controls.setPower(notch)}
      />
    </fieldset>
  );
}
