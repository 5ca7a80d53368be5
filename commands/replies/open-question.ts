import { actionButton } from '../../src/chat/button-id.ts';
import type { Button } from '../../src/chat/reply.ts';
import type { AskedQuestion } from '../../src/drills/asked-question.ts';
import { choiceButtons, digitsOf, typeButton } from './question.ts';

/** The buttons of a private question, which the result replaces. */
export function privateButtons(asking: AskedQuestion, picked: string[] = []): Button[] {
  const { id, question } = asking;
  if (question.type === 'single') return choiceButtons(asking, 'answer', id);
  if (question.type === 'fill')
    return [typeButton('type', id), actionButton("I don't know", 'answer', `${id}:`)];
  const submit = { ...actionButton('Submit', 'answer', `${id}:${digitsOf(asking, picked)}`), primary: true };
  return [...choiceButtons(asking, 'pick', id, picked), ...(picked.length > 0 ? [submit] : [])];
}

/** The buttons of a channel's post, which must stay unchanged when they are pressed. */
export function sharedButtons(asking: AskedQuestion): Button[] {
  const { id, question } = asking;
  if (question.type === 'fill') return [typeButton('daily-type', id)];
  return choiceButtons(asking, question.type === 'single' ? 'daily-answer' : 'daily-pick', id);
}
