export const ROOT_OFF =
  'This bot does not allow root (administrator) rights, so sudo and --root do not work. Try the command without them. The person who runs the bot can allow root: see docs/sandbox.md.';

/** The same message for someone who verifies content, and can change the setting themselves. */
export const ROOT_OFF_FOR_WRITERS =
  'It needs root, which the sandbox does not allow. Run the check again with SANDBOX_ROOT=on.';
