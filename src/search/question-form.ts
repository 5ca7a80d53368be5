/** How a question is put. These are evidence for the ranking to weigh, and none of them decides anything. */
const FORMS = {
  how: /\bho[w]+ (?:do|can|could|would|should|i|to|can|does one|u|you|we)\b|\bhowto\b|\b(?:a|any|some|best|easiest|quick\w*|proper|right|correct) way\b|\b(?:need|want|trying|like|wanna) to\b|\bwanna\b|\bcommand (?:to|for|that)\b|\b(?:what|which) command|\bone.?liner/,
  what: /\bwh?at(?:['’]?s| is| are| exactly| does| do(?! i\b)| even| means?)\b(?! (?:the|a) (?:\w+ )?(?:way|command)\b)|\bwtf\b|\bmeaning\b|\bmeans?\b|\bexplain\b|\beli5\b|\bpurpose\b|\bstands? for\b/,
  why: /\bwhy\b|\bhow come\b/,
  compare:
    /\bdiff\w*\b|\bvs\b|\bversus\b|^\S+(?: \S+)? or \S+(?: \S+)?$|\bsame (?:as|thing)\b|\bwhich (?:one|is better|should)\b/,
  whether:
    /(?:^|[.,?!] )(?:is|are|does|do i|will|should|can a|must)\b(?! there)|\b(?:safe|normal|bad|dangerous|ok|okay) to\b|\bis (?:that|this|it) (?:safe|normal|bad)/,
  trouble:
    /\b(?:error|fails?|failed|says|denied|refused|broken?|stuck|wont|won't|doesnt|doesn't|cant|can't|cannot|not work\w*|keeps?)\b/,
  inspect:
    /\b(?:see|show\w*|list|check|view|display|print|tell|know|find|test|count|what|whats|which|where|who|when|whether|how (?:many|much|long|big))\b/,
  negative:
    /\b(?:not|no|dont|don't|never|without|stop|disable|prevent|forbid|block|off|except|skip|exclude)\b/,
  several: /\b(?:all|every|each|several|many|multiple|bunch|recursive\w*|subfolders?|subdir\w*)\b/,
  remote: /\b(?:remote|ssh|scp|vps|another (?:machine|computer|pc|server)|(?:to|from) (?:a|the|my) server)\b/,
  opinion:
    /\b(?:best|better|good|recommend\w*|favou?rite|worth|opinions?|thoughts|anyone (?:here|else|use\w*|tried))\b/,
};

export const FORM_NAMES = Object.keys(FORMS) as (keyof typeof FORMS)[];
export type QuestionForm = Record<keyof typeof FORMS, number>;

export function formOf(text: string): QuestionForm {
  const lower = text.toLowerCase();
  return Object.fromEntries(
    FORM_NAMES.map((name) => [name, Number(FORMS[name].test(lower))]),
  ) as QuestionForm;
}

/** It says where the asker is, and nothing about what they want. */
export const SETTING =
  /\b(?:from|in|via|using|on|with|through|under) (?:the |a |my )?(?:command.?line|terminal|cli|shell|bash|ubuntu|debian|mint)\b(?! (?:script|prompt|history))|\b(?:a|the|what|which|some|any) command\b(?= (?:to|for|that|do|can|shows?|tells?)\b)/gi;

/** Words that open the part of a message in which the asking is done. */
export const ASKING =
  /\b(?:how|howto|wh?ats?|why|which|where|is there|is it|any way|way to|can (?:i|you|u|we)|(?:need|want|trying|like) to|wanna|command (?:to|for|that)|difference)\b/gi;
