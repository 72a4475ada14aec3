import { answer } from '../api';
import type { Guesser } from '../large/guess';
import type { ThreadMessage } from './dispatcher';
import type { Parcel } from './wire';

const PROGRESS_MS = 200;

/** The whole of a worker's job, in either edition. */
export function serve(
  post: (message: ThreadMessage) => void,
  guesser: () => Promise<Guesser>,
): (request: Parcel) => void {
  return (request) => {
    let last = Date.now();
    const onPivot = (pivots: number): void => {
      if (Date.now() - last < PROGRESS_MS) return;
      last = Date.now();
      post({ kind: 'progress', pivots });
    };
    void answer(request, { guesser, onPivot }).then(post);
  };
}
