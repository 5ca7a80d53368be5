export const ROOT_OFF =
  'Root labs are off here, so sudo and --root do not work. Try it without them, or ask the operator about SANDBOX_ROOT.';

/** The same for whoever verifies content, who has nobody to ask. */
export const ROOT_OFF_FOR_WRITERS = 'It needs root, and root labs are off. Verify it with SANDBOX_ROOT=on.';
