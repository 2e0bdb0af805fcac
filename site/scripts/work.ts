// Long sums give the page its turn, since one opened from a disk may not start a worker.

/** Says what share is done, if that is known. Throws once the question has changed. */
export type Pause = (done?: number) => Promise<void>;

export class Superseded extends Error {}

const MILLISECONDS_BETWEEN_PAUSES = 25;

export function pauses(isCurrent: () => boolean, show: (done?: number) => void): Pause {
  let due = performance.now() + MILLISECONDS_BETWEEN_PAUSES;
  return async (done) => {
    if (performance.now() > due) {
      if (isCurrent()) show(done);
      await new Promise((resolve) => setTimeout(resolve));
      due = performance.now() + MILLISECONDS_BETWEEN_PAUSES;
    }
    if (!isCurrent()) throw new Superseded();
  };
}
