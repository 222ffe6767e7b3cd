import { expect, test } from 'vitest';
import { collectorPauseMs } from '../../../../daemon/outputs/desktop/shell-collector.ts';

const BUS = 'unix:path=/run/user/2000/bus';

// With this address, GNOME Shell's timers were seen to fire 324 ms into each second under GLib 2.90.
test.each([324, 711])('a write keeps clear of a collection at %i ms into each second', (moment) => {
  for (let now = 5000; now < 6000; now += 7) {
    const pause = collectorPauseMs(BUS, now);
    const since = ((now + pause) % 1000) - moment;
    expect(since < -50 || since > 130).toBe(true);
    expect(pause).toBeLessThanOrEqual(200);
  }
});

test('a write at another time does not wait', () => {
  expect([5000, 5500, 5900].map((now) => collectorPauseMs(BUS, now))).toEqual([0, 0, 0]);
});
