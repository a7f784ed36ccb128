import type { CDPSession, Page } from '@playwright/test';
import { sum } from '../../../core/numerics/lists.ts';
import { chartNode } from './dragging.ts';
import type { Row } from './timing.ts';
import { openLargest, project, settled, showItem, withWindow } from './window.ts';

/** Counts what each WebGL context has made and not yet deleted. A lost context has given up all of it. */
const COUNT_GPU_OBJECTS = `const counts = new WeakMap(), seen = [];
  window.contexts = () => seen.flatMap((context) => context.deref() ?? []);
  window.gpuObjects = () => contexts().reduce((sum, gl) => sum + (gl.isContextLost() ? 0 : counts.get(gl)), 0);
  for (const kind of ['Buffer', 'Texture', 'Program', 'VertexArray', 'Framebuffer', 'Renderbuffer'])
    for (const [verb, change] of [['create', 1], ['delete', -1]]) {
      const original = WebGL2RenderingContext.prototype[verb + kind];
      WebGL2RenderingContext.prototype[verb + kind] = function (...given) {
        if (!counts.has(this)) seen.push(new WeakRef(this));
        counts.set(this, (counts.get(this) ?? 0) + change);
        return original.apply(this, given);
      };
    }`;

/** What is on the screen, what is compiled and what is cached all vary a little. */
const SLACK = 1.05;

interface HeapUsage {
  readonly usedSize: number;
  readonly backingStorageSize: number;
}

const megabytes = (heaps: readonly HeapUsage[]): number =>
  Number(
    (sum(heaps.map(({ usedSize, backingStorageSize }) => usedSize + backingStorageSize)) / 1e6).toFixed(1),
  );

/** Playwright has no session for a worker, so the page's own carries the messages. */
async function workerHeap(session: CDPSession, targetId: string): Promise<HeapUsage> {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId });
  const ask = (id: number, method: string): Promise<HeapUsage> =>
    new Promise((done, fail) => {
      const listen = ({ message }: { message: string }): void => {
        const answer = JSON.parse(message);
        if (answer.id !== id) return;
        session.off('Target.receivedMessageFromTarget', listen);
        if (answer.error) fail(new Error(`${method}: ${answer.error.message}`));
        else done(answer.result);
      };
      session.on('Target.receivedMessageFromTarget', listen);
      void session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) });
    });
  await ask(1, 'HeapProfiler.collectGarbage');
  const heap = await ask(2, 'Runtime.getHeapUsage');
  await session.send('Target.detachFromTarget', { sessionId });
  return heap;
}

async function holdings(page: Page, session: CDPSession): Promise<Record<string, number>> {
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  const heap = await session.send('Runtime.getHeapUsage');
  const workerHeaps: HeapUsage[] = [];
  for (const { type, targetId } of (await session.send('Target.getTargets')).targetInfos)
    if (type === 'worker') workerHeaps.push(await workerHeap(session, targetId));
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  return {
    'heap and arrays, MB': megabytes([heap]),
    'the same in the workers, MB': megabytes(workerHeaps),
    'DOM nodes': nodes,
    listeners: jsEventListeners,
    workers: workerHeaps.length,
    'WebGL contexts': await page.evaluate('contexts().length'),
    'GPU objects': await page.evaluate('gpuObjects()'),
  };
}

/** Each edit is a nudge of a node on the Smith chart, and an undo step. It ends on the match. */
async function work(page: Page, edits: number, changes: number): Promise<void> {
  const names = (['designs', 'arrays', 'chains', 'components', 'substrates'] as const).flatMap((collection) =>
    project[collection].slice(0, 3).map(({ name }) => name),
  );
  for (let change = 0; change < changes; change++) await showItem(page, names[change % names.length]);
  await (await chartNode(page)).evaluate(async (node, count) => {
    const keys = ['ArrowLeft', 'ArrowUp', 'ArrowRight', 'ArrowDown'];
    for (let edit = 0; edit < count; edit++) {
      node.dispatchEvent(new KeyboardEvent('keydown', { key: keys[(edit >> 1) % 4], bubbles: true }));
      await new Promise((done) => setTimeout(done));
    }
  }, edits);
  await settled(page);
}

export function memoryRows(): Promise<Row[]> {
  return withWindow(async (page, address) => {
    await page.addInitScript(COUNT_GPU_OBJECTS);
    await page.goto(address);
    await openLargest(page);
    const session = await page.context().newCDPSession(page);
    // Until the undo history is full and every editor's code is compiled, memory is meant to grow.
    await work(page, 520, 60);
    const before = await holdings(page, session);
    await work(page, 1000, 100);
    const after = await holdings(page, session);
    return Object.keys(before).map((key) => ({
      work: `After 1,000 edits and 100 editors: ${key}`,
      figure: String(after[key]),
      peer: `${before[key]} before`,
      target: {
        text: 'within 5 %',
        isMet: after[key] <= before[key] * SLACK,
      },
    }));
  });
}
