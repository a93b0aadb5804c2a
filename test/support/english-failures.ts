import { FailureError } from '../../src/engine/failure';
import { explain } from '../../src/text/explain';

// Lets `toThrow` check the sentence that a user would read, and with it the code, the values and the wording.
Object.defineProperty(FailureError.prototype, 'message', {
  configurable: true,
  get() {
    return explain(this.reason);
  },
});
