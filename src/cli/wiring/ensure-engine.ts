import { connectEngine, type Engine } from '../../sandbox/engine/connect.ts';
import { runHostScript } from '../building/host-script.ts';

/** Connects to Docker. If none is named and none answers, it offers to install one, and starts it. */
export async function ensureEngine(dockerHost: string | undefined, assumeYes: boolean): Promise<Engine> {
  try {
    return await connectEngine(dockerHost);
  } catch (error) {
    if (dockerHost || !(await runHostScript(assumeYes))) throw error;
    return connectEngine(dockerHost);
  }
}
