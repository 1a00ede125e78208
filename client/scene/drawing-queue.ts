/** Tells whether the graphics card has finished the last frame. Frames that queued would hold up the whole page. */
export class DrawingQueue {
  private unfinished: WebGLSync | null = null;

  constructor(private readonly gl: WebGL2RenderingContext) {}

  get isEmpty(): boolean {
    const { gl, unfinished } = this;

    return !unfinished || gl.getSyncParameter(unfinished, gl.SYNC_STATUS) === gl.SIGNALED;
  }

  /** Call it after drawing a frame. WebGL 1 has no fences, so there it can tell nothing. */
  mark(): void {
    const { gl } = this;
    if (!(gl instanceof WebGL2RenderingContext)) return;

    gl.deleteSync(this.unfinished);
    this.unfinished = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  }

  /** A context that is lost takes its fences with it. */
  forget(): void {
    this.unfinished = null;
  }
}
