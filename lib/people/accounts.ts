import { read, write, type Prisma, type Transaction } from "@/lib/db";
import { found, Refusal } from "@/lib/runtime/refusal";
import { acceptIdentity, loginSpelling, type Identity } from "./logins";
import { chargesOf, crewsOf } from "./ownership";
import { acceptPassword, hashPassword, randomPassword } from "./passwords";
import { verifyCredentials } from "./sign-in";
import type { Viewer } from "./viewer";

/** What is handed to a person once. The password is stored only as a hash. */
export interface Slip extends Identity {
  password: string;
}

export async function createUser(transaction: Transaction, data: Prisma.UserUncheckedCreateInput): Promise<string> {
  if (await transaction.user.findUnique({ where: { login: data.login } })) {
    throw new Refusal("login-taken", { field: "login", values: { login: data.login } });
  }
  return (await transaction.user.create({ data })).id;
}

type OneTimePassword = { passwordHash: string; passwordIsOneTime: true };

async function withSlip(
  store: (transaction: Transaction, secret: OneTimePassword) => Promise<Identity>,
): Promise<Slip> {
  const password = randomPassword();
  const passwordHash = await hashPassword(password);
  const { login, fullName } = await write((transaction) =>
    store(transaction, { passwordHash, passwordIsOneTime: true }),
  );
  return { login, fullName, password };
}

export function addLearner(viewer: Viewer, crewId: string, typed: Identity): Promise<Slip> {
  return withSlip(async (transaction, secret) => {
    const identity = acceptIdentity(typed);
    const { isDemo } = found(await transaction.crew.findFirst({ where: { id: crewId, ...crewsOf(viewer) } }));
    await createUser(transaction, { ...identity, ...secret, role: "learner", crewId, isDemo });
    return identity;
  });
}

export function addInstructor(typed: Identity): Promise<Slip> {
  return withSlip(async (transaction, secret) => {
    const identity = acceptIdentity(typed);
    await createUser(transaction, { ...identity, ...secret, role: "instructor" });
    return identity;
  });
}

function resetWhere(where: Prisma.UserWhereInput): Promise<Slip> {
  return withSlip(async (transaction, secret) => {
    const { id } = found(await transaction.user.findFirst({ where }));
    return transaction.user.update({ where: { id }, data: { ...secret, sessionVersion: { increment: 1 } } });
  });
}

export const resetPassword = (viewer: Viewer, id: string): Promise<Slip> => resetWhere({ id, ...chargesOf(viewer) });

/** For whoever has the server's command line, and so needs no account. */
export const resetPasswordByLogin = (login: string): Promise<Slip> => resetWhere({ login: loginSpelling(login) });

/** Mends a typing slip. Someone who has sat a check is part of the record and stays. */
export function removeLearner(viewer: Viewer, id: string): Promise<void> {
  return write(async (transaction) => {
    found(await transaction.user.findFirst({ where: { AND: [{ id, role: "learner" }, chargesOf(viewer)] } }));
    if (await transaction.attempt.count({ where: { userId: id } })) throw new Refusal("has-attempts", { status: 409 });
    await transaction.user.delete({ where: { id } });
  });
}

export interface PasswordChange {
  current: string;
  password: string;
  repeated: string;
}

/** Ends every session of the person, this one too. */
export async function changePassword(viewer: Viewer, { current, password, repeated }: PasswordChange): Promise<void> {
  const passwordHash = await hashPassword(acceptPassword(password, repeated, viewer.login));
  // A one-time password was typed a moment ago, to get here.
  if (!viewer.passwordIsOneTime) {
    await verifyCredentials(viewer.login, current).catch((error: unknown) => {
      throw error instanceof Refusal && error.status === 401
        ? new Refusal("wrong-password", { field: "current" })
        : error;
    });
  }
  const data = { passwordHash, passwordIsOneTime: false, sessionVersion: { increment: 1 } };
  await write((transaction) => transaction.user.update({ where: { id: viewer.id }, data }));
}

export interface Instructor extends Identity {
  id: string;
  isDemo: boolean;
}

export function listInstructors(): Promise<Instructor[]> {
  return read().user.findMany({
    where: { role: "instructor" },
    select: { id: true, login: true, fullName: true, isDemo: true },
    orderBy: { fullName: "asc" },
  });
}
