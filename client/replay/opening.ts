/** Gets a recording ready to play, from the server or from a file. */

import { checkFileSize } from '../../shared/recording/blocks.ts';
import { openRecording, type Recording } from '../../shared/recording/recording.ts';
import { api } from '../shell/address.ts';
import { breathing } from './breathing.ts';

export interface Opened {
  recording: Recording;
  bytes: Uint8Array<ArrayBuffer>;
}

type Progress = (done: number) => void;

async function open(bytes: Uint8Array<ArrayBuffer>, onProgress?: Progress): Promise<Opened> {
  const breathe = breathing();
  const recording = await openRecording(bytes, (done) => {
    onProgress?.(done);

    return breathe();
  });

  return { recording, bytes };
}

export async function openStored(id: string, onProgress?: Progress): Promise<Opened> {
  return open(await api.recordingFile(id), onProgress);
}

export async function openFile(file: File, onProgress: Progress): Promise<Opened> {
  checkFileSize(file.size);

  return open(new Uint8Array(await file.arrayBuffer()), onProgress);
}
