import type { ManualEntry, Spelling } from '../manuals.ts';
import type { Form } from './form.ts';

/** How a page writes its heads, which says what a spelling with no value beside one with a value means. */
export interface Habits {
  /** It writes "-f FILE, --file=FILE" rather than "-f, --file=FILE". */
  repeatsValues: boolean;
  /** Long options with several entries in one list, where "--style=slash" shows one fixed value of "--style=WORD". */
  listedByValue: Set<string>;
}

const isLong = ({ name }: Form): boolean => name.length > 2;
const needsValue = ({ value }: Form): boolean => value === 'required';

export function habitsOf(entries: { forms: Form[]; headings: string[] }[]): Habits {
  const mixed = entries.filter(
    ({ forms }) => forms.some((form) => isLong(form) && needsValue(form)) && !forms.every(isLong),
  );
  const repeated = mixed.filter(({ forms }) => forms.some((form) => !isLong(form) && needsValue(form)));
  const listed = new Set<string>();
  const listedByValue = new Set<string>();
  for (const { forms, headings } of entries) {
    for (const name of new Set(forms.filter(needsValue).map((form) => form.name))) {
      const place = [...headings, name].join('\n');
      if (listed.has(place)) listedByValue.add(name);
      listed.add(place);
    }
  }
  return { repeatsValues: repeated.length >= 3 && repeated.length >= mixed.length * 0.8, listedByValue };
}

/** The form whose value a bare spelling of the same head takes too, as -f does in "-f, --file=FILE". */
function lenderFor(bare: Form, forms: Form[], habits: Habits): Form | undefined {
  const valued = forms.filter(({ value }) => value !== 'none');
  if (!valued.every(needsValue) || /^(?:--no-|\+no|-NUM$)/.test(bare.name)) return undefined;
  // "-c, --check, --check=MODE": the value is optional, so the letter has none.
  if (valued.some(({ name }) => forms.some((form) => form.name === name && form.value === 'none')))
    return undefined;
  // "-u, -U NUM": the head shows which letters take one.
  if (!isLong(bare) && valued.some((form) => !isLong(form))) return undefined;
  // "-d, -o, -x, --radix=N": each letter stands for one value.
  if (!isLong(bare) && forms.filter((form) => !isLong(form)).length > 2) return undefined;
  const lender = valued.at(-1);
  if (habits.repeatsValues && !isLong(bare)) return undefined;
  if (lender && habits.listedByValue.has(lender.name) && /^=[a-z][a-z:,-]*$/.test(lender.printed))
    return undefined;
  return lender;
}

/** Settles what each spelling of one entry takes. */
export function spellingsOf(forms: Form[], habits: Habits): Spelling[] {
  const spellings = new Map<string, Spelling>();
  for (const form of forms) {
    const { value, valueNames } = (form.value === 'none' && lenderFor(form, forms, habits)) || form;
    const earlier = spellings.get(form.name);
    if (!earlier) spellings.set(form.name, { name: form.name, value, valueNames });
    else if (earlier.value !== value) {
      earlier.value = 'attached';
      if (earlier.valueNames.length === 0) earlier.valueNames = valueNames;
    }
  }
  return [...spellings.values()];
}

/** Where "--time" and "--time=WORD" have an entry each, the value is optional in both. */
export function markOptionalValues(options: ManualEntry[]): void {
  const uses = new Map<string, Spelling[]>();
  for (const { spellings, head, headings } of options) {
    for (const spelling of spellings.filter(({ name }) => name.startsWith('--'))) {
      if (spelling.value === 'required' && !head.includes(`${spelling.name}=`)) continue;
      const key = [...headings, spelling.name].join('\n');
      if (!uses.has(key)) uses.set(key, []);
      uses.get(key)?.push(spelling);
    }
  }
  for (const spellings of uses.values()) {
    const valued = spellings.find(({ value }) => value !== 'none');
    if (!valued || spellings.every(({ value }) => value === 'required')) continue;
    for (const spelling of spellings) {
      if (spelling.value === 'none') spelling.valueNames = valued.valueNames;
      spelling.value = 'attached';
    }
  }
}
