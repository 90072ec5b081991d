import type { Blueprint } from "@/lib/course/blueprint";
import { read } from "@/lib/db";
import { byName } from "@/lib/people/name-order";
import { ACTIVE, crewsOf } from "@/lib/people/ownership";
import type { Viewer } from "@/lib/people/viewer";
import { isAnswered, type Answer } from "@/lib/tasks/task";
import { summaryOf, type AttemptSummary } from "./attempt-summary";
import { statedTerms, type StatedTerms } from "./checks";
import { closeOverdue } from "./closing";
import { renewalOf, stands } from "./renewal";
import { renewalsAwaitingReview, reviewIsDue } from "./secrecy";

export interface Seat {
  person: { id: string; fullName: string; login: string };
  /** Oldest first. */
  attempts: AttemptSummary[];
  decisive?: AttemptSummary;
  /** The attempt being taken now. */
  live?: { id: string; startedAt: Date; deadline: Date; lastSeenAt: Date; answered: number; items: number };
  extraMinutes: number;
  admitted: boolean;
  /** False for someone who sat the check and has since been transferred or deactivated. */
  inCrew: boolean;
}

export interface Room extends StatedTerms {
  id: string;
  crew: { id: string; name: string; isDemo: boolean };
  blueprint: Blueprint;
  roomCode: string | null;
  reviewDue: boolean;
  seats: Seat[];
  /** How many of them have passed: not by a revoked pass, nor by an expired one where the check recurs. */
  passed: number;
  /** Those not yet answered, oldest first. */
  appeals: { attemptId: string; position: number; text: string; fullName: string }[];
}

const person = { select: { id: true, fullName: true, login: true } } as const;

/** A check as its instructor watches it: everyone in the crew, begun or not. */
export async function viewRoom(viewer: Viewer, id: string): Promise<Room | null> {
  await closeOverdue({ checkId: id });
  const check = await read().check.findFirst({
    where: { id, crew: crewsOf(viewer) },
    include: {
      crew: { select: { id: true, name: true, isDemo: true, members: { ...person, where: ACTIVE } } },
      allowances: true,
      attempts: { orderBy: { number: "asc" }, include: { user: person } },
    },
  });
  if (!check) return null;
  const [openItems, appeals] = await Promise.all([
    read().attemptItem.findMany({
      where: { attempt: { checkId: id, handedInAt: null } },
      select: { attemptId: true, answer: true, savedAt: true },
    }),
    read().appeal.findMany({
      where: { attempt: { checkId: id }, repliedAt: null },
      include: { attempt: { select: { user: person } } },
      orderBy: { createdAt: "asc" },
    }),
  ]);
  const { members, ...crew } = check.crew;
  const people = new Map([...members, ...check.attempts.map(({ user }) => user)].map((each) => [each.id, each]));

  const seats = [...people.values()].sort(byName).map((each): Seat => {
    const attempts = check.attempts.filter(({ userId }) => userId === each.id);
    const { extraMinutes = 0, admitted = false } = check.allowances.find(({ userId }) => userId === each.id) ?? {};
    // Once a renewal is begun, the room and its protocol speak of that, and not of the old pass.
    const renewed = renewalOf(check, attempts, new Date())?.attempts ?? [];
    const round = renewed.length > 0 ? renewed : attempts;
    const decisive = round.findLast(stands) ?? round.at(-1);
    const open = attempts.find(({ handedInAt }) => !handedInAt);
    const items = open ? openItems.filter(({ attemptId }) => attemptId === open.id) : [];
    const signs = [open?.startedAt, open?.seenAt, ...items.map(({ savedAt }) => savedAt)];
    const live = open && {
      ...{ id: open.id, startedAt: open.startedAt, deadline: open.deadline, items: items.length },
      lastSeenAt: new Date(Math.max(...signs.map((sign) => sign?.getTime() ?? 0))),
      answered: items.filter(({ answer }) => isAnswered(JSON.parse(answer) as Answer)).length,
    };
    return {
      person: each,
      attempts: attempts.map(summaryOf),
      decisive: decisive && summaryOf(decisive),
      live,
      extraMinutes,
      admitted,
      inCrew: members.some((member) => member.id === each.id),
    };
  });
  const passed = seats.filter(({ decisive }) => {
    const state = decisive?.result?.certificate?.state;
    return decisive?.result?.passed && state !== "revoked" && !(check.recurs && state === "expired");
  }).length;

  return {
    ...statedTerms(check),
    ...{ id, crew, seats, passed, roomCode: check.roomCode },
    blueprint: JSON.parse(check.blueprint) as Blueprint,
    reviewDue: (await reviewIsDue(check)) && (await renewalsAwaitingReview({ checkId: id })).length === 0,
    appeals: appeals.map(({ attemptId, position, text, attempt }) => ({
      attemptId,
      position,
      text,
      fullName: attempt.user.fullName,
    })),
  };
}
