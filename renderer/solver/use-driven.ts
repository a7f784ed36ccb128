import { useEffect, useEffectEvent, useState } from 'react';
import type { Design } from '../../core/canvas/circuit-design.ts';
import { messageOf } from '../../core/problems/input-error.ts';
import type { SolvedView } from '../../core/project/field-view.ts';
import type { Project } from '../../core/project/project.ts';
import { withoutMeasurements } from '../state/jobs.ts';
import { latestOnly } from '../state/latest-only.ts';
import type { Drive, DriveDesign, Driven } from '../workers/field-current-worker.ts';
import { workerClient } from '../workers/worker-client.ts';

interface Request {
  readonly project: Project;
  readonly design: Design;
  readonly solved: SolvedView;
  readonly drive: Drive;
}

export interface DrivenState extends Partial<Driven> {
  readonly fault?: string;
}

/**
 * The currents of a solved design. Their worker holds a whole matrix, so it ends with the editor.
 * @param solved absent unless it belongs to the design as it is now
 */
export function useDriven(
  project: Project,
  design: Design,
  solved: SolvedView | undefined,
  drive: Drive,
): DrivenState {
  const [answer, setAnswer] = useState<DrivenState & Request>();
  const [asker, setAsker] = useState<{ ask(request: Request): unknown }>();
  useEffect(() => {
    const worker = workerClient<DriveDesign>(
      () => new Worker(new URL('../workers/field-current-worker.ts', import.meta.url), { type: 'module' }),
    );
    const enqueue = latestOnly(async (request: Request) => {
      const result = await worker
        .ask((driveDesign) =>
          driveDesign(
            withoutMeasurements(request.project),
            request.design,
            request.solved.copper,
            request.drive,
          ),
        )
        .catch((error: unknown) => ({ fault: messageOf(error) }));
      setAnswer({ ...request, ...result });
    });
    setAsker({ ask: (request) => enqueue('', request) });
    return worker.end;
  }, []);

  const driveKey = JSON.stringify(drive);
  const ask = useEffectEvent(() => solved && asker?.ask({ project, design, solved, drive }));
  useEffect(() => void ask(), [asker, solved, driveKey]);
  return answer && answer.solved === solved ? answer : {};
}
