const MIDDLE_HERTZ = 392;
/** From the middle to either end of the range. */
const OCTAVES = 0.8;
const NOTE_SECONDS = 0.24;
const LOUDNESS = 0.22;

/** The pitch of one of `values`. A swing that is small beside the values themselves stays a small interval. */
export function pitchOf(value: number, values: number[]): number {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const middle = (low + high) / 2;
  const reach = Math.max((high - low) / 2, 0.25 * Math.abs(middle), 1e-6);
  return MIDDLE_HERTZ * 2 ** ((OCTAVES * (value - middle)) / reach);
}

/** Plucks one note. */
export function sound(audio: AudioContext, value: number, values: number[]): void {
  const now = audio.currentTime;
  const tone = new OscillatorNode(audio, { type: 'triangle', frequency: pitchOf(value, values) });
  const envelope = new GainNode(audio, { gain: 0 });
  envelope.gain
    .setValueAtTime(0, now)
    .linearRampToValueAtTime(LOUDNESS, now + 0.01)
    .exponentialRampToValueAtTime(0.001, now + NOTE_SECONDS);
  tone.connect(envelope).connect(audio.destination);
  tone.start(now);
  tone.stop(now + NOTE_SECONDS);
}
