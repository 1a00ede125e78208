/** The raw materials of sounds: tones and hisses that can be held, and others that are struck and die away. */

/** Seconds for a held sound to follow a change, which keeps it from clicking. */
const GLIDE = 0.04;
const SILENT = 0.0001;

const noises = new WeakMap<BaseAudioContext, AudioBuffer>();

function noise(context: BaseAudioContext): AudioBufferSourceNode {
  let buffer = noises.get(context);

  if (!buffer) {
    buffer = context.createBuffer(1, 2 * context.sampleRate, context.sampleRate);
    buffer.copyToChannel(
      Float32Array.from({ length: buffer.length }, () => Math.random() * 2 - 1),
      0,
    );
    noises.set(context, buffer);
  }

  return new AudioBufferSourceNode(context, { buffer, loop: true });
}

/** A sound that goes on, silent at first, until it is stopped. */
export class Drone {
  private readonly gain: GainNode;
  private readonly sources: (OscillatorNode | AudioBufferSourceNode)[];

  /** With no `pitches` it is a hiss. */
  constructor(
    output: AudioNode,
    filter: BiquadFilterOptions,
    pitches: number[] = [],
    type: OscillatorType = 'sawtooth',
  ) {
    const { context } = output;
    const shape = new BiquadFilterNode(context, filter);

    this.gain = new GainNode(context, { gain: 0 });
    this.sources = pitches.length
      ? pitches.map((frequency) => new OscillatorNode(context, { type, frequency }))
      : [noise(context)];
    shape.connect(this.gain).connect(output);

    for (const source of this.sources) {
      source.connect(shape);
      source.start();
    }
  }

  setLoudness(loudness: number, seconds = GLIDE): void {
    this.gain.gain.setTargetAtTime(loudness, this.gain.context.currentTime, seconds);
  }

  /** As a multiple of the pitches that it was made with. */
  setPitch(ratio: number, seconds = GLIDE): void {
    const cents = 1200 * Math.log2(ratio);

    for (const source of this.sources)
      source.detune.setTargetAtTime(cents, source.context.currentTime, seconds);
  }

  stop(): void {
    for (const source of this.sources) source.stop();
    this.gain.disconnect();
  }
}

export interface Strike {
  frequency: number;
  loudness: number;
  seconds: number;
  /** Seconds from now. */
  delay?: number;
}

/** A pure tone that dies away. */
export function ring(output: AudioNode, strike: Strike): void {
  const tone = new OscillatorNode(output.context, { frequency: strike.frequency });

  dieAway(tone, tone, output, strike);
}

/** A harsh tone that holds for its time and then stops. */
export function buzz(output: AudioNode, { frequency, loudness, seconds, delay = 0 }: Strike): void {
  const start = output.context.currentTime + delay;
  const tone = new OscillatorNode(output.context, { type: 'sawtooth', frequency });
  const level = new GainNode(output.context, { gain: loudness });

  tone.connect(level).connect(output);
  tone.onended = () => level.disconnect();
  tone.start(start);
  tone.stop(start + seconds);
}

/** A burst of noise below `frequency` that dies away. */
export function thud(output: AudioNode, strike: Strike): void {
  const source = noise(output.context);
  const muffled = source.connect(new BiquadFilterNode(output.context, { frequency: strike.frequency }));

  dieAway(source, muffled, output, strike);
}

function dieAway(
  source: AudioScheduledSourceNode,
  sound: AudioNode,
  output: AudioNode,
  strike: Strike,
): void {
  const start = output.context.currentTime + (strike.delay ?? 0);
  const fade = new GainNode(output.context, { gain: 0 });

  fade.gain
    .setValueAtTime(strike.loudness, start)
    .exponentialRampToValueAtTime(SILENT, start + strike.seconds);
  sound.connect(fade).connect(output);
  source.onended = () => fade.disconnect();
  source.start(start);
  source.stop(start + strike.seconds);
}
