import { audioOutput } from '../../sound/sound.ts';

const REPEAT_MS = 1600;
const BUZZ = { hertz: 310, seconds: 0.45, loudness: 0.12 };

function buzz(): void {
  const output = audioOutput();
  if (output?.context.state !== 'running') return;

  const { context, master } = output;
  const now = context.currentTime;
  const reed = new OscillatorNode(context, { type: 'sawtooth', frequency: BUZZ.hertz });
  const casing = new BiquadFilterNode(context, { type: 'lowpass', frequency: BUZZ.hertz * 5 });
  const envelope = new GainNode(context, { gain: 0 });

  envelope.gain.setTargetAtTime(BUZZ.loudness, now, 0.005);
  envelope.gain.setTargetAtTime(0, now + BUZZ.seconds, 0.02);
  reed.connect(casing).connect(envelope).connect(master);
  reed.start(now);
  reed.stop(now + BUZZ.seconds + 0.2);
}

/** Sounds the alarm buzzer again and again. Returns a way to stop it. */
export function soundBuzzer(): () => void {
  const timer = setInterval(buzz, REPEAT_MS);
  buzz();

  return () => clearInterval(timer);
}
