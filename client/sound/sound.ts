/** The one audio output that every view plays through, and its mute switch. */

export interface AudioOutput {
  context: AudioContext;
  /** Connect to this, never to the destination, so that muting works. */
  master: GainNode;
}

const MUTED_KEY = 'lineclear.muted';
const VOLUME = 0.6;
/** Seconds. A sudden change of gain clicks. */
const FADE = 0.02;

let output: AudioOutput | undefined;
let muted = wasMuted();

function wasMuted(): boolean {
  try {
    return localStorage.getItem(MUTED_KEY) === 'true';
  } catch {
    return false;
  }
}

export const isMuted = (): boolean => muted;

export function setMuted(value: boolean): void {
  muted = value;
  output?.master.gain.setTargetAtTime(muted ? 0 : VOLUME, output.context.currentTime, FADE);

  try {
    localStorage.setItem(MUTED_KEY, String(muted));
  } catch {
    // Where storage is forbidden, the choice lasts as long as the page.
  }
}

/** Undefined until the player has clicked or typed: browsers refuse sound before that, and complain. */
export function audioOutput(): AudioOutput | undefined {
  if (output) return output;
  if (typeof AudioContext === 'undefined' || !navigator.userActivation?.hasBeenActive) return undefined;

  const context = new AudioContext();
  const master = new GainNode(context, { gain: muted ? 0 : VOLUME });
  master.connect(context.destination);

  // Safari starts or resumes a context only from within a gesture.
  const resume = () => {
    if (context.state !== 'running') context.resume().catch(() => undefined);
  };
  addEventListener('pointerup', resume, true);
  addEventListener('keydown', resume, true);

  output = { context, master };
  return output;
}
