declare module 'seek-bzip' {
  const bunzip: {
    decode(
      input: { readByte(): number; read(into: Uint8Array, at: number, count: number): number },
      output: { writeByte(byte: number): void },
    ): void;
  };

  export default bunzip;
}
