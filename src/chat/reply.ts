/**
 * What a command says, independent of any platform. There is no markup: every string is literal, and each renderer
 * escapes it, so no command can forget to.
 */
export interface Reply {
  kind: 'reply';
  blocks: Block[];
  buttons: Button[];
  /** For private answers only. */
  attachment?: Attachment;
  /** For a reply that goes on changing. It is called once the reply has been delivered. */
  live?(update: UpdateMessage): void;
}

/** `later`: a rate limit is in the way. `never`: the platform allows no more such updates of this message. */
export type UpdateOutcome = 'shown' | 'later' | 'never';

/**
 * Puts a reply in place of a delivered one. An `important` update, such as a result, may use what the platform's
 * limits have left, and may come as a new message where none can be edited. Never rejects.
 */
export type UpdateMessage = (reply: Reply, important: boolean) => Promise<UpdateOutcome>;

/** An image is a PNG that adds nothing to what the blocks say, as not every reader can see it. */
export interface Attachment {
  kind: 'image' | 'file';
  /** Letters, digits, dots and hyphens. */
  name: string;
  description: string;
  bytes: Uint8Array;
}

export type Inline = string | { kind: 'code' | 'strong' | 'emphasis' | 'channel' | 'role'; text: string };

export type Block =
  | { kind: 'text'; inlines: Inline[] }
  /** The reply's title. */
  | { kind: 'heading'; inlines: Inline[] }
  /** Set off from its neighbours by a bar: a warning, or words seen before. */
  | { kind: 'quote'; inlines: Inline[] }
  /** Small print. */
  | { kind: 'note'; inlines: Inline[] }
  /** Neighbouring items form one list. */
  | { kind: 'item'; inlines: Inline[]; depth: number }
  | Listing;

export interface Listing {
  kind: 'listing';
  text: string;
  language?: 'bash';
  /** In a chat, the buttons of this group stand right under it. */
  group?: string;
  /** In a chat, the most lines of it that are shown on the page where it begins. */
  preview?: number;
}

export interface Button {
  /** At most 100 characters, and unique in its reply. */
  id: string;
  label: string;
  /** Stands out from its neighbours. */
  primary?: boolean;
  /** In a chat, neighbouring buttons of one group get a row to themselves. */
  group?: string;
  /** It opens a form of one line. In the terminal, that line can be typed without pressing it. */
  takesText?: boolean;
}

export interface Form {
  kind: 'form';
  /** At most 100 characters. */
  id: string;
  title: string;
  /** Shown above the fields, as a form hides the message that it came from. */
  blocks?: Block[];
  fields: FormField[];
}

/** A box for text, of many lines unless `oneLine`. */
export interface FormField {
  name: string;
  label: string;
  required: boolean;
  oneLine?: boolean;
  /** What it holds when the form opens. */
  value?: string;
}

export const code = (text: string): Inline => ({ kind: 'code', text });
export const strong = (text: string): Inline => ({ kind: 'strong', text });
export const emphasis = (text: string): Inline => ({ kind: 'emphasis', text });
/** Shows a channel's name, given its id. It notifies nobody. */
export const channelName = (id: string): Inline => ({ kind: 'channel', text: id });
/** Shows a role or user group, given its id. It notifies the members in `Adapter.post`, and only there. */
export const roleName = (id: string): Inline => ({ kind: 'role', text: id });

export const text = (...inlines: Inline[]): Block => ({ kind: 'text', inlines });
export const heading = (title: string): Block => ({ kind: 'heading', inlines: [title] });
export const quote = (...inlines: Inline[]): Block => ({ kind: 'quote', inlines });
export const note = (...inlines: Inline[]): Block => ({ kind: 'note', inlines });
export const item = (inlines: Inline[], depth = 0): Block => ({ kind: 'item', inlines, depth });
export const listing = (text: string, language?: 'bash'): Listing => ({ kind: 'listing', text, language });

export const grouped = (group: string, buttons: Button[]): Button[] =>
  buttons.map((button) => ({ ...button, group }));

export const reply = (blocks: Block[], buttons: Button[] = []): Reply => ({ kind: 'reply', blocks, buttons });
