// The failed system call says more than the error code, which can be the same before and during a request.
const OPENING_CALLS = new Set(['getaddrinfo', 'connect']);
const OPENING_CODES = /^UND_ERR_CONNECT_TIMEOUT$|CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$/;

/** Whether a request failed before any of it can have reached the service. */
export function neverSent(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  // Node tries each of a host's addresses, and reports them together.
  if (error instanceof AggregateError) return error.errors.every(neverSent);
  if ('syscall' in error && OPENING_CALLS.has(String(error.syscall))) return true;
  if ('code' in error && OPENING_CODES.test(String(error.code))) return true;
  return 'cause' in error && neverSent(error.cause);
}
