// The package has no types of its own.
declare module 'gifenc' {
  interface FrameOptions {
    palette?: number[][];
    transparent?: boolean;
    transparentIndex?: number;
    dispose?: number;
    delay?: number;
  }
  export function quantize(rgba: Uint8ClampedArray, mostColours: number): number[][];
  export function applyPalette(rgba: Uint8ClampedArray, palette: number[][]): Uint8Array;
  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}
