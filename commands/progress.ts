import { UserError } from '../src/base/errors.ts';
import { type CommandContext, optional, phrase } from '../src/chat/command.ts';
import { type Attachment, note, reply } from '../src/chat/reply.ts';
import { percent } from '../src/drills/progress/percent.ts';
import { byExam, overall, type Report } from '../src/drills/progress/progress.ts';
import { defineCommand, type Services } from './define.ts';
import { objectiveBlocks, summaryBlocks, summaryButtons } from './replies/progress.ts';

const MEANING =
  'Mastery estimates the share of the questions that you would get right now. It goes down over time if you do not review.';

/** Takes the zone from the platform for a learner who has not given one. */
async function reportFor({ progress, caller }: Services & CommandContext): Promise<Report> {
  const report = await progress.report(caller);
  const zone =
    !report.zoneIsOwn && report.bestStreak > 0 && (await caller.timeZone?.().catch(() => undefined));
  if (!zone) return report;
  await progress.setZone(caller, zone).catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error;
  });
  return progress.report(caller);
}

async function chartOf({ objectives }: Report, { drawChart }: Services): Promise<Attachment | undefined> {
  const bytes = await drawChart(objectives);
  const totals = byExam(objectives).map((group) => `${group.name}: ${percent(overall(group.objectives))}.`);
  return (
    bytes && {
      kind: 'image',
      name: 'mastery.png',
      description: `A chart of mastery by objective. ${totals.join(' ')} The button "All objectives" lists every figure.`,
      bytes,
    }
  );
}

export default defineCommand({
  name: 'progress',
  summary: 'Your streak, reviews due and mastery by objective',
  options: { zone: optional(phrase('Your time zone, for the streak, such as Asia/Kolkata')) },
  private: true,
  isHome: true,
  async run({ zone }, context) {
    const { progress, caller, platform } = context;
    if (zone) await progress.setZone(caller, zone);
    const report = await reportFor(context);
    const change = report.zoneIsOwn
      ? ''
      : ` To change it, type ${platform.spell('progress')} zone:Europe/Lisbon`;
    return {
      ...reply(
        [...summaryBlocks(report), note(`Your streak counts days in the time zone ${report.zone}.${change}`)],
        summaryButtons(report),
      ),
      attachment:
        platform.showsImages && report.answers > 0 && report.objectives.length > 0
          ? await chartOf(report, context)
          : undefined,
    };
  },
  actions: {
    objectives: {
      delivery: 'private',
      run: async (_, { progress, caller }) =>
        reply([...objectiveBlocks(await progress.report(caller)), note(MEANING)]),
    },
  },
});
