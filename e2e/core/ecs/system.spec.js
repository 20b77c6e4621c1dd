import { expect, test } from '../../support/portable.js';
import { open, openWithFrames } from './open.js';

test('it runs on real frames, with the rows and the seconds since the last', async ({ app }) => {
  await open(app, '<p id="p" has="a"></p>');
  const calls = await app.run(
    () =>
      new Promise((resolve) => {
        const running = hasa.system(hasa.query('a'), (rows, seconds) => {
          if (log.push([ids(rows), seconds]) < 4) return;
          running.stop();
          resolve(log);
        });
      }),
  );
  expect(calls.map(([rows]) => rows)).toEqual(['p', 'p', 'p', 'p']);
  expect(calls[0][1]).toBe(0);
  expect(calls[1][1] + calls[2][1] + calls[3][1]).toBeGreaterThan(0);
});

test('a long gap between frames counts for a tenth of a second', async ({ app }) => {
  await openWithFrames(app);
  const seconds = await app.run(() => {
    hasa.system(hasa.query('a'), (_rows, seconds) => log.push(seconds));
    return [16, 20, 60_000, 10].flatMap(frame);
  });
  expect(seconds).toEqual([0, 0.02, 0.1, 0.01]);
});

test('all share one loop, in the order made unless before and after differ', async ({ app }) => {
  await openWithFrames(app);
  const result = await app.run(() => {
    logging('draw', { after: 'physics' });
    const move = logging('move');
    logging('sound');
    hasa.system(hasa.query('a'), () => log.push('gravity'), { name: 'physics' });
    hasa.system(hasa.query('a'), () => log.push('drag'), { name: 'physics', after: move });
    logging('input', { before: [move, 'physics'] });
    return [requests.length, frame(), requests.length];
  });
  expect(result).toEqual([1, ['input', 'gravity', 'move', 'drag', 'draw', 'sound'], 1]);
});

test('a cycle is an error that names it, and adds no system', async ({ app }) => {
  await openWithFrames(app);
  const [message, ran] = await app.run(() => {
    logging('x', { before: 'y' });
    logging('y');
    return [thrown(() => logging('z', { after: 'y', before: 'x' })), frame()];
  });
  expect(message).toMatch(/system-cycle: .* x → y → z → x\./);
  expect(ran).toEqual(['x', 'y']);
});

test('a misspelt name in the order is warned of @development', async ({ app }) => {
  await openWithFrames(app);
  const warnings = await app.run(() => {
    logging('draw', { after: ['phisics', 'input'] });
    logging('physics');
    logging('input');
    frame();
    return window.warnings;
  });
  expect(warnings).toEqual([expect.stringMatching(/unknown-system: .*"phisics".*Did you mean "physics"/)]);
});

test('a system sees what the one before it did in the same frame', async ({ app }) => {
  await openWithFrames(app);
  const ran = await app.run(() => {
    hasa.system(hasa.query('a').without('b'), ([[element]]) => element.setAttribute('has', 'a b'));
    hasa.system(hasa.query('b'), (rows) => log.push(ids(rows)));
    return frame();
  });
  expect(ran).toEqual(['p']);
});

test('a fixed step runs once for each that has passed, and keeps the rest', async ({ app }) => {
  await openWithFrames(app);
  const [counts, steps, slow] = await app.run(() => {
    const fixed = hasa.system(hasa.query('a'), (_rows, seconds) => log.push(seconds), { step: 0.02 });
    const frames = [0, 10, 10, 50, 10, 60_000].map(frame);
    fixed.stop();
    logging('slow', { step: 1 });
    const slow = Array.from({ length: 20 }, () => frame(100).length).join('');
    return [frames.map(({ length }) => length), [...new Set(frames.flat())], slow];
  });
  expect(counts).toEqual([0, 0, 1, 2, 1, 5]);
  expect(steps).toEqual([0.02]);
  expect(slow).toBe('00000000010000000001');
});

test('pause, resume and stop', async ({ app }) => {
  await openWithFrames(app);
  const seen = await app.run(() => {
    const one = hasa.system(hasa.query('a'), (_rows, seconds) => log.push(seconds), { paused: true });
    return ['pause', 'resume', 'resume', 'pause', 'resume', 'stop', 'resume'].map((method) => {
      one[method]();
      return [one.state, ...frame(50), requests.length];
    });
  });
  expect(seen).toEqual([
    ['paused', 0],
    ['running', 0, 1],
    ['running', 0.05, 1],
    ['paused', 0],
    ['running', 0, 1],
    ['stopped', 0],
    ['stopped', 0],
  ]);
});

test('a signal stops a system', async ({ app }) => {
  await openWithFrames(app);
  const seen = await app.run(() => {
    const controller = new AbortController();
    const never = logging('never', { signal: AbortSignal.abort() });
    logging('once', { signal: controller.signal });
    return [never.state, frame(), controller.abort() ?? frame()];
  });
  expect(seen).toEqual(['stopped', ['once'], []]);
});

test('in mid-frame, a stop holds at once and a new system waits for the next', async ({ app }) => {
  await openWithFrames(app);
  const seen = await app.run(() => {
    const update = () => {
      log.push('first');
      first.stop();
      second.stop();
      logging('third');
    };
    const first = hasa.system(hasa.query('a'), update, { step: 0.01 });
    const second = logging('second');
    return [frame(), frame(50), frame(), requests.length];
  });
  expect(seen).toEqual([['second'], ['first'], ['third'], 1]);
});

test('the loop sleeps while no query has rows, and a row wakes it with no step', async ({ app }) => {
  await openWithFrames(app, '<p id="p"></p>');
  const seen = await app.run(async () => {
    hasa.system(hasa.query('a'), (_rows, seconds) => log.push(seconds));
    const seen = [];
    for (const names of ['b', 'a', 'a', 'b', 'a']) {
      p.setAttribute('has', names);
      await settle();
      seen.push([...frame(50), requests.length]);
    }
    return seen;
  });
  expect(seen).toEqual([[0], [0, 1], [0.05, 1], [0], [0, 1]]);
});

test('a system that throws stops no other, and does not flood the console', async ({ app }) => {
  await openWithFrames(app);
  const ran = await app.run(() => {
    let count = 0;
    const fail = (message) => {
      throw new Error(message);
    };
    hasa.system(hasa.query('a'), () => fail('same'), { name: 'steady' });
    hasa.system(hasa.query('a'), async () => fail(`frame ${count++}`));
    logging('fine');
    return [Array.from({ length: 30 }, () => frame()).flat().length, count];
  });
  expect(ran).toEqual([30, 30]);
  const errors = await app.takeErrors();
  expect(errors.map(({ code }) => code)).toEqual(Array(6).fill('system-failed'));
  expect(errors[0].message).toContain('"steady" threw: same');
});

test('bad arguments are refused', async ({ app }) => {
  await openWithFrames(app);
  const messages = await app.run(() => [
    thrown(() => hasa.system(['a'], () => {})),
    thrown(() => hasa.system(hasa.query('a'))),
    thrown(() => logging('x', { after: [() => {}] })),
    ...[0, -1, NaN, Infinity, '1'].map((step) => thrown(() => logging('x', { step }))),
  ]);
  const needs = ['a query', 'a function', 'systems or their names', ...Array(5).fill('a step')];
  expect(messages).toEqual(
    needs.map((need) => expect.stringContaining(`invalid-system: A system needs ${need}`)),
  );
});
