/** A line of advice to the driver, and the controls that it may point to. */

export interface Prompt {
  text: string;
  tone: 'danger' | 'caution' | 'advice';
  /** The key that does it, and the control on the desk. */
  key?: string;
  control?:
    | 'aws'
    | 'brake'
    | 'power'
    | 'doors'
    | 'reverser'
    | 'change-ends'
    | 'couple'
    | 'divide'
    | 'isolate'
    | 'plunger'
    | 'ground-frame'
    | 'speak';
}

export const BRAKE = { key: '↓', control: 'brake' } as const;

/** Whichever handle is next to move, to go faster. */
export const faster = ({ brake }: { brake: number }) =>
  ({ key: '↑', control: brake > 0 ? 'brake' : 'power' }) as const;

export const advice = (text: string): Prompt => ({ tone: 'advice', text });
export const caution = (text: string): Prompt => ({ tone: 'caution', text });
export const danger = (text: string): Prompt => ({ tone: 'danger', text });
